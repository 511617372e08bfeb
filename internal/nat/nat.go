// Package nat has the natural numbers on which the general paths compute. They
// are immutable values, so an algorithm reads as its formula does, and up to 512
// bits they never allocate: enough for any operation on two inline floats.
//
// No function here checks a size. Callers do that first, with [MulWork] and its like.
package nat

import (
	"cmp"
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/internal/wide"
)

const (
	inlineWords = 8
	inlineBits  = 64 * inlineWords
)

// A Nat is a natural number; the zero value is 0.
//
// A number of up to inlineBits bits is always in w, least significant word
// first, with n words in use, w[n-1] nonzero and the rest zero. Any other is in
// big, which nothing changes, and then n is 0.
type Nat struct {
	w   [inlineWords]uint64
	n   int
	big *big.Int
}

// New returns x as a Nat.
func New(x uint64) Nat { return Nat{w: [inlineWords]uint64{x}, n: int(min(x, 1))} }

// FromU128 returns x as a Nat.
func FromU128(x wide.U128) Nat {
	return Nat{w: [inlineWords]uint64{x.Lo, x.Hi}, n: (x.Len() + 63) / 64}
}

// FromBig returns |x|. It may share x's words, which must not change afterwards.
func FromBig(x *big.Int) Nat {
	if x.Sign() >= 0 && x.BitLen() > inlineBits {
		return Nat{big: x}
	}
	return FromWords(x.Bits())
}

// FromWords is [FromBig] for the words of a big.Int.
func FromWords(words []big.Word) (z Nat) {
	if len(words)*bits.UintSize > inlineBits {
		return Nat{big: new(big.Int).SetBits(words)}
	}
	for i, word := range words {
		z.w[i*bits.UintSize/64] |= uint64(word) << (i * bits.UintSize % 64)
	}
	z.trim(inlineWords)
	return z
}

// trim sets z.n, given that at most n words are in use.
func (x *Nat) trim(n int) {
	for n > 0 && x.w[n-1] == 0 {
		n--
	}
	x.n = n
}

// Big returns x as a big.Int, which the caller must not change.
func (x Nat) Big() *big.Int {
	if x.big != nil {
		return x.big
	}
	words := make([]big.Word, x.n*64/bits.UintSize)
	for i := range words {
		words[i] = big.Word(x.w[i*bits.UintSize/64] >> (i * bits.UintSize % 64))
	}
	return new(big.Int).SetBits(words)
}

// U128 returns x, and whether it fits in 128 bits.
func (x Nat) U128() (wide.U128, bool) {
	return wide.U128{Lo: x.w[0], Hi: x.w[1]}, x.big == nil && x.n <= 2
}

// Uint64 returns x, and whether it fits in 64 bits.
func (x Nat) Uint64() (uint64, bool) { return x.w[0], x.big == nil && x.n <= 1 }

// IsZero reports whether x is 0.
func (x Nat) IsZero() bool { return x.n == 0 && x.big == nil }

// IsOdd reports whether x is odd.
func (x Nat) IsOdd() bool {
	if x.big != nil {
		return x.big.Bit(0) == 1
	}
	return x.w[0]&1 == 1
}

// BitLen returns the number of bits in x, and 0 for 0.
func (x Nat) BitLen() int64 {
	switch {
	case x.big != nil:
		return int64(x.big.BitLen())
	case x.n == 0:
		return 0
	}
	return int64(64*(x.n-1) + bits.Len64(x.w[x.n-1]))
}

// TrailingZeros returns the number of zero bits at the end of x, and 0 for 0.
func (x Nat) TrailingZeros() int64 {
	if x.big != nil {
		return int64(x.big.TrailingZeroBits())
	}
	for i, word := range x.w[:x.n] {
		if word != 0 {
			return int64(64*i + bits.TrailingZeros64(word))
		}
	}
	return 0
}

// Cmp returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x Nat) Cmp(y Nat) int {
	switch {
	case x.big != nil && y.big != nil:
		return x.big.Cmp(y.big)
	case x.big != nil:
		return 1
	case y.big != nil:
		return -1
	}
	for i := max(x.n, y.n) - 1; i >= 0; i-- {
		if x.w[i] != y.w[i] {
			return cmp.Compare(x.w[i], y.w[i])
		}
	}
	return 0
}
