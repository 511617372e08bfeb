package rep

import (
	"math"

	"github.com/numtower/numtower/internal/wide"
)

// Shortcuts between a float64 and the binary floats that are not stored as one.
// In those the leading bit is worth 2^(Exp+127).

const (
	exponentBias = topExponent >> 1
	spareBits    = 63 - fractionBits // of Sig.Hi, below a float64's significand
)

// Float64OrNaN returns the exact value of x if it is stored as a float64 or
// equals a normal one, and otherwise a NaN.
func (x Float) Float64OrNaN() float64 {
	if x.binary.Head&Formats <= Binary32 {
		return math.Float64frombits(x.binary.Sig.Lo)
	}
	return normalOrNaN(x.binary)
}

func normalOrNaN(v Value) float64 {
	biased := v.Head.Exp() + 127 + exponentBias
	if v.Head&Special != 0 || v.Sig.Hi == 0 || v.Sig.Hi&(1<<spareBits-1)|v.Sig.Lo != 0 || biased < 1 || biased >= topExponent {
		return math.NaN()
	}
	return math.Float64frombits(uint64(v.Head&Negative)<<63 | uint64(biased)<<fractionBits | v.Sig.Hi<<1>>(spareBits+1))
}

// PackNormal64 stores f, which must be a normal float64 and a value of the stamp's format.
func (s Stamp) PackNormal64(f float64) Float {
	b := math.Float64bits(f)
	if s.Code <= Binary32 {
		return Float{Value{Sig: wide.U128{Lo: b}, Head: s.Code}}
	}
	h := AtExp(int64(b>>fractionBits&topExponent)-exponentBias-127) | Head(b>>63) | s.Code
	return Float{Value{Sig: wide.U128{Hi: b<<spareBits | 1<<63}, Head: h, Ext: s.Ext}}
}
