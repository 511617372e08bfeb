package doubledouble

import (
	"math"

	"github.com/numtower/numtower/internal/roundoff"
)

// The fields of a float64.
const (
	fracBits = 52
	fracMask = 1<<fracBits - 1
	expMask  = 0x7ff << fracBits
	signMask = 1 << 63
	bias     = 1023
)

// u is the greatest relative error of one rounding.
const u = 0x1p-53

// mul returns x·y, rounded before anything else can use it.
func mul(x, y float64) float64 { return float64(x * y) }

// mad returns x·y + z with two roundings.
func mad(x, y, z float64) float64 { return float64(x*y) + z }

// fastSum returns x+y rounded, and exactly what the rounding lost. It needs
// |x| ≥ |y|, or x a multiple of y's ulp (Dekker's Fast2Sum).
func fastSum(x, y float64) (sum, lost float64) {
	sum = x + y
	return sum, y - (sum - x)
}

// split returns x as a sum of two parts of 26 bits, with |lo| ≤ 2^-26·|x|
// (Veltkamp's splitting).
func split(x float64) (hi, lo float64) {
	t := mul(x, 1<<27+1)
	hi = t - (t - x)
	return hi, x - hi
}

// snap returns the multiple of unit that is nearest to x. The unit is a power
// of two, and |x| < 2^51·unit.
func snap(x, unit float64) float64 {
	shift := mul(0x1.8p52, unit)
	return (x + shift) - shift
}

// nearestInt returns the integer nearest to x in both types, for |x| < 2^31.
func nearestInt(x float64) (float64, int) {
	shifted := x + 0x1.8p52
	return shifted - 0x1.8p52, int(int32(math.Float64bits(shifted)))
}

// isSmallInt reports whether x is an integer of at most limit in magnitude.
func isSmallInt(x, limit float64) bool { return snap(x, 1) == x && math.Abs(x) <= limit }

// isShort reports whether x has at most 26 bits, so that its square is exact.
func isShort(x float64) bool { return math.Float64bits(x)<<(64-fracBits+25) == 0 }

// isFinite reports whether x is neither an infinity nor a NaN.
func isFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// within reports whether 2^least ≤ |x| < 2^beyond.
func within(x float64, least, beyond int) bool {
	return uint(exponent(math.Float64bits(x))-least) < uint(beyond-least)
}

// signOf returns 1 or -1.
func signOf(x float64) float64 {
	return math.Float64frombits(math.Float64bits(x)&signMask | bias<<fracBits)
}

// powerOfTwo returns 2^e for -1022 ≤ e ≤ 1023.
func powerOfTwo(e int) float64 { return math.Float64frombits(uint64(e+bias) << fracBits) }

// exponent returns the unbiased exponent of the normal float64 with these bits.
func exponent(bits uint64) int { return int(bits<<1>>(fracBits+1)) - bias }

// significand returns that of the normal float64 with these bits, as an integer.
func significand(bits uint64) uint64 { return bits&fracMask | 1<<fracBits }

// A pair is a number held as the sum of two parts.
type pair struct{ hi, lo float64 }

// times returns c·x within 4u² of itself, with |lo| ≤ 2u·|hi|. It needs |c.lo| ≤ u·|c.hi|.
func (c pair) times(x float64) (hi, lo float64) {
	hi, lo = roundoff.Product(x, c.hi)
	return hi, mad(x, c.lo, lo)
}

// root returns s, the square root of w.hi, and w - s² within 3u²·s². So √w is
// s + rest/2s within 3u²·s. It needs |w.lo| ≤ u·w.hi.
func (w pair) root() (s, rest float64) {
	s = math.Sqrt(w.hi)
	return s, math.FMA(-s, s, w.hi) + w.lo
}
