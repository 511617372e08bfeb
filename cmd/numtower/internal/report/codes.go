package report

import (
	"encoding/hex"
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// InspectBits takes apart the value that a bit pattern has in the float of ctx. A
// decimal's is read as BID, unless dpd is set.
func InspectBits(ctx *number.Context, pattern string, dpd bool) (*Inspection, error) {
	f := ctx.Profile().Float()
	width, err := widthOf(f)
	if err != nil {
		return nil, err
	}
	if dpd && f.Radix == 2 {
		return nil, fmt.Errorf("DPD is an encoding of decimals, and the float is %v", f)
	}
	code, err := parseBits(pattern, f, width)
	if err != nil {
		return nil, err
	}
	encoding, key := decimalfloat.BID, "bid"
	if dpd {
		encoding, key = decimalfloat.DPD, "dpd"
	}
	var x number.Number
	if f.Radix == 2 {
		z, failed := binaryfloat.FromBits(f, code)
		x, key, err = number.FromFloat(z), "hex", failed
	} else {
		z, failed := decimalfloat.FromBits(f, encoding, code)
		x, err = number.FromDecimal(z), failed
	}
	if err != nil {
		return nil, err
	}
	in, err := takeApart(ctx, eval.Result{Number: x})
	if given := "0x" + hex.EncodeToString(code); err == nil && in.Encodings[key] != given {
		in.Note = given + " is not canonical. The bits below are the usual ones for its value."
	}
	return in, err
}

// widthOf returns the number of bits in a code of f.
func widthOf(f flags.Format) (int, error) {
	if f.Radix == 10 {
		code, err := decimalfloat.Decimal{}.AppendBits(nil, f, decimalfloat.BID)
		return 8 * len(code), err
	}
	layout, err := f.Layout()
	if err == nil && layout.Width() > 1<<20 {
		err = fmt.Errorf("%v is too wide to inspect", f)
	}
	return layout.Width(), err
}

// parseBits reads hexadecimal or binary digits, which blanks and underscores may divide.
// Without a prefix there must be just enough for the width, which tells the two apart.
func parseBits(pattern string, f flags.Format, width int) ([]byte, error) {
	digits, base := strings.ToLower(strings.ReplaceAll(strings.Join(strings.Fields(pattern), ""), "_", "")), 0
	switch {
	case strings.HasPrefix(digits, "0x"):
		digits, base = digits[2:], 16
	case len(digits) == (width+3)/4:
		base = 16
	case strings.HasPrefix(digits, "0b"):
		digits, base = digits[2:], 2
	case len(digits) == width:
		base = 2
	}
	code, ok := new(big.Int).SetString(digits, base)
	switch {
	case !ok || base == 0 || strings.ContainsAny(digits, "+-"):
		return nil, fmt.Errorf("%q is no bit pattern of %v: write 0x or 0b and digits, or else all %d bits", screen.Shorten(pattern, 40), f, width)
	case code.BitLen() > width:
		return nil, fmt.Errorf("the pattern has %d bits, and %v has %d", code.BitLen(), f, width)
	}
	return code.FillBytes(make([]byte, (width+7)/8)), nil
}

// A Value is a row of the list of a format's values.
type Value struct {
	Code  string `json:"code,omitempty"` // unless the format has no encoding
	Bits  string `json:"bits,omitempty"`
	Value string `json:"value"` // with all its digits
	Class string `json:"class"`
}

const maxValues = 1 << 19 // tf32 has so many

// Values lists the float of ctx by its codes, or in order if it has no encoding.
func Values(ctx *number.Context) ([]Value, error) {
	f := ctx.Profile().Float()
	tooMany := fmt.Errorf("%v has too many values to list; -p names a narrow format, such as float8_e4m3fn", f)
	if float64(f.Precision-1)*math.Log2(float64(f.Radix))+math.Log2(2*float64(f.Emax-f.Emin+1)) > math.Log2(maxValues) {
		return nil, tooMany
	}
	if max(f.Emax, -f.Emin) > 1100 {
		return nil, fmt.Errorf("the values of %v have too many digits to list", f)
	}
	profile := flags.IEEE(f)
	profile.ExactText, profile.DecimalReduce = true, true
	exact, err := number.NewContext(profile)
	if err != nil {
		return nil, err
	}
	binary, _ := binaryfloat.NewDomain(f, flags.ToNearest)
	decimal, _ := decimalfloat.NewDomain(f, flags.ToNearest)
	row := func(x number.Number) Value {
		if d, ok := x.Decimal(); ok {
			return Value{Value: accuracy.Figure(exact, x), Class: decimal.Class(d).String()}
		}
		z, _ := x.Float()
		return Value{Value: exact.Text(x), Class: binary.Class(z).String()}
	}

	var values []Value
	layout, err := f.Layout()
	if err != nil {
		v := variant.New("", exact)
		for x := range v.Values(v.Greatest().Neg(), v.Greatest()) {
			if values = append(values, row(x)); len(values) > maxValues {
				return nil, tooMany
			}
		}
		return values, nil
	}
	for n := range int64(1) << layout.Width() {
		code := big.NewInt(n).FillBytes(make([]byte, (layout.Width()+7)/8))
		x, err := binaryfloat.FromBits(f, code)
		if err != nil {
			return nil, err
		}
		value, fields := row(number.FromFloat(x)), splitBits(code, layout.Exponent, layout.Significand, "", "")
		value.Code, value.Bits = "0x"+hex.EncodeToString(code), fields[0].Bits+" "+fields[1].Bits+" "+fields[2].Bits
		values = append(values, value)
	}
	return values, nil
}

// ValuesText returns their table.
func ValuesText(s screen.Screen, values []Value) string {
	columns := []screen.Column{{Title: "code"}, {Title: "bits"}, {Title: "value", Elastic: true}, {Title: "class"}}
	skip, note := 0, ""
	if values[0].Code == "" {
		skip, note = 2, "\nThe format has no encoding, so these are its finite values, in order.\n"
	}
	rows := make([][]screen.Cell, len(values))
	for i, v := range values {
		rows[i] = []screen.Cell{{Text: v.Code}, {Text: v.Bits}, {Text: v.Value}, {Text: v.Class, Ink: screen.Faint}}[skip:]
	}
	return s.Table(columns[skip:], rows) + note
}
