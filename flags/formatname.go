package flags

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

var namedFormats = [...]struct {
	name   string
	format Format
}{
	{"binary16", Binary16()}, {"bfloat16", BFloat16()}, {"binary32", Binary32()},
	{"binary64", Binary64()}, {"binary128", Binary128()}, {"binary256", Binary256()},
	{"decimal32", Decimal32()}, {"decimal64", Decimal64()}, {"decimal128", Decimal128()},
	{"tf32", TF32()}, {"binary80", Binary80()},
	{"float8_e5m2", Float8E5M2()}, {"float8_e4m3fn", Float8E4M3FN()},
	{"float8_e5m2fnuz", Float8E5M2FNUZ()}, {"float8_e4m3fnuz", Float8E4M3FNUZ()},
	{"float6_e3m2fn", Float6E3M2FN()}, {"float6_e2m3fn", Float6E2M3FN()}, {"float4_e2m1fn", Float4E2M1FN()},
}

// An option is a boolean field of a Format, and the argument that stands for it.
type option struct {
	word string
	set  *bool
}

func (f *Format) options() []option {
	return []option{
		{",no_subnormals", &f.NoSubnormals}, {",clamp", &f.Clamp}, {",no_infinities", &f.NoInfinities},
		{",no_nans", &f.NoNaNs}, {",no_negative_zero", &f.NoNegativeZero}, {",explicit_bit", &f.ExplicitBit},
	}
}

const reservedArgument = ",reserved("

// String returns the format's name, such as "binary64". A format without one is
// "float(Radix,Precision,Emin,Emax)", with these further arguments where they apply:
// no_subnormals, clamp, no_infinities, no_nans, no_negative_zero, explicit_bit, reserved(N).
func (f Format) String() string {
	for _, named := range namedFormats {
		if named.format == f {
			return named.name
		}
	}
	s := fmt.Sprintf("float(%d,%d,%d,%d", f.Radix, f.Precision, f.Emin, f.Emax)
	for _, o := range f.options() {
		if *o.set {
			s += o.word
		}
	}
	if f.Reserved != 0 {
		s += reservedArgument + strconv.Itoa(int(f.Reserved)) + ")"
	}
	return s + ")"
}

// ParseFormat returns the valid format that [Format.String] writes as s. A format
// with a name may also be given by its parameters.
func ParseFormat(s string) (Format, error) {
	for _, named := range namedFormats {
		if named.name == s {
			return named.format, nil
		}
	}
	f, ok := parseParameters(s)
	if !ok {
		return Format{}, badValue("float_format", s, "a name such as binary64, or float(Radix,Precision,Emin,Emax)")
	}
	if err := f.Validate(); err != nil {
		return Format{}, err
	}
	return f, nil
}

func parseParameters(s string) (f Format, ok bool) {
	args, opened := strings.CutPrefix(s, "float(")
	args, closed := strings.CutSuffix(args, ")")
	args, count, reserves := strings.Cut(args, reservedArgument)
	if reserves {
		count, closed := strings.CutSuffix(count, ")")
		n, err := strconv.ParseUint(count, 10, 8)
		if f.Reserved = uint8(n); err != nil || !closed {
			return f, false
		}
	}
	for _, o := range slices.Backward(f.options()) {
		args, *o.set = strings.CutSuffix(args, o.word)
	}
	numbers := strings.SplitN(args, ",", 4)
	if !opened || !closed || len(numbers) != 4 {
		return f, false
	}
	for i, field := range []*int{&f.Radix, &f.Precision, &f.Emin, &f.Emax} {
		n, err := strconv.ParseInt(numbers[i], 10, 32)
		if err != nil {
			return f, false
		}
		*field = int(n)
	}
	return f, true
}
