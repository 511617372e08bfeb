package fpcore

import (
	"cmp"
	"slices"

	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/number"
)

// bounds are what :pre says of one argument by itself. A nil end is open.
type bounds struct{ lo, hi *number.Number }

// each calls visit on n and on all the nodes within it.
func (n *node) each(visit func(*node)) {
	if n == nil {
		return
	}
	visit(n)
	for _, part := range slices.Concat(n.args, n.updates, []*node{n.test, n.body}) {
		part.each(visit)
	}
}

// mentions returns the slots of the variables in n.
func (n *node) mentions() map[int]bool {
	slots := map[int]bool{}
	n.each(func(part *node) {
		if part.kind == variableNode {
			slots[part.slot] = true
		}
	})
	return slots
}

// narrow applies to the arguments' bounds each comparison with a constant that must
// hold for n to. The rest of n is left to trying points.
func (c *Core) narrow(all []bounds, n *node, ctx *number.Context) {
	switch {
	case n == nil:
	case n.kind == letNode:
		c.narrow(all, n.body, ctx)
	case n.kind == andNode:
		for _, arg := range n.args {
			c.narrow(all, arg, ctx)
		}
	case n.kind == orNode && len(n.args) > 0:
		c.narrowToAny(all, n.args, ctx)
	case n.kind == compareNode && n.name != "!=":
		rising := slices.Clone(n.args)
		if n.name[0] == '>' {
			slices.Reverse(rising)
		}
		c.bound(all, rising, ctx, n.name == "==", false)
		slices.Reverse(rising)
		c.bound(all, rising, ctx, n.name == "==", true)
	}
}

// narrowToAny applies the hull of the bounds of some alternatives.
func (c *Core) narrowToAny(all []bounds, alternatives []*node, ctx *number.Context) {
	outer := slices.Clone(all)
	for k, n := range alternatives {
		one := slices.Clone(outer)
		c.narrow(one, n, ctx)
		for i, b := range one {
			if k == 0 || all[i].lo != nil && (b.lo == nil || b.lo.Cmp(*all[i].lo) < 0) {
				all[i].lo = b.lo
			}
			if k == 0 || all[i].hi != nil && (b.hi == nil || b.hi.Cmp(*all[i].hi) > 0) {
				all[i].hi = b.hi
			}
		}
	}
}

// bound gives each argument in a chain the last constant before it: as an upper bound
// if the chain is falling, and else as a lower one.
func (c *Core) bound(all []bounds, chain []*node, ctx *number.Context, equal, falling bool) {
	var last *number.Number
	for _, n := range chain {
		isMagnitude := n.kind == callNode && n.name == "abs"
		if len(n.mentions()) == 0 {
			if x, err := c.rounded(n, ctx); err == nil && x.IsFinite() {
				last = &x
			}
			continue
		}
		if isMagnitude {
			n = n.args[0]
		}
		if last == nil || n.kind != variableNode || n.slot >= len(all) {
			continue
		}
		switch b := &all[n.slot]; {
		case isMagnitude && (falling || equal):
			b.raise(last.Neg())
			b.lower(*last)
		case isMagnitude:
		case equal:
			b.raise(*last)
			b.lower(*last)
		case falling:
			b.lower(*last)
		default:
			b.raise(*last)
		}
	}
}

func (b *bounds) raise(lo number.Number) {
	if b.lo == nil || lo.Cmp(*b.lo) > 0 {
		b.lo = &lo
	}
}

func (b *bounds) lower(hi number.Number) {
	if b.hi == nil || hi.Cmp(*b.hi) < 0 {
		b.hi = &hi
	}
}

// A source draws values of one argument, before they are rounded. Each takes one number
// from the stream, so that all formats get the same points.
type source func(random uint64) number.Number

// steps divides a range. It is prime, so that a point has as many digits as any format.
const steps = 1<<63 - 25

// source draws evenly between two bounds. On an open side, it draws the distance from
// the other bound, or from zero, by equal ratios from 1e-10 to 1e10 times a scale.
func (b bounds) source(v variant.Variant, ctx *number.Context) (source, error) {
	if b.lo != nil && b.hi != nil {
		r, err := sweep.Between(*b.lo, *b.hi, false, v)
		return func(random uint64) number.Number { return r.At(int64(random>>1%steps), steps) }, err
	}
	distances, err := sweep.Between(number.MustParse("1E-10"), number.MustParse("1E+10"), true, v)
	return func(random uint64) number.Number {
		distance := distances.At(int64(random>>1%steps), steps)
		if b.hi != nil || b.lo == nil && random&1 == 1 {
			distance = distance.Neg()
		}
		end := cmp.Or(b.lo, b.hi)
		if end == nil {
			return distance
		}
		scale, _ := ctx.Max(end.Abs(), number.FromInt64(1))
		x, _ := ctx.FMA(distance, scale, *end)
		return x
	}, err
}
