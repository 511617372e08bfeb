package nat

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/internal/wide"
)

// These kernels work on rows of words, the least significant first, in storage
// that the caller gives them. On a few words they cost less than a call of math/big.

// BitLen returns the number of bits in x, whose top word is not zero.
func BitLen(x []big.Word) int64 {
	return int64(len(x))*wordBits - int64(bits.LeadingZeros(uint(x[len(x)-1])))
}

// CmpWords compares x and y, whose top words are not zero.
func CmpWords(x, y []big.Word) int {
	if len(x) != len(y) {
		return cmp.Compare(len(x), len(y))
	}
	for i := len(x) - 1; i >= 0; i-- {
		if x[i] != y[i] {
			return cmp.Compare(x[i], y[i])
		}
	}
	return 0
}

// TrailingZeros returns the number of zero bits at the end of x ≠ 0.
func TrailingZeros(x []big.Word) int64 {
	i := 0
	for x[i] == 0 {
		i++
	}
	return int64(i)*wordBits + int64(bits.TrailingZeros(uint(x[i])))
}

// Window returns the low 128 bits of x>>k.
func Window(x []big.Word, k int64) wide.U128 {
	i, s := int(k/64), uint(k&63)
	a, b, c := uint64At(x, i), uint64At(x, i+1), uint64At(x, i+2)
	return wide.U128{Lo: a>>s | b<<1<<(63-s), Hi: b>>s | c<<1<<(63-s)}
}

// shiftLeft sets z, as long as x, to x<<s for s < wordBits, and returns the bits shifted out.
func shiftLeft(z, x []big.Word, s uint) (out big.Word) {
	z, s = z[:len(x)], s%wordBits
	for i, w := range x {
		z[i], out = w<<s|out, w>>1>>(^s%wordBits)
	}
	return out
}

// ShiftDown sets z to the low words of x>>s, for s < wordBits. It may be x or
// shorter, and start where x does.
func ShiftDown(z, x []big.Word, s uint) {
	s %= wordBits
	var in big.Word
	if len(x) > len(z) {
		in = x[len(z)] << 1 << (^s % wordBits)
	}
	x = x[:len(z)]
	for i := len(x) - 1; i >= 0; i-- {
		w := x[i]
		z[i], in = w>>s|in, w<<1<<(^s%wordBits)
	}
}

// addRow adds x to z, which is as long, and returns the carry.
func addRow(z, x []big.Word) big.Word {
	z = z[:len(x)]
	var sum, carry uint
	for i, w := range x {
		sum, carry = bits.Add(uint(z[i]), uint(w), carry)
		z[i] = big.Word(sum)
	}
	return big.Word(carry)
}

// subRow takes x from z, which is as long, and returns the borrow.
func subRow(z, x []big.Word) big.Word {
	z = z[:len(x)]
	var rest, borrow uint
	for i, w := range x {
		rest, borrow = bits.Sub(uint(z[i]), uint(w), borrow)
		z[i] = big.Word(rest)
	}
	return big.Word(borrow)
}

// mulRow sets z, as long as x, to x×y + carry, and returns the word above it.
func mulRow(z, x []big.Word, y, carry big.Word) big.Word {
	z = z[:len(x)]
	for i, w := range x {
		hi, lo := bits.Mul(uint(w), uint(y))
		lo, c := bits.Add(lo, uint(carry), 0)
		hi, _ = bits.Add(hi, 0, c)
		z[i], carry = big.Word(lo), big.Word(hi)
	}
	return carry
}

// addMulRow adds x×y to z, which is as long as x, and returns the word above it.
func addMulRow(z, x []big.Word, y big.Word) (carry big.Word) {
	z = z[:len(x)]
	for i, w := range x {
		hi, lo := bits.Mul(uint(w), uint(y))
		lo, c := bits.Add(lo, uint(z[i]), 0)
		hi, _ = bits.Add(hi, 0, c)
		lo, c = bits.Add(lo, uint(carry), 0)
		hi, _ = bits.Add(hi, 0, c)
		z[i], carry = big.Word(lo), big.Word(hi)
	}
	return carry
}

// subMulRow takes x×y from z, which is as long as x, and returns what the word above it owes.
func subMulRow(z, x []big.Word, y big.Word) (borrow big.Word) {
	z = z[:len(x)]
	for i, w := range x {
		hi, lo := bits.Mul(uint(w), uint(y))
		lo, c := bits.Sub(uint(z[i]), lo, 0)
		hi, _ = bits.Add(hi, 0, c)
		lo, c = bits.Sub(lo, uint(borrow), 0)
		hi, _ = bits.Add(hi, 0, c)
		z[i], borrow = big.Word(lo), big.Word(hi)
	}
	return borrow
}

// mulRows sets z, as long as x and y together, to x×y.
func mulRows(z, x, y []big.Word) {
	z[len(x)] = mulRow(z, x, y[0], 0)
	for i := 1; i < len(y); i++ {
		z[i+len(x)] = addMulRow(z[i:], x, y[i])
	}
}

// divRow sets z, as long as x and perhaps the same, to x/y, and returns the remainder.
func divRow(z, x []big.Word, y big.Word) big.Word {
	z = z[:len(x)]
	var q, r uint
	for i := len(x) - 1; i >= 0; i-- {
		q, r = bits.Div(r, uint(x[i]), uint(y))
		z[i] = big.Word(q)
	}
	return big.Word(r)
}

// divRows is Knuth's algorithm D. It sets q, of len(u)-len(v) words, to u/v and
// leaves the remainder in u. v has two words or more and its top bit set, and the
// top words of u are less than v.
func divRows(q, u, v []big.Word) {
	n := len(v)
	first, second := uint(v[n-1]), uint(v[n-2])
	for j := len(q) - 1; j >= 0; j-- {
		// The guess from the first words is at most 2 too large. One look at the
		// second words nearly always mends it.
		top := u[j+n-2 : j+n+1]
		guess := uint(math.MaxUint)
		if uint(top[2]) < first {
			var rest uint
			guess, rest = bits.Div(uint(top[2]), uint(top[1]), first)
			hi, lo := bits.Mul(guess, second)
			_, over := bits.Sub(uint(top[0]), lo, 0)
			_, over = bits.Sub(rest, hi, over)
			guess -= over
		}
		for top[2] -= subMulRow(u[j:], v, big.Word(guess)); top[2] != 0; guess-- {
			top[2] += addRow(u[j:], v)
		}
		q[j] = big.Word(guess)
	}
}
