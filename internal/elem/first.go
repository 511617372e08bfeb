package elem

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem/fixed192"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// FirstStage returns the digits of f, as many as the precision, and their loss,
// if the fixed-width kernel is sure of them. If not, [General] must answer.
func FirstStage(e *soft.Env, f Func, x, y fixed192.Operand) (z fixed192.Operand, loss round.Loss, ok bool) {
	if fastpath.Off || e.Random != nil || !fixed192.Serves(e.Base(), e.Precision) {
		return z, 0, false
	}
	// A natural power may have to keep every digit.
	if e.Exact && f.IsPower() && !y.Neg && y.IsWhole() {
		return z, 0, false
	}
	var a fixed192.Approx
	switch d := &definitions[f]; {
	case d.fixed1 != nil:
		a = d.fixed1(x)
	case d.fixed2 != nil:
		a = d.fixed2(x, y)
	case d.fixed0 != nil:
		a = d.fixed0()
	}
	return a.Truncate(e.Base(), e.Precision)
}

// IsPower reports whether f raises a base to its second operand. The base is the
// first operand, or one more for Compound.
func (f Func) IsPower() bool { return f.TakesNegativeBase() || f == PowR || f == Compound }

// TakesNegativeBase reports whether f is a power that is defined for a negative base.
func (f Func) TakesNegativeBase() bool { return f == Pow || f == PowN || f == RealPow }

// Staged is [Apply] after the first stage, as a domain's method is for its own operands.
func Staged(e *soft.Env, f Func, x, y Operand) (soft.Num, flags.Conditions) {
	if z, loss, ok := FirstStage(e, f, x.short(), y.short()); ok {
		return e.Finish(soft.Num{Sig: nat.FromU128(z.Sig), Exp: z.Exp, Neg: z.Neg, Radix: z.Radix}, loss)
	}
	return Apply(e, f, x, y)
}

// short returns x for the first stage, or else a zero, which it declines.
func (x *Operand) short() fixed192.Operand {
	sig, inline := x.Sig.U128()
	switch den, word := x.Den.Uint64(); {
	case x.Class != soft.Finite || !inline || !word:
	case den <= 1:
		return fixed192.Operand{Sig: sig, Exp: x.Exp, Neg: x.Neg, Radix: x.Radix}
	case sig.Hi == 0 && x.Exp == 0:
		return fixed192.Fraction(sig.Lo, den, x.Neg)
	}
	return fixed192.Operand{}
}

// MaxProductPower is the greatest exponent that [ProductPower] is worth trying on.
const MaxProductPower = 64

// ProductPower returns x^n, for n ≥ 2, if a domain's own products reach it with
// only the last one rounding. Such powers are common and often exact, and no
// first stage can answer an exact one.
func ProductPower[T any](x T, n uint64, mul func(x, y T) (T, flags.Conditions)) (z T, c flags.Conditions, ok bool) {
	z = x
	for i := bits.Len64(n) - 2; i >= 0; i-- {
		if c != 0 {
			return z, c, false
		}
		if z, c = mul(z, z); n>>i&1 == 1 {
			if c != 0 {
				return z, c, false
			}
			z, c = mul(z, x)
		}
	}
	return z, c, true
}
