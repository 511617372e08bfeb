package rep

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
	"sync/atomic"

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
	slot := &recentStamps[uint(f.Precision+5*f.Emax+3*f.Emin)%uint(len(recentStamps))]
	ext := slot.Load()
	if ext == nil || *ext.format != f {
		format := f
		ext = &Ext{format: &format}
		slot.Store(ext)
	}
	return Stamp{Code: uncoded, Ext: ext}
}

// recentStamps lets the values of a format that has no code share one Ext, as a rule, so
// that a look at the pointer tells their format. No result depends on it.
var recentStamps [61]atomic.Pointer[Ext]

// Format returns the format of x.
func (x Float) Format() flags.Format {
	if code := x.binary.Head & Formats; code != uncoded {
		return coded[code>>formatShift]
	}
	return *x.binary.Ext.format
}

// IsSignless reports whether x is the zero or the NaN of a format without -0.
func (x Float) IsSignless() bool {
	v := x.binary
	return v.Head&(Formats|Wide) == uncoded && v.Sig.Hi == 0 && v.Ext.format.NoNegativeZero && v.Head.Class() != soft.Inf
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
func (x Float) Unpack() (z soft.Num) {
	x.Load(&z)
	return z
}

// Words returns the significand of a finite, nonzero x that is not stored as a
// float64, in room if it is inline, and else nil. It must not change.
func (x Float) Words(room *nat.Pair) []big.Word {
	switch v := x.binary; {
	case v.Head&(Special|Wide) == Wide:
		return v.Ext.big.Bits()
	case v.Head&Special == 0 && v.Sig.Hi != 0:
		return room.Set(v.Sig)
	}
	return nil
}

// Load is [Float.Unpack] into a Num where it lies.
func (x Float) Load(z *soft.Num) {
	v := x.binary
	z.Exp, z.Neg, z.Class, z.Radix = v.Head.Exp(), v.Head&Negative != 0, v.Head.Class(), nat.Binary
	switch {
	case x.IsHardware():
		z.Sig, z.Exp, z.Neg, z.Class = float64Parts(v.Sig.Lo)
	case v.Head&Wide != 0:
		z.Sig = nat.FromLong(&v.Ext.big)
	default:
		zeros := v.Sig.TrailingZeros() & 127
		z.Sig, z.Exp = nat.FromU128(v.Sig.Rsh(uint(zeros))), z.Exp+int64(zeros)
	}
}

func float64Parts(b uint64) (_ nat.Nat, exp int64, neg bool, class soft.Class) {
	sig, biased := b&(1<<fractionBits-1), int64(b>>fractionBits&topExponent)
	exp = -fractionBits
	switch {
	case biased == 0:
		exp = leastExp
	case biased < topExponent:
		sig, exp = sig|1<<fractionBits, leastExp+biased-1
	case sig == 0:
		class = soft.Inf
	case sig&quietBit == 0:
		class = soft.SNaN
	default:
		class, sig = soft.QNaN, sig&^quietBit
	}
	if sig == 0 {
		return nat.Nat{}, 0, b>>63 != 0, class
	}
	zeros := bits.TrailingZeros64(sig)
	return nat.New(sig >> zeros), exp + int64(zeros), b>>63 != 0, class
}

// Pack stores x, which must be a value of the stamp's format. It copies a long significand.
func (s Stamp) Pack(x soft.Num) Float { return s.Store(&x) }

// Store is [Stamp.Pack] for a Num where it lies.
func (s Stamp) Store(x *soft.Num) Float {
	sig, inline := x.Sig.U128()
	switch {
	case !inline:
		return s.PackWords(x.Sig.Words(), x.Exp, head(x))
	case s.Code <= Binary32:
		zeros := sig.TrailingZeros() & 127
		return Float{Value{Sig: wide.U128{Lo: packFloat64(x, sig.Rsh(uint(zeros)).Lo, x.Exp+int64(zeros))}, Head: s.Code}}
	case sig.IsZero():
		return Float{Value{Head: head(x)&(Negative|Special) | s.Code, Ext: s.Ext}}
	}
	shift := 128 - sig.Len()
	return Float{Value{Sig: sig.Lsh(uint(shift)), Head: head(x) - AtExp(int64(shift)) | s.Code, Ext: s.Ext}}
}

// PackWords stores a copy of sig×2^exp, with the sign and class of h. It must be a
// value of the stamp's format, and the top word of sig must not be zero.
func (s Stamp) PackWords(sig []big.Word, exp int64, h Head) Float {
	zeros := nat.TrailingZeros(sig)
	if h &= Negative | Special; nat.BitLen(sig)-zeros <= 128 {
		return s.Store(&soft.Num{Sig: nat.FromU128(nat.Window(sig, zeros)), Exp: exp + zeros, Neg: h&Negative != 0, Class: h.Class()})
	}
	ext := extOf(sig, zeros)
	if s.Ext != nil {
		ext.format = s.Ext.format
	}
	return Float{Value{Head: AtExp(exp+zeros) | h | s.Code | Wide, Ext: ext}}
}

func packFloat64(x *soft.Num, sig uint64, exp int64) (b uint64) {
	switch {
	case x.Class != soft.Finite:
		b = topExponent<<fractionBits | sig<<uint(exp+fractionBits)
		if x.Class == soft.QNaN {
			b |= quietBit
		}
	case sig != 0:
		// A normal number's leading bit carries into the exponent field.
		quantum := max(exp+int64(bits.Len64(sig))-1-fractionBits, leastExp)
		b = uint64(quantum-leastExp)<<fractionBits + sig<<uint(exp-quantum)
	}
	if x.Neg {
		b |= 1 << 63
	}
	return b
}
