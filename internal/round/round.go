// Package round holds the one decision that every rounding makes: whether the
// digits that are kept go up by a unit.
package round

import "github.com/numtower/numtower/flags"

// Loss is the size of the discarded digits, in units of the last digit kept.
type Loss uint8

// The high bit of a Loss says "half or more", and the low bit "and something else".
const (
	Exact Loss = iota
	BelowHalf
	Half
	AboveHalf
)

// Then returns the loss of discarding l and, after its last digit, also rest.
// l must stand for at least one digit.
func (l Loss) Then(rest Loss) Loss { return l | (rest|rest>>1)&1 }

// Of returns the loss of a remainder, given whether it is zero and how twice
// the remainder compares with the divisor.
func Of(zero bool, twiceCmp int) Loss {
	if zero {
		return Exact
	}
	return Loss(int(Half) + twiceCmp)
}

// OfTwice returns the loss of a remainder, given twice the remainder and the divisor.
func OfTwice(twice, divisor uint64) (loss Loss) {
	if twice >= divisor {
		loss, twice = Half, twice-divisor
	}
	return loss | Loss((twice|-twice)>>63)
}

// OfBits returns the loss of a fraction, given its first bit and whether any later one is set.
func OfBits(first, later bool) (loss Loss) {
	if first {
		loss = Half
	}
	if later {
		loss |= BelowHalf
	}
	return loss
}

// OfFraction returns the loss of the 64 bits that follow the point. Of rest, which
// stands for all that follows them, it only matters whether it is zero.
func OfFraction(fraction, rest uint64) Loss {
	rest |= fraction << 1
	return Loss(fraction>>63<<1 | (rest|-rest)>>63)
}

// Conditions returns Inexact unless l is Exact.
func (l Loss) Conditions() flags.Conditions { return flags.Conditions((l|l>>1)&1) * flags.Inexact }

// Each mode is a truth table with one bit for each of the sixteen cases of Up.
// A mask below has the bits of the cases in which its name is true.
const (
	lost     = 0xeeee
	tie      = 0x4444
	above    = 0x8888
	isOdd    = 0xf0f0
	negative = 0xff00
)

var table = [8]uint16{
	flags.ToNearest:           above | tie&isOdd,
	flags.ToNearestTiesAway:   above | tie,
	flags.ToPositive:          lost &^ negative,
	flags.ToNegative:          lost & negative,
	flags.ToZero:              0,
	flags.ToNearestTiesToZero: above,
	flags.AwayFromZero:        lost,
	flags.ToReround:           lost &^ isOdd,
}

// Up returns 1 if the magnitude goes up by a unit, else 0. The low bit of neg
// is the sign, and the low bit of odd is that of the digits kept; but see
// [DecimalOdd].
func Up(mode flags.Rounding, loss Loss, neg, odd uint64) uint64 {
	return uint64(table[mode&7]) >> (uint64(loss&3) | odd&1<<2 | neg&1<<3) & 1
}

// Threshold returns the t for which [Up] gives 1 just if 2×r + odd > t, where r
// is the remainder of a division by an even divisor below 2^63. ToReround has none.
func Threshold(mode flags.Rounding, neg, divisor uint64) uint64 {
	switch {
	case Up(mode, AboveHalf, neg, 0) == 0:
		return 2 * divisor
	case Up(mode, BelowHalf, neg, 0) == 1:
		return 1
	}
	return divisor + 1 - Up(mode, Half, neg, 0) - Up(mode, Half, neg, 1)
}

// DecimalOdd returns the argument odd of [Up] for decimal digits that end in
// last. ToReround moves a last digit of 0 or 5, as it moves an even bit.
func DecimalOdd(mode flags.Rounding, last uint64) uint64 {
	if NeedsLastDigit(mode) {
		return min(last%5, 1)
	}
	return last
}

// NeedsLastDigit reports whether [DecimalOdd] needs more of the last digit than its parity.
func NeedsLastDigit(mode flags.Rounding) bool { return mode == flags.ToReround }

// CancelsToMinus reports whether x-x is -0.
func CancelsToMinus(mode flags.Rounding) bool { return mode == flags.ToNegative }

// Valid reports whether mode is one of the eight.
func Valid(mode flags.Rounding) bool { return int(mode) < len(table) }
