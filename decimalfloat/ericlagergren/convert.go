// Package ericlagergren converts between a decimalfloat.Decimal and the Big of
// github.com/ericlagergren/decimal without loss. It stands apart so that only the
// programs that ask for it link that library.
package ericlagergren

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/ericlagergren/decimal"

	"github.com/numtower/numtower/decimalfloat"
)

// FromBig returns the value that x has now, with its sign, scale and payload. It
// fails if x is nil, or with strconv.ErrRange if its exponent does not fit 32 bits.
func FromBig(x *decimal.Big) (decimalfloat.Decimal, error) {
	if x == nil {
		return decimalfloat.Decimal{}, errors.New("ericlagergren: the decimal.Big is nil")
	}
	var z decimalfloat.Decimal
	switch exp := -int64(x.Scale()); {
	case x.IsInf(0):
		z = decimalfloat.Domain{}.Inf()
	case x.IsNaN(0):
		name := "NaN"
		if x.IsNaN(-1) {
			name = "sNaN"
		}
		z = decimalfloat.MustParse(name + strconv.FormatUint(uint64(x.Payload()), 10))
	case exp < math.MinInt32 || exp > math.MaxInt32:
		return z, fmt.Errorf("ericlagergren: the scale %d does not fit a Decimal: %w", x.Scale(), strconv.ErrRange)
	default:
		small, coefficient := decimal.Raw(x)
		if *small != math.MaxUint64 { // which marks a coefficient that is not small
			coefficient = new(big.Int).SetUint64(*small)
		}
		z = decimalfloat.NewBig(coefficient, int32(exp)).Abs()
	}
	if x.Signbit() {
		z = z.Neg()
	}
	return z, nil
}

// ToBig returns x as a new decimal.Big with the zero Context. It fails with
// strconv.ErrRange if a NaN's payload passes 64 bits, or the scale passes an int.
func ToBig(x decimalfloat.Decimal) (*decimal.Big, error) {
	z, coefficient := new(decimal.Big), x.Abs().Coefficient()
	switch {
	case x.IsInf():
		z.SetInf(false)
	case x.IsNaN() && coefficient.IsUint64():
		payload, _ := decimal.Raw(z.SetNaN(x.IsSignaling()))
		*payload = coefficient.Uint64()
	case x.IsNaN() || x.Scale() > math.MaxInt:
		return nil, fmt.Errorf("ericlagergren: the payload or the scale does not fit a decimal.Big: %w", strconv.ErrRange)
	default:
		z.SetBigMantScale(coefficient, int(x.Scale()))
	}
	if x.Signbit() {
		z.CopySign(z, decimal.New(-1, 0))
	}
	return z, nil
}
