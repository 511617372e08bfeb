package binaryfloat

import (
	"bytes"
	"fmt"
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// A layout is a format with the fields of its codes.
type layout struct {
	flags.Format
	exponent, significand int64 // widths in bits
	fraction              int64 // the significand without an explicit leading bit
}

func layoutOf(f flags.Format) (layout, error) {
	l, err := f.Layout()
	if err == nil && int64(f.Precision) > (flags.Limits{}).Bits() {
		err = fmt.Errorf("%v is too wide to encode: the limit is %d bits of precision", f, flags.Limits{}.Bits())
	}
	return layout{f, int64(l.Exponent), int64(l.Significand), int64(f.Precision) - 1}, err
}

func (l *layout) width() int64 { return 1 + l.exponent + l.significand }
func (l *layout) bytes() int   { return int(l.width()+7) / 8 }

// last is the greatest biased exponent.
func (l *layout) last() int64 { return 1<<l.exponent - 1 }

// AppendBits appends the code of x, most significant byte first: IEEE 754's
// interchange encoding, or that of the format's [flags.Layout]. Zero bits in front
// fill a width that is no multiple of 8. It fails if the format has no layout; all
// the named ones do.
func (x Float) AppendBits(dst []byte) ([]byte, error) {
	l, err := layoutOf(x.FloatFormat())
	if err != nil {
		return dst, err
	}
	v := x.num()
	biased, fraction := l.fields(&v)
	if l.ExplicitBit && biased != 0 {
		fraction = fraction.Add(nat.Binary.Pow(l.fraction))
	}
	if v.Neg || v.IsNaN() && l.NoNegativeZero {
		biased += 1 << l.exponent
	}
	code := nat.New(uint64(biased)).Lsh(l.significand).Add(fraction)
	if words, ok := code.U128(); ok && l.bytes() <= 16 {
		for i := l.bytes() - 1; i >= 0; i-- {
			dst = append(dst, byte(words.Rsh(uint(8*i)).Lo))
		}
		return dst, nil
	}
	return append(dst, code.Big().FillBytes(make([]byte, l.bytes()))...), nil
}

// fields returns the biased exponent and the fraction of x.
func (l *layout) fields(x *soft.Num) (int64, nat.Nat) {
	switch {
	case x.IsZero(), x.IsNaN() && l.NoNegativeZero:
		return 0, nat.Nat{}
	case x.Class == soft.Finite:
		e := x.Magnitude()
		if e < int64(l.Emin) {
			return 0, x.Sig.Lsh(x.Exp - int64(l.Emin) + l.fraction)
		}
		return e - int64(l.Emin) + 1, x.Sig.Lsh(x.Exp - e + l.fraction).Sub(nat.Binary.Pow(l.fraction))
	case !l.HasPayloads():
		// The reserved values stand for the infinity and then the NaN.
		below := uint64(1)
		if x.Class == soft.Inf {
			below = uint64(l.Reserved)
		}
		return l.last(), nat.Binary.Pow(l.fraction).Sub(nat.New(below))
	case x.Class == soft.QNaN:
		return l.last(), x.Sig.Lsh(x.Exp + l.fraction).Add(nat.Binary.Pow(l.fraction - 1))
	}
	return l.last(), x.Sig.Lsh(x.Exp + l.fraction)
}

// FromBits returns the value of format f that [Float.AppendBits] encodes as b. A
// signalling NaN stays as it is. Every pattern of the right width has a value, but
// for those that the x87 refuses: an explicit leading bit of 0 beside an exponent
// that is not. Like the x87, FromBits takes a leading 1 beside the exponent 0.
func FromBits(f flags.Format, b []byte) (Float, error) {
	l, err := layoutOf(f)
	if err != nil {
		return Float{}, err
	}
	if len(b) != l.bytes() {
		return Float{}, fmt.Errorf("%v is encoded in %d bytes, not %d", f, l.bytes(), len(b))
	}
	code := naturalOf(b)
	if code.BitLen() > l.width() {
		return Float{}, fmt.Errorf("%v is encoded in %d bits, but a bit in front of them is set", f, l.width())
	}
	head := code.Rsh(l.significand)
	x := soft.Num{Sig: code.Sub(head.Lsh(l.significand)), Neg: head.Bit(l.exponent), Radix: nat.Binary}
	top, _ := head.Uint64()
	biased := int64(top) & l.last()
	if l.ExplicitBit && biased != 0 {
		if !x.Sig.Bit(l.fraction) {
			return Float{}, fmt.Errorf("a code of %v with an exponent that is not 0 must have its leading bit set", f)
		}
		x.Sig = x.Sig.Sub(nat.Binary.Pow(l.fraction))
	}
	l.interpret(&x, biased)
	return Float(rep.StampOf(f).Pack(x)), nil
}

func naturalOf(b []byte) nat.Nat {
	if len(b) > 16 {
		return nat.FromBig(new(big.Int).SetBytes(b))
	}
	var n wide.U128
	for _, digit := range b {
		n = n.Lsh(8).Add64(uint64(digit))
	}
	return nat.FromU128(n)
}

// interpret turns an x that holds a sign and a fraction into the value that they have
// with the biased exponent.
func (l *layout) interpret(x *soft.Num, biased int64) {
	leading := nat.Binary.Pow(l.fraction)
	switch {
	case biased == 0 && x.Neg && x.Sig.IsZero() && l.NoNegativeZero:
		x.Class, x.Neg = soft.QNaN, false
	case biased == 0:
		x.Exp = int64(l.Emin) - l.fraction
	case biased < l.last() || !l.HasPayloads() && x.Sig.Add(nat.New(uint64(l.Reserved))).Cmp(leading) < 0:
		x.Sig, x.Exp = x.Sig.Add(leading), biased-1+int64(l.Emin)-l.fraction
	case !l.HasPayloads():
		if x.Class = soft.QNaN; !l.NoInfinities && x.Sig.Add(nat.New(uint64(l.Reserved))).Cmp(leading) == 0 {
			x.Class = soft.Inf
		}
		x.Sig = nat.Nat{}
	case x.Sig.IsZero():
		x.Class = soft.Inf
	case x.Sig.Bit(l.fraction - 1):
		x.Class, x.Sig, x.Exp = soft.QNaN, x.Sig.Sub(leading.Rsh(1)), -l.fraction
	default:
		x.Class, x.Exp = soft.SNaN, -l.fraction
	}
}

// IsCanonical reports whether b is the pattern that [Float.AppendBits] gives for its
// value. Only with an explicit leading bit does a value have others.
func IsCanonical(f flags.Format, b []byte) bool {
	x, err := FromBits(f, b)
	if err != nil {
		return false
	}
	var room [16]byte
	again, err := x.AppendBits(room[:0])
	return err == nil && bytes.Equal(again, b)
}
