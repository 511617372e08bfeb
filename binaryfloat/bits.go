package binaryfloat

import (
	"fmt"
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// A layout is IEEE's sign bit, biased exponent and fraction, for one format.
type layout struct {
	fraction, exponent int64 // widths in bits
	bias               int64
}

func layoutOf(f flags.Format) (layout, error) {
	if _, err := soft.NewEnv(2, f, flags.ToNearest); err != nil {
		return layout{}, err
	}
	switch {
	case f.Emax&(f.Emax+1) != 0 || f.Emin != 1-f.Emax || f.NoSubnormals:
		return layout{}, fmt.Errorf("%v has no IEEE layout, which needs subnormals, Emax = 2^k-1 and Emin = 1-Emax", f)
	case int64(f.Precision) > flags.Limits{}.Bits():
		return layout{}, fmt.Errorf("%v is too wide to encode: the limit is %d bits of precision", f, flags.Limits{}.Bits())
	}
	return layout{int64(f.Precision) - 1, int64(bits.Len(uint(f.Emax))) + 1, int64(f.Emax)}, nil
}

func (l layout) width() int64 { return 1 + l.exponent + l.fraction }
func (l layout) bytes() int   { return int(l.width()+7) / 8 }

// special is the biased exponent of infinities and NaNs.
func (l layout) special() int64 { return 1<<l.exponent - 1 }

// AppendBits appends IEEE 754's interchange encoding of x, most significant
// byte first. Zero bits in front fill a width that is no multiple of 8.
//
// The format of x must have an IEEE layout, as all the named ones do: subnormals,
// an Emax of the form 2^k-1, and Emin = 1-Emax.
func (x Float) AppendBits(dst []byte) ([]byte, error) {
	l, err := layoutOf(x.FloatFormat())
	if err != nil {
		return dst, err
	}
	v := x.num()
	var biased int64
	var fraction nat.Nat
	switch {
	case v.Class != soft.Finite:
		biased, fraction = l.special(), v.Sig.Lsh(v.Exp+l.fraction)
		if v.Class == soft.QNaN {
			fraction = fraction.Add(nat.Binary.Pow(l.fraction - 1))
		}
	case !v.IsZero():
		// A normal number's leading bit carries into the exponent field.
		e := max(v.Magnitude(), 1-l.bias)
		biased, fraction = e+l.bias-1, v.Sig.Lsh(v.Exp-e+l.fraction)
	}
	if v.Neg {
		biased += 1 << l.exponent
	}
	dst = append(dst, make([]byte, l.bytes())...)
	nat.New(uint64(biased)).Lsh(l.fraction).Add(fraction).Big().FillBytes(dst[len(dst)-l.bytes():])
	return dst, nil
}

// FromBits returns the value of format f that [Float.AppendBits] encodes as b.
// Every pattern of the right width is one, and a signalling NaN stays as it is.
func FromBits(f flags.Format, b []byte) (Float, error) {
	l, err := layoutOf(f)
	if err != nil {
		return Float{}, err
	}
	if len(b) != l.bytes() {
		return Float{}, fmt.Errorf("%v is encoded in %d bytes, not %d", f, l.bytes(), len(b))
	}
	pattern := nat.FromBig(new(big.Int).SetBytes(b))
	if pattern.BitLen() > l.width() {
		return Float{}, fmt.Errorf("%v is encoded in %d bits, but a bit in front of them is set", f, l.width())
	}
	head := pattern.Rsh(l.fraction)
	x := soft.Num{Sig: pattern.Sub(head.Lsh(l.fraction)), Exp: -l.fraction, Neg: head.Bit(l.exponent), Radix: nat.Binary}
	top, _ := head.Uint64()
	switch biased := int64(top) & l.special(); {
	case biased == 0:
		x.Exp += 1 - l.bias
	case biased < l.special():
		x.Sig, x.Exp = x.Sig.Add(nat.Binary.Pow(l.fraction)), x.Exp+biased-l.bias
	case x.Sig.IsZero():
		x.Class = soft.Inf
	case x.Sig.Bit(l.fraction - 1):
		x.Class, x.Sig = soft.QNaN, x.Sig.Sub(nat.Binary.Pow(l.fraction-1))
	default:
		x.Class = soft.SNaN
	}
	return Float(rep.StampOf(f).Pack(x)), nil
}
