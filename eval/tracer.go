package eval

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A trace is a tree that people read and that programs walk by recursion.
const (
	maxTraceDepth = 1000
	maxTraceSteps = 100_000
	longChain     = 32 // operators, past which a chain is listed and not nested
)

// A step is a subexpression of a rule that is explained. Code only jumps forward,
// so each is evaluated once at most.
type step struct {
	Trace
	expr   *syntax.Expr
	parent *step
	depth  int
	isGoal bool
	ended  bool
	call   *application // of the evaluable that it applied, if any
}

// A tracer plans the steps while a rule is compiled, and fills them in while it runs.
type tracer struct {
	text     string
	ctx      *number.Context
	steps    []*step
	open     *step  // the innermost that has begun and not ended
	next     Branch // for the step that is compiled next
	tooLarge error

	raised flags.Conditions // since a step last ended
	held   holding
}

// branch says what part of a choice c compiles next.
func (c *compiler) branch(b Branch) *compiler {
	if c.tracer != nil {
		c.tracer.next = b
	}
	return c
}

// enter begins the step e, if the rule is explained.
func (c *compiler) enter(e *syntax.Expr) {
	if c.tracer != nil {
		c.begin(&step{expr: e})
	}
}

func (c *compiler) enterGoal(e *syntax.Expr) {
	if c.tracer != nil {
		c.begin(&step{expr: e, isGoal: true})
	}
}

func (c *compiler) begin(s *step) {
	t, e := c.tracer, s.expr
	s.Trace = Trace{Text: t.text[e.Start:e.End], Branch: t.next, ctx: t.ctx}
	if s.parent = t.open; t.open != nil {
		s.depth = t.open.depth + 1
	}
	t.open, t.next = s, ""
	if t.tooLarge == nil && (s.depth >= maxTraceDepth || len(t.steps) >= maxTraceSteps) {
		message := fmt.Sprintf("an explanation has at most %d steps, nested %d deep", maxTraceSteps, maxTraceDepth)
		t.tooLarge = c.errorAt(e.Start, isoError(message, number.ErrResource, number.Atom(string(syntax.TooLong))))
	}
	if t.tooLarge == nil {
		c.emit(e, instruction{op: opEnter, target: int32(len(t.steps))})
		t.steps = append(t.steps, s)
	}
}

// leave ends the innermost step, whose value is x unless it is a goal.
func (c *compiler) leave(x operand) operand {
	if t := c.tracer; t != nil {
		if t.tooLarge == nil {
			c.emit(t.open.expr, instruction{op: opLeave, x: x, target: int32(t.open.depth)})
		}
		t.open = t.open.parent
	}
	return x
}

// observe carries out one of the instructions that are there for t.
func (t *tracer) observe(ctx *number.Context, in *instruction, m *memory) error {
	switch in.op {
	case opEnter:
		s := t.steps[in.target]
		t.unwind(s.depth)
		if t.open = s; s.parent != nil {
			s.parent.Steps = append(s.parent.Steps, &s.Trace)
		}
	case opOperands:
		call := &application{Evaluable: in.function, ctx: ctx, mode: in.mode}
		for i, x := range []operand{in.x, in.y, in.z}[:in.function.operands()] {
			call.args[i] = *m.at(x)
		}
		t.open.call = call
	case opLeave:
		t.unwind(int(in.target) + 1)
		s := t.open
		if s.isGoal {
			s.Result = Result{IsBool: true, Bool: true}
		} else {
			s.Result.Number = *m.at(in.x)
		}
		if err := t.held.add(s.Result.Number); err != nil {
			return err
		}
		t.end()
	}
	return nil
}

// unwind ends the open steps from that depth down. They are goals that failed, since
// nothing else jumps out of a step.
func (t *tracer) unwind(depth int) {
	for t.open != nil && t.open.depth >= depth {
		t.open.Result.IsBool = true
		t.end()
	}
}

func (t *tracer) end() {
	s := t.open
	s.raised, s.Result.Conditions = t.raised, t.raised
	for _, below := range s.Steps {
		s.Result.Conditions |= below.Result.Conditions
	}
	s.ended, t.open, t.raised = true, s.parent, 0
}

// finish returns the trace of a run that ended with err.
func (t *tracer) finish(err error, run *meter.Meter) *Trace {
	if err != nil && t.open == nil && !t.steps[0].ended {
		return nil // it did not start
	}
	for err != nil && t.open != nil {
		t.open.Result, t.open.Err = Result{}, err
		t.end()
	}
	t.unwind(0)
	root := &t.steps[0].Trace
	root.Err = err // also where the last thing to fail was admitting its value
	t.measure(run)
	t.locate()
	return root
}

// locate gives the steps their lines and columns, in one pass over the text.
func (t *tracer) locate() {
	slices.SortFunc(t.steps, func(a, b *step) int { return cmp.Compare(a.expr.Start, b.expr.Start) })
	at := syntax.Position{Line: 1, Column: 1}
	for _, s := range t.steps {
		further := syntax.Locate(t.text[at.Offset:], s.expr.Start-at.Offset)
		if further.Line == 1 {
			further.Column += at.Column - 1
		}
		at = syntax.Position{Offset: s.expr.Start, Line: at.Line + further.Line - 1, Column: further.Column}
		s.Pos = at
	}
}
