package soft

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Finish rounds the finite number x, plus rest in units of its last digit, to
// the format, and raises the conditions. Unless rest is exact, x must have at
// least Precision digits. An exact result keeps its scale as far as it can.
func (e *Env) Finish(x Num, rest round.Loss) (Num, flags.Conditions) {
	p, emin := int64(e.Precision), int64(e.Emin)
	if x.Sig.IsZero() {
		x.Exp = min(max(x.Exp, e.Etiny()), e.greatestExp())
		return x, 0
	}
	magnitude := x.Magnitude()
	if magnitude > int64(e.Emax) {
		return e.Overflow(x.Neg)
	}

	tiny := magnitude < emin
	if magnitude == emin-1 && x.Radix == nat.Binary && e.Tininess == flags.AfterRounding {
		unbounded, _ := x.cut(magnitude-p+1, rest, e.Mode)
		tiny = unbounded.Magnitude() < emin
	}
	x, loss := x.cut(e.quantum(magnitude), rest, e.Mode)
	c := loss.Conditions()
	if c != 0 && x.Sig.TrailingZeros() >= p && x.Len() > p { // 99…9 went up to 100…0
		if x = x.Trim(1); magnitude == int64(e.Emax) {
			return e.Overflow(x.Neg)
		}
	}
	if c != 0 && tiny {
		c |= flags.Underflow
	}

	exp := min(x.Exp, e.greatestExp())
	if c != 0 && magnitude < emin && x.Radix == nat.Decimal {
		exp = e.Etiny()
	}
	x, refused := e.pad(x, exp)
	return x, c | refused
}

// quantum returns the exponent of the gap between the format's values of that magnitude.
func (e *Env) quantum(magnitude int64) int64 {
	if emin := int64(e.Emin); e.NoSubnormals && magnitude < emin {
		return emin // the only neighbours are 0 and the least normal number
	}
	return max(magnitude-int64(e.Precision)+1, e.Etiny())
}

func (e *Env) greatestExp() int64 {
	if e.Clamp {
		return e.Etop()
	}
	return int64(e.Emax)
}

// cut rounds x and rest to a multiple of Radix^quantum. If x has no digits
// below that, rest must be exact or x.Exp must be quantum.
func (x Num) cut(quantum int64, rest round.Loss, mode flags.Rounding) (Num, round.Loss) {
	loss := rest
	if x.Exp < quantum {
		x.Sig, loss = x.Radix.Split(x.Sig, quantum-x.Exp)
		x.Exp, loss = quantum, loss.Then(rest)
	}
	if loss == round.Exact {
		return x, loss
	}
	odd := bit(x.Sig.IsOdd())
	if x.Radix == nat.Decimal && mode == flags.ToReround {
		odd = round.DecimalOdd(mode, x.Radix.Last(x.Sig))
	}
	if round.Up(mode, loss, bit(x.Neg), odd) == 1 {
		x.Sig = x.Sig.Inc()
	}
	return x, loss
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

// Overflow returns what a result beyond the greatest finite number rounds to.
func (e *Env) Overflow(neg bool) (Num, flags.Conditions) {
	const raised = flags.Overflow | flags.Inexact
	if round.Up(e.Mode, round.AboveHalf, bit(neg), 1) == 1 {
		return e.Inf(neg), raised
	}
	x, refused := e.Largest(neg)
	return x, raised | refused
}

// FinishExact finishes the exact result of an operation that [Env.Exact] applies to.
func (e *Env) FinishExact(x Num) (Num, flags.Conditions) {
	if e.Exact {
		return e.unrounded(x)
	}
	return e.Finish(x, round.Exact)
}

// unrounded returns the finite decimal x as it is, unless it overflows or
// cannot be stored.
func (e *Env) unrounded(x Num) (Num, flags.Conditions) {
	switch {
	case x.Sig.IsZero():
		x.Exp = min(max(x.Exp, math.MinInt32), int64(e.Emax))
	case x.Magnitude() > int64(e.Emax):
		return e.Overflow(x.Neg)
	case x.Exp < math.MinInt32:
		return e.Refuse(flags.SizeLimit)
	}
	return e.sized(x, 0)
}

// FinishPlain rounds an exact result for which no scale is preferred. It gets
// the scale nearest to 0 that loses nothing.
func (e *Env) FinishPlain(x Num) (Num, flags.Conditions) {
	if x.Radix == nat.Decimal {
		if x = x.Reduced(); x.Exp > 0 {
			var c flags.Conditions
			if x, c = e.pad(x, max(0, min(x.Exp, x.Magnitude()-int64(e.Precision)+1))); c != 0 {
				return x, c
			}
		}
	}
	return e.Finish(x, round.Exact)
}
