package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// Cmp returns -1, 0 or 1 as the value of x is less than, equal to or greater
// than that of y, whatever their scales. As in cmp.Compare, NaNs are equal and
// less than every number. For IEEE's comparison see [Domain.Compare].
func (x Decimal) Cmp(y Decimal) int {
	a, b := x.value(), y.value()
	i := uint64(a.Head.Exp() - b.Head.Exp() + shortGap)
	if uint64((a.Head|b.Head)&specialOrWide)|a.Sig.Hi|b.Sig.Hi != 0 || i >= 2*shortGap {
		return x.cmpLong(y)
	}
	sign := 1 - 2*int(a.Head&rep.Negative)
	if (a.Head^b.Head)&rep.Negative != 0 {
		return sign * int(min(a.Sig.Lo|b.Sig.Lo, 1))
	}
	difference := wide.Mul64(a.Sig.Lo, aligners[i].x).Sub(wide.Mul64(b.Sig.Lo, aligners[i].y))
	if difference.IsZero() {
		return 0
	}
	return sign ^ int(int64(difference.Hi)>>63<<1) // flips 1 and -1
}

func (x Decimal) cmpLong(y Decimal) int {
	a, b := x.value(), y.value()
	sign := 1 - 2*int(a.Head&rep.Negative)
	if a.Head.Exp() < b.Head.Exp() {
		a, b, sign = b, a, -sign
	}
	gap := a.Head.Exp() - b.Head.Exp()
	if (a.Head|b.Head)&specialOrWide|(a.Head^b.Head)&rep.Negative != 0 || gap > wide.Digits128 {
		return cmpGeneral(x, y)
	}
	scaled := a.Sig.Mul(wide.Pow10[gap])
	if !scaled.Hi.IsZero() {
		return sign
	}
	return sign * scaled.Lo.Cmp(b.Sig)
}

func cmpGeneral(x, y Decimal) int { return soft.CmpNaNFirst(x.num(), y.num()) }

// Compare compares the exact values of x and y. A NaN is unordered, and a
// signalling one raises Undefined.
func (d Domain) Compare(x, y Decimal) (flags.Ordering, flags.Conditions) {
	if (x.head()|y.head())&rep.Special == 0 {
		return flags.Ordering(x.Cmp(y)), 0
	}
	return soft.Compare(x.num(), y.num(), false)
}

// CompareSignaling is like [Domain.Compare], but every NaN raises Undefined.
func (d Domain) CompareSignaling(x, y Decimal) (flags.Ordering, flags.Conditions) {
	if x.IsNaN() || y.IsNaN() {
		return flags.Unordered, flags.Undefined
	}
	return flags.Ordering(x.Cmp(y)), 0
}
