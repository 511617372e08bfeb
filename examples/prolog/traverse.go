package main

import (
	"cmp"
	"slices"
)

// These traversals keep their own stacks and mark the compounds they have met, so they end on cyclic
// terms, visit a shared subterm once, and need no Go stack for a deep one.

func (m *machine) setMark(c, mark *compound) {
	m.marked = add(m, m.marked, c)
	c.mark = mark
}

func (m *machine) clearMarks() {
	for _, c := range m.marked {
		c.mark = nil
	}
	clear(m.marked)
	m.marked = m.marked[:0]
}

// representative finds the compound that c has been taken to equal, halving the path to it.
func representative(c *compound) *compound {
	for ; c.mark != nil; c = c.mark {
		if c.mark.mark != nil {
			c.mark = c.mark.mark
		}
	}
	return c
}

// zip walks two terms side by side until their functors differ or leaf, which gets every pair that
// is not two compounds, returns nonzero.
func (m *machine) zip(a, b term, leaf func(m *machine, a, b term) int) int {
	if !is[*compound](a) || !is[*compound](b) {
		return leaf(m, deref(a), deref(b))
	}
	defer m.clearMarks()
	stack := append(make([][2]term, 0, 8), [2]term{a, b})
	for len(stack) > 0 {
		pair := pop(&stack)
		a, b := deref(pair[0]), deref(pair[1])
		x, _ := a.(*compound)
		y, _ := b.(*compound)
		if x == nil || y == nil {
			if order := leaf(m, a, b); order != 0 {
				return order
			}
		} else if rx, ry := representative(x), representative(y); rx != ry {
			if len(x.args) != len(y.args) || x.name != y.name {
				return cmp.Or(cmp.Compare(len(x.args), len(y.args)), cmp.Compare(x.name, y.name))
			}
			m.setMark(rx, ry)
			for i := len(x.args) - 1; i >= 0; i-- {
				stack = add(m, stack, [2]term{x.args[i], y.args[i]})
			}
		}
	}
	return 0
}

func pop[T any](stack *[]T) T {
	last := len(*stack) - 1
	top := (*stack)[last]
	*stack = (*stack)[:last]
	return top
}

func (m *machine) unify(a, b term) bool { return m.zip(a, b, (*machine).unifyLeaves) == 0 }

func (m *machine) unifyLeaves(a, b term) int {
	x, _ := a.(*variable)
	y, _ := b.(*variable)
	switch {
	case x != nil && (y == nil || x.age > y.age):
		m.bind(x, b)
	case y != nil && x != y:
		m.bind(y, a)
	case !sameLeaf(a, b):
		return 1
	}
	return 0
}

func sameLeaf(a, b term) bool {
	x, _ := a.(*num)
	y, _ := b.(*num)
	if x != nil && y != nil {
		return identical(x, y)
	}
	return a == b
}

// compare gives the standard order.
func (m *machine) compare(a, b term) int { return m.zip(a, b, (*machine).compareLeaves) }

func (m *machine) compareLeaves(a, b term) int {
	if order := cmp.Compare(rank(a), rank(b)); order != 0 {
		return order
	}
	switch a := a.(type) {
	case *variable:
		return cmp.Compare(a.age, b.(*variable).age)
	case *num:
		return m.order(a, b.(*num))
	}
	return cmp.Compare(a.(atom), b.(atom))
}

func rank(t term) int {
	switch t.(type) {
	case *variable:
		return 0
	case *num:
		return 1
	case atom:
		return 2
	}
	return 3
}

// copy returns t with new variables.
func (m *machine) copy(t term) term {
	var renamed []*variable // bound to their copies meanwhile
	defer func() {
		m.clearMarks()
		for _, v := range renamed {
			v.value = nil
		}
	}()
	start := m.clock
	for stack := []*term{&t}; len(stack) > 0; {
		place := pop(&stack)
		*place = deref(*place)
		switch old := (*place).(type) {
		case *variable:
			if old.age <= start {
				renamed = add(m, renamed, old)
				old.value = m.fresh()
				*place = old.value
			}
		case *compound:
			if old.mark == nil {
				m.spend(int64(len(old.args)) * cellSize)
				m.setMark(old, &compound{name: old.name, args: slices.Clone(old.args)})
				for i := len(old.args) - 1; i >= 0; i-- {
					stack = add(m, stack, &old.mark.args[i])
				}
			}
			*place = old.mark
		}
	}
	return t
}

// survey returns t's variables from left to right, and a set of compounds that cuts all its cycles.
func (m *machine) survey(t term) (variables []term, knots map[*compound]bool) {
	type visit struct {
		*compound
		next int
	}
	defer m.clearMarks()
	seen := map[*variable]bool{}
	root := &compound{args: []term{t}} // also the mark of a finished compound; an open one marks itself
	for path := []visit{{root, 0}}; len(path) > 0; {
		top := &path[len(path)-1]
		if top.next == len(top.args) {
			pop(&path).mark = root
			continue
		}
		top.next++
		switch t := deref(top.args[top.next-1]).(type) {
		case *variable:
			if !seen[t] {
				seen[t], variables = true, add(m, variables, term(t))
			}
		case *compound:
			switch {
			case t.mark == nil:
				m.setMark(t, t)
				path = add(m, path, visit{t, 0})
			case t.mark == t && knots == nil:
				knots = map[*compound]bool{t: true}
			case t.mark == t:
				knots[t] = true
			}
		}
	}
	return variables, knots
}

func (m *machine) variables(t term) []term {
	variables, _ := m.survey(t)
	return variables
}

func (m *machine) cyclic(t term) bool {
	_, knots := m.survey(t)
	return knots != nil
}
