package number

import (
	"math"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/order"
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/soft"
)

// Pos returns +x. Like [Context.Neg] and [Context.Abs] it rounds a decimal that is
// longer than the format, and is quiet on every NaN, as IEEE's sign operations are.
func (c *Context) Pos(x Number) (Number, error) {
	c = c.ready()
	switch err := c.begin(&x); {
	case err != nil:
		return Number{}, err
	case x.Kind() == Integer:
		return c.intResult(c.integers.Convert(x.int()))
	case x.Kind() == Rational:
		return c.rationalResult(c.rationals.Convert(x.rational()))
	case x.Kind() == Decimal && x.IsFinite():
		return c.decimalResult(c.decimals.Convert(x.decimal()))
	}
	return x, nil
}

// Neg returns -x.
func (c *Context) Neg(x Number) (Number, error) {
	switch a := x.value(); {
	case c.takesInt64s(a, a) && int64Of(a) != math.MinInt64:
		return FromInt64(-int64Of(a)), nil
	case c.takesBinary64s(a, a) && roundoff.Safe(float64Of(a)):
		return FromFloat64(-float64Of(a)), nil
	}
	return c.Pos(x.Neg())
}

// Abs returns |x|.
func (c *Context) Abs(x Number) (Number, error) {
	switch a := x.value(); {
	case c.takesInt64s(a, a) && int64Of(a) != math.MinInt64:
		return FromInt64(max(int64Of(a), -int64Of(a))), nil
	case c.takesBinary64s(a, a) && roundoff.Safe(float64Of(a)):
		return FromFloat64(math.Abs(float64Of(a))), nil
	}
	return c.Pos(x.Abs())
}

// CopySign returns the magnitude of x, in x's domain and unrounded, with the sign
// of y. The signs of zeros and NaNs count.
func (c *Context) CopySign(x, y Number) (Number, error) {
	c = c.ready()
	switch err := c.begin(&x, &y); {
	case err != nil:
		return Number{}, err
	case x.Signbit() == y.Signbit():
		return x, nil
	case x.Kind().isExact():
		return c.Neg(x)
	}
	return c.Admit(x.Neg())
}

// Sign returns -1, 0 or 1 in the domain and format of x. A zero keeps its sign,
// a NaN gives a NaN, and a rational gives an integer.
func (c *Context) Sign(x Number) (Number, error) {
	switch a := x.value(); {
	case c.takesInt64s(a, a):
		return FromInt64(int64(order.Of(int64Of(a), 0))), nil
	case c.takesBinary64s(a, a) && roundoff.Safe(float64Of(a)):
		return FromFloat64(math.Copysign(1, float64Of(a))), nil
	case x.Kind().isExact():
		return c.Pos(FromInt64(int64(x.Sign())))
	case x.IsFinite() && !x.IsZero():
		c = c.ready()
		return c.convertTo(c.formatOf(x), FromInt64(int64(x.Sign())))
	}
	return c.inOwnFormat(x, func(e *soft.Env, x soft.Num) soft.Num {
		if x.IsZero() {
			return e.Zero(x.Neg)
		}
		return power(x.Radix, 0).Signed(x.Neg)
	})
}

// inOwnFormat rounds f of the float x to the format of x. It does not show f a NaN.
func (c *Context) inOwnFormat(x Number, f func(*soft.Env, soft.Num) soft.Num) (Number, error) {
	c = c.ready()
	if err := c.begin(&x); err != nil {
		return Number{}, err
	}
	t := c.formatOf(x)
	env := c.env(t)
	z := x.num(env.Base())
	if !z.IsNaN() {
		z = f(env, z)
	}
	return c.result(t.packed(env.Convert(z)))
}

// power returns radix^exp.
func power(radix nat.Radix, exp int64) soft.Num {
	return soft.Num{Sig: nat.New(1), Exp: exp, Radix: radix}
}
