package elem

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// A side says whether a result is less or greater in magnitude than a number near it.
type side bool

const inward, outward side = false, true

// adjacent rounds a result that differs from a ≠ 0, but by less than |a|·2^gap, if
// that is so little that only its side matters. Refining would take as many bits
// as the gap, up to billions. An a whose digits never end needs no such help.
//
// It accepts no gap above −3. So for a small x, a caller may take the gap from the
// next term of a series, doubled to cover the rest, which holds for |x| < ¼.
func (g engine) adjacent(a Operand, s side, gap int64) outcome {
	p := int64(g.Precision)
	if gap > -p || !a.terminates() {
		return outcome{}
	}
	// With n digits, a's last is worth more than |a|/radix^n, and lies beyond a tie's.
	length := a.Len()
	n := max(length, p+1) + 1
	if gap > -a.Radix.Bits(n) {
		return outcome{}
	}
	if c := g.Afford(a.Radix.Bits(n)); c != 0 {
		return g.refuse(c)
	}
	a.Sig, a.Exp = a.Radix.Scale(a.Sig, n-length), a.Exp-(n-length)
	if s == inward {
		a.Sig = a.Sig.Dec()
	}
	return found(g.Finish(a.Num, round.BelowHalf))
}

// decay returns an n for which e^−t < 2^n, given about log2 t. It uses e > 2^1.44.
func decay(log2 float64) int64 { return -int64(1.43 * portableExp2(min(log2, farBits))) }

// adjacentToSlope finds an angle so small that it is just short of the slope y/x,
// by less than its cube.
func (g engine) adjacentToSlope(y, x Operand) outcome {
	gap := 2 * ratioTop(y, x)
	if x.Neg || gap > -int64(g.Precision) {
		return outcome{}
	}
	if c := g.Afford(y.Den.BitLen() + x.Den.BitLen()); c != 0 {
		return g.refuse(c)
	}
	unbounded := soft.Env{Format: flags.Format{Radix: g.Radix, Precision: g.Precision + 1, Emin: math.MinInt32, Emax: math.MaxInt32}, Limits: g.Limits}
	slope, c := unbounded.Quo(
		soft.Num{Sig: y.Sig.Mul(x.denominator()), Neg: y.Neg, Radix: y.Radix},
		soft.Num{Sig: x.Sig.Mul(y.denominator()), Radix: x.Radix})
	if c != 0 {
		return outcome{}
	}
	slope.Exp += y.Exp - x.Exp
	return g.adjacent(Operand{Num: slope}, inward, gap)
}

// adjacentToPower finds a result adjacent to x^m, if that is short.
func (g engine) adjacentToPower(x Operand, m int64, s side, gap int64) outcome {
	if gap > -int64(g.Precision) {
		return outcome{}
	}
	o := g.shortPower(factor(&x), m, x.Neg && m%2 != 0)
	if !o.found || o.c != 0 {
		return o
	}
	return g.adjacent(Operand{Num: o.z}, s, gap)
}

// powerAdjacentToOne finds ±|x|^y, with the sign of x, where t = y·log|x| is tiny.
// Then e^t is within 2|t| of 1.
func (g engine) powerAdjacentToOne(x, y Operand) outcome {
	if y.top()-x.length() > -2*g.Base().Bits(int64(g.Precision)) {
		return outcome{} // |log x| > 2^−length, so a retry or two will do
	}
	logTop := int64(farBits)
	if math.Abs(x.log2()) < 0x1p-8 {
		d := x.abs().plus(-1)
		logTop = d.top() + 1 // |log(1+d)| < 2|d|
	}
	gap := y.top() + logTop + 1
	return g.adjacent(g.int(1).signed(x.Neg), x.cmpOne() < 0 == y.Neg, gap)
}
