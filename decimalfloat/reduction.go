package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/soft"
)

func vector(xs []Decimal) soft.Vector {
	return soft.Vector{Len: len(xs), At: func(i int) soft.Num { return xs[i].num() }}
}

// Sum returns the sum of xs, rounded once, so their order does not matter and nothing
// overflows on the way. It is 0 if there are none. The limit on work is for the whole
// sum, as it is for each of the other reductions.
func (d Domain) Sum(xs []Decimal) (Decimal, flags.Conditions) { return d.sum(soft.Elements, xs, nil) }

// Dot is like [Domain.Sum], for the exact products xs[i]×ys[i]. It is undefined if the lengths differ.
func (d Domain) Dot(xs, ys []Decimal) (Decimal, flags.Conditions) {
	return d.sum(soft.Products, xs, ys)
}

// SumSquares is like [Domain.Sum], for the exact squares. An infinity outweighs a quiet NaN.
func (d Domain) SumSquares(xs []Decimal) (Decimal, flags.Conditions) {
	return d.sum(soft.Squares, xs, nil)
}

// SumAbs is like [Domain.SumSquares], for the magnitudes.
func (d Domain) SumAbs(xs []Decimal) (Decimal, flags.Conditions) {
	return d.sum(soft.Magnitudes, xs, nil)
}

func (d Domain) sum(term soft.Term, xs, ys []Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Sum(term, vector(xs), vector(ys)))
}

// ScaledProduct returns the product of xs as z×10^scale, so that it neither overflows
// nor underflows. z is rounded once, to a magnitude from 1 to 10 if the format has those.
// It is rounded in an exact domain too. If it is 0 or not finite, the scale is 0. The product
// of none is 1.
func (d Domain) ScaledProduct(xs []Decimal) (z Decimal, scale int64, raised flags.Conditions) {
	return d.product(soft.Elements, xs, nil)
}

// ScaledProductOfSums is like [Domain.ScaledProduct], for the exact sums xs[i]+ys[i].
// It is undefined if the lengths differ.
func (d Domain) ScaledProductOfSums(xs, ys []Decimal) (z Decimal, scale int64, raised flags.Conditions) {
	return d.product(soft.Sums, xs, ys)
}

// ScaledProductOfDiffs is like [Domain.ScaledProductOfSums], for xs[i]-ys[i].
func (d Domain) ScaledProductOfDiffs(xs, ys []Decimal) (z Decimal, scale int64, raised flags.Conditions) {
	return d.product(soft.Differences, xs, ys)
}

func (d Domain) product(term soft.Term, xs, ys []Decimal) (Decimal, int64, flags.Conditions) {
	c := d.calc()
	product, scale, raised := c.ScaledProduct(term, vector(xs), vector(ys))
	z, raised := c.pack(product, raised)
	return z, scale, raised
}
