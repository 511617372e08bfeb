package nat

import (
	"math"
	"math/big"
	"math/bits"
)

// Add returns x+y.
func (x Nat) Add(y Nat) Nat {
	n := max(x.n, y.n) + 1
	if x.big != nil || y.big != nil || n > inlineWords {
		return FromBig(new(big.Int).Add(x.Big(), y.Big()))
	}
	var carry uint64
	for i := range n {
		x.w[i], carry = bits.Add64(x.w[i], y.w[i], carry)
	}
	x.trim(n)
	return x
}

// Sub returns x-y, for x ≥ y.
func (x Nat) Sub(y Nat) Nat {
	if x.big != nil {
		return FromBig(new(big.Int).Sub(x.big, y.Big()))
	}
	var borrow uint64
	for i := range x.n {
		x.w[i], borrow = bits.Sub64(x.w[i], y.w[i], borrow)
	}
	x.trim(x.n)
	return x
}

// Inc returns x+1.
func (x Nat) Inc() Nat { return x.Add(New(1)) }

// Dec returns x-1, for x ≥ 1.
func (x Nat) Dec() Nat { return x.Sub(New(1)) }

// Mul returns x×y.
func (x Nat) Mul(y Nat) (z Nat) {
	if x.big != nil || y.big != nil || x.n+y.n > inlineWords {
		return FromBig(new(big.Int).Mul(x.Big(), y.Big()))
	}
	for i, a := range x.w[:x.n] {
		var carry uint64
		for j, b := range y.w[:y.n] {
			carry, z.w[i+j] = mulAdd(a, b, z.w[i+j], carry)
		}
		z.w[i+y.n] = carry
	}
	z.trim(x.n + y.n)
	return z
}

// mulAdd returns a×b + c + d, which cannot pass 128 bits.
func mulAdd(a, b, c, d uint64) (hi, lo uint64) {
	hi, lo = bits.Mul64(a, b)
	lo, carry := bits.Add64(lo, c, 0)
	hi, _ = bits.Add64(hi, 0, carry)
	lo, carry = bits.Add64(lo, d, 0)
	hi, _ = bits.Add64(hi, 0, carry)
	return hi, lo
}

// Lsh returns x×2^k, for k ≥ 0.
func (x Nat) Lsh(k int64) (z Nat) {
	if k == 0 || x.IsZero() {
		return x
	}
	length := x.BitLen() + k
	if length > inlineBits {
		return Nat{big: new(big.Int).Lsh(x.Big(), uint(k))}
	}
	words, s := int(k/64), uint(k%64)
	z.n = int(length+63) / 64
	var below uint64
	for i, word := range x.w[:z.n-words] {
		z.w[i+words], below = word<<s|below>>(64-s), word
	}
	return z
}

// Rsh returns ⌊x/2^k⌋, for k ≥ 0.
func (x Nat) Rsh(k int64) (z Nat) {
	switch {
	case k == 0:
		return x
	case k >= x.BitLen():
		return Nat{}
	case x.big != nil:
		return FromBig(new(big.Int).Rsh(x.big, uint(k)))
	}
	words, s := int(k/64), uint(k%64)
	var above uint64
	for i := x.n - 1; i >= words; i-- {
		z.w[i-words], above = x.w[i]>>s|above<<(64-s), x.w[i]
	}
	z.trim(x.n - words)
	return z
}

// Bit reports whether the bit of x that is worth 2^k is set, for k ≥ 0.
func (x Nat) Bit(k int64) bool {
	switch {
	case k >= x.BitLen():
		return false
	case x.big != nil:
		return x.big.Bit(int(k)) == 1
	}
	return x.w[k/64]>>(k%64)&1 == 1
}

// Pow returns x^k, for k ≥ 0.
func (x Nat) Pow(k int64) Nat {
	z := New(1)
	for i := bits.Len64(uint64(k)) - 1; i >= 0; i-- {
		if z = z.Mul(z); k>>i&1 == 1 {
			z = z.Mul(x)
		}
	}
	return z
}

// Sqrt returns s = ⌊√x⌋ and x - s². Its cost is that of a few divisions, where
// big.Int.Sqrt makes one of full size for each doubling of the precision.
func (x Nat) Sqrt() (s, rem Nat) {
	if n := x.BitLen(); n <= 100 {
		// The estimate is off by far less than 1, so this is ⌊√x⌋ or up to 2 more.
		s = New(uint64(math.Sqrt(float64(x.w[1])*0x1p64+float64(x.w[0]))) + 1)
	} else {
		// A start that is right to 2^k, k < n/4, is right to 1 after one of
		// Newton's steps, and that step never gives too little.
		k := n/4 - 1
		s, _ = x.Rsh(2 * k).Sqrt()
		s = s.Inc().Lsh(k)
		q, _ := x.QuoRem(s)
		s = s.Add(q).Rsh(1)
	}
	square := s.Mul(s)
	for square.Cmp(x) > 0 {
		square = square.Sub(s.Lsh(1).Dec())
		s = s.Dec()
	}
	return s, x.Sub(square)
}
