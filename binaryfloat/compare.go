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
