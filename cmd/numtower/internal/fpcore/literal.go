package fpcore

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
)

var (
	numeralPattern  = regexp.MustCompile(`^[-+]?\.?[0-9]`)
	rationalPattern = regexp.MustCompile(`^([-+]?[0-9]+)/([0-9]*[1-9][0-9]*)$`)
)

// literal returns the exact value of a decimal, rational or hexadecimal number.
func literal(f *form) (number.Number, error) {
	if parts := rationalPattern.FindStringSubmatch(f.text); parts != nil {
		numerator, _ := new(big.Int).SetString(parts[1], 10)
		denominator, _ := new(big.Int).SetString(parts[2], 10)
		return number.FromRational(rational.FromBigRat(new(big.Rat).SetFrac(numerator, denominator))), nil
	}
	var x number.Number
	var raised flags.Conditions
	var err error
	if text := strings.ToLower(f.text); strings.Contains(text, "0x") {
		if !strings.Contains(text, "p") {
			text += "p0"
		}
		var z binaryfloat.Float
		d, _ := binaryfloat.NewDomain(accuracy.Unbounded(2, 4*len(text)), flags.ToNearest)
		z, raised, err = d.Parse(text)
		x = number.FromFloat(z)
	} else {
		var z decimalfloat.Decimal
		d, _ := decimalfloat.NewDomain(accuracy.Unbounded(10, len(text)), flags.ToNearest)
		z, raised, err = d.Parse(text)
		x = number.FromDecimal(z)
	}
	switch {
	case err != nil:
		return x, f.errorf("%s is no number like 1.5e3, 3/2 or 0x1.8p0", f.quoted())
	case raised != 0:
		return x, f.errorf("the exponent of %s is out of range", f.quoted())
	}
	return x, nil
}

// digits returns the value of (digits m e b), which is m × b^e.
func digits(f *form) (number.Number, error) {
	const mostBits = 4 * maxAtom
	var n [3]big.Int
	ok := len(f.items) == 4
	for i := 0; ok && i < 3; i++ {
		_, ok = n[i].SetString(f.items[i+1].text, 10)
	}
	if !ok || n[2].Cmp(big.NewInt(2)) < 0 {
		return number.Number{}, f.errorf("write (digits MANTISSA EXPONENT BASE), with integers and a base from 2")
	}
	count := new(big.Int).Abs(&n[1])
	if count.Cmp(big.NewInt(int64(mostBits/n[2].BitLen()))) > 0 {
		return number.Number{}, f.errorf("the exponent is out of range")
	}
	scale := new(big.Rat).SetInt(count.Exp(&n[2], count, nil))
	if n[1].Sign() < 0 {
		scale.Inv(scale)
	}
	return number.FromRational(rational.FromBigRat(scale.Mul(scale, new(big.Rat).SetInt(&n[0])))), nil
}

// constants are defined by formulas, whose true values are rounded once.
var constants = map[string]string{
	"E": "(exp 1)", "LOG2E": "(/ 1 (log 2))", "LOG10E": "(/ 1 (log 10))", "LN2": "(log 2)", "LN10": "(log 10)",
	"PI": "(acos -1)", "PI_2": "(acos 0)", "PI_4": "(atan 1)", "M_1_PI": "(/ 1 PI)", "M_2_PI": "(/ 2 PI)",
	"M_2_SQRTPI": "(/ 2 (sqrt PI))", "SQRT2": "(sqrt 2)", "SQRT1_2": "(sqrt 1/2)",
}

var specials = map[string]number.Number{"INFINITY": number.FromFloat64(math.Inf(1)), "NAN": number.MustParse("NaN")}

// An operation is one of C's functions as an evaluable.
type operation struct {
	evaluable string
	arity     int
}

var operations = func() map[string]operation {
	table := map[string]operation{
		"cast": {"float", 1}, "fabs": {"abs", 1}, "tgamma": {"gamma", 1},
		"ceil": {"fceiling", 1}, "floor": {"ffloor", 1}, "trunc": {"ftruncate", 1}, "round": {"fround", 1},
		"atan2": {"atan", 2}, "fmod": {"rem", 2}, "fmax": {"max", 2}, "fmin": {"min", 2}, "fma": {"fma", 3},
	}
	for arity, names := range map[int]string{
		1: "sqrt cbrt exp exp2 expm1 log log2 log10 log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc lgamma nearbyint",
		2: "+ - * / pow hypot copysign remainder fdim",
	} {
		for _, name := range strings.Fields(names) {
			table[name] = operation{name, arity}
		}
	}
	return table
}()

// comparisons are the orderings that each accepts, as bits from less to unordered.
var comparisons = map[string]uint8{"<": 0b0001, "<=": 0b0011, "==": 0b0010, ">=": 0b0110, ">": 0b0100, "!=": 0b1101}

var classes = []string{"isfinite", "isinf", "isnan", "isnormal", "signbit"}

var tensorForms = []string{"array", "tensor", "tensor*", "for", "for*", "dim", "size", "ref"}

var modes = map[string]flags.Rounding{
	"nearestEven": flags.ToNearest, "nearestAway": flags.ToNearestTiesAway,
	"toPositive": flags.ToPositive, "toNegative": flags.ToNegative, "toZero": flags.ToZero,
}

// precision returns the format that a :precision names. (float e n) has e bits of
// exponent among n.
func precision(f *form) (flags.Format, error) {
	if f.startsWith("float") && len(f.items) == 3 {
		e, _ := strconv.Atoi(f.items[1].text)
		n, _ := strconv.Atoi(f.items[2].text)
		if e < 2 || e > 30 || n < e+2 || n > 4096 {
			return flags.Format{}, f.errorf("%w: (float E N) needs E from 2 to 30, and N from E+2 to 4096", ErrUnsupported)
		}
		return flags.Format{Radix: 2, Precision: n - e, Emin: 2 - 1<<(e-1), Emax: 1<<(e-1) - 1}, nil
	}
	if len(f.items) > 0 {
		f = f.items[0]
	}
	format, err := flags.ParseFormat(f.text)
	if err != nil || f.kind != atomForm {
		return format, fmt.Errorf("%w: the precision %s", ErrUnsupported, f.quoted())
	}
	return format, nil
}
