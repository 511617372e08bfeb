package soft

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Finish rounds the finite number x, plus rest in units of its last digit, to
// the format, and raises the conditions. Unless rest is exact, x must have at
// least [Env.Digits] digits. An exact result keeps its scale as far as it can.
func (e *Calc) Finish(x Num, rest round.Loss) (Num, flags.Conditions) {
	c := e.finish(&x, rest)
	return x, c
}

func (e *Calc) finish(x *Num, rest round.Loss) flags.Conditions {
	return e.finishIn(e.mode(), x, rest)
}

// finishIn is [Calc.Finish] in place, and in the given mode.
func (e *Calc) finishIn(mode flags.Rounding, x *Num, rest round.Loss) flags.Conditions {
	p, emin, emax := int64(e.Precision), int64(e.Emin), int64(e.Emax)
	if x.Sig.IsZero() {
		x.Exp = min(max(x.Exp, e.Etiny()), e.greatestExp())
		return 0
	}
	magnitude, most := x.span()
	if rest == round.Exact && most-x.Exp < p && magnitude >= emin && most < emax && x.Exp <= e.Etop() {
		return e.sized(x)
	}
	if magnitude != most {
		magnitude = x.magnitude()
	}
	if magnitude > emax {
		return e.overflowIn(mode, x)
	}

	tiny := magnitude < emin
	if magnitude == emin-1 && x.Radix == nat.Binary && e.Tininess == flags.AfterRounding && mode != stochastic {
		unbounded := *x
		if c := e.cut(&unbounded, magnitude-p+1, rest, mode); unbounded.Class != Finite {
			return e.refuse(x, c)
		}
		tiny = unbounded.magnitude() < emin
	}
	if tiny && e.Flush {
		x.Sig, x.Exp = nat.Nat{}, e.Etiny()
		return flags.Underflow | flags.Inexact
	}
	c := e.cut(x, e.quantum(magnitude), rest, mode)
	if x.Class != Finite {
		return c
	}
	if c != 0 && x.Sig.TrailingZeros() >= p && x.Radix.Len(x.Sig) > p { // 99…9 went up to 100…0
		if e.trim(x, 1); magnitude == emax {
			return e.overflowIn(mode, x)
		}
	}
	if e.Reserved != 0 && magnitude == emax && e.isReserved(x) {
		return e.overflowIn(mode, x)
	}
	if c != 0 && tiny {
		c |= flags.Underflow
	}

	exp := min(x.Exp, e.greatestExp())
	if c != 0 && magnitude < emin && x.Radix == nat.Decimal {
		exp = e.Etiny()
	}
	if exp == x.Exp {
		return c | e.sized(x)
	}
	return c | e.pad(x, exp)
}

// finishAsIEEE is finishIn for the operations that saturation and flushing leave alone.
func (e *Calc) finishAsIEEE(mode flags.Rounding, x *Num) flags.Conditions {
	plain := spareEnvs.Get().(*Env)
	defer spareEnvs.Put(plain)
	*plain = *e.Env
	plain.Saturate, plain.Flush = false, false
	in := Calc{plain, e.arena}
	c := in.finishIn(mode, x, round.Exact)
	e.arena = in.arena
	return c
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

// cut rounds x and rest to a multiple of Radix^quantum, and raises Inexact or a limit.
// If x has no digits below that, rest must be exact or x.Exp must be quantum.
func (e *Calc) cut(x *Num, quantum int64, rest round.Loss, mode flags.Rounding) flags.Conditions {
	sig, loss, k := x.Sig, rest, quantum-x.Exp
	if k > 0 {
		if sig.IsLong() && sig.BitLen() > alwaysAffordable {
			if c := e.Spend(0, x.Radix.SplitWork(sig.BitLen(), k)); c != 0 {
				return e.refuse(x, c)
			}
		}
		sig, loss = e.arena.Split(x.Radix, sig, k)
		x.Exp, loss = quantum, loss.Then(rest)
	}
	odd := bit(sig.IsOdd())
	if round.NeedsLastDigit(mode) && x.Radix == nat.Decimal {
		odd = round.DecimalOdd(mode, e.arena.Last(x.Radix, sig))
	}
	up := round.Up(mode, loss, bit(x.Neg), odd)
	if mode == stochastic && loss != round.Exact {
		up = e.drawUp(x.Sig, max(k, 0))
	}
	x.Sig = e.arena.AddBit(sig, up)
	return loss.Conditions()
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

// Overflow returns what a result beyond the greatest finite number rounds to.
func (e *Calc) Overflow(neg bool) (Num, flags.Conditions) {
	x := e.Zero(neg)
	c := e.overflow(&x)
	return x, c
}

func (e *Calc) overflow(x *Num) flags.Conditions { return e.overflowIn(e.Mode, x) }

func (e *Calc) overflowIn(mode flags.Rounding, x *Num) (refused flags.Conditions) {
	if round.Up(mode, round.AboveHalf, bit(x.Neg), 1) == 1 && !e.Saturate {
		*x = e.Inf(x.Neg)
	} else {
		*x, refused = e.Largest(x.Neg)
	}
	return flags.Overflow | flags.Inexact | refused
}

// Largest returns the finite number of greatest magnitude.
func (e *Calc) Largest(neg bool) (Num, flags.Conditions) {
	x, c := e.Pad(Num{Sig: nat.New(1), Exp: int64(e.Emax) + 1, Neg: neg, Radix: e.Base()}, e.Etop())
	if c == 0 {
		x.Sig = e.arena.Sub(x.Sig, nat.New(1+uint64(e.Reserved)))
	}
	return x, c
}

// FinishExact finishes the exact result of an operation that [Env.Exact] applies to.
func (e *Calc) FinishExact(x Num) (Num, flags.Conditions) {
	c := e.finishExact(&x)
	return x, c
}

func (e *Calc) finishExact(x *Num) flags.Conditions {
	if e.Exact {
		return e.unrounded(x)
	}
	return e.finishIn(e.mode(), x, round.Exact)
}

// unrounded leaves the finite decimal x as it is, unless it overflows or cannot be stored.
func (e *Calc) unrounded(x *Num) flags.Conditions {
	switch _, most := x.span(); {
	case x.Sig.IsZero():
		x.Exp = min(max(x.Exp, math.MinInt32), int64(e.Emax))
	case most > int64(e.Emax) && x.magnitude() > int64(e.Emax):
		return e.overflow(x)
	case x.Exp < math.MinInt32:
		return e.refuse(x, flags.SizeLimit)
	}
	return e.sized(x)
}

// FinishPlain rounds an exact result for which no scale is preferred. It gets
// the scale nearest to 0 that loses nothing.
func (e *Calc) FinishPlain(x Num) (Num, flags.Conditions) {
	c := e.finishPlain(&x)
	return x, c
}

func (e *Calc) finishPlain(x *Num) flags.Conditions {
	if x.Radix == nat.Decimal {
		if e.reduce(x); x.Exp > 0 {
			if c := e.pad(x, max(0, min(x.Exp, x.magnitude()-int64(e.Precision)+1))); c != 0 {
				return c
			}
		}
	}
	return e.finish(x, round.Exact)
}
