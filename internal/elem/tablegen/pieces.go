package main

import (
	"fmt"
	"math/big"
	"strings"
)

// The tables of Taylor polynomials in package doubledouble, whose type piece
// describes the grid and the bound.

const (
	keptTerms = 12
	// The terms shrink by a factor of 2^5 or more on average, so those after
	// knownTerms are below 2^-80 of the first that is left out.
	knownTerms = 30
)

// pieces declares a table that reaches the given point of the grid. taylor returns
// knownTerms coefficients at c; first says that c is in the grid's part up to 1.
func (s *source) pieces(name, doc string, last int64, taylor func(c *big.Float, first bool) []*big.Float) {
	point := func(j int64) (c, reach *big.Float) {
		if j <= 32 {
			return ratio(j, 32), ratio(1, 64)
		}
		e := int(j-33) / 32
		return scale(ratio(32+(j-33)%32, 32), e), scale(ratio(1, 64), e)
	}
	var end int64
	for c, _ := point(0); c.Cmp(number(last)) < 0; c, _ = point(end) {
		end++
	}
	s.table(name, "[...]piece", doc, 0, end, 1, func(j int64) string {
		c, reach := point(j)
		var texts []string
		cubic, power := number(0), number(1)
		for n, a := range taylor(c, j <= 32) {
			a = roundAt(a, -180) // so that a zero is one
			if n < 3 {
				texts = append(texts, "{"+twoParts(a)+"}")
				continue
			}
			share := number(1)
			if n < keptTerms {
				texts, share = append(texts, parts(a)), scale(number(int64(4*(n-1))), -53)
			}
			cubic, power = add(cubic, mul(mul(a.Abs(a), power), share)), mul(power, reach)
		}
		cubic = mul(cubic, ratio(65, 64))
		return fmt.Sprintf("{[3]pair{%s}, [9]float64{%s}, %s}", strings.Join(texts[:3], ", "),
			strings.Join(texts[3:], ", "), parts(roundAt(cubic, cubic.MantExp(nil)-8)))
	})
}

func hardErfTables(s *source) {
	slope := quo(number(2), new(big.Float).Sqrt(pi(precision))) // of erf at 0
	s.pieces("erfTable", "erf(x) up to 1, and then e^(x²)·erfc(x)", 28, func(c *big.Float, first bool) []*big.Float {
		square := mul(c, c)
		grown := func() *big.Float { // e^(c²)·erf(c)
			return mul(slope, hypergeometric(c, square, func(k int64) (p, q int64) { return 2, 2*k + 1 }))
		}
		if first {
			// The derivative y has y' = -2xy.
			height := quo(slope, exp(square))
			a := []*big.Float{quo(grown(), exp(square))}
			for n, b := range solve(c, -2, height, mul(height, mul(c, number(-2))), knownTerms-1) {
				a = append(a, quo(b, number(int64(n+1))))
			}
			return a
		}
		// Here y' = 2xy - slope. Where the series would cancel, Laplace's continued
		// fraction is good to 300 bits.
		var y *big.Float
		if c.Cmp(number(4)) < 0 {
			y = sub(exp(square), grown())
		} else {
			y = c
			for k := int64(400); k > 0; k-- {
				y = add(c, quo(ratio(k, 2), y))
			}
			y = quo(scale(slope, -1), y)
		}
		return solve(c, 2, y, sub(scale(mul(c, y), 1), slope), knownTerms)
	})
}

// solve continues the Taylor series at c of a y for which y' - k·x·y is constant.
func solve(c *big.Float, k int64, a0, a1 *big.Float, terms int) []*big.Float {
	a := []*big.Float{a0, a1}
	for n := 2; n < terms; n++ {
		a = append(a, mul(add(mul(c, a[n-1]), a[n-2]), ratio(k, int64(n))))
	}
	return a
}

func hardGammaTables(s *source) {
	ln2, lnPi := log(number(2)), log(pi(precision))
	constant := scale(sub(add(ln2, lnPi), number(1)), -1)
	s.pair("lnPi", "log π", twoParts(lnPi))
	s.pair("stirlingConstant", "(log 2π - 1)/2", twoParts(constant))
	logOf := func(x *big.Float) *big.Float {
		e := x.MantExp(nil)
		return add(log(scale(x, -e)), mul(ln2, number(int64(e))))
	}

	// log Γ(c+t) = log Γ(x+t) - Σ log(c+i+t), where x = c + shift is so far out that
	// Stirling's series is good to 200 bits.
	const shift = 40
	stirling := stirlingCoefficients(30)
	s.pieces("lgammaTable", "log Γ(1+x) up to 1, and then log Γ(x)", 16, func(c *big.Float, first bool) []*big.Float {
		if first {
			c = add(c, number(1))
		}
		a := make([]*big.Float, knownTerms)
		for n := range a {
			a[n] = number(0)
		}
		// addSeries adds a series in t that starts with term·t^from.
		addSeries := func(from int, term, base *big.Float, step func(n int64) (p, q int64)) {
			for n := from; n < knownTerms; n++ {
				p, q := step(int64(n))
				a[n], term = add(a[n], term), quo(mul(term, big.NewFloat(float64(-p))), mul(base, big.NewFloat(float64(q))).SetPrec(64))
			}
		}
		logStep := func(n int64) (p, q int64) { return n, n + 1 }
		x, product := c, number(1)
		for range shift {
			addSeries(1, quo(number(-1), x), x, logStep)
			x, product = add(x, number(1)), mul(product, x)
		}

		// The leading terms are (x+t)·(log(x+t) - 1) - (log(x+t) - 1)/2 + constant.
		logX := logOf(x)
		a[0] = sub(add(mul(sub(x, ratio(1, 2)), sub(logX, number(1))), constant), logOf(product))
		a[1] = add(a[1], logX)
		addSeries(2, quo(ratio(1, 2), x), x, func(n int64) (p, q int64) { return n - 1, n + 1 })
		addSeries(1, quo(ratio(-1, 2), x), x, logStep)
		power := x
		for k, b := range stirling {
			addSeries(0, quo(b, power), x, func(n int64) (p, q int64) { return int64(2*k+1) + n, n + 1 })
			power = mul(power, mul(x, x))
		}
		return a
	})
}

// stirlingCoefficients returns B(2k)/(2k·(2k-1)) for k from 1 to n. The quotients
// B(m)/m! are the coefficients of the reciprocal of (e^x - 1)/x.
func stirlingCoefficients(n int) (coefficients []*big.Float) {
	b, factorials := []*big.Float{number(1)}, []*big.Float{number(1), number(1)}
	for m := 1; m <= 2*n; m++ {
		factorials = append(factorials, mul(factorials[m], number(int64(m+1))))
		sum := number(0)
		for j := range m {
			sum = sub(sum, quo(b[j], factorials[m+1-j]))
		}
		if b = append(b, sum); m%2 == 0 {
			coefficients = append(coefficients, mul(sum, factorials[m-2]))
		}
	}
	return coefficients
}
