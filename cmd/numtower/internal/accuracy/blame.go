package accuracy

import (
	"math"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A Part is a literal, a variable or an operation, with its share in the error.
// A figure that does not apply or is not known is NaN.
type Part struct {
	// Expr tells the parts apart, and Step counts the expressions from 0. A step that
	// is repeated has the same of both each time.
	Expr *syntax.Expr
	Step int

	Text  string
	Depth int // in the tree
	Value eval.Result

	// Added is its error in ulps against its exact result on the operands that it got.
	Added float64
	// Cancelled is how many leading bits of its operands a sum or a difference loses.
	Cancelled float64
	// Magnified is the relative error that it takes over from its operands, as a
	// multiple of the greatest of theirs.
	Magnified float64
	// Total is its error in ulps, against the reference.
	Total float64
	// Guilt is how much the error grows here, as far as it reaches the result: as a
	// multiple of the error before, or of one rounding if that is more.
	Guilt float64
}

// Blame runs p in ctx, and returns its parts, each before its operands.
func (p Program) Blame(ctx *number.Context, given eval.Bindings, maxBits int) ([]Part, error) {
	b := blamer{profile: ctx.Profile(), maxBits: maxBits}
	b.bits = Bits(b.profile.Float())
	var values []computed
	err := p.trace(ctx, given, func(_ Step, parts computed) bool {
		for _, result := range parts {
			b.bits = max(b.bits, Bits(FormatOf(result.Number, b.profile)))
		}
		values = append(values, parts)
		return true
	})
	if err != nil {
		return nil, err
	}
	truths, err := p.truths(given, b.bits, maxBits)
	if err != nil {
		return nil, err
	}

	last, reach := len(p)-1, b.scaled(0)
	if truth, ok := truths[last][p[last].result()]; ok {
		reach = min(reach, b.scaled(truth.Score(values[last][p[last].result()].Number, b.profile).relative))
	}
	numbers := map[*syntax.Expr]int{}
	for i, step := range p {
		if _, ok := numbers[step.tree]; !ok {
			numbers[step.tree] = len(numbers)
		}
		b.step, b.number, b.values, b.truths = step, numbers[step.tree], values[i], truths[i]
		b.visit(step.tree, 0, reach)
	}
	return b.parts, nil
}

// result returns the part of s that has its value.
func (s Step) result() *syntax.Expr {
	if isAssignment(s.tree) {
		return s.tree.Args[1]
	}
	return s.tree
}

// truths returns the reference for each part of each step, but for those that do not
// settle or that the true computation does not reach.
func (p Program) truths(given eval.Bindings, precision, maxBits int) ([]map[*syntax.Expr]Reference, error) {
	truths := make([]map[*syntax.Expr]Reference, len(p))
	for i := range truths {
		truths[i] = map[*syntax.Expr]Reference{}
	}
	_, err := settle(precision, maxBits, func(a *attempt) (x quantity) {
		w, settled := newWalker(a, given), true
		for i := 0; i < len(p) && a.err == nil; i++ {
			w.watch = func(e *syntax.Expr, x quantity) {
				if bounds := a.interval(x); a.err == nil && a.isNarrow(bounds, precision+guardBits) {
					sound := *a // a later part may fail
					truths[i][e] = Reference{a.down.Format().Precision, x, bounds, &sound}
				} else {
					settled = false
				}
			}
			x = w.run(p[i : i+1])
		}
		if !settled && a.down.Format().Precision < maxBits {
			return a.fail(errUndecided)
		}
		return x
	})
	return truths, err
}

// A blamer goes through the parts of one step after another.
type blamer struct {
	profile       flags.Profile
	bits, maxBits int
	parts         []Part

	step   Step
	number int
	values computed
	truths map[*syntax.Expr]Reference
}

// scaled turns log2 of a relative error into a multiple of one rounding, which is the
// unit of all relative errors here.
func (b *blamer) scaled(log float64) float64 {
	if math.IsInf(log, 1) {
		return log
	}
	return math.Exp2(min(1000, log+float64(Bits(b.profile.Float()))))
}

// visit adds the parts of e, and returns its relative error, or 0 if it has none that
// is known. Reach is the least relative error on the way from e to the result,
// and at most 100%: once no digit is right, no later part is to blame.
func (b *blamer) visit(e *syntax.Expr, depth int, reach float64) (relative float64) {
	result, evaluated := b.values[e]
	operands := func(depth int) (worst float64) {
		for _, arg := range e.Args {
			worst = max(worst, b.visit(arg, depth, reach))
		}
		return worst
	}
	if !evaluated || is(e, ",", 2) {
		return operands(depth)
	}
	none := math.NaN()
	part := Part{Expr: e, Step: b.number, Text: b.step.source(e), Depth: depth, Value: result, Added: none, Cancelled: none, Magnified: none, Total: none}
	if depth == 0 && b.step.variable != "" {
		part.Text = b.step.variable + " = " + part.Text
	}
	if isAssignment(e) { // which stands for its expression
		e = e.Args[1]
		result = b.values[e]
		part.Value = result
	}
	truth, known := b.truths[e]
	if known = known && !result.IsBool; known {
		score := truth.Score(result.Number, b.profile)
		part.Total, relative = score.ULPs, b.scaled(score.relative)
		reach = min(reach, relative)
	}
	own, carried := 0.0, math.NaN()
	if alone, ok := b.alone(e); ok {
		score := alone.Score(result.Number, b.profile)
		if part.Added, own = score.ULPs, min(b.scaled(score.relative), reach); known {
			gap, _ := coarse.Sub(alone.bounds.lo, truth.bounds.lo)
			carried = b.scaled(logRatio(gap, truth.bounds.lo))
		}
	}
	index, after := len(b.parts), reach
	b.parts = append(b.parts, part)
	if carried < reach {
		reach = carried
	}
	before := operands(depth + 1)
	if before > 0 && !math.IsInf(before, 0) {
		part.Magnified = carried / before
	}
	part.Cancelled = b.cancelled(e)
	if known && e.Kind != syntax.Variable {
		if before > 0 || isChoice(e) {
			part.Guilt = max(0, after-before) / max(1, before)
		}
		part.Guilt = max(part.Guilt, own)
	}
	b.parts[index] = part
	return relative
}

// alone returns the true value of e at the operands that it was given.
func (b *blamer) alone(e *syntax.Expr) (Reference, bool) {
	if _, ok := b.values.number(e); !ok || passesOn(e) {
		return Reference{}, false
	}
	fixed := map[*syntax.Expr]number.Number{}
	for _, arg := range e.Args {
		if x, ok := b.values.number(arg); ok {
			fixed[arg] = x
		}
	}
	r, err := settle(b.bits, b.maxBits, func(a *attempt) quantity {
		w := newWalker(a, nil)
		w.fixed = fixed
		return w.value(e)
	})
	return r, err == nil
}

// cancelled returns how many bits the true sum or difference e is below its greater
// operand, if that is one or more.
func (b *blamer) cancelled(e *syntax.Expr) float64 {
	sum, known := b.truths[e]
	if !known || !is(e, "+", 2) && !is(e, "-", 2) {
		return math.NaN()
	}
	bits := 0.0
	for _, arg := range e.Args {
		if operand, ok := b.truths[arg]; ok {
			bits = max(bits, logRatio(operand.bounds.lo, sum.bounds.lo))
		}
	}
	if bits < 1 {
		return math.NaN()
	}
	return bits
}
