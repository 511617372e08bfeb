package flags

import (
	"fmt"
	"math/bits"
	"strconv"
)

// maxExponent bounds the precision and both exponents of every format, so that
// the exponent of the least subnormal still fits in 32 bits.
const maxExponent = 999_999_999

// A Format is a set of floating-point values: those of the form
// d.dd…d × Radix^e with Precision digits and Emin ≤ e ≤ Emax, and below them
// the subnormal ones. The fields from NoInfinities on are for radix 2 only.
// Formats are comparable with ==.
type Format struct {
	Radix     int // 2 or 10
	Precision int // digits in the radix: from 2 bits or 1 digit
	Emin      int // exponent of the least normal number, within ±999999999
	Emax      int // exponent of the greatest finite number, within ±999999999

	// NoSubnormals leaves a gap between zero and the least normal number.
	NoSubnormals bool
	// Clamp pads a large decimal's coefficient with zeros until its exponent is
	// at most Emax-Precision+1, as the interchange encodings need.
	Clamp bool

	// NoInfinities makes the format deliver its NaN where IEEE delivers an
	// infinity, or its greatest value if it has no NaN either.
	NoInfinities bool
	// NoNaNs makes an undefined result 0.
	NoNaNs bool
	// NoNegativeZero leaves the format one zero, and at most one NaN.
	NoNegativeZero bool
	// Reserved is how many of the greatest values are given up, to free their
	// codes for an infinity or a NaN. 2^Emax must remain.
	Reserved uint8
	// ExplicitBit makes the encoding store the leading bit, as the x87's does.
	ExplicitBit bool
}

func interchange(radix, precision, emax int) Format {
	return Format{Radix: radix, Precision: precision, Emin: 1 - emax, Emax: emax, Clamp: radix == 10}
}

// Binary16 returns IEEE's half precision.
func Binary16() Format { return interchange(2, 11, 15) }

// BFloat16 returns the format with binary32's range and 8 bits of precision.
func BFloat16() Format { return interchange(2, 8, 127) }

// Binary32 returns IEEE's single precision, the format of a float32.
func Binary32() Format { return interchange(2, 24, 127) }

// Binary64 returns IEEE's double precision, the format of a float64.
func Binary64() Format { return interchange(2, 53, 1023) }

// Binary128 returns IEEE's quadruple precision.
func Binary128() Format { return interchange(2, 113, 16383) }

// Binary256 returns IEEE's octuple precision.
func Binary256() Format { return interchange(2, 237, 262143) }

// Decimal32 returns IEEE's format of 7 digits.
func Decimal32() Format { return interchange(10, 7, 96) }

// Decimal64 returns IEEE's format of 16 digits.
func Decimal64() Format { return interchange(10, 16, 384) }

// Decimal128 returns IEEE's format of 34 digits.
func Decimal128() Format { return interchange(10, 34, 6144) }

// TF32 returns the format with binary32's range and binary16's precision.
func TF32() Format { return interchange(2, 11, 127) }

// Binary80 returns the extended precision of the x87, whose encoding of 80 bits
// includes the leading one.
func Binary80() Format {
	f := interchange(2, 64, 16383)
	f.ExplicitBit = true
	return f
}

// Float8E5M2 returns float8_e5m2, which is binary16 without its last eight bits.
func Float8E5M2() Format { return interchange(2, 3, 15) }

// Float8E4M3FN returns float8_e4m3fn, which ends at 448 and has no infinities.
func Float8E4M3FN() Format {
	return Format{Radix: 2, Precision: 4, Emin: -6, Emax: 8, NoInfinities: true, Reserved: 1}
}

// Float8E5M2FNUZ returns float8_e5m2fnuz, which ends at 57344 and has no infinities or -0.
func Float8E5M2FNUZ() Format { return unsignedZero(3, 15) }

// Float8E4M3FNUZ returns float8_e4m3fnuz, which ends at 240 and has no infinities or -0.
func Float8E4M3FNUZ() Format { return unsignedZero(4, 7) }

// Float6E3M2FN returns float6_e3m2fn, which ends at 28 and has only finite values.
func Float6E3M2FN() Format { return onlyFinite(3, 4) }

// Float6E2M3FN returns float6_e2m3fn, which ends at 7.5 and has only finite values.
func Float6E2M3FN() Format { return onlyFinite(4, 2) }

// Float4E2M1FN returns float4_e2m1fn, which ends at 6 and has only finite values.
func Float4E2M1FN() Format { return onlyFinite(2, 2) }

func unsignedZero(precision, emax int) Format {
	return Format{Radix: 2, Precision: precision, Emin: -emax, Emax: emax, NoInfinities: true, NoNegativeZero: true}
}

func onlyFinite(precision, emax int) Format {
	return Format{Radix: 2, Precision: precision, Emin: 2 - emax, Emax: emax, NoInfinities: true, NoNaNs: true}
}

// HasPayloads reports whether f has all of IEEE's special values, and so NaNs that
// carry a payload and may be signalling. The NaN of any other format is quiet and
// bare, and has a sign only if zero has one.
func (f Format) HasPayloads() bool {
	return !f.NoInfinities && !f.NoNaNs && !f.NoNegativeZero && f.Reserved == 0
}

// Validate returns an [*Error] that says what is wrong with f, or nil.
func (f Format) Validate() error { return f.validate("float") }

// validate names the flags at fault with the given prefix.
func (f Format) validate(prefix string) error {
	least := 1
	if f.Radix == 2 {
		least = 2
	}
	switch {
	case f.Radix != 2 && f.Radix != 10:
		return badValue("float_radix", strconv.Itoa(f.Radix), "2 or 10")
	case f.Precision < least || f.Precision > maxExponent:
		return badValue(prefix+"_precision", strconv.Itoa(f.Precision), fmt.Sprintf("%d to %d", least, maxExponent))
	case f.Emin < -maxExponent || f.Emin > maxExponent:
		return badValue(prefix+"_emin", strconv.Itoa(f.Emin), exponentRange)
	case f.Emax < -maxExponent || f.Emax > maxExponent:
		return badValue(prefix+"_emax", strconv.Itoa(f.Emax), exponentRange)
	case f.Emin > f.Emax:
		return contradiction(prefix+"_emin", strconv.Itoa(f.Emin), prefix+"_emax", strconv.Itoa(f.Emax))
	case f.Clamp && f.Radix == 2:
		return contradiction("decimal_clamp", "true", "float_radix", "2")
	case f.Radix == 10:
		return f.validateDecimal()
	case bits.Len8(f.Reserved) >= f.Precision:
		return contradiction("float_reserved", strconv.Itoa(int(f.Reserved)), "float_precision", strconv.Itoa(f.Precision))
	}
	return nil
}

// validateDecimal refuses what only a binary format can have.
func (f Format) validateDecimal() error {
	var flag, value string
	switch {
	case f.NoInfinities:
		flag, value = "float_infinities", "false"
	case f.NoNaNs:
		flag, value = "float_nans", "false"
	case f.NoNegativeZero:
		flag, value = "float_negative_zero", "false"
	case f.Reserved != 0:
		flag, value = "float_reserved", strconv.Itoa(int(f.Reserved))
	case f.ExplicitBit:
		flag, value = "float_explicit_bit", "true"
	default:
		return nil
	}
	return contradiction(flag, value, "float_radix", "10")
}

const exponentRange = "-999999999 to 999999999"
