package integer

import (
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/wide"
)

// And returns the bits that are set in both x and y. Like every bitwise operation,
// it sees two's complement with a sign that goes on for ever.
func (d Domain) And(x, y Int) (Int, flags.Conditions) {
	if a, b, ok := bothSmall(x, y); ok {
		return d.small(a & b)
	}
	return d.bitwise(x, y, func(a, b uint64) uint64 { return a & b }, (*big.Int).And)
}

// Or returns the bits that are set in x or y.
func (d Domain) Or(x, y Int) (Int, flags.Conditions) {
	if a, b, ok := bothSmall(x, y); ok {
		return d.small(a | b)
	}
	return d.bitwise(x, y, func(a, b uint64) uint64 { return a | b }, (*big.Int).Or)
}

// Xor returns the bits in which x and y differ.
func (d Domain) Xor(x, y Int) (Int, flags.Conditions) {
	if a, b, ok := bothSmall(x, y); ok {
		return d.small(a ^ b)
	}
	return d.bitwise(x, y, func(a, b uint64) uint64 { return a ^ b }, (*big.Int).Xor)
}

// bitwise applies an operation, given for words and for big.Ints, to wide operands.
func (d Domain) bitwise(x, y Int, word func(a, b uint64) uint64, long func(z, x, y *big.Int) *big.Int) (Int, flags.Conditions) {
	a, negA, okA := x.inline()
	b, negB, okB := y.inline()
	if okA && okB && d.quick() {
		a, b = negated(a, negA), negated(b, negB)
		z := wide.U128{Lo: word(a.Lo, b.Lo), Hi: word(a.Hi, b.Hi)}
		neg := word(uint64(x.Sign()>>1), uint64(y.Sign()>>1)) != 0
		if !neg || !z.IsZero() { // -2^128 is not inline
			return d.inline(negated(z, neg), neg)
		}
	}
	if raised := d.refusePass(x, y); raised != 0 {
		return Int{}, raised
	}
	s, u, v := borrow(x, y)
	return d.Convert(s.release(long(&s.z, u, v)))
}

// Not returns x with every bit flipped, which is -1 - x.
func (d Domain) Not(x Int) (Int, flags.Conditions) { return d.Sub(FromInt64(-1), x) }

// Lsh returns ⌊x × 2^n⌋. A negative n shifts right.
func (d Domain) Lsh(x, n Int) (Int, flags.Conditions) { return d.shift(x, shiftCount(n)) }

// Rsh returns ⌊x / 2^n⌋. A negative n shifts left.
func (d Domain) Rsh(x, n Int) (Int, flags.Conditions) { return d.shift(x, -shiftCount(n)) }

// shiftCount clamps n to a range that is symmetric, and far wider than any integer.
func shiftCount(n Int) int64 { return min(max(n.saturated(), -1<<60), 1<<60) }

func (d Domain) shift(x Int, left int64) (Int, flags.Conditions) {
	a, small := x.Int64()
	switch {
	case small && left <= 0:
		return d.small(a >> -left)
	case small && a<<left>>left == a:
		return d.small(a << left)
	}
	return d.wideShift(x, left)
}

func (d Domain) wideShift(x Int, left int64) (Int, flags.Conditions) {
	size := x.size()
	right := uint(min(max(-left, 0), size))
	if a, neg, ok := x.inline(); ok && size+left <= 128 && d.quick() {
		switch {
		case left > 0:
			return d.inline(a.Lsh(uint(left)), neg)
		case neg: // the magnitude rounds up
			return d.inline(a.Sub(wide.U128{Lo: 1}).Rsh(right).Add64(1), true)
		}
		return d.inline(a.Rsh(right), false)
	}
	if raised := d.refuse(size+left, passWork(size+left)); raised != 0 {
		return Int{}, raised
	}
	s, a, _ := borrow(x, Int{})
	if left <= 0 {
		return d.Convert(s.release(s.z.Rsh(a, right)))
	}
	return d.Convert(s.release(s.z.Lsh(a, uint(left))))
}

// MSB returns the place of the highest set bit of x, which is ⌊log2 x⌋. It raises
// Undefined unless x is positive.
func (d Domain) MSB(x Int) (Int, flags.Conditions) {
	if x.Sign() <= 0 {
		return Int{}, flags.Undefined
	}
	return d.small(x.size() - 1)
}

// PopCount returns the number of set bits in x. It raises Undefined if x is
// negative, because then there is no end of them.
func (d Domain) PopCount(x Int) (Int, flags.Conditions) {
	if x.Sign() < 0 {
		return Int{}, flags.Undefined
	}
	if n, _, ok := x.inline(); ok {
		return d.small(int64(bits.OnesCount64(n.Lo) + bits.OnesCount64(n.Hi)))
	}
	if raised := d.refuse(0, passWork(x.size())); raised != 0 {
		return Int{}, raised
	}
	var count int64
	for _, word := range x.big().Bits() {
		count += int64(bits.OnesCount(uint(word)))
	}
	return d.small(count)
}
