package eval

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/stack"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// Terms shows an [Evaluator] the terms of a host, whose type is T. Each method
// follows the bindings of variables itself. If those are kept in an environment, let T
// be a struct of a term and its environment, which costs no allocation.
type Terms[T any] interface {
	// Number returns the value of t if it is a number.
	Number(t T) (x number.Number, ok bool)
	// Functor returns the name and arity of a t that is no number, and false if it
	// is an unbound variable. A term with no functor, such as a string, gives a name
	// that is no evaluable, such as "", and so reaches [Evaluator.Fallback],
	// and then [Evaluator.Culprit].
	Functor(t T) (name string, arity int, ok bool)
	// Arg returns the argument i of the compound t, counting from 0.
	Arg(t T, i int) T
}

// An Evaluator is is/2 for a host: it evaluates the host's own terms where they lie,
// from left to right, and on inline numbers allocates nothing. Only Terms must be
// set. It keeps no state, so it is as safe to share as its fields are.
type Evaluator[T any] struct {
	Terms Terms[T]
	Table Table

	// Fallback gets each atom or compound that the table lacks, with its arguments
	// unevaluated. If it returns false and no error, or is nil, the error is
	// type_error(evaluable, Name/Arity). Its errors reach the caller as they are.
	Fallback func(s Scope[T], t T) (x number.Number, ok bool, err error)
}

// Eval returns the value of t. A term that is cyclic, or nested deeper than
// [syntax.MaxDepth], is resource_error(depth). The first arguments of a long sum
// do not count as nesting until there are [syntax.MaxOperands] of them.
func (e *Evaluator[T]) Eval(ctx *number.Context, t T) (number.Number, error) {
	x, err := Scope[T]{evaluator: e, ctx: ctx}.Eval(t)
	if err != nil {
		return x, err
	}
	return ctx.Admit(x) // it may be one of the host's numbers, which no evaluable has seen
}

// A Scope is the state of an evaluation at one of its subterms.
type Scope[T any] struct {
	evaluator *Evaluator[T]
	ctx       *number.Context
	above
}

// above counts what lies above a subterm. A fifth field would keep a Scope out of the registers.
type above struct {
	depth   int32
	waiting int32   // operations that have yet to get their first argument
	held    holding // by the operands that wait for the others
}

// holding returns s for a term that is evaluated while x waits.
func (s Scope[T]) holding(x number.Number) (Scope[T], error) {
	held := s.held
	err := held.add(x)
	s.held = held
	return s, err
}

// maxWaiting ends the descent through X = X + 1, which looks like a flat sum.
const maxWaiting = syntax.MaxOperands

// Context returns the arithmetic in force, which roundtoward/2 and mp/2 change. It counts
// work just when that of an [Evaluable] does.
func (s Scope[T]) Context() *number.Context { return forCaller(s.ctx) }

// WithContext returns s, at the same depth, with other arithmetic in force. Unless ctx
// is derived from a [Scope.Context] that counts work, its work is counted apart.
func (s Scope[T]) WithContext(ctx *number.Context) Scope[T] {
	s.ctx = ctx
	return s
}

// Eval returns the value of a subterm. A fallback that evaluates arguments this way
// has them counted as nested, so that a cycle through it comes to an end.
func (s Scope[T]) Eval(t T) (number.Number, error) {
	if s.evaluator == nil || s.evaluator.Terms == nil {
		return number.Number{}, errNoTerms
	}
	if x, ok := s.evaluator.Terms.Number(t); ok {
		return x, nil
	}
	e := s.ctx.Begin(nil)
	defer e.End()
	s.ctx = e.Context()
	x, err := s.descend(t)
	if err == nil && meterOf(s.ctx).Stopped() != meter.Running { // whatever the last operation made of that
		return number.Number{}, refusal(s.ctx)
	}
	return x, err
}

// eval is [Scope.Eval] in a context that is known to be that of an evaluation.
func (s Scope[T]) eval(t T) (number.Number, error) {
	if x, ok := s.evaluator.Terms.Number(t); ok {
		return x, nil
	}
	return s.descend(t)
}

func (s Scope[T]) descend(t T) (number.Number, error) {
	if s.depth++; s.depth > syntax.MaxDepth {
		return number.Number{}, tooDeep()
	}
	stack.Descend()
	return s.chain(t)
}

// chain evaluates a t that is no number. It walks down through the first arguments
// of binary operations, and then computes its way back up.
func (s Scope[T]) chain(t T) (x number.Number, err error) {
	type link struct {
		apply binaryFunc
		right T
	}
	terms, links, m := s.evaluator.Terms, make([]link, 0, 8), meterOf(s.ctx)
	for done := false; !done; x, done = terms.Number(t) {
		name, arity, ok := terms.Functor(t)
		if !ok {
			return x, blame(unbound("a variable"), t)
		}
		if !m.Spend(meter.Step) {
			return x, refusal(s.ctx)
		}
		row := s.evaluator.Table.find(name, arity)
		if row == nil {
			x, err = s.unknown(t, name, arity)
			break
		}
		if row.form != binaryForm {
			x, err = s.apply(row, t)
			break
		}
		if s.waiting++; s.waiting > maxWaiting {
			return x, tooDeep()
		}
		links, t = append(links, link{row.binary, terms.Arg(t, 1)}), terms.Arg(t, 0)
	}
	for i := len(links) - 1; i >= 0 && err == nil; i-- {
		var y number.Number
		inner := s
		if s.depth > freePlaces {
			if inner, err = s.holding(x); err != nil {
				break
			}
		}
		if y, err = inner.eval(links[i].right); err == nil {
			x, err = links[i].apply(s.ctx, x, y)
		}
	}
	if err != nil {
		return number.Number{}, err
	}
	return x, nil
}

func (s Scope[T]) unknown(t T, name string, arity int) (number.Number, error) {
	if fallback := s.evaluator.Fallback; fallback != nil {
		if x, ok, err := fallback(s, t); ok || err != nil {
			return x, err
		}
	}
	return number.Number{}, blame(notEvaluable(name, arity), t)
}

// apply evaluates a t whose functor is row, in any form but the binary one.
func (s Scope[T]) apply(row *Evaluable, t T) (x number.Number, err error) {
	// After the first error, arg and mode do nothing.
	terms := s.evaluator.Terms
	arg := func(i int) (x number.Number) {
		if err == nil {
			x, err = s.eval(terms.Arg(t, i))
		}
		if err == nil && s.depth > freePlaces && i+1 < row.arity {
			s, err = s.holding(x)
		}
		return x
	}
	mode := func(i int) (mode flags.Rounding) {
		if err == nil {
			mode, err = s.mode(terms.Arg(t, i))
		}
		return mode
	}
	switch row.form {
	case constantForm:
		return row.constant(s.ctx)
	case unaryForm:
		if x = arg(0); err == nil {
			return row.unary(s.ctx, x)
		}
	case ternaryForm:
		if x, y, z := arg(0), arg(1), arg(2); err == nil {
			return row.ternary(s.ctx, x, y, z)
		}
	case modedForm:
		if x, y, m := arg(0), arg(1), mode(2); err == nil {
			return row.moded(s.ctx, x, y, m)
		}
	case roundingForm:
		if m := mode(1); err == nil {
			s.ctx = s.ctx.WithRounding(m)
		}
		x = arg(0)
	case digitsForm:
		if digits := arg(1); err == nil {
			s.ctx, err = s.ctx.WithDigits(digits)
		}
		x = arg(0)
	}
	return x, err
}

func (s Scope[T]) mode(t T) (flags.Rounding, error) {
	if x, ok := s.evaluator.Terms.Number(t); ok {
		return 0, blame(notMode(x.Term()), t)
	}
	name, arity, ok := s.evaluator.Terms.Functor(t)
	if !ok {
		return 0, blame(unbound("a variable"), t)
	}
	mode, err := parseMode(name, arity)
	if err != nil {
		return 0, blame(err, t)
	}
	return mode, nil
}
