package number

import (
	"strconv"
	"strings"
)

// A Term is a ground Prolog term: the formal part of an error, or the value of a
// flag. It is a number if Number is not nil, and otherwise Name with its Args,
// of which an atom has none. A host turns one into its own with a short recursion.
type Term struct {
	Name   string
	Args   []Term
	Number *Number
}

// Atom returns the atom of that name.
func Atom(name string) Term { return Term{Name: name} }

// Compound returns the term name(args...).
func Compound(name string, args ...Term) Term { return Term{Name: name, Args: args} }

// Indicator returns the term Name/Arity.
func Indicator(name string, arity int) Term { return Compound("/", Atom(name), intTerm(int64(arity))) }

// Term returns x as a term.
func (x Number) Term() Term { return Term{Number: &x} }

func intTerm(n int64) Term { return FromInt64(n).Term() }

// String is [Context.TermText] under the default profile.
func (t Term) String() string { return defaultContext.TermText(t) }

// TermText returns t as Prolog writes it, with numbers in canonical text:
// type_error(evaluable,foo/0).
func (c *Context) TermText(t Term) string { return writeTerm(t, c.AppendText) }

// These end the writing of a term that contains itself.
const (
	maxTermDepth = 16
	maxCompounds = 1000
)

type termWriter struct {
	appendNumber func([]byte, Number) []byte
	compounds    int
}

func writeTerm(t Term, appendNumber func([]byte, Number) []byte) string {
	w := termWriter{appendNumber: appendNumber}
	return string(w.term(nil, t, 0))
}

func (w *termWriter) term(dst []byte, t Term, depth int) []byte {
	switch {
	case t.Number != nil:
		return w.appendNumber(dst, *t.Number)
	case len(t.Args) == 0:
		return appendAtom(dst, t.Name)
	case depth > maxTermDepth || w.compounds == maxCompounds:
		return append(dst, "..."...)
	}
	w.compounds++
	if (t.Name == "/" || t.Name == "+") && len(t.Args) == 2 {
		dst = append(w.operand(dst, t.Args[0], depth+1), t.Name...)
		return w.operand(dst, t.Args[1], depth+1)
	}
	dst = appendAtom(dst, t.Name)
	for i, arg := range t.Args {
		dst = w.term(append(dst, "(,"[min(i, 1)]), arg, depth+1)
	}
	return append(dst, ')')
}

// operand brackets what would run into an operator beside it.
func (w *termWriter) operand(dst []byte, t Term, depth int) []byte {
	if t.Number != nil && t.Number.Signbit() || t.Number == nil && consistsOf(t.Name, symbolChars) {
		return append(w.term(append(dst, '('), t, depth), ')')
	}
	return w.term(dst, t, depth)
}

const (
	symbolChars = `+-*/\^<>=~:.?@#&$`
	nameChars   = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
)

func consistsOf(s, chars string) bool { return s != "" && strings.Trim(s, chars) == "" }

func appendAtom(dst []byte, name string) []byte {
	if consistsOf(name, nameChars) && name[0] >= 'a' || consistsOf(name, symbolChars) && name != "." ||
		name == "[]" || name == "{}" || name == "!" || name == ";" {
		return append(dst, name...)
	}
	dst = append(dst, '\'')
	for _, r := range name {
		switch {
		case r == '\'' || r == '\\':
			dst = append(dst, '\\', byte(r))
		case strconv.IsPrint(r):
			dst = append(dst, string(r)...)
		default:
			dst = append(strconv.AppendInt(append(dst, `\x`...), int64(r), 16), '\\')
		}
	}
	return append(dst, '\'')
}
