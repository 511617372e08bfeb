package main

import (
	"maps"
	"slices"
)

// flagValues has the flags that the interpreter keeps itself. The first value is the default, and a flag with
// only one is fixed.
var flagValues = map[atom][]atom{
	"unknown":                             {"error", "fail", "warning"},
	"double_quotes":                       {"codes", "chars", "atom"},
	"number_prefixes":                     {"true", "false"},
	"debug":                               {"off", "on"},
	"char_conversion":                     {"off"},
	"encoding":                            {encodingUTF8},
	"unification_subject_to_occurs_check": {"cyclic"},
}

func defaultFlags() map[atom]term {
	values := map[atom]term{"max_arity": fromInt(maxArity)}
	for name, allowed := range flagValues {
		values[name] = allowed[0]
	}
	return values
}

var flagBuiltins = map[indicator]builtin{
	{"current_prolog_flag", 2}: func(m *machine, a []term) bool {
		if !unbound(a[0]) {
			return m.unify(a[1], m.flag(needAtom(a[0])))
		}
		names := slices.AppendSeq(numberFlagNames(), maps.Keys(m.flags))
		slices.Sort(names)
		return m.each(0, len(names)-1, func(i int) bool { return m.unify(a[0], names[i]) && m.unify(a[1], m.flag(names[i])) })
	},
	{"set_prolog_flag", 2}: func(m *machine, a []term) bool {
		value, name := needBound(a[1]), needAtom(a[0])
		word, _ := value.(atom)
		switch {
		case is[*compound](value):
			m.flag(name) // an unknown flag is the greater fault
			panic(domainError("flag_value", apply("+", name, value)))
		case m.flags[name] == nil:
			m.setNumberFlag(name, value)
		case len(flagValues[name]) < 2:
			panic(permissionError("modify", "flag", name))
		case !slices.Contains(flagValues[name], word):
			panic(domainError("flag_value", apply("+", name, value)))
		default:
			m.flags[name] = value
		}
		return true
	},
}

func (m *machine) flag(name atom) term {
	if value := m.flags[name]; value != nil {
		return value
	}
	return m.numberFlag(name)
}
