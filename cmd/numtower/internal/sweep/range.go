package sweep

import (
	"cmp"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/input"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A Range is the values of one variable. It is computed in decimal, so that 0.1 and 0
// are on it when they should be.
type Range struct {
	Variable string
	// Fixed says that it has one value, and All that it has those of the formats.
	Fixed, All bool

	log         bool
	ctx         *number.Context
	from, to    number.Number
	first, last number.Number // the places of the ends on the axis
	least       number.Number // under All, the magnitude above which the axis is logarithmic
}

// rangePattern takes no expression for a range: in those an = is part of an operator.
var rangePattern = regexp.MustCompile(`^\s*\w+\s*=([^=<:\\]|$)`)

// Split returns the expressions among args, and the ranges that follow them.
func Split(args []string) (expressions, ranges []string) {
	n := len(args)
	for n > 0 && rangePattern.MatchString(args[n-1]) {
		n--
	}
	return args[:n], args[n:]
}

// Varies reports whether a range, as it is written, has more than one value.
func Varies(spec string) bool {
	_, span, _ := strings.Cut(spec, "=")
	return strings.Contains(span, "..") || strings.TrimSpace(span) == "all"
}

// newRange returns a range without ends, which is fine enough for the variants.
func newRange(variable string, log bool, variants []variant.Variant) (*Range, error) {
	digits := flags.Decimal128().Precision
	for _, v := range variants {
		digits = max(digits, accuracy.Bits(v.Profile.Float())/3)
	}
	// The exponents leave room for multiplying by the number of points.
	ctx, err := number.NewContext(flags.IEEE(flags.Format{Radix: 10, Precision: digits, Emin: -999_999_000, Emax: 999_999_000}))
	return &Range{Variable: variable, log: log, ctx: ctx}, err
}

// Between returns the range from one finite number to another. If it is logarithmic,
// they must have the same sign.
func Between(from, to number.Number, log bool, variants ...variant.Variant) (*Range, error) {
	r, err := newRange("", log, variants)
	if err == nil {
		r.setEnds(from, to)
	}
	return r, err
}

// ParseRange reads VAR=FROM..TO, VAR=VALUE or VAR=all.
func ParseRange(spec string, log bool, variants []variant.Variant) (*Range, error) {
	name, span, _ := strings.Cut(spec, "=")
	name = strings.TrimSpace(name)
	if err := input.CheckVariable(name); err != nil {
		return nil, err
	}
	r, err := newRange(name, log, variants)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(span) == "all" {
		r.cover(variants)
		return r, nil
	}
	fromText, toText, spans := strings.Cut(span, "..")
	from, err := r.end(fromText)
	if !spans {
		r.Fixed, r.from, r.to = true, from, from
		return r, err
	}
	to, errTo := r.end(toText)
	switch {
	case err != nil || errTo != nil:
		return nil, cmp.Or(err, errTo)
	case compare.Exact(from, to) == flags.Equal:
		return nil, fmt.Errorf("the ends of %s are equal", span)
	case log && (from.Sign() == 0 || from.Sign() != to.Sign()):
		return nil, fmt.Errorf("a logarithmic range cannot reach or cross zero, as %s does", span)
	}
	r.setEnds(from, to)
	return r, nil
}

func (r *Range) end(text string) (x number.Number, err error) {
	result, _, err := input.Evaluate(r.ctx, text, nil)
	if err != nil {
		return x, fmt.Errorf("in the range's end %q, %w", text, err)
	}
	if x, err = r.ctx.ToFloat(result.Number); err != nil || result.IsBool || !x.IsFinite() {
		return x, fmt.Errorf("the range's end %q is not a finite number", text)
	}
	return x, nil
}

// cover makes r hold every finite value of the variants.
func (r *Range) cover(variants []variant.Variant) {
	var greatest number.Number
	for i, v := range variants {
		least, _ := v.Reader.NextUp(v.Zero())
		if i == 0 || compare.Exact(least, r.least) == flags.Less {
			r.least = least
		}
		if x := v.Greatest(); compare.Exact(x, greatest) == flags.Greater {
			greatest = x
		}
	}
	r.All, r.log = true, false
	r.least, _ = r.ctx.ToFloat(r.least)
	greatest, _ = r.ctx.WithRounding(flags.ToPositive).ToFloat(greatest)
	r.setEnds(greatest.Neg(), greatest)
}

func (r *Range) setEnds(from, to number.Number) {
	r.from, _ = r.ctx.ToFloat(from)
	r.to, _ = r.ctx.ToFloat(to)
	r.first, r.last = r.axis(r.from), r.axis(r.to)
}

// axis maps x to the scale on which the range is even.
func (r *Range) axis(x number.Number) number.Number {
	x, _ = r.ctx.ToFloat(x)
	switch {
	case r.All: // floats are evenly spaced near zero, and in equal ratios elsewhere
		x, _ = r.ctx.Quo(x, r.least)
		x, _ = r.ctx.Asinh(x)
	case r.log:
		x, _ = r.ctx.Log10(x.Abs())
	}
	return x
}

// Place returns how far along the range x is, from 0 to 1.
func (r *Range) Place(x number.Number) float64 {
	part, _ := r.ctx.Sub(r.axis(x), r.first)
	whole, _ := r.ctx.Sub(r.last, r.first)
	q, _ := r.ctx.Quo(part, whole)
	at, _ := q.Float64()
	return at
}

// At returns the argument that is i steps of n along the range. Nothing in it can
// fail, since the profile traps nothing and the ends were computed at this precision.
func (r *Range) At(i, n int64) number.Number {
	switch {
	case i == 0 || r.Fixed:
		return r.from
	case i == n:
		return r.to
	}
	x, _ := r.ctx.Mul(r.first, number.FromInt64(n-i))
	x, _ = r.ctx.FMA(r.last, number.FromInt64(i), x)
	x, _ = r.ctx.Quo(x, number.FromInt64(n))
	if r.log {
		x, _ = r.ctx.Pow(number.FromInt64(10), x)
		x, _ = r.ctx.CopySign(x, r.from)
	}
	return x
}

// values yields those of v that are in the range.
func (r *Range) values(v variant.Variant) iter.Seq[number.Number] {
	switch {
	case r.Fixed:
		return slices.Values([]number.Number{r.from})
	case compare.Exact(r.from, r.to) == flags.Greater:
		return v.Values(r.to, r.from)
	}
	return v.Values(r.from, r.to)
}
