package tinyhost_test

import (
	"errors"
	"math"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

func toTerm(x number.Number) term {
	switch n, f, as := x.Narrow(); {
	case as == number.NativeInt64:
		return n
	case as == number.NativeFloat64 && !math.IsNaN(f) && (f != 0 || !math.Signbit(f)):
		return f
	}
	return compare.KeyOf(x)
}

func toNumber(t term) (number.Number, bool) {
	switch t := t.(type) {
	case int64:
		return number.FromInt64(t), true
	case float64:
		return number.FromFloat64(t), true
	}
	key, ok := t.(compare.Key)
	return key.Number(), ok
}

func readNumber(ctx *number.Context, l *lexer) (term, error) {
	var s syntax.Scanner
	for s.Reset(ctx.Syntax()); s.Add(l.next()); {
	}
	lit, unread, err := s.Token()
	l.unread([]rune(unread)...)
	if cause := syntax.IllegalNumber; errors.As(err, &cause) {
		return nil, thrown{apply("syntax_error", atom(cause))}
	}
	return result(ctx.FromLiteral(lit))
}

func writeNumber(t term) string {
	x, _ := toNumber(t)
	return x.Canonical()
}

type closure struct {
	term term
	env  *env
}

type terms struct{}

var evaluator = eval.Evaluator[closure]{Terms: terms{}}

func is(ctx *number.Context, t term, e *env) (term, error) {
	return result(evaluator.Eval(ctx, closure{t, e}))
}

func (terms) Number(c closure) (number.Number, bool) { return toNumber(c.env.resolve(c.term)) }

func (terms) Functor(c closure) (string, int, bool) {
	t := c.env.resolve(c.term)
	if t, ok := t.(*compound); ok {
		return string(t.name), len(t.args), true
	}
	name, _ := t.(atom) // a stream has the name ""
	_, unbound := t.(variable)
	return string(name), 0, !unbound
}

func (terms) Arg(c closure, i int) closure { return closure{c.env.arg(c.term, i), c.env} }

func result(x number.Number, err error) (term, error) {
	if err == nil {
		return toTerm(x), nil
	} else if c, ok := evaluator.Culprit(err); ok && isStream(c.env.resolve(c.term)) {
		return nil, thrown{apply("type_error", atom("evaluable"), c.env.resolve(c.term))}
	}
	if iso := (*number.Error)(nil); errors.As(err, &iso) {
		return nil, thrown{fromLibrary(iso.Term)}
	}
	return nil, err
}

func fromLibrary(t number.Term) term {
	if t.Number != nil {
		return toTerm(*t.Number)
	}
	var args []term
	for _, arg := range t.Args {
		args = append(args, fromLibrary(arg))
	}
	return apply(atom(t.Name), args...)
}
