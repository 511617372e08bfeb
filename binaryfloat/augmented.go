package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/soft"
)

// AugmentedAdd returns x+y rounded to nearest with ties toward zero, whatever d's mode,
// and the rest, which makes it exact. A rest of zero has the sign of z. If z is zero or
// not finite, or overflows and saturates, the rest is z too. Inexact says that even
// z+rest is not x+y.
func (d Domain) AugmentedAdd(x, y Float) (z, rest Float, raised flags.Conditions) {
	d = d.tiesToZero()
	greater, lesser := x, y
	if x.Abs().Cmp(y.Abs()) < 0 {
		greater, lesser = y, x
	}
	// Dekker's two steps are exact for operands of the format.
	z, raised = d.Add(x, y)
	part, first := d.Sub(greater, z)
	rest, second := d.Add(part, lesser)
	if raised&^flags.Inexact|first|second != 0 || !rest.IsFinite() || d.p.lacking {
		return d.augmented(soft.Sums, x, y)
	}
	return z, rest.orZeroOf(z), 0
}

// AugmentedSub is like [Domain.AugmentedAdd], for x-y.
func (d Domain) AugmentedSub(x, y Float) (z, rest Float, raised flags.Conditions) {
	if !y.IsNaN() {
		y = y.flipped()
	}
	return d.AugmentedAdd(x, y)
}

// AugmentedMul is like [Domain.AugmentedAdd], for x×y. The rest can underflow.
func (d Domain) AugmentedMul(x, y Float) (z, rest Float, raised flags.Conditions) {
	d = d.tiesToZero()
	z, raised = d.Mul(x, y)
	rest, lost := d.FMA(x, y, z.Neg())
	if raised&^flags.Inexact|lost != 0 || !rest.IsFinite() || d.p.lacking {
		return d.augmented(soft.Products, x, y)
	}
	return z, rest.orZeroOf(z), 0
}

func (x Float) orZeroOf(z Float) Float {
	if x.IsZero() {
		return x.CopySign(z)
	}
	return x
}

func (d Domain) augmented(term soft.Term, x, y Float) (z, rest Float, raised flags.Conditions) {
	c := d.calc()
	first, second, raised := c.Augmented(term, x.num(), y.num())
	z, raised = d.pack(first, raised)
	rest, raised = c.pack(second, raised)
	return z, rest, raised
}

// tiesToZero returns d in that mode. It is made once, when it is first needed.
func (d Domain) tiesToZero() Domain {
	twin := &d.params().tiesToZero
	if twin.Load() == nil {
		twin.Store(d.WithRounding(flags.ToNearestTiesToZero).p)
	}
	return Domain{twin.Load()}
}
