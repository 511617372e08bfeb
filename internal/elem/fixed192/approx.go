package fixed192

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// The greatest precisions that [Approx.Truncate] takes.
const (
	maxBits   = 113
	maxDigits = 34
)

// Serves reports whether a precision is within the kernel's reach.
func Serves(radix nat.Radix, precision int) bool {
	return precision <= maxDigits || radix == nat.Binary && precision <= maxBits
}

// An Approx is a real number to within a share 2^-goodBits. The zero Approx says
// nothing, and is how a function declines.
type Approx struct{ v float }

const goodBits = 144

func (a Approx) negateIf(b bool) Approx { return Approx{a.v.negateIf(b)} }

// Truncate returns the first digits of the number, exactly as many as the
// precision, and what that loses: less or more than a half, but never just that,
// and never nothing. The radix and precision must be ones that the kernel [Serves].
func (a Approx) Truncate(radix nat.Radix, precision int) (z Operand, loss round.Loss, ok bool) {
	v := a.v
	if v.isZero() {
		return z, 0, false
	}
	var q u192 // Q128: the digits, and a word of fraction
	exp := int64(v.exp) - int64(precision)
	if radix == nat.Binary {
		q = v.m.rsh(uint(128 - precision))
	} else {
		// As 2^(v.exp-1) ≤ |v| < 2^v.exp, this leaves enough digits or one too few.
		exp = floorLog10Pow2(v.exp-1) + 2 - int64(precision)
		if exp < -maxTens || exp > maxTens {
			return z, 0, false
		}
		v = v.mulPow10(int32(-exp))
		q = v.m.rsh(uint(128 - v.exp))
		if (wide.U128{Hi: q.hi, Lo: q.mid}).Less(wide.Pow10[precision-1]) {
			q, exp = q.lsh(3).add(q.lsh(1)), exp-1
		}
	}

	// The error is less than q/2^goodBits plus the 10 ulps that the shift can cost.
	// Everything is certain if no multiple of a half is that near. A count of
	// digits that the error has made wrong is caught too, as a fraction near 1.
	slack := q.hi>>(goodBits-128) + 12
	if (q.lo+slack)&(1<<63-1) <= 2*slack {
		return z, 0, false
	}
	loss = round.BelowHalf | round.Half*round.Loss(q.lo>>63)
	return Operand{wide.U128{Hi: q.hi, Lo: q.mid}, exp, v.neg, radix}, loss, true
}

// floorLog10Pow2 returns ⌊n·log10(2)⌋, for every n that leads to an exponent
// within maxTens, and otherwise at most one away from it.
func floorLog10Pow2(n int32) int64 { return int64(n) * 330985980542 >> 40 }
