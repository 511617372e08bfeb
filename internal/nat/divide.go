package nat

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/internal/round"
)

// QuoRem returns ⌊x/y⌋ and the remainder, for y > 0.
func (x Nat) QuoRem(y Nat) (q, r Nat) {
	switch {
	case x.Cmp(y) < 0:
		return Nat{}, x
	case x.big != nil:
		quo, rem := new(big.Int).QuoRem(x.big, y.Big(), new(big.Int))
		return FromBig(quo), FromBig(rem)
	case y.n > 1:
		return longDivision(x, y)
	}
	var rem uint64
	for i := x.n - 1; i >= 0; i-- {
		q.w[i], rem = bits.Div64(rem, x.w[i], y.w[0])
	}
	q.trim(x.n)
	return q, New(rem)
}

// Rem returns x mod y, for y > 0.
func (x Nat) Rem(y Nat) Nat {
	_, r := x.QuoRem(y)
	return r
}

// Quo returns ⌊x/y⌋ and what that loses, for y > 0.
func (x Nat) Quo(y Nat) (Nat, round.Loss) {
	q, r := x.QuoRem(y)
	if r.BitLen() < y.BitLen()-1 { // so 2r < y
		return q, round.Of(r.IsZero(), -1)
	}
	return q, round.Of(r.IsZero(), r.Cmp(y.Sub(r)))
}

// longDivision is Knuth's algorithm D for inline x ≥ y ≥ 2^64.
func longDivision(x, y Nat) (q, r Nat) {
	n, s := y.n, uint(bits.LeadingZeros64(y.w[y.n-1]))
	v := y.Lsh(int64(s)).w
	var u [inlineWords + 1]uint64
	for i, word := range x.w[:x.n] {
		u[i] |= word << s
		u[i+1] = word >> (64 - s)
	}
	for j := x.n - n; j >= 0; j-- {
		// With v's top bit set, the guess from the leading words is at most 2 too large.
		guess := uint64(math.MaxUint64)
		if u[j+n] < v[n-1] {
			guess, _ = bits.Div64(u[j+n], u[j+n-1], v[n-1])
		}
		var carry, borrow, product uint64
		for i := range n {
			carry, product = mulAdd(guess, v[i], carry, 0)
			u[j+i], borrow = bits.Sub64(u[j+i], product, borrow)
		}
		u[j+n], _ = bits.Sub64(u[j+n], carry, borrow)
		for ; u[j+n] != 0; guess-- {
			carry = 0
			for i := range n {
				u[j+i], carry = bits.Add64(u[j+i], v[i], carry)
			}
			u[j+n] += carry
		}
		q.w[j] = guess
	}
	q.trim(x.n - n + 1)
	copy(r.w[:], u[:n])
	r.trim(n)
	return q, r.Rsh(int64(s))
}

// PowMod returns x^k mod m, for k ≥ 0 and m > 1.
func (x Nat) PowMod(k int64, m Nat) Nat {
	z := New(1)
	for i := bits.Len64(uint64(k)) - 1; i >= 0; i-- {
		if z = z.Mul(z).Rem(m); k>>i&1 == 1 {
			z = z.Mul(x).Rem(m)
		}
	}
	return z
}
