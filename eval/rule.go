package eval

import (
	"fmt"
	"slices"
	"sync"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A Rule is a compiled expression: either a number or a condition. It is immutable,
// and while its numbers are inline, [Rule.Eval] and [Rule.Test] allocate nothing
// but the context of an mp/2.
type Rule struct {
	ctx       *number.Context
	order     func(x, y number.Number) int
	budget    *flags.Budget
	table     Table
	text      string
	variables []string
	bindings  Bindings // of a line that Evaluate runs once
	tracer    *tracer  // of a rule that is explained, which also runs once

	code        []instruction
	constants   []number.Number
	faults      []fault
	answer      operand
	kept        []binding // the variables that are bound at the end
	isCondition bool

	temporaries, locals int
	frames              *sync.Pool // of *[]number.Number, for a rule whose frame is too large for the stack
}

type binding struct {
	name  string
	place operand
}

// A Result is the value of an expression.
type Result struct {
	Number     number.Number    // unless IsBool
	IsBool     bool             // the expression is a condition
	Bool       bool             // and it holds
	Conditions flags.Conditions // those that computing it raised
}

// Compile is [Table.Compile] with the standard evaluables.
func Compile(ctx *number.Context, text string, variables ...string) (*Rule, error) {
	return Table{}.Compile(ctx, text, variables...)
}

// Compile reads a rule whose arguments are the given variables, in that order. A
// fault in the text, such as an unknown variable or function, is an [*Error]. So
// is a % after an operand, as in Price * 5% + 1; see [syntax.Options].
func (t Table) Compile(ctx *number.Context, text string, variables ...string) (*Rule, error) {
	opts := ctx.Syntax()
	opts.RefusePercent = true
	r := &Rule{ctx: ctx, table: t, text: text, variables: slices.Clone(variables)}
	e := ctx.Begin(nil)
	defer e.End()
	if err := r.compile(e.Context(), opts); err != nil {
		return nil, err
	}
	if len(r.faults) > 0 {
		return nil, r.faults[0].explain(r)
	}
	return r, nil
}

// compile gives code to a rule that has its text and what that may refer to.
func (r *Rule) compile(reader *number.Context, opts syntax.Options) error {
	r.order, r.frames = compare.Standard(r.ctx), new(sync.Pool)
	c := &compiler{Rule: r, reader: reader, parameters: map[string]operand{}, slots: map[string]operand{}, bound: map[string]bool{}}
	for i, name := range r.variables {
		if e, err := syntax.ParseExpr(name, syntax.Options{}); err != nil || e.Kind != syntax.Variable || e.Name != name {
			return fmt.Errorf("eval: %q is no name for a variable, which is one word that starts with a capital or _", name)
		}
		if _, taken := c.parameters[name]; taken {
			return fmt.Errorf("eval: the variable %s is named twice", name)
		}
		c.parameters[name] = arguments.at(i)
	}
	e, err := syntax.ParseExpr(r.text, opts)
	if err != nil {
		return unparsed(err)
	}
	c.reserve(e)
	switch {
	case is(e, "is", 2) && c.isFree(e.Args[0]):
		c.answer = c.assign(e)
	case isGoal(e):
		c.isCondition, c.answer = true, c.truth(e)
	case isLet(e) && c.isFree(e.Args[0].Args[0]):
		c.enter(e)
		c.answer = c.leave(c.admitted(c.lets(e)))
	default:
		c.answer = c.admitted(e)
	}
	c.link()
	c.locals = len(c.slots)
	for _, name := range c.trail {
		c.kept = append(c.kept, binding{name, c.slots[name]})
	}
	return c.unreadable
}

// Variables returns the names of the rule's arguments.
func (r *Rule) Variables() []string {
	if r == nil {
		return nil
	}
	return slices.Clone(r.variables)
}

// Bound returns the names of the variables that the rule binds for [Rule.Bind], in
// order. One that is bound only in some branches, or inside an operand, is not among them.
func (r *Rule) Bound() []string {
	if r == nil {
		return nil
	}
	names := make([]string, len(r.kept))
	for i, b := range r.kept {
		names[i] = b.name
	}
	return names
}

// IsCondition reports whether the rule is true or false, and not a number.
func (r *Rule) IsCondition() bool { return r != nil && r.isCondition }

// Eval returns the value of a rule that is a number. An error of arithmetic is an
// [*Error], which has the place of the operation.
func (r *Rule) Eval(args ...number.Number) (number.Number, error) {
	if r.IsCondition() {
		return number.Number{}, errCondition
	}
	return r.run(args, nil, nil)
}

// Test reports whether a rule that is a condition holds.
func (r *Rule) Test(args ...number.Number) (bool, error) {
	if r != nil && !r.isCondition {
		return false, errNumber
	}
	x, err := r.run(args, nil, nil)
	return holds(x), err
}

// Run returns the value of any rule, with the conditions that computing it raised.
func (r *Rule) Run(args ...number.Number) (Result, error) { return r.Bind(nil, args...) }

// Bind is [Rule.Run] that also sets in bindings the variables of [Rule.Bound], so that
// Net is Price * Qty, Tax is Net * 0.19, Net + Tax gives three numbers. It reads nothing
// from bindings, and leaves it as it was after an error or a condition that is false.
func (r *Rule) Bind(bindings Bindings, args ...number.Number) (Result, error) {
	var raised flags.Conditions
	x, err := r.run(args, &raised, bindings)
	if err != nil {
		return Result{}, err
	}
	return r.result(x, raised), nil
}

func (r *Rule) result(x number.Number, raised flags.Conditions) Result {
	if r.isCondition {
		return Result{IsBool: true, Bool: holds(x), Conditions: raised}
	}
	return Result{Number: x, Conditions: raised}
}

// holds reads the 1 or 0 that a condition computes.
func holds(x number.Number) bool {
	n, _ := x.Int()
	return !n.IsZero()
}

// smallFrame is how many temporaries and locals a rule may have on the stack.
const smallFrame = 4

// run runs the rule as one evaluation. It records conditions if raised is not nil.
func (r *Rule) run(args []number.Number, raised *flags.Conditions, bindings Bindings) (number.Number, error) {
	if r == nil || r.order == nil {
		return number.Number{}, errNoRule
	}
	e := r.ctx.Begin(r.budget)
	defer e.End()
	ctx := e.Context()
	if raised != nil {
		ctx = ctx.Recording(raised)
	}
	return r.runWithin(ctx, args, bindings)
}

// runWithin runs the rule in the context of an evaluation.
func (r *Rule) runWithin(ctx *number.Context, args []number.Number, bindings Bindings) (number.Number, error) {
	if len(args) != len(r.variables) {
		return number.Number{}, fmt.Errorf("eval: the rule takes %d arguments %v, not %d", len(r.variables), r.variables, len(args))
	}
	var small [smallFrame]number.Number
	frame := small[:] // the locals, and then the temporaries
	if r.temporaries+r.locals > smallFrame {
		large := r.largeFrame()
		defer r.frames.Put(large)
		frame = *large
	}
	var m memory
	m.space[constants], m.space[arguments], m.space[locals], m.space[temporaries] = r.constants, args, frame, frame[r.locals:]
	m.meter = meterOf(ctx)
	if err := r.execute(ctx, &m, 0, len(r.code)); err != nil {
		return number.Number{}, err
	}
	if m.meter.Stopped() != meter.Running { // whatever the last operation made of that
		return number.Number{}, r.errorAt(0, refusal(ctx))
	}
	x := *m.at(r.answer)
	if bindings != nil && (!r.isCondition || holds(x)) {
		for _, b := range r.kept {
			bindings[b.name] = *m.at(b.place)
		}
	}
	return x, nil
}

func (r *Rule) largeFrame() *[]number.Number {
	if frame, ok := r.frames.Get().(*[]number.Number); ok {
		return frame
	}
	frame := make([]number.Number, r.temporaries+r.locals)
	return &frame
}
