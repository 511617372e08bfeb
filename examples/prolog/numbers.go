package main

import (
	"errors"
	"math"
	"math/rand/v2"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// This file is the adapter: all that the interpreter needs to know about numbers.

type num struct{ value number.Number }

type arithmetic struct {
	ctx       *number.Context
	evaluator eval.Evaluator[term]
	random    *rand.ChaCha8
	scope     *eval.Scope[term] // set while a predicate runs as an evaluable
}

func (m *machine) setProfile(p flags.Profile) (err error) {
	m.evaluator = eval.Evaluator[term]{Terms: terms{m}, Table: m.evaluables(), Fallback: m.bridge}
	m.ctx, err = number.NewContext(p)
	return err
}

// strict reports whether the flag iso is set.
func (m *machine) strict() bool { return m.ctx.Syntax().ISO }

// Values

// maxInt is more than any size, index or code.
const maxInt = math.MaxInt32

func fromInt(n int) term { return &num{number.FromInt64(int64(n))} }

// toInt returns the value of an integer, clamped to ±maxInt.
func toInt(t term) (int, bool) {
	if !isInteger(t) {
		return 0, false
	}
	x := deref(t).(*num).value
	if n, ok := x.Int64(); ok {
		return int(max(-maxInt, min(n, maxInt))), true
	}
	return x.Sign() * maxInt, true
}

func isInteger(t term) bool { return isOfKind(t, number.Integer) }

func isFloat(t term) bool { return isOfKind(t, number.Binary) || isOfKind(t, number.Decimal) }

func isOfKind(t term, kind number.Kind) bool {
	n, ok := deref(t).(*num)
	return ok && n.value.Kind() == kind
}

func identical(x, y *num) bool { return x.value.Identical(y.value) }

func (m *machine) order(x, y *num) int { return compare.Standard(m.ctx)(x.value, y.value) }

// Text

func (m *machine) dialect() syntax.Options {
	opts := m.ctx.Syntax()
	opts.NoPrefixes = m.flags["number_prefixes"] == atom("false")
	return opts
}

// scanNumber returns the length of the number token that text starts with.
func (m *machine) scanNumber(text string) int {
	_, length := syntax.Scan(text, m.dialect())
	return length
}

func (m *machine) parseNumber(text string) term {
	lit, err := syntax.ParseNumber(text, m.dialect())
	if cause := syntax.IllegalNumber; errors.As(err, &cause) {
		panic(syntaxError(string(cause)))
	}
	return &num{must(m.ctx.FromLiteral(lit))}
}

func (m *machine) numberText(n *num) string { return m.ctx.Text(n.value) }

// fixed writes x with so many places, for format/2.
func (m *machine) fixed(x, places number.Number) string {
	profile := m.ctx.Profile()
	profile.DecimalReduce = false // the trailing zeros are wanted
	d, _ := must(must(number.NewContext(profile)).RoundTo(x, places)).Decimal()
	if !d.IsFinite() {
		return m.ctx.Plain(x)
	}
	return string(syntax.AppendPositional(nil, d.Signbit(), d.Abs().Coefficient().Append(nil, 10), int64(d.Exponent())))
}

// Errors

// must throws a library error as its ISO term, and passes on an exception from a predicate.
func must[T any](result T, err error) T {
	if err == nil {
		return result
	}
	var iso *number.Error
	if errors.As(err, &iso) {
		panic(formalError(fromLibrary(iso.Term)))
	}
	panic(err)
}

func fromLibrary(t number.Term) term {
	if t.Number != nil {
		return &num{*t.Number}
	}
	var args []term
	for _, arg := range t.Args {
		args = append(args, fromLibrary(arg))
	}
	return apply(atom(t.Name), args...)
}

// Evaluation

// terms shows the evaluator our terms where they lie.
type terms struct{ m *machine }

func (terms) Number(t term) (number.Number, bool) {
	if n, ok := deref(t).(*num); ok {
		return n.value, true
	}
	return number.Number{}, false
}

func (ts terms) Functor(t term) (string, int, bool) {
	ts.m.spend(1) // looks for Ctrl-C now and then: shared subterms can make a small term take for ever
	name, args, ok := functor(t)
	return string(name), len(args), ok
}

func (terms) Arg(t term, i int) term { return deref(t).(*compound).args[i] }

func (m *machine) evaluate(t term) number.Number {
	m.spend(checkEvery / 64) // the result may be large
	if m.scope != nil {
		return must(m.scope.Eval(t))
	}
	return must(m.evaluator.Eval(m.ctx, t))
}

// bridge makes a predicate of arity n+1 an evaluable of arity n. Subscripts are the predicate [].
func (m *machine) bridge(s eval.Scope[term], t term) (x number.Number, ok bool, err error) {
	name, args, _ := functor(t)
	if !m.bridged(name, len(args)) {
		return x, false, nil
	}
	values, result := make([]term, len(args)), m.fresh()
	for i, arg := range args {
		if values[i] = arg; name != emptyList && m.evaluable(arg) {
			values[i] = &num{must(s.Eval(arg))}
		}
	}
	// The predicate's own arithmetic goes on in this scope: at its depth, and under any mp/2 around it.
	outer := m.scope
	m.scope = &s
	found, thrown := m.once(apply(name, append(values, result)...))
	m.scope = outer
	switch {
	case thrown != nil:
		return x, true, thrown
	case !found:
		return x, true, isoError("evaluation_error", atom("undefined"))
	case name == emptyList:
		x, err = s.Eval(result)
		return x, true, err
	}
	return need[*num]("number", result).value, true, nil
}

// bridged keeps atoms such as read and write from being evaluables. To ISO no predicate is one.
func (m *machine) bridged(name atom, arity int) bool {
	if m.strict() {
		return false
	}
	p := m.lookup(indicator{name, arity + 1})
	return p.defined && (arity > 0 || !p.system)
}

// evaluable tells an expression from data, such as the list in length([a, b]).
func (m *machine) evaluable(t term) bool {
	name, args, callable := functor(t)
	_, standard := m.evaluator.Table.Lookup(string(name), len(args))
	return !callable || standard || m.bridged(name, len(args))
}

func comparison(holds func(flags.Ordering) bool) builtin {
	return func(m *machine, a []term) bool {
		return holds(must(m.ctx.Compare(m.evaluate(a[0]), m.evaluate(a[1]))))
	}
}

var numberBuiltins = map[indicator]builtin{
	{"is", 2}: func(m *machine, a []term) bool { return m.unify(a[0], &num{m.evaluate(a[1])}) },
	{"$fixed", 3}: func(m *machine, a []term) bool {
		return m.unify(a[2], atom(m.fixed(m.evaluate(a[0]), m.evaluate(a[1]))))
	},
	{"=:=", 2}: comparison(func(o flags.Ordering) bool { return o == flags.Equal }),
	{`=\=`, 2}: comparison(func(o flags.Ordering) bool { return o != flags.Equal }),
	{"<", 2}:   comparison(func(o flags.Ordering) bool { return o == flags.Less }),
	{">", 2}:   comparison(func(o flags.Ordering) bool { return o == flags.Greater }),
	{"=<", 2}:  comparison(func(o flags.Ordering) bool { return o == flags.Less || o == flags.Equal }),
	{">=", 2}:  comparison(func(o flags.Ordering) bool { return o == flags.Greater || o == flags.Equal }),
}

// Flags

func numberFlagNames() (names []atom) {
	for _, f := range number.Flags() {
		names = append(names, atom(f.Name))
	}
	return names
}

func (m *machine) numberFlag(name atom) term { return fromLibrary(must(m.ctx.Flag(string(name)))) }

// setNumberFlag takes a value that is an atom or a number.
func (m *machine) setNumberFlag(name atom, value term) {
	word, _ := value.(atom)
	setting := number.Atom(string(word))
	if n, ok := value.(*num); ok {
		setting = n.value.Term()
	}
	m.ctx = must(m.ctx.WithFlag(string(name), setting))
	if s := m.scope; s != nil { // an evaluation is under way, perhaps in another mode or precision
		changed := s.WithContext(must(s.Context().WithFlag(string(name), setting)))
		m.scope = &changed
	}
}
