package number

import (
	"math"
	"strconv"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// floatFacts computes the flags that follow from the float's format.
type floatFacts struct {
	soft.Env
	float   target
	context *Context
}

var derivedFlags = []struct {
	name, doc string
	value     func(floatFacts) (Term, error)
}{
	{"float_format", "The float's IEEE name, or its parameters.", func(f floatFacts) (Term, error) {
		if name := ieeeName(f.Format); name != "" {
			return Compound("ieee", Atom(name)), nil
		}
		return Compound("float", intTerm(int64(f.Radix)), intTerm(int64(f.Precision)), intTerm(int64(f.Emin)), intTerm(int64(f.Emax))), nil
	}},
	{"float_iec_559", "Whether the float is an IEEE interchange format, with subnormals and NaNs.", func(f floatFacts) (Term, error) {
		return Atom(strconv.FormatBool(ieeeName(f.Format) != "" && f.context.profile.Specials == flags.NaNs)), nil
	}},
	{"float_min", "The least positive normal float.", func(f floatFacts) (Term, error) {
		return f.term(power(f.Base(), int64(f.Emin)), 0)
	}},
	{"float_max", "The greatest finite float.", func(f floatFacts) (Term, error) { return f.term(f.Largest(false)) }},
	{"float_epsilon", "The gap between 1 and the next float: radix^(1-precision).", func(f floatFacts) (Term, error) {
		return f.term(power(f.Base(), 1-int64(f.Precision)), 0)
	}},
	{"float_max_integer", "radix^precision, or the largest whole float if that is less.", func(f floatFacts) (Term, error) {
		return f.term(f.maxInteger(false))
	}},
	{"float_min_integer", "float_max_integer, negated.", func(f floatFacts) (Term, error) { return f.term(f.maxInteger(true)) }},
	{"float_min_exponent", "The least n for which 10^n is normal.", counted(floatFacts.minExponent)},
	{"float_max_exponent", "The greatest n for which 10^n is finite.", counted(floatFacts.maxExponent)},
	{"float_digits", "The precision in decimal digits, rounded up.", counted(func(f floatFacts) int64 {
		return ceilLog10(f.Base(), int64(f.Precision))
	})},
	{"float_mantissa_digits", "The decimal digits that always survive a trip through the float.", counted(func(f floatFacts) int64 {
		if f.Radix == 10 {
			return int64(f.Precision)
		}
		return floorLog10(power(nat.Binary, int64(f.Precision)-1))
	})},
	{"float_width", "The length of the longest canonical text of a float.", counted(floatFacts.width)},
	{"integer_rounding_function", "How // rounds.", func(floatFacts) (Term, error) { return Atom("toward_zero"), nil }},
}

func counted(count func(floatFacts) int64) func(floatFacts) (Term, error) {
	return func(f floatFacts) (Term, error) { return intTerm(count(f)), nil }
}

// term returns x as the float. A format with a narrow range may lack its own
// epsilon, which is then given exactly instead.
func (f floatFacts) term(x soft.Num, refused flags.Conditions) (Term, error) {
	if refused != 0 {
		return Term{}, conditionError(refused)
	}
	z, raised := f.FinishPlain(x)
	value := f.float.pack(z)
	if raised != 0 && f.Radix == 10 {
		value = packDecimal(x)
	} else if raised != 0 {
		value = Number(everyBinary.Pack(x).Number())
	}
	value, err := f.context.Admit(value)
	return value.Term(), err
}

func (f floatFacts) maxInteger(neg bool) (soft.Num, flags.Conditions) {
	switch {
	case f.Emax >= f.Precision:
		return power(f.Base(), int64(f.Precision)).Signed(neg), 0
	case f.Emax < 0:
		return f.Zero(neg), 0
	}
	f.Precision, f.Reserved = f.Emax+1, wholeReserved(f.Format)
	return f.Largest(neg)
}

// wholeReserved returns how many whole numbers a format gives up, if it has fractions throughout.
func wholeReserved(f flags.Format) uint8 { return f.Reserved >> min(f.Precision-1-f.Emax, 8) }

func (f floatFacts) minExponent() int64 { return ceilLog10(f.Base(), int64(f.Emin)) }

func (f floatFacts) maxExponent() int64 {
	// In the range of any format, no power of ten is within 2^-128 of a greater power of two.
	f.Precision = min(f.Precision, 128)
	largest, _ := f.Largest(false)
	return floorLog10(largest)
}

// floorLog10 returns ⌊log10 x⌋, exactly, for a positive x.
func floorLog10(x soft.Num) int64 {
	if x.Radix == nat.Binary {
		firstDigit := soft.Env{Format: flags.Format{Radix: 10, Precision: 1, Emin: -999_999_999, Emax: 999_999_999}, Mode: flags.ToZero}
		x, _ = firstDigit.Convert(x)
	}
	return x.Magnitude()
}

// ceilLog10 returns ⌈log10 radix^exp⌉.
func ceilLog10(radix nat.Radix, exp int64) int64 { return -floorLog10(power(radix, -exp)) }

// ieeeName returns the name of an interchange format of IEEE 754, section 3.6, or "".
func ieeeName(f flags.Format) string {
	switch {
	case f.NoSubnormals || f.Emin != 1-f.Emax || !f.HasPayloads() || f.ExplicitBit:
		return ""
	case f.Radix == 10:
		if words := (f.Precision + 2) / 9; f.Precision == 9*words-2 && words <= 12 && f.Emax == 3<<(2*words+3) {
			return "decimal" + strconv.Itoa(32*words)
		}
		return ""
	case f == flags.Binary16():
		return "half"
	case f == flags.Binary32():
		return "single"
	case f == flags.Binary64():
		return "double"
	case f == flags.Binary128():
		return "quad"
	}
	// The exponent takes fewer than 32 of the k bits, and 4×log2(k) is never near a half.
	k := (f.Precision/32 + 1) * 32
	if w := int(math.Round(4*math.Log2(float64(k)))) - 13; k > 128 && f.Precision == k-w && int64(f.Emax) == 1<<(w-1)-1 {
		return "binary" + strconv.Itoa(k)
	}
	return ""
}
