// Package nat has the natural numbers on which the general paths compute. They
// are immutable values, so an algorithm reads as its formula does. Up to 128 bits
// they live in registers, and beyond that in an [Arena] that the caller owns.
//
// No function here checks a size. Callers do that first, with [MulWork] and its like.
package nat

import (
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/internal/wide"
)

// A Nat is a natural number; the zero value is 0.
//
// A number of up to 128 bits is always in short. Any other is in long, which is
// positive and does not change, and then short is zero.
type Nat struct {
	short wide.U128
	long  *big.Int
}

const (
	wordBits = bits.UintSize
	per64    = 64 / wordBits // the big.Words in a uint64
)

// New returns x as a Nat.
func New(x uint64) Nat { return Nat{short: wide.U128{Lo: x}} }

// FromU128 returns x as a Nat.
func FromU128(x wide.U128) Nat { return Nat{short: x} }

// FromBig returns |x|. It may share x's words, which must not change afterwards.
func FromBig(x *big.Int) Nat {
	if words := x.Bits(); x.Sign() < 0 || len(words) <= 2*per64 {
		return FromWords(words)
	}
	return Nat{long: x}
}

// FromLong is [FromBig] for a positive x of more than 128 bits.
func FromLong(x *big.Int) Nat { return Nat{long: x} }

// FromWords is [FromBig] for the words of a big.Int.
func FromWords(words []big.Word) Nat {
	if len(words) > 2*per64 {
		return Nat{long: new(big.Int).SetBits(words)}
	}
	return Nat{short: wide.U128{Lo: uint64At(words, 0), Hi: uint64At(words, 1)}}
}

// uint64At returns bits 64i to 64i+63 of x.
func uint64At(x []big.Word, i int) (z uint64) {
	if i *= per64; i < len(x) {
		z = uint64(x[i])
	}
	if per64 == 2 && i+1 < len(x) {
		z |= uint64(x[i+1]) << 32
	}
	return z
}

// putUint64 sets bits 64i to 64i+63 of z.
func putUint64(z []big.Word, i int, x uint64) {
	if z[i*per64] = big.Word(x); per64 == 2 {
		z[2*i+1] = big.Word(x >> 32)
	}
}

// Big returns x as a big.Int, which the caller must not change.
func (x Nat) Big() *big.Int { return heap.big(x, 0) }

// U128 returns x, and whether it fits in 128 bits.
func (x Nat) U128() (wide.U128, bool) { return x.short, x.long == nil }

// Uint64 returns x, and whether it fits in 64 bits.
func (x Nat) Uint64() (uint64, bool) { return x.short.Lo, x.long == nil && x.short.Hi == 0 }

// U256 returns x, and whether it fits in 256 bits.
func (x Nat) U256() (wide.U256, bool) {
	if x.long == nil {
		return wide.U256{Lo: x.short}, true
	}
	w := x.long.Bits()
	return wide.U256{Lo: wide.U128{Lo: uint64At(w, 0), Hi: uint64At(w, 1)}, Hi: wide.U128{Lo: uint64At(w, 2), Hi: uint64At(w, 3)}}, len(w) <= 4*per64
}

// Window returns the low 128 bits of ⌊x/2^k⌋, for k ≥ 0.
func (x Nat) Window(k int64) wide.U128 {
	if x.long == nil {
		return x.short.Rsh(uint(min(k, 128)))
	}
	return Window(x.long.Bits(), k)
}

// Words returns the words of an x of more than 128 bits, which must not change, or else nil.
func (x Nat) Words() []big.Word {
	if x.long == nil {
		return nil
	}
	return x.long.Bits()
}

// IsLong reports whether x has more than 128 bits.
func (x Nat) IsLong() bool { return x.long != nil }

// IsZero reports whether x is 0.
func (x Nat) IsZero() bool { return x.short.IsZero() && x.long == nil }

// IsOdd reports whether x is odd.
func (x Nat) IsOdd() bool {
	if x.long != nil {
		return x.long.Bits()[0]&1 == 1
	}
	return x.short.Lo&1 == 1
}

// BitLen returns the number of bits in x, and 0 for 0.
func (x Nat) BitLen() int64 {
	if x.long != nil {
		return BitLen(x.long.Bits())
	}
	return int64(x.short.Len())
}

// TrailingZeros returns the number of zero bits at the end of x, and 0 for 0.
func (x Nat) TrailingZeros() int64 {
	if x.long != nil {
		return TrailingZeros(x.long.Bits())
	}
	return int64(x.short.TrailingZeros() & 127)
}

// Bit reports whether the bit of x that is worth 2^k is set, for k ≥ 0.
func (x Nat) Bit(k int64) bool {
	if x.long != nil {
		w := x.long.Bits()
		return k/wordBits < int64(len(w)) && w[k/wordBits]>>(k%wordBits)&1 == 1
	}
	return x.short.Rsh(uint(min(k, 128))).Lo&1 == 1
}

// Cmp returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x Nat) Cmp(y Nat) int {
	switch {
	case x.long == nil && y.long == nil:
		return x.short.Cmp(y.short)
	case y.long == nil:
		return 1
	case x.long == nil:
		return -1
	}
	return CmpWords(x.long.Bits(), y.long.Bits())
}
