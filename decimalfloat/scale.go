package decimalfloat

import "github.com/numtower/numtower/flags"

// Round returns x with exactly that many places, rounded in the given mode or
// padded with zeros: 2.665 becomes 2.66 or 2.67, and 7 becomes 7.00. Negative
// places round to tens, hundreds and so on. The result may be longer than d's
// precision, and an infinity stays as it is.
func (d Domain) Round(x Decimal, places int, mode flags.Rounding) (Decimal, flags.Conditions) {
	return d.pack(d.env().Rescale(x.num(), -int64(places), mode))
}

// Quantize returns x with the scale of y, rounded in d's mode. That is undefined
// if the result does not fit d's format.
func (d Domain) Quantize(x, y Decimal) (Decimal, flags.Conditions) {
	return d.pack(d.env().Quantize(x.num(), y.num()))
}

// Reduce rounds x and removes its trailing zeros: 1.200 becomes 1.2, and 100 becomes 1E+2.
func (d Domain) Reduce(x Decimal) (Decimal, flags.Conditions) {
	return d.pack(d.env().Reduce(x.num()))
}
