package number

import (
	"math"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/roundoff"
)

// Sqrt returns the square root of x, which for an integer or a rational is the float.
func (c *Context) Sqrt(x Number) (Number, error) {
	if a := x.value(); c.takesBinary64s(a, a) || c.takesIntegersAsBinary64s(a, a) {
		f := float64Of(a)
		if z := math.Sqrt(f); roundoff.Safe(z) && roundoff.Safe(f) {
			if c.needsRoundoff() {
				_, err := roundoff.Root(f)
				z = c.rounded64(z, err, false)
			}
			return FromFloat64(z), nil
		}
	}
	return c.apply1(elem.Sqrt, x, binaryfloat.Domain.Sqrt, decimalfloat.Domain.Sqrt)
}

// Pow returns x to the power y, which is Prolog's **. It is [Context.PowInt], except
// that it gives a float under iso, and for an integer to a negative integer power
// unless prefer_rationals is true.
func (c *Context) Pow(x, y Number) (Number, error) {
	if c.takesSquare(x.value(), y.value()) {
		return c.Mul(x, x)
	}
	if c = c.ready(); x.isBinary64() || c.profile.ISO || higher(x, y) == Integer && y.Sign() < 0 && !c.profile.PreferRationals {
		return c.PowFloat(x, y)
	}
	return c.PowInt(x, y)
}

// PowInt is Prolog's ^. Two integers give an integer, so a negative y is a type error
// unless x is 1, -1 or 0, or prefer_rationals is true. With a rational among the operands
// and no float, the result is exact if it is rational, and else the float. A negative x
// has its real root if y is a rational whose denominator is odd.
func (c *Context) PowInt(x, y Number) (Number, error) {
	switch {
	case c.takesSquare(x.value(), y.value()):
		return c.Mul(x, x)
	case !higher(x, y).isExact():
		return c.PowFloat(x, y)
	}
	c = c.ready()
	if err := c.begin(&x, &y); err != nil {
		return Number{}, err
	}
	if higher(x, y) == Integer && (y.Sign() >= 0 || !c.profile.PreferRationals) {
		z, raised := c.integers.Pow(x.int(), y.int())
		if raised == flags.Undefined {
			return Number{}, c.typeError("float", x)
		}
		return c.intResult(z, raised)
	}
	exponent := y.rational()
	root, raised := c.rationals.RootN(x.rational(), exponent.Denom())
	switch {
	case raised.Has(limits):
		return Number{}, c.fail(raised)
	case raised != 0:
		return c.PowFloat(x, y)
	}
	return c.rationalResult(c.rationals.Pow(root, exponent.Num()))
}
