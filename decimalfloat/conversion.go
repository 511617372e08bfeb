package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/rep"
)

// binaryfloatFloat has one type, binaryfloat.Float, which this package does not import.
type binaryfloatFloat = rep.AnyFloat

// rationalRat has one type, rational.Rat, which this package does not import.
type rationalRat = rep.AnyRat

// goInteger has Go's integer types.
type goInteger = convert.Integer

// FromBinary rounds x, a binaryfloat.Float, to d's format in d's mode.
// An exact result has the scale nearest to 0.
func FromBinary[X binaryfloatFloat](d Domain, x X) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Convert(rep.Float(x).Unpack()))
}

// FromRational rounds x, a rational.Rat, to d's format in d's mode.
// An exact result has the scale nearest to 0.
func FromRational[X rationalRat](d Domain, x X) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Ratio(rep.Rat(x).Num().Unpack(c.Base()), rep.Rat(x).Denom().Unpack(c.Base())))
}

// RoundToInt rounds x to one of Go's integer types in the given mode, and raises Inexact
// if that changes it. It returns 0 and Undefined if x is not finite or the result does not fit.
func RoundToInt[N goInteger](x Decimal, mode flags.Rounding) (N, flags.Conditions) {
	return convert.Round[N](x.num(), mode)
}

// RoundToIntValue is [RoundToInt] without Inexact.
func RoundToIntValue[N goInteger](x Decimal, mode flags.Rounding) (N, flags.Conditions) {
	n, raised := convert.Round[N](x.num(), mode)
	return n, raised &^ flags.Inexact
}

// RoundToIntegralValue is [Domain.RoundToIntegral] without Inexact, unless it overflows.
func (d Domain) RoundToIntegralValue(x Decimal, mode flags.Rounding) (Decimal, flags.Conditions) {
	z, raised := d.RoundToIntegral(x, mode)
	if raised == flags.Inexact {
		return z, 0
	}
	return z, raised
}

// RoundedText returns x with that many significant digits, such as 1.250E+3, rounded in
// d's mode, and raises Inexact if they are not all of x. An infinity or a NaN is written
// as by String. It returns "" and Undefined if digits is less than 1, and "" with SizeLimit
// or WorkLimit if they are too many.
func (d Domain) RoundedText(x Decimal, digits int) (string, flags.Conditions) {
	if !x.IsFinite() && digits > 0 {
		return x.String(), 0
	}
	return convert.RoundedText(d.env(), x.num(), digits)
}
