package main

import (
	"math"
	"unicode/utf8"
)

// ioBuiltins read and write characters, bytes and terms. The forms without a stream are in Prolog.
var ioBuiltins = map[indicator]builtin{
	{"get_char", 2}:  chars.reader(true),
	{"peek_char", 2}: chars.reader(false),
	{"put_char", 2}:  chars.put,
	{"get_code", 2}:  codes.reader(true),
	{"peek_code", 2}: codes.reader(false),
	{"put_code", 2}:  codes.put,
	{"get_byte", 2}:  octets.reader(true),
	{"peek_byte", 2}: octets.reader(false),
	{"put_byte", 2}:  octets.put,

	{"read_term", 3}: func(m *machine, a []term) bool {
		var wanted, found []term
		var makers []func(term, *parser) term
		eachOption(a[2], "read_option", func(name atom, value term) bool {
			wanted, makers = append(wanted, value), append(makers, readOptions[name])
			return readOptions[name] != nil
		})
		t, p := m.read(m.readable(a[0], false))
		for _, maker := range makers {
			found = append(found, maker(t, p))
		}
		return m.unify(a[1], t) && m.unify(m.list(wanted), m.list(found))
	},
	{"write_term", 3}: func(m *machine, a []term) bool {
		options := writeOptions{priority: 1200}
		eachOption(a[2], "write_option", options.set)
		m.writable(a[0], false).write(m.format(a[1], options))
		return true
	},

	{"$read_text", 3}: func(m *machine, a []term) bool {
		t, p := m.readText(m.needText(a[0]))
		return m.unify(a[1], t) && m.unify(a[2], p.bindings(math.MaxInt))
	},
	{"$write_text", 3}: func(m *machine, a []term) bool {
		options := writeOptions{priority: 1200}
		eachOption(a[1], "write_option", options.set)
		return m.unify(a[2], atom(m.format(a[0], options)))
	},
}

var readOptions = map[atom]func(term, *parser) term{
	"variables":      func(t term, p *parser) term { return p.list(p.variables(t)) },
	"variable_names": func(_ term, p *parser) term { return p.bindings(math.MaxInt) },
	"singletons":     func(_ term, p *parser) term { return p.bindings(1) },
	"line":           func(_ term, p *parser) term { return fromInt(p.line) },
}

func (o *writeOptions) set(name atom, value term) (ok bool) {
	switch name {
	case "quoted":
		return setBool(&o.quoted, value)
	case "ignore_ops":
		return setBool(&o.ignoreOps, value)
	case "numbervars":
		return setBool(&o.numberVars, value)
	case "priority":
		o.priority, ok = toInt(needBound(value))
		return ok && 0 <= o.priority && o.priority <= 1200
	case "variable_names":
		o.names = map[term]atom{}
		for _, item := range needList(value) {
			pair := arguments(needBound(item), "=", 2)
			if pair == nil || !is[atom](needBound(pair[0])) {
				return false
			}
			if t := deref(pair[1]); o.names[t] == "" {
				o.names[t] = needAtom(pair[0])
			}
		}
		return true
	}
	return false
}

// A unit is what one family of predicates reads and writes.
type unit struct {
	binary bool
	as     func(rune) term
	from   func(term) rune
	eof    term
	misfit func(term) *exception // the error for a result argument that no unit could match
}

var (
	chars = unit{false, asChar, needChar, atom("end_of_file"), func(t term) *exception { return typeError("in_character", t) }}
	codes = unit{false, asCode, needCode, fromInt(-1), func(t term) *exception {
		needInt(t)
		return representationError("in_character_code")
	}}
	octets = unit{true, asCode, needByte, fromInt(-1), func(t term) *exception { return typeError("in_byte", t) }}
)

func needByte(t term) rune {
	n, ok := toInt(needBound(t))
	if !ok || n < 0 || n > math.MaxUint8 {
		panic(typeError("byte", t))
	}
	return rune(n)
}

func (u unit) put(m *machine, a []term) bool {
	m.writable(a[0], u.binary).write(string(u.from(a[1])))
	return true
}

func (u unit) reader(consume bool) builtin {
	return func(m *machine, a []term) bool {
		if !unbound(a[1]) && !sameLeaf(deref(a[1]), u.eof) && protect(func() { u.from(a[1]) }) != nil {
			panic(u.misfit(a[1]))
		}
		s := m.readable(a[0], u.binary)
		r, size := utf8.DecodeRuneInString(s.pending())
		if consume {
			s.take(size)
			s.past = size == 0
		}
		switch {
		case size == 0:
			return m.unify(a[1], u.eof)
		case size == 1 && r == utf8.RuneError:
			panic(representationError("character"))
		}
		return m.unify(a[1], u.as(r))
	}
}

func (s *stream) checkType(action atom, binary bool, t term) *stream {
	switch {
	case s.binary && !binary:
		panic(permissionError(action, "binary_stream", t))
	case !s.binary && binary:
		panic(permissionError(action, "text_stream", t))
	}
	return s
}

func (m *machine) writable(t term, binary bool) *stream {
	return m.needSink(t).checkType("output", binary, t)
}

func (m *machine) readable(t term, binary bool) *stream {
	s := m.needSource(t).checkType("input", binary, t)
	switch {
	case s.past && s.eofAction == "error":
		panic(permissionError("input", "past_end_of_stream", t))
	case s.past && s.eofAction == "reset":
		s.past, s.ended = false, false
	}
	return s
}
