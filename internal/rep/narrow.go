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

// Spread returns a normal float64 in the form of the floats that are not stored as
// one, but without a format. It returns any other x as it is.
func (x Float) Spread() Float {
	b := x.binary.Sig.Lo
	if biased := b >> fractionBits & topExponent; x.binary.Head&Formats <= Binary32 && biased-1 < topExponent-1 {
		return Float{Value{Sig: wide.U128{Hi: b<<spareBits | 1<<63}, Head: AtExp(int64(biased)-exponentBias-127) | Head(b>>63)}}
	}
	return x
}

// Gather stores ±sig×2^exp, which must be a normal number of the stamp's format. The
// top bit of sig is set, and sign is Negative or 0.
func (s Stamp) Gather(sig wide.U128, exp int64, sign Head) Float {
	if s.Code <= Binary32 {
		b := uint64(sign)<<63 | uint64(exp+127+exponentBias-1)<<fractionBits + sig.Hi>>spareBits
		return Float{Value{Sig: wide.U128{Lo: b}, Head: s.Code}}
	}
	return Float{Value{Sig: sig, Head: AtExp(exp) | sign | s.Code, Ext: s.Ext}}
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
