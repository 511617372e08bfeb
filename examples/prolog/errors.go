package main

import "unicode/utf8"

// An exception is a thrown term. Built-ins panic with one, which keeps their many checks to a line
// each, and protect turns the panic into a value.
type exception struct {
	ball   term
	halt   bool // no ball: the program is to end
	status int
}

func (*exception) Error() string { return "uncaught Prolog exception" }

// protect runs f and returns what it throws.
func protect(f func()) (thrown *exception) {
	defer func() {
		if r := recover(); r != nil {
			var ok bool
			if thrown, ok = r.(*exception); !ok {
				panic(r)
			}
		}
	}()
	f()
	return nil
}

// formalError makes error(Formal, _). The machine fills in the context.
func formalError(formal term) *exception {
	return &exception{ball: apply("error", formal, &variable{})}
}

func isoError(name atom, args ...term) *exception { return formalError(apply(name, args...)) }

// at gives an ISO error its context, unless it has one.
func (e *exception) at(context term) *exception {
	if args := arguments(e.ball, "error", 2); args != nil && unbound(args[1]) && !unbound(context) {
		return &exception{ball: apply("error", args[0], context)}
	}
	return e
}

func instantiationError() *exception           { return isoError("instantiation_error") }
func typeError(want atom, t term) *exception   { return isoError("type_error", want, t) }
func domainError(want atom, t term) *exception { return isoError("domain_error", want, t) }
func representationError(of atom) *exception   { return isoError("representation_error", of) }
func resourceError(of atom) *exception         { return isoError("resource_error", of) }
func syntaxError(cause string) *exception      { return isoError("syntax_error", atom(cause)) }
func systemError(err error) *exception         { return isoError("system_error", atom(err.Error())) }

func permissionError(action, kind atom, t term) *exception {
	return isoError("permission_error", action, kind, t)
}

// The need functions return an argument as a Go value, or throw what ISO prescribes.

func needBound(t term) term {
	if unbound(t) {
		panic(instantiationError())
	}
	return deref(t)
}

func need[T term](want atom, t term) T {
	x, ok := needBound(t).(T)
	if !ok {
		panic(typeError(want, t))
	}
	return x
}

func needAtom(t term) atom { return need[atom]("atom", t) }

// needInt clamps an integer that is too large to be a size, an index or a code.
func needInt(t term) int {
	n, ok := toInt(needBound(t))
	if !ok {
		panic(typeError("integer", t))
	}
	return n
}

func needNatural(t term) int {
	n := needInt(t)
	if n < 0 {
		panic(domainError("not_less_than_zero", t))
	}
	return n
}

func needChar(t term) rune {
	a, _ := needBound(t).(atom)
	r, size := utf8.DecodeRuneInString(string(a))
	if size == 0 || size != len(a) {
		panic(typeError("character", t))
	}
	return r
}

func needCode(t term) rune {
	n := needInt(t)
	if !utf8.ValidRune(rune(n)) {
		panic(representationError("character_code"))
	}
	return rune(n)
}

func needCallable(t term) (atom, []term) {
	name, args, ok := functor(needBound(t))
	if !ok {
		panic(typeError("callable", t))
	}
	return name, args
}

func needIndicator(t term) indicator {
	args := arguments(needBound(t), "/", 2)
	if args == nil {
		panic(typeError("predicate_indicator", t))
	}
	needBound(args[1])
	return indicator{needAtom(args[0]), checkArity(needNatural(args[1]))}
}

func checkArity(n int) int {
	if n > maxArity {
		panic(representationError("max_arity"))
	}
	return n
}

func needPartialList(t term) (length int, tail term) {
	length, tail = skipList(t)
	if tail != emptyList && !unbound(tail) {
		panic(typeError("list", t))
	}
	return length, tail
}

func needList(t term) []term {
	length, tail := needPartialList(t)
	needBound(tail)
	items := make([]term, length)
	for i := range items {
		cell := arguments(t, cons, 2)
		items[i], t = deref(cell[0]), cell[1]
	}
	return items
}

// optional is for an argument that may also be unbound, and then returns otherwise.
func optional[T any](t term, need func(term) T, otherwise T) T {
	if unbound(t) {
		return otherwise
	}
	return need(t)
}

// eachOption passes each name(Value) of a list to accept, which says whether it is in the domain.
func eachOption(options term, domain atom, accept func(name atom, value term) bool) {
	for _, option := range needList(options) {
		name, args, _ := functor(needBound(option))
		if len(args) != 1 || !accept(name, deref(args[0])) {
			panic(domainError(domain, option))
		}
	}
}

// setBool stores true or false, and reports whether value is one of them.
func setBool(b *bool, value term) bool {
	*b = needBound(value) == atom("true")
	return *b || value == atom("false")
}
