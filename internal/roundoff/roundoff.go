// Package roundoff computes on float64 and finds what the processor rounded
// away, from which follow the inexact condition and every rounding mode.
//
// Each operation returns z, the result rounded to nearest, and an err that has
// the sign of the exact result minus z, and is zero only if that is. The
// explicit conversions keep the compiler from fusing a product into a sum.
package roundoff

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
)

// Sum returns x+y and its exact error (Knuth's two-sum). The error is a NaN if
// anything is not finite.
func Sum(x, y float64) (z, err float64) {
	z = x + y
	part := z - x
	return z, (x - (z - part)) + (y - part)
}

// Product returns x×y and its error, which is exact if z is [Safe].
func Product(x, y float64) (z, err float64) {
	z = float64(x * y)
	return z, math.FMA(x, y, -z)
}

// Quotient returns x/y and its error times |y|, which is exact if x and z are [Safe].
func Quotient(x, y float64) (z, err float64) {
	z = x / y
	if err = math.FMA(-z, y, x); y < 0 {
		err = -err
	}
	return z, err
}

// Root returns √x and x-z², which is exact if x is positive and [Safe].
func Root(x float64) (z, err float64) {
	z = math.Sqrt(x)
	return z, math.FMA(-z, z, x)
}

// Fused returns x×y+w and its error (Boldo and Muller), and whether that is all of
// the error. It is a NaN unless the product is [Safe] and all is finite.
func Fused(x, y, w float64) (z, err float64, exact bool) {
	z = math.FMA(x, y, w)
	high, low := Product(x, y)
	if !Safe(high) {
		return z, math.NaN(), false
	}
	part, least := Sum(w, low)
	sum, rest := Sum(high, part)
	most := (sum - z) + rest
	err = most + least
	return z, err, least == err-most
}

// The layout of a float64.
const (
	fractionBits = 52
	bias         = 1023
)

// Safe reports whether |z| is from 2^-900 to below 2^1023. No error term of such
// a result underflows, as it is at most 106 bits further down, and no rounding
// of it overflows.
func Safe(z float64) bool { return within(z, -900, 1023) }

// SafeSingle reports whether every rounding of z to binary32 is a normal number.
func SafeSingle(z float64) bool { return within(z, -125, 127) }

func within(z float64, least, beyond int64) bool {
	return math.Float64bits(z)<<1>>(fractionBits+1)-uint64(least+bias) < uint64(beyond-least)
}

// IsTie reports whether z+err is halfway between two float64s, given an exact,
// nonzero err: just then is z+2×err the other one.
func IsTie(z, err float64) bool { return (z+(err+err))-z == err+err }

// SingleBits is the number of bits by which binary32 is shorter than binary64.
const SingleBits = 29

// Round returns the exact result rounded in the given mode to drop bits fewer
// than a float64 has, for a z that is safe in that format.
func Round(z, err float64, tie bool, drop uint, mode flags.Rounding) (float64, flags.Conditions) {
	// Counting in the bits of a float64 steps through its magnitudes.
	b, loss := math.Float64bits(z), round.Exact
	if err != 0 {
		beyond := (math.Float64bits(err) ^ b) >> 63 // z is larger in magnitude than the exact result
		if b, loss = b-beyond, round.BelowHalf|round.Loss(beyond<<1); tie {
			loss = round.Half
		}
	}
	unit := uint64(1) << (drop & 63)
	if drop > 0 {
		loss = round.OfTwice(b&(unit-1)*2, unit).Then(loss)
	}
	up := round.Up(mode, loss, b>>63, b>>(drop&63))
	return math.Float64frombits(b&-unit + unit&-up), loss.Conditions()
}
