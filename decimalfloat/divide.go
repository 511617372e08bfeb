package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// QuoInt returns x/y truncated to an integer, with all its digits.
func (d Domain) QuoInt(x, y Decimal) (Decimal, flags.Conditions) {
	return d.quotient(x, y, flags.ToZero)
}

// Rem returns what remains of x when x/y is truncated. It has the sign of x.
// The quotient may be of any size.
func (d Domain) Rem(x, y Decimal) (Decimal, flags.Conditions) {
	return d.remainder(x, y, flags.ToZero)
}

// RemNear returns IEEE's remainder: what remains of x when x/y is rounded to
// the nearest integer, ties to even.
func (d Domain) RemNear(x, y Decimal) (Decimal, flags.Conditions) {
	return d.remainder(x, y, flags.ToNearest)
}

// Div is [Domain.QuoInt] for x/y rounded down, the quotient that goes with [Domain.Mod].
// Ordinary division is [Domain.Quo].
func (d Domain) Div(x, y Decimal) (Decimal, flags.Conditions) {
	return d.quotient(x, y, flags.ToNegative)
}

// Mod returns what remains of x when x/y is rounded down. It has the sign of y,
// and rounding can bring it up to y.
func (d Domain) Mod(x, y Decimal) (Decimal, flags.Conditions) {
	return d.remainder(x, y, flags.ToNegative)
}

// divide returns |x/y| rounded to an integer in the given mode, and what remains, if x
// and y fit two words at one scale. It reports whether the quotient went away from zero.
func divide(x, y Decimal, mode flags.Rounding) (q, r wide.U128, up, ok bool) {
	a, b := x.value(), y.value()
	gap := a.Head.Exp() - b.Head.Exp()
	if (a.Head|b.Head)&specialOrWide != 0 || b.Sig.IsZero() || max(gap, -gap) > wide.Digits128 {
		return q, r, false, false
	}
	num, den := a.Sig, b.Sig
	var padded wide.U256
	if gap > 0 {
		padded = num.Mul(wide.Pow10[gap])
		num = padded.Lo
	} else if gap < 0 {
		padded = den.Mul(wide.Pow10[-gap])
		den = padded.Lo
	}
	if !padded.Hi.IsZero() {
		return q, r, false, false
	}
	if q, r = num.QuoRem(den); mode == flags.ToZero {
		return q, r, false, true
	}
	rest := den.Sub(r)
	if round.Up(mode, round.Of(r.IsZero(), r.Cmp(rest)), uint64(a.Head^b.Head), q.Lo) == 1 {
		return q.Add64(1), rest, true, true
	}
	return q, r, false, true
}

func (d Domain) quotient(x, y Decimal, mode flags.Rounding) (Decimal, flags.Conditions) {
	p := d.params()
	if q, _, _, ok := divide(x, y, mode); ok && q.Less(p.limit) && p.inRange(0) {
		return inline(q, (x.head()^y.head())&rep.Negative), 0
	}
	c := d.calc()
	if mode == flags.ToZero {
		return c.pack(c.QuoInt(x.num(), y.num()))
	}
	return c.pack(c.Div(x.num(), y.num()))
}

func (d Domain) remainder(x, y Decimal, mode flags.Rounding) (Decimal, flags.Conditions) {
	p, exp, sign := d.params(), min(x.head().Exp(), y.head().Exp()), x.head()
	_, r, up, ok := divide(x, y, mode)
	if !ok || !r.Less(p.limit) || !p.inRange(exp) {
		return d.generalRemainder(x, y, mode)
	}
	if mode == flags.ToNegative {
		sign = y.head()
	} else if up {
		sign = ^sign
	}
	return inline(r, rep.AtExp(exp)|sign&rep.Negative), 0
}

func (d Domain) generalRemainder(x, y Decimal, mode flags.Rounding) (Decimal, flags.Conditions) {
	switch c := d.calc(); mode {
	case flags.ToZero:
		return c.pack(c.Rem(x.num(), y.num()))
	case flags.ToNegative:
		return c.pack(c.Mod(x.num(), y.num()))
	default:
		return c.pack(c.RemNear(x.num(), y.num()))
	}
}
