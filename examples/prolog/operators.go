package main

import (
	"slices"
	"strings"
)

type fixity uint8

const (
	prefix fixity = iota
	infix
	postfix
)

type operatorKey struct {
	name atom
	fixity
}

// An operator has priority 0 if there is none.
type operator struct {
	priority  int
	specifier atom
}

var fixities = map[atom]fixity{"fx": prefix, "fy": prefix, "xfx": infix, "xfy": infix, "yfx": infix, "xf": postfix, "yf": postfix}

// left and right give the greatest priorities of the operands.
func (o operator) left() int  { return o.operand(0) }
func (o operator) right() int { return o.operand(len(o.specifier) - 1) }

func (o operator) operand(i int) int {
	if o.specifier[i] == 'y' {
		return o.priority
	}
	return o.priority - 1
}

func standardOperators() map[operatorKey]operator {
	table := map[operatorKey]operator{}
	for op, names := range map[operator]string{
		{1200, "xfx"}: `:- -->`,
		{1200, "fx"}:  `:- ?-`,
		{1150, "fx"}:  `dynamic discontiguous initialization multifile`,
		{1100, "xfy"}: `;`,
		{1050, "xfy"}: `-> *->`,
		{1000, "xfy"}: `,`,
		{900, "fy"}:   `\+`,
		{700, "xfx"}:  `= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >=`,
		{500, "yfx"}:  `+ - /\ \/ >< xor`,
		{400, "yfx"}:  `* / // rem mod div rdiv << >>`,
		{200, "xfx"}:  `**`,
		{200, "xfy"}:  `^ :`,
		{200, "fy"}:   `+ - \`,
	} {
		for _, name := range strings.Fields(names) {
			table[operatorKey{atom(name), fixities[op.specifier]}] = op
		}
	}
	return table
}

func (m *machine) operator(name atom, f fixity) operator { return m.operators[operatorKey{name, f}] }

func (m *machine) isOperator(name atom) bool {
	return m.operator(name, prefix).priority+m.operator(name, infix).priority+m.operator(name, postfix).priority > 0
}

var operatorBuiltins = map[indicator]builtin{
	{"op", 3}: func(m *machine, a []term) bool {
		op := operator{needInt(a[0]), needAtom(a[1])}
		checkOperator(a[0], a[1])
		names, f := a[2:], fixities[op.specifier]
		if !is[atom](a[2]) || deref(a[2]) == emptyList {
			names = needList(a[2])
		}
		for _, t := range names {
			switch name := needAtom(t); {
			case name == ",":
				panic(permissionError("modify", "operator", name))
			case name == "|" || name == "[]" || name == "{}",
				op.priority > 0 && f != prefix && m.operator(name, infix+postfix-f).priority > 0:
				panic(permissionError("create", "operator", name))
			}
		}
		for _, t := range names {
			m.operators[operatorKey{needAtom(t), f}] = op
		}
		return true
	},
	{"current_op", 3}: func(m *machine, a []term) bool {
		checkOperator(a[0], a[1])
		optional(a[2], needAtom, "")
		var found []term
		for key, op := range m.operators {
			if op.priority > 0 {
				found = append(found, apply("op", fromInt(op.priority), op.specifier, key.name))
			}
		}
		slices.SortFunc(found, m.compare)
		return m.oneOf(apply("op", a...), found)
	},
}

func checkOperator(priority, specifier term) {
	if n, ok := toInt(priority); !unbound(priority) && (!ok || n < 0 || n > 1200) {
		panic(domainError("operator_priority", priority))
	}
	name, _ := deref(specifier).(atom)
	if _, ok := fixities[name]; !ok && !unbound(specifier) {
		panic(domainError("operator_specifier", specifier))
	}
}
