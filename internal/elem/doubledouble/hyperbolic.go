package doubledouble

import (
	"math"

	"github.com/numtower/numtower/internal/roundoff"
)

// Sinh encloses the hyperbolic sine of x.
func Sinh(x float64) Approx {
	abs := math.Abs(x)
	if abs < seriesLimit {
		return sinhSeries.at(x)
	}
	return meanExp(abs, -1).signed(x)
}

// Cosh encloses the hyperbolic cosine of x.
func Cosh(x float64) Approx {
	abs := math.Abs(x)
	if abs < tinyAngle {
		return nearOne(x, +1)
	}
	return meanExp(abs, +1)
}

// meanExp encloses (e^x + sign·e^-x)/2, for x ≥ tinyAngle and a sign of 1 or -1.
func meanExp(x, sign float64) Approx {
	a := exp(x, 0)
	if a.hi == 0 {
		return a
	}
	// The second term is at most the first, and has the same relative error. The
	// roundings and the cap on the scale cost 2^-100, for which exp's bound has room.
	h, l := fastSum(a.hi, a.lo)
	inv := 1 / h
	other := mul(inv, mul(sign, powerOfTwo(-2*min(a.scale, 60))))
	hi, lost := fastSum(h, other)
	lo := mad(other, mad(-inv, l, math.FMA(-inv, h, 1)), lost+l)
	return Approx{hi, lo, mad(math.Abs(mul(other, inv)), a.err, a.err), a.scale - 1}
}

// Tanh encloses the hyperbolic tangent of x.
func Tanh(x float64) Approx {
	switch abs := math.Abs(x); {
	case abs < seriesLimit:
		return tanhSeries.at(x)
	case abs < 19.5:
		// tanh|x| = 1 - q, where q = 2/(e^|2x| + 1) < 1 inherits the relative error of its
		// divisor. Its roundings cost 2^-100·q, for which exp's bound has room.
		a := exp(abs+abs, 0)
		one := powerOfTwo(-a.scale)
		d, dl := fastSum(a.hi, one)
		d, dl = fastSum(d, dl+a.lo) // which rounds by up to 2^-72
		inv := 1 / d
		q := mul(one+one, inv)
		hi, lost := fastSum(1, -q)
		lo := mad(-q, mad(-inv, dl, math.FMA(-inv, d, 1)), lost)
		return Approx{hi, lo, mad(mul(q, inv), a.err+0x1p-72, 0x1p-105), 0}.signed(x)
	case abs <= math.MaxFloat64:
		return beside(signOf(x), -1)
	}
	return Approx{}
}

// Asinh encloses the inverse hyperbolic sine of x.
func Asinh(x float64) Approx {
	abs := math.Abs(x)
	if abs < seriesLimit {
		return asinhSeries.at(x)
	}
	return area(abs, +1).signed(x)
}

// Acosh encloses the inverse hyperbolic cosine of x.
func Acosh(x float64) Approx {
	if x <= 1 {
		return Approx{}
	}
	return area(x, -1)
}

// area encloses log(x + √(x²+one)), where one is 1 or -1 and the root is positive.
func area(x, one float64) Approx {
	switch {
	case x < 0x1p40:
		// Where x² and 1 cancel, the radicand is exact. Elsewhere it is good to 3u².
		square, below := roundoff.Product(x, x)
		h, l := roundoff.Sum(square, one)
		h, l = fastSum(h, l+below)
		s, rest := pair{h, l}.root()
		sum, lost := roundoff.Sum(x, s)
		return logNear(sum, mad(s+s, lost, rest)/mul(s+s, sum))
	case x <= math.MaxFloat64:
		// The result is within 1/4x² of log 2x.
		return Log(x).plus(Approx{ln2.hi, ln2.lo, 0x1p-81, 0})
	}
	return Approx{}
}

// Atanh encloses the inverse hyperbolic tangent of x.
func Atanh(x float64) Approx {
	switch abs := math.Abs(x); {
	case abs < seriesLimit:
		return atanhSeries.at(x)
	case abs < 1:
		// Half the logarithm of (1+x)/(1-x), which is q·(1+t).
		n, nl := fastSum(1, x)
		d, dl := fastSum(1, -x)
		q := n / d
		a := logNear(q, mad(-q, dl, math.FMA(-q, d, n)+nl)/n)
		a.scale = -1
		return a
	}
	return Approx{}
}
