package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// Neg returns -x, rounded. Unlike [Float.Neg] it is arithmetic: a NaN keeps its sign.
func (d Domain) Neg(x Float) (Float, flags.Conditions) {
	if !x.IsNaN() {
		x = x.flipped()
	}
	return d.Convert(x)
}

// Abs returns |x|, rounded. Unlike [Float.Abs] it is arithmetic: a NaN keeps its sign.
func (d Domain) Abs(x Float) (Float, flags.Conditions) {
	if x.Signbit() {
		return d.Neg(x)
	}
	return d.Convert(x)
}

// QuoInt returns x/y truncated to an integer, and then rounded to the format.
func (d Domain) QuoInt(x, y Float) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.QuoInt(x.num(), y.num()))
}

// Rem returns what remains of x when x/y is truncated. It has the sign of x.
// The quotient may be of any size.
func (d Domain) Rem(x, y Float) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Rem(x.num(), y.num()))
}

// RemNear returns IEEE's remainder: what remains of x when x/y is rounded to
// the nearest integer, ties to even.
func (d Domain) RemNear(x, y Float) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.RemNear(x.num(), y.num()))
}

// Div is [Domain.QuoInt] for x/y rounded down, the quotient that goes with [Domain.Mod].
// Ordinary division is [Domain.Quo].
func (d Domain) Div(x, y Float) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Div(x.num(), y.num()))
}

// Mod returns what remains of x when x/y is rounded down. It has the sign of y,
// and rounding can bring it up to y.
func (d Domain) Mod(x, y Float) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Mod(x.num(), y.num()))
}

// RoundToIntegral rounds x to an integer in the given mode, and raises Inexact
// if that changes it.
func (d Domain) RoundToIntegral(x Float, mode flags.Rounding) (Float, flags.Conditions) {
	if p, a := d.params(), x.spread(); p.inWords(a, a) && round.Valid(mode) {
		if whole, inexact, ok := p.rint128(a.words(), mode); ok && p.isInside(whole.exp) {
			if inexact == 0 {
				return p.finish128(whole)
			}
			return Float(p.stamp.Gather(whole.sig, whole.exp, whole.sign&rep.Negative)), inexact
		}
	}
	return d.roundToIntegral(x, mode)
}

func (d Domain) roundToIntegral(x Float, mode flags.Rounding) (Float, flags.Conditions) {
	c := d.calc()
	var a soft.Num
	return c.store(&a, c.MakeIntegral(x.load(&a), mode))
}

// ScaleB returns x×2^n.
func (d Domain) ScaleB(x Float, n int64) (Float, flags.Conditions) {
	if p, a := d.params(), x.spread(); p.inWords(a, a) && n == int64(int32(n)) {
		z := a.words()
		z.exp += n
		return p.finish128(z)
	}
	c := d.calc()
	return c.pack(c.ScaleB(x.num(), n))
}

// LogB returns the exponent of the first digit of x: ⌊log2|x|⌋.
func (d Domain) LogB(x Float) (Float, flags.Conditions) {
	if a := x.spread(); d.params().inWords(a, a) {
		return d.FromInt64(a.words().exp + 127)
	}
	c := d.calc()
	return c.pack(c.LogB(x.num()))
}

// NextUp returns the least value of the format that is greater than x. After the greatest
// finite one comes [Domain.Inf], which in a format without infinities is a NaN or that same value.
func (d Domain) NextUp(x Float) (Float, flags.Conditions) { return d.next(x, false) }

// NextDown returns the greatest value of the format that is less than x.
func (d Domain) NextDown(x Float) (Float, flags.Conditions) { return d.next(x, true) }

func (d Domain) next(x Float, down bool) (Float, flags.Conditions) {
	if z, ok := d.params().step(x, down); ok {
		return z, 0
	}
	c := d.calc()
	return c.pack(c.Next(x.num(), down))
}

// step returns the neighbour of x, if both are normal numbers of the format.
func (p *params) step(x Float, down bool) (Float, bool) {
	x = x.spread()
	a := x.words()
	if !p.inWords(x, x) || a.sig.Lo&p.lost.Lo|a.sig.Hi&p.lost.Hi != 0 {
		return x, false
	}
	z := p.next128(a, down == (a.sign&rep.Negative != 0))
	return Float(p.stamp.Gather(z.sig, z.exp, z.sign&rep.Negative)), p.isInside(a.exp) && p.isInside(z.exp)
}

// NextToward returns the neighbour of x in the direction of y, or x with the sign
// of y if they are equal. A step to an infinity raises Overflow, and one to a
// subnormal or zero raises Underflow.
func (d Domain) NextToward(x, y Float) (Float, flags.Conditions) {
	if order := x.Cmp(y); order != 0 && !y.IsNaN() {
		if z, ok := d.params().step(x, order > 0); ok {
			return z, 0
		}
	}
	c := d.calc()
	return c.pack(c.NextToward(x.num(), y.num()))
}
