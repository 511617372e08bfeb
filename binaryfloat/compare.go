package binaryfloat

import (
	"cmp"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// Cmp returns -1, 0 or 1 as the value of x is less than, equal to or greater
// than that of y. As in cmp.Compare, NaNs are equal and less than every number.
// For IEEE's comparison see [Domain.Compare].
func (x Float) Cmp(y Float) int {
	if rep.Float(x).IsHardware() && rep.Float(y).IsHardware() {
		return cmp.Compare(x.float64(), y.float64())
	}
	a, b := x.spread().value(), y.spread().value()
	if int64(a.Sig.Hi&b.Sig.Hi) >= 0 || (a.Head|b.Head)&rep.Special != 0 {
		return soft.CmpNaNFirst(x.num(), y.num())
	}
	sign := 1 - 2*int(a.Head&rep.Negative)
	switch {
	case (a.Head^b.Head)&rep.Negative != 0:
		return sign
	case a.Head.Exp() != b.Head.Exp():
		return sign * cmp.Compare(a.Head.Exp(), b.Head.Exp())
	}
	return sign * a.Sig.Cmp(b.Sig)
}

// Compare compares the exact values of x and y. A NaN is unordered, and a
// signalling one raises Undefined.
func (d Domain) Compare(x, y Float) (flags.Ordering, flags.Conditions) {
	if !x.IsNaN() && !y.IsNaN() {
		return flags.Ordering(x.Cmp(y)), 0
	}
	return soft.Compare(x.num(), y.num(), false)
}

// CompareSignaling is like [Domain.Compare], but every NaN raises Undefined.
func (d Domain) CompareSignaling(x, y Float) (flags.Ordering, flags.Conditions) {
	if x.IsNaN() || y.IsNaN() {
		return flags.Unordered, flags.Undefined
	}
	return flags.Ordering(x.Cmp(y)), 0
}

// Min returns the lesser of x and y, as IEEE's minNum: a quiet NaN loses to a
// number. Equal values go by [Float.CmpTotal].
func (d Domain) Min(x, y Float) (Float, flags.Conditions) {
	if z, ok := choose(x, y, x.Cmp(y), -1); ok {
		return d.Convert(z)
	}
	c := d.calc()
	return c.pack(c.Min(x.num(), y.num()))
}

// Max returns the greater of x and y, by the rules of [Domain.Min].
func (d Domain) Max(x, y Float) (Float, flags.Conditions) {
	if z, ok := choose(x, y, x.Cmp(y), 1); ok {
		return d.Convert(z)
	}
	c := d.calc()
	return c.pack(c.Max(x.num(), y.num()))
}

// MinMag returns the operand of lesser magnitude, or else [Domain.Min].
func (d Domain) MinMag(x, y Float) (Float, flags.Conditions) {
	if z, ok := choose(x, y, x.Abs().Cmp(y.Abs()), -1); ok {
		return d.Convert(z)
	}
	c := d.calc()
	return c.pack(c.MinMag(x.num(), y.num()))
}

// MaxMag returns the operand of greater magnitude, or else [Domain.Max].
func (d Domain) MaxMag(x, y Float) (Float, flags.Conditions) {
	if z, ok := choose(x, y, x.Abs().Cmp(y.Abs()), 1); ok {
		return d.Convert(z)
	}
	c := d.calc()
	return c.pack(c.MaxMag(x.num(), y.num()))
}

// choose returns the operand on the wanted side, given their order, unless that
// leaves the choice to the rules for ties and NaNs.
func choose(x, y Float, order, want int) (Float, bool) {
	if order != want {
		x, y = y, x
	}
	return x, order != 0 && !x.IsNaN() && !y.IsNaN()
}
