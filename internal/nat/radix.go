package nat

import (
	"math"

	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// Radix is 2 or 10. With it a Nat is a row of digits, so that one algorithm
// serves both.
type Radix uint8

// The radices.
const (
	Binary  Radix = 2
	Decimal Radix = 10
)

// Bits returns a close upper bound on the bits in a number of that many digits.
func (r Radix) Bits(digits int64) int64 {
	if r == Binary {
		return digits
	}
	return digits*3 + digits*330/1024 + 1 // 3 + 330/1024 > log2(10)
}

// Span returns bounds on the number of digits in a number of 1 to 2^32 bits. They
// are at most 2 apart, and cost no look at the number.
func (r Radix) Span(bits int64) (least, most int64) {
	if r == Binary {
		return bits, bits
	}
	const log2 = 1292913986 // ⌊2^32 × log10(2)⌋
	return (bits-1)*log2>>32 + 1, bits*(log2+1)>>32 + 1
}

// Len returns the number of digits in x, and 0 for 0.
func (r Radix) Len(x Nat) int64 {
	if r == Binary {
		return x.BitLen()
	}
	return x.digits()
}

func (x Nat) digits() int64 {
	if x.long == nil {
		return int64(x.short.Digits())
	}
	if n, fits := x.U256(); fits {
		return int64(n.Digits())
	}
	length := x.BitLen()
	least, most := Decimal.Span(length)
	switch {
	case least == most:
		return least
	case most < mediumDigits:
		return Digits(x.long.Bits())
	}
	// The logarithm is right to 2^-50 of itself on any machine. It decides
	// unless x is next to a power of ten, and then a comparison does.
	log := (math.Log2(float64(Window(x.long.Bits(), length-64).Lo)) + float64(length-64)) * (math.Ln2 / math.Ln10)
	nearest := int64(math.Round(log))
	if math.Abs(log-float64(nearest)) > log*0x1p-45 {
		return int64(log) + 1
	}
	var a Arena
	defer a.Release()
	if a.Rsh(x, nearest).Cmp(a.Pow5(nearest)) < 0 {
		return nearest
	}
	return nearest + 1
}

// Scale returns x×r^k, for k ≥ 0.
func (a *Arena) Scale(r Radix, x Nat, k int64) Nat {
	switch {
	case k == 0 || x.IsZero():
		return x
	case r == Binary:
		return a.Lsh(x, k)
	case k <= wide.Digits128:
		return a.Mul(x, FromU128(wide.Pow10[k]))
	case k < mediumDigits:
		return a.Mul(x, mediumPow10()[k])
	}
	return a.Lsh(a.Mul(x, a.Pow5(k)), k)
}

// Split returns x without its last k digits, and what that loses, for k > 0.
// A k far beyond the length of x costs nothing.
func (a *Arena) Split(r Radix, x Nat, k int64) (Nat, round.Loss) {
	length := x.BitLen()
	switch {
	case length == 0:
		return x, round.Exact
	case k > length, r == Decimal && 3*k > length: // 2x < 8^k
		return Nat{}, round.BelowHalf
	case r == Binary && x.long == nil:
		lost := x.short.Lsh(uint(128 - k))
		return Nat{short: x.short.Rsh(uint(k))}, round.OfFraction(lost.Hi, lost.Lo)
	case r == Binary:
		return a.Rsh(x, k), round.OfBits(x.Bit(k-1), x.TrailingZeros() < k-1)
	case length <= 64 && k <= wide.Digits64:
		return shortSplit(x.short.Lo, k)
	case k <= wide.Digits128 && length <= 122+k*332/100: // the rest is below 2^122 < 10^MaxSplit
		n, _ := x.U256()
		q, loss := n.Split(int(k))
		return Nat{short: q}, loss
	case k <= wide.Digits128:
		return a.Quo(x, FromU128(wide.Pow10[k]))
	case k < mediumDigits/4:
		return a.Quo(x, mediumPow10()[k])
	}
	if q, half, sure := a.splitByReciprocal(x, k); sure {
		return q, round.OfBits(half, true)
	}
	// x/10^k = (x/2^(k-1)) / 5^k / 2, and the last halving finds the half.
	twice, rem := a.QuoRem(a.Rsh(x, k-1), a.Pow5(k))
	return a.Rsh(twice, 1), round.OfBits(twice.IsOdd(), !rem.IsZero() || x.TrailingZeros() < k-1)
}

// Last returns the last digit of x.
func (a *Arena) Last(r Radix, x Nat) uint64 { return a.Rem(x, New(uint64(r))).short.Lo }

// Trim removes up to limit zeros from the end of x, and returns how many.
// It finds none in 0.
func (a *Arena) Trim(r Radix, x Nat, limit int64) (Nat, int64) {
	switch limit = min(limit, x.TrailingZeros()); {
	case limit <= 0:
		return x, 0
	case r == Binary:
		return a.Rsh(x, limit), limit
	case x.long == nil:
		z, count := x.short.Trim(int(limit))
		return Nat{short: z}, int64(count)
	}
	// The step doubles while it finds zeros, and then halves.
	var count int64
	for step, mark := int64(1), a.Mark(); limit > 0; x = a.Rewind(mark, x) {
		step = min(step, limit)
		if q, loss := a.Split(r, x, step); loss == round.Exact {
			x, count, limit, step = q, count+step, limit-step, 2*step
		} else {
			limit, step = step-1, step/2
		}
	}
	return x, count
}
