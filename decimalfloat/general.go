package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// A calc is one operation on the general path.
type calc struct{ soft.Calc }

func (d Domain) calc() calc { return calc{soft.Calc{Env: d.env()}} }

// pack stores the result of c, and ends c.
func (c *calc) pack(x soft.Num, raised flags.Conditions) (Decimal, flags.Conditions) {
	z := rep.StoreDecimal(&x)
	c.Release()
	return Decimal(z), raised
}

// These keep large operands out of the frames of the fast paths. The first three try
// a row of words first.

func (d Domain) generalAdd(x, y Decimal) (Decimal, flags.Conditions) {
	if z, c, ok := d.params().addRows(x, y); ok {
		return z, c
	}
	c := d.calc()
	return c.pack(c.Add(x.num(), y.num()))
}

func (d Domain) generalMul(x, y Decimal) (Decimal, flags.Conditions) {
	if z, c, ok := d.params().mulRows(x, y); ok {
		return z, c
	}
	c := d.calc()
	return c.pack(c.Mul(x.num(), y.num()))
}

func (d Domain) generalQuo(x, y Decimal) (Decimal, flags.Conditions) {
	if z, c, ok := d.params().quoRows(x, y); ok {
		return z, c
	}
	c := d.calc()
	return c.pack(c.Quo(x.num(), y.num()))
}

func (d Domain) generalFMA(x, y, z Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.FMA(x.num(), y.num(), z.num()))
}

func (d Domain) generalSqrt(x Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Sqrt(x.num()))
}
