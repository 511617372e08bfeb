// Package variant builds the arithmetics that a user names.
package variant

import (
	"iter"
	"math"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A Variant is one of the arithmetics that a command compares.
type Variant struct {
	Name    string
	Context *number.Context
	Profile flags.Profile
	Reader  *number.Context // rounds an argument as a literal is read
	Moded   bool            // the user chose the rounding mode
}

// New returns the variant that computes in ctx.
func New(name string, ctx *number.Context) Variant {
	return Variant{Name: name, Context: ctx, Profile: ctx.Profile(), Reader: Lenient(ctx.Profile())}
}

// Round returns x as an argument of the variant: rounded to its float as a literal
// would be. It reports false if x is too large for that.
func (v Variant) Round(x number.Number) (number.Number, bool) {
	var raised flags.Conditions
	z, err := v.Reader.Recording(&raised).ToFloat(x)
	return z, err == nil && z.IsFinite() && !raised.Has(flags.Overflow)
}

// Values yields the finite values of the variant's float from lo to hi, in order.
func (v Variant) Values(lo, hi number.Number) iter.Seq[number.Number] {
	_, err := v.Context.Admit(number.FromFloat64(math.Copysign(0, -1)))
	twoZeros := err == nil && v.Profile.Specials > flags.NoSpecials && !v.Profile.Float().NoNegativeZero
	return func(yield func(number.Number) bool) {
		x, err := v.Reader.WithRounding(flags.ToZero).ToFloat(lo)
		for err == nil && x.IsFinite() && compare.Exact(x, hi) != flags.Greater {
			if x.IsZero() && x.Signbit() {
				if twoZeros && !yield(x) {
					return
				}
				x = x.Abs()
			}
			if compare.Exact(x, lo) != flags.Less && !yield(x) {
				return
			}
			last := x
			if x, err = v.Reader.NextUp(x); compare.Exact(x, last) != flags.Greater {
				return
			}
		}
	}
}

// Zero returns the zero of the variant's float.
func (v Variant) Zero() number.Number {
	x, _ := v.Round(number.Number{})
	return x
}

// Greatest returns the greatest finite value of the variant's float.
func (v Variant) Greatest() number.Number {
	x, _ := v.Reader.WithRounding(flags.ToZero).ToFloat(beyondAll)
	return x
}

var beyondAll = number.MustParse("9E+999999999")

// Named returns a named profile, or that of a format such as float(2,4,-6,7).
func Named(name string) (flags.Profile, error) {
	if !strings.HasPrefix(name, "float(") {
		return flags.Named(name)
	}
	format, err := flags.ParseFormat(strings.Join(strings.Fields(name), ""))
	return flags.IEEE(format), err
}

// Context returns the profile that Named finds, with the settings applied.
func Context(name string, settings ...flags.Setting) (*number.Context, error) {
	profile, err := Named(name)
	if err == nil {
		profile, err = profile.With(settings...)
	}
	if err != nil {
		return nil, Advised(err)
	}
	return number.NewContext(profile)
}

// TrueName returns what to call a profile whose float has become f.
func TrueName(name string, f flags.Format) string {
	switch named, err := Named(name); {
	case err != nil || named.Float() == f:
		return name
	case name == "default" || strings.HasPrefix(name, "float(") || name == named.Float().String():
		return f.String()
	}
	return name + " " + f.String()
}

// RoundingNames returns the names of the rounding modes.
func RoundingNames() (names []string) {
	for _, mode := range flags.Roundings() {
		names = append(names, mode.String())
	}
	return names
}

// PrecisionText returns "11 bits" or "7 digits".
func PrecisionText(f flags.Format) string {
	if f.Radix == 2 {
		return screen.Count(f.Precision, "bit")
	}
	return screen.Count(f.Precision, "digit")
}

// BitsToJudge returns how precise a reference must be for a result: to its own last
// place, even if it is a long integer, and to that of the float.
func (v Variant) BitsToJudge(x number.Number) int {
	return max(accuracy.Bits(accuracy.FormatOf(x, v.Profile)), accuracy.Bits(v.Profile.Float()))
}

// Lenient returns the formats of p with every special value that they can have, no
// needless traps, and rounding to nearest.
func Lenient(p flags.Profile) *number.Context {
	ieee := flags.IEEE(p.Binary)
	p.Specials, p.Traps, p.Saturate, p.Flush = flags.NaNs, ieee.Traps, ieee.Saturate, false
	p.Rounding, p.DecimalExact = flags.ToNearest, false
	ctx, _ := number.NewContext(p) // valid, since p was
	return ctx
}
