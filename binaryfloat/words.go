package binaryfloat

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// This file is the fast path of every format of up to maxWordsPrecision bits. It
// computes in two words, and sets their last bit if anything below was lost.
// Normalizing moves that bit up by at most 1, so it stays below the bit that
// decides the rounding.
const maxWordsPrecision = 120

// A words is ±sig×2^exp. The top bit of sig is set, and of sign only the bit
// rep.Negative counts.
type words struct {
	sig  wide.U128
	exp  int64
	sign rep.Head
}

// inWords reports whether that path takes x and y as they are stored: it needs finite,
// nonzero, inline significands, which have their top bit set, with three spare bits.
func (p *params) inWords(x, y Float) bool {
	a, b := x.value(), y.value()
	return int64(a.Sig.Hi&b.Sig.Hi&p.onWords) < 0 && uint64((a.Head|b.Head)&rep.Special)|(a.Sig.Lo|b.Sig.Lo)&7 == 0
}

// spread returns an x that is stored as a float64 in a form that inWords can take.
func (x Float) spread() Float { return Float(rep.Float(x).Spread()) }

func (x Float) words() words {
	v := x.value()
	return words{v.Sig, v.Head.Exp(), v.Head}
}

func (a words) negated() words { return words{a.sig, a.exp, ^a.sign} }

// normalize returns ±sig×2^exp, for sig ≠ 0.
func normalize(sig wide.U128, exp int64, sign rep.Head) words {
	shift := 128 - sig.Len()
	return words{sig.Lsh(uint(shift)), exp - int64(shift), sign}
}

func sticky(lost uint64) uint64 { return (lost | -lost) >> 63 }

// increment returns what to add to a significand so that cutting it off after the
// bit unit rounds it.
func increment(mode flags.Rounding, unit wide.U128, neg, odd uint64) wide.U128 {
	one := wide.U128{Lo: 1}
	switch {
	case round.Up(mode, round.BelowHalf, neg, odd) == 1:
		return unit.Sub(one)
	case round.Up(mode, round.AboveHalf, neg, odd) == 1:
		return unit.Rsh(1).Sub(one).Add64(round.Up(mode, round.Half, neg, odd))
	}
	return wide.U128{}
}

// isInside reports whether two words at that exponent are a normal number below the last binade.
func (p *params) isInside(exp int64) bool { return uint64(exp-p.leastExp) < p.binades }

// finish128 rounds z. It hands a result at the edge of the range to the general path.
//
//go:nosplit
func (p *params) finish128(z words) (Float, flags.Conditions) {
	if !p.isInside(z.exp) {
		return p.finishEdge(z)
	}
	sign, odd := z.sign&rep.Negative, sticky(z.sig.Lo&p.unit.Lo|z.sig.Hi&p.unit.Hi)
	var c flags.Conditions
	if z.sig.Lo&p.lost.Lo|z.sig.Hi&p.lost.Hi != 0 {
		c = flags.Inexact
	}
	sig, carry := z.sig.AddCarry(p.increments[sign][odd])
	sig = wide.U128{Lo: sig.Lo &^ p.lost.Lo, Hi: sig.Hi&^p.lost.Hi | 1<<63}
	return Float(p.stamp.Gather(sig, z.exp+int64(carry), sign)), c
}

// finishEdge is the general finish, which also takes a sig of zero.
func (p *params) finishEdge(z words) (Float, flags.Conditions) {
	if top := z.exp + 127; p.Random != nil && top >= int64(p.Emin) && top < int64(p.Emax) && !z.sig.IsZero() {
		return p.finishStochastic(z)
	}
	c := p.calc()
	return c.pack(c.Finish(soft.Num{Sig: nat.FromU128(z.sig), Exp: z.exp, Neg: z.sign&rep.Negative != 0, Radix: nat.Binary}, round.Exact))
}

// finishStochastic rounds a normal number below the last binade.
func (p *params) finishStochastic(z words) (Float, flags.Conditions) {
	sig, carry := wide.U128{Lo: z.sig.Lo &^ p.lost.Lo, Hi: z.sig.Hi &^ p.lost.Hi}, uint64(0)
	var c flags.Conditions
	if sig != z.sig {
		up := -p.DrawUp(z.sig.Lsh(uint(p.Precision)).Hi >> 32)
		sig, carry = sig.AddCarry(wide.U128{Lo: p.unit.Lo & up, Hi: p.unit.Hi & up})
		sig.Hi, c = sig.Hi|1<<63, flags.Inexact
	}
	return Float(p.stamp.Gather(sig, z.exp+int64(carry), z.sign&rep.Negative)), c
}

// cancelled returns x-x.
func (p *params) cancelled() (Float, flags.Conditions) {
	var zero words
	if round.CancelsToMinus(p.Mode) {
		zero.sign = rep.Negative
	}
	return p.finishEdge(zero)
}

func (p *params) add128(a, b words) (Float, flags.Conditions) {
	if a.exp < b.exp || a.exp == b.exp && a.sig.Less(b.sig) {
		a, b = b, a
	}
	if gap := a.exp - b.exp; gap < 64 {
		lost := b.sig.Lo << 1 << (^gap & 63)
		b.sig = wide.U128{Lo: b.sig.Lo>>(gap&63) | b.sig.Hi<<1<<(^gap&63) | sticky(lost), Hi: b.sig.Hi >> (gap & 63)}
	} else {
		shift := uint(min(gap, 127))
		lost := b.sig.Lsh(128 - shift)
		b.sig = wide.U128{Lo: b.sig.Rsh(shift).Lo | sticky(lost.Lo|lost.Hi)}
	}
	if (a.sign^b.sign)&rep.Negative == 0 {
		sum, carry := a.sig.AddCarry(b.sig)
		if carry != 0 {
			sum, a.exp = wide.U128{Lo: sum.Hi<<63 | sum.Lo>>1 | sum.Lo&1, Hi: 1<<63 | sum.Hi>>1}, a.exp+1
		}
		return p.finish128(words{sum, a.exp, a.sign})
	}
	// More than one bit cancels only across a gap of 0 or 1, which lost nothing.
	switch a.sig = a.sig.Sub(b.sig); {
	case int64(a.sig.Hi) < 0:
		return p.finish128(a)
	case a.sig.IsZero():
		return p.cancelled()
	}
	return p.finish128(normalize(a.sig, a.exp, a.sign))
}

func (p *params) mul128(a, b words) (Float, flags.Conditions) {
	z := words{wide.Mul64(a.sig.Hi, b.sig.Hi), a.exp + b.exp + 128, a.sign ^ b.sign}
	if a.sig.Lo|b.sig.Lo != 0 {
		product := a.sig.Mul(b.sig)
		z.sig = wide.U128{Lo: product.Hi.Lo | sticky(product.Lo.Lo|product.Lo.Hi), Hi: product.Hi.Hi}
	}
	return p.finish128(z.raised())
}

// raised normalizes an a whose sig may lack its top bit, but then has the next.
func (a words) raised() words {
	low := ^uint64(int64(a.sig.Hi) >> 63)
	return words{a.sig.Add(wide.U128{Lo: a.sig.Lo & low, Hi: a.sig.Hi & low}), a.exp + int64(low), a.sign}
}

func (p *params) quo128(a, b words) (Float, flags.Conditions) {
	q, rest := wide.HalfQuo(a.sig, b.sig, p.digits <= wide.WordPrecision)
	q.Lo |= sticky(rest.Lo | rest.Hi)
	return p.finish128(words{q, a.exp - b.exp - 127, a.sign ^ b.sign}.raised())
}

func (p *params) sqrt128(a words) (Float, flags.Conditions) {
	const spare = 11 // the bits of a word that a float64 lacks
	if p.digits < 52 && a.sig.Hi<<(64-spare)|a.sig.Lo == 0 {
		// The hardware's root of a number from 1 to 4 is beside the true one, with no
		// point between them at which a shorter rounding changes.
		odd := ^a.exp & 1
		root, err := roundoff.Root(math.Float64frombits(uint64(1022+odd)<<52 + a.sig.Hi>>spare))
		sig := math.Float64bits(root)<<spare | 1<<63
		if err != 0 {
			sig += uint64(int64(math.Float64bits(err))>>63 | 1)
		}
		return p.finish128(words{wide.U128{Hi: sig}, (a.exp+127-odd)>>1 - 127, 0})
	}
	// A square of 251 or 252 bits, whichever makes its exponent even, has a root of 126.
	// Unless a boundary is within its error, the rough one rounds as the true one does.
	cut := uint(4+a.exp&1) & 7
	square := wide.U256{Lo: wide.U128{Hi: a.sig.Lo << (64 - cut)}, Hi: a.sig.Rsh(cut)}
	exp := (a.exp-128+int64(cut))>>1 - 2
	if root := square.RoughSqrt(); root.Lo&(p.lost.Lo>>3) > 4 {
		return p.finish128(words{root.Lsh(2).Add64(1), exp, 0})
	}
	root, loss := wide.U256{Lo: a.sig}.Lsh(124 - cut).Sqrt()
	return p.finish128(words{root.Lsh(4).Add64(sticky(uint64(loss))), exp, 0})
}

// fma128 is add128 in four words, where the product needs them.
func (p *params) fma128(a, b words, c *words) (Float, flags.Conditions) {
	exp, sign := a.exp+b.exp+128, a.sign^b.sign
	if (a.sig.Hi|b.sig.Hi)&3|a.sig.Lo|b.sig.Lo == 0 {
		return p.add128(words{wide.Mul64(a.sig.Hi, b.sig.Hi), exp, sign}.raised(), *c)
	}
	// With one bit of room above, and three below, the sum can be taken before the
	// product is normalized. Then more than two bits cancel only across a gap of 2 or less.
	u, v := a.sig.Mul(b.sig.Rsh(1)), wide.U256{Hi: c.sig.Rsh(1)}
	gap, opposite := exp-c.exp, (sign^c.sign)&rep.Negative != 0
	if gap < 0 {
		u, v, exp, gap, sign = v, u, c.exp, -gap, c.sign
	}
	if v = v.RshSticky(uint(min(gap, 255))); !opposite {
		u = u.Add(v)
	} else if u = u.Sub(v); int64(u.Hi.Hi) < 0 {
		u, sign = wide.U256{}.Sub(u), ^sign
	}
	if u.Hi.Hi == 0 {
		if u == (wide.U256{}) {
			return p.cancelled()
		}
		shift := 256 - u.Len()
		u, exp = u.Lsh(uint(shift)), exp-int64(shift)
	}
	s := bits.LeadingZeros64(u.Hi.Hi) & 63
	sig := wide.U128{Lo: u.Hi.Lo<<s | u.Lo.Hi>>1>>(^s&63) | sticky(u.Lo.Hi<<s|u.Lo.Lo), Hi: u.Hi.Hi<<s | u.Hi.Lo>>1>>(^s&63)}
	return p.finish128(words{sig, exp + 1 - int64(s), sign})
}

// rint128 rounds a to an integer, unless that is 0 or 1, or may need a second rounding.
func (p *params) rint128(a words, mode flags.Rounding) (z words, c flags.Conditions, ok bool) {
	if whole := a.exp + 128; whole < 1 || whole >= int64(p.Precision) {
		return a, 0, a.exp+int64(a.sig.TrailingZeros()) >= 0 && mode == p.Mode
	}
	fraction, whole := a.sig.Lsh(uint(a.exp+128)), a.sig.Rsh(uint(-a.exp))
	loss := round.OfFraction(fraction.Hi, fraction.Lo)
	return normalize(whole.Add64(round.Up(mode, loss, uint64(a.sign), whole.Lo)), 0, a.sign), loss.Conditions(), true
}

// next128 returns the neighbour of a value of the format, away from zero or toward it.
func (p *params) next128(a words, away bool) words {
	if !away {
		a.sig = a.sig.Sub(wide.U128{Lo: 1})
		a = a.raised()
		return words{wide.U128{Lo: a.sig.Lo &^ p.lost.Lo, Hi: a.sig.Hi &^ p.lost.Hi}, a.exp, a.sign}
	}
	sig, carry := a.sig.AddCarry(p.unit)
	return words{wide.U128{Lo: sig.Lo, Hi: sig.Hi | 1<<63}, a.exp + int64(carry), a.sign}
}
