package flags

import (
	"fmt"
	"math/bits"
)

// A Layout says how a binary format is encoded: a sign bit, a biased exponent and
// a significand, from the most significant bit down.
//
// Codes without the sign bit count up from zero through the finite values. Then
// come the infinity and the NaNs, where the format has them. In a format without
// -0, the code that it would have had is the NaN.
type Layout struct {
	Exponent    int // the width of the exponent, in bits
	Significand int // that of the fraction, and of the leading bit if that is explicit
	Bias        int // what is added to the exponent of a normal number: 1-Emin
}

// Width returns the number of bits in a code.
func (l Layout) Width() int { return 1 + l.Exponent + l.Significand }

// Layout returns the encoding of f. A binary format has one if it has subnormals,
// and its values use up every code of some width. All the named ones do.
func (f Format) Layout() (Layout, error) {
	if err := f.Validate(); err != nil {
		return Layout{}, err
	}
	if f.Radix != 2 {
		return Layout{}, fmt.Errorf("%v is not a format of radix 2", f)
	}
	// The subnormals take one value of the exponent, and IEEE's special values another.
	exponents := uint64(int64(f.Emax) - int64(f.Emin) + 2)
	if f.HasPayloads() {
		exponents++
	}
	var need string
	switch {
	case f.NoSubnormals:
		need = "subnormals"
	case exponents&(exponents-1) != 0:
		need = fmt.Sprintf("a power of two of exponent codes, not %d", exponents)
	case f.HasPayloads():
	case f.ExplicitBit:
		need = "all the special values beside an explicit leading bit"
	case f.NoNegativeZero && f.NoNaNs:
		need = "-0 or a NaN for the code of -0"
	case int(f.Reserved) != f.specialCodes():
		need = fmt.Sprintf("%d reserved values, not %d", f.specialCodes(), f.Reserved)
	}
	if need != "" {
		return Layout{}, fmt.Errorf("%v has no IEEE layout or one like it, which needs %s", f, need)
	}
	l := Layout{Exponent: bits.TrailingZeros64(exponents), Significand: f.Precision - 1, Bias: 1 - f.Emin}
	if f.ExplicitBit {
		l.Significand++
	}
	return l, nil
}

// specialCodes returns how many codes of each sign follow the finite ones, in a
// format without payloads.
func (f Format) specialCodes() (n int) {
	if !f.NoInfinities {
		n++
	}
	if !f.NoNaNs && !f.NoNegativeZero {
		n++
	}
	return n
}
