package fpcore

import (
	"math/rand/v2"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A rounder is a rounding in one variant.
type rounder struct {
	variant.Variant
	literals   *number.Context // is never stochastic
	extraWords int64           // beyond one, in the widest format that its operations meet
	// wide is nil unless formats mix. It holds all of them with digits to spare, and
	// rounds so that a second rounding, to this one, gives what a single one would.
	wide *number.Context
}

// rounders returns the roundings of c, where v stands for its :precision.
func (c *Core) rounders(v variant.Variant, random rand.Source) ([]rounder, error) {
	const spare = 40 // enough for stochastic rounding
	mixed, bits := false, accuracy.Bits(v.Profile.Float())
	for _, r := range c.roundings {
		if r.format != (flags.Format{}) {
			mixed, bits = true, max(bits, accuracy.Bits(r.format))
		}
	}
	rounders := make([]rounder, len(c.roundings))
	for i, r := range c.roundings {
		profile, source := v.Profile, random
		if r.format != (flags.Format{}) {
			profile = flags.IEEE(r.format)
			profile.Rounding = v.Profile.Rounding
		}
		if r.inner {
			profile.Rounding, source = r.mode, nil
		} else if r.moded && !v.Moded {
			profile.Rounding = r.mode
		}
		profile.ISO = false // whose rules on types are Prolog's, and not C's
		ctx, err := number.NewContext(profile)
		if err != nil {
			return nil, err
		}
		rounders[i] = rounder{Variant: variant.New(v.Name, ctx.WithStochastic(source)), literals: ctx, extraWords: int64(bits-1) / 64}
		if mixed {
			wide := flags.IEEE(accuracy.Unbounded(profile.Radix, bits+spare))
			wide.Rounding, wide.MixedExact = flags.ToReround, true
			if rounders[i].wide, err = number.NewContext(wide); err != nil {
				return nil, err
			}
		}
	}
	return rounders, nil
}

// floats is the arithmetic in which every number is rounded.
type floats struct {
	*meter
	core      *Core
	rounders  []rounder
	constants []*number.Number // those that have been rounded

	evaluator eval.Evaluator[term]
	name      string // the call in hand
	operands  []number.Number
}

func newFloats(c *Core, rounders []rounder) *machine[number.Number] {
	f := &floats{meter: new(meter), core: c, rounders: rounders, constants: make([]*number.Number, c.constants)}
	f.evaluator = eval.Evaluator[term]{Terms: f, Table: table}
	return &machine[number.Number]{arithmetic: f, meter: f.meter, slots: make([]number.Number, c.slots)}
}

var table = eval.Table{}.With(
	eval.Binary("remainder", "X less the nearest multiple of Y", (*number.Context).RemNear),
	eval.Binary("fdim", "X - Y, or 0 if that is negative", func(ctx *number.Context, x, y number.Number) (number.Number, error) {
		if order := compare.Exact(x, y); order == flags.Less || order == flags.Equal {
			return ctx.ToFloat(number.Number{})
		}
		return ctx.Sub(x, y)
	}),
)

// A term shows the evaluator an operand of the call in hand, or the call itself.
type term int

const wholeCall term = -1

func (f *floats) Number(t term) (number.Number, bool) {
	if t == wholeCall {
		return number.Number{}, false
	}
	return f.operands[t], true
}

func (f *floats) Functor(term) (string, int, bool) { return f.name, len(f.operands), true }
func (f *floats) Arg(_ term, i int) term           { return term(i) }

func (f *floats) checked(x number.Number, err error) number.Number {
	f.fail(err)
	return x
}

func (f *floats) constant(n *node) number.Number {
	if f.constants[n.slot] == nil {
		x, err := f.core.rounded(n, f.rounders[n.rounding].literals)
		if err != nil {
			return f.checked(x, err)
		}
		f.constants[n.slot] = &x
	}
	return *f.constants[n.slot]
}

func (f *floats) call(n *node, args []number.Number) number.Number {
	r := &f.rounders[n.rounding]
	f.name, f.operands = n.name, args
	if f.spend(r.extraWords); len(n.name) > 1 { // a function, and not one of the four operations
		f.spend(2 + 8*r.extraWords*r.extraWords)
	}
	switch {
	case n.name == "nearbyint":
		return f.checked(nearbyInt(r, args[0]))
	case r.wide == nil || n.name == "float":
		return f.checked(f.evaluator.Eval(r.Context, wholeCall))
	}
	// A context would compute in the format of the widest operand.
	for i, x := range args {
		args[i] = f.checked(widen(r, x))
	}
	z := f.checked(f.evaluator.Eval(r.wide, wholeCall))
	if z.IsZero() { // which is exact, but may owe its sign to the mode
		z = f.checked(f.evaluator.Eval(r.wide.WithRounding(r.Profile.Rounding), wholeCall))
	}
	return f.checked(r.Context.ToFloat(z))
}

// widen returns the very value of x as an operand for r.wide.
func widen(r *rounder, x number.Number) (number.Number, error) {
	var raised flags.Conditions
	z, err := r.wide.Recording(&raised).ToFloat(x)
	switch {
	case !raised.Has(flags.Inexact):
		return z, err
	case r.Profile.Radix == 10:
		return r.wide.ToDecimal(x)
	}
	return r.wide.ToRational(x)
}

func nearbyInt(r *rounder, x number.Number) (z number.Number, err error) {
	if z = x; x.IsFinite() && !x.IsInteger() {
		if f, ok := x.Float(); ok {
			d, _ := binaryfloat.NewDomain(accuracy.Unbounded(2, f.FloatFormat().Precision), flags.ToNearest)
			f, _ = d.RoundToIntegralValue(f, r.Profile.Rounding)
			z = number.FromFloat(f)
		} else if z, err = r.literals.Round(x, 0, r.Profile.Rounding); err != nil {
			return z, err
		}
	}
	return r.Context.ToFloat(z)
}

func (f *floats) compare(x, y number.Number) flags.Ordering { return compare.Exact(x, y) }

func (f *floats) inClass(n *node, x number.Number) bool {
	switch n.name {
	case "isinf":
		return x.IsInf()
	case "isnan":
		return x.IsNaN()
	case "signbit":
		return x.Signbit()
	case "isnormal":
		return x.IsFinite() && compare.Exact(x.Abs(), f.rounders[n.rounding].leastNormal()) != flags.Less
	}
	return x.IsFinite()
}

func (r *rounder) leastNormal() number.Number {
	one, _ := r.Round(number.FromInt64(1))
	x, _ := r.Reader.ScaleB(one, number.FromInt64(int64(r.Profile.Float().Emin)))
	return x
}

func (f *floats) fromBool(b bool) number.Number {
	if b {
		return number.FromInt64(1)
	}
	return number.Number{}
}

func (f *floats) toBool(x number.Number) bool { return !x.IsZero() }
