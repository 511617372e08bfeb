package number

import (
	"cmp"
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/rational"
)

// needRationals returns the type error of the first operand that is a float, or nil.
func (c *Context) needRationals(operands ...Number) error {
	for _, x := range operands {
		if !x.Kind().isExact() {
			return c.typeError("rational", x)
		}
	}
	return nil
}

// RDiv returns the exact quotient of two integers or rationals, which is Prolog's rdiv.
// A float is a type error, and a zero y is a zero divisor whatever the policy.
func (c *Context) RDiv(x, y Number) (Number, error) {
	c = c.ready()
	if err := c.beginUnless(c.needRationals(x, y), &x, &y); err != nil {
		return Number{}, err
	}
	return c.rationalResult(c.rationals.Quo(x.rational(), y.rational()))
}

// Numerator returns the numerator of an integer or a rational, which has its sign. A
// float is a type error.
func (c *Context) Numerator(x Number) (Number, error) {
	if err := c.ready().needRationals(x); err != nil {
		return Number{}, err
	}
	num, _ := x.parts()
	return c.Pos(num)
}

// Denominator is [Context.Numerator] for the denominator, which is positive.
func (c *Context) Denominator(x Number) (Number, error) {
	if err := c.ready().needRationals(x); err != nil {
		return Number{}, err
	}
	_, den := x.parts()
	return c.Pos(den)
}

// ToRational returns the exact value of x as a rational, or as an integer if it is
// whole. It is Prolog's rational/1, and undefined for an infinity or a NaN.
func (c *Context) ToRational(x Number) (Number, error) {
	switch c = c.ready(); {
	case x.Kind().isExact():
		return c.Pos(x)
	case x.IsInteger() || !x.IsFinite():
		return c.ToInteger(x)
	}
	if err := c.begin(&x); err != nil {
		return Number{}, err
	}
	if x.Kind() == Decimal {
		return c.rationalResult(rational.FromDecimal(c.rationals, x.decimal()))
	}
	return c.rationalResult(rational.FromBinary(c.rationals, x.float()))
}

// Rationalize returns the fraction of least denominator that is nearer to the binary
// float x than to any other value of its format: 1r10 for 0.1. For a whole float, and
// for any other kind of number, it is [Context.ToRational].
func (c *Context) Rationalize(x Number) (Number, error) {
	if c = c.ready(); x.Kind() != Binary || x.IsInteger() || !x.IsFinite() {
		return c.ToRational(x)
	}
	if err := c.begin(&x); err != nil {
		return Number{}, err
	}
	// The ends of the interval have greater denominators than x, so it does not matter
	// which way they round. Nor does the narrower gap below a power of two, as every
	// fraction below 1/2^k has a greater denominator.
	value, raised := rational.FromBinary(c.rationals, x.float())
	half, refused := c.rationals.Pow(rational.FromInt64(2), integer.FromInt64(lastPlace(c.env(c.formatOf(x)), x.num(nat.Binary))-1))
	low, below := c.rationals.Sub(value, half)
	high, above := c.rationals.Add(value, half)
	if raised = cmp.Or(raised, refused, below, above); raised != 0 {
		return Number{}, c.fail(raised)
	}
	return c.rationalResult(c.rationals.Simplest(low, high))
}

// convertRational rounds the rational x to the target.
func (s *setup) convertRational(t target, x Number) (Number, flags.Conditions) {
	if t.isDecimal() && s.profile.DecimalExact {
		switch z, raised := s.expansion(x); raised {
		case 0:
			return wrapDecimal(s.decimals.Convert(z.decimal()))
		case flags.SizeLimit, flags.WorkLimit:
			return z, raised
		}
	}
	num, den := x.parts()
	return s.quotient(t, num, den)
}

// expansion returns the decimal that equals the rational x. It raises a limit, or else
// Undefined if the denominator has other factors than twos and fives.
func (s *setup) expansion(x Number) (Number, flags.Conditions) {
	den := x.fraction(nat.Decimal).Den
	twos := den.TrailingZeros()
	odd := den.Rsh(twos)
	if refused := s.decimal.Afford(odd.BitLen()); refused != 0 {
		return Number{}, refused
	}
	// log2(5^k) is within a half of its length less a half.
	fives := int64(math.Round((float64(odd.BitLen()) - 0.5) * (math.Ln2 / (math.Ln10 - math.Ln2))))
	if nat.Pow5(fives).Cmp(odd) != 0 {
		return Number{}, flags.Undefined
	}
	return s.roundRational(x, max(twos, fives))
}

// roundRational returns the rational x as a decimal with that many places.
func (s *setup) roundRational(x Number, places int64) (Number, flags.Conditions) {
	num, den := x.parts()
	scaled, mode, more := num.num(nat.Decimal), s.decimal.Mode, int64(0)
	if s.source != nil { // first to odd, with the digits that stochastic rounding looks at
		mode, more = flags.ToReround, s.decimal.Guard()+1
	}
	scaled.Exp = places + more
	z, raised := s.decimal.WholeQuotient(scaled, den.num(nat.Decimal), mode)
	if z.Exp = -scaled.Exp; more > 0 && z.Class == soft.Finite {
		z, raised = s.decimal.RescaleOwn(z, -places)
	}
	return packDecimal(z), raised
}
