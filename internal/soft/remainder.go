package soft

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Rem returns x - n×y for the integer n that x/y truncates to.
func (e *Env) Rem(x, y Num) (Num, flags.Conditions) {
	r, _, c := e.remainder(x, y)
	if r.Class != Finite {
		return r, c
	}
	return e.FinishExact(r)
}

// RemNear returns x - n×y for the integer n nearest x/y, or the even one of two.
func (e *Env) RemNear(x, y Num) (Num, flags.Conditions) {
	r, odd, c := e.remainder(x, y)
	if r.Class != Finite {
		return r, c
	}
	twice := r
	twice.Sig = r.Sig.Lsh(1)
	if order := CmpAbs(twice, y); order > 0 || order == 0 && odd {
		return e.Add(r, y.Signed(!r.Neg))
	}
	return e.FinishExact(r)
}

// Mod returns x - ⌊x/y⌋×y, which has the sign of y.
func (e *Env) Mod(x, y Num) (Num, flags.Conditions) {
	r, _, c := e.remainder(x, y)
	switch {
	case r.Class != Finite:
		return r, c
	case r.Neg != y.Neg && !r.IsZero():
		return e.Add(r, y)
	}
	return e.FinishExact(r.Signed(y.Neg))
}

// remainder returns the unrounded remainder of truncating division and whether
// the quotient is odd, or a NaN and the reason. It never builds the quotient,
// so a wide gap between the exponents is no obstacle.
func (e *Env) remainder(x, y Num) (r Num, odd bool, c flags.Conditions) {
	switch {
	case x.IsNaN() || y.IsNaN():
		r, c = e.Propagate(x, y)
		return r, false, c
	case x.Class == Inf || y.IsZero():
		r, c = e.Invalid()
		return r, false, c
	case y.Class == Inf:
		return x, false, 0
	case x.Exp < y.Exp && (x.IsZero() || x.Magnitude() < y.Magnitude()):
		return x, false, 0
	}

	gap, size := x.Exp-y.Exp, y.Sig.BitLen()
	if c = e.Afford(max(x.Sig.BitLen(), 2*size)); c == 0 && gap > 0 && size > alwaysAffordable {
		steps := int64(bits.Len64(uint64(gap / size)))
		if steps*(nat.MulWork(size, size)+nat.QuoWork(2*size, size)) > e.Limits.Work() {
			c = flags.WorkLimit
		}
	}
	if c != 0 {
		r, c = e.Refuse(c)
		return r, false, c
	}
	// Working modulo 2y keeps the last bit of the quotient.
	y = y.lowered(min(x.Exp, y.Exp))
	modulus := y.Sig.Lsh(1)
	x.Sig, x.Exp = x.Sig.Rem(modulus), y.Exp
	if gap > 0 {
		x.Sig = x.Sig.Mul(nat.New(uint64(x.Radix)).PowMod(gap, modulus)).Rem(modulus)
	}
	if odd = x.Sig.Cmp(y.Sig) >= 0; odd {
		x.Sig = x.Sig.Sub(y.Sig)
	}
	return x, odd, 0
}

// QuoInt returns x/y, truncated to an integer. A decimal keeps all its digits.
func (e *Env) QuoInt(x, y Num) (Num, flags.Conditions) { return e.quoInt(x, y, flags.ToZero) }

// Div is [Env.QuoInt] for x/y rounded down.
func (e *Env) Div(x, y Num) (Num, flags.Conditions) { return e.quoInt(x, y, flags.ToNegative) }

func (e *Env) quoInt(x, y Num, mode flags.Rounding) (Num, flags.Conditions) {
	z, c := e.WholeQuotient(x, y, mode)
	switch c &^= flags.Inexact; {
	case z.Class != Finite:
		return z, c
	case z.Radix == nat.Decimal && z.Len() > int64(e.Precision):
		return e.unrounded(z)
	}
	return e.Finish(z, round.Exact)
}

// WholeQuotient returns x/y, rounded in the given mode to an integer of any
// length with the exponent 0. Only the limits of e apply.
func (e *Env) WholeQuotient(x, y Num, mode flags.Rounding) (Num, flags.Conditions) {
	if z, c, special := e.specialQuo(x, y); special {
		if z.IsZero() {
			z.Exp = 0
		}
		return z, c
	}
	z, loss := e.Zero(x.Neg != y.Neg), round.BelowHalf
	if x.IsZero() {
		return z, 0
	}
	if x.Magnitude() >= y.Magnitude()-2 { // else the quotient is below a quarter
		exp := min(x.Exp, y.Exp)
		if c := e.affordDigits(x.Magnitude() - exp); c != 0 {
			return e.Refuse(c)
		}
		z.Sig, loss = x.lowered(exp).Sig.Quo(y.lowered(exp).Sig)
	}
	z, loss = z.cut(0, loss, mode)
	return e.sized(z, loss.Conditions())
}
