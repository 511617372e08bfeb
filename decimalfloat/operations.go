package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// Neg returns -x, rounded. Unlike [Decimal.Neg] it is arithmetic: a NaN keeps its sign.
func (d Domain) Neg(x Decimal) (Decimal, flags.Conditions) {
	if !x.IsNaN() {
		x = x.Neg()
	}
	return d.Convert(x)
}

// Abs returns |x|, rounded. Unlike [Decimal.Abs] it is arithmetic: a NaN keeps its sign.
func (d Domain) Abs(x Decimal) (Decimal, flags.Conditions) {
	if x.Signbit() {
		return d.Neg(x)
	}
	return d.Convert(x)
}

// RoundToIntegral rounds x to an integer in the given mode, and raises Inexact
// if that changes it.
func (d Domain) RoundToIntegral(x Decimal, mode flags.Rounding) (Decimal, flags.Conditions) {
	return x.round(max(x.head().Exp(), 0), mode, d)
}

// ScaleB returns x×10^n.
func (d Domain) ScaleB(x Decimal, n int64) (Decimal, flags.Conditions) {
	if v := x.value(); v.Head&specialOrWide == 0 && n == int64(int32(n)) {
		return d.params().finish128(v.Sig, v.Head.Exp()+n, v.Head)
	}
	c := d.calc()
	return c.pack(c.ScaleB(x.num(), n))
}

// LogB returns the exponent of the first digit of x: ⌊log10|x|⌋.
func (d Domain) LogB(x Decimal) (Decimal, flags.Conditions) {
	if v, p := x.value(), d.params(); v.Head&specialOrWide == 0 && !v.Sig.IsZero() && !p.Exact {
		return d.FromInt64(v.Head.Exp() + int64(v.Sig.Digits()) - 1)
	}
	c := d.calc()
	return c.pack(c.LogB(x.num()))
}

// NextUp returns the least value of the format that is greater than x.
func (d Domain) NextUp(x Decimal) (Decimal, flags.Conditions) { return d.next(x, false) }

// NextDown returns the greatest value of the format that is less than x.
func (d Domain) NextDown(x Decimal) (Decimal, flags.Conditions) { return d.next(x, true) }

func (d Domain) next(x Decimal, down bool) (Decimal, flags.Conditions) {
	if z, ok := d.params().step(x, down); ok {
		return z, 0
	}
	c := d.calc()
	return c.pack(c.Next(x.num(), down))
}

// step returns the neighbour of x, if x is a normal number of the format and they have one magnitude.
func (p *params) step(x Decimal, down bool) (Decimal, bool) {
	v := x.value()
	k := p.digits - v.Sig.Digits()
	if v.Head&specialOrWide != 0 || k < 0 || k == p.digits || !p.inRange(v.Head.Exp()-int64(k)) {
		return x, false
	}
	sig := v.Sig.MulLow(wide.Pow10[k])
	if down == x.Signbit() {
		sig = sig.Add64(1)
	} else {
		sig = sig.Sub(wide.U128{Lo: 1})
	}
	return inline(sig, v.Head-rep.AtExp(int64(k))), sig.Digits() == p.digits
}

// NextToward returns the neighbour of x in the direction of y, or x with the sign
// of y if they are equal. A step to an infinity raises Overflow, and one to a
// subnormal or zero raises Underflow.
func (d Domain) NextToward(x, y Decimal) (Decimal, flags.Conditions) {
	if order := x.Cmp(y); order != 0 && !y.IsNaN() {
		if z, ok := d.params().step(x, order > 0); ok {
			return z, 0
		}
	}
	c := d.calc()
	return c.pack(c.NextToward(x.num(), y.num()))
}
