package integer

import (
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/flags"
)

// And returns the bits that are set in both x and y. Like every bitwise operation,
// it sees two's complement with a sign that goes on for ever.
func (d Domain) And(x, y Int) (Int, flags.Conditions) {
	if a, b, ok := bothSmall(x, y); ok {
		return d.small(a & b)
	}
	return d.wide(new(big.Int).And(x.big(), y.big()))
}

// Or returns the bits that are set in x or y.
func (d Domain) Or(x, y Int) (Int, flags.Conditions) {
	if a, b, ok := bothSmall(x, y); ok {
		return d.small(a | b)
	}
	return d.wide(new(big.Int).Or(x.big(), y.big()))
}

// Xor returns the bits in which x and y differ.
func (d Domain) Xor(x, y Int) (Int, flags.Conditions) {
	if a, b, ok := bothSmall(x, y); ok {
		return d.small(a ^ b)
	}
	return d.wide(new(big.Int).Xor(x.big(), y.big()))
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
	case left <= 0:
		return d.wide(new(big.Int).Rsh(x.big(), uint(min(-left, x.size()))))
	}
	if raised := d.refuse(x.size()+left, 0); raised != 0 {
		return Int{}, raised
	}
	return d.wide(new(big.Int).Lsh(x.big(), uint(left)))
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
	if n, ok := x.Int64(); ok {
		return d.small(int64(bits.OnesCount64(uint64(n))))
	}
	var count int64
	for _, word := range x.big().Bits() {
		count += int64(bits.OnesCount(uint(word)))
	}
	return d.small(count)
}
