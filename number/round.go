package number

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// Floor returns ⌊x⌋ as an exact integer. Like [Context.Ceiling], [Context.Truncate]
// and [Context.NearestInteger] it is undefined for an infinity or a NaN whatever the
// policy, and under iso it takes no integer.
func (c *Context) Floor(x Number) (Number, error) { return c.floatToInteger(x, flags.ToNegative) }

// Ceiling returns ⌈x⌉ as an exact integer.
func (c *Context) Ceiling(x Number) (Number, error) { return c.floatToInteger(x, flags.ToPositive) }

// Truncate returns x rounded toward zero, as an exact integer.
func (c *Context) Truncate(x Number) (Number, error) { return c.floatToInteger(x, flags.ToZero) }

// NearestInteger is Prolog's round/1. Halves go away from zero, but under iso the
// result is exactly ⌊x + ½⌋. To round to places see [Context.Round].
func (c *Context) NearestInteger(x Number) (Number, error) {
	if c.ready().profile.ISO && x.Signbit() {
		return c.floatToInteger(x, flags.ToNearestTiesToZero)
	}
	return c.floatToInteger(x, flags.ToNearestTiesAway)
}

// ToInteger returns the integer nearest x, with halves away from zero in every
// profile. It is Prolog's integer/1.
func (c *Context) ToInteger(x Number) (Number, error) {
	return c.ready().toInteger(x, flags.ToNearestTiesAway)
}

// needFloat returns the type error that iso has for an integer, or nil.
func (c *Context) needFloat(x Number) error {
	if c.profile.ISO && x.Kind() == Integer {
		return c.typeError("float", x)
	}
	return nil
}

func (c *Context) floatToInteger(x Number, mode flags.Rounding) (Number, error) {
	c = c.ready()
	if err := c.needFloat(x); err != nil {
		return Number{}, err
	}
	return c.toInteger(x, mode)
}

func (c *Context) toInteger(x Number, mode flags.Rounding) (Number, error) {
	if x.Kind() == Integer {
		return c.Pos(x)
	}
	x, err := c.Admit(x)
	if err != nil {
		return Number{}, err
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
// nor do FCeiling, FTruncate, FRound and IntegerPart.
func (c *Context) FFloor(x Number) (Number, error) { return c.toIntegral(x, flags.ToNegative) }

// FCeiling is [Context.Ceiling] with a result in the domain and format of x.
func (c *Context) FCeiling(x Number) (Number, error) { return c.toIntegral(x, flags.ToPositive) }

// FTruncate is [Context.Truncate] with a result in the domain and format of x.
func (c *Context) FTruncate(x Number) (Number, error) { return c.toIntegral(x, flags.ToZero) }

// FRound is [Context.ToInteger] with a result in the domain and format of x.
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
	x, err := c.Admit(x)
	if err != nil || x.Kind() == Integer {
		return x, err
	}
	t := c.formatOf(x)
	z, raised := c.env(t).RoundToIntegral(x.num(nat.Binary), mode)
	if !raised.Has(flags.Overflow) {
		raised &^= flags.Inexact
	}
	return c.result(t.pack(z), raised)
}

// FractionalPart returns x less its [Context.IntegerPart], with the sign of x.
// That of an infinity is 0.
func (c *Context) FractionalPart(x Number) (Number, error) {
	if err := c.ready().needFloat(x); err != nil || x.Kind() == Integer {
		return Number{}, err
	}
	return c.inOwnFormat(x, func(e *soft.Env, x soft.Num) soft.Num {
		switch {
		case x.Class == soft.Inf || x.Exp >= 0:
			return e.Zero(x.Neg && x.Class == soft.Finite)
		case -x.Exp < x.Len():
			x.Sig = x.Sig.Rem(x.Radix.Pow(-x.Exp))
		}
		return x
	})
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

// RoundTo is the evaluable round_to/2: [Context.Round] in c's own mode, for places
// that must be an integer.
func (c *Context) RoundTo(x, places Number) (Number, error) {
	c = c.ready()
	n, small := places.small()
	switch {
	case places.Kind() != Integer:
		return Number{}, c.typeError("integer", places)
	case !small || n < -math.MaxInt32 || n > math.MaxInt32:
		return Number{}, c.fail(flags.SizeLimit)
	case x.head()&(rep.Kinds|rep.Special) == rep.DecimalTag:
		return c.decimalResult(c.decimals.Round(x.decimal(), int(n), c.decimal.Mode))
	}
	return c.rescale(x, -n)
}

func (c *Context) rescale(x Number, exp int64) (Number, error) {
	x, err := c.Admit(x)
	if err != nil {
		return Number{}, err
	}
	z, raised := c.decimal.Rescale(x.num(nat.Decimal), exp, c.decimal.Mode)
	return c.result(packDecimal(z), raised)
}
