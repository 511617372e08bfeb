package soft

import (
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/syntax"
)

// A Calc is one calculation in an [Env], with the storage for its long numbers.
// Its owner keeps it on the stack, stores the result, and calls [Calc.Release].
type Calc struct {
	*Env
	arena nat.Arena
}

// Release ends the life of every result of e.
func (e *Calc) Release() { e.arena.Release() }

// Arena returns the storage of e, for operands that the caller computes.
func (e *Calc) Arena() *nat.Arena { return &e.arena }

// Keep releases e, and returns a result of it in storage that lasts.
func (e *Calc) Keep(x Num, c flags.Conditions) (Num, flags.Conditions) {
	x.Sig = e.arena.Keep(x.Sig)
	e.Release()
	return x, c
}

// lower gives x the exponent exp ≤ x.Exp. The caller bounds the size.
func (e *Calc) lower(x *Num, exp int64) {
	x.Sig, x.Exp = e.arena.Scale(x.Radix, x.Sig, x.Exp-exp), exp
}

// trim removes up to limit trailing zeros from x.
func (e *Calc) trim(x *Num, limit int64) {
	sig, count := e.arena.Trim(x.Radix, x.Sig, limit)
	x.Sig, x.Exp = sig, x.Exp+count
}

// reduce is [Num.Reduced] for a finite x.
func (e *Calc) reduce(x *Num) {
	if e.trim(x, x.Sig.BitLen()); x.Sig.IsZero() {
		x.Exp = 0
	}
}

// The rest are operations of a Calc, for callers that make one step and go on with a Num.

// Finish is [Calc.Finish].
func (e *Env) Finish(x Num, rest round.Loss) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.Finish(x, rest))
}

// FinishPlain is [Calc.FinishPlain].
func (e *Env) FinishPlain(x Num) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.FinishPlain(x))
}

// Overflow is [Calc.Overflow].
func (e *Env) Overflow(neg bool) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.Overflow(neg))
}

// Largest is [Calc.Largest].
func (e *Env) Largest(neg bool) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.Largest(neg))
}

// Pad is [Calc.Pad].
func (e *Env) Pad(x Num, exp int64) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.Pad(x, exp))
}

// Quo is [Calc.Quo].
func (e *Env) Quo(x, y Num) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.Quo(x, y))
}

// WholeQuotient is [Calc.WholeQuotient].
func (e *Env) WholeQuotient(x, y Num, mode flags.Rounding) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.WholeQuotient(x, y, mode))
}

// Convert is [Calc.Convert].
func (e *Env) Convert(x Num) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.Convert(x))
}

// ExactDecimal is [Calc.ExactDecimal].
func (e *Env) ExactDecimal(x Num) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.ExactDecimal(x))
}

// Ratio is [Calc.Ratio].
func (e *Env) Ratio(x, y Num) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.Ratio(x, y))
}

// Rescale is [Calc.Rescale].
func (e *Env) Rescale(x Num, exp int64, mode flags.Rounding) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.Rescale(x, exp, mode))
}

// RescaleOwn is [Calc.RescaleOwn].
func (e *Env) RescaleOwn(x Num, exp int64) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.RescaleOwn(x, exp))
}

// NextToward is [Calc.NextToward].
func (e *Env) NextToward(x, y Num) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.NextToward(x, y))
}

// Read is [Calc.Read].
func (e *Env) Read(lit syntax.Literal) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.Read(lit))
}

// ReadExact is [Calc.ReadExact].
func (e *Env) ReadExact(lit syntax.Literal) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.ReadExact(lit))
}

// FromRat is [Calc.FromRat].
func (e *Env) FromRat(r *big.Rat) (Num, flags.Conditions) {
	c := Calc{Env: e}
	return c.Keep(c.FromRat(r))
}
