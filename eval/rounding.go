package eval

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// Here an explanation finds out by how much each step was rounded.

// An application is an evaluable with all that it was given.
type application struct {
	*Evaluable
	ctx  *number.Context
	args [maxArity]number.Number
	mode flags.Rounding // of a modedForm
}

// operands returns how many of e's arguments are numbers.
func (e *Evaluable) operands() int {
	if e.form == modedForm {
		return 2
	}
	return e.arity
}

// wholeRoundings are the evaluables that round their operand in a mode of their own,
// most of them without raising inexact.
var wholeRoundings = map[string]flags.Rounding{
	"floor": flags.ToNegative, "ffloor": flags.ToNegative,
	"ceiling": flags.ToPositive, "ceil": flags.ToPositive, "fceiling": flags.ToPositive,
	"truncate": flags.ToZero, "ftruncate": flags.ToZero, "float_integer_part": flags.ToZero,
	"round": flags.ToNearestTiesAway, "integer": flags.ToNearestTiesAway, "fround": flags.ToNearestTiesAway,
	"nearest_float": flags.ToNearest,
}

const (
	shownDigits = 6    // of a difference that is not exact
	mostDigits  = 2000 // that are tried beyond the value's own: enough for any sum of binary64s
)

// A gauge measures differences. It traps nothing, and its exponents do not run out.
type gauge struct{ *number.Context }

// measure sets the Rounding of each step that has one. That may cost as much again as
// max_total_work, which is not charged to the run but is cancelled with it.
func (t *tracer) measure(run *meter.Meter) {
	p := flags.Default()
	p.Limits, p.DecimalExact = t.ctx.Profile().Limits, true
	p.Decimal.Emin, p.Decimal.Emax, p.Decimal.Clamp = -999_999_999, 999_999_999, false
	ctx, _ := number.NewContext(p)
	g := gauge{ctx.WithBudget(flags.NewBudget(run.Context(), t.ctx.Profile().TotalWork()))}
	for _, s := range t.steps {
		switch x := s.Result.Number; {
		case !s.ended || s.Err != nil || !x.IsFinite():
		case s.call != nil && !s.call.added:
			s.Rounding = g.ofCall(s.call, x, s.raised)
		case s.expr.Kind == syntax.Number:
			s.Rounding = g.ofLiteral(*s.expr.Literal, x)
		}
	}
}

func (g gauge) ofLiteral(lit syntax.Literal, x number.Number) *Rounding {
	if lit.Kind != syntax.Float || lit.Base != 10 {
		return nil
	}
	lit.Prefix = syntax.DecimalPrefix
	written, err := g.FromLiteral(lit)
	if err != nil {
		return nil
	}
	return g.between(x, written, flags.ToNearest)
}

func (g gauge) ofCall(call *application, x number.Number, raised flags.Conditions) *Rounding {
	profile := call.ctx.Profile()
	mode, whole := wholeRoundings[call.name]
	switch {
	case call.name == "round" && profile.ISO && call.args[0].Signbit():
		mode = flags.ToNearestTiesToZero
	case whole:
	case call.name == "//":
		return g.ofQuotient(x, call.args[0], call.args[1], flags.ToZero)
	case call.name == "div":
		return g.ofQuotient(x, call.args[0], call.args[1], flags.ToNegative)
	case call.form == modedForm:
		mode = call.mode
	case !raised.Has(flags.Inexact):
		return nil
	case call.name == "round_to" || call.name == "float32":
		return byChance(g.between(x, call.args[0], profile.Rounding), call.ctx)
	default:
		return byChance(g.byRecomputing(call, x, profile), call.ctx)
	}
	return g.between(x, call.args[0], mode)
}

// ofQuotient returns the rounding that took x/y to the whole number q, which is (q×y - x)/y.
func (g gauge) ofQuotient(q, x, y number.Number, mode flags.Rounding) *Rounding {
	var raised flags.Conditions
	ctx := g.Recording(&raised)
	var err error
	if y.Kind() != number.Rational { // so that no step is binary
		y, err = ctx.ToDecimal(y)
	}
	by := q
	if err == nil {
		by, err = ctx.Mul(q, y)
	}
	if err == nil && x.Kind() == number.Binary {
		x, err = ctx.ToDecimal(x)
	}
	if err == nil {
		by, err = ctx.Sub(by, x)
	}
	if err == nil {
		by, err = ctx.ToDecimal(by)
	}
	if err == nil {
		by, err = ctx.Quo(by, y)
	}
	switch {
	case err != nil || !by.IsFinite() || by.IsZero():
		return nil
	case raised != 0:
		return &Rounding{Mode: mode, By: brief(by), Approximate: true}
	}
	return &Rounding{Mode: mode, By: by}
}

// byChance marks a rounding that was done in ctx's own way, if that is stochastic.
func byChance(r *Rounding, ctx *number.Context) *Rounding {
	if r != nil {
		r.Stochastic = ctx.IsStochastic()
	}
	return r
}

// between returns the rounding that took exact to x, or nil if it changed nothing.
func (g gauge) between(x, exact number.Number, mode flags.Rounding) *Rounding {
	if x.Equal(exact) {
		return nil
	}
	var raised flags.Conditions
	x, err := g.ToDecimal(x)
	if err == nil {
		x, err = g.Recording(&raised).Sub(x, exact)
	}
	switch {
	case err != nil || !x.IsFinite():
		return nil
	case raised != 0 || digits(x) > mostDigits:
		return &Rounding{Mode: mode, By: brief(x), Approximate: true}
	}
	return &Rounding{Mode: mode, By: x}
}

// byRecomputing computes the step with more and more digits, until the result is exact
// or the difference stands well clear of the last of them.
func (g gauge) byRecomputing(call *application, x number.Number, profile flags.Profile) *Rounding {
	// With n bits a product has up to 2n, whose decimal form is at least 2n digits long.
	own := 2 * max(profile.Decimal.Precision, profile.Binary.Precision)
	for more := 32; more < 4*mostDigits; more *= 4 {
		var raised flags.Conditions
		wide, err := g.Recording(&raised).WithDigits(number.FromInt64(int64(own) + int64(more)))
		if err != nil {
			return nil
		}
		nearer, err := call.in(wide)
		if err != nil {
			return nil
		}
		r := g.between(x, nearer, profile.Rounding)
		switch {
		case raised == 0:
			return r
		case r != nil && (r.Approximate || digits(r.By) > 2*shownDigits):
			return &Rounding{Mode: r.Mode, By: brief(r.By), Approximate: true}
		}
	}
	return nil
}

// in applies the evaluable again, in another context.
func (a *application) in(ctx *number.Context) (number.Number, error) {
	m := memory{space: [spaces][]number.Number{arguments: a.args[:]}}
	if a.form == binaryForm {
		return a.binary(ctx, a.args[0], a.args[1])
	}
	return (&instruction{function: a.Evaluable, x: arguments.at(0), y: arguments.at(1), z: arguments.at(2)}).call(ctx, &m)
}

func digits(x number.Number) int {
	d, _ := x.Decimal()
	return d.Precision()
}

// brief returns the first digits of the decimal x.
func brief(x number.Number) number.Number {
	d, _ := x.Decimal()
	if extra := d.Precision() - shownDigits; extra > 0 {
		d = d.Round(int(d.Scale())-extra, flags.ToNearest)
	}
	return number.FromDecimal(d)
}
