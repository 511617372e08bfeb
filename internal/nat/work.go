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
