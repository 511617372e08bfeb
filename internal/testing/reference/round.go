package reference

import (
	"fmt"
	"math"
	"math/big"

	"github.com/numtower/numtower/flags"
)

// A Context is a format and the way to round to it.
type Context struct {
	flags.Format
	Mode     flags.Rounding
	Tininess flags.Tininess
	Exact    bool // decimal sums, products, remainders and conversions keep every digit

	Saturate, Flush bool
	// Stochastic replaces Mode. Draw is the number that the random source gives.
	Stochastic bool
	Draw       uint64
}

// String shows every field of c.
func (c Context) String() string {
	return fmt.Sprintf("%v, %v, tininess %v, exact %v, saturate %v, flush %v, stochastic %v %#x;",
		c.Format, c.Mode, c.Tininess, c.Exact, c.Saturate, c.Flush, c.Stochastic, c.Draw)
}

// In returns c with a mode of its own.
func (c Context) In(mode flags.Rounding) Context {
	c.Mode, c.Stochastic = mode, false
	return c
}

// Deliver returns what a format that lacks some special values gives for a result
// of the other methods, which takes it to have them all.
func (c Context) Deliver(x Number, raised flags.Conditions) (Number, flags.Conditions) {
	switch {
	case x.Kind == Inf && c.NoInfinities && c.NoNaNs:
		if x = c.Largest(x.Neg); !raised.Has(flags.ZeroDivisor) {
			raised |= flags.Overflow | flags.Inexact
		}
	case x.IsNaN() && c.NoNaNs:
		x, raised = c.Special(Finite, false), raised|flags.Undefined
	case x.Kind == Inf && c.NoInfinities, x.IsNaN() && !c.HasPayloads():
		x = c.Special(QuietNaN, x.Neg)
	}
	if c.NoNegativeZero && (x.IsZero() || x.IsNaN()) {
		x.Neg = false
	}
	return x, raised
}

// Etiny returns the least exponent of a last digit.
func (c Context) Etiny() int64 { return int64(c.Emin) - int64(c.Precision) + 1 }

// Etop returns the exponent of the last digit of the greatest finite number.
func (c Context) Etop() int64 { return int64(c.Emax) - int64(c.Precision) + 1 }

func (c Context) greatestExp() int64 {
	if c.Clamp {
		return c.Etop()
	}
	return int64(c.Emax)
}

// Special returns an infinity or a NaN without a payload, or for Finite a zero.
func (c Context) Special(kind Kind, neg bool) Number {
	return Number{Kind: kind, Neg: neg, Coef: new(big.Int), Radix: c.Radix}
}

// Largest returns the finite number of greatest magnitude.
func (c Context) Largest(neg bool) Number {
	nines := Pow(c.Radix, int64(c.Precision))
	return Number{Neg: neg, Coef: nines.Sub(nines, big.NewInt(1+int64(c.Reserved))), Radix: c.Radix, Exp: c.Etop()}
}

// Round rounds r to the format. An exact decimal gets the exponent nearest to 0.
func (c Context) Round(r *big.Rat) (Number, flags.Conditions) {
	return c.round(exact{r.Sign() < 0, new(big.Int).Abs(r.Num()), r.Denom(), 0}, 0)
}

// An exact result is ±num/den × Radix^exp. Holding the exponent apart brings
// formats of any range within reach.
type exact struct {
	neg      bool
	num, den *big.Int
	exp      int64
}

func (x Number) exact() exact { return exact{x.Neg, x.Coef, big.NewInt(1), x.Exp} }

// round is the definition of rounding. A decimal that is exact gets the exponent
// nearest to ideal, and one that is not gets the least.
func (c Context) round(x exact, ideal int64) (Number, flags.Conditions) {
	if x.num.Sign() == 0 {
		return c.member(c.Special(Finite, x.neg), ideal), 0
	}
	e := x.exp + magnitude(x.num, x.den, c.Radix)
	z, raised := c.multiple(x, e-int64(c.Precision)+1) // as if the range had no ends
	if z.Magnitude() >= int64(c.Emax) && cmpAbs(z, c.Largest(false)) > 0 {
		return c.overflow(x.neg)
	}
	if e < int64(c.Emin) {
		tiny := c.Radix == 10 || c.Tininess == flags.BeforeRounding || c.Stochastic || z.Magnitude() < int64(c.Emin)
		if tiny && c.Flush {
			return c.member(c.Special(Finite, x.neg), math.MinInt64), flags.Underflow | flags.Inexact
		}
		if c.NoSubnormals {
			z, raised = c.multiple(x, int64(c.Emin))
		} else {
			z, raised = c.multiple(x, c.Etiny())
		}
		if tiny && raised != 0 {
			raised |= flags.Underflow
		}
	}
	if raised != 0 {
		ideal = math.MinInt64
	}
	return c.member(z, ideal), raised
}

// multiple rounds x to a multiple of Radix^quantum.
func (c Context) multiple(x exact, quantum int64) (Number, flags.Conditions) {
	// Whatever is less than 2^-40 of the quantum rounds alike.
	shift := max(x.exp-quantum, -int64(x.num.BitLen())-40)
	num, den := shifted(x.num, x.den, c.Radix, shift)
	below, rest := new(big.Int).QuoRem(num, den, new(big.Int))
	z := Number{Neg: x.neg, Coef: below, Radix: c.Radix, Exp: quantum}
	if rest.Sign() == 0 {
		return z, 0
	}
	if c.Stochastic {
		// The fraction and the draw are both taken to 32 bits, or to 10 digits.
		steps := Pow(c.Radix, map[int]int64{2: 32, 10: 10}[c.Radix])
		draw := new(big.Int).SetUint64(c.Draw)
		if rest.Quo(rest.Mul(rest, steps), den).Cmp(draw.Rsh(draw.Mul(draw, steps), 64)) > 0 {
			below.Add(below, big.NewInt(1))
		}
		return z, flags.Inexact
	}
	half := rest.Lsh(rest, 1).Cmp(den)
	last := new(big.Int).Rem(below, big.NewInt(int64(c.Radix))).Int64()
	var away bool
	switch c.Mode {
	case flags.ToNearest:
		away = half > 0 || half == 0 && last%2 == 1
	case flags.ToNearestTiesAway:
		away = half >= 0
	case flags.ToNearestTiesToZero:
		away = half > 0
	case flags.ToPositive:
		away = !x.neg
	case flags.ToNegative:
		away = x.neg
	case flags.ToZero:
		away = false
	case flags.AwayFromZero:
		away = true
	case flags.ToReround:
		away = last == 0 || last == 5
	}
	if away {
		below.Add(below, big.NewInt(1))
	}
	return z, flags.Inexact
}

func (c Context) overflow(neg bool) (Number, flags.Conditions) {
	z := c.Special(Inf, neg)
	m := c.Mode
	inward := m == flags.ToZero || m == flags.ToReround || m == flags.ToPositive && neg || m == flags.ToNegative && !neg
	if c.Saturate || inward && !c.Stochastic {
		z = c.Largest(neg)
	}
	return z, flags.Overflow | flags.Inexact
}

// member returns, of the ways in which the format can write x, the one whose
// exponent is nearest to ideal. In binary they are all the same.
func (c Context) member(x Number, ideal int64) Number {
	if c.Radix == 2 {
		return x
	}
	if x.IsZero() {
		x.Exp = min(max(ideal, c.Etiny()), c.greatestExp())
		return x
	}
	x = x.reduced()
	least := max(x.Magnitude()-int64(c.Precision)+1, c.Etiny())
	exp := min(max(ideal, least), x.Exp, c.greatestExp())
	x.Coef, x.Exp = x.Signed(false).at(exp), exp
	return x
}

// finish rounds the result of an operation to which Context.Exact applies.
func (c Context) finish(x Number) (Number, flags.Conditions) {
	switch {
	case !c.Exact:
		return c.round(x.exact(), x.Exp)
	case x.IsZero():
		x.Exp = min(x.Exp, int64(c.Emax))
	case x.Magnitude() > int64(c.Emax):
		return c.overflow(x.Neg)
	}
	return x, 0
}
