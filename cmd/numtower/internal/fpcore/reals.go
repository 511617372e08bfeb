package fpcore

import (
	"cmp"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// reals is the arithmetic of the reference, in which nothing is rounded. A number
// without a value spoils only what is computed from it, or decided by it.
type reals struct {
	accuracy.Reals
	*meter
	rounders  []rounder // nil outside a run
	constants map[int]accuracy.Real
	machine   *machine[accuracy.Real]
}

// reference returns the true value of n, well enough to judge that many bits.
func (c *Core) reference(n *node, args []number.Number, rounders []rounder, m *meter, bits, maxBits int) (accuracy.Reference, error) {
	return accuracy.Settle(bits, maxBits, func(a accuracy.Reals) accuracy.Real {
		m.err = nil // that of a lower precision
		r := &reals{Reals: a, meter: m, rounders: rounders, constants: map[int]accuracy.Real{}}
		r.machine = &machine[accuracy.Real]{arithmetic: r, meter: m, slots: make([]accuracy.Real, c.slots)}
		m.spend(int64(c.slots))
		for i, x := range args {
			r.machine.slots[i] = a.Number(x)
		}
		if x := r.machine.value(n); m.err == nil {
			return x
		}
		return accuracy.NoReal(m.err)
	})
}

// rounded returns the true value of an expression without variables, as the float of ctx.
func (c *Core) rounded(n *node, ctx *number.Context) (number.Number, error) {
	if n.kind == constantNode && len(n.args) == 0 {
		return ctx.ToFloat(n.exact)
	}
	bits := 2*accuracy.Bits(ctx.Profile().Float()) + 64
	r, err := c.reference(n, nil, nil, &meter{left: usualSteps / 100}, bits, accuracy.UsualMaxBits)
	if err != nil {
		return number.Number{}, err
	}
	return r.Rounded(ctx)
}

func (r *reals) constant(n *node) accuracy.Real {
	x, ok := r.constants[n.slot]
	if !ok {
		if len(n.args) > 0 {
			x = r.machine.value(n.args[0])
		} else {
			x = r.Number(n.exact)
		}
		r.constants[n.slot] = x
	}
	return x
}

// integerRoundings are what nearbyint is in the modes that have an evaluable.
var integerRoundings = map[flags.Rounding]string{
	flags.ToNearestTiesAway: "round", flags.ToPositive: "ceiling", flags.ToNegative: "floor", flags.ToZero: "truncate",
}

func (r *reals) call(n *node, args []accuracy.Real) accuracy.Real {
	name, cost := n.name, r.Cost(args...)
	if len(name) > 1 { // a function, and not one of the four operations
		cost *= 8
	}
	r.spend(cost)
	if name == "nearbyint" && r.rounders != nil {
		name = cmp.Or(integerRoundings[r.rounders[n.rounding].Profile.Rounding], name)
	}
	return r.Call(name, args...)
}

func (r *reals) compare(x, y accuracy.Real) flags.Ordering {
	r.spend(r.Cost(x, y) / 4)
	order, err := r.Compare(x, y)
	r.fail(err)
	return flags.Ordering(order)
}

// inClass takes every real number for finite, and all but zero for normal.
func (r *reals) inClass(n *node, x accuracy.Real) bool {
	switch n.name {
	case "signbit":
		return r.compare(x, accuracy.Whole(0)) == flags.Less
	case "isnormal":
		return r.compare(x, accuracy.Whole(0)) != flags.Equal
	}
	r.fail(x.Err())
	return n.name == "isfinite"
}

func (r *reals) fromBool(b bool) accuracy.Real {
	if b {
		return accuracy.Whole(1)
	}
	return accuracy.Whole(0)
}

func (r *reals) toBool(x accuracy.Real) bool { return r.compare(x, accuracy.Whole(0)) != flags.Equal }
