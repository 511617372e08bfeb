package rational

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// Each of these has the one type that it is named after, which this package does not import.
type (
	binaryfloatFloat    = rep.AnyFloat
	decimalfloatDecimal = rep.AnyDecimal
)

// FromBinary returns the exact value of x, a binaryfloat.Float, within the limits of d.
// An infinity or a NaN is Undefined. The way back is binaryfloat.FromRational.
func FromBinary[X binaryfloatFloat](d Domain, x X) (Rat, flags.Conditions) {
	return d.fromNum(rep.Float(x).Unpack())
}

// FromDecimal returns the exact value of x, a decimalfloat.Decimal, within the limits of d.
// An infinity or a NaN is Undefined. The way back is decimalfloat.FromRational.
func FromDecimal[X decimalfloatDecimal](d Domain, x X) (Rat, flags.Conditions) {
	return d.fromNum(rep.Decimal(x).Unpack())
}

func (d Domain) fromNum(x soft.Num) (Rat, flags.Conditions) {
	switch {
	case x.Class != soft.Finite:
		return Rat{}, flags.Undefined
	case x.IsZero():
		return Rat{}, 0
	}
	c, exp := d.calc(), x.Exp
	x.Exp = 0
	digits := integer.Int(rep.PackInt(x))
	unit := c.pow(integer.FromInt64(int64(x.Radix)), integer.FromInt64(max(exp, -exp)))
	if exp >= 0 {
		return c.finish(c.mul(digits, unit), one)
	}
	return c.finish(c.cancel(digits, unit))
}
