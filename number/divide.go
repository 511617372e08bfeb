package number

import (
	"cmp"
	"math"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/rational"
)

var (
	remainder        = operator{integer.Domain.Rem, rational.Domain.Rem, binaryfloat.Domain.Rem, decimalfloat.Domain.Rem, soft.Rem}
	modulus          = operator{integer.Domain.Mod, rational.Domain.Mod, binaryfloat.Domain.Mod, decimalfloat.Domain.Mod, soft.Mod}
	nearestRemainder = operator{nil, remNear, binaryfloat.Domain.RemNear, decimalfloat.Domain.RemNear, soft.RemNear}
)

// A wholeDivision rounds a quotient to an integer in one mode, as each domain has it.
type wholeDivision struct {
	mode     flags.Rounding
	integer  integerFunc2
	rational func(rational.Domain, rational.Rat, rational.Rat) (integer.Int, flags.Conditions)
	decimal  decimalFunc2
}

var (
	truncating = wholeDivision{flags.ToZero, integer.Domain.QuoInt, rational.Domain.QuoInt, decimalfloat.Domain.QuoInt}
	flooring   = wholeDivision{flags.ToNegative, integer.Domain.Div, rational.Domain.Div, decimalfloat.Domain.Div}
)

// QuoInt returns x/y rounded toward zero, as an exact integer: Prolog's //. Like
// [Context.Div], [Context.Rem] and [Context.Mod] it takes rationals and floats too,
// except under iso.
func (c *Context) QuoInt(x, y Number) (Number, error) {
	if a, b := x.value(), y.value(); c.takesInt64s(a, b) && int64Of(b) > 0 {
		return FromInt64(int64Of(a) / int64Of(b)), nil
	}
	return c.wholeQuotient(&truncating, x, y)
}

// Div returns x/y rounded down, as an exact integer.
func (c *Context) Div(x, y Number) (Number, error) {
	if a, b := x.value(), y.value(); c.takesInt64s(a, b) && int64Of(b) > 0 {
		return FromInt64(int64Of(a)/int64Of(b) + int64Of(a)%int64Of(b)>>63), nil
	}
	return c.wholeQuotient(&flooring, x, y)
}

// Rem returns what remains of x after [Context.QuoInt]. It has the sign of x. With a
// zero y it is a zero divisor for integers and rationals, and undefined for floats.
func (c *Context) Rem(x, y Number) (Number, error) {
	if a, b := x.value(), y.value(); c.takesInt64s(a, b) && int64Of(b) > 0 {
		return FromInt64(int64Of(a) % int64Of(b)), nil
	}
	return c.remain(&remainder, x, y)
}

// Mod returns what remains of x after [Context.Div]. It has the sign of y, and
// for floats rounding can bring it up to y.
func (c *Context) Mod(x, y Number) (Number, error) {
	if a, b := x.value(), y.value(); c.takesInt64s(a, b) && int64Of(b) > 0 {
		r := int64Of(a) % int64Of(b)
		return FromInt64(r + r>>63&int64Of(b)), nil
	}
	return c.remain(&modulus, x, y)
}

// RemNear returns IEEE's remainder: what remains of x when x/y is rounded to the nearest
// integer, ties to even. It is exact for integers and rationals, and a zero y is as for
// [Context.Rem].
func (c *Context) RemNear(x, y Number) (Number, error) { return c.operate(&nearestRemainder, x, y) }

func remNear(d rational.Domain, x, y rational.Rat) (rational.Rat, flags.Conditions) {
	ratio, raised := d.Quo(x, y)
	n, rounded := d.RoundToInt(ratio, flags.ToNearest)
	multiple, multiplied := d.Mul(rational.FromInt(n), y)
	z, subtracted := d.Sub(x, multiple)
	return z, cmp.Or(raised, rounded&^flags.Inexact, multiplied, subtracted)
}

// needIntegersUnderISO returns the type error that iso has for any other number, or nil.
func (c *Context) needIntegersUnderISO(x, y Number) error {
	if c.profile.ISO {
		return c.needIntegers(x, y)
	}
	return nil
}

func (c *Context) remain(op *operator, x, y Number) (Number, error) {
	if err := c.ready().needIntegersUnderISO(x, y); err != nil {
		return Number{}, err
	}
	return c.operate(op, x, y)
}

func (c *Context) wholeQuotient(op *wholeDivision, x, y Number) (Number, error) {
	c = c.ready()
	switch a, b := x.value(), y.value(); {
	case higher(x, y) == Integer || c.profile.ISO:
		return c.onIntegers(x, y, op.integer)
	case c.takesBinary64s(a, b):
		// Rounding twice in one direction is harmless where every integer is a float.
		if z, err := roundoff.Quotient(float64Of(a), float64Of(b)); roundoff.Safe(z) && roundoff.Safe(float64Of(a)) && math.Abs(z) < 1<<53 {
			z, _ = roundoff.Round(z, err, false, 0, op.mode)
			return c.floatToInteger(FromFloat64(z), op.mode)
		}
	case c.takesDecimals(a, b):
		if z, raised := op.decimal(c.decimals, decimalOf(a), decimalOf(b)); raised == 0 {
			return c.floatToInteger(FromDecimal(z), op.mode)
		}
	}
	if err := c.begin(&x, &y); err != nil {
		return Number{}, err
	}
	if higher(x, y) == Rational {
		z, raised := op.rational(c.rationals, x.rational(), y.rational())
		return c.rationalResult(rational.FromInt(z), raised)
	}
	t := c.promote(x, y)
	var raised flags.Conditions
	if !t.isDecimal() && !c.profile.MixedExact {
		a, b, err := c.enterBinaries(t, x, y, &raised)
		if err != nil {
			return Number{}, err
		}
		x, y = FromFloat(a), FromFloat(b)
	}
	if y.IsZero() {
		return Number{}, c.fail(flags.ZeroDivisor)
	}
	if err := c.check(raised); err != nil {
		return Number{}, err
	}
	calc := soft.Calc{Env: c.env(t)}
	defer calc.Release()
	return c.wholeResult(calc.WholeQuotientOfFractions(x.fraction(calc.Base()), y.fraction(calc.Base()), op.mode))
}
