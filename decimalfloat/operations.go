package decimalfloat

import "github.com/numtower/numtower/flags"

// Neg returns -x, rounded. Unlike [Decimal.Neg] it is arithmetic: a NaN keeps its sign.
func (d Domain) Neg(x Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Neg(x.num()))
}

// Abs returns |x|, rounded. Unlike [Decimal.Abs] it is arithmetic: a NaN keeps its sign.
func (d Domain) Abs(x Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Abs(x.num()))
}

// QuoInt returns x/y truncated to an integer, with all its digits.
func (d Domain) QuoInt(x, y Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.QuoInt(x.num(), y.num()))
}

// Rem returns what remains of x when x/y is truncated. It has the sign of x.
// The quotient may be of any size.
func (d Domain) Rem(x, y Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Rem(x.num(), y.num()))
}

// RemNear returns IEEE's remainder: what remains of x when x/y is rounded to
// the nearest integer, ties to even.
func (d Domain) RemNear(x, y Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.RemNear(x.num(), y.num()))
}

// Div is [Domain.QuoInt] for x/y rounded down, the quotient that goes with [Domain.Mod].
// Ordinary division is [Domain.Quo].
func (d Domain) Div(x, y Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Div(x.num(), y.num()))
}

// Mod returns what remains of x when x/y is rounded down. It has the sign of y,
// and rounding can bring it up to y.
func (d Domain) Mod(x, y Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Mod(x.num(), y.num()))
}

// RoundToIntegral rounds x to an integer in the given mode, and raises Inexact
// if that changes it.
func (d Domain) RoundToIntegral(x Decimal, mode flags.Rounding) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.RoundToIntegral(x.num(), mode))
}

// ScaleB returns x×10^n.
func (d Domain) ScaleB(x Decimal, n int64) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.ScaleB(x.num(), n))
}

// LogB returns the exponent of the first digit of x: ⌊log10|x|⌋.
func (d Domain) LogB(x Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.LogB(x.num()))
}

// NextUp returns the least value of the format that is greater than x.
func (d Domain) NextUp(x Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Next(x.num(), false))
}

// NextDown returns the greatest value of the format that is less than x.
func (d Domain) NextDown(x Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Next(x.num(), true))
}

// NextToward returns the neighbour of x in the direction of y, or x with the sign
// of y if they are equal. A step to an infinity raises Overflow, and one to a
// subnormal or zero raises Underflow.
func (d Domain) NextToward(x, y Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.NextToward(x.num(), y.num()))
}
