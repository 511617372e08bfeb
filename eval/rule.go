package eval

import (
	"fmt"
	"slices"
	"sync"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A Rule is a compiled expression: either a number or a condition. It is immutable,
// and while its numbers are inline, [Rule.Eval] and [Rule.Test] allocate nothing
// but the context of an mp/2.
type Rule struct {
	ctx       *number.Context
	order     func(x, y number.Number) int
	table     Table
	text      string
	variables []string
	bindings  Bindings // of a line that Evaluate runs once

	code        []instruction
	constants   []number.Number
	faults      []fault
	answer      operand
	isCondition bool

	temporaries, locals int
	frames              sync.Pool // of *[]number.Number, for a rule whose frame is too large for the stack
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
	c, err := t.compile(ctx, text, opts, variables, nil)
	if err != nil {
		return nil, err
	}
	if len(c.faults) > 0 {
		return nil, c.faults[0].explain(c.Rule)
	}
	return c.Rule, nil
}

func (t Table) compile(ctx *number.Context, text string, opts syntax.Options, variables []string, bindings Bindings) (*compiler, error) {
	c := &compiler{
		Rule:       &Rule{ctx: ctx, order: compare.Standard(ctx), table: t, text: text, variables: slices.Clone(variables), bindings: bindings},
		parameters: map[string]operand{}, slots: map[string]operand{}, bound: map[string]bool{},
	}
	for i, name := range variables {
		if e, err := syntax.ParseExpr(name, syntax.Options{}); err != nil || e.Kind != syntax.Variable || e.Name != name {
			return nil, fmt.Errorf("eval: %q is no name for a variable, which is one word that starts with a capital or _", name)
		}
		if _, taken := c.parameters[name]; taken {
			return nil, fmt.Errorf("eval: the variable %s is named twice", name)
		}
		c.parameters[name] = arguments.at(i)
	}
	e, err := syntax.ParseExpr(text, opts)
	if err != nil {
		return nil, unparsed(err)
	}
	c.reserve(e)
	switch {
	case is(e, "is", 2) && c.isFree(e.Args[0]):
		c.answer = c.assign(e)
	case isGoal(e):
		c.isCondition, c.answer = true, c.truth(e)
	default:
		c.answer = c.admitted(c.lets(e))
	}
	c.link()
	c.locals = len(c.slots)
	return c, c.unreadable
}

// Variables returns the names of the rule's arguments.
func (r *Rule) Variables() []string {
	if r == nil {
		return nil
	}
	return slices.Clone(r.variables)
}

// IsCondition reports whether the rule is true or false, and not a number.
func (r *Rule) IsCondition() bool { return r != nil && r.isCondition }

func (r *Rule) context() *number.Context {
	if r == nil {
		return nil
	}
	return r.ctx
}

// Eval returns the value of a rule that is a number. An error of arithmetic is an
// [*Error], which has the place of the operation.
func (r *Rule) Eval(args ...number.Number) (number.Number, error) {
	if r.IsCondition() {
		return number.Number{}, errCondition
	}
	return r.run(r.context(), args)
}

// Test reports whether a rule that is a condition holds.
func (r *Rule) Test(args ...number.Number) (bool, error) {
	if r != nil && !r.isCondition {
		return false, errNumber
	}
	x, err := r.run(r.context(), args)
	return holds(x), err
}

// Run returns the value of any rule, with the conditions that computing it raised.
func (r *Rule) Run(args ...number.Number) (Result, error) {
	var raised flags.Conditions
	x, err := r.run(r.context().Recording(&raised), args)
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

func (r *Rule) run(ctx *number.Context, args []number.Number) (number.Number, error) {
	if r == nil || r.order == nil {
		return number.Number{}, errNoRule
	}
	if len(args) != len(r.variables) {
		return number.Number{}, fmt.Errorf("eval: the rule takes %d arguments %v, not %d", len(r.variables), r.variables, len(args))
	}
	if r.temporaries+r.locals <= smallFrame {
		var frame [smallFrame]number.Number
		return r.runIn(ctx, frame[:], args)
	}
	frame, _ := r.frames.Get().(*[]number.Number)
	if frame == nil {
		fresh := make([]number.Number, r.temporaries+r.locals)
		frame = &fresh
	}
	defer r.frames.Put(frame)
	return r.runIn(ctx, *frame, args)
}

// runIn runs the rule in a frame that has the locals and then the temporaries.
func (r *Rule) runIn(ctx *number.Context, frame []number.Number, args []number.Number) (number.Number, error) {
	m := memory{space: [spaces][]number.Number{constants: r.constants, arguments: args, locals: frame, temporaries: frame[r.locals:]}}
	if err := r.execute(ctx, &m, 0, len(r.code)); err != nil {
		return number.Number{}, err
	}
	return *m.at(r.answer), nil
}
