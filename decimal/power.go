package decimal

import (
	"errors"
	"math"
	"math/big"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
)

// Pow is [Decimal.PowWithPrecision] to [PowPrecisionNegativeExponent] places, but
// returns the zero value where that fails.
func (d Decimal) Pow(d2 Decimal) Decimal {
	z, _ := d.PowWithPrecision(d2, int32(PowPrecisionNegativeExponent))
	return z
}

// PowInt32 is [Decimal.Pow] for a whole exponent, with its error.
func (d Decimal) PowInt32(exp int32) (Decimal, error) {
	return d.pow(NewFromInt32(exp), int32(PowPrecisionNegativeExponent))
}

// PowBigInt is [Decimal.PowInt32] for an exponent of any size.
func (d Decimal) PowBigInt(exp *big.Int) (Decimal, error) {
	return d.pow(NewFromBigInt(exp, 0), int32(PowPrecisionNegativeExponent))
}

// PowWithPrecision returns d to the power d2. That is exact if d2 is a whole number
// from 0 up. Any other power has that many places, with halves away from zero, or if
// it would then be 0, that many digits and at least one.
//
// It fails for 0 to a power that is not above 0, for a negative d to a power with a
// fraction, and for a result that is too long.
func (d Decimal) PowWithPrecision(d2 Decimal, precision int32) (Decimal, error) {
	if d.IsZero() && d2.IsPositive() {
		return NewFromInt(0), nil
	}
	return d.pow(d2, precision)
}

// Below shortPower, a negative power is sooner one over a product: 10^-2 takes a tenth of the time.
const shortPower = 20

func (d Decimal) pow(y Decimal, places int32) (Decimal, error) {
	switch whole := y.IsInteger(); {
	case d.IsZero() && y.IsZero():
		return Decimal{}, errors.New("decimal: 0 to the power 0 is undefined")
	case d.IsZero() && y.IsNegative():
		return Decimal{}, ErrDivisionByZero
	case d.IsNegative() && !whole:
		return Decimal{}, errors.New("decimal: a negative number has no power with a fraction")
	case whole && !y.IsNegative():
		return d.naturalPower(y)
	case whole && y.GreaterThan(NewFromInt(-shortPower)) && d.ext == nil && max(d.head.Exp(), -d.head.Exp()) < shortPower && !fastpath.Off:
		divisor, _ := d.naturalPower(y.Neg())
		if z, err := NewFromInt(1).QuoRound(divisor, places, flags.ToNearestTiesAway); err != nil || !z.IsZero() {
			return z, err
		}
	}
	f := function(func(domain decimalfloat.Domain) (decimalfloat.Decimal, flags.Conditions) {
		return domain.Pow(d.DecimalFloat(), y.DecimalFloat())
	})
	z, err := f.toPlaces(places)
	if err == nil && z.IsZero() {
		return f.toDigits(int64(max(places, 1)))
	}
	return z, err
}

func (d Decimal) naturalPower(y Decimal) (Decimal, error) {
	n, fits := y.DecimalFloat().Int64()
	if !fits || n > math.MaxUint32 { // beyond all bounds, unless only its parity counts
		odd := y.head.Exp() <= 0 && y.IntPart()&1 == 1
		if n = math.MaxUint32 + 1; odd {
			n--
		}
	}
	x := d.num()
	x.Exp, x.Neg = x.Exp*n, d.head&rep.Negative != 0 && n&1 == 1
	switch length := x.Sig.BitLen(); {
	case x.Exp != int64(int32(x.Exp)):
		return Decimal{}, errExponent
	case length <= 1: // 0 or 1, which the power leaves as it is
		return fromNum(x), nil
	case length*n > maxBits:
		return Decimal{}, errTooLong
	}
	var a nat.Arena
	x.Sig = a.Pow(x.Sig, n)
	z := fromNum(x)
	a.Release()
	return z, nil
}
