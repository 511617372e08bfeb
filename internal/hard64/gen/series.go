package main

import "math/big"

// precision covers the 1,216 bits of 1/2π, with room for rounding errors.
const precision = 1344

var (
	pi  = scale(atan(number(1)), 2)
	ln2 = ln(number(2))
)

func fresh() *big.Float                    { return new(big.Float).SetPrec(precision) }
func number(x float64) *big.Float          { return fresh().SetFloat64(x) }
func ratio(n, d int) *big.Float            { return quo(number(float64(n)), number(float64(d))) }
func add(x, y *big.Float) *big.Float       { return fresh().Add(x, y) }
func sub(x, y *big.Float) *big.Float       { return fresh().Sub(x, y) }
func mul(x, y *big.Float) *big.Float       { return fresh().Mul(x, y) }
func quo(x, y *big.Float) *big.Float       { return fresh().Quo(x, y) }
func scale(x *big.Float, e int) *big.Float { return fresh().SetMantExp(x, e) }

// series sums the terms from first on, where term n is x·p/q times the one before.
func series(first, x *big.Float, factor func(n int) (p, q int64)) *big.Float {
	sum, term := first, first
	for n := 1; term.Sign() != 0 && term.MantExp(nil) > -precision; n++ {
		p, q := factor(n)
		term = quo(mul(mul(term, x), new(big.Float).SetInt64(p)), new(big.Float).SetInt64(q))
		sum = add(sum, term)
	}
	return sum
}

func exp(x *big.Float) *big.Float {
	return series(number(1), x, func(n int) (p, q int64) { return 1, int64(n) })
}

func sin(x *big.Float) *big.Float {
	return series(x, mul(x, x), func(n int) (p, q int64) { return -1, int64(2 * n * (2*n + 1)) })
}

// ln is 2·atanh((x-1)/(x+1)), for x from 1 to 2.
func ln(x *big.Float) *big.Float {
	t := quo(sub(x, number(1)), add(x, number(1)))
	return series(scale(t, 1), mul(t, t), func(n int) (p, q int64) { return int64(2*n - 1), int64(2*n + 1) })
}

// atan halves the angle three times, and sums Gregory's series.
func atan(x *big.Float) *big.Float {
	for range 3 {
		x = quo(x, add(number(1), fresh().Sqrt(add(number(1), mul(x, x)))))
	}
	return series(scale(x, 3), mul(x, x), func(n int) (p, q int64) { return int64(1 - 2*n), int64(2*n + 1) })
}
