package main

import (
	"fmt"
	"math/big"
	"sort"
	"strings"
)

// The tables of package fixed192. Every entry is truncated toward zero.

func (s *source) constant(name, doc string, x *big.Float) {
	fmt.Fprintf(s, "\n// %s is %s.\nvar %[1]s = float%[3]s\n", name, doc, float(x))
}

// series declares the coefficients 1/divisor(k) up to the first whose term is
// below 2^-168.1 at 2^-15; with the terms after it, that stays below 2^-168.
func (s *source) series(name, doc string, divisor func(k int64) int64) {
	var n int64
	for scale(number(divisor(n)), 15*int(n)).Cmp(scale(ratio(11, 10), 168)) < 0 {
		n++
	}
	s.table(name, "series", "the series of "+doc, 0, n-1, 1, func(k int64) string {
		return fixedPoint(ratio(1, divisor(k)), 1)
	})
}

// words lists the low n words of x, high word first.
func words(x *big.Int, n int) string {
	list := make([]string, n)
	for i := range list {
		w := new(big.Int).Rsh(x, uint(64*(n-1-i)))
		list[i] = fmt.Sprintf("0x%016x", w.And(w, new(big.Int).SetUint64(1<<64-1)))
	}
	return strings.Join(list, ", ")
}

// fixedPoint is the u192 for x with q bits before the point.
func fixedPoint(x *big.Float, q int) string { return "{" + words(floor(x, 192-q), 3) + "}" }

func float(x *big.Float) string {
	if x.Sign() == 0 {
		return "{u192{}, zeroExp, false}"
	}
	e := x.MantExp(nil)
	return fmt.Sprintf("{u192%s, %d, false}", fixedPoint(x, e), e)
}

func factorial(n int64) int64 { return new(big.Int).MulRange(1, n).Int64() }

func basicTables(s *source) {
	s.constant("ln2", "log 2", log(number(2)))
	s.constant("log2E", "1/log 2", quo(number(1), log(number(2))))
	s.constant("log10E", "1/log 10", quo(number(1), log(number(10))))
	s.constant("halfPi", "π/2", scale(pi(precision), -1))
	s.constant("inversePi", "1/π", quo(number(1), pi(precision)))
	s.constant("ln10", "log 10", log(number(10)))
	s.constant("log2Ten", "log 10/log 2", quo(log(number(10)), log(number(2))))
	s.table("tensFine", "[...]float", "10^j from j = -64", -64, 63, 1, func(j int64) string {
		return float(pow10(j))
	})
	s.table("tensCoarse", "[...]float", "10^(128·i) from i = -80", -80, 80, 1, func(i int64) string {
		return float(pow10(128 * i))
	})
	s.table("rootSeeds", "[...]uint16", "1/√((i+½)/256) from i = 64, in Q2", 64, 255, 12, func(i int64) string {
		return fmt.Sprintf("%#x", floor(new(big.Float).Sqrt(ratio(512, 2*i+1)), 14))
	})
	s.table("cubeRootSeeds", "[...]uint16", "1/∛((i+½)/256) from i = 32, in Q2", 32, 255, 12, func(i int64) string {
		return fmt.Sprintf("%#x", sort.Search(1<<16, func(r int) bool { return int64(r+1)*int64(r+1)*int64(r+1)*(2*i+1) > 512<<(3*14) }))
	})
}

func expTables(s *source) {
	s.series("expSeries", "e^z", factorial)
	s.series("expm1Series", "(e^z - 1)/z", func(k int64) int64 { return factorial(k + 1) })
	ln2 := log(number(2))
	s.table("exp2Coarse", "[...]u192", "2^(i/2^8), in Q1", 0, 255, 1, func(i int64) string {
		return fixedPoint(exp(mul(ln2, ratio(i, 1<<8))), 1)
	})
	s.table("exp2Fine", "[...]u192", "the fractions 2^(j/2^16) - 1", 0, 255, 1, func(j int64) string {
		return fixedPoint(sub(exp(mul(ln2, ratio(j, 1<<16))), number(1)), 0)
	})
}

func logTables(s *source) {
	s.series("logSeries", "-log(1-z)/z", func(k int64) int64 { return k + 1 })
	// step is the greatest that keeps fractions below p/q below 1.
	step := func(p, q int64) string {
		rho := floor(ratio(q-p, p), 64)
		factor := add(number(1), scale(new(big.Float).SetInt(rho), -64))
		return fmt.Sprintf("{%s, u192%s}", words(rho, 1), fixedPoint(log(factor), 0))
	}
	s.table("logCoarse", "[...]logStep", "the steps for fractions below (257+i)/2^9", 0, 255, 1, func(i int64) string {
		return step(257+i, 1<<9)
	})
	s.table("logFine", "[...]logStep", "the steps for fractions below 1 - j/2^16", 0, 255, 1, func(j int64) string {
		return step(1<<16-j, 1<<16)
	})
}

func trigTables(s *source) {
	s.series("sinSeries", "(sin x)/x in -x²", func(k int64) int64 { return factorial(2*k + 1) })
	s.series("cosSeries", "cos x in -x²", func(k int64) int64 { return factorial(2 * k) })
	s.series("atanSeries", "(atan x)/x in -x²", func(k int64) int64 { return 2*k + 1 })
	s.table("sinCosGrid", "[...]struct{ sin, cos u192 }", "the sine and cosine of i/128 in Q1, to past π/4", 0, 101, 1, func(i int64) string {
		return fmt.Sprintf("{u192%s, u192%s}", fixedPoint(sin(ratio(i, 128)), 1), fixedPoint(cos(ratio(i, 128)), 1))
	})
	s.table("atanGrid", "[...]float", "the arc tangent of i/128", 0, 128, 1, func(i int64) string {
		return float(atan(ratio(i, 128)))
	})

	const binaryWords = 16384/64 + 8 // enough for binary128
	turns := quo(ratio(1, 2), pi(64*binaryWords+precision))
	s.table("binaryTurns", "[...]uint64", "the fraction 2^-128/2π, high word first", -1, binaryWords, 4, func(i int64) string {
		return words(floor(turns, 64*int(i)), 1)
	})
	s.table("decimalTurns", "[...][turnWords]uint64", "the fractional part of 10^e/2π from e = -38", -38, 63, 1, func(e int64) string {
		return "{" + words(floor(mul(turns, pow10(e)), 7*64), 7) + "}"
	})
}

func specialTables(s *source) {
	const mostTerms = 32
	inverse := number(1)
	s.table("inverseFactorials", "[...]u192", "1/n!, in Q1", 0, mostTerms, 1, func(n int64) string {
		inverse = quo(inverse, number(max(n, 1)))
		return fixedPoint(inverse, 1)
	})
	slope := quo(number(2), new(big.Float).Sqrt(pi(precision))) // of erf at 0
	s.table("erfGrid", "[...]erfPoint", "the points i/32", 0, 11*32, 1, func(i int64) string {
		c := ratio(i, 32)
		height := quo(slope, exp(mul(c, c)))
		erf := mul(height, hypergeometric(c, mul(c, c), func(k int64) (p, q int64) { return 2, 2*k + 1 }))
		return fmt.Sprintf("{float%s, float%s, %d}", float(sub(number(1), erf)), float(height), erfTerms(c))
	})

	const stirlingTerms = 24 // the next is below 2^-173 at 32
	constant := scale(sub(log(scale(pi(precision), 1)), number(1)), -1)
	fmt.Fprintf(s, "\n// stirlingConstant is the fraction (log 2π - 1)/2.\nvar stirlingConstant = u192%s\n", fixedPoint(constant, 0))
	b := stirlingCoefficients(stirlingTerms)
	s.table("stirlingSeries", "[...]u192", "the magnitudes of the coefficients of Stirling's series in 16/y, as fractions", 0, stirlingTerms-1, 1, func(k int64) string {
		return fixedPoint(scale(b[k].Abs(b[k]), -4*int(2*k+1)), 0)
	})
}

// erfTerms returns how many terms of the mean of exp(2ct + t²), for t from 0 to 1/64,
// leave out less than 2^-153. They bound those of erf's series around c.
func erfTerms(c *big.Float) int {
	a := solve(c, 2, number(1), scale(c, 1), 48) // The last is below 2^-250.
	rest := number(0)
	for n := len(a) - 1; ; n-- {
		if rest = add(rest, quo(scale(a[n], -6*n), number(int64(n+1)))); rest.Cmp(scale(number(1), -153)) >= 0 {
			return n + 1
		}
	}
}
