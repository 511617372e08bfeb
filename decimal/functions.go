package decimal

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
)

// A function is a real number, which it gives to the precision of any domain.
type function func(decimalfloat.Domain) (decimalfloat.Decimal, flags.Conditions)

// quickDigits is the greatest precision at which functions have a fast first stage.
const quickDigits = 34

var quick = newDomain(quickDigits, flags.ToZero)

var errMagnitude = fmt.Errorf("decimal: the result is too large, or too near to 0, to be computed: %w", strconv.ErrRange)

// leading returns the first digits of f, at least that many unless they are all.
// Halves go away from zero throughout this file, so the first digit dropped decides
// a rounding, and rounding these digits again is as good as rounding f.
func (f function) leading(digits int64) (z Decimal, all bool, err error) {
	domain := quick
	switch {
	case digits > maxDigits:
		return Decimal{}, false, errTooLong
	case digits > quickDigits:
		domain = newDomain(int(digits), flags.ToZero)
	}
	x, c := f(domain)
	if c > flags.Inexact {
		return Decimal{}, false, errMagnitude
	}
	return from(x), c == 0, nil
}

// toPlaces returns f with that many places.
func (f function) toPlaces(places int32) (Decimal, error) {
	z, all, err := f.leading(quickDigits)
	if lack := z.head.Exp() + int64(places) + 1; err == nil && !all && lack > 0 {
		z, _, err = f.leading(quickDigits + lack)
	}
	if err != nil {
		return Decimal{}, err
	}
	return z.RoundTo(places, flags.ToNearestTiesAway)
}

// toDigits returns f, which is not 0, with that many digits, or one more if they carry into a power of ten.
func (f function) toDigits(digits int64) (Decimal, error) {
	z, _, err := f.leading(digits + 1)
	if err != nil {
		return Decimal{}, err
	}
	return z.withDigits(digits), nil
}

// significant is toDigits without that one more.
func (f function) significant(digits int64) (Decimal, error) {
	z, err := f.toDigits(digits)
	if err != nil {
		return z, err
	}
	return z.withDigits(digits), nil
}

func (d Decimal) withDigits(digits int64) Decimal {
	return d.at(d.head.Exp()+int64(d.NumDigits())-digits, flags.ToNearestTiesAway)
}

// of returns a method of Domain at the argument d.
func (d Decimal) of(method func(decimalfloat.Domain, decimalfloat.Decimal) (decimalfloat.Decimal, flags.Conditions)) function {
	return func(domain decimalfloat.Domain) (decimalfloat.Decimal, flags.Conditions) {
		return method(domain, d.DecimalFloat())
	}
}

// Ln returns the natural logarithm of d to that many places, with halves away from
// zero. It fails unless d is above 0.
func (d Decimal) Ln(precision int32) (Decimal, error) {
	if !d.IsPositive() {
		return Decimal{}, errors.New("decimal: only a number above 0 has a logarithm")
	}
	return d.of(decimalfloat.Domain.Log).toPlaces(precision)
}

// ExpTaylor returns e^d to that many places, with halves away from zero.
func (d Decimal) ExpTaylor(precision int32) (Decimal, error) {
	// e^-3 < 1/10, so this is below a tenth of the last place, perhaps by more than any range.
	if d.LessThan(NewFromInt(-3 * (int64(max(precision, 0)) + 1))) {
		return Decimal{}.RoundTo(precision, flags.ToZero)
	}
	return d.of(decimalfloat.Domain.Exp).toPlaces(precision)
}

// ExpHullAbrham returns e^d to that many digits, at least one, with halves away from zero.
func (d Decimal) ExpHullAbrham(overallPrecision uint32) (Decimal, error) {
	if d.IsZero() {
		return NewFromInt(1), nil
	}
	return d.of(decimalfloat.Domain.Exp).significant(int64(max(overallPrecision, 1)))
}

// circular returns a function that is 0 at 0, and at no other decimal.
func (d Decimal) circular(f function) Decimal {
	if d.IsZero() {
		return d
	}
	return must(f.significant(int64(max(quickDigits-1, DivisionPrecision))))
}

// Sin returns the sine of d radians to 33 digits, or [DivisionPrecision] digits if that is more.
func (d Decimal) Sin() Decimal { return d.circular(d.of(decimalfloat.Domain.Sin)) }

// Cos returns the cosine of d radians, as precisely as [Decimal.Sin].
func (d Decimal) Cos() Decimal {
	if d.IsZero() {
		return NewFromInt(1)
	}
	return d.circular(d.of(decimalfloat.Domain.Cos))
}

// Tan returns the tangent of d radians, as precisely as [Decimal.Sin].
func (d Decimal) Tan() Decimal { return d.circular(d.of(decimalfloat.Domain.Tan)) }

// Atan returns the angle in radians whose tangent is d, as precisely as [Decimal.Sin].
func (d Decimal) Atan() Decimal { return d.circular(d.of(decimalfloat.Domain.Atan)) }

// Sqrt is [Decimal.SqrtRound] to [DivisionPrecision] places.
func (d Decimal) Sqrt() (Decimal, error) { return d.SqrtRound(int32(DivisionPrecision)) }

// SqrtRound returns the square root of d to that many places, with halves away from
// zero. It fails if d is negative.
func (d Decimal) SqrtRound(places int32) (Decimal, error) {
	x, zeros := d.num(), d.head.Exp()+2*int64(places)
	switch {
	case x.Neg:
		return Decimal{}, errEvenRoot
	case d.IsZero():
		return d.RoundTo(places, flags.ToZero)
	case zeros > maxDigits || -int64(places) != int64(-places):
		return Decimal{}, roundingError(places, flags.ToZero)
	}
	// With y = 4d in units of the last place squared, the root rounds to ⌊(⌊√y⌋+1)/2⌋.
	var a nat.Arena
	defer a.Release()
	y := a.Lsh(x.Sig, 2)
	if zeros >= 0 {
		y = a.Scale(nat.Decimal, y, zeros)
	} else {
		y, _ = a.Split(nat.Decimal, y, -zeros)
	}
	root, _ := a.Sqrt(y)
	x.Sig, x.Exp = a.Rsh(a.Inc(root), 1), -int64(places)
	return fromNum(x), nil
}

var errEvenRoot = errors.New("decimal: a negative number has no even root")

// Root is [Decimal.RootRound] to [DivisionPrecision] places.
func (d Decimal) Root(n int64) (Decimal, error) { return d.RootRound(n, int32(DivisionPrecision)) }

// RootRound returns the nth root of d to that many places, with halves away from
// zero. It fails if n is below 1, or if n is even and d negative.
func (d Decimal) RootRound(n int64, places int32) (Decimal, error) {
	switch {
	case n < 1:
		return Decimal{}, fmt.Errorf("decimal: the degree of a root is at least 1, not %d", n)
	case n%2 == 0 && d.IsNegative():
		return Decimal{}, errEvenRoot
	case n == 1 || d.IsZero():
		return d.RoundTo(places, flags.ToNearestTiesAway)
	case n == 2:
		return d.SqrtRound(places)
	}
	return function(func(domain decimalfloat.Domain) (decimalfloat.Decimal, flags.Conditions) {
		return domain.RootN(d.DecimalFloat(), n)
	}).toPlaces(places)
}
