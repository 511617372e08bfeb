package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// A calc is one operation on the general path.
type calc struct {
	soft.Calc
	p *params
}

func (p *params) calc() calc { return calc{soft.Calc{Env: &p.Env}, p} }

func (d Domain) calc() calc { return d.params().calc() }

// pack stores the result of c, and ends c.
func (c *calc) pack(x soft.Num, raised flags.Conditions) (Float, flags.Conditions) {
	return c.store(&x, raised)
}

// load and store are num and pack for the basic operations, which cost half as much
// again if their operands are copied.
func (x Float) load(z *soft.Num) *soft.Num {
	rep.Float(x).Load(z)
	return z
}

func (c *calc) store(x *soft.Num, raised flags.Conditions) (Float, flags.Conditions) {
	if c.p.lacking {
		raised = c.Deliver(x, raised)
	}
	z := c.p.stamp.Store(x)
	c.Release()
	return Float(z), raised
}
