package binaryfloat

import (
	"github.com/numtower/numtower/flags"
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
	if c.p.lacking {
		raised = c.Deliver(&x, raised)
	}
	z := c.p.stamp.Store(&x)
	c.Release()
	return Float(z), raised
}
