package main

import (
	"fmt"
	"math/big"
)

// The tables of package doubledouble. Every part of an entry is rounded to nearest.

func hardExpTables(s *source) {
	ln2 := log(number(2))
	ln10 := log(number(10))
	s.pair("ln2", "log 2", twoParts(ln2))
	s.pair("ln10", "log 10", twoParts(ln10))
	s.pair("log2E", "1/log 2", twoParts(quo(number(1), ln2)))
	s.pair("log10E", "1/log 10", twoParts(quo(number(1), ln10)))
	s.constants("ln2Hi, ln2Lo", "log 2, with a multiple of 2^-43 first", parts(ln2, -43))
	s.constants("expStepHi, expStepLo", "(log 2)/256, with 34 bits first", parts(scale(ln2, -8), -42))
	s.table("expTable", "[...]expEntry", "2^(j/256)", 0, 255, 3, func(j int64) string {
		power := mul(ln2, ratio(j, 256))
		head := roundAt(exp(power), -25)
		return fmt.Sprintf("{%s, %s}", parts(head), parts(sub(power, log(head))))
	})
	s.table("logTable", "[...]logEntry", "the entries for significands near 1 + j/256", 0, 256, 2, func(j int64) string {
		inverse := (2*512*256/(256+j) + 1) / 2
		return fmt.Sprintf("{%d, pair{%s}}", inverse, parts(log(ratio(512, inverse)), -43))
	})
}

func hardTrigTables(s *source) {
	const turnWords = 19
	halfTurn := pi(precision)
	s.pair("pi", "π", twoParts(halfTurn))
	s.pair("halfPi", "π/2", twoParts(scale(halfTurn, -1)))
	s.pair("inversePi", "1/π", twoParts(quo(number(1), halfTurn)))
	s.constants("step1, step2, step3", "π/256, with multiples of 2^-32 and of 2^-59 first", parts(scale(halfTurn, -8), -32, -59))
	s.table("sinTable", "[...]pair", "sin(j·π/256), with 26 bits in hi", 0, 511, 3, func(j int64) string {
		// Folding to the first quadrant, and dropping the last bits, makes 0 and 1 exact.
		sine := roundAt(sin(mul(halfTurn, ratio(min(j%256, 256-j%256), 256))), -precision/2)
		if j > 256 {
			sine.Neg(sine)
		}
		return "{" + parts(sine, sine.MantExp(nil)-26) + "}"
	})
	s.table("atanTable", "[...]pair", "the arc tangents of the numbers of 6 bits from 2^-7 to 2^7,\n// with hi a multiple of 2^-52", 0, 14*32, 3, func(j int64) string {
		c := scale(ratio(32+j%32, 32), int(j/32-7))
		if j > 7*32 { // where the series is slow
			return "{" + parts(sub(scale(halfTurn, -1), atan(quo(number(1), c))), -52) + "}"
		}
		return "{" + parts(atan(c), -52) + "}"
	})
	turns := quo(ratio(1, 2), pi(64*turnWords+precision))
	s.table("turnsPerRadian", "[...]uint64", "1/2π: a word for its whole part, and then its fraction", 0, turnWords, 5, func(i int64) string {
		return words(floor(turns, 64*int(i)), 1)
	})
}

func hardRootTables(s *source) {
	cbrt := func(x *big.Float) *big.Float { return exp(quo(log(x), number(3))) }
	s.table("cbrtOfTwo", "[...]float64", "2^(j/3)", 0, 2, 3, func(j int64) string { return parts(cbrt(number(1 << j))) })
	s.table("cbrtTable", "[...]line", "the tangents to the cube root at 1 + (j+1/2)/128", 0, 127, 2, func(j int64) string {
		c := ratio(257+2*j, 256)
		third := quo(cbrt(c), number(3))
		return fmt.Sprintf("{%s, %s}", parts(quo(third, c)), parts(scale(third, 1)))
	})
}

func (s *source) pair(name, doc, values string) {
	fmt.Fprintf(s, "\n// %s is %s.\nvar %[1]s = pair{%[3]s}\n", name, doc, values)
}

func (s *source) constants(names, doc, values string) {
	fmt.Fprintf(s, "\n// These add up to %s.\nconst %s = %s\n", doc, names, values)
}

// parts lists float64s that add up to x: a multiple of 2^e for each e, and the rest.
func parts(x *big.Float, es ...int) string {
	if len(es) == 0 {
		f, _ := x.Float64()
		return fmt.Sprintf("%x", f)
	}
	head := roundAt(x, es[0])
	return parts(head) + ", " + parts(sub(x, head), es[1:]...)
}

// twoParts lists the float64 nearest to x, and the rest.
func twoParts(x *big.Float) string { return parts(x, x.MantExp(nil)-53) }

// roundAt returns the multiple of 2^e that is nearest to x.
func roundAt(x *big.Float, e int) *big.Float {
	n, _ := add(scale(x, -e), ratio(int64(x.Sign()), 2)).Int(nil)
	return scale(number(0).SetInt(n), e)
}
