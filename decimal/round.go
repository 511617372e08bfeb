package decimal

import (
	"fmt"

	"github.com/numtower/numtower/flags"
)

// at returns d at the exponent exp, rounded or padded.
func (d Decimal) at(exp int64, mode flags.Rounding) Decimal {
	if exp == d.head.Exp() {
		return d
	}
	return within(exact.Round(d.DecimalFloat(), int(-exp), mode))
}

// cut is at for a d that is not to be padded.
func (d Decimal) cut(exp int64, mode flags.Rounding) Decimal {
	return d.at(max(exp, d.head.Exp()), mode)
}

// Round returns d with exactly that many places, with halves away from zero: 2.665
// becomes 2.67, and 7 becomes 7.00. Negative places round to tens, hundreds and so on.
func (d Decimal) Round(places int32) Decimal { return d.at(-int64(places), flags.ToNearestTiesAway) }

// RoundBank is [Decimal.Round] with halves to the even digit: 2.665 becomes 2.66.
func (d Decimal) RoundBank(places int32) Decimal { return d.at(-int64(places), flags.ToNearest) }

// RoundUp is [Decimal.Round] away from zero.
func (d Decimal) RoundUp(places int32) Decimal {
	return d.Copy().at(-int64(places), flags.AwayFromZero)
}

// RoundDown is [Decimal.Round] toward zero.
func (d Decimal) RoundDown(places int32) Decimal { return d.Copy().at(-int64(places), flags.ToZero) }

// RoundCeil is [Decimal.Round] toward +∞.
func (d Decimal) RoundCeil(places int32) Decimal {
	return d.Copy().at(-int64(places), flags.ToPositive)
}

// RoundFloor is [Decimal.Round] toward -∞.
func (d Decimal) RoundFloor(places int32) Decimal {
	return d.Copy().at(-int64(places), flags.ToNegative)
}

// RoundTo is [Decimal.Round] in any of the eight modes. It fails for an unknown one.
func (d Decimal) RoundTo(places int32, mode flags.Rounding) (Decimal, error) {
	z, c := exact.Round(d.DecimalFloat(), int(places), mode)
	if c > flags.Inexact {
		return Decimal{}, roundingError(places, mode)
	}
	return from(z), nil
}

// Truncate drops the digits of d after that many places. Unlike [Decimal.RoundDown], it adds none.
func (d Decimal) Truncate(precision int32) Decimal { return d.cut(-int64(precision), flags.ToZero) }

// Floor returns the greatest whole number that is at most d.
func (d Decimal) Floor() Decimal { return d.cut(0, flags.ToNegative) }

// Ceil returns the least whole number that is at least d.
func (d Decimal) Ceil() Decimal { return d.cut(0, flags.ToPositive) }

// RoundCash returns the multiple of that many cents that is nearest to d, with two
// places and halves away from zero. It panics unless the interval is 5, 10, 25, 50
// or 100; [Decimal.RoundToIncrement] takes any.
func (d Decimal) RoundCash(interval uint8) Decimal {
	switch interval {
	case 5, 10, 25, 50, 100:
		return must(d.RoundToIncrement(New(int64(interval), -2), flags.ToNearestTiesAway))
	}
	panic(fmt.Sprintf("decimal: cash is rounded to 5, 10, 25, 50 or 100 cents, not to %d", interval))
}

// RoundToIncrement returns the multiple of increment that d rounds to in the given
// mode, with the places of increment: to the nearest 0.05, 1.03 is 1.05. It fails
// for an unknown mode, and unless increment is above 0.
func (d Decimal) RoundToIncrement(increment Decimal, mode flags.Rounding) (Decimal, error) {
	if !increment.IsPositive() {
		return Decimal{}, fmt.Errorf("decimal: the increment %.40v is not above 0", increment.DecimalFloat())
	}
	z, c := exact.RoundToIncrement(d.DecimalFloat(), increment.DecimalFloat(), mode)
	if c > flags.Inexact {
		return Decimal{}, roundingError(0, mode)
	}
	return from(z), nil
}
