package number

import (
	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// All of promotion is here: which format an operation has (promote), and how each
// operand enters it (enterRounded, enterExactly, enterDecimal).

// A target is the format of a float result: a binary one, or if that is nil the
// profile's decimal format.
type target struct{ binary *binaryDomain }

func (t target) isDecimal() bool { return t.binary == nil }

func (s *setup) env(t target) *soft.Env {
	if t.isDecimal() {
		return &s.decimal
	}
	return &t.binary.env
}

func (t target) pack(z soft.Num) Number {
	if t.isDecimal() {
		return packDecimal(z)
	}
	return Number(t.binary.stamp.Pack(z).Number())
}

// convert rounds x to the target.
func (s *setup) convert(t target, x Number) (Number, flags.Conditions) {
	n, small := x.small()
	switch {
	case small && t.isDecimal():
		z, raised := s.decimals.FromInt64(n)
		return FromDecimal(z), raised
	case small:
		z, raised := t.binary.FromInt64(n)
		return FromFloat(z), raised
	case x.Kind() == Decimal && t.isDecimal():
		z, raised := s.decimals.Convert(x.decimal())
		return FromDecimal(z), raised
	case x.Kind() == Binary && !t.isDecimal():
		z, raised := t.binary.Convert(x.float())
		return FromFloat(z), raised
	}
	env := s.env(t)
	z, raised := env.Convert(x.num(env.Base()))
	return t.pack(z), raised
}

// theFloat is the format that the profile's radix selects.
func (s *setup) theFloat() target {
	if s.profile.Radix == 10 {
		return target{}
	}
	return target{s.binaries.own}
}

// formatOf returns the format that x belongs to. For an integer it is the float.
func (s *setup) formatOf(x Number) target {
	switch x.Kind() {
	case Integer:
		return s.theFloat()
	case Decimal:
		return target{}
	}
	if d := s.binaries.named[slot(x.head())]; d != nil {
		return target{d}
	}
	return s.binaryTarget(x.float().FloatFormat())
}

func (s *setup) binaryTarget(f flags.Format) target {
	if f == s.profile.Binary {
		return target{s.binaries.own}
	}
	return target{s.newBinaryDomain(f)}
}

// promote returns the format of a float result of x and y.
func (s *setup) promote(x, y Number) target {
	switch {
	case x.Kind() == Decimal || y.Kind() == Decimal || s.onlyDecimal:
		return target{}
	case x.Kind() == Integer:
		return s.formatOf(y)
	case y.Kind() == Integer:
		return s.formatOf(x)
	}
	return s.join(s.formatOf(x), s.formatOf(y))
}

// promoteThree is promote for three operands, of which at least one is a float.
func (s *setup) promoteThree(x, y, z Number) target {
	if x.Kind() == Integer {
		return s.promote(y, z)
	}
	a, b := s.promote(x, y), s.promote(x, z)
	if a.isDecimal() || b.isDecimal() {
		return target{}
	}
	return s.join(a, b)
}

// join returns the least format that holds two binary ones.
func (s *setup) join(a, b target) target {
	f, g := &a.binary.env, &b.binary.env
	switch {
	case a == b || holds(f, g):
		return a
	case holds(g, f):
		return b
	}
	return s.binaryTarget(flags.Format{
		Radix: 2, Precision: max(f.Precision, g.Precision), Emin: min(f.Emin, g.Emin), Emax: max(f.Emax, g.Emax),
		NoSubnormals: f.NoSubnormals && g.NoSubnormals,
	})
}

// holds reports whether every value of g's format is one of f's.
func holds(f, g *soft.Env) bool {
	return f.Precision >= g.Precision && f.Emax >= g.Emax && f.Etiny() <= g.Etiny() && leastExp(f) <= leastExp(g)
}

// leastExp returns the exponent of the least positive value.
func leastExp(e *soft.Env) int64 {
	if e.NoSubnormals {
		return int64(e.Emin)
	}
	return e.Etiny()
}

// enterRounded is how an operand enters binary arithmetic: an integer is first
// rounded to the format. The error is one that leaves no operand to go on with;
// other conditions join *raised, to be ranked with those of the operation.
func (c *Context) enterRounded(t target, x Number, raised *flags.Conditions) (binaryfloat.Float, error) {
	if x.Kind() == Binary {
		return x.float(), nil
	}
	x, more := c.convert(t, x)
	if *raised |= more; more&c.fatal&^flags.Inexact != 0 {
		return binaryfloat.Float{}, c.check(more)
	}
	return x.float(), nil
}

// everyBinary is a format wide enough for any integer, and for any power of two
// that a flag can be.
var everyBinary = rep.StampOf(flags.Format{Radix: 2, Precision: 999_999_999, Emin: -999_999_999, Emax: 999_999_999})

// enterExactly is how an operand enters a binary power, root or elementary
// function, or a quotient of integers.
func enterExactly(x Number) binaryfloat.Float {
	if x.Kind() == Binary {
		return x.float()
	}
	if n, small := x.small(); small && -1<<53 <= n && n <= 1<<53 {
		return binaryfloat.FromFloat64(float64(n))
	}
	return binaryfloat.Float(everyBinary.Pack(x.num(nat.Binary)))
}

// enterDecimal is how an operand meets a decimal: with its exact value. That can
// pass a limit, and raises nothing else.
func (s *setup) enterDecimal(x Number) (decimalfloat.Decimal, flags.Conditions) {
	if x.Kind() == Decimal {
		return x.decimal(), 0
	}
	if n, small := x.small(); small {
		return decimalfloat.New(n, 0), 0
	}
	z, refused := s.decimal.ExactDecimal(x.num(nat.Decimal))
	return decimalfloat.Decimal(rep.PackDecimal(z)), refused
}

// enterGeneral is enterRounded or enterDecimal for the general path, on which the
// long exact value of a binary float takes no allocation.
func (c *Context) enterGeneral(t target, x Number, raised *flags.Conditions) (soft.Num, error) {
	if !t.isDecimal() {
		f, err := c.enterRounded(t, x, raised)
		return rep.Float(f).Unpack(), err
	}
	z, refused := c.decimal.ExactDecimal(x.num(nat.Decimal))
	return z, c.check(refused)
}

// The shapes of the domains' methods.
type (
	binaryFunc1  = func(binaryfloat.Domain, binaryfloat.Float) (binaryfloat.Float, flags.Conditions)
	binaryFunc2  = func(binaryfloat.Domain, binaryfloat.Float, binaryfloat.Float) (binaryfloat.Float, flags.Conditions)
	decimalFunc1 = func(decimalfloat.Domain, decimalfloat.Decimal) (decimalfloat.Decimal, flags.Conditions)
	decimalFunc2 = func(decimalfloat.Domain, decimalfloat.Decimal, decimalfloat.Decimal) (decimalfloat.Decimal, flags.Conditions)
)

// function1 applies a function, given as the method of each float domain, to the
// exact value of x, and then applies the policies. c need not be ready.
func (c *Context) function1(x Number, binary binaryFunc1, decimal decimalFunc1) (Number, error) {
	if c = c.ready(); x.head() == rep.FloatTag && c.admitsAll && !c.onlyDecimal {
		return c.binaryResult(binary(c.binaries.named[0].Domain, x.float()))
	}
	x, err := c.Admit(x)
	if err != nil {
		return Number{}, err
	}
	if t := c.promote(x, Number{}); !t.isDecimal() {
		return c.binaryResult(binary(t.binary.Domain, enterExactly(x)))
	}
	a, refused := c.enterDecimal(x)
	if refused != 0 {
		return Number{}, c.fail(refused)
	}
	return c.decimalResult(decimal(c.decimals, a))
}

// function2 is function1 for two operands.
func (c *Context) function2(x, y Number, binary binaryFunc2, decimal decimalFunc2) (Number, error) {
	if c = c.ready(); x.head() == rep.FloatTag && y.head() == rep.FloatTag && c.admitsAll && !c.onlyDecimal {
		return c.binaryResult(binary(c.binaries.named[0].Domain, x.float(), y.float()))
	}
	x, y, err := c.admitBoth(x, y)
	if err != nil {
		return Number{}, err
	}
	if t := c.promote(x, y); !t.isDecimal() {
		return c.binaryResult(binary(t.binary.Domain, enterExactly(x), enterExactly(y)))
	}
	a, refused := c.enterDecimal(x)
	b, more := c.enterDecimal(y)
	if refused |= more; refused != 0 {
		return Number{}, c.fail(refused)
	}
	return c.decimalResult(decimal(c.decimals, a, b))
}

// constant returns a constant of the float, given as the method of each domain.
// c need not be ready.
func (c *Context) constant(
	binary func(binaryfloat.Domain) (binaryfloat.Float, flags.Conditions),
	decimal func(decimalfloat.Domain) (decimalfloat.Decimal, flags.Conditions),
) (Number, error) {
	c = c.ready()
	if t := c.theFloat(); !t.isDecimal() {
		return c.binaryResult(binary(t.binary.Domain))
	}
	return c.decimalResult(decimal(c.decimals))
}
