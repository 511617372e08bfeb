package elem

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// A scaling says what scale an exact decimal power to an integer has.
type scaling bool

const (
	plainScale   scaling = false // the nearest to 0
	productScale scaling = true  // what repeated multiplication gives
)

func (g engine) Pow(x, y Operand) outcome {
	if c := g.affordFactoring(&x, &y); c != 0 {
		return g.refuse(c)
	}
	switch {
	case y.isZero(): // a natural power, which Exact keeps from rounding
		return found(g.FinishExact(g.int(1).Num))
	case !x.isNaN() && x.cmpOne() == 0 && (y.isInf() || y.isNaN() && !x.Neg):
		return g.unit(false)
	case x.isNaN() || y.isNaN():
		return g.nan(x, y)
	case x.Sign() < 0 && !x.isInf() && !y.isInf() && !y.isWhole():
		return g.undefined()
	}
	return g.signedPower(x.signed(x.Neg && y.isOdd()), y, productScale)
}

func (g engine) PowN(x, n Operand) outcome {
	if !n.isWhole() {
		return g.undefined()
	}
	return g.Pow(x, n)
}

func (g engine) PowR(x, y Operand) outcome {
	switch {
	case x.Sign() < 0:
		return g.undefined()
	case x.isNaN() || y.isNaN():
		return g.nan(x, y)
	case y.isZero() && (x.isZero() || x.isInf()), y.isInf() && x.cmpOne() == 0:
		return g.undefined()
	}
	return g.Pow(x.abs(), y)
}

func (g engine) RealPow(x, y Operand) outcome {
	if x.isNaN() || y.Class != soft.Finite || y.isWhole() || y.twos() < 0 {
		return g.Pow(x, y)
	}
	return g.signedPower(x.signed(x.Neg && y.twos() == 0), y, plainScale)
}

func (g engine) RootN(x, n Operand) outcome {
	if c := g.affordFactoring(&x, &n); c != 0 {
		return g.refuse(c)
	}
	switch {
	case x.isNaN():
		return g.nan(x, x)
	case n.isZero() || !n.isWhole() || x.Sign() < 0 && !n.isOdd():
		return g.undefined()
	}
	inverse := Operand{soft.Num{Sig: nat.New(1), Exp: -n.Exp, Neg: n.Neg, Radix: n.Radix}, n.Sig}
	return g.signedPower(x.signed(x.Neg && n.isOdd()), inverse.normalized(), plainScale)
}

func (g engine) Cbrt(x Operand) outcome {
	return g.signedPower(x, Operand{g.int(1).Num, nat.New(3)}, plainScale)
}

func (g engine) Sqrt(x Operand) outcome {
	if x.Sign() < 0 {
		return g.undefined()
	}
	return g.signedPower(x, g.quarters(2), plainScale)
}

func (g engine) RSqrt(x Operand) outcome {
	if x.Sign() < 0 {
		return g.undefined()
	}
	return g.signedPower(x, g.quarters(-2), plainScale)
}

// quarters returns n/4.
func (g engine) quarters(n int64) Operand {
	if g.Base() == nat.Decimal {
		n *= 25
	}
	x := g.int(n)
	x.Exp = -2
	return x
}

// signedPower returns ±|x|^y, with the sign of x, for y ≠ 0. Neither is a NaN, and
// if y is infinite, |x| is not 1.
func (g engine) signedPower(x, y Operand, scale scaling) outcome {
	switch {
	case !x.isZero() && !x.isInf() && !y.isInf():
		return g.power(x, y, scale)
	case x.cmpOne() > 0 == y.Neg:
		return g.zero(x.Neg)
	case x.isZero() && !y.isInf():
		return g.pole(x.Neg)
	}
	return g.infinity(x.Neg)
}

// Up to these, products and a root beat a logarithm, and no exponent overflows.
const maxProductExponent, maxRootDegree = 1 << 24, 64

// power is signedPower for finite operands that are not zero.
func (g engine) power(x, y Operand, scale scaling) outcome {
	if c := g.affordFactoring(&x, &y); c != 0 {
		return g.refuse(c)
	}
	size := asFraction(y)
	if o := g.exactPower(x, y, size, scale); o.found {
		return o
	}
	if o := g.powerAdjacentToOne(x, y); o.found {
		return o
	}
	if size.num > maxProductExponent || size.den > maxRootDegree {
		return g.refine(cost{kernels: 2}, func(c calc) ball {
			return c.negIf(x.Neg, c.exp(c.mul(c.enclose(y), c.logOperand(x.abs()))))
		})
	}
	return g.refine(cost{}, func(c calc) ball {
		z := c.power(c.root(c.enclose(x.abs()), size.den), uint64(size.num))
		if y.Neg {
			z = c.quo(one, z)
		}
		return c.negIf(x.Neg, z)
	})
}

func (g engine) Compound(x, n Operand) outcome {
	switch {
	case !n.isWhole() || !x.isNaN() && x.Neg && x.cmpOne() > 0:
		return g.undefined()
	case x.isZero() || n.isZero():
		return found(g.FinishExact(g.int(1).Num))
	case x.Class != soft.Finite:
		return g.Pow(x.signed(x.Neg && x.isNaN()), n)
	}
	// Where |nx| or |n/x| is tiny, the result is within twice that of 1 or of x^n.
	if top := x.top(); !g.Exact || n.Neg {
		if o := g.adjacent(g.int(1), x.Neg == n.Neg, top+n.top()+1); o.found {
			return o
		}
		if max(top, -top) > x.length()+g.Base().Bits(int64(g.Precision)+1)+2 {
			return g.longCompound(x, n)
		}
	}
	if c := g.Afford(x.length() + x.Radix.Bits(max(x.Exp, -x.Exp))); c != 0 {
		return g.refuse(c)
	}
	return g.Pow(x.plus(1).abs(), n)
}

// longCompound returns (1+x)^n where 1+x has too many digits for any power of it to be short.
func (g engine) longCompound(x, n Operand) outcome {
	if c := g.affordFactoring(&x, &n); c != 0 {
		return g.refuse(c)
	}
	if m := asFraction(n).num; m < maxExponent && x.top() > 0 {
		if o := g.adjacentToPower(x, m*int64(n.Sign()), side(!n.Neg), ratioTop(n, x)+1); o.found {
			return o
		}
	}
	return g.refine(cost{kernels: 2}, func(c calc) ball { return c.exp(c.mul(c.enclose(n), c.log1pOperand(x))) })
}

func (g engine) Hypot(x, y Operand) outcome {
	switch {
	case x.isInf() || y.isInf():
		return g.infinity(false)
	case x.isNaN() || y.isNaN():
		return g.nan(x, y)
	}
	switch x.Neg, y.Neg = false, false; {
	case x.isZero():
		return g.exactly(y)
	case y.isZero():
		return g.exactly(x)
	}
	greater, apart := &x, x.top()-y.top()
	if apart < 0 {
		greater, apart = &y, -apart
	}
	// √(x² + y²) exceeds x by less than x·(y/x)².
	gap := 2 * (2 - apart)
	if o := g.adjacent(*greater, outward, gap); o.found {
		return o
	}
	// No short number is that near one whose digits never end.
	if greater.terminates() || gap > -greater.length()-g.Base().Bits(int64(g.Precision)+2) {
		if o := g.rootOfSquares(&x, &y); o.found {
			return o
		}
	}
	return g.refine(cost{}, func(c calc) ball { return c.sqrt(c.add(c.square(c.enclose(x)), c.square(c.enclose(y)))) })
}

// exactly returns the result x.
func (g engine) exactly(x Operand) outcome {
	if x.terminates() {
		return found(g.FinishPlain(x.Num))
	}
	return g.plain(found(g.Quo(x.Num, soft.Num{Sig: x.Den, Radix: x.Radix})))
}

// rootOfSquares finds √(x² + y²) from the exact sum, unless it is an irrational
// root of a fraction.
func (g engine) rootOfSquares(x, y *Operand) outcome {
	radix, exp := g.Base(), min(x.Exp, y.Exp)
	if c := g.Afford(2 * (max(x.Sig.BitLen()+radix.Bits(x.Exp-exp), y.Sig.BitLen()+radix.Bits(y.Exp-exp)) + x.Den.BitLen() + y.Den.BitLen())); c != 0 {
		return g.refuse(c)
	}
	var arena nat.Arena
	defer arena.Release()
	square := func(x, other *Operand) nat.Nat { // of x, over the common denominator
		z := arena.Scale(radix, x.Sig, x.Exp-exp)
		if !other.Den.IsZero() {
			z = arena.Mul(z, other.Den)
		}
		return arena.Mul(z, z)
	}
	sum := arena.Add(square(x, y), square(y, x))
	if x.Den.IsZero() && y.Den.IsZero() {
		return g.plain(found(g.Calc.Sqrt(soft.Num{Sig: sum, Exp: 2 * exp, Radix: radix})))
	}
	root, rest := sum.Sqrt()
	if !rest.IsZero() {
		return outcome{}
	}
	return g.exactly(Operand{soft.Num{Sig: root, Exp: exp, Radix: radix}, x.denominator().Mul(y.denominator())})
}
