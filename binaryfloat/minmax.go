package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/soft"
)

// Minimum returns the lesser of x and y, or a NaN if either is one. Equal values go
// by [Float.CmpTotal], so -0 is less than 0.
func (d Domain) Minimum(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, 0)
}

// Maximum is like [Domain.Minimum], for the greater.
func (d Domain) Maximum(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.Greater)
}

// MinimumNumber is like [Domain.Minimum], but chooses a number over any NaN. A signalling
// one still raises Undefined.
func (d Domain) MinimumNumber(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.OverQuiet|soft.OverSignalling)
}

// MaximumNumber is like [Domain.MinimumNumber], for the greater.
func (d Domain) MaximumNumber(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.Greater|soft.OverQuiet|soft.OverSignalling)
}

// MinimumMag returns the operand of lesser magnitude, and if there is none, [Domain.Minimum].
func (d Domain) MinimumMag(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.ByMagnitude)
}

// MaximumMag returns the operand of greater magnitude, and if there is none, [Domain.Maximum].
func (d Domain) MaximumMag(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.Greater|soft.ByMagnitude)
}

// MinimumMagNumber returns the operand of lesser magnitude, and if there is none, [Domain.MinimumNumber].
func (d Domain) MinimumMagNumber(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.ByMagnitude|soft.OverQuiet|soft.OverSignalling)
}

// MaximumMagNumber returns the operand of greater magnitude, and if there is none, [Domain.MaximumNumber].
func (d Domain) MaximumMagNumber(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.Greater|soft.ByMagnitude|soft.OverQuiet|soft.OverSignalling)
}

// Min is the minNum of IEEE 754-2008, and the min of General Decimal Arithmetic. It is like
// [Domain.Minimum], but chooses a number over a quiet NaN.
func (d Domain) Min(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.OverQuiet)
}

// Max is like [Domain.Min], for the greater.
func (d Domain) Max(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.Greater|soft.OverQuiet)
}

// MinMag returns the operand of lesser magnitude, and if there is none, [Domain.Min].
func (d Domain) MinMag(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.ByMagnitude|soft.OverQuiet)
}

// MaxMag returns the operand of greater magnitude, and if there is none, [Domain.Max].
func (d Domain) MaxMag(x, y Float) (Float, flags.Conditions) {
	return d.choose(x, y, soft.Greater|soft.ByMagnitude|soft.OverQuiet)
}

func (d Domain) choose(x, y Float, how soft.Choice) (Float, flags.Conditions) {
	a, b := x, y
	if how&soft.ByMagnitude != 0 {
		a, b = x.Abs(), y.Abs()
	}
	switch order := a.Cmp(b); {
	case order == 0 || x.IsNaN() || y.IsNaN():
		c := d.calc()
		return c.pack(c.Choose(x.num(), y.num(), how))
	case order > 0 == (how&soft.Greater != 0):
		return d.Convert(x)
	}
	return d.Convert(y)
}
