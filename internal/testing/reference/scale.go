package reference

import (
	"math/big"

	"github.com/numtower/numtower/flags"
)

// ScaleB returns x×Radix^n.
func (c Context) ScaleB(x Number, n int64) (Number, flags.Conditions) {
	if x.Kind == Finite {
		x.Exp += n
	}
	return c.Convert(x)
}

// LogB returns the exponent of the first digit of x.
func (c Context) LogB(x Number) (Number, flags.Conditions) {
	switch {
	case x.IsNaN():
		return c.propagate(x)
	case x.Kind == Inf:
		return x.Signed(false), 0
	case x.IsZero():
		return c.Special(Inf, true), flags.ZeroDivisor
	}
	return c.Round(big.NewRat(x.Magnitude(), 1))
}

// Rescale returns x with the exponent exp, however long that makes it.
func (c Context) Rescale(x Number, exp int64) (Number, flags.Conditions) {
	if x.Kind != Finite {
		return c.Convert(x)
	}
	return c.multiple(x.exact(), exp)
}

// RoundToIntegral rounds x to an integer: any in decimal, and in binary one that
// the format has.
func (c Context) RoundToIntegral(x Number) (Number, flags.Conditions) {
	if c.Radix == 10 || x.Kind != Finite {
		return c.Rescale(x, max(x.Exp, 0))
	}
	// Around x, either every value of the format is an integer, or every integer is a value.
	if c.Etiny() > 0 || c.NoSubnormals && c.Emin > 0 && !x.IsZero() && x.Magnitude() < int64(c.Emin) ||
		!x.IsZero() && x.Magnitude() >= int64(c.Precision) {
		return c.Convert(x)
	}
	n, inexact := c.Rescale(x, 0)
	z, raised := c.Convert(n)
	return z, raised | inexact
}

// Quantize returns the decimal x with the exponent of y, if the format has that number.
func (c Context) Quantize(x, y Number) (Number, flags.Conditions) {
	switch {
	case x.IsNaN() || y.IsNaN():
		return c.propagate(x, y)
	case x.Kind == Inf && y.Kind == Inf:
		return x, 0
	case x.Kind == Inf || y.Kind == Inf || y.Exp > int64(c.Emax) || y.Exp < c.Etiny() && !c.Exact:
		return c.invalid()
	}
	n, inexact := c.Rescale(x, y.Exp)
	c.Flush = false
	z, raised := c.finish(n)
	if raised != 0 || z.Exp > y.Exp {
		return c.invalid()
	}
	return z, inexact
}

// Reduce rounds the decimal x and removes its trailing zeros.
func (c Context) Reduce(x Number) (Number, flags.Conditions) {
	z, raised := c.Convert(x)
	if z.Kind != Finite {
		return z, raised
	}
	short := z.reduced()
	if exp := max(z.Exp, c.greatestExp()); short.Exp > exp && !z.IsZero() {
		short.Coef, short.Exp = short.Signed(false).at(exp), exp
	}
	return short, raised
}
