package elem

import (
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// Only at the integers are Γ and its logarithm known to be rational. If they were
// short elsewhere, refining would end at the limit on work, and not in a wrong answer.

func (g engine) Gamma(x Operand) outcome {
	if c := g.affordFactoring(&x, &x); c != 0 {
		return g.refuse(c)
	}
	var o outcome
	switch whole := x.isWhole(); {
	case x.isZero():
		return g.pole(x.Neg)
	case x.Neg && (whole || x.isInf()):
		return g.undefined()
	case x.isInf():
		return g.infinity(false)
	case whole:
		o = g.exactFactorial(asFraction(x).num - 1)
	default: // Γ(x) = (1 − 0.57…x + …)/x
		o = g.adjacentToPower(x, -1, side(x.Neg), x.top())
	}
	if o.found {
		return o
	}
	return g.refineGamma(x, func(c calc) ball {
		log, divisor := c.gammaParts(x)
		return c.quo(c.exp(log), divisor)
	})
}

func (g engine) Lgamma(x Operand) outcome {
	if c := g.affordFactoring(&x, &x); c != 0 {
		return g.refuse(c)
	}
	switch whole := x.isWhole(); {
	case x.isInf():
		return g.infinity(false)
	case whole && x.Sign() <= 0:
		return g.pole(false)
	case whole && asFraction(x).num <= 2:
		return g.zero(false)
	}
	// Near a zero the two parts cancel, and the ball asks for more precision.
	return g.refineGamma(x, func(c calc) ball {
		log, divisor := c.gammaParts(x)
		c.prec += stirlingGuard(c.prec)
		return c.sub(log, c.log(c.abs(divisor)))
	})
}

// exactFactorial finds n!, if it may be short.
func (g engine) exactFactorial(n int64) outcome {
	// n! > (n/e)^n, and its trailing zeros take less than n bits in either radix.
	length := int64(bits.Len64(uint64(n)))
	if n*(length-4) > g.Base().Bits(int64(g.Precision)+1) {
		return outcome{}
	}
	if c := g.Afford(n * length); c != 0 {
		return g.refuse(c)
	}
	return found(g.FinishPlain(soft.Num{Sig: productUpTo(0, uint64(n)), Radix: g.Base()}))
}

// productUpTo returns b!/a!.
func productUpTo(a, b uint64) nat.Nat {
	if b-a > 1 {
		return productUpTo(a, (a+b)/2).Mul(productUpTo((a+b)/2, b))
	}
	return nat.New(max(b, 1))
}

// gammaParts returns two numbers for which Γ(x) = e^log/divisor.
func (c calc) gammaParts(x Operand) (log, divisor ball) {
	c.prec += stirlingGuard(c.prec)
	b := c.enclose(x.abs())
	if x.Neg {
		b = c.add(b, one)
	}
	// Γ(b) = Γ(b + n) / (b(b+1)…(b+n−1))
	n := int64(max(0, float64(stirlingStart(c.prec))-b.float())+1) &^ 1
	log, divisor = c.stirling(c.add(b, c.whole(n))), c.rising(b, n)
	if !x.Neg {
		return log, divisor
	}
	// Γ(x)·Γ(1 − x) = π/sin πx
	r, k := quarterTurns(x.abs())
	return c.neg(log), c.quo(c.circularOfTurns(sine, r, k+2), c.mul(c.pi(), divisor))
}

// rising returns x(x+1)…(x+n−1), for an even n and x > 0. Factors from both ends
// pair up: (x + k)(x + n−1−k) = x(x + n−1) + k(n−1−k).
func (c calc) rising(x ball, n int64) ball {
	z, ends := one, c.mul(x, c.add(x, c.whole(n-1)))
	for k, mark := int64(0), c.used; k < n/2 && !c.stopped(); k++ {
		z = c.rewind(mark, c.mul(z, c.add(ends, c.whole(k*(n-1-k)))))
	}
	return z
}

// stirlingStart is the least argument of Stirling's series, and stirlingLength the
// terms that suffice there: the kth is about (k/πez)^2k.
func stirlingStart(prec int64) int64  { return prec/2 + 8 }
func stirlingLength(prec int64) int64 { return prec/10 + 4 }

// stirlingGuard covers the integer part of log Γ at stirlingStart, and the roundings on the way there.
func stirlingGuard(prec int64) int64 { return int64(bits.Len64(uint64(prec))) + 8 }

// stirlingTerms returns about how many terms give prec bits at z ≥ 2^logZ.
func stirlingTerms(prec, logZ int64) int64 {
	n := int64(1)
	for gained := int64(0); gained < prec && n < stirlingLength(prec); n++ {
		gained += 2*(logZ-int64(bits.Len64(uint64(n)))) + 3 // a term is less than n²/9z² of the last
	}
	return n
}

var keptStirling kept[[]ball]

// stirling returns log Γ(z) = (z − ½) log z − z + ½ log 2π + Σ s(k)/z^(2k−1), for z > 0.
// The series diverges, but its remainder is less than the first term left out (DLMF 5.11.ii).
func (c calc) stirling(z ball) ball {
	n := stirlingTerms(c.prec, z.midTop()-1)
	var s []ball
	if c.prec > maxKeptBits {
		s = c.stirlingCoefficients(n)
	} else {
		s = keptStirling.get(c, func(c calc) []ball { return c.stirlingCoefficients(stirlingLength(c.prec)) })
	}
	if c.lost {
		return one
	}
	inverse := c.quo(one, z)
	square := c.square(inverse)
	total := ball{zero.mid, s[n-1].exp, s[n-1].size()}
	for k, mark := n-2, c.used; k >= 0 && !c.stopped(); k-- {
		total = c.rewind(mark, c.add(s[k], c.mul(total, square)))
	}
	leading := c.sub(c.mul(c.sub(z, one.shift(-1)), c.log(z)), z)
	return c.add(leading, c.add(c.logRoot2Pi(), c.mul(total, inverse)))
}

var keptLogRoot2Pi kept[ball]

func (c calc) logRoot2Pi() ball {
	return keptLogRoot2Pi.get(c, func(c calc) ball { return c.log(c.pi().shift(1)).shift(-1) })
}

// stirlingCoefficients returns s(1) to s(n). With the Bernoulli and the tangent
// numbers, s(k) = B(2k)/(2k(2k−1)) = ±T(k)/((2k−1)·4^k·(4^k−1)).
func (c calc) stirlingCoefficients(n int64) []ball {
	// The recurrence is Knuth and Buckholtz's, in place as Brent and Harvey give it.
	t := make([]big.Int, n)
	t[0].SetInt64(1)
	var factor, term, other big.Int
	for k := int64(1); k < n && !c.stopped(); k++ {
		t[k].Mul(&t[k-1], factor.SetInt64(k))
	}
	s := make([]ball, n)
	for k := int64(0); k < n && !c.stopped(); k++ {
		for j := k; k > 0 && j < n; j++ {
			term.Mul(&t[j-1], factor.SetInt64(j-k))
			t[j].Add(&term, other.Mul(&t[j], factor.SetInt64(j-k+2)))
		}
		divisor := c.mul(c.whole(2*k+1), c.sub(one.shift(2*k+2), one))
		s[k] = c.negIf(k%2 == 1, c.quo(ball{mid: &t[k], exp: -2*k - 2}, divisor))
	}
	return s
}

func (g engine) refineGamma(x Operand, formula func(calc) ball) outcome {
	return g.refine(cost{kernels: 4, pi: true, more: func(prec int64) int64 { return stirlingWork(prec, x.top()) }}, formula)
}

// stirlingWork estimates the series, its coefficients and the way to it, from below 2^top.
func stirlingWork(prec, top int64) int64 {
	logStart := int64(bits.Len64(uint64(stirlingStart(prec))))
	n := stirlingTerms(prec, max(top, logStart)-1)
	products := 2 * n
	if top <= logStart {
		products += stirlingStart(prec) / 2
	}
	work := times(products, nat.MulWork(prec, prec)+4*nat.LinearWork(prec)+2*ballWork)
	if prec > maxKeptBits {
		work += times(n*n/2, nat.LinearWork(n*int64(bits.Len64(uint64(n)))))
	}
	return work
}
