package doubledouble

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/internal/roundoff"
)

const (
	// maxCount is the greatest n that PowN, RootN and Compound take: it is a float64.
	maxCount = 1 << MaxPrecision
	// maxExactCount keeps the scale of an exact power within 32 bits.
	maxExactCount = 1 << 13
)

// Pow encloses x^y.
func Pow(x, y float64) Approx {
	if x < 0 {
		switch {
		case y != math.Trunc(y):
			return Approx{}
		case math.Abs(y) < maxCount && int64(y)&1 != 0:
			return Pow(-x, y).signed(-1)
		}
		x = -x
	}
	if isShort(x) && isSmallInt(y+y, maxExactCount) {
		base, n := x, y
		if root := math.Sqrt(x); isShort(root) && mul(root, root) == x {
			base, n = root, y+y
		}
		if a := exactPower(base, n); a.hi != 0 {
			return a
		}
	}
	return power(Log(x), pair{y, 0})
}

// PowR encloses x^y, for a positive x.
func PowR(x, y float64) Approx {
	if x < 0 {
		return Approx{}
	}
	return Pow(x, y)
}

// PowN encloses x^n.
func PowN(x float64, n int64) Approx {
	if n < -maxCount || n > maxCount {
		return Approx{}
	}
	return Pow(x, float64(n))
}

// Compound encloses (1+x)^n.
func Compound(x float64, n int64) Approx {
	switch sum, lost := roundoff.Sum(1, x); {
	case x < -1 || n < -maxCount || n > maxCount:
	case lost == 0:
		return Pow(sum, float64(n))
	case math.Abs(x) >= tinyLinear:
		return power(log1p(x), pair{float64(n), 0})
	}
	return Approx{}
}

// RootN encloses the nth root of x.
func RootN(x float64, n int64) Approx {
	if n == 0 || n < -maxCount || n > maxCount || x < 0 && n&1 == 0 {
		return Approx{}
	}
	abs, count := math.Abs(x), float64(n)
	inv := 1 / count
	a := power(Log(abs), pair{inv, mul(math.FMA(-inv, count, 1), inv)})
	if near := a.hi + a.lo; isShort(near) {
		root := math.Ldexp(near, a.scale)
		if exactPower(root, count) == exact(abs) {
			a = exact(root)
		}
	}
	return a.signed(x)
}

// power encloses e^(y·log), where log has the scale 0 and is good to 2^-66 of
// itself, and |y.lo| ≤ u·|y.hi|. It declines if either is zero.
func power(log Approx, y pair) Approx {
	if log.hi == 0 || y.hi == 0 {
		return Approx{}
	}
	// z + tail is y·log within d = |y|·log.err, and 10u²·|z| for which exp's bound
	// has room. An infinite or NaN y makes exp decline. Of a tiny z only the sign matters.
	h, l := fastSum(log.hi, log.lo)
	z, tail := y.times(h)
	return exp(z, mad(y.hi, l, tail)).blurred(mul(math.Abs(y.hi), log.err))
}

// blurred widens what exp returned for an error of d < 2^-20 in its argument. That
// changes the result by a factor within d·(1+d) of 1, and |lo| < 2^-19·hi.
func (a Approx) blurred(d float64) Approx {
	if a.hi != 0 {
		a.err = mad(mul(a.hi, slack), d, a.err)
	}
	return a
}

// exactPower encloses x^y exactly, as exact would, or declines. It answers if x is
// positive and finite, y is a small integer, and the power has at most 53 bits.
func exactPower(x, y float64) Approx {
	if !(0 < x && isFinite(x) && isSmallInt(y, maxExactCount)) {
		return Approx{}
	}
	// x = odd·2^e.
	frac, e := math.Frexp(x)
	odd, n, product := uint64(int64(mul(frac, 1<<MaxPrecision))), int(y), uint64(1)
	zeros := bits.TrailingZeros64(odd)
	odd, e = odd>>zeros, e+zeros-MaxPrecision
	if odd > 1 {
		if n < 0 {
			return Approx{}
		}
		for range n {
			var over uint64
			if over, product = bits.Mul64(product, odd); over != 0 || product >= 1<<MaxPrecision {
				return Approx{}
			}
		}
	}
	a := exact(float64(int64(product)))
	a.scale += e * n
	return a
}
