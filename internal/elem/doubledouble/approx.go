package doubledouble

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
)

// MaxPrecision is the precision of the widest format that the stages serve.
const MaxPrecision = 53

// An Approx encloses a real number v: |v/2^scale - (hi+lo)| < err, strictly.
// The parts satisfy |lo| ≤ |hi|/2, and |hi| and err lie between 2^-reach and
// 2^reach with room to spare, so that rounding meets neither underflow nor
// overflow. The zero Approx says nothing, and is how a stage declines.
//
// With a fifth field it would no longer stay in registers.
type Approx struct {
	hi, lo, err float64
	scale       int
}

// reach bounds the exponents of an Approx's parts.
const reach = 300

// beside encloses the numbers that differ from v by less than 2^-55·|v|, and are
// farther from zero if side is positive, nearer if it is negative. No format
// here can tell them apart. v is finite; zero declines.
func beside(v, side float64) Approx {
	hi, scale := math.Frexp(v)
	err := mul(math.Abs(hi), 0x1p-56)
	return Approx{hi, mul(hi, math.Copysign(0x1p-56, side)), err, scale}
}

// times returns a·sign, where sign is 1 or -1.
func (a Approx) times(sign float64) Approx {
	return Approx{mul(a.hi, sign), mul(a.lo, sign), a.err, a.scale}
}

// Round returns the enclosed number rounded to f, which must be a binary format
// of at most [MaxPrecision] bits. It declines unless that result is certain, is
// inexact, and raises no other condition: before and after rounding, the number
// lies in the normal range of both f and binary64, and short of the last binade,
// of which a format may lack a part.
func (a Approx) Round(f *flags.Format, mode flags.Rounding) (rounded float64, ok bool) {
	// Every rounding changes only at the values of f and the midpoints between them.
	// Either h has too many bits to be one of those and both ends lie within an ulp
	// of it, or both lie between h and the next midpoint of binary64.
	h, l := fastSum(a.hi, a.lo)
	bits := math.Float64bits(h)
	long := bits<<(64-fracBits)<<(uint(f.Precision)&63) != 0 && a.err < math.Abs(h)*0x1p-54
	if !long && !settled(h, l+a.err, l-a.err) {
		return 0, false
	}

	// floor is |h+l| cut to 54 bits, and something always follows them.
	floor := bits<<1 - (bits^math.Float64bits(l))>>63
	cut := uint(MaxPrecision-f.Precision) & 63
	kept := floor >> cut >> 1
	kept += round.Up(mode, round.Loss(floor>>cut&1)*round.Half|round.BelowHalf, bits>>63, kept)
	bits = bits&signMask | kept<<cut

	before, after := exponent(floor>>1)+a.scale, exponent(bits)+a.scale
	if h == 0 || before < max(f.Emin, 1-bias) || after >= min(f.Emax, bias) {
		return 0, false
	}
	return math.Float64frombits(bits + uint64(a.scale)<<fracBits), true
}

// Nearest is Round for binary64 and the rounding that the hardware does itself.
// It also declines the first binade.
func (a Approx) Nearest() (rounded float64, ok bool) {
	h, l := fastSum(a.hi, a.lo)
	bits := math.Float64bits(h)
	inRange := uint(int(bits<<1>>(fracBits+1))+a.scale-2) < 2*bias-2
	return math.Float64frombits(bits + uint64(a.scale)<<fracBits), inRange && settled(h, l+a.err, l-a.err)
}

// settled reports whether h+up and h+down lie on one side of h, and round to it
// even when up and down are stretched by an ulp, and so are short of the midpoint.
func settled(h, up, down float64) bool {
	return up*down >= 0 && h+float64(up*(1+0x1p-52)) == h && h+float64(down*(1+0x1p-52)) == h
}

// exponent returns the unbiased exponent of the normal float64 with these bits.
func exponent(bits uint64) int { return int(bits<<1>>(fracBits+1)) - bias }
