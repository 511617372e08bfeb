// Package tinyhost_test embeds the library in a host that is all that examples/prolog
// is not. It lexes a stream of runes, keeps int64 and float64 as terms, unifies with ==,
// binds variables in an environment, and has terms without a functor.
//
// This file is the host, which imports nothing of ours; adapter_test.go joins the two.
package tinyhost_test

import (
	"fmt"
	"io"
	"strings"
	"unicode"
)

type (
	term     any // one of the types below, int64, float64, or the adapter's
	atom     string
	variable string
	stream   struct{ id int }
	compound struct {
		name atom
		args []term
	}
)

func apply(name atom, args ...term) term {
	if len(args) == 0 {
		return name
	}
	return &compound{name, args}
}

func isStream(t term) bool {
	_, ok := t.(*stream)
	return ok
}

// A thrown is an exception, with the formal part of an ISO error.
type thrown struct{ formal term }

func (e thrown) Error() string { return write(e.formal) }

// An env is an immutable list of bindings.
type env struct {
	name  variable
	value term
	outer *env
}

func (e *env) resolve(t term) term {
	for b := e; b != nil; b = b.outer {
		if t == b.name {
			return e.resolve(b.value)
		}
	}
	return t
}

func (e *env) arg(t term, i int) term { return e.resolve(t).(*compound).args[i] }

// unify is for atomic terms and variables, which is enough to show the traps.
func (e *env) unify(x, y term) (*env, bool) {
	x, y = e.resolve(x), e.resolve(y)
	if name, ok := x.(variable); ok && x != y {
		return &env{name, y, e}, true
	}
	return e, x == y
}

func write(t term) string {
	switch t := t.(type) {
	case atom, variable:
		return fmt.Sprint(t)
	case *stream:
		return fmt.Sprintf("<stream>(%d)", t.id)
	case *compound:
		args := make([]string, len(t.args))
		for i, arg := range t.args {
			args[i] = write(arg)
		}
		return string(t.name) + "(" + strings.Join(args, ",") + ")"
	}
	return writeNumber(t)
}

// A lexer reads runes, and can take any number of them back.
type lexer struct {
	in     io.RuneReader
	pushed []rune
}

const eof = -1

func (l *lexer) next() rune {
	if len(l.pushed) > 0 {
		r := l.pushed[0]
		l.pushed = l.pushed[1:]
		return r
	}
	if r, _, err := l.in.ReadRune(); err == nil {
		return r
	}
	return eof
}

func (l *lexer) unread(runes ...rune) { l.pushed = append(runes, l.pushed...) }

func (l *lexer) peek() rune {
	r := l.next()
	l.unread(r)
	return r
}

// read reads a term in functional notation, without blanks: +(1,f(X)).
func (l *lexer) read(readNumber func(*lexer) (term, error)) (term, error) {
	first := l.next()
	second := l.peek()
	if l.unread(first); unicode.IsDigit(first) || first == '-' && unicode.IsDigit(second) {
		return readNumber(l)
	}
	var name []rune
	for l.peek() != eof && !strings.ContainsRune("(),", l.peek()) {
		name = append(name, l.next())
	}
	switch {
	case unicode.IsUpper(first):
		return variable(name), nil
	case l.peek() != '(':
		return atom(name), nil
	}
	c := &compound{name: atom(name)}
	for l.next() != ')' {
		arg, err := l.read(readNumber)
		if err != nil {
			return nil, err
		}
		if c.args = append(c.args, arg); l.peek() != ',' && l.peek() != ')' {
			return nil, thrown{apply("syntax_error", atom("operator_expected"))}
		}
	}
	return c, nil
}
