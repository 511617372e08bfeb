package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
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
// It is an immutable value, and allocates nothing while coefficients have up to 38
// digits. The zero Chain is [Decimal.Chain] of 0, so it serves as a running total.
type Chain struct {
	// Four words, like a Decimal: with a fifth, Go would keep it in memory.
	_    [0]func()
	sig  wide.U128
	head rep.Head
	link *link // nil in the domain exactSums, while the value is finite and inline
}

// A link is the part of a Chain that few steps change. Each domain has one ready
// that names only itself.
type link struct {
	p   *params
	ext *rep.Ext
	err Error // without conditions until a step fails
}

// exactSums keeps every digit of sums and products, and rounds the rest as decimal128 does.
var exactSums = Domain{newParams(soft.Env{Format: flags.Decimal128(), Exact: true})}

// Chain starts a calculation in which sums and products keep every digit, and
// quotients have 34, ties to even. For other rules see [Domain.Chain].
func (x Decimal) Chain() Chain {
	v := x.value()
	c := Chain{sig: v.Sig, head: v.Head}
	if v.Head&specialOrWide != 0 {
		c.link = exactSums.p.linkTo("Chain", v.Head, v.Ext, 0)
	}
	return c
}

// Chain starts a calculation from x, whose steps round as d does.
func (d Domain) Chain(x Decimal) Chain { return Chain{link: &d.params().link}.step("Chain", x, 0) }

func (c Chain) domain() Domain {
	if c.link == nil {
		return exactSums
	}
	return Domain{c.link.p}
}

func (c Chain) value() rep.Value {
	v := rep.Value{Sig: c.sig, Head: c.head}
	if c.link != nil {
		v.Ext = c.link.ext
	}
	return v
}

func (c Chain) decimal() Decimal { return Decimal(c.value().Decimal()) }

func (c Chain) failed() bool { return c.link != nil && c.link.err.Conditions != 0 }

// step returns the chain that goes on from z, the result of op.
func (c Chain) step(op string, z Decimal, raised flags.Conditions) Chain {
	v := z.value()
	if c.link == nil && v.Head&specialOrWide == 0 && raised <= flags.Inexact {
		return Chain{sig: v.Sig, head: v.Head}
	}
	return Chain{sig: v.Sig, head: v.Head, link: c.domain().p.linkTo(op, v.Head, v.Ext, raised)}
}

// linkTo returns the link for a result of op that has that head and ext.
func (p *params) linkTo(op string, head rep.Head, ext *rep.Ext, raised flags.Conditions) *link {
	switch raised = failure(head, raised); {
	case raised != 0:
		return &link{p: p, err: Error{op, raised}}
	case ext != nil:
		return &link{p: p, ext: ext}
	}
	return &p.link
}

// failure returns the conditions of the [Error] that a result is, or none.
func failure(head rep.Head, raised flags.Conditions) flags.Conditions {
	switch {
	case head.Class() >= soft.SNaN && !raised.Has(flags.SizeLimit|flags.WorkLimit):
		return raised | flags.Undefined
	case raised == flags.Inexact:
		return 0
	}
	return raised
}

// Add adds y.
func (c Chain) Add(y Decimal) Chain {
	if sum, head, ok := fixedpoint.AddAlike(c.sig, c.head, y.value().Sig, y.head()); ok && c.link == nil && c.head.Exp() <= 0 {
		return Chain{sig: wide.U128{Lo: sum}, head: head}
	}
	if c.failed() {
		return c
	}
	z, raised := c.domain().Add(c.decimal(), y)
	if v := z.value(); c.link == nil && v.Head&specialOrWide == 0 && raised == 0 { // as step does, without the call
		return Chain{sig: v.Sig, head: v.Head}
	}
	return Chain{link: c.link}.step("Add", z, raised)
}

// Sub subtracts y.
func (c Chain) Sub(y Decimal) Chain {
	if sum, head, ok := fixedpoint.AddAlike(c.sig, c.head, y.value().Sig, y.head()^rep.Negative); ok && c.link == nil && c.head.Exp() <= 0 {
		return Chain{sig: wide.U128{Lo: sum}, head: head}
	}
	if c.failed() {
		return c
	}
	z, raised := c.domain().Sub(c.decimal(), y)
	return Chain{link: c.link}.step("Sub", z, raised)
}

// Mul multiplies by y.
func (c Chain) Mul(y Decimal) Chain {
	if product, ok := fixedpoint.MulWords(rep.Value{Sig: c.sig, Head: c.head}, y.value()); ok && c.link == nil {
		return Chain{sig: product.Sig, head: product.Head}
	}
	if c.failed() {
		return c
	}
	z, raised := c.domain().Mul(c.decimal(), y)
	return Chain{link: c.link}.step("Mul", z, raised)
}

// Quo divides by y. An exact quotient has the scale of the dividend less that of y
// if it can, so 100 / 0.5 prints as 2.0E+2 until [Chain.Round] gives it places.
func (c Chain) Quo(y Decimal) Chain {
	if c.failed() {
		return c
	}
	z, raised := c.domain().Quo(c.decimal(), y)
	return Chain{link: c.link}.step("Quo", z, raised)
}

// QuoRound applies [Domain.QuoRound].
func (c Chain) QuoRound(y Decimal, places int, mode flags.Rounding) Chain {
	if c.link == nil {
		if q, _, ok := fixedpoint.QuoWords(c.sig, c.head, y.value().Sig, y.head(), -int64(places), mode); ok {
			return Chain{sig: q.Sig, head: q.Head}
		}
	}
	if c.failed() {
		return c
	}
	z, raised := c.domain().QuoRound(c.decimal(), y, places, mode)
	return Chain{link: c.link}.step("QuoRound", z, raised)
}

// Round applies [Domain.Round].
func (c Chain) Round(places int, mode flags.Rounding) Chain {
	if c.failed() {
		return c
	}
	z, raised := c.domain().Round(c.decimal(), places, mode)
	if v := z.value(); c.link == nil && v.Head&specialOrWide == 0 {
		return Chain{sig: v.Sig, head: v.Head}
	}
	return Chain{link: c.link}.step("Round", z, raised)
}

// RoundToIncrement applies [Domain.RoundToIncrement].
func (c Chain) RoundToIncrement(increment Decimal, mode flags.Rounding) Chain {
	if c.failed() {
		return c
	}
	z, raised := c.domain().RoundToIncrement(c.decimal(), increment, mode)
	return Chain{link: c.link}.step("RoundToIncrement", z, raised)
}

// Result returns the value so far, or a NaN and the first [*Error].
func (c Chain) Result() (Decimal, error) {
	var err error
	v := rep.Value{Sig: c.sig, Head: c.head}
	if l := c.link; l != nil {
		if v.Ext = l.ext; l.err.Conditions != 0 {
			own := l.err // the caller may change it
			v, err = rep.Value{Head: rep.Special}, &own
		}
	}
	return Decimal(v.Decimal()), err
}
