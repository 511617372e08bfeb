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

const (
	// runBits is the length to which a sum may grow while it takes in short terms.
	runBits = 16 * alwaysAffordable
	// runGap is how many bits may lie between them: more than between any products of binary64s.
	runGap = 4352
)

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
		case e.Base().Bits(abs(total.Exp-t.Exp)) <= runGap && total.Sig.BitLen() <= runBits+2*t.Sig.BitLen():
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
// both the last digit of the sum and the given digit of it. It returns that rest, or
// none if they cannot change the sum down to that digit, or make it end there.
func (e *Calc) leadingSum(terms []Num, digit int64) (sum Num, rest []Num, c flags.Conditions) {
	carries, mark := int64(bits.Len(uint(len(terms)))), e.arena.Mark()
	for i, t := range terms {
		if sum.Sig.IsZero() {
			sum = t
			continue
		}
		least, _ := sum.span()
		switch reach, unit := t.ceiling()+carries, least-digit; {
		case reach+2 < min(sum.Exp, unit):
			return sum, terms[i:], 0
		case sum.Exp <= reach && reach+2 < unit && e.isClear(sum, reach, unit):
			return sum, nil, 0
		}
		if c = e.sum(&sum, &t, true, e.Mode); c != 0 {
			break
		}
		sum.Sig = e.arena.Rewind(mark, sum.Sig)
	}
	return sum, nil, c
}

// isClear reports whether x is at least Radix^reach away from every multiple of Radix^unit.
func (e *Calc) isClear(x Num, reach, unit int64) bool {
	if e.rescaleBound(&x, reach, flags.ToZero) != 0 {
		return false
	}
	above := x
	x.Sig, above.Sig = e.arena.Dec(x.Sig), e.arena.Inc(x.Sig)
	return e.rescaleBound(&x, unit, flags.ToZero)|e.rescaleBound(&above, unit, flags.ToZero) == 0 && x.Sig.Cmp(above.Sig) == 0
}
