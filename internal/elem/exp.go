package elem

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// At a rational x that is not special, e^x is transcendental (Lindemann), and so
// are the natural logarithm and the circular and hyperbolic functions.

func (g engine) E() outcome { return g.Exp(g.int(1)) }

func (g engine) Exp(x Operand) outcome {
	if o := g.specialExp(x); o.found {
		return o
	}
	if o := g.adjacent(g.int(1), side(!x.Neg), x.top()+1); o.found {
		return o
	}
	return g.refine(cost{kernels: 1}, func(c calc) ball { return c.exp(c.enclose(x)) })
}

func (g engine) Exp2(x Operand) outcome  { return g.expBase(2, x) }
func (g engine) Exp10(x Operand) outcome { return g.expBase(10, x) }

func (g engine) expBase(base int64, x Operand) outcome {
	if o := g.specialExp(x); o.found {
		return o
	}
	return g.power(g.int(base), x, plainScale)
}

func (g engine) specialExp(x Operand) outcome {
	switch {
	case x.isZero():
		return g.unit(false)
	case x.isInf() && x.Neg:
		return g.zero(false)
	case x.isInf():
		return g.infinity(false)
	}
	return outcome{}
}

func (g engine) Expm1(x Operand) outcome {
	if o := g.specialExpm1(x); o.found {
		return o
	}
	if o := g.adjacent(x, side(!x.Neg), x.top()); o.found {
		return o
	}
	return g.refine(cost{kernels: 1}, func(c calc) ball { return c.expm1(c.enclose(x)) })
}

func (g engine) Exp2m1(x Operand) outcome  { return g.expBaseM1(2, x) }
func (g engine) Exp10m1(x Operand) outcome { return g.expBaseM1(10, x) }

// expBaseM1 returns base^x − 1, which is rational just if x is an integer.
func (g engine) expBaseM1(base int64, x Operand) outcome {
	if o := g.specialExpm1(x); o.found {
		return o
	}
	if c := g.affordFactoring(&x, &x); c != 0 {
		return g.refuse(c)
	}
	if x.isWhole() {
		if o := g.wholePowerM1(base, min(asFraction(x).num, maxExponent), x.Neg); o.found {
			return o
		}
	}
	return g.refine(cost{kernels: 2}, func(c calc) ball { return c.expm1(c.mul(c.enclose(x), c.logOfBase(base))) })
}

// wholePowerM1 finds base^±n − 1 if it is short, or adjacent to a short number.
func (g engine) wholePowerM1(base, n int64, inverse bool) outcome {
	// Beyond this it has too many digits, and the last is not 0.
	if n > g.Base().Bits(int64(g.Precision)+2)+2 {
		if inverse {
			return outcome{}
		}
		return g.adjacentToPower(g.int(base), n, inward, 1-n)
	}
	if c := g.Afford(nat.Radix(base).Bits(n)); c != 0 {
		return g.refuse(c)
	}
	power := soft.Num{Sig: nat.Radix(base).Pow(n), Radix: g.Base()}
	less := soft.Num{Sig: power.Sig.Dec(), Neg: inverse, Radix: g.Base()}
	if inverse {
		return g.plain(found(g.Quo(less, power)))
	}
	return g.plain(found(less, 0))
}

// specialExpm1 serves the bases 2, e and 10. Far to the left each is adjacent to −1.
func (g engine) specialExpm1(x Operand) outcome {
	switch {
	case x.isZero():
		return g.zero(x.Neg)
	case x.isInf() && x.Neg:
		return g.unit(true)
	case x.isInf():
		return g.infinity(false)
	case x.Neg:
		return g.adjacent(g.int(-1), inward, decay(x.log2()-0.53)) // 2^−t < e^(−t/2^0.53)
	}
	return outcome{}
}
