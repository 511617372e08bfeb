package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/soft"
)

// An Error says which operation of a [Chain], [Sum] or [Decimal.Allocate] failed.
// Get it with errors.As, and test its Conditions for the cause.
type Error struct {
	Op         string           // the method or function, such as "Quo"
	Conditions flags.Conditions // all that it raised
}

// needs says what keeps an operation from being undefined, where that is not plain.
var needs = map[string]string{
	"Allocate":         "a finite amount",
	"Round":            "one of the eight rounding modes",
	"RoundToIncrement": "a finite increment above 0, and one of the eight rounding modes",
}

// Error names the operation and its gravest condition.
func (e *Error) Error() string {
	if e == nil {
		return "<nil>"
	}
	cause := "the result is undefined"
	switch c := e.Conditions; {
	case c.Has(flags.SizeLimit):
		cause = "the result would have too many digits"
	case c.Has(flags.WorkLimit):
		cause = "the operation would take too long"
	case c.Has(flags.ZeroDivisor):
		cause = "division by zero"
	case c.Has(flags.Overflow):
		cause = "the result is too large for the format"
	case c.Has(flags.Underflow):
		cause = "the result is too small for the format"
	case needs[e.Op] != "":
		cause += "; it needs " + needs[e.Op]
	}
	return "decimalfloat: " + e.Op + ": " + cause
}

// A Chain is a calculation that reads from left to right and keeps its first
// error: any condition but Inexact, or a NaN. The steps after that do nothing.
// It is an immutable value, and allocates only where a [Domain] would. The zero
// Chain is [Decimal.Chain] of 0, so it serves as a running total.
type Chain struct {
	x   Decimal
	p   *params // nil for everyday
	err *Error
}

var everyday = Domain{newParams(soft.Env{Format: flags.Decimal128(), Exact: true})}

// Chain starts a calculation in which sums and products keep every digit, and
// quotients have 34, ties to even. For other rules see [Domain.Chain].
func (x Decimal) Chain() Chain { return everyday.Chain(x) }

// Chain starts a calculation from x, whose steps round as d does.
func (d Domain) Chain(x Decimal) Chain { return Chain{p: d.params()}.step("Chain", x, 0) }

func (c Chain) domain() Domain {
	if c.p == nil {
		return everyday
	}
	return Domain{c.p}
}

func (c Chain) step(op string, z Decimal, raised flags.Conditions) Chain {
	if raised&^flags.Inexact == 0 && !z.IsNaN() {
		return Chain{x: z, p: c.p}
	}
	if !raised.Has(flags.SizeLimit|flags.WorkLimit) && z.IsNaN() {
		raised |= flags.Undefined
	}
	return Chain{err: &Error{op, raised}}
}

func (c Chain) apply(op string, f func(Domain, Decimal, Decimal) (Decimal, flags.Conditions), y Decimal) Chain {
	if c.err != nil {
		return c
	}
	z, raised := f(c.domain(), c.x, y)
	return c.step(op, z, raised)
}

// Add adds y.
func (c Chain) Add(y Decimal) Chain { return c.apply("Add", Domain.Add, y) }

// Sub subtracts y.
func (c Chain) Sub(y Decimal) Chain { return c.apply("Sub", Domain.Sub, y) }

// Mul multiplies by y.
func (c Chain) Mul(y Decimal) Chain { return c.apply("Mul", Domain.Mul, y) }

// Quo divides by y. An exact quotient has the scale of the dividend less that of y
// if it can, so 100 / 0.5 prints as 2.0E+2 until [Chain.Round] gives it places.
func (c Chain) Quo(y Decimal) Chain { return c.apply("Quo", Domain.Quo, y) }

// QuoRound applies [Domain.QuoRound].
func (c Chain) QuoRound(y Decimal, places int, mode flags.Rounding) Chain {
	if c.err != nil {
		return c
	}
	z, raised := c.domain().QuoRound(c.x, y, places, mode)
	return c.step("QuoRound", z, raised)
}

// Round applies [Domain.Round].
func (c Chain) Round(places int, mode flags.Rounding) Chain {
	if c.err != nil {
		return c
	}
	z, raised := c.domain().Round(c.x, places, mode)
	return c.step("Round", z, raised)
}

// RoundToIncrement applies [Domain.RoundToIncrement].
func (c Chain) RoundToIncrement(increment Decimal, mode flags.Rounding) Chain {
	if c.err != nil {
		return c
	}
	z, raised := c.domain().RoundToIncrement(c.x, increment, mode)
	return c.step("RoundToIncrement", z, raised)
}

// Result returns the value so far, or a NaN and the first [*Error].
func (c Chain) Result() (Decimal, error) {
	if c.err != nil {
		return c.domain().NaN(), &Error{c.err.Op, c.err.Conditions}
	}
	return c.x, nil
}
