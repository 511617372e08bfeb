package nat

import (
	"math/bits"
	"sync"

	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// LeadingBits returns x×10^k as sig×2^exp, for x ≠ 0 and |k| < 2^32. The top bit of
// sig is set, and sig rounds to that many bits or fewer, up to 120, as the true value
// does. It declines a value that is too near a boundary for its power of five to tell.
func LeadingBits(x wide.U128, k int64, precision int) (sig wide.U128, exp int64, ok bool) {
	var pow wide.U128
	var slack uint64 // in the last place of sig
	if fives := max(k, -k); fives < int64(len(wide.Pow5)) {
		pow = wide.Pow5[fives]
	} else {
		// The bracket is 2^-120 of the power wide, and the end is the one that errs low.
		low, high, shift := BracketPow5(uint32(fives))
		if pow, exp, slack = low, shift, 1<<9; k < 0 {
			pow, exp = high, -shift
		}
	}
	xShift, powShift := 128-x.Len(), 128-pow.Len()
	x, pow, exp = x.Lsh(uint(xShift)), pow.Lsh(uint(powShift)), exp+k-int64(xShift)
	var rest wide.U128
	if k >= 0 {
		product := x.Mul(pow)
		sig, rest, exp = product.Hi, product.Lo, exp+128-int64(powShift)
	} else {
		sig, rest = wide.HalfQuo(x, pow, precision <= wide.WordPrecision && slack == 0)
		exp += int64(powShift) - 127
	}
	if rest.Lo|rest.Hi|slack != 0 {
		sig.Lo |= 1
	}
	if bits.LeadingZeros64(sig.Hi) != 0 {
		sig, exp = sig.Add(sig), exp-1
	}
	// A power that long makes no tie and no exact result, so it is enough that the slack crosses no boundary.
	cut := uint(127 - precision)
	return sig, exp, slack == 0 || sig.Rsh(cut) == sig.Add64(slack).Rsh(cut) && sig.Sub(wide.U128{Lo: 4}).Rsh(cut) == sig.Rsh(cut)
}

// A Factor is 2^twos×5^fives, from 8 to 128, for products with a word.
type Factor struct {
	bits  wide.U128 // with 121 of them after the point, rounded down
	exact bool
}

// nearFives is the greatest power of five that the text of a float64 calls for.
const nearFives = 330

// nearPow5 holds the first 128 bits of 5^k at [nearFives+k].
var nearPow5 = sync.OnceValue(func() (table *[2*nearFives + 1]leading) {
	table = new([2*nearFives + 1]leading)
	for i := range table {
		k := int64(i - nearFives)
		length := Pow5(max(k, -k)).BitLen()
		shift := length - 128
		if k < 0 {
			shift = -length - 127
		}
		first, _ := Scaled(New(1), -shift, k)
		table[i] = leading{first.short, shift}
	}
	return table
})

// NewFactor returns 2^twos×5^fives, unless fives is far from 0.
func NewFactor(twos, fives int64) (f Factor, ok bool) {
	if uint64(fives+nearFives) > 2*nearFives {
		return f, false
	}
	pow := &nearPow5()[fives+nearFives]
	return Factor{pow.bits.Rsh(uint(-121-twos-pow.shift) & 63), 0 <= fives && fives <= 53}, true
}

// Times returns ⌊x×f⌋, for x < 2^56, and what that loses. It is not sure of a
// product that is nearly whole or half, unless f is exact.
func (f Factor) Times(x uint64) (z uint64, loss round.Loss, sure bool) {
	// With f under 2^-121 too small, the fraction is under 2^-65 so.
	product := f.bits.MulWord(x << 7)
	fraction := product.Lo.Hi
	return product.Hi.Lo, round.OfFraction(fraction, product.Lo.Lo), f.exact || (fraction+1)<<1 > 2
}
