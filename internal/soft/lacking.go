package soft

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
)

// Operations work as if their format had all of IEEE's special values. A result
// meets those that it lacks only here, just before it is stored.

// Deliver makes the result x a value of the format, and returns c with whatever
// that raises. It changes nothing if the format [flags.Format.HasPayloads].
func (e *Calc) Deliver(x *Num, c flags.Conditions) flags.Conditions {
	switch {
	case x.Class == Finite:
	case x.Class == Inf && e.NoInfinities && e.NoNaNs:
		var refused flags.Conditions
		if *x, refused = e.Largest(x.Neg); refused != 0 {
			*x = e.Zero(false)
		}
		if c |= refused; !c.Has(flags.ZeroDivisor) {
			c |= flags.Overflow | flags.Inexact
		}
	case x.isNaN() && e.NoNaNs:
		if *x = e.Zero(false); !c.Has(flags.SizeLimit | flags.WorkLimit) {
			c |= flags.Undefined
		}
	case x.Class == Inf && e.NoInfinities, x.isNaN() && !e.HasPayloads():
		*x = Num{Neg: x.Neg, Class: QNaN, Radix: x.Radix}
	}
	if e.NoNegativeZero && (x.isZero() || x.isNaN()) {
		x.Neg = false
	}
	return c
}

// Deliver is [Calc.Deliver].
func (e *Env) Deliver(x Num, c flags.Conditions) (Num, flags.Conditions) {
	calc := Calc{Env: e}
	c = calc.Deliver(&x, c)
	return calc.Keep(x, c)
}

// isReserved reports whether x, which has the format's greatest exponent and no
// more than its precision, is one of the values that it gives up.
func (e *Calc) isReserved(x *Num) bool {
	// Those differ from 11…1 only in their last 8 bits, so a short x need not be padded.
	missing := x.Exp - e.Etop()
	if missing > 8 {
		return false
	}
	return e.arena.Add(e.arena.Lsh(x.Sig, missing), nat.New(uint64(e.Reserved))).BitLen() > int64(e.Precision)
}
