package main

import "slices"

// termBuiltins unify, test, compare, build and sort terms.
var termBuiltins = map[indicator]builtin{
	{"=", 2}:   func(m *machine, a []term) bool { return m.unify(a[0], a[1]) },
	{`\=`, 2}:  func(m *machine, a []term) bool { return !m.unifiable(a[0], a[1]) },
	{"==", 2}:  func(m *machine, a []term) bool { return m.compare(a[0], a[1]) == 0 },
	{`\==`, 2}: func(m *machine, a []term) bool { return m.compare(a[0], a[1]) != 0 },
	{"@<", 2}:  func(m *machine, a []term) bool { return m.compare(a[0], a[1]) < 0 },
	{"@>", 2}:  func(m *machine, a []term) bool { return m.compare(a[0], a[1]) > 0 },
	{"@=<", 2}: func(m *machine, a []term) bool { return m.compare(a[0], a[1]) <= 0 },
	{"@>=", 2}: func(m *machine, a []term) bool { return m.compare(a[0], a[1]) >= 0 },
	{"compare", 3}: func(m *machine, a []term) bool {
		orders := []atom{"<", "=", ">"}
		if !slices.Contains(orders, optional(a[0], needAtom, "=")) {
			panic(domainError("order", a[0]))
		}
		return m.unify(a[0], orders[m.compare(a[1], a[2])+1])
	},

	{"var", 1}:      func(_ *machine, a []term) bool { return unbound(a[0]) },
	{"nonvar", 1}:   func(_ *machine, a []term) bool { return !unbound(a[0]) },
	{"atom", 1}:     func(_ *machine, a []term) bool { return is[atom](a[0]) },
	{"number", 1}:   func(_ *machine, a []term) bool { return is[*num](a[0]) },
	{"integer", 1}:  func(_ *machine, a []term) bool { return isInteger(a[0]) },
	{"float", 1}:    func(_ *machine, a []term) bool { return isFloat(a[0]) },
	{"atomic", 1}:   func(_ *machine, a []term) bool { return is[atom](a[0]) || is[*num](a[0]) },
	{"compound", 1}: func(_ *machine, a []term) bool { return is[*compound](a[0]) },
	{"callable", 1}: func(_ *machine, a []term) bool { return is[atom](a[0]) || is[*compound](a[0]) },
	{"ground", 1}:   func(m *machine, a []term) bool { return m.variables(a[0]) == nil },
	{"cyclic", 1}:   func(m *machine, a []term) bool { return m.cyclic(a[0]) },
	{"acyclic", 1}:  func(m *machine, a []term) bool { return !m.cyclic(a[0]) },

	{"functor", 3}: func(m *machine, a []term) bool {
		if !unbound(a[0]) {
			name, args := decompose(a[0])
			return m.unify(a[1], name) && m.unify(a[2], fromInt(len(args)))
		}
		needBound(a[1])
		return m.unify(a[0], compose(a[1], m.freshVariables(checkArity(needNatural(a[2])))))
	},
	{"=..", 2}: func(m *machine, a []term) bool {
		if needPartialList(a[1]); !unbound(a[0]) {
			name, args := decompose(a[0])
			return m.unify(a[1], apply(cons, name, m.list(args)))
		}
		items := needList(a[1])
		if len(items) == 0 {
			panic(domainError("non_empty_list", a[1]))
		}
		m.spend(int64(checkArity(len(items)-1)) * cellSize)
		return m.unify(a[0], compose(items[0], items[1:]))
	},
	{"arg", 3}: func(m *machine, a []term) bool {
		args := need[*compound]("compound", a[1]).args
		if unbound(a[0]) && !m.strict() {
			return m.each(1, len(args), func(i int) bool { return m.unify(a[0], fromInt(i)) && m.unify(a[2], args[i-1]) })
		}
		i := needInt(a[0])
		return 1 <= i && i <= len(args) && m.unify(a[2], args[i-1])
	},
	{"copy_term", 2}: func(m *machine, a []term) bool { return m.unify(a[1], m.copy(a[0])) },
	{"term_variables", 2}: func(m *machine, a []term) bool {
		needPartialList(a[1])
		return m.unify(a[1], m.list(m.variables(a[0])))
	},

	{"sort", 2}: func(m *machine, a []term) bool {
		items := needList(a[0])
		needPartialList(a[1])
		slices.SortFunc(items, m.compare)
		return m.unify(a[1], m.list(slices.CompactFunc(items, func(x, y term) bool { return m.compare(x, y) == 0 })))
	},
	{"keysort", 2}: func(m *machine, a []term) bool {
		pairs := needList(a[0])
		needPartialList(a[1])
		for _, pair := range pairs {
			needKey(pair)
		}
		slices.SortStableFunc(pairs, func(x, y term) int { return m.compare(needKey(x), needKey(y)) })
		return m.unify(a[1], m.list(pairs))
	},

	{"$fresh_list", 2}: func(m *machine, a []term) bool { return m.unify(a[1], m.list(m.freshVariables(needNatural(a[0])))) },
	{"$skip_list", 3}: func(m *machine, a []term) bool {
		length, tail := skipList(a[0])
		return m.unify(a[1], fromInt(length)) && m.unify(a[2], tail)
	},
	{"$need", 2}: func(_ *machine, a []term) bool {
		switch needAtom(a[0]) {
		case "integer":
			needInt(a[1])
		case "natural":
			needNatural(a[1])
		case "callable":
			needCallable(a[1])
		case "list":
			needList(a[1])
		case "partial_list":
			needPartialList(a[1])
		}
		return true
	},
}

func decompose(t term) (name term, args []term) {
	if c, ok := deref(t).(*compound); ok {
		return c.name, c.args
	}
	return t, nil
}

func compose(name term, args []term) term {
	switch {
	case is[*compound](needBound(name)):
		panic(typeError("atomic", name))
	case len(args) == 0:
		return name
	}
	return apply(needAtom(name), args...)
}

func needKey(pair term) term {
	args := arguments(needBound(pair), "-", 2)
	if args == nil {
		panic(typeError("pair", pair))
	}
	return args[0]
}
