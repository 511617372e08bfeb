package wide

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/internal/round"
)

// U256 is the number Hi×2^128 + Lo.
type U256 struct{ Lo, Hi U128 }

// Mul returns x×y.
func (x U128) Mul(y U128) U256 {
	w1, w0 := bits.Mul64(x.Lo, y.Lo)
	w3, w2 := bits.Mul64(x.Hi, y.Hi)
	hi, lo := bits.Mul64(x.Lo, y.Hi)
	w1, carry := bits.Add64(w1, lo, 0)
	w2, carry = bits.Add64(w2, hi, carry)
	w3, _ = bits.Add64(w3, 0, carry)
	hi, lo = bits.Mul64(x.Hi, y.Lo)
	w1, carry = bits.Add64(w1, lo, 0)
	w2, carry = bits.Add64(w2, hi, carry)
	w3, _ = bits.Add64(w3, 0, carry)
	return U256{U128{w0, w1}, U128{w2, w3}}
}

// MulWord returns x×y.
func (x U128) MulWord(y uint64) U256 {
	w1, w0 := bits.Mul64(x.Lo, y)
	w2, mid := bits.Mul64(x.Hi, y)
	w1, carry := bits.Add64(w1, mid, 0)
	return U256{U128{w0, w1}, U128{Lo: w2 + carry}}
}

// Add128 returns x+y.
func (x U256) Add128(y U128) (z U256) {
	var carry uint64
	z.Lo.Lo, carry = bits.Add64(x.Lo.Lo, y.Lo, 0)
	z.Lo.Hi, carry = bits.Add64(x.Lo.Hi, y.Hi, carry)
	z.Hi.Lo, carry = bits.Add64(x.Hi.Lo, 0, carry)
	z.Hi.Hi, _ = bits.Add64(x.Hi.Hi, 0, carry)
	return z
}

// Sub128 returns x-y.
func (x U256) Sub128(y U128) (z U256) {
	var borrow uint64
	z.Lo.Lo, borrow = bits.Sub64(x.Lo.Lo, y.Lo, 0)
	z.Lo.Hi, borrow = bits.Sub64(x.Lo.Hi, y.Hi, borrow)
	z.Hi.Lo, borrow = bits.Sub64(x.Hi.Lo, 0, borrow)
	z.Hi.Hi, _ = bits.Sub64(x.Hi.Hi, 0, borrow)
	return z
}

// Add returns x+y.
func (x U256) Add(y U256) (z U256) {
	var carry uint64
	z.Lo.Lo, carry = bits.Add64(x.Lo.Lo, y.Lo.Lo, 0)
	z.Lo.Hi, carry = bits.Add64(x.Lo.Hi, y.Lo.Hi, carry)
	z.Hi.Lo, carry = bits.Add64(x.Hi.Lo, y.Hi.Lo, carry)
	z.Hi.Hi, _ = bits.Add64(x.Hi.Hi, y.Hi.Hi, carry)
	return z
}

// Sub returns x-y.
func (x U256) Sub(y U256) (z U256) {
	var borrow uint64
	z.Lo.Lo, borrow = bits.Sub64(x.Lo.Lo, y.Lo.Lo, 0)
	z.Lo.Hi, borrow = bits.Sub64(x.Lo.Hi, y.Lo.Hi, borrow)
	z.Hi.Lo, borrow = bits.Sub64(x.Hi.Lo, y.Hi.Lo, borrow)
	z.Hi.Hi, _ = bits.Sub64(x.Hi.Hi, y.Hi.Hi, borrow)
	return z
}

// RshSticky returns x>>n, with its last bit set if a bit that was set is lost.
func (x U256) RshSticky(n uint) U256 {
	a, b, c, d, lost := x.Lo.Lo, x.Lo.Hi, x.Hi.Lo, x.Hi.Hi, uint64(0)
	for ; n >= 64; n -= 64 {
		a, b, c, d, lost = b, c, d, 0, lost|a
	}
	up := ^n & 63
	lost |= a << 1 << up
	return U256{U128{a>>n | b<<1<<up | (lost|-lost)>>63, b>>n | c<<1<<up}, U128{c>>n | d<<1<<up, d >> n}}
}

// Len returns the number of bits in x, and 0 for 0.
func (x U256) Len() int {
	if x.Hi.IsZero() {
		return x.Lo.Len()
	}
	return 128 + x.Hi.Len()
}

// Lsh returns x<<n.
func (x U256) Lsh(n uint) U256 {
	if n >= 128 {
		return U256{Hi: x.Lo.Lsh(n - 128)}
	}
	return U256{x.Lo.Lsh(n), x.Hi.Lsh(n).Add(x.Lo.Rsh(128 - n))}
}

// Window returns the low 128 bits of x>>n, for n < 128.
func (x U256) Window(n uint) U128 {
	a, b, c := x.Lo.Lo, x.Lo.Hi, x.Hi.Lo
	if n >= 64 {
		a, b, c = b, c, x.Hi.Hi
	}
	return U128{a>>(n&63) | b<<1<<(^n&63), b>>(n&63) | c<<1<<(^n&63)}
}

// QuoRem returns ⌊x/y⌋ and the remainder, for x.Hi < y.
func (x U256) QuoRem(y U128) (q, r U128) {
	if y.Hi == 0 {
		if r.Lo = x.Lo.Hi; x.Hi.Lo != 0 || r.Lo >= y.Lo {
			q.Hi, r.Lo = bits.Div64(x.Hi.Lo, x.Lo.Hi, y.Lo)
		}
		q.Lo, r.Lo = bits.Div64(r.Lo, x.Lo.Lo, y.Lo)
		return q, r
	}
	s := uint(bits.LeadingZeros64(y.Hi)) & 63
	low, y := x.Lo.Lsh(s), y.Lsh(s)
	r = x.Hi.Lsh(s)
	r.Lo |= x.Lo.Hi >> 1 >> (^s & 63)
	q.Hi, r = divideStep(r, low.Hi, y)
	q.Lo, r = divideStep(r, low.Lo, y)
	return q, r.Rsh(s)
}

// WordPrecision is the most bits to which the upper word of a [HalfQuo] can be rounded.
const WordPrecision = 61

// HalfQuo returns ⌊2^127×x/y⌋, for x and y with their top bits set, and a rest that is
// zero just if nothing was lost. If oneWord, the lower word may count as lost.
func HalfQuo(x, y U128, oneWord bool) (q, rest U128) {
	half, last := U128{x.Hi<<63 | x.Lo>>1, x.Hi >> 1}, x.Lo<<63
	switch {
	case y.Lo != 0:
		q.Hi, rest = divideStep(half, last, y)
		if !oneWord {
			q.Lo, rest = divideStep(rest, 0, y)
		}
	case oneWord:
		q.Hi, rest.Hi = bits.Div64(half.Hi, half.Lo, y.Hi)
		rest.Lo = last
	default:
		q.Hi, rest.Hi = bits.Div64(half.Hi, half.Lo, y.Hi)
		q.Lo, rest.Hi = bits.Div64(rest.Hi, last, y.Hi)
	}
	return q, rest
}

// divideStep divides r×2^64 + next by y, which has its top bit set and exceeds r.
func divideStep(r U128, next uint64, y U128) (uint64, U128) {
	// The guess from the leading words is at most 2 too large (Knuth, theorem 4.3.1B).
	q := uint64(math.MaxUint64)
	if r.Hi < y.Hi {
		q, _ = bits.Div64(r.Hi, r.Lo, y.Hi)
	}
	product := y.MulWord(q)
	w0, borrow := bits.Sub64(next, product.Lo.Lo, 0)
	w1, borrow := bits.Sub64(r.Lo, product.Lo.Hi, borrow)
	w2, _ := bits.Sub64(r.Hi, product.Hi.Lo, borrow)
	for r = (U128{w0, w1}); w2 != 0; q-- {
		var carry uint64
		r, carry = r.AddCarry(y)
		w2 += carry
	}
	return q, r
}

// LossOf returns what the remainder r of a division by y stands for, for y < 2^127.
func LossOf(r, y U128) round.Loss {
	// The sign of 2r-y, and whether that or r is zero, tell the four cases apart.
	lo, borrow := bits.Sub64(r.Lo<<1, y.Lo, 0)
	hi, borrow := bits.Sub64(r.Hi<<1|r.Lo>>63, y.Hi, borrow)
	return round.Loss(2 - 2*borrow + min(lo|hi, r.Lo|r.Hi, 1))
}

// Sqrt returns ⌊√x⌋ and what that loses, for 0 < x < 2^248.
func (x U256) Sqrt() (U128, round.Loss) {
	// A shift of 2 or more leaves the rough root at most one too large.
	shift := uint(252-x.Len()) / 2
	s := x.Lsh(2 * shift).RoughSqrt().Rsh(shift)
	rem := x.Lo.Sub(s.MulLow(s))
	if int64(rem.Hi) < 0 {
		s = s.Sub(U128{Lo: 1})
		rem = rem.Add(s).Add(s).Add64(1)
	}
	if rem.IsZero() {
		return s, round.Exact
	}
	return s, round.BelowHalf | round.Loss(s.Below(rem)<<1) // (s+½)² = s² + s + ¼
}

// RoughSqrt returns from ⌊√x⌋ to 4 more, for an x of 251 or 252 bits.
func (x U256) RoughSqrt() U128 {
	// The upper half has a root of 62 bits. Hardware gives 52 of them, and one of
	// Newton's steps gives ⌊√⌋ or one more.
	guess := uint64(int64(math.Sqrt(float64(int64(x.Hi.Hi))) * 0x1p32))
	quotient, _ := bits.Div64(x.Hi.Hi, x.Hi.Lo, guess)
	high := (guess + quotient) / 2
	rest := x.Hi.Lo - high*high
	if int64(rest) < 0 {
		high--
		rest += 2*high + 1
	}
	// The next 64 bits come from one division (Zimmermann, "Karatsuba Square
	// Root"). That is too large by under 2^128/(2×2^125) = 4.
	low := uint64(math.MaxUint64)
	if rest < 2*high {
		low, _ = bits.Div64(rest, x.Lo.Hi, 2*high)
	}
	return U128{low, high}
}

// WordSqrt returns ⌊√x⌋ and what that loses, for 0 < x < 2^122.
func (x U128) WordSqrt() (uint64, round.Loss) {
	// Hardware gives 51 bits, and one of Newton's steps on the rest gives ⌊√x⌋ or a neighbour.
	rough := math.Sqrt(float64(float64(int64(x.Hi<<4|x.Lo>>60))*0x1p60) + float64(int64(x.Lo<<4>>4)))
	s := uint64(int64(rough))
	rest := x.Sub(Mul64(s, s))
	s += uint64(int64(float64(int64(rest.Hi<<44|rest.Lo>>20))*(0x1p19/rough)) * min(int64(s>>40), 1))
	rem := int64(x.Lo - s*s)
	for ; rem < 0; rem += int64(2*s + 1) {
		s--
	}
	for ; rem > int64(2*s); s++ {
		rem -= int64(2*s + 1)
	}
	return s, round.OfBits(rem > int64(s), rem != 0) // (s+½)² = s² + s + ¼
}
