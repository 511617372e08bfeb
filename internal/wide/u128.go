// Package wide is arithmetic on unsigned words of 128 and 256 bits, for the
// fast paths. Nothing here allocates, and results wrap as Go's integers do.
package wide

import "math/bits"

// U128 is the number Hi×2^64 + Lo.
type U128 struct{ Lo, Hi uint64 }

// Mul64 returns x×y.
func Mul64(x, y uint64) U128 {
	hi, lo := bits.Mul64(x, y)
	return U128{lo, hi}
}

// IsZero reports whether x is 0.
func (x U128) IsZero() bool { return x.Lo|x.Hi == 0 }

// Less reports whether x < y.
func (x U128) Less(y U128) bool { return x.Below(y) != 0 }

// Below returns 1 if x < y, else 0.
func (x U128) Below(y U128) uint64 {
	_, borrow := bits.Sub64(x.Lo, y.Lo, 0)
	_, borrow = bits.Sub64(x.Hi, y.Hi, borrow)
	return borrow
}

// Cmp returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x U128) Cmp(y U128) int { return int(y.Below(x) - x.Below(y)) }

// AddCarry returns x+y and the carry out of it.
func (x U128) AddCarry(y U128) (U128, uint64) {
	lo, carry := bits.Add64(x.Lo, y.Lo, 0)
	hi, carry := bits.Add64(x.Hi, y.Hi, carry)
	return U128{lo, hi}, carry
}

// SubBorrow returns x-y and the borrow out of it.
func (x U128) SubBorrow(y U128) (U128, uint64) {
	lo, borrow := bits.Sub64(x.Lo, y.Lo, 0)
	hi, borrow := bits.Sub64(x.Hi, y.Hi, borrow)
	return U128{lo, hi}, borrow
}

// Add returns x+y.
func (x U128) Add(y U128) U128 {
	z, _ := x.AddCarry(y)
	return z
}

// Add64 returns x+y.
func (x U128) Add64(y uint64) U128 { return x.Add(U128{Lo: y}) }

// Sub returns x-y.
func (x U128) Sub(y U128) U128 {
	z, _ := x.SubBorrow(y)
	return z
}

// Mul64 returns the low 128 bits of x×y.
func (x U128) Mul64(y uint64) U128 {
	hi, lo := bits.Mul64(x.Lo, y)
	return U128{lo, hi + x.Hi*y}
}

// MulLow returns the low 128 bits of x×y.
func (x U128) MulLow(y U128) U128 {
	hi, lo := bits.Mul64(x.Lo, y.Lo)
	return U128{lo, hi + x.Hi*y.Lo + x.Lo*y.Hi}
}

// Lsh returns x<<n.
func (x U128) Lsh(n uint) U128 {
	if n >= 64 {
		return U128{0, x.Lo << (n - 64)}
	}
	return U128{x.Lo << n, x.Hi<<n | x.Lo>>1>>(63-n)}
}

// Rsh returns x>>n.
func (x U128) Rsh(n uint) U128 {
	if n >= 64 {
		return U128{x.Hi >> (n - 64), 0}
	}
	return U128{x.Lo>>n | x.Hi<<1<<(63-n), x.Hi >> n}
}

// Len returns the number of bits in x, and 0 for 0.
func (x U128) Len() int {
	if x.Hi != 0 {
		return 64 + bits.Len64(x.Hi)
	}
	return bits.Len64(x.Lo)
}

// TrailingZeros returns the number of zero bits at the end of x, and 128 for 0.
func (x U128) TrailingZeros() int {
	if x.Lo != 0 {
		return bits.TrailingZeros64(x.Lo)
	}
	return 64 + bits.TrailingZeros64(x.Hi)
}
