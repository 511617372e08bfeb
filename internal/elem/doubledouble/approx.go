package doubledouble

import (
	"math"

	"github.com/numtower/numtower/flags"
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
// lies in the normal range of both f and binary64.
func (a Approx) Round(f *flags.Format, mode flags.Rounding) (rounded float64, ok bool) {
	if a.hi == 0 {
		return 0, false
	}

	// Every rounding changes only at the values of f and the midpoints between them.
	h, l := fastSum(a.hi, a.lo)
	up, down := mul(l+a.err, 1+0x1p-52), mul(l-a.err, 1+0x1p-52)
	switch {
	case up*down >= 0 && h+up == h && h+down == h:
		// Both ends lie on one side of h, and round to it even when stretched by
		// an ulp, so they are short of the midpoint.
		if mode == flags.ToNearest && f.Precision == MaxPrecision && a.scale == 0 && f.Emin < -reach && f.Emax > reach {
			return h, true
		}
	case math.Float64bits(h)<<(64-fracBits)<<uint(f.Precision) != 0 && a.err < math.Abs(h)*0x1p-54:
		// Both ends lie within an ulp of h, which has too many bits to be a value
		// of f or a midpoint.
	default:
		return 0, false
	}

	bits := math.Float64bits(h)
	short := (bits ^ math.Float64bits(l)) >> 63 // 1 if h+l is nearer to zero than h
	floor := bits - short                       // h+l cut to 53 bits
	unit := uint64(1) << (uint(MaxPrecision-f.Precision) & 63)
	switch {
	case mode == flags.ToNearest, mode == flags.ToNearestTiesAway, mode == flags.ToNearestTiesToZero:
		bits += (unit - short) >> 1
	case mode == flags.AwayFromZero, mode == flags.ToPositive && h > 0, mode == flags.ToNegative && h < 0:
		bits = floor + unit
	case mode == flags.ToReround:
		bits = floor | unit
	default:
		bits = floor
	}
	bits &= -unit

	before, after := exponent(floor)+a.scale, exponent(bits)+a.scale
	if before < max(f.Emin, 1-bias) || after > min(f.Emax, bias) {
		return 0, false
	}
	return math.Float64frombits(bits + uint64(a.scale)<<fracBits), true
}

// exponent returns the unbiased exponent of the normal float64 with these bits.
func exponent(bits uint64) int { return int(bits<<1>>(fracBits+1)) - bias }
