package soft

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Rem returns x - n×y for the integer n that x/y truncates to.
func (e *Calc) Rem(x, y Num) (Num, flags.Conditions) {
	_, c := e.remainder(&x, &y)
	if x.Class == Finite {
		c = e.finishExact(&x)
	}
	return x, c
}

// RemNear returns x - n×y for the integer n nearest x/y, or the even one of two.
func (e *Calc) RemNear(x, y Num) (Num, flags.Conditions) {
	odd, c := e.remainder(&x, &y)
	if x.Class != Finite {
		return x, c
	}
	twice := Num{Sig: e.arena.Lsh(x.Sig, 1), Exp: x.Exp, Radix: x.Radix}
	if order := cmpAbs(&twice, &y); order > 0 || order == 0 && odd {
		y.Neg = !x.Neg
		c = e.AddTo(&x, &y)
	} else {
		c = e.finishExact(&x)
	}
	return x, c
}

// Mod returns x - ⌊x/y⌋×y, which has the sign of y.
func (e *Calc) Mod(x, y Num) (Num, flags.Conditions) {
	_, c := e.remainder(&x, &y)
	switch {
	case x.Class != Finite:
	case x.Neg != y.Neg && !x.Sig.IsZero():
		c = e.AddTo(&x, &y)
	default:
		x.Neg = y.Neg
		c = e.finishExact(&x)
	}
	return x, c
}

// remainder sets x to the unrounded remainder of truncating division and reports
// whether the quotient is odd, or sets it to a NaN for the reason returned. It never
// builds the quotient, so a wide gap between the exponents is no obstacle.
func (e *Calc) remainder(x, y *Num) (odd bool, c flags.Conditions) {
	switch {
	case x.isNaN() || y.isNaN():
		*x, c = e.Propagate(*x, *y)
		return false, c
	case x.Class == Inf || y.isZero():
		return false, e.refuse(x, flags.Undefined)
	case y.Class == Inf, x.Exp < y.Exp && (x.Sig.IsZero() || x.log2()+3 <= y.log2()):
		return false, 0
	}
	r, gap := x.Radix, x.Exp-y.Exp
	m, n := x.Sig.BitLen(), y.Sig.BitLen()
	if size := n + r.Bits(max(-gap, 0)); max(m, 2*size) > alwaysAffordable {
		// The first stretch of the gap is appended, and each doubling of it costs a square.
		steps := int64(bits.Len64(uint64(r.Bits(max(gap, 0)) / size)))
		work := r.ScaleWork(n, max(-gap, 0)) + nat.QuoWork(m+min(r.Bits(max(gap, 0)), size), size) +
			steps*(nat.MulWork(size, size)+nat.QuoWork(2*size, size))
		if c = e.Spend(max(m, 2*size), work); c != 0 {
			return false, e.refuse(x, c)
		}
	}
	// Working modulo 2y keeps the last bit of the quotient.
	divisor := e.arena.Scale(r, y.Sig, max(-gap, 0))
	rest := e.arena.ScaleMod(r, x.Sig, max(gap, 0), e.arena.Lsh(divisor, 1))
	if odd = rest.Cmp(divisor) >= 0; odd {
		rest = e.arena.Sub(rest, divisor)
	}
	x.Sig, x.Exp = rest, min(x.Exp, y.Exp)
	return odd, 0
}

// QuoInt returns x/y, truncated to an integer. A decimal keeps all its digits.
func (e *Calc) QuoInt(x, y Num) (Num, flags.Conditions) {
	c := e.quoInt(&x, &y, flags.ToZero)
	return x, c
}

// Div is [Calc.QuoInt] for x/y rounded down.
func (e *Calc) Div(x, y Num) (Num, flags.Conditions) {
	c := e.quoInt(&x, &y, flags.ToNegative)
	return x, c
}

func (e *Calc) quoInt(x, y *Num, mode flags.Rounding) flags.Conditions {
	switch c := e.wholeQuotient(x, y, mode); {
	case x.Class != Finite:
		return c &^ flags.Inexact
	case x.Radix == nat.Decimal && x.Radix.Len(x.Sig) > int64(e.Precision):
		return e.unrounded(x)
	}
	return e.finish(x, round.Exact)
}

// WholeQuotient returns x/y, rounded in the given mode to an integer of any
// length with the exponent 0. Only the limits of e apply.
func (e *Calc) WholeQuotient(x, y Num, mode flags.Rounding) (Num, flags.Conditions) {
	c := e.wholeQuotient(&x, &y, mode)
	return x, c
}

func (e *Calc) wholeQuotient(x, y *Num, mode flags.Rounding) (c flags.Conditions) {
	loss := round.BelowHalf
	switch {
	case x.Class != Finite || y.Class != Finite || y.Sig.IsZero():
		if *x, c = e.specialQuo(x, y); x.isZero() {
			x.Exp = 0
		}
		return c
	case x.Sig.IsZero():
		loss = round.Exact
		fallthrough
	case x.log2()+4 <= y.log2(): // the quotient is below a half
		x.Sig, x.Exp, x.Neg = nat.Nat{}, 0, x.Neg != y.Neg
	default:
		if loss, c = e.scaledQuo(x, y, x.Exp-y.Exp); c != 0 {
			return c
		}
	}
	c = e.cut(x, 0, loss, mode)
	if refused := e.sized(x); refused != 0 {
		return refused
	}
	return c
}
