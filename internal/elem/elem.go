// Package elem is the general engine of the elementary and special functions: one
// implementation for both radices, every precision and every mode.
//
// A function is an entry in methodgen, and a method of engine that has the entry's
// name. Each goes through the same steps, and ends in [soft.Env.Finish]:
//
//  1. Special values, by section 9.2 of IEEE 754 or Annex F of C.
//  2. Rational results (exact.go). What is left is neither a number of the
//     format nor a tie, so some finite precision decides its rounding.
//  3. Results that differ from a known number by far less than its last digit,
//     as sin x does from a tiny x. Only the side matters (adjacent.go).
//  4. A formula in ball arithmetic (ball.go), which bounds its own error. It is
//     tried ever wider until both ends of the ball round alike (refine.go).
//
// The formulas are chosen so that little cancels. That only saves retries: any true
// identity would give a ball that holds the result.
package elem

import (
	"sync"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem/fixed192"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// Func names a function.
type Func uint8

// A definition is what methodgen makes of an entry.
type definition struct {
	name  string
	arity int
	// The method of engine, by the number of operands. It never meets a signalling
	// NaN, nor a quiet one as its only operand.
	formula0 func(g engine) outcome
	formula1 func(g engine, x Operand) outcome
	formula2 func(g engine, x, y Operand) outcome
	// The stage in fixed192, if there is one.
	fixed0 func() fixed192.Approx
	fixed1 func(x fixed192.Operand) fixed192.Approx
	fixed2 func(x, y fixed192.Operand) fixed192.Approx
}

// String returns the function's name in lower case.
func (f Func) String() string { return definitions[f].name }

// Arity returns the number of operands that f takes.
func (f Func) Arity() int { return definitions[f].arity }

// General returns f of its operands, rounded once. They have the radix of e, and
// any length and exponent; those that f does not take are ignored. An operand
// that must be an integer and is not makes the result undefined.
func General(e *soft.Env, f Func, x, y soft.Num) (soft.Num, flags.Conditions) {
	return Apply(e, f, Operand{Num: x}, Operand{Num: y})
}

// Packed is [General] for a caller that stores the result, which is valid only while
// pack runs. That saves a long one a copy.
func Packed[T any](e *soft.Env, f Func, x, y soft.Num, pack func(soft.Num, flags.Conditions) (T, flags.Conditions)) (T, flags.Conditions) {
	if e.Random != nil {
		return pack(General(e, f, x, y))
	}
	g := borrowEngine(e)
	defer g.release()
	o := g.evaluate(f, Operand{Num: x}, Operand{Num: y})
	return pack(o.z, o.c)
}

// Apply is [General] for operands that may be fractions. With one, the result is
// rounded even under [soft.Env.Exact].
func Apply(e *soft.Env, f Func, x, y Operand) (soft.Num, flags.Conditions) {
	if e.Exact && (x.Den.BitLen() > 1 || y.Den.BitLen() > 1) {
		rounding := *e
		e, rounding.Exact = &rounding, false
	}
	if e.Random != nil { // nothing below meets a stochastic Env
		return e.Widely(func(wide *soft.Env) (soft.Num, flags.Conditions) { return Apply(wide, f, x, y) })
	}
	g := borrowEngine(e)
	defer g.release()
	if c := g.affordFactoring(&Operand{Den: x.Den}, &Operand{Den: y.Den}); c != 0 {
		return g.Refuse(c)
	}
	o := g.evaluate(f, x.normalized(), y.normalized())
	return g.Keep(o.z, o.c)
}

// An engine evaluates a function in one format and mode.
type engine struct{ *soft.Calc }

// What a formula is given escapes, as it is called through a table. So an engine
// comes from a pool and not from the stack.
var engines = sync.Pool{New: func() any { return new(soft.Calc) }}

func borrowEngine(e *soft.Env) engine {
	c := engines.Get().(*soft.Calc)
	c.Env = e
	return engine{c}
}

func (g engine) release() {
	g.Release()
	g.Env = nil
	engines.Put(g.Calc)
}

func (g engine) evaluate(f Func, x, y Operand) outcome {
	switch d := &definitions[f]; {
	case d.arity == 0:
		return d.formula0(g)
	case d.arity == 1 && x.isNaN():
		return found(g.Propagate(x.Num))
	case d.arity == 1:
		return d.formula1(g, x)
	case x.Class == soft.SNaN || y.Class == soft.SNaN:
		return g.nan(x, y)
	default:
		return d.formula2(g, x, y)
	}
}

// An outcome is a result, if a step has found one.
type outcome struct {
	z     soft.Num
	c     flags.Conditions
	found bool
}

func found(z soft.Num, c flags.Conditions) outcome { return outcome{z, c, true} }

func (g engine) int(n int64) Operand { return Operand{Num: soft.Int64(n, g.Base())} }

// unit returns the result 1 or −1.
func (g engine) unit(neg bool) outcome { return found(g.Finish(g.int(1).Signed(neg), round.Exact)) }

// zero returns the result 0 or −0.
func (g engine) zero(neg bool) outcome { return found(g.Finish(g.Zero(neg), round.Exact)) }

// infinity returns the infinite result of an infinite operand.
func (g engine) infinity(neg bool) outcome { return found(g.Inf(neg), 0) }

// pole returns the infinite result of a finite operand.
func (g engine) pole(neg bool) outcome { return found(g.Inf(neg), flags.ZeroDivisor) }

func (g engine) undefined() outcome { return found(g.Invalid()) }

// nan returns the result of operands of which at least one is a NaN.
func (g engine) nan(x, y Operand) outcome { return found(g.Propagate(x.Num, y.Num)) }

func (g engine) refuse(c flags.Conditions) outcome { return found(g.Refuse(c)) }
