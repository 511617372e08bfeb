package nat

import (
	"math"
	"math/bits"
	"sync"

	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

const log2Of5 = math.Ln10/math.Ln2 - 1

// Scaled returns ⌊x × 2^twos × 5^fives⌋ and what that loses. It is the one bridge
// between the radices, and its cost follows the sizes of x and of the result,
// which the caller must bound, however large the two exponents are.
func (a *Arena) Scaled(x Nat, twos, fives int64) (Nat, round.Loss) {
	if x.IsZero() {
		return x, round.Exact
	}
	k := max(fives, -fives)
	length := max(0, x.BitLen()+twos+int64(float64(fives)*log2Of5))
	// Once 5^k is longer than x and the result together, the product is neither
	// whole nor half, so bounds that close in on it come to agree.
	for width, mark := length+128, a.Mark(); 2*k > width+x.BitLen()+64; width *= 2 {
		low, high, shift := a.boundPow5(k, width)
		var least, most Nat
		if fives > 0 {
			least, most = a.shifted(a.Mul(x, low), twos+shift+1), a.shifted(a.Mul(x, high), twos+shift+1)
		} else {
			n := a.shifted(x, twos-shift+1)
			least, _ = a.QuoRem(n, high)
			most, _ = a.QuoRem(n, low)
		}
		if least.Cmp(most) == 0 {
			loss := round.OfBits(least.IsOdd(), true)
			return a.Rewind(mark, a.Rsh(least, 1)), loss
		}
		a.Rewind(mark, Nat{})
	}
	if fives < 0 {
		return a.Quo(a.Lsh(x, max(twos, 0)), a.Lsh(a.Pow5(k), max(-twos, 0)))
	}
	if x = a.Mul(x, a.Pow5(k)); twos < 0 {
		return a.Split(Binary, x, -twos)
	}
	return a.Lsh(x, twos), round.Exact
}

// shifted returns ⌊x×2^k⌋.
func (a *Arena) shifted(x Nat, k int64) Nat {
	if k < 0 {
		return a.Rsh(x, -k)
	}
	return a.Lsh(x, k)
}

// boundPow5 returns numbers of about width bits with low ≤ 5^k/2^shift ≤ high.
func (a *Arena) boundPow5(k, width int64) (low, high Nat, shift int64) {
	// The first steps are one look at a table.
	steps, mark := bits.Len64(uint64(k/(width/2))), a.Mark()
	low = a.Pow5(k >> steps)
	for i := steps - 1; i >= 0; i-- {
		if low = a.Mul(low, low); k>>i&1 == 1 {
			low = a.Mul(low, New(5))
		}
		cut := max(0, low.BitLen()-width)
		low, shift = a.Rewind(mark, a.Rsh(low, cut)), 2*shift+cut
	}
	// A cut loses under 2^(1-width) of the value, and each later squaring doubles
	// that: under 2^(steps+1-width) in all, which is under 2^(steps+2) units.
	return low, a.Add(low, a.Lsh(New(1), int64(steps)+2)), shift
}

// A leading is the first leadingBits of a power of five, which is about bits×2^shift.
type leading struct {
	bits  wide.U128
	shift int64
}

const leadingBits = 127

// leadingPow5 holds 5^(d×16^i) at [i][d], each too small by under 2^-125 of itself.
var leadingPow5 = sync.OnceValue(func() *[8][16]leading {
	var table [8][16]leading
	for i := range table {
		for d := range table[i] {
			low, _, shift := heap.boundPow5(int64(d)<<(4*i), 192)
			cut := low.BitLen() - leadingBits
			table[i][d].bits, _ = heap.shifted(low, -cut).U128()
			table[i][d].shift = shift + cut
		}
	}
	return &table
})

// BracketPow5 returns low ≤ 5^k/2^shift ≤ high, to 120 bits, in at most seven products.
func BracketPow5(k uint32) (low, high wide.U128, shift int64) {
	table := leadingPow5()
	low, shift = table[0][k&15].bits, table[0][k&15].shift
	for i := 1; k > 15; i++ {
		k >>= 4
		factor := &table[i][k&15]
		product := low.Mul(factor.bits)
		cut := product.Len() - leadingBits
		low, shift = product.Window(uint(cut)), shift+factor.shift+int64(cut)
	}
	// Eight factors and seven cuts lose under 23×2^-126 of a value below 2^127.
	return low, low.Add64(64), shift
}
