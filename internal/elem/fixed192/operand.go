package fixed192

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/wide"
)

// An Operand is exactly ±Sig×Radix^Exp, or a [Fraction]. Every function declines
// the zero Operand.
type Operand struct {
	Sig   wide.U128
	Exp   int64
	Neg   bool
	Radix nat.Radix
}

// noRadix marks the fraction Sig.Lo/Sig.Hi. A fifth field would keep every Operand
// out of registers.
const noRadix nat.Radix = 1

// Fraction returns the operand ±num/den, which is in lowest terms and not whole.
func Fraction(num, den uint64, neg bool) Operand {
	return Operand{Sig: wide.U128{Hi: den, Lo: num}, Neg: neg, Radix: noRadix}
}

// maxTwos bounds the exponent of a binary operand.
const maxTwos = 1 << 20

// float returns x within ε, and exactly if it is binary. It declines zero and
// exponents out of range.
func (x Operand) float() (v float, ok bool) {
	if x.Radix == noRadix {
		v = fromWord(x.Sig.Lo).quo(fromWord(x.Sig.Hi))
		return v.negateIf(x.Neg), !v.isZero()
	}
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

// minus returns |x|·2^shift - k within ε, given v = x.float(). The difference is at
// most 1 in magnitude, and shift is 0 or 1.
//
// The subtraction would magnify the error of a conversion without bound, so it is
// done first, on integers: modulo 2^128, which holds the difference and its sign.
// A binary number loses nothing. A decimal with an exponent below the table's is
// less than 0.35, converts within 2^-185, and loses less than two bits.
func (x Operand) minus(v float, shift uint, k wide.U128) float {
	num, den := x.Sig, wide.U128{Lo: x.Sig.Hi}
	switch {
	case x.Radix == noRadix:
		num.Hi = 0
	case x.Radix == nat.Binary || x.Exp < -wide.Digits128:
		return v.abs().scale(int32(shift)).sub(normalize(u192{k.Hi, k.Lo, 0}, 128, false))
	case x.Exp >= 0:
		return zero()
	default:
		den = wide.Pow10[-x.Exp]
	}
	x.Sig = num.Lsh(shift).Sub(k.MulLow(den))
	if x.Neg = x.Sig.Hi>>63 != 0; x.Neg {
		x.Sig = wide.U128{}.Sub(x.Sig)
	}
	if x.Radix == noRadix {
		x.Sig.Hi = den.Lo
	}
	d, _ := x.float()
	return d
}

// minusOne returns |x| - 1 within 3ε, given v = x.float().
func (x Operand) minusOne(v float) float {
	if v.exp == 0 || v.exp == 1 { // from 1/2 to 2
		return x.minus(v, 0, wide.U128{Lo: 1})
	}
	return v.abs().sub(one())
}

// twos returns the exponent of 2 among the prime factors of a nonzero x that is no
// fraction. Either radix has one.
func (x Operand) twos() int64 { return int64(x.Sig.TrailingZeros()) + x.Exp }

// IsWhole reports whether a nonzero x is a whole number.
func (x Operand) IsWhole() bool {
	if x.Radix == noRadix || x.twos() < 0 {
		return false
	}
	return x.Exp >= 0 || x.Radix == nat.Binary || nat.FromU128(x.Sig).Rem(nat.Pow5(-x.Exp)).IsZero()
}
