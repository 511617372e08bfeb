package report

import (
	"encoding/hex"
	"errors"
	"fmt"
	"math/big"
	"strconv"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// An Inspection leaves empty whatever its value does not have.
type Inspection struct {
	Answer
	Format      string            `json:"format,omitempty"`
	Class       string            `json:"class,omitempty"`
	Sign        string            `json:"sign"`
	Exponent    string            `json:"exponent,omitempty"`
	Significand string            `json:"significand,omitempty"` // in the radix; times radix^Exponent it is the magnitude
	Fields      []BitField        `json:"fields,omitempty"`
	Encodings   map[string]string `json:"encodings,omitempty"`
	Exact       string            `json:"exact,omitempty"`
	ULP         string            `json:"ulp,omitempty"`
	Below       string            `json:"below,omitempty"`
	Above       string            `json:"above,omitempty"`
	Reading     *reading          `json:"reading,omitempty"`
	Numerator   string            `json:"numerator,omitempty"`
	Denominator string            `json:"denominator,omitempty"`
	Note        string            `json:"note,omitempty"`

	format   flags.Format
	shown    struct{ value, ulp, below, above, nearest string } // for people
	bias     int
	power    string // the ulp again, since its shortest digits are not exact
	unlaid   error  // why there are no fields
	tooLarge error  // why there is no exact value
}

// A BitField is a part of an encoding.
type BitField struct {
	Name string `json:"name"`
	Bits string `json:"bits"`
}

// A reading is the value of a literal less what is written.
type reading struct {
	Exact bool   `json:"exact"`
	Error string `json:"error,omitempty"`
	ULPs  Figure `json:"ulps"`

	score accuracy.Score
}

// Inspect takes the value of an expression apart.
func Inspect(ctx *number.Context, text string, given eval.Bindings) (*Inspection, error) {
	step, err := accuracy.NewStep("", text)
	if err != nil {
		return nil, err
	}
	program := accuracy.Program{step}
	result, err := program.Run(ctx, given)
	if err != nil {
		return nil, err
	}
	if result.IsBool {
		return nil, errors.New("the expression is a condition, and only a number can be inspected")
	}
	x, profile := result.Number, ctx.Profile()
	in, err := takeApart(ctx, result)
	if err != nil {
		return nil, err
	}
	if step.IsLiteral() {
		if written, err := program.Reference(nil, accuracy.Bits(in.format), accuracy.UsualMaxBits); err == nil {
			score := written.Score(x, profile)
			in.Reading = &reading{Exact: score.Exact, ULPs: Figure(score.ULPs), score: score}
			if x.IsFinite() {
				in.Reading.Error = score.Gap(6)
			}
		}
	}
	return in, nil
}

func takeApart(ctx *number.Context, result eval.Result) (in *Inspection, err error) {
	x, profile := result.Number, ctx.Profile()
	in = &Inspection{Answer: AnswerOf(ctx, result, nil), Sign: "+", format: accuracy.FormatOf(x, profile)}
	if x.Signbit() {
		in.Sign = "-"
	}
	if in.shown.value = in.Value; accuracy.Shown(ctx, x) != accuracy.Figure(ctx, x) {
		in.shown.value = accuracy.Shown(ctx, x) + " (prints as " + in.Value + ")"
	}
	if f, ok := x.Float(); ok {
		err = in.binary(f, ctx)
	} else if d, ok := x.Decimal(); ok {
		err = in.decimal(d, ctx)
	} else if x.Kind() == number.Rational {
		in.rational(x, ctx)
		return in, nil
	} else {
		in.integer(x, ctx)
	}
	if err == nil && x.IsFinite() {
		in.exact(x, profile)
	}
	return in, err
}

func (in *Inspection) rational(x number.Number, ctx *number.Context) {
	numerator, _ := ctx.Numerator(x)
	denominator, _ := ctx.Denominator(x)
	in.Numerator, in.Denominator, in.Exact = numerator.String(), denominator.String(), x.String()
	if nearest, ok := variant.New("", ctx).Round(x); ok {
		in.shown.nearest = accuracy.Shown(ctx, nearest) + " in " + in.format.String()
	}
	in.Note = "A rational is exact, and bypasses the format. float/1 makes a float."
}

func (in *Inspection) exact(x number.Number, profile flags.Profile) {
	profile.DecimalReduce = true // which makes the ulp that of the format, and not of the scale
	ctx := variant.Lenient(profile)
	if ulp, err := ctx.ULP(x); err == nil {
		in.ULP, in.shown.ulp = accuracy.Figure(ctx, ulp), accuracy.Shown(ctx, ulp)
	}
	exact, err := ctx.ToDecimal(x)
	if in.tooLarge = err; err != nil {
		return
	}
	const mostZeros = 40
	d, _ := exact.Decimal()
	digits, layout := d.Abs().Coefficient().Append(nil, 10), syntax.AppendPositional
	if e := int64(d.Exponent()); e > mostZeros || e+int64(len(digits)) < -mostZeros {
		layout = syntax.AppendFloat
	}
	in.Exact = string(layout(nil, x.Signbit(), digits, int64(d.Exponent())))
}

// neighbours notes those that the profile has.
func (in *Inspection) neighbours(ctx *number.Context, below, above number.Number) {
	texts := func(x number.Number) (figure, shown string) {
		x, err := ctx.Admit(x)
		if err != nil || x.IsNaN() {
			return "", ""
		}
		return accuracy.Figure(ctx, x), accuracy.Shown(ctx, x)
	}
	in.Below, in.shown.below = texts(below)
	in.Above, in.shown.above = texts(above)
}

func (in *Inspection) integer(x number.Number, ctx *number.Context) {
	n, _ := x.Int()
	in.Fields = []BitField{{"magnitude", fmt.Sprintf("%b", n.Abs())}}
	in.Encodings = map[string]string{"hex": fmt.Sprintf("%#x", n)}
	if below, err := ctx.Sub(x, number.FromInt64(1)); err == nil {
		in.Below = accuracy.Figure(ctx, below)
	}
	if above, err := ctx.Add(x, number.FromInt64(1)); err == nil {
		in.Above = accuracy.Figure(ctx, above)
	}
	in.shown.below, in.shown.above = in.Below, in.Above
	in.Note = "An integer is exact, and bypasses the format. A point, as in 2.0, or float/1 makes a float, and --bits decodes a pattern."
}

func (in *Inspection) binary(x binaryfloat.Float, ctx *number.Context) error {
	f := in.format
	d, err := binaryfloat.NewDomain(f, flags.ToNearest)
	if err != nil {
		return err
	}
	in.Format, in.Class = f.String(), d.Class(x).String()
	below, costly := d.NextDown(x)
	above, raised := d.NextUp(x)
	if (costly | raised).Has(flags.SizeLimit | flags.WorkLimit) {
		return fmt.Errorf("%v is too wide to inspect", f)
	}
	in.neighbours(ctx, number.FromFloat(below), number.FromFloat(above))
	// In a format of only finite values, a step past an end stays there.
	if f.NoInfinities && below.Equal(x) {
		in.Below, in.shown.below = "", ""
	}
	if f.NoInfinities && above.Equal(x) {
		in.Above, in.shown.above = "", ""
	}

	if x.IsFinite() {
		significand, exponent := accuracy.Significand(x)
		digits := fmt.Sprintf("%0*b", f.Precision, significand)
		in.Significand, in.Exponent = digits[:1]+"."+digits[1:], strconv.FormatInt(exponent, 10)
		if !f.NoSubnormals {
			in.power = fmt.Sprintf(" (2^%d)", exponent-int64(f.Precision-1))
		}
	}
	encoded, err := x.AppendBits(nil)
	if in.unlaid = err; err == nil {
		l, _ := f.Layout()
		in.bias, in.Encodings = l.Bias, map[string]string{"hex": "0x" + hex.EncodeToString(encoded)}
		last := "fraction"
		if f.ExplicitBit {
			last = "significand"
		}
		in.Fields = splitBits(encoded, l.Exponent, l.Significand, "exponent", last)
	}
	return nil
}

func (in *Inspection) decimal(x decimalfloat.Decimal, ctx *number.Context) error {
	f := in.format
	d, err := decimalfloat.NewDomain(f, flags.ToNearest)
	if err != nil {
		return err
	}
	in.Format, in.Class = f.String(), d.Class(x).String()
	below, costly := d.NextDown(x)
	above, raised := d.NextUp(x)
	if (costly | raised).Has(flags.SizeLimit | flags.WorkLimit) {
		return fmt.Errorf("%v is too wide to inspect", f)
	}
	in.neighbours(ctx, number.FromDecimal(below), number.FromDecimal(above))

	if x.IsFinite() {
		in.Significand, in.Exponent = x.Abs().Coefficient().String(), strconv.Itoa(int(x.Exponent()))
	}
	bid, err := x.AppendBits(nil, f, decimalfloat.BID)
	if in.unlaid = err; err != nil {
		return nil
	}
	dpd, err := x.AppendBits(nil, f, decimalfloat.DPD)
	in.Encodings = map[string]string{"bid": "0x" + hex.EncodeToString(bid), "dpd": "0x" + hex.EncodeToString(dpd)}
	// IEEE 754, 3.5.2: unless the bits after the sign are 11, the exponent comes first.
	if width := 8 * len(bid); bid[0]&0x60 != 0x60 {
		in.bias = f.Precision - 1 - f.Emin
		in.Fields = splitBits(bid, width/16+6, 15*width/16-7, "exponent", "coefficient")
	} else {
		in.Fields = splitBits(bid, width/16+9, 15*width/16-10, "combination", "trailing")
	}
	return err
}

// splitBits cuts an encoding into its sign and two fields.
func splitBits(encoded []byte, first, second int, firstName, secondName string) []BitField {
	all := fmt.Sprintf("%0*b", 1+first+second, new(big.Int).SetBytes(encoded))
	return []BitField{{"sign", all[:1]}, {firstName, all[1 : 1+first]}, {secondName, all[1+first:]}}
}
