package decimalfloat

import "github.com/numtower/numtower/flags"

// Add returns x+y.
func (d Domain) Add(x, y Decimal) (Decimal, flags.Conditions) {
	return d.pack(d.env().Add(x.num(), y.num()))
}

// Sub returns x-y.
func (d Domain) Sub(x, y Decimal) (Decimal, flags.Conditions) {
	return d.pack(d.env().Sub(x.num(), y.num()))
}

// Mul returns x×y.
func (d Domain) Mul(x, y Decimal) (Decimal, flags.Conditions) {
	return d.pack(d.env().Mul(x.num(), y.num()))
}

// Quo returns x/y.
func (d Domain) Quo(x, y Decimal) (Decimal, flags.Conditions) {
	return d.pack(d.env().Quo(x.num(), y.num()))
}

// Sqrt returns the square root of x.
func (d Domain) Sqrt(x Decimal) (Decimal, flags.Conditions) {
	return d.pack(d.env().Sqrt(x.num()))
}

// FMA returns x×y+z, rounded once. 0×∞ is undefined even if z is a quiet NaN.
func (d Domain) FMA(x, y, z Decimal) (Decimal, flags.Conditions) {
	return d.pack(d.env().FMA(x.num(), y.num(), z.num()))
}
