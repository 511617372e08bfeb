package eval

import (
	"slices"

	"github.com/numtower/numtower/internal/stack"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// comparison returns the test that a name of arity 2 stands for, which accepts
// nothing if it is no comparison.
func comparison(name string) (opcode, orderings) {
	switch name {
	case "=:=":
		return opCompare, equal
	case `=\=`:
		return opCompare, less | greater | unordered
	case "<":
		return opCompare, less
	case "=<":
		return opCompare, less | equal
	case ">":
		return opCompare, greater
	case ">=":
		return opCompare, greater | equal
	case "==":
		return opOrder, equal
	case `\==`:
		return opOrder, less | greater
	case "@<":
		return opOrder, less
	case "@=<":
		return opOrder, less | equal
	case "@>":
		return opOrder, greater
	case "@>=":
		return opOrder, greater | equal
	}
	return opOrder, 0
}

// isLet reports whether e is (Variable is Value, Rest).
func isLet(e *syntax.Expr) bool {
	return is(e, ",", 2) && is(e.Args[0], "is", 2) && e.Args[0].Args[0].Kind == syntax.Variable
}

// isGoal reports whether e is true or false, and not a number. A choice is what its
// first outcome is, and what follows a binding decides for both.
func isGoal(e *syntax.Expr) bool {
	for isChoice(e) || isLet(e) {
		if isChoice(e) {
			e = e.Args[0]
		}
		e = e.Args[1]
	}
	if _, accept := comparison(e.Name); accept != 0 {
		return is(e, e.Name, 2)
	}
	return is(e, ",", 2) || is(e, ";", 2) || is(e, "->", 2) || is(e, "is", 2) || is(e, `\+`, 1) || is(e, "true", 0) || is(e, "false", 0)
}

// goal compiles e so that it goes on if e is true, and else jumps to fail.
func (c *compiler) goal(e *syntax.Expr, fail label) {
	stack.Descend()
	base := c.top
	if is(e, "is", 2) && c.isFree(e.Args[0]) {
		c.assign(e)
		c.top = base
		return
	}
	c.enterGoal(e)
	switch op, accept := comparison(e.Name); {
	case is(e, ",", 2):
		for ; is(e, ",", 2); e = e.Args[1] {
			c.goal(e.Args[0], fail)
		}
		c.goal(e, fail)
	case is(e, "->", 2):
		for ; is(e, "->", 2); e = e.Args[1] {
			c.branch(If).goal(e.Args[0], fail)
		}
		c.branch(Then).goal(e, fail)
	case accept != 0 && is(e, e.Name, 2):
		c.test(e, op, accept, fail)
	case is(e, ";", 2):
		c.disjunction(e, fail)
	case is(e, `\+`, 1):
		outer, otherwise := len(c.trail), c.newLabel()
		c.goal(e.Args[0], otherwise)
		c.emit(e, instruction{op: opJump, target: fail})
		c.mark(otherwise)
		c.unbind(outer)
	case is(e, "is", 2):
		c.test(e, opOrder, equal, fail)
	case is(e, "true", 0):
	case is(e, "false", 0):
		c.emit(e, instruction{op: opJump, target: fail})
	case e.Kind == syntax.Number:
		x := c.literal(e)
		c.raise(e, func(*syntax.Expr) error { return notCondition(x.Term()) })
	case e.Kind == syntax.Variable:
		c.raise(e, func(e *syntax.Expr) error { return notCondition(number.Atom(e.Name)) })
	default:
		c.raise(e, func(e *syntax.Expr) error { return notCondition(number.Indicator(e.Name, len(e.Args))) })
	}
	c.leave(0)
	c.top = base
}

// test compiles a comparison of the two arguments of e.
func (c *compiler) test(e *syntax.Expr, op opcode, accept orderings, fail label) {
	side := c.value
	if op == opOrder {
		side = c.admitted
	}
	c.emit(e, instruction{op: op, accept: accept, x: side(e.Args[0]), y: side(e.Args[1]), target: fail})
}

// disjunction compiles a run of alternatives. Nothing backtracks into it, so a
// variable stays bound after it only if every alternative binds it and is final.
func (c *compiler) disjunction(e *syntax.Expr, fail label) {
	outer, done := len(c.trail), c.newLabel()
	var common []string
	for first, last := true, false; !last; first = false {
		next := c.newLabel()
		switch last = !is(e, ";", 2); {
		case last:
			c.goal(e, fail)
		case isChoice(e):
			c.branch(If).goal(e.Args[0].Args[0], next)
			c.branch(Then).goal(e.Args[0].Args[1], fail)
		default:
			c.goal(e.Args[0], next)
			c.unbind(outer)
		}
		if first {
			common = slices.Clone(c.trail[outer:])
		}
		common = slices.DeleteFunc(common, func(name string) bool { return !c.bound[name] })
		c.unbind(outer)
		if !last {
			c.emit(e, instruction{op: opJump, target: done})
			if isChoice(e) {
				c.branch(Else)
			}
			e = e.Args[1]
		}
		c.mark(next)
	}
	c.mark(done)
	for _, name := range common {
		c.bind(name)
	}
}

// isFree reports whether e is a variable that is/2 would bind.
func (c *compiler) isFree(e *syntax.Expr) bool {
	_, taken := c.lookup(e.Name)
	return e.Kind == syntax.Variable && !taken
}

// lets compiles the bindings that e starts with, and returns what follows them.
func (c *compiler) lets(e *syntax.Expr) *syntax.Expr {
	for base := c.top; isLet(e) && c.isFree(e.Args[0].Args[0]); e = e.Args[1] {
		c.assign(e.Args[0])
		c.top = base
	}
	return e
}

// assign compiles Variable is Value, and returns where the value will be.
func (c *compiler) assign(e *syntax.Expr) operand {
	c.enter(e)
	x, name := c.leave(c.admitted(e.Args[1])), e.Args[0].Name
	if name == "_" {
		return x
	}
	dst := c.bind(name)
	c.emit(e, instruction{op: opMove, dst: dst, x: x})
	return dst
}

func (c *compiler) bind(name string) operand {
	if _, ok := c.slots[name]; !ok {
		c.slots[name] = locals.at(len(c.slots))
	}
	c.bound[name], c.trail = true, append(c.trail, name)
	return c.slots[name]
}

// unbind forgets all bindings but the first n.
func (c *compiler) unbind(n int) {
	for _, name := range c.trail[n:] {
		delete(c.bound, name)
	}
	c.trail = c.trail[:n]
}

// truth compiles the goal e as a number: 1 if it holds, and else 0.
func (c *compiler) truth(e *syntax.Expr) operand {
	dst, done := c.result(c.top), c.newLabel()
	c.emit(e, instruction{op: opMove, dst: dst, x: c.constant(number.FromInt64(0))})
	c.goal(e, done)
	c.emit(e, instruction{op: opMove, dst: dst, x: c.constant(number.FromInt64(1))})
	c.mark(done)
	return dst
}
