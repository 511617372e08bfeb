package main

import "slices"

// A handler makes a choice stand for a call of catch/3 or call_cleanup/2.
type handler struct {
	catcher, recovery term
	exited            *variable // bound while control is outside the goal
	cleanup           term
}

var controlBuiltins = map[indicator]builtin{
	{"true", 0}:  func(*machine, []term) bool { return true },
	{"fail", 0}:  func(*machine, []term) bool { return false },
	{"false", 0}: func(*machine, []term) bool { return false },
	{"halt", 1}:  func(_ *machine, a []term) bool { panic(&exception{halt: true, status: needInt(a[0])}) },
	{"throw", 1}: func(m *machine, a []term) bool {
		ball := needBound(a[0])
		m.running = nil // the ball gets no context
		panic(&exception{ball: ball})
	},
	{"catch", 3}: func(m *machine, a []term) bool {
		return m.guard(a[0], &handler{catcher: a[1], recovery: a[2]})
	},
	{"call_cleanup", 2}: func(m *machine, a []term) bool {
		needCallable(a[0])
		needCallable(a[1])
		return m.guard(a[0], &handler{cleanup: a[1]})
	},
	{"findall", 3}: func(m *machine, a []term) bool {
		needCallable(a[1])
		needPartialList(a[2])
		var found []term
		m.push(func() bool { return m.unify(a[2], m.list(found)) })
		m.then(func() bool { found = add(m, found, m.copy(a[0])); return false })
		return m.call(a[1])
	},
}

// callN is call/1, call/2 and so on.
func callN(m *machine, a []term) bool {
	name, args := needCallable(a[0])
	m.spend(int64(checkArity(len(args)+len(a)-1)) * cellSize)
	return m.call(apply(name, slices.Concat(args, a[1:])...))
}

func (m *machine) guard(t term, h *handler) bool {
	h.exited = m.fresh()
	c := m.push(nil)
	c.handler = h
	m.then(func() bool {
		if m.top == c {
			m.cut(c.below)
		} else {
			m.bind(h.exited, emptyList)
		}
		return true
	})
	return m.call(t)
}

// unwind discards choices until it finds a catch/3 for the exception, and returns its recovery goal.
// If it reaches base, it returns the exception.
func (m *machine) unwind(e *exception, base *choice) (recovery term, uncaught *exception) {
	if e.halt {
		return nil, e
	}
	// The ball must outlive the bindings that are about to be undone.
	if tooLarge := protect(func() { e = &exception{ball: m.copy(e.at(m.context()).ball)} }); tooLarge != nil {
		e = tooLarge
	}
	for m.top != base {
		c, h := m.top, m.top.handler
		active := h != nil && h.exited.value == nil
		if active {
			m.restore(c)
		}
		caught := false
		// Of two exceptions, the first wins.
		second := protect(func() {
			if caught = active && h.catcher != nil && m.unifiable(h.catcher, e.ball); caught {
				m.unify(h.catcher, e.ball)
			}
			m.cut(c.below)
		})
		m.top = c.below
		switch {
		case second != nil && second.halt:
			return nil, second
		case caught:
			return h.recovery, nil
		}
	}
	return nil, e
}
