package soft

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
)

// ScaledProduct returns the product of the terms of x and y as z×Radix^scale, where z is
// rounded once and is as near to 1 in magnitude as the format lets it be.
func (e *Calc) ScaledProduct(term Term, x, y Vector) (z Num, scale int64, c flags.Conditions) {
	if term != Elements && x.Len != y.Len {
		z, c = e.Invalid()
		return z, 0, c
	}
	defer e.endSeries(e.beginSeries())
	// Bounds on the product close in on it, until they agree in the digits that count.
	wide := Env{Format: flags.Format{Radix: e.Radix}, Mode: e.Mode, Limits: e.Limits, Meter: e.Meter}
	in := Calc{Env: &wide}
	defer in.Release()
	for spare := int64(6 + bits.Len(uint(x.Len))); ; spare *= 4 {
		if spare > 1<<28 {
			z, c = e.Refuse(flags.SizeLimit)
			return z, 0, c
		}
		wide.Precision = int(e.Digits() + spare)
		in.Release()
		low, high, s, refused := in.boundProduct(term, x, y)
		if refused != 0 {
			z, c = e.Refuse(refused)
			return z, 0, c
		}
		s.undefined = s.undefined || s.inf[0] && low.Sig.IsZero()
		switch nan, c, isNaN := s.result(e.Env); {
		case isNaN:
			return nan, 0, c
		case s.inf[0]:
			return e.Inf(low.Neg), 0, 0
		case low.Sig.IsZero():
			c = e.finish(&low, round.Exact)
			return low, 0, c
		}
		magnitude, rest := low.magnitude(), round.Exact
		if cmpAbs(&low, &high) != 0 {
			// The product lies strictly between them, so high may be just the next step.
			last := magnitude - e.Digits()
			if c = in.rescaleBound(&low, last, flags.ToZero) | in.rescaleBound(&high, last, flags.AwayFromZero); c != 0 {
				z, c = e.Refuse(c)
				return z, 0, c
			}
			if in.arena.Inc(low.Sig).Cmp(high.Sig) != 0 {
				continue
			}
			rest = round.BelowHalf
		}
		scale = magnitude - max(min(0, int64(e.Emax)-1), int64(e.Emin))
		low.Sig, low.Exp = e.arena.Adopt(low.Sig), low.Exp-scale
		c = e.finish(&low, rest)
		return low, scale, c
	}
}

// rescaleBound gives x the exponent exp, of any size, and raises only a limit.
func (e *Calc) rescaleBound(x *Num, exp int64, mode flags.Rounding) flags.Conditions {
	if x.Exp > exp {
		return e.pad(x, exp)
	}
	return e.cut(x, exp, round.Exact, mode) &^ flags.Inexact
}

// boundProduct returns the product of the finite terms, rounded at each step toward zero
// and away from it, with the sign of the product of all. An infinite one is s.inf[0].
func (e *Calc) boundProduct(term Term, x, y Vector) (low, high Num, s specials, c flags.Conditions) {
	low = Int64(1, e.Base())
	high = low
	mark := e.arena.Mark()
	for i := 0; i < x.Len && c&^flags.Inexact == 0; i++ {
		t := x.At(i)
		if term != Elements {
			other := y.At(i)
			if term == Differences {
				other.negate()
			}
			switch {
			case t.Class == Finite && other.Class == Finite:
				c = e.sum(&t, &other, false, e.Mode)
			case t.isNaN() || other.isNaN():
				s.note(&t)
				s.note(&other)
				continue
			case t.Class == Finite:
				t = other
			default:
				s.undefined = s.undefined || other.Class == Inf && other.Neg != t.Neg
			}
		}
		if t.Class != Finite {
			low.Neg, t.Neg = low.Neg != t.Neg, t.Neg && t.isNaN()
			s.note(&t)
			continue
		}
		c |= e.boundedMul(&low, t, flags.ToZero) | e.boundedMul(&high, t, flags.AwayFromZero)
		low.Sig, high.Sig = e.arena.RewindBoth(mark, low.Sig, high.Sig)
	}
	return low, high, s, c &^ flags.Inexact
}

// boundedMul multiplies z by t, and rounds first t and then z to the precision, at any exponent.
func (e *Calc) boundedMul(z *Num, t Num, mode flags.Rounding) (c flags.Conditions) {
	c = e.cut(&t, t.magnitude()-int64(e.Precision)+1, round.Exact, mode)
	c |= e.multiply(z, &t)
	return c | e.cut(z, z.magnitude()-int64(e.Precision)+1, round.Exact, mode)
}
