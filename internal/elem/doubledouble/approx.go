package doubledouble

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// MaxPrecision is the precision of the widest format that the stages serve.
const MaxPrecision = 53

// An Approx encloses a real number v: |v/2^scale - (hi+lo)| ≤ err. If err is 0,
// so is lo, and v is exact. The parts are fit for fastSum, and |hi| and any err
// lie between 2^-reach and 2^reach, so that rounding meets neither underflow nor
// overflow. The zero Approx says nothing, and is how a stage declines.
//
// With a fifth field it would no longer stay in registers.
type Approx struct {
	hi, lo, err float64
	scale       int
}

// reach bounds the exponents of an Approx's parts.
const reach = 400

// exact encloses the finite number v. Zero declines.
func exact(v float64) Approx {
	hi, scale := math.Frexp(v)
	return Approx{hi: hi, scale: scale}
}

// beside stands for the numbers that differ from v by less than 2^-55·|v|, and are
// farther from zero if side is positive, nearer if it is negative. It encloses only
// some, but no format here can tell them apart. So it may be rounded, and not
// computed with. v is finite; zero declines.
func beside(v, side float64) Approx {
	hi, scale := math.Frexp(v)
	return Approx{hi, mul(hi, math.Copysign(0x1p-56, side)), mul(math.Abs(hi), 0x1p-57), scale}
}

// Nearest is [Approx.Round] for binary64 and the rounding that the hardware does
// itself, in half the time. It also declines the first binade.
func (a Approx) Nearest() (rounded float64, ok bool) {
	h, l := fastSum(a.hi, a.lo)
	bits := math.Float64bits(h)
	if uint(exponent(bits)+a.scale+bias-2) >= 2*bias-2 || !settled(bits, l, a.err) {
		return 0, false
	}
	return math.Float64frombits(bits + uint64(a.scale)<<fracBits), true
}

// Round returns the enclosed number rounded to f, which must be a binary format
// of at most [MaxPrecision] bits. It declines unless that result is certain, is
// inexact, and raises no other condition: before and after rounding, the number
// lies in the normal range of both f and binary64, and short of the last binade,
// of which a format may lack a part.
func (a Approx) Round(f *flags.Format, mode flags.Rounding) (rounded float64, ok bool) {
	h, l := fastSum(a.hi, a.lo)
	bits := math.Float64bits(h)
	if !tooLong(h, a.err, f.Precision) && !settled(bits, l, a.err) {
		return 0, false
	}
	floor := truncated(bits, l)
	cut := uint(MaxPrecision-f.Precision) & 63
	kept := floor >> cut >> 1
	kept += round.Up(mode, round.Loss(floor>>cut&1)*round.Half|round.BelowHalf, bits>>63, kept)
	bits = bits&signMask | kept<<cut

	before, after := exponent(floor>>1)+a.scale, exponent(bits)+a.scale
	if before < max(f.Emin, 1-bias) || after >= min(f.Emax, bias) {
		return 0, false
	}
	return math.Float64frombits(bits + uint64(a.scale)<<fracBits), true
}

// Finish answers where [Approx.Round] is certain and still declines: for exact
// results, and at the ends of the format's range.
func (a Approx) Finish(e *soft.Env) (z soft.Num, c flags.Conditions, ok bool) {
	h, l := fastSum(a.hi, a.lo)
	bits := math.Float64bits(h)
	floor, rest := truncated(bits, l), round.BelowHalf
	switch {
	case a.err == 0 && h != 0:
		floor, rest = bits<<1, round.Exact
	case !tooLong(h, a.err, e.Precision) && !settled(bits, l, a.err):
		return z, 0, false
	}
	const leading = 1 << MaxPrecision
	z, c = e.Finish(soft.Num{
		Sig:   nat.New(floor&(leading-1) | leading),
		Exp:   int64(exponent(floor>>1) + a.scale - MaxPrecision),
		Neg:   h < 0,
		Radix: nat.Binary,
	}, rest)
	return z, c, true
}

// A rounding changes only at the values of its format and the midpoints between
// them. With h+l the sum of an Approx's parts, either of the next two functions
// shows that the enclosure holds none of those.

// settled reports whether it lies strictly between h, which has these bits, and
// the next midpoint of binary64. At a power of two it assumes the nearer one.
func settled(bits uint64, l, err float64) bool {
	l = math.Abs(l)
	return err < l && l+err < math.Float64frombits((bits-1)&expMask-MaxPrecision<<fracBits)
}

// tooLong reports whether it lies within an ulp of h, which has too many bits to
// be a value or a midpoint of that precision.
func tooLong(h, err float64, precision int) bool {
	return math.Float64bits(h)<<(64-fracBits)<<(uint(precision)&63) != 0 && err < math.Abs(h)*0x1p-54
}

// truncated returns |h+l| cut to 54 bits, laid out as a float64 with one more bit
// of fraction and no sign. h has these bits, and l counts as not zero.
func truncated(bits uint64, l float64) uint64 { return bits<<1 - (bits^math.Float64bits(l))>>63 }
