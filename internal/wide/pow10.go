package wide

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/internal/round"
)

// The longest runs of decimal digits that always fit in 64 and in 128 bits.
const (
	Digits64  = 19
	Digits128 = 38
)

// Pow10 holds 10^0 to 10^38. Nothing may change it.
var Pow10 = func() (pow [Digits128 + 1]U128) {
	pow[0].Lo = 1
	for i := range Digits128 {
		pow[i+1] = pow[i].Mul64(10)
	}
	return pow
}()

// Pow5 holds the powers of five that fit 128 bits. Nothing may change it.
var Pow5 = func() (pow [56]U128) {
	pow[0].Lo = 1
	for i := range len(pow) - 1 {
		pow[i+1] = pow[i].Mul64(5)
	}
	return pow
}()

// widePow10 holds every power of ten that fits 256 bits.
var widePow10 = func() (pow [78]U256) {
	for i := range 77 {
		pow[i] = Pow10[i/2].Mul(Pow10[i-i/2])
	}
	pow[77] = Pow10[38].Mul(Pow10[38].Rsh(2).Mul64(5)).Lsh(3)
	return pow
}()

// Digits returns the number of decimal digits in x, and 0 for 0.
func (x U128) Digits() int {
	// 1233/4096 is close enough to log10(2) that n is right or one too few.
	n := x.Len() * 1233 >> 12
	return n + 1 - int(x.Below(Pow10[n]))
}

// Digits is [U128.Digits] for one word.
func Digits(x uint64) int {
	n := bits.Len64(x) * 1233 >> 12
	_, below := bits.Sub64(x, Pow10[n].Lo, 0)
	return n + 1 - int(below)
}

// Digits returns the number of decimal digits in x, and 0 for 0.
func (x U256) Digits() int {
	n := x.Len() * 1233 >> 12
	pow := &widePow10[n]
	_, below := bits.Sub64(x.Lo.Lo, pow.Lo.Lo, 0)
	_, below = bits.Sub64(x.Lo.Hi, pow.Lo.Hi, below)
	_, below = bits.Sub64(x.Hi.Lo, pow.Hi.Lo, below)
	_, below = bits.Sub64(x.Hi.Hi, pow.Hi.Hi, below)
	return n + 1 - int(below)
}

// A reciprocal turns a division by 10^k into a product.
type reciprocal struct {
	long  U128 // ⌊2^(128+shift)/10^k⌋
	shift uint // 4 less than the bits of 10^k
}

var reciprocals = func() (table [Digits128 + 1]reciprocal) {
	for k := 1; k <= Digits128; k++ {
		shift := uint(Pow10[k].Len() - 4)
		long, _ := U256{Hi: U128{Lo: 1}.Lsh(shift)}.QuoRem(Pow10[k])
		table[k] = reciprocal{long, shift}
	}
	return table
}()

// MaxSplit is the most digits that [U256.Split] can keep.
const MaxSplit = 37

// Split returns x without its last k digits, and what that loses, for
// 0 < k ≤ Digits128. At most MaxSplit digits may remain.
func (x U256) Split(k int) (U128, round.Loss) {
	// The bits below the window are worth under 1/8 of 10^k. The window is below
	// 2^127, so the reciprocal's error costs under 1/2. So q is at most 1 too small.
	inverse, pow := &reciprocals[k], Pow10[k]
	q := x.Window(inverse.shift).Mul(inverse.long).Hi
	r := x.Lo.Sub(q.MulLow(pow))
	short := r.Below(pow) - 1 // all ones if q is too small
	return q.Add64(-short), LossOf(r.Sub(U128{pow.Lo & short, pow.Hi & short}), pow)
}

// A factor tests for, and divides by, 5^k with one product (Granlund and
// Montgomery): x×inverse mod 2^128 is at most limit just if 5^k divides x.
type factor struct{ inverse, limit U128 }

// factors holds those of 5^1, 5^2, 5^4, … 5^32.
var factors = func() (table [6]factor) {
	const fifth = math.MaxUint64 / 5 * 4
	inverse, pow := U128{fifth + 1, fifth}, U128{Lo: 5}
	for i := range table {
		limit, _ := U256{Lo: U128{math.MaxUint64, math.MaxUint64}}.QuoRem(pow)
		table[i] = factor{inverse, limit}
		inverse, pow = inverse.MulLow(inverse), pow.MulLow(pow)
	}
	return table
}()

// Trim removes up to limit decimal zeros from the end of x ≠ 0, and returns how many.
func (x U128) Trim(limit int) (U128, int) {
	limit = min(limit, x.TrailingZeros(), Digits128)
	count := 0
	for i := len(factors) - 1; i >= 0 && count < limit; i-- {
		if step := 1 << i; count+step <= limit {
			if q := x.MulLow(factors[i].inverse); !factors[i].limit.Less(q) {
				x, count = q, count+step
			}
		}
	}
	return x.Rsh(uint(count)), count
}

// Cut returns ⌊x/10^k⌋, for x < 2^63 and k < Digits64.
func Cut(x, k uint64) uint64 {
	q, _ := bits.Mul64(x<<1, tenths[k].factor)
	return q >> (tenths[k].shift & 63)
}

// tenths turns a division of 63 bits by 10^k into a product (Granlund and Montgomery,
// theorem 4.2): the shift is ⌈log2 10^k⌉, and the factor ⌈2^(63+shift)/10^k⌉.
var tenths = func() (table [Digits64]struct{ factor, shift uint64 }) {
	for k := range table {
		unit := Pow10[k]
		shift := uint(bits.Len64(unit.Lo - 1))
		factor, rest := U128{Lo: 1}.Lsh(63 + shift).QuoRem(unit)
		table[k].factor, table[k].shift = factor.Lo+min(rest.Lo, 1), uint64(shift)
	}
	return table
}()
