package main

import (
	"cmp"
	"maps"
	"math"
	"slices"
)

type database struct {
	predicates map[indicator]*predicate
	generation int64 // counts changes
}

type predicate struct {
	indicator
	builtin                     builtin
	first, last                 *link
	live, erased                int // how many of the linked clauses are
	defined, dynamic, multifile bool
	system                      bool // came with the interpreter
	replaceable                 bool // but a program may bring its own
}

// A link chains clauses. A call keeps its link and its generation, and so sees the clauses that were
// there when it began, whatever is added or erased later: the logical update view.
type link struct {
	*clause
	next *link
}

type clause struct {
	owner      *predicate
	source     term   // Head :- Body
	head       []term // templates
	body       *goal  // nil for a fact
	slots      int
	large      term // if set, a copy of its arguments fills the slots
	file       atom
	born, died int64
}

const never = math.MaxInt64

var databaseBuiltins = map[indicator]builtin{
	{"asserta", 1}: func(m *machine, a []term) bool { m.newClause(a[0], needDynamic).prepend(); return true },
	{"assertz", 1}: func(m *machine, a []term) bool { m.newClause(a[0], needDynamic).append(); return true },
	{"clause", 2}: func(m *machine, a []term) bool {
		p := m.predicateOf(a[0])
		if !unbound(a[1]) {
			needCallable(a[1])
		}
		if p.system || p.static() && m.strict() {
			panic(permissionError("access", "private_procedure", p.term()))
		}
		return m.clauses(p, a[0], a[1], func(*clause) bool { return true })
	},
	{"retract", 1}: func(m *machine, a []term) bool {
		head, body := splitClause(a[0])
		return m.clauses(m.predicateOf(head).modifiable(), head, body, m.erase)
	},
	{"retractall", 1}: func(m *machine, a []term) bool {
		p := needDynamic(m.predicateOf(a[0]))
		m.push(func() bool { return true })
		return m.clauses(p, a[0], m.fresh(), func(c *clause) bool { m.erase(c); return false })
	},
	{"abolish", 1}: func(m *machine, a []term) bool {
		p := m.lookup(needIndicator(a[0])).modifiable()
		for l := p.first; l != nil; l = l.next {
			m.erase(l.clause)
		}
		*p = predicate{indicator: p.indicator}
		return true
	},
	{"current_predicate", 1}: func(m *machine, a []term) bool {
		if !unbound(a[0]) {
			parts := arguments(a[0], "/", 2)
			if parts == nil || !unbound(parts[0]) && !is[atom](parts[0]) || !unbound(parts[1]) && !isInteger(parts[1]) {
				panic(typeError("predicate_indicator", a[0]))
			}
		}
		var found []term
		for _, p := range m.predicates {
			if p.defined && !p.system && !p.internal() {
				found = append(found, p.term())
			}
		}
		slices.SortFunc(found, m.compare)
		return m.oneOf(a[0], found)
	},
	{"predicate_property", 2}: func(m *machine, a []term) bool {
		p := m.predicateOf(a[0])
		has := map[atom]bool{"static": p.static(), "dynamic": p.dynamic, "built_in": p.system, "multifile": p.multifile}
		name, _ := deref(a[1]).(atom)
		if _, known := has[name]; !known && !unbound(a[1]) {
			panic(domainError("predicate_property", a[1]))
		}
		var found []term
		for _, name := range slices.Backward(slices.Sorted(maps.Keys(has))) { // static comes first
			if has[name] {
				found = append(found, name)
			}
		}
		return m.oneOf(a[1], found)
	},

	{"$declare", 2}: func(m *machine, a []term) bool {
		p := needOwn(m.lookup(needIndicator(a[1])))
		switch needAtom(a[0]) {
		case "dynamic":
			if p.live > 0 {
				p.modifiable()
			}
			p.dynamic = true
		case "multifile":
			p.multifile = true
		}
		return true
	},
	{"$add_clause", 2}: func(m *machine, a []term) bool {
		file := needAtom(a[1])
		c := m.newClause(a[0], needOwn)
		c.file = file
		c.append()
		return true
	},
	{"$unload", 1}: func(m *machine, a []term) bool {
		for _, p := range m.predicates {
			for l := p.first; l != nil && !p.system; l = l.next {
				if l.file == needAtom(a[0]) {
					m.erase(l.clause)
				}
			}
		}
		return true
	},
}

// lookup returns the one entry for a predicate, defined or not, so that compiled goals can point to it.
func (d *database) lookup(i indicator) *predicate {
	p := d.predicates[i]
	if p == nil {
		p = &predicate{indicator: i}
		if i.name == "call" && i.arity > 0 {
			p.builtin, p.defined, p.system = callN, true, true
		}
		d.predicates[i] = p
	}
	return p
}

func (d *database) predicateOf(head term) *predicate {
	name, args := needCallable(head)
	return d.lookup(indicator{name, len(args)})
}

func (p *predicate) static() bool { return p.defined && !p.dynamic }

func (p *predicate) modifiable() *predicate {
	if p.static() {
		panic(permissionError("modify", "static_procedure", p.term()))
	}
	return p
}

// needDynamic readies p for assert.
func needDynamic(p *predicate) *predicate {
	p.modifiable()
	p.defined, p.dynamic = true, true
	return p
}

// needOwn readies p for a clause or a declaration in a program's text.
func needOwn(p *predicate) *predicate {
	if p.replaceable {
		*p = predicate{indicator: p.indicator}
	} else if p.system {
		p.modifiable()
	}
	p.defined = true
	return p
}

func splitClause(t term) (head, body term) {
	if args := arguments(t, ":-", 2); args != nil {
		return args[0], args[1]
	}
	return t, atom("true")
}

// newClause compiles t for its predicate, if ready allows that.
func (m *machine) newClause(t term, ready func(*predicate) *predicate) *clause {
	head, body := splitClause(t)
	owner := m.predicateOf(head)
	source := m.copy(apply(":-", head, m.toBody(body)))
	head, body = splitClause(source)
	_, args, _ := functor(head)
	c := compiler{machine: m, stored: true, index: map[term]int{}}
	result := &clause{source: source, head: c.templates(args), died: never}
	if body != atom("true") {
		result.body = c.compile(body)
	}
	if result.slots = len(c.slots); c.large {
		result.large = apply("slots", c.slots...)
	}
	m.generation++
	result.owner, result.born = ready(owner), m.generation
	return result
}

func (c *clause) prepend() {
	p := c.owner
	p.first = &link{c, p.first}
	p.last = cmp.Or(p.last, p.first)
	p.live++
}

func (c *clause) append() {
	p := c.owner
	if p.last == nil {
		c.prepend()
		return
	}
	p.last.next = &link{clause: c}
	p.last = p.last.next
	p.live++
}

// erase reports whether c was still there. It never changes a link, since calls may hold them.
func (d *database) erase(c *clause) bool {
	if c.died != never {
		return false
	}
	d.generation++
	c.died = d.generation
	p := c.owner
	p.live, p.erased = p.live-1, p.erased+1
	for p.live > 0 && p.first.died != never {
		p.first, p.erased = p.first.next, p.erased-1
	}
	if p.erased > p.live {
		l := p.first
		for p.first, p.last, p.live, p.erased = nil, nil, 0, 0; l != nil; l = l.next {
			if l.died == never {
				l.append()
			}
		}
	}
	return true
}

// search makes the clauses from l on the alternatives of a call. It looks one ahead, so that no
// choice remains when the first argument rules out the rest.
func (m *machine) search(l *link, generation int64, args []term, try func(*machine, *clause, []term, *choice) bool) bool {
	if l = l.seek(generation, args); l == nil {
		return false
	}
	cut := m.top
	if next := l.next.seek(generation, args); next != nil {
		m.push(func() bool { return m.search(next, generation, args, try) })
	}
	return try(m, l.clause, args, cut)
}

func (l *link) seek(generation int64, args []term) *link {
	for ; l != nil; l = l.next {
		if l.born <= generation && generation < l.died && (len(args) == 0 || mayMatch(l.head[0], deref(args[0]))) {
			break
		}
	}
	return l
}

func mayMatch(template, t term) bool {
	if unbound(t) {
		return true
	}
	switch template := template.(type) {
	case slot:
		return true
	case *pattern:
		return arguments(t, template.name, len(template.args)) != nil
	case *compound:
		return arguments(t, template.name, len(template.args)) != nil
	}
	return sameLeaf(template, t)
}

// clauses unifies head and body with each clause of p, and passes it to found.
func (m *machine) clauses(p *predicate, head, body term, found func(*clause) bool) bool {
	_, args, _ := functor(head)
	wanted := apply(":-", head, body)
	return m.search(p.first, m.generation, args, func(m *machine, c *clause, _ []term, _ *choice) bool {
		return m.unify(m.copy(c.source), wanted) && found(c)
	})
}
