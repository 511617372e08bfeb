package fixed192

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/wide"
)

// An Operand is exactly ±Sig×Radix^Exp. Every function declines the zero Operand.
type Operand struct {
	Sig   wide.U128
	Exp   int64
	Neg   bool
	Radix nat.Radix
}

// maxTwos bounds the exponent of a binary operand.
const maxTwos = 1 << 20

// float returns x within 2^-185, and exactly if it is binary. It declines zero
// and exponents out of range.
func (x Operand) float() (v float, ok bool) {
	v = normalize(u192{x.Sig.Hi, x.Sig.Lo, 0}, 128, x.Neg)
	switch {
	case v.isZero():
		return v, false
	case x.Radix == nat.Binary || x.Exp == 0:
		return v.scale(int32(x.Exp)), -maxTwos <= x.Exp && x.Exp <= maxTwos
	case x.Exp < -maxTens || x.Exp > maxTens:
		return v, false
	}
	return v.mulPow10(int32(x.Exp)), true
}

// minusOne returns |x| - 1 within ε, given v = x.float().
//
// Near 1 the subtraction would magnify the error of a decimal's conversion
// without bound, so it is done first, on integers. A decimal with any other
// exponent is a whole number or below 0.35, and loses at most a bit; a binary
// number near 1 loses nothing.
func (x Operand) minusOne(v float) float {
	if x.Radix == nat.Binary || x.Exp >= 0 || x.Exp < -wide.Digits128 {
		return v.abs().sub(one())
	}
	unit := wide.Pow10[-x.Exp]
	if x.Neg = x.Sig.Less(unit); x.Neg {
		x.Sig, unit = unit, x.Sig
	}
	x.Sig = x.Sig.Sub(unit)
	d, _ := x.float()
	return d
}

// twos returns the exponent of 2 among the prime factors of a nonzero x.
// Either radix has one.
func (x Operand) twos() int64 { return int64(x.Sig.TrailingZeros()) + x.Exp }

// IsWhole reports whether a nonzero x is a whole number.
func (x Operand) IsWhole() bool {
	if x.twos() < 0 {
		return false
	}
	return x.Exp >= 0 || x.Radix == nat.Binary || nat.FromU128(x.Sig).Rem(nat.Pow5(-x.Exp)).IsZero()
}
