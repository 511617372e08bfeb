package decimal

import (
	"fmt"
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/soft"
)

// Div returns d/d2 to [DivisionPrecision] places, with halves away from zero. It panics if d2 is 0.
func (d Decimal) Div(d2 Decimal) Decimal { return d.DivRound(d2, int32(DivisionPrecision)) }

// TryDiv is [Decimal.Div] with an error in place of the panic.
func (d Decimal) TryDiv(d2 Decimal) (Decimal, error) {
	return d.QuoRound(d2, int32(DivisionPrecision), flags.ToNearestTiesAway)
}

// DivRound returns d/d2 to that many places, with halves away from zero. It panics
// if d2 is 0, where [Decimal.QuoRound] returns an error.
func (d Decimal) DivRound(d2 Decimal, precision int32) Decimal {
	if q, _, ok := fixedpoint.QuoWords(d.sig, d.head, d2.sig, d2.head, -int64(precision), flags.ToNearestTiesAway); ok {
		return fromValue(q)
	}
	return must(d.QuoRound(d2, precision, flags.ToNearestTiesAway))
}

// QuoRound returns d/d2 with exactly that many places, rounded once in the given mode.
func (d Decimal) QuoRound(d2 Decimal, places int32, mode flags.Rounding) (Decimal, error) {
	q, c := exact.QuoRound(d.DecimalFloat(), d2.DecimalFloat(), int(places), mode)
	if c > flags.Inexact {
		return Decimal{}, quotientError(c, places, mode)
	}
	return from(q), nil
}

func quotientError(c flags.Conditions, places int32, mode flags.Rounding) error {
	if c.Has(flags.ZeroDivisor|flags.Undefined) && soft.CheckMode(mode) == nil {
		return ErrDivisionByZero
	}
	return roundingError(places, mode)
}

// roundingError says why there is no result with that many places.
func roundingError(places int32, mode flags.Rounding) error {
	if err := soft.CheckMode(mode); err != nil {
		return fmt.Errorf("decimal: %w", err)
	}
	if places == math.MinInt32 {
		return errExponent
	}
	return errTooLong
}

// QuoRem returns d/d2 cut toward zero at that many places, and what remains of d,
// which has d's sign. It panics if d2 is 0.
func (d Decimal) QuoRem(d2 Decimal, precision int32) (Decimal, Decimal) {
	q, r, err := d.TryQuoRem(d2, precision)
	return must(q, err), r
}

// TryQuoRem is [Decimal.QuoRem] with an error in place of the panic.
func (d Decimal) TryQuoRem(d2 Decimal, precision int32) (q, r Decimal, err error) {
	if q, err = d.QuoRound(d2, precision, flags.ToZero); err != nil {
		return Decimal{}, Decimal{}, err
	}
	if d2, err = d2.TryShift(q.Exponent()); err == nil {
		r, err = d.TryMod(d2)
	}
	if err != nil {
		return Decimal{}, Decimal{}, err
	}
	return q, r, nil
}

// Mod returns what remains of d when d/d2 is cut to a whole number. Like Go's %, it
// has the sign of d. It panics if d2 is 0.
func (d Decimal) Mod(d2 Decimal) Decimal { return must(d.TryMod(d2)) }

// TryMod is [Decimal.Mod] with an error in place of the panic.
func (d Decimal) TryMod(d2 Decimal) (Decimal, error) {
	if d2.IsZero() {
		return Decimal{}, ErrDivisionByZero
	}
	x, y, exp := d, d2, min(d.head.Exp(), d2.head.Exp())
	if exp > farExp {
		x, y = d.withExp(d.head.Exp()-exp), d2.withExp(d2.head.Exp()-exp)
	}
	r, c := exact.Rem(x.DecimalFloat(), y.DecimalFloat())
	if c != 0 {
		return Decimal{}, errTooLong
	}
	return from(r).withExp(exp), nil
}
