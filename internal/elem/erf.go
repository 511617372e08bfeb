package elem

import (
	"math"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// No rational x but 0 is known to have a rational erf x. If one had a short one,
// refining it would end at the limit on work, and not in a wrong answer.

func (g engine) Erf(x Operand) outcome {
	switch {
	case x.isZero():
		return g.zero(x.Neg)
	case x.isInf():
		return g.unit(x.Neg)
	}
	logSquare := 2 * x.log2()
	if o := g.adjacent(g.int(1).signed(x.Neg), inward, decay(logSquare)); o.found { // erfc x < e^−x²
		return o
	}
	return g.refine(erfCost(logSquare, 0), func(c calc) ball { return c.erf(c.enclose(x)) })
}

func (g engine) Erfc(x Operand) outcome {
	switch {
	case x.isZero():
		return g.unit(false)
	case x.isInf():
		return g.exactly(g.int(1 - int64(x.Sign())))
	}
	if o := g.adjacent(g.int(1), side(x.Neg), x.top()+1); o.found { // |erf x| < 2|x|
		return o
	}
	logSquare := 2 * x.log2()
	lost := -decay(logSquare) // the bits that cancel in 1 − erf x
	if x.Neg {
		if o := g.adjacent(g.int(2), inward, -lost); o.found {
			return o
		}
		lost = 0
	}
	// erfc x < 2^−lost, and all that is far below the least subnormal rounds alike.
	if far := g.Etiny() - 2; lost > g.Base().Bits(max(0, -far)) {
		return found(g.Finish(soft.Num{Sig: nat.New(1), Exp: far, Radix: g.Base()}, round.Exact))
	}
	return g.refine(erfCost(logSquare, lost), func(c calc) ball {
		if isFarOut(lost, c.prec) {
			return c.erfcFarOut(c.enclose(x))
		}
		c.prec += lost + lost/64 + 8
		return c.sub(one, c.erf(c.enclose(x)))
	})
}

// isFarOut reports whether the least term of erfc's asymptotic series, about e^−x², is negligible.
func isFarOut(lost, prec int64) bool { return lost > prec+8 }

// erfCost is the cost of erf x, given log2 x², with lost more bits.
func erfCost(logSquare float64, lost int64) cost {
	return cost{kernels: 1, pi: true, more: func(prec int64) int64 {
		// In either series each term gains about the logarithm of the ratio of prec to x².
		gain := max(0.5, math.Abs(portableLog2(float64(prec))-logSquare)-2)
		if !isFarOut(lost, prec) {
			prec += lost
		}
		terms := int64(float64(prec)/gain) + 1
		return times(6*terms, nat.LinearWork(prec)+ballWork/2) + times(2*int64(blockLength(uint64(terms))), nat.MulWork(prec, prec))
	}}
}

// erf returns 2x·e^−x²/√π · Σ (2x²)^k/(2k+1)!!, whose terms are all positive.
func (c calc) erf(x ball) ball {
	if c.lost { // x may be of any size, and so the number of terms
		return one
	}
	square := c.square(x)
	z := square.shift(1)
	// From a term n ≥ z on, each is less than half the last, so together they are less than twice it.
	least := uint64(1.01*ldexp(float64(z.size().m), z.size().e)) + 1
	n := max(least, termsToFall(erfSeries, z, c.prec, math.MaxUint64))
	total := c.partialSum(erfSeries, z, n, unit(1))
	return c.quo(c.mul(x, total).shift(1), c.mul(c.exp(square), c.rootPi()))
}

// erfcFarOut returns e^−x²/(x√π) · Σ (2k−1)!!/(−2x²)^k, for x > 0. The series
// diverges, but its remainder is less than the first term left out (DLMF 7.12.1).
func (c calc) erfcFarOut(x ball) ball {
	square := c.square(x)
	z := c.neg(c.quo(one, square).shift(-1))
	total := c.partialSum(erfcSeries, z, termsToFall(erfcSeries, z, c.prec, uint64(c.prec)), unit(0))
	return c.quo(total, c.mul(c.mul(x, c.exp(square)), c.rootPi()))
}

var keptRootPi kept[ball]

func (c calc) rootPi() ball { return keptRootPi.get(c, func(c calc) ball { return c.sqrt(c.pi()) }) }

func erfSeries(k uint64) (p, q uint64)  { return 1, 2*k + 1 }
func erfcSeries(k uint64) (p, q uint64) { return 2*k - 1, 1 }

// termsToFall returns about the index of the first term of s at z that is prec
// bits below the greatest, or most if that is less.
func termsToFall(s series, z ball, prec int64, most uint64) uint64 {
	m, e := z.frexp()
	n := uint64(0)
	for fallen := 0.0; fallen < float64(prec) && n < most; {
		n++
		p, q := s(n)
		fallen = max(0, fallen-math.Log2(m*float64(p)/float64(q))-float64(e))
	}
	return n
}
