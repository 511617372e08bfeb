package number

import (
	"math"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/rational"
)

// Floor returns ⌊x⌋ as an exact integer. Like [Context.Ceiling], [Context.Truncate]
// and [Context.NearestInteger] it is undefined for an infinity or a NaN whatever the
// policy, and under iso it takes no integer.
func (c *Context) Floor(x Number) (Number, error) { return c.floatToInteger(x, flags.ToNegative) }

// Ceiling returns ⌈x⌉ as an exact integer.
func (c *Context) Ceiling(x Number) (Number, error) { return c.floatToInteger(x, flags.ToPositive) }

// Truncate returns x rounded toward zero, as an exact integer.
func (c *Context) Truncate(x Number) (Number, error) { return c.floatToInteger(x, flags.ToZero) }

// NearestInteger returns the integer nearest x, and is Prolog's round/1. It differs from
// [Context.ToInteger] only under iso, where halves go up and not away from zero, so that
// -2.5 gives -2, and an integer x is a type error. To round to places see [Context.Round].
func (c *Context) NearestInteger(x Number) (Number, error) {
	if c.ready().profile.ISO && x.Signbit() {
		return c.floatToInteger(x, flags.ToNearestTiesToZero)
	}
	return c.floatToInteger(x, flags.ToNearestTiesAway)
}

// ToInteger returns the integer nearest x, with halves away from zero in every
// profile. It is Prolog's integer/1.
func (c *Context) ToInteger(x Number) (Number, error) {
	if x.Kind() == Integer {
		return c.Pos(x)
	}
	return c.floatToInteger(x, flags.ToNearestTiesAway)
}

// needFloat returns the type error that iso has for an integer, or nil.
func (c *Context) needFloat(x Number) error {
	if c.profile.ISO && x.Kind() == Integer {
		return c.typeError("float", x)
	}
	return nil
}

// floatToInteger rounds x to an integer in the given mode. c need not be ready.
func (c *Context) floatToInteger(x Number, mode flags.Rounding) (Number, error) {
	switch a := x.value(); {
	case c == nil || !c.int64s || x.Kind().isExact():
	case c.takesBinary64s(a, a):
		if size := math.Abs(float64Of(a)); size < 1<<62 {
			// The bits of the fraction, which is exact, compare as its value does.
			whole := int64(size)
			loss := round.OfTwice(math.Float64bits(size-float64(whole)), math.Float64bits(0.5))
			return FromInt64(roundInt64(uint64(whole), loss, a.Sig.Lo>>63, mode)), nil
		}
	default:
		sig, exp, neg, inline := rep.Number(x).Digits()
		if whole, loss, ok := convert.Split(sig, exp, x.radix()); inline && ok && whole.Hi|whole.Lo>>62 == 0 {
			return FromInt64(roundInt64(whole.Lo, loss, bit(neg), mode)), nil
		}
	}
	return c.ready().toInteger(x, mode)
}

// roundInt64 rounds a magnitude that has lost something, and gives it a sign: 1 for minus.
func roundInt64(whole uint64, loss round.Loss, sign uint64, mode flags.Rounding) int64 {
	return int64((whole + round.Up(mode, loss, sign, whole)) ^ -sign + sign)
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

func (c *Context) toInteger(x Number, mode flags.Rounding) (Number, error) {
	switch err := c.beginUnless(c.needFloat(x), &x); {
	case err != nil:
		return Number{}, err
	case x.Kind() == Integer:
		return c.Pos(x)
	case x.Kind() == Rational:
		whole, raised := c.rationals.RoundToInt(x.rational(), mode)
		return c.rationalResult(rational.FromInt(whole), raised&^flags.Inexact)
	}
	z := x.num(nat.Binary)
	if c.profile.Bounded && z.Class == soft.Finite && !z.IsZero() {
		// Far past the bounds is an overflow, however large the integer would be.
		least, greatest, _ := c.integers.Bounds()
		if z.Magnitude() > int64(max(least.BitLen(), greatest.BitLen())) {
			return Number{}, c.fail(flags.IntOverflow)
		}
	}
	return c.wholeResult(c.env(c.formatOf(x)).Rescale(z, 0, mode))
}

// FFloor is [Context.Floor] with a result in the domain and format of x, so zeros
// keep their signs and infinities pass through. It does not raise Inexact, and
// nor do FCeiling, FTruncate, FRound and IntegerPart. A rational gives an integer.
func (c *Context) FFloor(x Number) (Number, error) { return c.toIntegral(x, flags.ToNegative) }

// FCeiling is [Context.Ceiling] with a result in the domain and format of x.
func (c *Context) FCeiling(x Number) (Number, error) { return c.toIntegral(x, flags.ToPositive) }

// FTruncate is [Context.Truncate] with a result in the domain and format of x.
func (c *Context) FTruncate(x Number) (Number, error) { return c.toIntegral(x, flags.ToZero) }

// FRound returns the whole number nearest x, with halves away from zero, in the domain
// and format of x: 2.5 gives 3.0, where [Context.ToInteger] gives 3.
func (c *Context) FRound(x Number) (Number, error) { return c.toIntegral(x, flags.ToNearestTiesAway) }

// IntegerPart is [Context.FTruncate], except that under iso it takes no integer.
func (c *Context) IntegerPart(x Number) (Number, error) {
	if err := c.ready().needFloat(x); err != nil {
		return Number{}, err
	}
	return c.FTruncate(x)
}

func (c *Context) toIntegral(x Number, mode flags.Rounding) (Number, error) {
	c = c.ready()
	if err := c.begin(&x); err != nil {
		return Number{}, err
	}
	var raised flags.Conditions
	switch x.Kind() {
	case Integer:
		return x, nil
	case Rational:
		return c.toInteger(x, mode)
	case Binary:
		x, raised = wrapFloat(c.formatOf(x).binary.RoundToIntegral(x.float(), mode))
	case Decimal:
		x, raised = wrapDecimal(c.decimals.RoundToIntegral(x.decimal(), mode))
	}
	if !raised.Has(flags.Overflow) {
		raised &^= flags.Inexact
	}
	return c.result(x, raised)
}

// FractionalPart returns x less its [Context.IntegerPart], with the sign of x.
// That of an infinity is 0.
func (c *Context) FractionalPart(x Number) (Number, error) {
	if a := x.value(); c.takesBinary64s(a, a) {
		if z := float64Of(a) - math.Trunc(float64Of(a)); roundoff.Safe(z) {
			return FromFloat64(z), nil
		}
	}
	c = c.ready()
	switch err := c.beginUnless(c.needFloat(x), &x); {
	case err != nil || x.Kind() == Integer:
		return Number{}, err
	case x.Kind() == Rational:
		return c.operate(&remainder, x, FromInt64(1))
	case x.IsInf():
		return c.convertTo(c.formatOf(x), Number{})
	case x.Kind() == Decimal:
		return c.decimalResult(c.decimals.Rem(x.decimal(), decimalfloat.New(1, 0)))
	}
	return c.binaryResult(c.formatOf(x).binary.Rem(x.float(), binaryfloat.FromFloat64(1)))
}

// Round returns the exact value of x as a decimal with that many places, rounded
// in the given mode or padded with zeros, as a decimalfloat.Domain does. Negative
// places round to tens, hundreds and so on. The result may be longer than the
// decimal format, and an infinity stays one. An unknown mode is undefined.
func (c *Context) Round(x Number, places int, mode flags.Rounding) (Number, error) {
	if mode > flags.ToReround {
		return c.ready().undefined()
	}
	return c.WithRounding(mode).RoundTo(x, FromInt64(int64(places)))
}

// RoundTo is [Context.Round] in c's own rounding mode, with the places as a Number, which
// must be an integer. It is the evaluable round_to/2.
func (c *Context) RoundTo(x, places Number) (Number, error) {
	c = c.ready()
	n, small := places.small()
	switch {
	case places.Kind() != Integer:
		return Number{}, c.typeError("integer", places)
	case !small || n < -math.MaxInt32 || n > math.MaxInt32:
		return Number{}, c.fail(flags.SizeLimit)
	case c.takesDecimals(x.value(), x.value()) && c.source == nil:
		z, raised := c.decimals.Round(x.decimal(), int(n), c.decimal.Mode)
		if c.passes(FromDecimal(z), raised) {
			return FromDecimal(z), nil
		}
		return c.decimalResult(z, raised)
	}
	switch err := c.begin(&x); {
	case err != nil:
		return Number{}, err
	case x.Kind() == Rational:
		return c.result(c.roundRational(x, n))
	case x.Kind() == Binary || c.source != nil:
		return c.result(target{}.packed(c.decimal.RescaleOwn(x.num(nat.Decimal), -n)))
	}
	d, _ := c.enterDecimal(x)
	return c.decimalResult(c.decimals.Round(d, int(n), c.decimal.Mode))
}

// Quantize returns x as a decimal with the scale of y, rounded in c's mode. Both enter
// with their exact values. Unlike [Context.Round] it is IEEE's operation: undefined if
// the result does not fit the decimal format.
func (c *Context) Quantize(x, y Number) (Number, error) {
	c = c.ready()
	err := c.begin(&x, &y)
	if err == nil && y.Kind() == Rational {
		y, err = c.toExactDecimal(y)
	}
	if err != nil {
		return Number{}, err
	}
	quantum, raised := c.enterDecimal(y)
	var rounded flags.Conditions
	if x.Kind() == Rational {
		x, rounded = c.roundRational(x, -int64(quantum.Exponent()))
	}
	d, refused := c.enterDecimal(x)
	z, more := c.decimals.Quantize(d, quantum)
	if z.IsNaN() {
		rounded &= limits
	}
	return c.decimalResult(z, raised|rounded|refused|more)
}
