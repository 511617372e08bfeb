package binaryfloat

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// This file is the fast path of formats beyond two words, up to nat.RowBits. It
// builds the exact result on the stack and rounds it there, which halves the cost of
// the general path (BenchmarkBits237). Each operation reports whether it took its operands.

// A row is a finite operand, ±sig×2^head.Exp(), or has no sig.
type row struct {
	sig  []big.Word
	head rep.Head
}

func (x Float) row(room *nat.Pair) row {
	x = x.spread()
	if sig := rep.Float(x).Words(room); len(sig) <= nat.RowBits/bits.UintSize {
		return row{sig, x.value().Head}
	}
	return row{}
}

// finishRow rounds ±z×2^exp. If more follows it, z must have more bits than the format.
func (p *params) finishRow(z *nat.Row, exp int64, sign rep.Head, more bool) (Float, flags.Conditions) {
	sig := z.Words()
	if len(sig) == 0 {
		return p.cancelled()
	}
	length, loss := nat.BitLen(sig), round.Exact
	if sign &= rep.Negative; !p.isInside(exp + length - 128) {
		c, x := p.calc(), soft.Num{Sig: nat.FromWords(slices.Clone(sig)), Exp: exp, Neg: sign != 0, Radix: nat.Binary}
		return c.pack(c.Finish(x, round.OfBits(false, more)))
	}
	if k := length - int64(p.Precision); k > 0 {
		sig, loss = z.Round(k, more, p.Mode, uint64(sign))
		exp += k &^ (bits.UintSize - 1)
	}
	return Float(p.stamp.PackWords(sig, exp, sign)), loss.Conditions()
}

// sumRows returns the sum of two numbers, unless they are too far apart.
func (p *params) sumRows(a []big.Word, aExp int64, aSign rep.Head, b row) (_ Float, _ flags.Conditions, ok bool) {
	gap, exp, opposite := aExp-b.head.Exp(), b.head.Exp(), (aSign^b.head)&rep.Negative
	if gap < 0 {
		a, b.sig, gap, exp, aSign = b.sig, a, -gap, aExp, b.head
	}
	// This path charges no work, so it must take the same operands at every word size.
	if (int64(len(a))*bits.UintSize+63)&^63+gap > nat.MaxRow {
		return Float{}, 0, false
	}
	var z nat.Row
	if z.SetLsh(a, gap); opposite == 0 {
		z.Add(b.sig)
	} else if z.Sub(b.sig) {
		aSign = ^aSign
	}
	sum, c := p.finishRow(&z, exp, aSign, false)
	return sum, c, true
}

func (p *params) addRows(x, y Float) (_ Float, _ flags.Conditions, ok bool) {
	var room [2]nat.Pair
	a, b := x.row(&room[0]), y.row(&room[1])
	if a.sig == nil || b.sig == nil {
		return Float{}, 0, false
	}
	return p.sumRows(a.sig, a.head.Exp(), a.head, b)
}

func (p *params) mulRows(x, y Float) (_ Float, _ flags.Conditions, ok bool) {
	var room [2]nat.Pair
	a, b := x.row(&room[0]), y.row(&room[1])
	if a.sig == nil || b.sig == nil {
		return Float{}, 0, false
	}
	var z nat.Row
	if !z.SetLongMul(x.value().Long(), y.value().Long()) {
		z.SetMul(a.sig, b.sig)
	}
	product, c := p.finishRow(&z, a.head.Exp()+b.head.Exp(), a.head^b.head, false)
	return product, c, true
}

func (p *params) quoRows(x, y Float) (_ Float, _ flags.Conditions, ok bool) {
	var room [2]nat.Pair
	a, b := x.row(&room[0]), y.row(&room[1])
	if a.sig == nil || b.sig == nil {
		return Float{}, 0, false
	}
	var z nat.Row
	k := max(0, int64(p.Precision)+1+nat.BitLen(b.sig)-nat.BitLen(a.sig))
	more := z.SetQuo(a.sig, k, b.sig) != round.Exact
	quotient, c := p.finishRow(&z, a.head.Exp()-b.head.Exp()-k, a.head^b.head, more)
	return quotient, c, true
}

func (p *params) fmaRows(x, y, z Float) (_ Float, _ flags.Conditions, ok bool) {
	var room [3]nat.Pair
	a, b, c := x.row(&room[0]), y.row(&room[1]), z.row(&room[2])
	if a.sig == nil || b.sig == nil || c.sig == nil {
		return Float{}, 0, false
	}
	var product nat.Row
	if !product.SetLongMul(x.value().Long(), y.value().Long()) {
		product.SetMul(a.sig, b.sig)
	}
	return p.sumRows(product.Words(), a.head.Exp()+b.head.Exp(), a.head^b.head, c)
}
