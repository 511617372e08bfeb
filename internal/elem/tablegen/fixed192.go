package main

import (
	"fmt"
	"math/big"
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
	s.constant("third", "1/3", ratio(1, 3))
	s.table("tensFine", "[...]float", "10^j from j = -64", -64, 63, 1, func(j int64) string {
		return float(pow10(j))
	})
	s.table("tensCoarse", "[...]float", "10^(128·i) from i = -80", -80, 80, 1, func(i int64) string {
		return float(pow10(128 * i))
	})
	s.table("rootSeeds", "[...]uint16", "1/√((i+½)/256) from i = 64, in Q2", 64, 255, 12, func(i int64) string {
		return fmt.Sprintf("%#x", floor(new(big.Float).Sqrt(ratio(512, 2*i+1)), 14))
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
	s.table("sinCosGrid", "[...]struct{ sin, cos float }", "the sine and cosine of i/128, to past π/4", 0, 101, 1, func(i int64) string {
		return fmt.Sprintf("{float%s, float%s}", float(sin(ratio(i, 128))), float(cos(ratio(i, 128))))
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
