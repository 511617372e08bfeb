package flags

import (
	"fmt"
	"strconv"
	"strings"
)

// maxExponent bounds the precision and both exponents of every format, so that
// the exponent of the least subnormal still fits in 32 bits.
const maxExponent = 999_999_999

// A Format is a set of floating-point values: those of the form
// d.dd…d × Radix^e with Precision digits and Emin ≤ e ≤ Emax, and below them
// the subnormal ones. Formats are comparable with ==.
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

var namedFormats = [...]struct {
	name   string
	format Format
}{
	{"binary16", Binary16()}, {"bfloat16", BFloat16()}, {"binary32", Binary32()},
	{"binary64", Binary64()}, {"binary128", Binary128()}, {"binary256", Binary256()},
	{"decimal32", Decimal32()}, {"decimal64", Decimal64()}, {"decimal128", Decimal128()},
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
	}
	return nil
}

const exponentRange = "-999999999 to 999999999"

// String returns the format's name, such as "binary64". A format without one is
// "float(Radix,Precision,Emin,Emax)", with "no_subnormals" and "clamp" as
// further arguments where they apply.
func (f Format) String() string {
	for _, named := range namedFormats {
		if named.format == f {
			return named.name
		}
	}
	s := fmt.Sprintf("float(%d,%d,%d,%d", f.Radix, f.Precision, f.Emin, f.Emax)
	if f.NoSubnormals {
		s += ",no_subnormals"
	}
	if f.Clamp {
		s += ",clamp"
	}
	return s + ")"
}

// ParseFormat returns the valid format that [Format.String] writes as s.
func ParseFormat(s string) (Format, error) {
	for _, named := range namedFormats {
		if named.name == s {
			return named.format, nil
		}
	}
	unknown := badValue("float_format", s, "a name such as binary64, or float(Radix,Precision,Emin,Emax)")
	args, opened := strings.CutPrefix(s, "float(")
	args, closed := strings.CutSuffix(args, ")")
	var f Format
	args, f.Clamp = strings.CutSuffix(args, ",clamp")
	args, f.NoSubnormals = strings.CutSuffix(args, ",no_subnormals")
	numbers := strings.SplitN(args, ",", 4)
	if !opened || !closed || len(numbers) != 4 {
		return Format{}, unknown
	}
	for i, field := range []*int{&f.Radix, &f.Precision, &f.Emin, &f.Emax} {
		n, err := strconv.ParseInt(numbers[i], 10, 32)
		if err != nil {
			return Format{}, unknown
		}
		*field = int(n)
	}
	if err := f.Validate(); err != nil {
		return Format{}, err
	}
	return f, nil
}
