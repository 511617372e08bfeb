package main

import "math/big"

// precision is the working precision in bits. The tables keep 192, and nothing
// here cancels more than a few dozen.
const precision = 512

func number(n int64) *big.Float { return new(big.Float).SetPrec(precision).SetInt64(n) }

func add(x, y *big.Float) *big.Float { return new(big.Float).Add(x, y) }
func sub(x, y *big.Float) *big.Float { return new(big.Float).Sub(x, y) }
func mul(x, y *big.Float) *big.Float { return new(big.Float).Mul(x, y) }
func quo(x, y *big.Float) *big.Float { return new(big.Float).Quo(x, y) }

func ratio(p, q int64) *big.Float { return quo(number(p), number(q)) }

// scale returns x·2^n.
func scale(x *big.Float, n int) *big.Float { return new(big.Float).SetMantExp(x, n) }

// floor returns ⌊x·2^n⌋, for x ≥ 0.
func floor(x *big.Float, n int) *big.Int {
	i, _ := scale(x, n).Int(nil)
	return i
}

// hypergeometric sums the series that starts at first and whose term k, from 1
// on, is the one before it times z·p/q, where p, q = step(k).
func hypergeometric(first, z *big.Float, step func(k int64) (p, q int64)) *big.Float {
	sum, term := first, first
	for k := int64(1); term.Sign() != 0 && term.MantExp(nil) > -int(first.Prec()); k++ {
		p, q := step(k)
		term = quo(mul(mul(term, z), number(p)), number(q))
		sum = add(sum, term)
	}
	return sum
}

func exp(x *big.Float) *big.Float {
	return hypergeometric(number(1), x, func(k int64) (p, q int64) { return 1, k })
}

func sin(x *big.Float) *big.Float {
	return hypergeometric(x, mul(x, x), func(k int64) (p, q int64) { return -1, 2 * k * (2*k + 1) })
}

func cos(x *big.Float) *big.Float {
	return hypergeometric(number(1), mul(x, x), func(k int64) (p, q int64) { return -1, 2 * k * (2*k - 1) })
}

// log is 2·atanh((x-1)/(x+1)).
func log(x *big.Float) *big.Float {
	t := quo(sub(x, number(1)), add(x, number(1)))
	return hypergeometric(scale(t, 1), mul(t, t), func(k int64) (p, q int64) { return 2*k - 1, 2*k + 1 })
}

// atan is Euler's series, which converges for every x.
func atan(x *big.Float) *big.Float {
	t := quo(x, add(number(1), mul(x, x)))
	return hypergeometric(t, mul(t, x), func(k int64) (p, q int64) { return 2 * k, 2*k + 1 })
}

// pi is the arithmetic-geometric mean iteration of Brent and Salamin.
func pi(bits uint) *big.Float {
	a := number(1).SetPrec(bits)
	b, t := new(big.Float).Sqrt(scale(a, -1)), scale(a, -2)
	for k := 0; 1<<k < bits; k++ {
		c := scale(sub(a, b), -1)
		a, b, t = sub(a, c), new(big.Float).Sqrt(mul(a, b)), sub(t, scale(mul(c, c), k))
	}
	return quo(mul(a, a), t)
}

// pow10 is exact for n ≥ 0.
func pow10(n int64) *big.Float {
	if n < 0 {
		return quo(number(1), pow10(-n))
	}
	return new(big.Float).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(n), nil))
}
