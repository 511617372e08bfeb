package main

import (
	"strings"
	"unicode/utf8"
)

var atomBuiltins = map[indicator]builtin{
	{"atom_length", 2}: func(m *machine, a []term) bool {
		text := m.needText(a[0])
		optional(a[1], needNatural, 0)
		return m.unify(a[1], fromInt(utf8.RuneCountInString(text)))
	},
	{"char_code", 2}: func(m *machine, a []term) bool {
		if unbound(a[0]) {
			return m.unify(a[0], asChar(needCode(a[1])))
		}
		optional(a[1], needCode, 0)
		return m.unify(a[1], asCode(needChar(a[0])))
	},
	{"atom_chars", 2}:   atomSpelling(asChar, needChar),
	{"atom_codes", 2}:   atomSpelling(asCode, needCode),
	{"number_chars", 2}: numberSpelling(asChar, needChar),
	{"number_codes", 2}: numberSpelling(asCode, needCode),
	{"atom_concat", 3}:  atomConcat,
	{"sub_atom", 5}:     subAtom,
}

// needText returns the text of an atom or, where ISO's letter is not asked for, of a number.
func (m *machine) needText(t term) string {
	if n, ok := deref(t).(*num); ok && !m.strict() {
		return m.numberText(n)
	}
	return string(needAtom(t))
}

func (m *machine) unspell(list term, element func(term) rune) string {
	var text strings.Builder
	for _, item := range needList(list) {
		text.WriteRune(element(item))
	}
	m.spend(int64(text.Len()))
	return text.String()
}

// checkSpelling checks what is known of a list of characters, and reports whether that is all of it.
func checkSpelling(list term, element func(term) rune) (known bool) {
	length, tail := needPartialList(list)
	known = !unbound(tail)
	for range length {
		cell := arguments(list, cons, 2)
		optional(cell[0], element, 0)
		known, list = known && !unbound(cell[0]), cell[1]
	}
	return known
}

func atomSpelling(as func(rune) term, from func(term) rune) builtin {
	return func(m *machine, a []term) bool {
		if unbound(a[0]) {
			return m.unify(a[0], atom(m.unspell(a[1], from)))
		}
		text := m.needText(a[0])
		checkSpelling(a[1], from)
		return m.unify(a[1], m.spell(text, as))
	}
}

func numberSpelling(as func(rune) term, from func(term) rune) builtin {
	return func(m *machine, a []term) bool {
		if !unbound(a[0]) {
			n := need[*num]("number", a[0])
			if !checkSpelling(a[1], from) {
				return m.unify(a[1], m.spell(m.numberText(n), as))
			}
		}
		return m.unify(a[0], m.parseNumber(m.unspell(a[1], from)))
	}
}

func atomConcat(m *machine, a []term) bool {
	front, back := optional(a[0], m.needText, ""), optional(a[1], m.needText, "")
	if !unbound(a[0]) && !unbound(a[1]) {
		m.spend(int64(len(front)) + int64(len(back)))
		return optional(a[2], m.needText, front+back) == front+back && (!unbound(a[2]) || m.unify(a[2], atom(front+back)))
	}
	whole := m.needText(a[2])
	switch {
	case !unbound(a[0]):
		rest, ok := strings.CutPrefix(whole, front)
		return ok && m.unify(a[1], atom(rest))
	case !unbound(a[1]):
		rest, ok := strings.CutSuffix(whole, back)
		return ok && m.unify(a[0], atom(rest))
	}
	return m.each(0, len(whole), func(i int) bool {
		return (i == len(whole) || utf8.RuneStart(whole[i])) && m.unify(a[0], atom(whole[:i])) && m.unify(a[1], atom(whole[i:]))
	})
}

// subAtom is sub_atom(Atom, Before, Length, After, Sub).
func subAtom(m *machine, a []term) bool {
	text, sub := m.needText(a[0]), optional(a[4], m.needText, "")
	before, length, after := optional(a[1], needNatural, -1), optional(a[2], needNatural, -1), optional(a[3], needNatural, -1)
	size := utf8.RuneCountInString(text)
	slice := func(from, to int) string { return text[from:to] }
	if size != len(text) {
		m.spend(4 * int64(size))
		runes := []rune(text)
		slice = func(from, to int) string { return string(runes[from:to]) }
	}
	known := !unbound(a[4])
	if known {
		length = utf8.RuneCountInString(sub)
	}
	if max(before, length, after) > size {
		return false
	}
	first, last := 0, size-max(length, 0)-max(after, 0)
	switch {
	case before > last:
		return false
	case before >= 0:
		first, last = before, before
	case length >= 0 && after >= 0:
		first = max(last, 0)
	}
	return m.each(first, last, func(from int) bool {
		shortest, longest := 0, size-from
		if length >= 0 {
			shortest, longest = length, length
		} else if after >= 0 {
			shortest, longest = longest-after, longest-after
		}
		return m.each(shortest, longest, func(n int) bool {
			part := slice(from, from+n)
			return (known && part == sub || !known && m.unify(a[4], atom(part))) &&
				m.unify(a[1], fromInt(from)) && m.unify(a[2], fromInt(n)) && m.unify(a[3], fromInt(size-from-n))
		})
	})
}
