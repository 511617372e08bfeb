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
	return c.store(&x, raised)
}

// load and store are num and pack for the basic operations, which cost half as much
// again if their operands are copied.
func (x Decimal) load(z *soft.Num) *soft.Num {
	rep.Decimal(x).Load(z)
	return z
}

func (c *calc) store(x *soft.Num, raised flags.Conditions) (Decimal, flags.Conditions) {
	z := rep.StoreDecimal(x)
	c.Release()
	return Decimal(z), raised
}

// These keep large operands out of the frames of the fast paths. The first three try
// a row of words first.

func (d Domain) generalAdd(x, y Decimal) (Decimal, flags.Conditions) {
	if p := d.params(); p.onRows {
		if z, c, ok := p.addRows(x, y); ok {
			return z, c
		}
	}
	c := d.calc()
	var a, b soft.Num
	return c.store(&a, c.AddTo(x.load(&a), y.load(&b)))
}

func (d Domain) generalMul(x, y Decimal) (Decimal, flags.Conditions) {
	if p := d.params(); p.onRows {
		if z, c, ok := p.mulRows(x, y); ok {
			return z, c
		}
	}
	c := d.calc()
	var a, b soft.Num
	return c.store(&a, c.MulBy(x.load(&a), y.load(&b)))
}

func (d Domain) generalQuo(x, y Decimal) (Decimal, flags.Conditions) {
	if p := d.params(); p.onRows {
		if z, c, ok := p.quoRows(x, y); ok {
			return z, c
		}
	}
	c := d.calc()
	return c.pack(c.Quo(x.num(), y.num()))
}

func (d Domain) generalFMA(x, y, z Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	var a, b, addend soft.Num
	return c.store(&a, c.MulAdd(x.load(&a), y.load(&b), z.load(&addend)))
}

func (d Domain) generalSqrt(x Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Sqrt(x.num()))
}
