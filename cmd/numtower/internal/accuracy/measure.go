package accuracy

import (
	"math"
	"math/big"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A Score says how far a result is from the reference.
type Score struct {
	// Exact says that they are known to be equal.
	Exact bool
	// ULPs is the result less the reference, in units in the last place that the
	// result's format has at the reference. It is infinite if the result is not
	// finite, if the reference alone is zero, or if a float64 cannot hold it.
	ULPs float64
	// Digits is -log10 of the relative error, from 0 up to what the format holds.
	Digits float64

	gap      float
	relative float64 // log2 of the relative error, which itself may be too small for a float64
}

// Bits returns the number of correct bits: -log2 of the relative error, from 0 up to
// what f holds.
func (s Score) Bits(f flags.Format) float64 {
	return max(0, min(float64(f.Precision)*math.Log2(float64(f.Radix)), -s.relative))
}

// Gap returns the result less the reference, to that many digits.
func (s Score) Gap(digits int) string { return decimal(s.gap, digits, flags.ToNearest) }

// context returns a valid format of the widest range, in which nothing is an error.
func context(radix, precision int, mode flags.Rounding) *number.Context {
	p := flags.IEEE(Unbounded(radix, precision))
	p.Rounding = mode
	ctx, _ := number.NewContext(p)
	return ctx
}

// decimal returns x rounded to that many digits.
func decimal(x float, digits int, mode flags.Rounding) string {
	z, _ := context(10, digits, mode).ToFloat(number.FromFloat(x))
	return layout(z)
}

// layout writes a decimal as binary floats are written.
func layout(x number.Number) string {
	d, _ := x.Decimal()
	if !d.IsFinite() {
		return Figure(standard, x)
	}
	return string(syntax.AppendFloat(nil, d.Sign() < 0, d.Abs().Coefficient().Append(nil, 10), int64(d.Exponent())))
}

var (
	// Rounding toward zero keeps the exponent of the leading digit.
	leadingDigit = context(10, 1, flags.ToZero)

	// coarse is as precise as a float64, but neither overflows nor underflows.
	coarse, _ = binaryfloat.NewDomain(Unbounded(2, 53), flags.ToNearest)
)

// Score measures x, a result under the profile p.
func (r Reference) Score(x number.Number, p flags.Profile) Score {
	a := *r.attempt
	var got quantity
	if f, ok := x.Float(); ok && f.IsFinite() && r.value.exact == nil {
		got = quantity{lo: f, hi: f} // no fraction is needed
	} else {
		got = a.number(x)
	}
	bounds := a.interval(got)
	if a.err != nil {
		return Score{ULPs: math.Inf(1), relative: math.Inf(1)}
	}

	// Measuring to the nearer bound also settles which binade an interval around a
	// power of the radix counts as.
	var gap float
	near := r.bounds.hi
	switch {
	case got.exact != nil && r.value.exact != nil:
		gap, _ = coarse.FromRat(new(big.Rat).Sub(got.exact, r.value.exact))
	case bounds.hi.Cmp(r.bounds.lo) < 0:
		near = r.bounds.lo
		gap, _ = coarse.Sub(bounds.hi, near)
	case bounds.lo.Cmp(near) > 0:
		gap, _ = coarse.Sub(bounds.lo, near)
	}

	format := FormatOf(x, p)
	s := Score{Digits: float64(format.Precision) * math.Log10(float64(format.Radix)), gap: gap, relative: math.Inf(-1)}
	switch {
	case gap.IsZero():
		s.Exact = r.IsExact() && (got.exact != nil || bounds.isPoint())
	case near.IsZero():
		s.ULPs, s.Digits, s.relative = math.Inf(gap.Sign()), 0, math.Inf(1)
	default:
		s.ULPs, s.relative = ratio(gap, r.ulp(x.Kind(), format, near)), logRatio(gap, near)
		s.Digits = max(0, min(s.Digits, -s.relative*math.Log10(2)))
	}
	return s
}

// FormatOf returns the format of x, or for an integer the least one that holds it.
// A rational is measured in the profile's float.
func FormatOf(x number.Number, p flags.Profile) flags.Format {
	if f, ok := x.Float(); ok {
		return f.FloatFormat()
	}
	if n, ok := x.Int(); ok {
		return Unbounded(2, n.BitLen())
	}
	if x.Kind() == number.Rational {
		return p.Float()
	}
	return p.Decimal
}

// ulp returns the spacing of a format at the reference, which is not zero.
func (r Reference) ulp(kind number.Kind, f flags.Format, near float) float {
	var e int64
	switch {
	case kind == number.Integer:
		return binaryfloat.FromFloat64(1)
	case f.Radix == 2:
		// The bounds of an exact value are adjacent, so it has the exponent of the smaller.
		if e = exponent(near); r.value.exact != nil {
			e = min(exponent(r.bounds.lo), exponent(r.bounds.hi))
		}
	default:
		lead, _ := r.rounded(leadingDigit, near)
		x, _ := lead.Decimal()
		e = int64(x.Exponent())
	}
	e = max(e, int64(f.Emin)) - int64(f.Precision-1)
	unit, _ := coarse.Pow(binaryfloat.FromFloat64(float64(f.Radix)), binaryfloat.FromFloat64(float64(e)))
	return unit
}

// Significand returns the bits of a finite x as an integer, and the exponent of the
// first of them, which is never below that of the format.
func Significand(x binaryfloat.Float) (bits *big.Int, e int64) {
	f := x.FloatFormat()
	if x.IsZero() {
		return new(big.Int), int64(f.Emin)
	}
	e = max(exponent(x), int64(f.Emin))
	d := newAttempt(f.Precision).down
	scaled, _ := d.ScaleB(x.Abs(), int64(f.Precision-1)-e)
	if r, _ := d.Rat(scaled); r != nil {
		bits = r.Num()
	}
	return bits, e
}

func ratio(x, y float) float64 {
	q, _ := domain{}.Quo(x, y)
	f, _ := q.Float64()
	return f
}

// logRatio returns log2 |x/y|, which is -Inf if x is zero, and else +Inf if y is.
func logRatio(x, y float) float64 {
	if x.IsZero() {
		return math.Inf(-1)
	}
	q, _ := coarse.Quo(x.Abs(), y.Abs())
	q, _ = coarse.Log2(q)
	f, _ := q.Float64()
	return f
}
