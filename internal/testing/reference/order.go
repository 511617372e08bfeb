package reference

import (
	"cmp"
	"math/big"

	"github.com/numtower/numtower/flags"
)

// Compare is IEEE's quiet comparison of two values of one radix.
func Compare(x, y Number) (flags.Ordering, flags.Conditions) {
	switch {
	case x.Kind == SignalingNaN || y.Kind == SignalingNaN:
		return flags.Unordered, flags.Undefined
	case x.IsNaN() || y.IsNaN():
		return flags.Unordered, 0
	case x.IsZero() && y.IsZero(), x.Neg == y.Neg && cmpAbs(x, y) == 0:
		return flags.Equal, 0
	}
	return flags.Ordering(CmpTotal(x, y)), 0
}

// Min is IEEE's minNum.
func (c Context) Min(x, y Number) (Number, flags.Conditions) {
	return c.choose(x, y, CmpTotal(x, y) < 0)
}

// Max is IEEE's maxNum.
func (c Context) Max(x, y Number) (Number, flags.Conditions) {
	return c.choose(x, y, CmpTotal(x, y) > 0)
}

// MinMag is IEEE's minNumMag.
func (c Context) MinMag(x, y Number) (Number, flags.Conditions) {
	return c.choose(x, y, cmp.Or(cmpAbs(x, y), CmpTotal(x, y)) < 0)
}

// MaxMag is IEEE's maxNumMag.
func (c Context) MaxMag(x, y Number) (Number, flags.Conditions) {
	return c.choose(x, y, cmp.Or(cmpAbs(x, y), CmpTotal(x, y)) > 0)
}

func (c Context) choose(x, y Number, first bool) (Number, flags.Conditions) {
	switch {
	case x.Kind == QuietNaN && !y.IsNaN():
		return c.Convert(y)
	case y.Kind == QuietNaN && !x.IsNaN():
		return c.Convert(x)
	case x.IsNaN() || y.IsNaN():
		return c.propagate(x, y)
	case first:
		return c.Convert(x)
	}
	return c.Convert(y)
}

// Class returns the class that x has, or would have, in the format.
func (c Context) Class(x Number) flags.Class {
	classes := [2]flags.Class{flags.ClassPositiveNormal, flags.ClassNegativeNormal}
	switch {
	case x.Kind == SignalingNaN:
		return flags.ClassSignalingNaN
	case x.Kind == QuietNaN:
		return flags.ClassQuietNaN
	case x.Kind == Inf:
		classes = [2]flags.Class{flags.ClassPositiveInfinity, flags.ClassNegativeInfinity}
	case x.IsZero():
		classes = [2]flags.Class{flags.ClassPositiveZero, flags.ClassNegativeZero}
	case x.Magnitude() < int64(c.Emin):
		classes = [2]flags.Class{flags.ClassPositiveSubnormal, flags.ClassNegativeSubnormal}
	}
	if x.Neg {
		return classes[1]
	}
	return classes[0]
}

// NextUp returns the least value of the format above x, with all its digits.
func (c Context) NextUp(x Number) (Number, flags.Conditions) {
	switch {
	case c.NoInfinities && c.NoNaNs && !x.IsNaN() && !x.Neg && cmpAbs(x, c.Largest(false)) >= 0:
		return c.Largest(false), 0
	case x.IsNaN():
		return c.propagate(x)
	case x.Kind == Inf && x.Neg:
		return c.Largest(true), 0
	case x.Kind == Inf:
		return x, 0
	}
	// Step up by less than any gap nearby, and round the rest of the way.
	step := Number{Coef: big.NewInt(1), Radix: c.Radix, Exp: c.Etiny() - 1}
	if x.IsZero() {
		x.Exp = step.Exp
	} else {
		step.Exp = x.Exp - int64(c.Precision) - 2
	}
	c.Exact, c.Saturate, c.Flush = false, false, false
	z, _ := c.In(flags.ToPositive).Add(x, step)
	return z, 0
}

// NextDown returns the greatest value of the format below x.
func (c Context) NextDown(x Number) (Number, flags.Conditions) {
	z, raised := c.NextUp(x.Signed(!x.Neg))
	return z.Signed(!z.Neg), raised
}

// NextToward returns the neighbour of x in the direction of y.
func (c Context) NextToward(x, y Number) (z Number, raised flags.Conditions) {
	c.NoNaNs = false // a step past the end overflows here
	switch order, _ := Compare(x, y); {
	case order == flags.Unordered:
		return c.propagate(x, y)
	case order == flags.Equal && c.Radix == 10:
		return x.Signed(y.Neg), 0
	case order == flags.Equal:
		return c.Convert(x.Signed(y.Neg))
	case order == flags.Less:
		z, _ = c.NextUp(x)
	default:
		z, _ = c.NextDown(x)
	}
	switch c.Class(z.Signed(false)) {
	case flags.ClassPositiveInfinity:
		raised = flags.Overflow | flags.Inexact
	case flags.ClassPositiveZero, flags.ClassPositiveSubnormal:
		raised = flags.Underflow | flags.Inexact
	}
	return z, raised
}
