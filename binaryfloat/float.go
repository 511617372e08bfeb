package binaryfloat

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// A Float is a value of some binary format: a finite number, an infinity, or a
// quiet or signalling NaN with a payload. The zero value is the binary64 0.0.
// Floats are immutable and safe to share. Compare them with [Float.Cmp] or
// [Float.Identical]; == does not compile.
type Float opaque

// opaque keeps an internal name out of the documentation.
type opaque = rep.Float

func (x Float) value() rep.Value { return rep.Float(x).Value() }
func (x Float) num() soft.Num    { return rep.Float(x).Unpack() }

// FromFloat64 returns f as a binary64, bit for bit.
func FromFloat64(f float64) Float { return Float(rep.Hardware(f, rep.Binary64)) }

// FromFloat32 returns f as a binary32, bit for bit.
func FromFloat32(f float32) Float {
	wider := float64(f)
	if f != f { // hardware would make it quiet
		b := uint64(math.Float32bits(f))
		wider = math.Float64frombits(b>>31<<63 | 0x7ff<<52 | b<<41>>12)
	}
	return Float(rep.Hardware(wider, rep.Binary32))
}

// Float64 returns the float64 nearest to x, and whether that is x's exact value.
func (x Float) Float64() (f float64, exact bool) {
	var c flags.Conditions
	if !rep.Float(x).IsHardware() {
		x, c = Domain{}.Convert(x)
	}
	return rep.Float(x).Float64(), !c.Has(flags.Inexact)
}

// Float32 returns the float32 nearest to x, and whether that is x's exact value.
func (x Float) Float32() (f float32, exact bool) {
	var c flags.Conditions
	if x.value().Head != rep.Binary32 {
		x, c = Domain{binary32}.Convert(x)
	}
	if b := x.value().Sig.Lo; x.IsNaN() {
		return math.Float32frombits(uint32(b>>63<<31 | 0xff<<23 | b<<12>>41)), true
	}
	return float32(rep.Float(x).Float64()), !c.Has(flags.Inexact)
}

// FloatFormat returns the format of x.
func (x Float) FloatFormat() flags.Format { return rep.Float(x).Format() }

// Sign returns -1, 0 or 1 as x is negative, zero or positive, and 0 for a NaN.
func (x Float) Sign() int {
	switch {
	case x.IsZero() || x.IsNaN():
		return 0
	case x.Signbit():
		return -1
	}
	return 1
}

// Signbit reports whether x has a minus sign, as -0.0 and a NaN can.
func (x Float) Signbit() bool {
	if rep.Float(x).IsHardware() {
		return x.value().Sig.Lo>>63 != 0
	}
	return x.value().Head&rep.Negative != 0
}

// IsZero reports whether x is a zero of either sign.
func (x Float) IsZero() bool {
	v := x.value()
	return v.Sig.Hi|v.Sig.Lo<<1|uint64(v.Head&(rep.Special|rep.Wide)) == 0
}

// IsFinite reports whether x is neither an infinity nor a NaN.
func (x Float) IsFinite() bool { return x.class() == soft.Finite }

// IsInf reports whether x is an infinity of either sign.
func (x Float) IsInf() bool { return x.class() == soft.Inf }

// IsNaN reports whether x is a quiet or signalling NaN.
func (x Float) IsNaN() bool {
	v := x.value()
	if v.Head <= rep.Binary32 {
		return v.Sig.Lo<<1 > 0x7ff<<53
	}
	return v.Head.Class() >= soft.SNaN
}

// IsSignaling reports whether x is a signalling NaN.
func (x Float) IsSignaling() bool { return x.class() == soft.SNaN }

func (x Float) class() soft.Class {
	if rep.Float(x).IsHardware() && !(math.Abs(rep.Float(x).Float64()) <= math.MaxFloat64) {
		return x.num().Class
	}
	return x.value().Head.Class()
}

// Neg returns x with the other sign. It is exact, and leaves a NaN signalling. In a
// format without -0, zero and the NaN have no other sign, and stay as they are.
func (x Float) Neg() Float {
	if rep.Float(x).IsSignless() {
		return x
	}
	return x.flipped()
}

// flipped returns -x as an operand, which its format may lack.
func (x Float) flipped() Float {
	v := x.value()
	if rep.Float(x).IsHardware() {
		v.Sig.Lo ^= 1 << 63
	} else {
		v.Head ^= rep.Negative
	}
	return Float(v.Float())
}

// Abs returns x without its sign.
func (x Float) Abs() Float { return x.CopySign(Float{}) }

// CopySign returns x with the sign of y.
func (x Float) CopySign(y Float) Float {
	if x.Signbit() != y.Signbit() {
		return x.Neg()
	}
	return x
}

// CmpTotal compares by IEEE's totalOrder, in which -0.0 is less than 0.0 and
// NaNs lie beyond the infinities. It takes no notice of formats.
func (x Float) CmpTotal(y Float) int { return soft.CmpTotal(x.num(), y.num()) }

// Identical reports whether x and y have the same format and the same bits.
func (x Float) Identical(y Float) bool { return x.value().Identical(y.value()) }
