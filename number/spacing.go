package number

import (
	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// These operations look at where a number stands among the values of a format: its
// own, or for an integer or a rational the float.

// ULP returns the unit in the last place of x: 1 for an integer, and 0.01 for
// the decimal 1.50. For a binary float, and under decimal_scale=reduce for a
// decimal, the last place is that of the format. An infinity gives +Inf. A
// rational has no last place, and is a type error.
func (c *Context) ULP(x Number) (Number, error) {
	switch c = c.ready(); {
	case x.Kind() == Integer:
		return FromInt64(1), nil
	case x.Kind() == Rational:
		return Number{}, c.typeError("float", x)
	case x.Kind() == Decimal && x.IsFinite() && !c.profile.DecimalReduce:
		return packDecimal(power(nat.Decimal, x.head().Exp())), nil
	case x.Kind() == Binary && c.isOrdinary(x):
		d := c.formatOf(x).binary
		return c.binaryResult(d.ScaleB(binaryfloat.FromFloat64(1), lastPlace(&d.env, x.num(nat.Binary))))
	}
	return c.inOwnFormat(x, func(e *soft.Env, x soft.Num) soft.Num {
		switch {
		case x.Class == soft.Inf:
			return e.Inf(false)
		case x.IsZero():
			return power(x.Radix, leastExp(e))
		}
		return power(x.Radix, lastPlace(e, x))
	})
}

// lastPlace returns the exponent of the format's last digit at the finite, nonzero x.
func lastPlace(e *soft.Env, x soft.Num) int64 {
	return max(x.Magnitude()-int64(e.Precision)+1, e.Etiny())
}

// NextUp returns the least value of x's format that is greater than x. An integer or a
// rational enters the float with its exact value. A signalling NaN is undefined, and a
// step to an infinity that the profile lacks is an error; nothing else is raised.
func (c *Context) NextUp(x Number) (Number, error) {
	if x.Kind() == Rational {
		return c.ofRational(x, nextUp)
	}
	return c.function1(x, binaryfloat.Domain.NextUp, decimalfloat.Domain.NextUp)
}

// NextDown is [Context.NextUp] for the greatest value that is less than x.
func (c *Context) NextDown(x Number) (Number, error) {
	if x.Kind() == Rational {
		return c.ofRational(x, nextDown)
	}
	return c.function1(x, binaryfloat.Domain.NextDown, decimalfloat.Domain.NextDown)
}

// NextToward returns the neighbour of x in the direction of y's exact value. It has the
// format of x, or for an integer or a rational x the promoted one. It raises what
// [Context.NextUp] does.
func (c *Context) NextToward(x, y Number) (Number, error) {
	c = c.ready()
	if err := c.beginComparing(&x, &y); err != nil {
		return Number{}, err
	}
	order, t := exact(x, y), c.formatOf(x)
	switch {
	case x.Kind().isExact() || c.onlyDecimal:
		t = c.promote(x, y)
	case order == flags.Less:
		return c.NextUp(x)
	case order == flags.Greater:
		return c.NextDown(x)
	}
	env := c.env(t)
	if order == flags.Equal && x.Kind() == Rational {
		z, raised := c.convert(t, x)
		return c.result(z, raised&limits)
	}
	calc := soft.Calc{Env: env}
	defer calc.Release()
	from, refused := calc.StandIn(x.fraction(env.Base()))
	toward := from
	switch {
	case order == flags.Less, order == flags.Greater:
		toward = env.Inf(order == flags.Greater)
	case y.Kind() != Rational:
		toward = y.num(env.Base())
	}
	z, raised := calc.NextToward(from, toward)
	return c.result(t.pack(z), refused|raised&(flags.Undefined|limits))
}

// LogB returns the exponent of the first digit of x, in the radix and format of x:
// ⌊log2|x|⌋ or ⌊log10|x|⌋. A zero is a zero divisor, and gives -Inf. An integer or a
// rational enters the float with its exact value.
func (c *Context) LogB(x Number) (Number, error) {
	if x.Kind() == Rational {
		return c.ofRational(x, logB)
	}
	return c.function1(x, binaryfloat.Domain.LogB, decimalfloat.Domain.LogB)
}

// ScaleB returns x times the radix to the power n, which must be an integer, rounded
// once. The radix and the format are as for [Context.LogB].
func (c *Context) ScaleB(x, n Number) (Number, error) {
	c = c.ready()
	if err := c.beginUnless(c.needIntegers(n), &x); err != nil {
		return Number{}, err
	}
	const beyondAnyRange = 1 << 40
	k, small := n.small()
	if !small || k < -beyondAnyRange || k > beyondAnyRange {
		k = int64(n.Sign()) * beyondAnyRange
	}
	if x.Kind() == Rational {
		t := c.theFloat()
		scaled := x.fraction(c.env(t).Base())
		scaled.Num.Exp = k
		return c.result(t.packed(c.env(t).Quo(scaled.Num, soft.Num{Sig: scaled.Den, Radix: scaled.Num.Radix})))
	}
	return c.function1(x,
		func(d binaryfloat.Domain, x binaryfloat.Float) (binaryfloat.Float, flags.Conditions) {
			return d.ScaleB(x, k)
		},
		func(d decimalfloat.Domain, x decimalfloat.Decimal) (decimalfloat.Decimal, flags.Conditions) {
			return d.ScaleB(x, k)
		})
}

// A probe is an operation that can look at a stand-in for a rational.
type probe uint8

const (
	nextUp probe = iota
	nextDown
	logB
)

// ofRational applies p to the rational x in the float. c need not be ready.
func (c *Context) ofRational(x Number, p probe) (Number, error) {
	c = c.ready()
	if err := c.begin(&x); err != nil {
		return Number{}, err
	}
	t := c.theFloat()
	calc := soft.Calc{Env: c.env(t)}
	defer calc.Release()
	near, refused := calc.StandIn(x.fraction(calc.Base()))
	switch {
	case refused != 0:
		return Number{}, c.fail(refused)
	case p == logB:
		return c.result(t.packed(calc.LogB(near)))
	}
	return c.result(t.packed(calc.Next(near, p == nextDown)))
}
