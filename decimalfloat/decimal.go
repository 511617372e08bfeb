package decimalfloat

import (
	"math/big"

	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// A Decimal is ±coefficient×10^-scale, an infinity, or a quiet or signalling NaN
// with a payload. The zero value is 0. Decimals are immutable and safe to share.
// Compare them with [Decimal.Cmp] or [Decimal.Identical]; == does not compile.
type Decimal opaque

// opaque keeps an internal name out of the documentation.
type opaque = rep.Decimal

func (x Decimal) value() rep.Value { return rep.Decimal(x).Value() }
func (x Decimal) head() rep.Head   { return rep.Decimal(x).Value().Head }
func (x Decimal) num() soft.Num    { return rep.Decimal(x).Unpack() }

// inline returns the decimal with the given coefficient, sign and exponent.
func inline(sig wide.U128, head rep.Head) Decimal {
	return Decimal(rep.Value{Sig: sig, Head: head}.Decimal())
}

// New returns coefficient×10^exponent: New(1999, -2) is 19.99.
func New(coefficient int64, exponent int32) Decimal {
	sign := coefficient >> 63
	return inline(wide.U128{Lo: uint64(coefficient ^ sign - sign)}, rep.AtExp(int64(exponent))|rep.Head(sign)&rep.Negative)
}

// Coefficient returns the digits of x as a new integer with x's sign: 1999 for
// 19.99. For a NaN that is the payload, and for an infinity 0.
func (x Decimal) Coefficient() *big.Int { return x.num().BigInt() }

// Exponent returns the power of ten of x's last digit, which is its scale
// negated: -2 for 19.99. It is 0 if x is not finite.
func (x Decimal) Exponent() int32 { return int32(x.head().Exp()) }

// Precision returns the number of digits in x's coefficient: 4 for 19.99, and 1 for a zero.
func (x Decimal) Precision() int {
	if x.head()&rep.Wide != 0 {
		return int(x.num().Len())
	}
	return max(x.value().Sig.Digits(), 1)
}

// Sign returns -1, 0 or 1 as x is negative, zero or positive, and 0 for a NaN.
func (x Decimal) Sign() int {
	if x.IsZero() || x.IsNaN() {
		return 0
	}
	return 1 - 2*int(x.head()&rep.Negative)
}

// Signbit reports whether x has a minus sign, as -0 and a NaN can.
func (x Decimal) Signbit() bool { return x.head()&rep.Negative != 0 }

// IsZero reports whether x is a zero of any sign and scale.
func (x Decimal) IsZero() bool { return x.value().Sig.IsZero() && x.head()&(rep.Special|rep.Wide) == 0 }

// IsFinite reports whether x is neither an infinity nor a NaN.
func (x Decimal) IsFinite() bool { return x.head().Class() == soft.Finite }

// IsInf reports whether x is an infinity of either sign.
func (x Decimal) IsInf() bool { return x.head().Class() == soft.Inf }

// IsNaN reports whether x is a quiet or signalling NaN.
func (x Decimal) IsNaN() bool { return x.head().Class() >= soft.SNaN }

// IsSignaling reports whether x is a signalling NaN.
func (x Decimal) IsSignaling() bool { return x.head().Class() == soft.SNaN }

// Neg returns x with the other sign. It is exact, and leaves a NaN signalling.
func (x Decimal) Neg() Decimal { return x.withSign(^x.head()) }

// Abs returns x without its sign.
func (x Decimal) Abs() Decimal { return x.withSign(0) }

// CopySign returns x with the sign of y.
func (x Decimal) CopySign(y Decimal) Decimal { return x.withSign(y.head()) }

func (x Decimal) withSign(from rep.Head) Decimal {
	v := x.value()
	v.Head = v.Head&^rep.Negative | from&rep.Negative
	return Decimal(v.Decimal())
}

// SameQuantum reports whether x and y have the same scale, or are both
// infinities, or are both NaNs.
func (x Decimal) SameQuantum(y Decimal) bool {
	return x.Exponent() == y.Exponent() && x.IsInf() == y.IsInf() && x.IsNaN() == y.IsNaN()
}

// CmpTotal compares by IEEE's totalOrder, in which only identical decimals are
// equal: -0 is less than 0, 1.00 is less than 1.0, and NaNs lie beyond the infinities.
func (x Decimal) CmpTotal(y Decimal) int { return soft.CmpTotal(x.num(), y.num()) }

// Identical reports whether x and y have the same sign, digits and scale.
func (x Decimal) Identical(y Decimal) bool { return x.value().Identical(y.value()) }
