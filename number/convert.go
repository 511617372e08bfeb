package number

import (
	"math"
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/soft"
)

// ToFloat rounds x to the profile's float, which under radix 10 is a decimal.
// It is Prolog's float/1.
func (c *Context) ToFloat(x Number) (Number, error) {
	if a := x.value(); c.takesIntegersAsBinary64s(a, a) || c.takesBinary64s(a, a) && c.toBinary64 {
		if f := float64Of(a); roundoff.Safe(f) {
			return FromFloat64(f), nil
		}
	}
	c = c.ready()
	return c.convertTo(c.theFloat(), x)
}

// ToFloat32 rounds x to binary32.
func (c *Context) ToFloat32(x Number) (Number, error) {
	c = c.ready()
	return c.convertTo(target{c.binaries.named[slot(rep.Binary32)]}, x)
}

func (c *Context) convertTo(t target, x Number) (Number, error) {
	if err := c.begin(&x); err != nil {
		return Number{}, err
	}
	return c.result(c.convert(t, c.leadingBits(t, x)))
}

// NearestFloat returns the finite float nearest the integer x, with ties to even,
// whatever the rounding mode and the policies.
func (c *Context) NearestFloat(x Number) (Number, error) {
	c = c.ready()
	if err := c.needIntegers(x); err != nil {
		return Number{}, err
	}
	if nearest := c.WithRounding(flags.ToNearest); !c.profile.DecimalExact {
		if z, raised := nearest.convert(nearest.theFloat(), x); raised&^flags.Inexact == 0 {
			c.record(raised)
			return c.result(z, 0)
		}
	}
	t := c.theFloat()
	env := c.nearestEnv(t)
	z, raised := env.Convert(x.num(env.Base()))
	c.record(raised & flags.Inexact)
	if z.Class == soft.Inf {
		z, raised = env.Largest(z.Neg)
	}
	return c.result(t.pack(z), raised&limits)
}

// nearestEnv returns the rounding to t that only saturation changes.
func (s *setup) nearestEnv(t target) soft.Env {
	env := *s.env(t)
	env.Mode, env.Random, env.Exact, env.Flush = flags.ToNearest, nil, false, false
	return env
}

// ToDecimal returns the exact value of x as a decimal, however long. The binary64
// 0.1 has 55 places; for the digits that it prints as, see [Context.ShortestDecimal].
// A rational that no decimal equals is rounded to the decimal format.
func (c *Context) ToDecimal(x Number) (Number, error) {
	c = c.ready()
	switch err := c.begin(&x); {
	case err != nil:
		return Number{}, err
	case x.IsNaN():
		return c.result(c.convert(target{}, x))
	case x.Kind() == Rational:
		if z, raised := c.expansion(x); raised != flags.Undefined {
			return c.result(z, raised)
		}
		return c.result(c.convert(target{}, x))
	}
	return c.decimalResult(c.enterDecimal(x))
}

// toExactDecimal is ToDecimal for an operand, which is undefined if it has no decimal value.
func (c *Context) toExactDecimal(x Number) (Number, error) {
	if x.Kind() != Rational {
		return c.ToDecimal(x)
	}
	z, raised := c.expansion(x)
	if raised != 0 {
		return Number{}, c.fail(raised)
	}
	return c.result(z, raised)
}

// ShortestDecimal returns the decimal that a binary float prints as, with the
// scale nearest to 0 that loses nothing. Any other number gives its exact value.
func (c *Context) ShortestDecimal(x Number) (Number, error) {
	if c = c.ready(); x.Kind() != Binary || !x.IsFinite() {
		return c.ToDecimal(x)
	}
	z, ok := soft.Shortest(x.num(nat.Binary), x.float().FloatFormat())
	if !ok {
		return Number{}, c.fail(flags.WorkLimit)
	}
	z, raised := c.decimal.Rescale(z, min(z.Exp, 0), flags.ToNearest)
	return c.result(packDecimal(z), raised)
}

// Scale returns the number of places of x as a decimal: 3 for 1.230, and -2 for
// 1E+2. Like [Context.Precision] and [Context.UnscaledValue] it takes the exact
// value of any other number, and is undefined for an infinity, a NaN and a rational
// that no decimal equals.
func (c *Context) Scale(x Number) (Number, error) {
	return c.partOfDecimal(x, func(x soft.Num) soft.Num { return soft.Int64(-x.Exp, x.Radix) })
}

// Precision returns the number of digits of x as a decimal: 4 for 1.230, and 1 for a zero.
func (c *Context) Precision(x Number) (Number, error) {
	return c.partOfDecimal(x, func(x soft.Num) soft.Num { return soft.Int64(max(x.Len(), 1), x.Radix) })
}

// UnscaledValue returns the digits of x as a decimal, with its sign: 1230 for 1.230.
func (c *Context) UnscaledValue(x Number) (Number, error) {
	return c.partOfDecimal(x, func(x soft.Num) soft.Num {
		x.Exp = 0
		return x
	})
}

func (c *Context) partOfDecimal(x Number, part func(soft.Num) soft.Num) (Number, error) {
	c = c.ready()
	x, err := c.toExactDecimal(x)
	switch {
	case err != nil:
		return Number{}, err
	case !x.IsFinite():
		return Number{}, c.fail(flags.Undefined)
	}
	return c.wholeResult(part(x.num(nat.Decimal)), 0)
}

// FromRat returns r as an integer if it is whole, and else rounded to the float.
// A nil r is undefined. To keep a fraction exact, see [FromRational].
func (c *Context) FromRat(r *big.Rat) (Number, error) {
	if c = c.ready(); r != nil && r.IsInt() {
		return c.Pos(FromInt(integer.FromBigInt(r.Num())))
	}
	t := c.theFloat()
	z, raised := c.env(t).FromRat(r)
	return c.result(t.pack(z), raised)
}

// Rat returns the exact value of x. It is undefined for an infinity or a NaN.
func (c *Context) Rat(x Number) (*big.Rat, error) {
	if c = c.ready(); x.Kind() == Rational {
		return x.rational().BigRat(), nil
	}
	r, raised := c.decimal.Rat(x.num(nat.Binary))
	if raised != 0 {
		return nil, c.fail(raised)
	}
	return r, nil
}

// Inf returns the positive infinity of the float, or an error if the profile has none.
func (c *Context) Inf() (Number, error) { return c.special(soft.Inf, 0) }

// NaN returns the default quiet NaN of the float, or an error if the profile has none.
func (c *Context) NaN() (Number, error) { return c.special(soft.QNaN, 0) }

// undefined is the result of an operation that has none. c need not be ready.
func (c *Context) undefined() (Number, error) { return c.special(soft.QNaN, flags.Undefined) }

func (c *Context) special(class soft.Class, raised flags.Conditions) (Number, error) {
	c = c.ready()
	t := c.theFloat()
	switch env := c.env(t); {
	case raised != 0 && env.NoNaNs:
		return Number{}, c.fail(raised)
	case class == soft.Inf && env.NoInfinities, class == soft.QNaN && env.NoNaNs:
		return Number{}, c.lacks(class)
	}
	return c.result(t.pack(soft.Num{Class: class, Radix: c.env(t).Base()}), raised)
}

// Epsilon returns radix^(1-precision) as the float: the gap between 1 and the next.
func (c *Context) Epsilon() (Number, error) {
	c = c.ready()
	t := c.theFloat()
	env := c.env(t)
	z, raised := env.Convert(power(env.Base(), 1-int64(env.Precision)))
	return c.result(t.pack(z), raised)
}

// MaxInteger returns the flag max_integer, which binds only a bounded profile.
// The error is always nil: it is there so that all constants have one shape.
func (c *Context) MaxInteger() (Number, error) {
	return bound(c.ready().profile.MaxInteger, math.MaxInt64), nil
}

// MinInteger is [Context.MaxInteger] for the flag min_integer.
func (c *Context) MinInteger() (Number, error) {
	return bound(c.ready().profile.MinInteger, math.MinInt64), nil
}

// bound returns one of a context's own bounds, which nothing changes.
func bound(set *big.Int, unset int64) Number {
	if set == nil {
		return FromInt64(unset)
	}
	return Number(rep.BigInt(set).Number())
}
