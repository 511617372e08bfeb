package number

import (
	"math"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/rational"
)

// Every operation that no shortcut answers comes in through begin and leaves through
// result, or through intResult if it has no float to give.

// begin admits the operands of an operation, in place, and charges for reading long ones.
func (c *Context) begin(operands ...*Number) (err error) {
	for _, x := range operands {
		if x.value().Ext != nil && c.meter != nil {
			if err := c.chargeReading(*x); err != nil {
				return err
			}
		}
		if c.admitsAll || c.isOrdinary(*x) {
			continue
		}
		if *x, err = c.admitInFull(*x); err != nil {
			return err
		}
	}
	return nil
}

// beginUnless is begin after a check of the operands' types, whose error comes first.
func (c *Context) beginUnless(wrongType error, operands ...*Number) error {
	if wrongType != nil {
		return wrongType
	}
	return c.begin(operands...)
}

func (c *Context) record(raised flags.Conditions) {
	if c.raised != nil {
		*c.raised |= raised
	}
}

// fail records conditions that no policy can ignore, and returns their error.
func (c *Context) fail(raised flags.Conditions) error {
	c.record(raised)
	return c.errorOf(raised)
}

// lacks is fail for an infinity or a NaN that the profile has no value for.
func (c *Context) lacks(class soft.Class) error {
	raised, name, values := flags.Undefined, "undefined", "NaNs"
	if class == soft.Inf {
		raised, name, values = flags.Overflow, "float_overflow", "infinities"
	}
	c.record(raised)
	return c.newError("the profile has no "+values, ErrEvaluation, Atom(name))
}

// check records conditions, and returns the error of those that the profile traps.
func (c *Context) check(raised flags.Conditions) error {
	if c.record(raised); raised&c.fatal != 0 {
		return c.errorOf(raised & c.fatal)
	}
	return nil
}

// result is where the conditions of a float result meet the profile's policies, and
// its value the profile's special values.
func (c *Context) result(z Number, raised flags.Conditions) (Number, error) {
	if c.record(raised); raised&c.fatal != 0 {
		return Number{}, c.errorOf(raised & c.fatal)
	}
	if c.admitsAll || c.isOrdinary(z) {
		return z, nil
	}
	return c.admitInFull(z)
}

func (c *Context) binaryResult(z binaryfloat.Float, raised flags.Conditions) (Number, error) {
	return c.result(FromFloat(z), raised)
}

func (c *Context) decimalResult(z decimalfloat.Decimal, raised flags.Conditions) (Number, error) {
	return c.result(FromDecimal(z), raised)
}

// intResult ends every operation whose result is an integer. There is no integer
// to go on with after a condition, so each is an error.
func (c *Context) intResult(z integer.Int, raised flags.Conditions) (Number, error) {
	if raised != 0 {
		return Number{}, c.fail(raised)
	}
	return FromInt(z), nil
}

// rationalResult is intResult for an exact fraction. The bounds hold for a whole one.
func (c *Context) rationalResult(r rational.Rat, raised flags.Conditions) (Number, error) {
	z := FromRational(r)
	switch {
	case raised != 0:
		return Number{}, c.fail(raised)
	case z.Kind() == Integer:
		return c.intResult(c.integers.Convert(z.int()))
	}
	return z, nil
}

// wholeResult is intResult for a whole number of the general path.
func (c *Context) wholeResult(z soft.Num, raised flags.Conditions) (Number, error) {
	if raised &^= flags.Inexact; raised == 0 && z.Class != soft.Finite {
		raised = flags.Undefined
	}
	if raised != 0 {
		return Number{}, c.fail(raised)
	}
	return c.intResult(c.integers.Convert(integer.Int(rep.PackInt(z))))
}

// Admit returns x, which may have come from Go or a database, as the profile
// sees it. Where the profile lacks them, an infinity is the error
// float_overflow, a NaN is the error undefined, and a negative zero is zero.
// Under decimal_scale=reduce a decimal loses its trailing zeros. Nothing is
// rounded. Every operation does this to its operands.
func (c *Context) Admit(x Number) (Number, error) {
	if c = c.ready(); c.admitsAll || c.isOrdinary(x) {
		return x, nil
	}
	return c.admitInFull(x)
}

// isOrdinary reports whether it takes only a glance to see that Admit returns x.
func (s *setup) isOrdinary(x Number) bool {
	v := x.value()
	if v.IsFloat64() {
		return v.Sig.Lo<<1-1 < 0x7ff<<53-1
	}
	return v.Head == 0 || v.Head&rep.Special == 0 && v.Sig.Lo|v.Sig.Hi != 0 && !s.profile.DecimalReduce
}

func (c *Context) admitInFull(x Number) (Number, error) {
	if c.profile.DecimalReduce && x.head()&domainFields == rep.DecimalTag && !x.value().Sig.IsZero() {
		return reduced(x), nil
	}
	switch class, specials := x.class(), c.profile.Specials; {
	case class == soft.Inf && specials < flags.Infinities, class >= soft.SNaN && specials < flags.NaNs:
		return Number{}, c.lacks(class)
	case specials < flags.NegativeZero && x.IsZero() && x.Signbit():
		x = x.Neg()
	}
	if c.profile.DecimalReduce && x.Kind() == Decimal && x.IsFinite() {
		return reduced(x), nil
	}
	return x, nil
}

// reduced returns the finite decimal x without trailing zeros.
func reduced(x Number) Number {
	v := x.value()
	room := math.MaxInt32 - v.Head.Exp()
	switch {
	case v.Head&rep.Wide != 0:
		return packDecimal(x.num(nat.Decimal).Trim(room))
	case v.Sig.Hi == 0 && v.Sig.Lo%10 != 0:
	case v.Sig.IsZero():
		v.Head -= rep.AtExp(v.Head.Exp())
	default:
		sig, zeros := v.Sig.Trim(int(min(room, 64)))
		v.Sig, v.Head = sig, v.Head+rep.AtExp(int64(zeros))
	}
	return Number(v.Number())
}
