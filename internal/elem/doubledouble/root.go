package doubledouble

import (
	"math"

	"github.com/numtower/numtower/internal/roundoff"
)

// A line is the function slope·x + intercept.
type line struct{ slope, intercept float64 }

// Cbrt encloses the cube root of x.
func Cbrt(x float64) Approx {
	if !within(x, 1-bias, bias+1) {
		return Approx{}
	}
	// |x| = 8^scale·m, with m from 1 to 8. The bias is a multiple of 3.
	bits := math.Float64bits(x)
	biased, frac := uint32(bits<<1>>(fracBits+1)), bits&fracMask
	third := biased / 3
	rest := biased - 3*third
	m := math.Float64frombits(frac | uint64(bias+rest)<<fracBits)

	// The tangent is within 2^-18.4 of the root. So y, which has 17 bits and an
	// exact cube, is the root if any such number is, and |e| < 2^-15.
	t := &cbrtTable[frac>>(fracBits-7)]
	y := snap(mul(mad(t.slope, math.Float64frombits(frac|bias<<fracBits), t.intercept), cbrtOfTwo[rest]), 0x1p-16)
	e := mad(mul(y, y), -y, m) / m

	// The root is y·(1-e)^(-1/3). lo suffers 4.6u, and the terms left out 0.01u.
	y = mul(y, signOf(x))
	lo := mul(mul(y, e), mad(e, mad(e, mad(e, 35.0/243, 14.0/81), 2.0/9), 1.0/3))
	err := mul(math.Abs(lo), 4.75*u)
	return Approx{y, lo, err, int(third) - bias/3}
}

// RSqrt encloses 1/√x.
func RSqrt(x float64) Approx {
	if !(0x1p-1022 <= x && x <= math.MaxFloat64) {
		return Approx{}
	}
	// x = 4^half·m, with m from 1 to 4.
	bits := math.Float64bits(x)
	half := exponent(bits) >> 1
	m := math.Float64frombits(bits - uint64(2*half)<<fracBits)
	if m == 1 {
		return Approx{hi: 1, scale: -half}
	}
	// The result is y·(1-e)^(-1/2), where |e| ≤ 4u is good to 10u². Halved, with the
	// last product and 3e²/8 left out, that makes 13u² of y ≤ 1.
	y := 1 / math.Sqrt(m)
	square, below := roundoff.Product(y, y)
	e := mad(-m, below, math.FMA(-m, square, 1))
	return Approx{y, mul(mul(y, 0.5), e), 0x1p-102, -half}
}

// Hypot encloses √(x²+y²).
func Hypot(x, y float64) Approx {
	p, pl := roundoff.Product(x, x)
	q, ql := roundoff.Product(y, y)
	sum, lost := roundoff.Sum(p, q)
	h := math.Sqrt(sum)

	// rest is x²+y²-h², at most 4u·sum, and good to 7u²·sum even if a square has
	// underflowed. So lo is at most 2u·h. It suffers 7u, for a total below 18u²·h.
	rest := math.FMA(-h, h, sum) + (lost + (pl + ql))
	if rest == 0 || !within(sum, -reach, reach) {
		return hypotRare(math.Abs(x), math.Abs(y), sum)
	}
	return Approx{h, mul(rest, mul(h, 0.5/sum)), mul(h, 0x1p-101), 0}
}

// hypotRare is Hypot where the sum of the squares is out of reach, or seems a square itself.
func hypotRare(x, y, sum float64) Approx {
	switch long, short := max(x, y), min(x, y); {
	case !isFinite(long):
	case short == 0:
		return exact(long)
	case mul(short, 1/tinyAngle) < long:
		return beside(long, +1)
	case !within(sum, -reach, reach):
		frac, scale := math.Frexp(long)
		a := Hypot(frac, math.Ldexp(short, -scale))
		a.scale += scale
		return a
	case isShort(x) && isShort(y):
		// The squares are exact, so rest was the sum of two exact terms.
		return exact(math.Sqrt(sum))
	}
	return Approx{}
}
