package stored

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// This file has the parts of the text form that the domains' own String and Parse lack.

// FormatName returns what stands for a format in stored text. Two formats keep
// their parameters there, because values were stored so before they had names.
func FormatName(f flags.Format) string {
	switch f {
	case flags.Float8E5M2():
		return "float(2,3,-14,15)"
	case flags.TF32():
		return "float(2,11,-126,127)"
	}
	return f.String()
}

// AppendFloat appends the text form of x. Unless named is set, binary64 is not named.
func AppendFloat(dst []byte, x rep.Float, named bool) ([]byte, error) {
	format, num := x.Format(), x.Unpack()
	if err := checkFormat(format); err != nil {
		return dst, err
	}
	text := dst
	if named || format != flags.Binary64() {
		text = append(append(text, FormatName(format)...), ':')
	}
	start := len(text)
	text = soft.AppendBinary(text, num, format)
	if num.IsNaN() {
		if back, err := parseIn(format, string(text[start:])); err != nil || !back.Value().Identical(x.Value()) {
			return dst, fmt.Errorf("the payload of a NaN of %v is too long for text: %w", format, strconv.ErrRange)
		}
	}
	return text, nil
}

// ParseFloat reads the text form of a binary float. SQL names no formats, so
// there a numeral whose value is that of a wider float is read as one.
func ParseFloat(text string, form Form) (rep.Float, error) {
	if name, numeral, named := strings.Cut(text, ":"); named {
		format, err := flags.ParseFormat(name[:min(len(name), 160)]) // its errors quote the name
		if err == nil {
			err = checkFormat(format)
		}
		if err == nil && name != format.String() && name != FormatName(format) {
			err = fmt.Errorf("the name of this format is %v", format)
		}
		if err != nil {
			return rep.Float{}, err
		}
		return parseIn(format, numeral)
	}
	x, err := parseIn(flags.Binary64(), text)
	if form == SQL {
		if wider, ok := parseWider(text, x); ok {
			return wider, nil
		}
	}
	return x, err
}

// parseIn returns the value of the format that a numeral stands for: the nearest.
func parseIn(format flags.Format, numeral string) (rep.Float, error) {
	env := soft.Env{Format: format}
	if format.Precision > soft.MaxShortestPrecision {
		// A few decimal digits would cost a second here, and none are ever written.
		if lit, err := env.Scan(numeral); err == nil && lit.Base == 10 && strings.Trim(lit.Digits(), "0") != "" {
			return rep.Float{}, fmt.Errorf("a number of %v must be in hexadecimal: %w", format, strconv.ErrRange)
		}
	}
	x, c, err := env.Parse(numeral)
	switch {
	case err != nil:
		return rep.Float{}, err
	case c.Has(flags.SizeLimit | flags.WorkLimit):
		return rep.Float{}, fmt.Errorf("reading it as %v would pass the default limits: %w", format, strconv.ErrRange)
	case c.Has(flags.Overflow), c.Has(flags.Underflow) && x.IsZero():
		return rep.Float{}, fmt.Errorf("outside the range of %v: %w", format, strconv.ErrRange)
	case x.Class == soft.Inf && format.NoInfinities, x.IsNaN() && format.NoNaNs, x.Class == soft.SNaN && !format.HasPayloads():
		return rep.Float{}, fmt.Errorf("%v has no such special value: %w", format, strconv.ErrRange)
	}
	x, _ = env.Deliver(x, 0)
	return rep.StampOf(format).Pack(x), nil
}

// parseWider returns a numeral's exact value as a binary128 or binary256, unless
// the numeral is the value or the shortest digits of the binary64 near.
func parseWider(numeral string, near rep.Float) (rep.Float, bool) {
	for _, format := range [...]flags.Format{flags.Binary128(), flags.Binary256()} {
		env := soft.Env{Format: format}
		if x, c, err := env.Parse(numeral); err == nil && c == 0 && x.Class == soft.Finite {
			shortest, _ := soft.Shortest(near.Unpack(), flags.Binary64())
			return rep.StampOf(format).Pack(x), soft.Cmp(x, near.Unpack()) != flags.Equal && soft.Cmp(x, shortest) != flags.Equal
		}
	}
	return rep.Float{}, false
}

// maxZeros is the most zeros that an exponent may add to an integer that is read.
// It keeps the cost of reading near the length of the input.
const maxZeros = 10_000

var errNotWhole = errors.New("not a whole number")

// ParseWhole reads any decimal numeral whose value is an integer, such as 12.00 or 1e3.
func ParseWhole(text string) (rep.Int, error) {
	env := soft.Env{Format: flags.Decimal128()}
	lit, err := env.Scan(text)
	switch {
	case err != nil:
		return rep.Int{}, err
	case lit.Whole == "" && lit.Fraction == "":
		return rep.Int{}, errNotWhole
	case strings.TrimLeft(lit.Digits(), "0") == "":
		return rep.Int{}, nil
	case lit.Exponent() > maxZeros:
		return rep.Int{}, fmt.Errorf("the exponent adds more than %d zeros: %w", maxZeros, strconv.ErrRange)
	}
	x, c := env.ReadExact(lit)
	if c == 0 {
		x, c = convert.Truncate(x)
	}
	switch {
	case c.Has(flags.Inexact | flags.Underflow):
		return rep.Int{}, errNotWhole
	case c != 0:
		return rep.Int{}, tooLarge("the number")
	}
	return rep.PackInt(x), nil
}

// IsBareDigits reports whether text is decimal digits after an optional sign.
func IsBareDigits(text string) bool {
	if text != "" && (text[0] == '-' || text[0] == '+') {
		text = text[1:]
	}
	return text != "" && strings.TrimLeft(text, "0123456789") == ""
}

// numerator returns the value of x, with an integer as a decimal, or the upper part of a fraction.
func numerator(x rep.Number) soft.Num {
	if x.Kind() == rep.KindRational {
		return x.Rat().Num().Unpack(nat.Decimal)
	}
	return x.Unpack(nat.Decimal)
}
