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
func (c *Context) TermText(t Term) string { return string(appendTerm(nil, t, c.AppendText, 0)) }

// maxTermDepth ends the writing of a term that contains itself.
const maxTermDepth = 16

func appendTerm(dst []byte, t Term, appendNumber func([]byte, Number) []byte, depth int) []byte {
	switch {
	case t.Number != nil:
		return appendNumber(dst, *t.Number)
	case depth > maxTermDepth:
		return append(dst, "..."...)
	case (t.Name == "/" || t.Name == "+") && len(t.Args) == 2:
		dst = append(appendOperand(dst, t.Args[0], appendNumber, depth+1), t.Name...)
		return appendOperand(dst, t.Args[1], appendNumber, depth+1)
	}
	dst = appendAtom(dst, t.Name)
	for i, arg := range t.Args {
		dst = appendTerm(append(dst, "(,"[min(i, 1)]), arg, appendNumber, depth+1)
	}
	if len(t.Args) > 0 {
		dst = append(dst, ')')
	}
	return dst
}

// appendOperand brackets what would run into an operator beside it.
func appendOperand(dst []byte, t Term, appendNumber func([]byte, Number) []byte, depth int) []byte {
	if t.Number != nil && t.Number.Signbit() || t.Number == nil && consistsOf(t.Name, symbolChars) {
		return append(appendTerm(append(dst, '('), t, appendNumber, depth), ')')
	}
	return appendTerm(dst, t, appendNumber, depth)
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
