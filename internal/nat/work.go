package nat

import (
	"math"
	"math/bits"
)

// MulWork estimates the cost of multiplying numbers of x and y bits, in the
// unit of flags.Limits.MaxWork. It uses integers only, so every machine refuses
// the same operations, and it saturates far below the range of an int64.
func MulWork(x, y int64) int64 {
	const (
		karatsuba = 40 // the words from which math/big splits its operands
		huge      = 1 << 34
	)
	if max(x, y) > huge {
		return math.MaxInt64 >> 12
	}
	long, short := max(x, y, 0)/64+1, max(min(x, y), 0)/64+1
	// Each split makes three products of half the size, and some sums.
	pieces, size := int64(1), short
	for size > karatsuba {
		pieces, size = 3*pieces, (size+1)/2
	}
	square := pieces * size * size
	if pieces > 1 {
		square *= 2
	}
	return long/short*square + long%short*(square/short)
}

// QuoWork estimates the cost of dividing a number of x bits by one of y bits.
func QuoWork(x, y int64) int64 { return 3 * MulWork(max(x-y, 0), y) }

// Pow5Work estimates the cost of the leading bits of 5^k, which [Scaled] needs:
// one product of that length for each squaring after the power has reached it.
func Pow5Work(k, length int64) int64 {
	return int64(bits.Len64(uint64(2*k/max(length, 1)))) * MulWork(length, length)
}

// LinearWork estimates the cost of a sum, a shift or a copy of that many bits.
func LinearWork(bits int64) int64 { return bits/32 + 1 }

// PowWork estimates the cost of r^k.
func (r Radix) PowWork(k int64) int64 {
	if r == Binary {
		return LinearWork(k)
	}
	// The last squaring is two thirds of all.
	return MulWork(r.Bits(k)/3, r.Bits(k)/3)*3/2 + LinearWork(r.Bits(k))
}

// ScaleWork estimates the cost of appending k digits to a number of that many bits.
func (r Radix) ScaleWork(bits, k int64) int64 {
	if r == Binary || k == 0 {
		return LinearWork(bits + k)
	}
	return r.PowWork(k) + MulWork(bits, r.Bits(k)*7/10) + LinearWork(bits)
}

// SplitWork estimates the cost of cutting k digits off a number of that many bits.
func (r Radix) SplitWork(bits, k int64) int64 {
	if r == Binary || 3*k > bits {
		return LinearWork(bits)
	}
	return r.PowWork(k) + QuoWork(bits-k, r.Bits(k)-k) + LinearWork(bits)
}
