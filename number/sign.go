package number

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// Pos returns +x. Like [Context.Neg] and [Context.Abs] it rounds a decimal that is
// longer than the format, and is quiet on every NaN, as IEEE's sign operations are.
func (c *Context) Pos(x Number) (Number, error) {
	switch c = c.ready(); {
	case x.Kind() == Integer:
		return c.intResult(c.integers.Convert(x.int()))
	case x.Kind() == Decimal && x.IsFinite():
		return c.decimalResult(c.decimals.Convert(x.decimal()))
	}
	return c.Admit(x)
}

// Neg returns -x.
func (c *Context) Neg(x Number) (Number, error) {
	if x.Kind() == Integer {
		return c.Sub(Number{}, x)
	}
	return c.Pos(x.Neg())
}

// Abs returns |x|.
func (c *Context) Abs(x Number) (Number, error) {
	if x.Signbit() {
		return c.Neg(x)
	}
	return c.Pos(x)
}

// CopySign returns the magnitude of x, in x's domain and unrounded, with the sign
// of y. The signs of zeros and NaNs count.
func (c *Context) CopySign(x, y Number) (Number, error) {
	c = c.ready()
	x, y, err := c.admitBoth(x, y)
	switch {
	case err != nil:
		return Number{}, err
	case x.Signbit() == y.Signbit():
		return x, nil
	case x.Kind() == Integer:
		return c.Neg(x)
	}
	return c.Admit(x.Neg())
}

// Sign returns -1, 0 or 1 in the domain and format of x. A zero keeps its sign,
// and a NaN gives a NaN.
func (c *Context) Sign(x Number) (Number, error) {
	if x.Kind() == Integer {
		return c.Pos(FromInt64(int64(x.Sign())))
	}
	return c.inOwnFormat(x, func(e *soft.Env, x soft.Num) soft.Num {
		if x.IsZero() {
			return e.Zero(x.Neg)
		}
		return power(x.Radix, 0).Signed(x.Neg)
	})
}

// ULP returns the unit in the last place of x: 1 for an integer, and 0.01 for
// the decimal 1.50. For a binary float, and under decimal_scale=reduce for a
// decimal, the last place is that of the format. An infinity gives +Inf.
func (c *Context) ULP(x Number) (Number, error) {
	if x.Kind() == Integer {
		return FromInt64(1), nil
	}
	if c = c.ready(); x.Kind() == Decimal && x.IsFinite() && !c.profile.DecimalReduce {
		return packDecimal(power(nat.Decimal, x.head().Exp())), nil
	}
	return c.inOwnFormat(x, func(e *soft.Env, x soft.Num) soft.Num {
		switch {
		case x.Class == soft.Inf:
			return e.Inf(false)
		case x.IsZero():
			return power(x.Radix, leastExp(e))
		}
		return power(x.Radix, max(x.Magnitude()-int64(e.Precision)+1, e.Etiny()))
	})
}

// inOwnFormat rounds f of the float x to the format of x. It does not show f a NaN.
func (c *Context) inOwnFormat(x Number, f func(*soft.Env, soft.Num) soft.Num) (Number, error) {
	c = c.ready()
	x, err := c.Admit(x)
	if err != nil {
		return Number{}, err
	}
	t := c.formatOf(x)
	env := c.env(t)
	z := x.num(env.Base())
	if !z.IsNaN() {
		z = f(env, z)
	}
	z, raised := env.Convert(z)
	return c.result(t.pack(z), raised)
}

// power returns radix^exp.
func power(radix nat.Radix, exp int64) soft.Num {
	return soft.Num{Sig: nat.New(1), Exp: exp, Radix: radix}
}

// NextToward returns the neighbour of x in the direction of y's exact value. It
// has the format of x, or for an integer x the promoted one. It raises no
// conditions, but a step to an infinity that the profile lacks is an error.
func (c *Context) NextToward(x, y Number) (Number, error) {
	c = c.ready()
	x, y, err := c.admitBoth(x, y)
	if err != nil {
		return Number{}, err
	}
	t := c.formatOf(x)
	if x.Kind() == Integer || c.onlyDecimal {
		t = c.promote(x, y)
	}
	env := c.env(t)
	from := x.num(env.Base())
	if t.isDecimal() {
		if from, err = c.enterGeneral(t, x, nil); err != nil {
			return Number{}, err
		}
	}
	z, raised := env.NextToward(from, y.num(env.Base()))
	return c.result(t.pack(z), raised&limits)
}
