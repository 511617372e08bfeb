package nat

import (
	"math"
	"math/bits"
	"sync"

	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// Radix is 2 or 10. Its methods see a Nat as a row of digits, so that one
// algorithm serves both.
type Radix uint8

// The radices.
const (
	Binary  Radix = 2
	Decimal Radix = 10
)

// wordPow5 is the greatest k for which 5^k fits in a word.
const wordPow5 = 27

// longPow5 holds the powers of 5^wordPow5 that a few thousand digits call for.
// Few programs need them, so they are made on first use.
var longPow5 = sync.OnceValue(func() (pow *[128]Nat) {
	pow = &[128]Nat{New(1)}
	for i := range len(pow) - 1 {
		pow[i+1] = pow[i].Mul(FromU128(wide.Pow5[wordPow5]))
	}
	return pow
})

// Pow5 returns 5^k, for k ≥ 0. Powers of ten are made from it by shifting,
// which saves three tenths of their length in products and divisors.
func Pow5(k int64) Nat {
	if k < int64(len(wide.Pow5)) {
		return FromU128(wide.Pow5[k])
	}
	if table := longPow5(); k/wordPow5 < int64(len(table)) {
		return table[k/wordPow5].Mul(FromU128(wide.Pow5[k%wordPow5]))
	}
	z := Pow5(k / 2)
	if z = z.Mul(z); k%2 == 1 {
		z = z.Mul(New(5))
	}
	return z
}

// Pow returns r^k, for k ≥ 0.
func (r Radix) Pow(k int64) Nat { return r.Scale(New(1), k) }

// Scale returns x×r^k, for k ≥ 0.
func (r Radix) Scale(x Nat, k int64) Nat {
	if r == Decimal && k > 0 && !x.IsZero() {
		x = x.Mul(Pow5(k))
	}
	return x.Lsh(k)
}

// Bits returns a close upper bound on the bits in a number of that many digits.
func (r Radix) Bits(digits int64) int64 {
	if r == Binary {
		return digits
	}
	return digits*3 + digits*330/1024 + 1 // 3 + 330/1024 > log2(10)
}

// Len returns the number of digits in x, and 0 for 0.
func (r Radix) Len(x Nat) int64 {
	if r == Binary {
		return x.BitLen()
	}
	if small, ok := x.U128(); ok {
		return int64(small.Digits())
	}
	// The logarithm is right to 2^-50 of itself on any machine. It decides
	// unless x is next to a power of ten, and then a comparison does.
	log := x.log2() * (math.Ln2 / math.Ln10)
	nearest := math.Round(log)
	if math.Abs(log-nearest) > log*0x1p-45 {
		return int64(log) + 1
	}
	if x.Cmp(r.Pow(int64(nearest))) < 0 {
		return int64(nearest)
	}
	return int64(nearest) + 1
}

// log2 returns the logarithm of x ≥ 2^128, from its leading words.
func (x *Nat) log2() float64 {
	if x.big == nil {
		return math.Log2(float64(x.w[x.n-1])+float64(x.w[x.n-2])*0x1p-64) + float64(64*(x.n-1))
	}
	const leading = 128 / bits.UintSize
	words, top := x.big.Bits(), 0.0
	for _, word := range words[len(words)-leading:] {
		top = top/(1<<bits.UintSize) + float64(word)
	}
	return math.Log2(top) + float64(bits.UintSize*(len(words)-1))
}

// Split returns x without its last k digits, and what that loses, for k > 0.
// A k far beyond the length of x costs nothing.
func (r Radix) Split(x Nat, k int64) (Nat, round.Loss) {
	switch {
	case x.IsZero():
		return x, round.Exact
	case r == Binary:
		loss := round.Exact
		if x.Bit(k - 1) {
			loss = round.Half
		}
		if x.TrailingZeros() < k-1 {
			loss = loss.Then(round.BelowHalf)
		}
		return x.Rsh(k), loss
	case 3*k > x.BitLen(): // 2x < 8^k
		return Nat{}, round.BelowHalf
	}
	// x/10^k = (x/2^(k-1)) / 5^k / 2, and the last halving finds the half.
	q, half, exact := splitFives(x, k)
	loss := round.Exact
	if half {
		loss = round.Half
	}
	if !exact || x.TrailingZeros() < k-1 {
		loss = loss.Then(round.BelowHalf)
	}
	return q, loss
}

// Last returns the last digit of x.
func (r Radix) Last(x Nat) uint64 {
	last, _ := x.Rem(New(uint64(r))).Uint64()
	return last
}

// Trim removes up to limit zeros from the end of x, and returns how many.
// It finds none in 0.
func (r Radix) Trim(x Nat, limit int64) (Nat, int64) {
	limit = max(0, min(limit, x.TrailingZeros()))
	if r == Binary {
		return x.Rsh(limit), limit
	}
	// The step doubles while it finds zeros, and then halves.
	var count int64
	for step := int64(1); limit > 0; {
		step = min(step, limit)
		if q, loss := r.Split(x, step); loss == round.Exact {
			x, count, limit, step = q, count+step, limit-step, 2*step
		} else {
			limit, step = step-1, step/2
		}
	}
	return x, count
}
