package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// This file is the fast path of every format that is not the hardware's and has
// up to maxWordsPrecision bits. It computes in two words, and sets their last
// bit if anything below was lost. Normalizing moves that bit up by at most 1,
// so it stays below the bit that decides the rounding.
const maxWordsPrecision = 120

// inWords reports whether that path takes x and y: it needs finite, nonzero,
// inline significands, which have their top bit set, with three spare bits.
func (p *params) inWords(x, y Float) bool {
	a, b := x.value(), y.value()
	return int64(a.Sig.Hi&b.Sig.Hi) < 0 && uint64((a.Head|b.Head)&rep.Special)|(a.Sig.Lo|b.Sig.Lo)&7 == 0 && p.inWordsOK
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

// finish128 rounds sig×2^exp, where sig has its top bit set. It hands a result
// at the edge of the range to the general soft.Env.Finish.
func (p *params) finish128(sig wide.U128, exp int64, sign rep.Head) (Float, flags.Conditions) {
	sign &= rep.Negative
	if uint64(exp+127-int64(p.Emin)) >= uint64(p.Emax-p.Emin) {
		return p.finishEdge(sig, exp, sign)
	}
	odd := sticky(sig.Lo&p.unit.Lo | sig.Hi&p.unit.Hi)
	c := flags.Conditions(sticky(sig.Lo&p.lost.Lo|sig.Hi&p.lost.Hi)) * flags.Inexact
	sig, carry := sig.AddCarry(p.increments[sign][odd])
	sig = wide.U128{Lo: sig.Lo &^ p.lost.Lo, Hi: sig.Hi &^ p.lost.Hi}
	sig.Hi |= 1 << 63
	head := rep.AtExp(exp+int64(carry)) | sign | p.stamp.Code
	return Float(rep.Value{Sig: sig, Head: head, Ext: p.stamp.Ext}.Float()), c
}

func (p *params) finishEdge(sig wide.U128, exp int64, sign rep.Head) (Float, flags.Conditions) {
	return Domain{p}.pack(p.Finish(soft.Num{Sig: nat.FromU128(sig), Exp: exp, Neg: sign != 0, Radix: nat.Binary}, round.Exact))
}

func (p *params) add128(x, y Float) (Float, flags.Conditions) {
	if !p.inWords(x, y) {
		return Domain{p}.generalAdd(x, y)
	}
	a, b, sign := x.value().Sig, y.value().Sig, x.value().Head
	exp, gap, opposite := sign.Exp(), sign.Exp()-y.value().Head.Exp(), (sign^y.value().Head)&rep.Negative
	if gap < 0 || gap == 0 && a.Less(b) {
		a, b, exp, gap, sign = b, a, exp-gap, -gap, sign^opposite
	}
	if gap < 64 {
		lost := b.Lo << 1 << (^gap & 63)
		b = b.Rsh(uint(gap & 63))
		b.Lo |= sticky(lost)
	} else {
		shift := uint(min(gap, 127))
		lost := b.Lsh(128 - shift)
		b = wide.U128{Lo: b.Rsh(shift).Lo | sticky(lost.Lo|lost.Hi)}
	}
	if opposite == 0 {
		sum, carry := a.AddCarry(b)
		if carry != 0 {
			sum, exp = wide.U128{Lo: sum.Hi<<63 | sum.Lo>>1 | sum.Lo&1, Hi: 1<<63 | sum.Hi>>1}, exp+1
		}
		return p.finish128(sum, exp, sign)
	}
	// More than one bit cancels only across a gap of 0 or 1, which lost nothing.
	if a = a.Sub(b); a.IsZero() {
		return Float(p.stamp.Pack(p.Zero(p.Mode == flags.ToNegative))), 0
	}
	shift := 128 - a.Len()
	return p.finish128(a.Lsh(uint(shift)), exp-int64(shift), sign)
}

func (p *params) mul128(x, y Float) (Float, flags.Conditions) {
	if !p.inWords(x, y) {
		return Domain{p}.generalMul(x, y)
	}
	a, b := x.value(), y.value()
	product := a.Sig.Mul(b.Sig)
	sig, exp := product.Hi, a.Head.Exp()+b.Head.Exp()+128
	if sig.Lo |= sticky(product.Lo.Lo | product.Lo.Hi); int64(sig.Hi) >= 0 {
		sig, exp = sig.Add(sig), exp-1
	}
	return p.finish128(sig, exp, a.Head^b.Head)
}

func (p *params) quo128(x, y Float) (Float, flags.Conditions) {
	if !p.inWords(x, y) {
		return Domain{p}.generalQuo(x, y)
	}
	a, b := x.value(), y.value()
	exp := a.Head.Exp() - b.Head.Exp() - 128
	if !a.Sig.Less(b.Sig) {
		a.Sig, exp = a.Sig.Rsh(1), exp+1
	}
	sig, r := wide.U256{Hi: a.Sig}.QuoRem(b.Sig)
	sig.Lo |= sticky(r.Lo | r.Hi)
	return p.finish128(sig, exp, a.Head^b.Head)
}

func (p *params) sqrt128(x Float) (Float, flags.Conditions) {
	// A square of 247 or 248 bits, whichever makes its exponent even, has a root of 124.
	a := x.value()
	shift := 120 - a.Head.Exp()&1
	root, loss := wide.U256{Lo: a.Sig}.Lsh(uint(shift)).Sqrt()
	root = root.Lsh(4)
	root.Lo |= sticky(uint64(loss))
	return p.finish128(root, (a.Head.Exp()-shift)/2-4, 0)
}
