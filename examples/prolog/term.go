package main

import "unicode/utf8"

// A term is an atom, a *num, a *variable or a *compound.
type term interface{ isTerm() }

type atom string

type variable struct {
	value term  // nil while unbound
	age   int64 // orders variables, and tells which need no trailing
}

type compound struct {
	name atom
	args []term
	mark *compound // scratch space for one traversal, nil between them
}

func (atom) isTerm()      {}
func (*num) isTerm()      {}
func (*variable) isTerm() {}
func (*compound) isTerm() {}

const (
	emptyList atom = "[]"
	cons      atom = "."
	maxArity       = 1 << 20
)

// An indicator names a predicate or a functor.
type indicator struct {
	name  atom
	arity int
}

func (i indicator) term() term { return apply("/", i.name, fromInt(i.arity)) }

// apply returns name(args...), or the atom if there are no arguments.
func apply(name atom, args ...term) term {
	if len(args) == 0 {
		return name
	}
	return &compound{name: name, args: args}
}

func boolean(b bool) atom {
	if b {
		return "true"
	}
	return "false"
}

func (m *machine) fresh() *variable {
	m.clock++
	return &variable{age: m.clock}
}

func (m *machine) freshVariables(n int) []term {
	m.spend(int64(n) * cellSize)
	variables := make([]term, n)
	for i := range variables {
		variables[i] = m.fresh()
	}
	return variables
}

// deref follows bindings.
func deref(t term) term {
	for {
		v, ok := t.(*variable)
		if !ok || v.value == nil {
			return t
		}
		t = v.value
	}
}

// is reports whether t is now a T.
func is[T term](t term) bool {
	_, ok := deref(t).(T)
	return ok
}

func unbound(t term) bool { return is[*variable](t) }

// functor takes apart an atom or a compound.
func functor(t term) (name atom, args []term, ok bool) {
	switch t := deref(t).(type) {
	case atom:
		return t, nil, true
	case *compound:
		return t.name, t.args, true
	}
	return "", nil, false
}

// arguments returns those of t if it is a compound of this name and arity, or else nil.
func arguments(t term, name atom, arity int) []term {
	if c, ok := deref(t).(*compound); ok && len(c.args) == arity && c.name == name {
		return c.args
	}
	return nil
}

func (m *machine) list(items []term) term { return m.listOnto(items, emptyList) }

func (m *machine) listOnto(items []term, tail term) term {
	for i := len(items) - 1; i >= 0; i-- {
		m.spend(cellSize)
		tail = apply(cons, items[i], tail)
	}
	return tail
}

// skipList counts the cells of a list and returns what follows them: [] for a proper list, a variable
// for a partial one, and a cell for a cyclic one, which Brent's method finds.
func skipList(t term) (length int, tail term) {
	var seen term
	for {
		t = deref(t)
		cell := arguments(t, cons, 2)
		if cell == nil || t == seen {
			return length, t
		}
		if length&(length-1) == 0 {
			seen = t
		}
		length, t = length+1, cell[1]
	}
}

// spell returns the list of s's characters, each as element makes it.
func (m *machine) spell(s string, element func(rune) term) term {
	m.spend(int64(utf8.RuneCountInString(s)) * 2 * cellSize)
	var items []term
	for _, r := range s {
		items = add(m, items, element(r))
	}
	return m.list(items)
}

func asChar(r rune) term { return atom(r) }
func asCode(r rune) term { return fromInt(int(r)) }
