package soft

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
)

// A Vector gives the elements of a slice of any type.
type Vector struct {
	Len int
	At  func(i int) Num
}

// A Term says what a reduction adds up or multiplies.
type Term uint8

// The terms, for vectors x and y. The first three do not look at y.
const (
	Elements Term = iota
	Magnitudes
	Squares
	Products
	Sums
	Differences
)

// specials gathers the terms that are not finite.
type specials struct {
	nan       Num // the one that propagates, if it is a NaN
	undefined bool
	inf       [2]bool // by sign
}

// note records x, and reports whether it is finite.
func (s *specials) note(x *Num) bool {
	switch {
	case x.Class == Inf:
		s.inf[bit(x.Neg)] = true
	case x.Class == SNaN && s.nan.Class != SNaN, x.Class == QNaN && !s.nan.isNaN():
		s.nan = *x
	}
	return x.Class == Finite
}

// result returns the NaN that the terms call for, if they do.
func (s *specials) result(e *Env) (x Num, c flags.Conditions, isNaN bool) {
	switch {
	case s.nan.isNaN():
		if x, c = e.Propagate(s.nan); s.undefined {
			c |= flags.Undefined
		}
	case s.undefined:
		x, c = e.Invalid()
	}
	return x, c, x.isNaN()
}

// runBits is the length to which a sum may grow while it takes in short terms.
const runBits = 16 * alwaysAffordable

// Sum returns the sum of the terms of x and y, which is 0 if there are none. Its cost
// follows their digits and not their exponents.
func (e *Calc) Sum(term Term, x, y Vector) (Num, flags.Conditions) {
	if term == Products && x.Len != y.Len {
		return e.Invalid()
	}
	defer e.endSeries(e.beginSeries())
	var s specials
	// total is the sum of a run of terms, which ends at one that it cannot take at little cost.
	var distant []Num
	var kept int64 // the bits of the long ones among those earlier sums
	total, started, mark := e.Zero(false), false, e.arena.Mark()
	for i := range x.Len {
		t, c := x.At(i), flags.Conditions(0)
		switch term {
		case Magnitudes:
			t.Neg = t.Neg && t.isNaN()
		case Squares, Products:
			factor := t
			if term == Products {
				factor = y.At(i)
			}
			if t.isNaN() || factor.isNaN() {
				s.note(&t)
				s.note(&factor)
				continue
			}
			if c = e.multiply(&t, &factor); c == flags.Undefined {
				s.undefined = true
				continue
			}
		}
		switch {
		case c != 0 || !s.note(&t):
		case !started:
			total, started = t, true
		case abs(total.Exp-t.Exp) <= alwaysAffordable && total.Sig.BitLen() <= runBits+2*t.Sig.BitLen():
			c = e.sum(&total, &t, true, e.Mode)
		default:
			if kept += max(0, total.Sig.BitLen()-runBits); kept > 256*e.MaxBits() {
				c = flags.SizeLimit
			}
			total.Sig = e.arena.Keep(total.Sig)
			distant, total = append(distant, total), t
		}
		if c != 0 {
			return e.Refuse(c)
		}
		total.Sig = e.arena.Rewind(mark, total.Sig)
	}

	s.undefined = s.undefined || s.inf[0] && s.inf[1]
	if (term == Magnitudes || term == Squares) && s.inf[0] && s.nan.Class != SNaN {
		return e.Inf(false), 0 // whatever a quiet NaN stands for
	}
	if nan, c, isNaN := s.result(e.Env); isNaN {
		return nan, c
	}
	if s.inf[0] || s.inf[1] {
		return e.Inf(s.inf[1]), 0
	}
	if distant != nil {
		total.Sig = e.arena.Keep(total.Sig)
		var c flags.Conditions
		if total, c = e.sumDistant(append(distant, total)); c != 0 {
			return total, c
		}
	}
	c := e.finishExact(&total)
	return total, c
}

// sumDistant returns a number that rounds as the sum of finite terms does.
func (e *Calc) sumDistant(terms []Num) (Num, flags.Conditions) {
	if e.Exact {
		return e.exactSum(terms)
	}
	// The zero that the sum is, or whose scale it prefers.
	zero := Num{Exp: terms[0].Exp, Neg: terms[0].Neg, Radix: e.Base()}
	for _, t := range terms {
		if zero.Exp = min(zero.Exp, t.Exp); t.Neg != zero.Neg {
			zero.Neg = round.CancelsToMinus(e.Mode)
		}
	}
	terms = slices.DeleteFunc(terms, Num.IsZero)
	slices.SortStableFunc(terms, func(x, y Num) int { return cmp.Compare(y.ceiling(), x.ceiling()) })
	head, terms, c := e.leadingSum(terms, e.Digits()+2)
	if c != 0 {
		return head, c
	}
	if head.Sig.IsZero() {
		return zero, 0
	}
	// Of the rest, only the sign counts.
	head.Sig = e.arena.Keep(head.Sig)
	tail, _, c := e.leadingSum(terms, 0)
	if c != 0 {
		return tail, c
	}
	if tail.Sig.IsZero() {
		tail = zero
	}
	c = e.sum(&head, &tail, false, e.Mode)
	return head, c
}

// exactSum adds finite terms from the greatest exponent down, so that each gap is bridged once.
func (e *Calc) exactSum(terms []Num) (sum Num, c flags.Conditions) {
	slices.SortStableFunc(terms, func(x, y Num) int { return cmp.Compare(y.Exp, x.Exp) })
	sum, mark := terms[0], e.arena.Mark()
	for i := 1; i < len(terms) && c == 0; i++ {
		c = e.sum(&sum, &terms[i], true, e.Mode)
		sum.Sig = e.arena.Rewind(mark, sum.Sig)
	}
	return sum, c
}

// ceiling returns an n with |x| < Radix^n, for a finite, nonzero x.
func (x *Num) ceiling() int64 {
	_, most := x.span()
	return most + 1
}

// leadingSum adds the first of some falling terms, until the rest together are below
// both the last digit of the sum and the given digit of it. It returns that rest.
func (e *Calc) leadingSum(terms []Num, digit int64) (sum Num, rest []Num, c flags.Conditions) {
	carries, mark := int64(bits.Len(uint(len(terms)))), e.arena.Mark()
	for i, t := range terms {
		if sum.Sig.IsZero() {
			sum = t
			continue
		}
		if least, _ := sum.span(); t.ceiling()+carries+2 < min(sum.Exp, least-digit) {
			return sum, terms[i:], 0
		}
		if c = e.sum(&sum, &t, true, e.Mode); c != 0 {
			break
		}
		sum.Sig = e.arena.Rewind(mark, sum.Sig)
	}
	return sum, nil, c
}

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
