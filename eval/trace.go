package eval

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A Trace tells how a subexpression came by its value. It prints as an indented
// tree, and marshals to JSON.
type Trace struct {
	Text   string          // the subexpression as it was written
	Pos    syntax.Position // where that starts
	Branch Branch          // its part in a choice, if it has one

	// Result has the value, and the conditions raised here and in the steps below.
	Result Result
	// Rounding is set if this very step changed a value by rounding it. Where the amount
	// is out of reach, as in an overflow or a caller's own evaluable, only the conditions tell.
	Rounding *Rounding
	// Err is set in place of a value at the step that failed, and at those above it.
	Err error

	// Steps are the parts that were evaluated, in order. A branch that was not taken is
	// absent. In a run of more than 32 operators, such as a long sum, the partial results
	// follow their operands and do not nest.
	Steps []*Trace

	raised flags.Conditions // by this step alone
	ctx    *number.Context  // writes the numbers
}

// A Branch is a part of (If -> Then ; Else).
type Branch string

// The parts of a choice.
const (
	If   Branch = "if"
	Then Branch = "then"
	Else Branch = "else"
)

// A Rounding says how far a step's value lies from the exact one.
type Rounding struct {
	Mode flags.Rounding
	// By is the value less the exact result, as a decimal.
	By number.Number
	// Approximate is set if By has only the first six digits of a difference that is
	// endless, as that of 1/3 is, or very long.
	Approximate bool
	// Stochastic is set if chance decided, and not Mode.
	Stochastic bool
}

// Explain runs the rule as [Rule.Run] does, and returns every step. An error of
// arithmetic comes with the trace as far as it got. Steps may nest 1,000 deep and
// number 100,000; past that the error is a resource_error.
func (r *Rule) Explain(args ...number.Number) (*Trace, error) {
	if r == nil || r.order == nil {
		return nil, errNoRule
	}
	return (&Rule{ctx: r.ctx, budget: r.budget, table: r.table, text: r.text, variables: r.variables}).explain(args)
}

// Explain is [Table.Explain] with the standard evaluables.
func Explain(ctx *number.Context, text string, bindings Bindings) (*Trace, error) {
	return Table{}.Explain(ctx, text, bindings)
}

// Explain is [Table.Evaluate] with a trace, as [Rule.Explain] gives it.
func (t Table) Explain(ctx *number.Context, text string, bindings Bindings) (*Trace, error) {
	return (&Rule{ctx: ctx, table: t, text: text, bindings: bindings}).explain(nil)
}

// explain compiles r with the instructions that report to a tracer, and runs it. So an
// explanation comes from the machine that computes every other answer.
func (r *Rule) explain(args []number.Number) (*Trace, error) {
	t := &tracer{text: r.text, ctx: r.ctx}
	r.tracer = t
	e := r.ctx.Begin(r.budget)
	defer e.End()
	if err := r.compile(e.Context(), r.ctx.Syntax()); err != nil {
		return nil, err
	}
	if t.tooLarge != nil {
		return nil, t.tooLarge
	}
	_, err := r.runWithin(e.Context().Recording(&t.raised), args, r.bindings)
	return t.finish(err, meterOf(e.Context())), err
}
