package rep

import (
	"math"
	"math/bits"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// coded holds the formats that a Head can name. The index is the code.
var coded = [...]flags.Format{
	flags.Binary64(), flags.Binary32(), flags.Binary16(), flags.BFloat16(), flags.Binary128(), flags.Binary256(),
}

// The Formats field of a Head. The first two are stored as a float64.
const (
	Binary64 Head = 0 << formatShift
	Binary32 Head = 1 << formatShift
	uncoded       = Formats
)

// A Stamp is what every inline value of one binary format has in common.
// The zero Stamp is that of binary64.
type Stamp struct {
	Code Head
	Ext  *Ext
}

// StampOf returns the stamp of a valid binary format.
func StampOf(f flags.Format) Stamp {
	if i := slices.Index(coded[:], f); i >= 0 {
		return Stamp{Code: Head(i) << formatShift}
	}
	format := f
	return Stamp{Code: uncoded, Ext: &Ext{format: &format}}
}

// Format returns the format of x.
func (x Float) Format() flags.Format {
	if code := x.binary.Head & Formats; code != uncoded {
		return coded[code>>formatShift]
	}
	return *x.binary.Ext.format
}

// Hardware returns f as a value of the format with the code Binary64 or
// Binary32, which must hold it.
func Hardware(f float64, code Head) Float {
	return Float{Value{Sig: wide.U128{Lo: math.Float64bits(f)}, Head: code}}
}

// IsHardware reports whether x is stored as a float64.
func (x Float) IsHardware() bool { return x.binary.Head&Formats <= Binary32 }

// Float64 returns the value of an x that is stored as a float64.
func (x Float) Float64() float64 { return math.Float64frombits(x.binary.Sig.Lo) }

// The layout of a float64.
const (
	fractionBits = 52
	quietBit     = 1 << (fractionBits - 1)
	topExponent  = 1<<11 - 1
	leastExp     = -1074 // of the last bit of a subnormal
)

// Unpack returns the exact value of x, without trailing zeros.
func (x Float) Unpack() soft.Num {
	v := x.binary
	switch {
	case x.IsHardware():
		return unpackFloat64(v.Sig.Lo)
	case v.Head&Wide != 0:
		z := v.unpack(nat.Binary)
		z.Sig = nat.FromBig(&v.Ext.big)
		return z
	}
	zeros := v.Sig.TrailingZeros() % 128
	v.Sig = v.Sig.Rsh(uint(zeros))
	z := v.unpack(nat.Binary)
	z.Exp += int64(zeros)
	return z
}

func unpackFloat64(b uint64) soft.Num {
	z := soft.Num{Neg: b>>63 != 0, Radix: nat.Binary}
	sig, biased := b&(1<<fractionBits-1), int64(b>>fractionBits&topExponent)
	exp := int64(-fractionBits)
	switch {
	case biased == 0:
		exp = leastExp
	case biased < topExponent:
		sig, exp = sig|1<<fractionBits, leastExp+biased-1
	case sig == 0:
		z.Class = soft.Inf
	case sig&quietBit == 0:
		z.Class = soft.SNaN
	default:
		z.Class, sig = soft.QNaN, sig&^quietBit
	}
	if sig != 0 {
		zeros := bits.TrailingZeros64(sig)
		z.Sig, z.Exp = nat.New(sig>>zeros), exp+int64(zeros)
	}
	return z
}

// Pack stores x, which must be a value of the stamp's format.
func (s Stamp) Pack(x soft.Num) Float {
	zeros := x.Sig.TrailingZeros()
	if x.Sig, x.Exp = x.Sig.Rsh(zeros), x.Exp+zeros; x.Sig.IsZero() {
		x.Exp = 0
	}
	sig, inline := x.Sig.U128()
	switch {
	case s.Code <= Binary32:
		return Float{Value{Sig: wide.U128{Lo: packFloat64(&x, sig.Lo)}, Head: s.Code}}
	case inline:
		shift := (128 - sig.Len()) % 128
		x.Exp -= int64(shift)
		return Float{Value{Sig: sig.Lsh(uint(shift)), Head: head(&x) | s.Code, Ext: s.Ext}}
	}
	ext := &Ext{big: *x.Sig.Big()}
	if s.Ext != nil {
		ext.format = s.Ext.format
	}
	return Float{Value{Head: head(&x) | s.Code | Wide, Ext: ext}}
}

func packFloat64(x *soft.Num, sig uint64) (b uint64) {
	switch {
	case x.Class != soft.Finite:
		b = topExponent<<fractionBits | sig<<uint(x.Exp+fractionBits)
		if x.Class == soft.QNaN {
			b |= quietBit
		}
	case sig != 0:
		// A normal number's leading bit carries into the exponent field.
		quantum := max(x.Exp+int64(bits.Len64(sig))-1-fractionBits, leastExp)
		b = uint64(quantum-leastExp)<<fractionBits + sig<<uint(x.Exp-quantum)
	}
	if x.Neg {
		b |= 1 << 63
	}
	return b
}
