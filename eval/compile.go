package eval

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/stack"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A compiler turns a tree into the instructions of a rule. It carries on past a
// fault, which becomes an instruction that raises it: a calculator, like Prolog,
// complains only of what it reaches, while Compile refuses a rule that has any.
//
// It loops along the chains that the parser does not count as nesting, and
// otherwise recurs.
type compiler struct {
	*Rule
	reader     *number.Context // of the literals, within an evaluation
	parameters map[string]operand
	slots      map[string]operand // of every variable that is/2 binds anywhere
	bound      map[string]bool    // those that are bound at this point
	trail      []string           // the same, in order
	top        int                // temporaries in use
	labels     []int32            // where each label is
	held       holding            // by the literals
	unreadable error              // the first literal that the context cannot hold
}

// A label stands in an instruction's target until compilation ends.
type label = int32

// reserve makes room for the code of e at once. Growing it by steps would take
// several times its size in address space.
func (c *compiler) reserve(e *syntax.Expr) {
	var count [syntax.Variable + 1]int
	for pending := []*syntax.Expr{e}; len(pending) > 0; {
		last := len(pending) - 1
		e = pending[last]
		count[e.Kind]++
		pending = append(pending[:last], e.Args...)
	}
	c.code, c.constants = make([]instruction, 0, count[syntax.Compound]), make([]number.Number, 0, count[syntax.Number])
}

func (c *compiler) newLabel() label {
	c.labels = append(c.labels, 0)
	return label(len(c.labels) - 1)
}

// mark puts l at the next instruction.
func (c *compiler) mark(l label) { c.labels[l] = int32(len(c.code)) }

func (c *compiler) emit(e *syntax.Expr, in instruction) {
	in.offset = e.Offset
	if c.tracer != nil && in.function != nil && in.function != &admission {
		seen := in
		seen.op = opOperands
		c.code = append(c.code, seen)
	}
	switch in.op {
	case opBinary, opCall, opCompare, opOrder, opRounding, opDigits:
		if in.function != &admission {
			in.fee = meter.Step
		}
	}
	c.code = append(c.code, in)
	if in.dst/spaces >= freePlaces {
		c.code = append(c.code, instruction{op: opHold, x: in.dst, offset: e.Offset})
	}
}

// link replaces labels by their places.
func (c *compiler) link() {
	for i := range c.code {
		switch in := &c.code[i]; in.op {
		case opCompare, opOrder, opJump, opRounding, opDigits:
			in.target = c.labels[in.target]
		}
	}
}

func (c *compiler) constant(x number.Number) operand {
	c.constants = append(c.constants, x)
	return constants.at(len(c.constants) - 1)
}

// result frees the temporaries from base up, and takes that one for a result.
func (c *compiler) result(base int) operand {
	c.top = base + 1
	c.temporaries = max(c.temporaries, c.top)
	return temporaries.at(base)
}

// raise compiles a fault at e, and returns an operand that is never read.
func (c *compiler) raise(e *syntax.Expr, cause func(*syntax.Expr) error) operand {
	c.emit(e, instruction{op: opRaise, target: int32(len(c.faults))})
	c.faults = append(c.faults, fault{e, cause})
	return constants.at(0)
}

// is reports whether e is name/arity.
func is(e *syntax.Expr, name string, arity int) bool {
	return e.Kind == syntax.Compound && len(e.Args) == arity && e.Name == name
}

// isChoice reports whether e is (If -> Then ; Else).
func isChoice(e *syntax.Expr) bool { return is(e, ";", 2) && is(e.Args[0], "->", 2) }

// find returns the evaluable that e calls, or nil.
func (c *compiler) find(e *syntax.Expr) *Evaluable {
	if e.Kind != syntax.Compound {
		return nil
	}
	return c.table.find(e.Name, len(e.Args))
}

// value compiles e as a number, and returns where that will be.
func (c *compiler) value(e *syntax.Expr) operand {
	stack.Descend()
	var links []*syntax.Expr
	for row := c.find(e); row != nil && row.form == binaryForm; row = c.find(e) {
		links, e = append(links, e), e.Args[0]
	}
	nested := len(links)
	if nested > longChain {
		nested = 1
	}
	for _, link := range links[:nested] {
		c.enter(link)
	}
	base := c.top
	c.enter(e)
	x := c.leave(c.primary(e))
	for i := len(links) - 1; i >= 0; i-- {
		y := c.value(links[i].Args[1])
		if i >= nested {
			c.enter(links[i])
		}
		dst := c.result(base)
		c.emit(links[i], instruction{op: opBinary, function: c.find(links[i]), dst: dst, x: x, y: y})
		x = c.leave(dst)
	}
	return x
}

// admitted is value for a place where no evaluable will see e. Evaluables admit their
// operands to the profile, so only here does a caller's number need it done apart.
func (c *compiler) admitted(e *syntax.Expr) operand {
	x := c.value(e)
	if e.Kind != syntax.Variable || c.bound[e.Name] {
		return x
	}
	dst := c.result(c.top)
	c.emit(e, instruction{op: opCall, function: &admission, dst: dst, x: x})
	return dst
}

var admission = Unary("admit", "", (*number.Context).Admit)

// valueAt compiles e so that its value ends in the temporary base.
func (c *compiler) valueAt(e *syntax.Expr, base int) operand {
	c.top = base
	x := c.admitted(e)
	dst := c.result(base)
	if x != dst {
		c.emit(e, instruction{op: opMove, dst: dst, x: x})
	}
	return dst
}

// primary compiles any value but a binary operation.
func (c *compiler) primary(e *syntax.Expr) operand {
	switch row := c.find(e); {
	case e.Kind == syntax.Number:
		return c.constant(c.literal(e))
	case e.Kind == syntax.Variable:
		return c.variable(e)
	case isChoice(e):
		return c.choice(e)
	case isLet(e) && c.isFree(e.Args[0].Args[0]):
		defer c.unbind(len(c.trail))
		return c.valueAt(c.lets(e), c.top)
	case row == nil:
		return c.raise(e, notValue)
	case row.form == roundingForm || row.form == digitsForm:
		return c.scoped(e, row.form)
	default:
		return c.call(e, row)
	}
}

func (c *compiler) literal(e *syntax.Expr) number.Number {
	if c.unreadable != nil {
		return number.Number{}
	}
	x, err := c.reader.FromLiteral(*e.Literal)
	if err == nil && len(c.constants) >= freePlaces {
		err = c.held.add(x)
	}
	if err != nil {
		c.unreadable = c.errorAt(e.Offset, err)
	}
	return x
}

func (c *compiler) variable(e *syntax.Expr) operand {
	if x, ok := c.lookup(e.Name); ok {
		return x
	}
	if x, ok := c.bindings[e.Name]; ok {
		return c.constant(x)
	}
	return c.raise(e, func(e *syntax.Expr) error { return unbound(e.Name) })
}

// lookup finds a variable that is/2 cannot bind again.
func (c *compiler) lookup(name string) (operand, bool) {
	if c.bound[name] {
		return c.slots[name], true
	}
	x, ok := c.parameters[name]
	return x, ok
}

func (c *compiler) call(e *syntax.Expr, row *Evaluable) operand {
	base, in := c.top, instruction{op: opCall, function: row}
	var args [maxArity]operand
	for i, arg := range e.Args {
		if row.form == modedForm && i == 2 {
			in.mode = c.mode(arg)
		} else {
			args[i] = c.value(arg)
		}
	}
	in.dst, in.x, in.y, in.z = c.result(base), args[0], args[1], args[2]
	c.emit(e, in)
	return in.dst
}

// scoped compiles roundtoward/2 or mp/2.
func (c *compiler) scoped(e *syntax.Expr, f form) operand {
	base, end := c.top, c.newLabel()
	if f == roundingForm {
		c.emit(e, instruction{op: opRounding, mode: c.mode(e.Args[1]), target: end})
	} else {
		c.emit(e, instruction{op: opDigits, x: c.value(e.Args[1]), target: end})
	}
	x := c.valueAt(e.Args[0], base)
	c.mark(end)
	return x
}

func (c *compiler) mode(e *syntax.Expr) (mode flags.Rounding) {
	var err error
	switch e.Kind {
	case syntax.Number:
		err = notMode(c.literal(e).Term())
	case syntax.Variable:
		err = unbound(e.Name)
		if _, ok := c.lookup(e.Name); ok { // it will be a number, but which is not known yet
			err = notMode(number.Atom(e.Name))
		} else if x, ok := c.bindings[e.Name]; ok {
			err = notMode(x.Term())
		}
	default:
		mode, err = parseMode(e.Name, len(e.Args))
	}
	if err != nil {
		c.raise(e, func(*syntax.Expr) error { return err })
	}
	return mode
}

// choice compiles (If -> Then ; Else) as a number.
func (c *compiler) choice(e *syntax.Expr) operand {
	base, outer, done := c.top, len(c.trail), c.newLabel()
	for ; isChoice(e); e = e.Args[1] {
		arm, next := e.Args[0], c.newLabel()
		c.top = base
		c.branch(If).goal(arm.Args[0], next)
		c.branch(Then).valueAt(arm.Args[1], base)
		c.emit(e, instruction{op: opJump, target: done})
		c.mark(next)
		c.unbind(outer)
	}
	x := c.branch(Else).valueAt(e, base)
	c.mark(done)
	return x
}
