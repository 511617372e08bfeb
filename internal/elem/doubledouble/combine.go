package doubledouble

import (
	"math"

	"github.com/numtower/numtower/internal/roundoff"
)

// Arithmetic on enclosures, by which most stages are built from a few kernels.
// Each operation adds its own roundings to the errors that it inherits.

// slack covers the terms of second order in an inherited error.
const slack = 1 + 0x1p-10

// approx encloses a constant, and whatever is within 2^-101 of it relatively.
func (c pair) approx() Approx { return Approx{c.hi, c.lo, mul(math.Abs(c.hi), 0x1p-100), 0} }

// signed returns a, negated if the sign bit of x is set.
func (a Approx) signed(x float64) Approx {
	sign := signOf(x)
	return Approx{mul(a.hi, sign), mul(a.lo, sign), a.err, a.scale}
}

// unscaled returns a with the scale 0, which must keep its parts within reach.
func (a Approx) unscaled() Approx {
	factor := powerOfTwo(a.scale)
	return Approx{mul(a.hi, factor), mul(a.lo, factor), mul(a.err, factor), 0}
}

// nudged encloses a + d·2^scale, for a small d that is in error by up to err.
func (a Approx) nudged(d, err float64) Approx {
	lo := a.lo + d
	return Approx{a.hi, lo, mad(math.Abs(lo), slack*u, a.err+err), a.scale}
}

// plus encloses a+b, where both have the scale 0.
func (a Approx) plus(b Approx) Approx {
	hi, lost := roundoff.Sum(a.hi, b.hi)
	rest := a.lo + b.lo
	lo := lost + rest
	err := mad(math.Abs(rest)+math.Abs(lo), u, a.err+b.err)
	hi, lo = roundoff.Sum(hi, lo)
	return Approx{hi, lo, mul(err, slack), 0}
}

// times encloses a·c, where c is good to u² and |c.lo| ≤ u·|c.hi|. The zero
// Approx stays so.
func (a Approx) times(c pair) Approx {
	// a.lo·c suffers 3u: c.lo is left out, and there are a product and a sum.
	hi, lo := c.times(a.hi)
	small := mul(a.lo, c.hi)
	err := mad(math.Abs(small), 3*slack*u, mad(a.err, mul(math.Abs(c.hi), slack), mul(math.Abs(hi), 0x1p-103)))
	return Approx{hi, lo + small, err, a.scale}
}

// product encloses a·b, where |a.lo| ≤ 2^-12·|a.hi| and b has the scale 0.
func (a Approx) product(b Approx) Approx {
	h, l := fastSum(b.hi, b.lo)
	z := a.times(pair{h, l})
	z.err = mad(mul(math.Abs(a.hi), slack), b.err, z.err)
	return z
}

// Below tinyLinear, each function that calls linear is near enough to its tangent.
const tinyLinear = 0x1p-80

// linear encloses the numbers within 2^-78 of c·x relatively. Zero declines.
func linear(x float64, c pair) Approx {
	frac, scale := math.Frexp(x)
	hi, lo := c.times(frac)
	return Approx{hi, lo, mul(math.Abs(hi), 0x1p-77), scale}
}
