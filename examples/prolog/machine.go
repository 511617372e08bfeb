package main

import "sync/atomic"

// A machine is one Prolog system. Its frames and choice points are linked on the Go heap, so
// recursion in Prolog uses no Go stack and the garbage collector reclaims finished calls.
type machine struct {
	continuation
	top     *choice
	trail   []*variable
	clock   int64      // counts the variables made
	running *predicate // the last built-in called, for the context of errors
	nesting int        // calls of once in progress
	marked  []*compound

	arithmetic
	memory
	database
	streamTable
	operators   map[operatorKey]operator
	flags       map[atom]term
	interrupted atomic.Bool
}

// A continuation is all that remains to be proved. Its goal is nil when nothing does.
type continuation struct {
	goal  *goal
	frame *frame
}

// A frame is one activation of a clause.
type frame struct {
	slots  []term
	cut    *choice // what a cut goes back to
	parent continuation
}

// A choice is a state to come back to.
type choice struct {
	continuation
	below   *choice
	trail   int
	clock   int64
	retry   func() bool // tries the next alternative; nil if there is none
	handler *handler
}

// A builtin is a predicate written in Go. It finds the machine's continuation set to what follows it.
type builtin func(m *machine, args []term) bool

// maxNesting bounds how deep evaluables and cleanups may call back into Prolog, which takes Go stack.
const maxNesting = 10_000

func (m *machine) bind(v *variable, t term) {
	if v.age <= m.top.clock {
		m.trail = add(m, m.trail, v)
	}
	v.value = t
}

func (m *machine) push(retry func() bool) *choice {
	m.top = &choice{continuation: m.continuation, below: m.top, trail: len(m.trail), clock: m.clock, retry: retry}
	return m.top
}

// restore goes back to the state that c saved.
func (m *machine) restore(c *choice) {
	for _, v := range m.trail[c.trail:] {
		v.value = nil
	}
	clear(m.trail[c.trail:])
	m.trail, m.continuation = m.trail[:c.trail], c.continuation
}

// cut discards the choices above c, and runs their cleanups.
func (m *machine) cut(c *choice) {
	for m.top != c {
		h := m.top.handler
		m.top = m.top.below
		if h != nil && h.cleanup != nil {
			if _, thrown := m.once(h.cleanup); thrown != nil {
				panic(thrown)
			}
		}
	}
}

func (m *machine) backtrack() bool {
	c := m.top
	m.restore(c)
	m.cut(c.below)
	return c.retry != nil && c.retry()
}

// each makes try(from), ..., try(to) the alternatives of a built-in.
func (m *machine) each(from, to int, try func(int) bool) bool {
	if from < to {
		m.push(func() bool { return m.each(from+1, to, try) })
	}
	return from <= to && try(from)
}

// oneOf unifies t with each candidate in turn, and leaves no choice after the last that fits.
func (m *machine) oneOf(t term, candidates []term) bool {
	var fit []term
	for _, c := range candidates {
		if m.unifiable(t, c) {
			fit = append(fit, c)
		}
	}
	return m.each(0, len(fit)-1, func(i int) bool { return m.unify(t, fit[i]) })
}

func (m *machine) unifiable(a, b term) bool {
	c := m.push(nil)
	ok := m.unify(a, b)
	m.restore(c)
	m.top = c.below
	return ok
}

// once finds the first solution of t, and leaves the machine where it was but for its bindings.
func (m *machine) once(t term) (ok bool, thrown *exception) {
	if m.nesting == maxNesting {
		return false, resourceError("depth")
	}
	base, running := m.push(nil), m.running
	m.nesting++
	m.continuation = continuation{}
	for t != nil {
		if thrown = protect(func() { ok = m.run(t, base) }); thrown == nil {
			break
		}
		t, thrown = m.unwind(thrown, base)
	}
	if !ok {
		m.restore(base)
	}
	m.nesting--
	m.continuation, m.top, m.running = base.continuation, base.below, running
	return ok, thrown
}

// run proves t and then the continuation, backtracking no further than base.
func (m *machine) run(t term, base *choice) bool {
	for ok := m.call(t); ; {
		switch {
		case ok && m.goal != nil:
			ok = m.step()
		case ok:
			m.cut(base)
			return true
		case m.top == base:
			return false
		default:
			ok = m.backtrack()
		}
	}
}

// step runs one goal. It leaves the frame before a clause's last goal, so a loop needs no memory.
func (m *machine) step() bool {
	g, f := m.goal, m.frame
	m.running = nil
	m.spend(4 * cellSize)
	m.tidyTrail()
	m.proceed(g.next, f)
	switch g.op {
	case opCall:
		return m.invoke(g.predicate, m.buildAll(g.args, f.slots))
	case opOr:
		f.slots[g.slot] = m.push(func() bool { m.proceed(g.otherwise, f); return true })
	case opCut:
		m.cut(f.cut)
	case opCutCondition:
		m.cut(f.slots[g.slot].(*choice))
	case opCommit:
		m.cut(f.slots[g.slot].(*choice).below)
	case opSoftCommit:
		c := f.slots[g.slot].(*choice)
		if c.retry = nil; c == m.top {
			m.top = c.below
		}
	}
	return true
}

func (m *machine) proceed(g *goal, f *frame) {
	if m.continuation = (continuation{g, f}); g == nil {
		m.continuation = f.parent
	}
}

// enter puts a body before the continuation.
func (m *machine) enter(body *goal, slots []term, cut *choice) {
	m.continuation = continuation{body, &frame{slots, cut, m.continuation}}
}

// then puts a Go function before the continuation.
func (m *machine) then(f func() bool) {
	m.enter(&goal{predicate: &predicate{builtin: func(*machine, []term) bool { return f() }}}, nil, nil)
}

// call is call/1. It only schedules the goal, so that call(call(...)) does not recurse.
func (m *machine) call(t term) bool {
	needBound(t)
	c := compiler{machine: m}
	body := c.compile(m.toBody(t))
	m.enter(body, make([]term, len(c.slots)), m.top)
	return true
}

func (m *machine) invoke(p *predicate, args []term) bool {
	switch {
	case p.builtin != nil:
		m.running = p
		return p.builtin(m, args)
	case p.defined:
		return m.search(p.first, m.generation, args, (*machine).resolve)
	case m.flags["unknown"] == atom("error"):
		panic(isoError("existence_error", atom("procedure"), p.term()))
	case m.flags["unknown"] == atom("warning"):
		m.warn("unknown procedure " + m.show(p.term()))
	}
	return false
}

// context names the built-in that is running, unless it is one of the library's helpers.
func (m *machine) context() term {
	if p := m.running; p != nil && p.name != "" && !p.internal() {
		return p.term()
	}
	return m.fresh()
}
