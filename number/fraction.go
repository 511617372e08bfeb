package number

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// No domain takes a rational that keeps its exact value beside a float, and the decimal
// one would have to allocate the long value of a binary float. Such operands go to the
// general path, as fractions.

// fraction returns the exact value of x. An integer or a rational takes the given radix.
func (x Number) fraction(radix nat.Radix) soft.Fraction {
	if x.Kind() != Rational {
		return soft.Fraction{Num: x.num(radix)}
	}
	num, den := x.parts()
	return soft.Fraction{Num: num.num(radix), Den: den.num(radix).Sig}
}

func (c *Context) operateOnFractions(op soft.Operator, t target, x, y Number) (Number, error) {
	calc := soft.Calc{Env: c.env(t)}
	defer calc.Release()
	return c.result(t.packed(calc.OnFractions(op, x.fraction(calc.Base()), y.fraction(calc.Base()))))
}

func (c *Context) fuseFractions(t target, x, y, z Number) (Number, error) {
	calc := soft.Calc{Env: c.env(t)}
	defer calc.Release()
	radix := calc.Base()
	return c.result(t.packed(calc.FuseFractions(x.fraction(radix), y.fraction(radix), z.fraction(radix))))
}
