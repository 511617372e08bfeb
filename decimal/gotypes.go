package decimal

import (
	"errors"
	"fmt"
	"math"
	"math/big"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/nat"
)

// NewFromFloat returns the decimal with the fewest digits that reads back as value,
// which is how value prints: for 0.1 that is 0.1. It panics on an infinity or a NaN.
func NewFromFloat(value float64) Decimal { return must(shortest(value, 64)) }

// TryNewFromFloat is [NewFromFloat] with an error in place of the panic.
func TryNewFromFloat(value float64) (Decimal, error) { return shortest(value, 64) }

// NewFromFloat32 is [NewFromFloat] for a float32.
func NewFromFloat32(value float32) Decimal { return must(shortest(float64(value), 32)) }

// TryNewFromFloat32 is [NewFromFloat32] with an error in place of the panic.
func TryNewFromFloat32(value float32) (Decimal, error) { return shortest(float64(value), 32) }

func shortest(f float64, bitSize int) (Decimal, error) {
	if !(math.Abs(f) <= math.MaxFloat64) {
		return Decimal{}, ErrNotFinite
	}
	return fromValue(fixedpoint.Shortest(f, bitSize)), nil
}

// NewFromFloatWithExponent returns the value that the float really has, without
// its digits below 10^exp, with halves away from zero. It panics on an infinity or a NaN.
func NewFromFloatWithExponent(value float64, exp int32) Decimal {
	return must(TryNewFromFloatWithExponent(value, exp))
}

// TryNewFromFloatWithExponent is [NewFromFloatWithExponent] with an error in place of the panic.
func TryNewFromFloatWithExponent(value float64, exp int32) (Decimal, error) {
	d, err := NewFromDecimalFloat(decimalfloat.FromFloat64Exact(value))
	if err != nil || value == 0 {
		return Decimal{}, err
	}
	return d.cut(int64(exp), flags.ToNearestTiesAway), nil
}

// NewFromBigFloat returns the decimal with the fewest digits that reads back as value
// at its precision. It fails on nil, on an infinity, and past [MaxDecodeExponent].
func NewFromBigFloat(value *big.Float) (Decimal, error) {
	switch {
	case value == nil:
		return Decimal{}, errors.New("decimal: the big.Float is nil")
	case value.IsInf():
		return Decimal{}, ErrNotFinite
	}
	// Finding the digits takes time that grows with the exponent, so look first.
	if twos := int64(value.MantExp(nil)); (max(twos, -twos)-int64(value.Prec()))/4 > int64(MaxDecodeExponent) {
		return Decimal{}, fmt.Errorf("decimal: cannot read a big.Float near 2^%d: %w", twos, exponentBeyond(twos*30103/100000))
	}
	return NewFromString(value.Text('g', -1))
}

// NewFromBigRat returns value to that many places, with halves away from zero.
func NewFromBigRat(value *big.Rat, precision int32) Decimal {
	return NewFromBigInt(value.Num(), 0).DivRound(NewFromBigInt(value.Denom(), 0), precision)
}

// IntPart returns d without its fraction. If that does not fit an int64 it wraps
// around; the Int64 method of [Decimal.DecimalFloat] tells.
func (d Decimal) IntPart() int64 {
	if n, ok := fixedpoint.Whole(d.value()); ok {
		return n
	}
	return d.intPartLong()
}

func (d Decimal) intPartLong() int64 {
	if d.head.Exp() >= 64 { // a multiple of 2^64
		return 0
	}
	return d.at(0, flags.ToZero).CoefficientInt64()
}

// BigInt returns d without its fraction, as a new integer.
func (d Decimal) BigInt() *big.Int { return d.at(0, flags.ToZero).Coefficient() }

// Rat returns d as a new fraction.
func (d Decimal) Rat() *big.Rat {
	if d.head.Exp() >= 0 || d.IsZero() {
		return new(big.Rat).SetInt(d.BigInt())
	}
	if -d.head.Exp() > maxDigits {
		panic(tooLong)
	}
	return new(big.Rat).SetFrac(d.Coefficient(), nat.Decimal.Pow(-d.head.Exp()).Big())
}

// BigFloat returns d rounded to 64 bits.
func (d Decimal) BigFloat() *big.Float { return new(big.Float).SetPrec(64).SetRat(d.Rat()) }

// Float64 returns the float64 nearest to d, which is an infinity if d is out of
// range, and whether that is d's exact value.
func (d Decimal) Float64() (f float64, exact bool) { return fixedpoint.Float64(d.value()) }

// InexactFloat64 is the first result of [Decimal.Float64].
func (d Decimal) InexactFloat64() float64 {
	f, _ := d.Float64()
	return f
}
