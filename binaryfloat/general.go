package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// A calc is one operation on the general path.
type calc struct {
	soft.Calc
	stamp *rep.Stamp
}

func (d Domain) calc() calc {
	p := d.params()
	return calc{soft.Calc{Env: &p.Env}, &p.stamp}
}

// pack stores the result of c, and ends c.
func (c *calc) pack(x soft.Num, raised flags.Conditions) (Float, flags.Conditions) {
	z := c.stamp.Store(&x)
	c.Release()
	return Float(z), raised
}

// These keep the large operands of the general path out of the frames of the fast ones.

func (d Domain) generalAdd(x, y Float) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Add(x.num(), y.num()))
}

func (d Domain) generalMul(x, y Float) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Mul(x.num(), y.num()))
}

func (d Domain) generalQuo(x, y Float) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Quo(x.num(), y.num()))
}
