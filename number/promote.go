package number

import (
	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// All of promotion is here: which domain an operation has (higher), which format
// (promote), and how each operand enters it (enterBinary, enterExactly, enterDecimal).

// higher returns the kind that x and y are promoted to.
func higher(x, y Number) Kind {
	if y.Kind().rank() > x.Kind().rank() {
		return y.Kind()
	}
	return x.Kind()
}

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

// pack is packed for a result whose conditions are settled.
func (t target) pack(z soft.Num) Number {
	x, _ := t.packed(z, 0)
	return x
}

func (t target) packed(z soft.Num, raised flags.Conditions) (Number, flags.Conditions) {
	if t.isDecimal() {
		return packDecimal(z), raised
	}
	if env := &t.binary.env; !env.HasPayloads() {
		z, raised = env.Deliver(z, raised)
	}
	return Number(t.binary.stamp.Pack(z).Number()), raised
}

func wrapFloat(z binaryfloat.Float, raised flags.Conditions) (Number, flags.Conditions) {
	return FromFloat(z), raised
}

func wrapDecimal(z decimalfloat.Decimal, raised flags.Conditions) (Number, flags.Conditions) {
	return FromDecimal(z), raised
}

// convert rounds x to the target.
func (s *setup) convert(t target, x Number) (Number, flags.Conditions) {
	n, small := x.small()
	switch {
	case small && t.isDecimal():
		return wrapDecimal(s.decimals.FromInt64(n))
	case small:
		return wrapFloat(t.binary.FromInt64(n))
	case x.Kind() == Decimal && t.isDecimal():
		return wrapDecimal(s.decimals.Convert(x.decimal()))
	case x.Kind() == Binary && !t.isDecimal():
		return wrapFloat(t.binary.Convert(x.float()))
	case x.Kind() == Rational:
		return s.convertRational(t, x)
	}
	env := s.env(t)
	return t.packed(env.Convert(x.num(env.Base())))
}

// quotient rounds the quotient of two integers to the target.
func (s *setup) quotient(t target, x, y Number) (Number, flags.Conditions) {
	if t.isDecimal() {
		a, _ := s.enterDecimal(x)
		b, _ := s.enterDecimal(y)
		return wrapDecimal(s.decimals.Quo(a, b))
	}
	return wrapFloat(t.binary.Quo(enterExactly(x), enterExactly(y)))
}

// theFloat is the format that the profile's radix selects.
func (s *setup) theFloat() target {
	if s.profile.Radix == 10 {
		return target{}
	}
	return target{s.binaries.own}
}

// formatOf returns the format that x belongs to. For an integer or a rational it is the float.
func (s *setup) formatOf(x Number) target {
	switch x.Kind() {
	case Integer, Rational:
		return s.theFloat()
	case Decimal:
		return target{}
	}
	if d := s.binaries.named[slot(x.head())]; d != nil {
		return target{d}
	}
	if x.value().Ext == s.binaries.own.stamp.Ext {
		return target{s.binaries.own}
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
	case x.Kind().isExact():
		return s.formatOf(y)
	case y.Kind().isExact():
		return s.formatOf(x)
	}
	return s.join(s.formatOf(x), s.formatOf(y))
}

// promoteThree is promote for three operands, of which at least one is a float.
func (s *setup) promoteThree(x, y, z Number) target {
	if x.Kind().isExact() {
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
	case a == b || holds(f, g) && (!g.ExplicitBit || !holds(g, f)):
		return a
	case holds(g, f):
		return b
	}
	return s.binaryTarget(flags.Format{
		Radix: 2, Precision: max(f.Precision, g.Precision), Emin: min(f.Emin, g.Emin), Emax: max(f.Emax, g.Emax),
		NoSubnormals: f.NoSubnormals && g.NoSubnormals, NoInfinities: f.NoInfinities && g.NoInfinities,
		NoNaNs: f.NoNaNs && g.NoNaNs, NoNegativeZero: f.NoNegativeZero && g.NoNegativeZero,
	})
}

// holds reports whether every value of g's format is one of f's.
func holds(f, g *soft.Env) bool {
	switch {
	case f.Precision < g.Precision || f.Emax < g.Emax || f.Etiny() > g.Etiny() || leastExp(f) > leastExp(g):
		return false
	case f.HasPayloads():
		return true
	}
	// With one Emax, the greatest values fall short of the same power of two by Reserved+1 steps.
	reaches := f.Emax > g.Emax || int(f.Reserved)+1 <= (int(g.Reserved)+1)<<min(f.Precision-g.Precision, 8)
	return reaches && !g.HasPayloads() &&
		(g.NoInfinities || !f.NoInfinities) && (g.NoNaNs || !f.NoNaNs) && (g.NoNegativeZero || !f.NoNegativeZero)
}

// leastExp returns the exponent of the least positive value.
func leastExp(e *soft.Env) int64 {
	if e.NoSubnormals {
		return int64(e.Emin)
	}
	return e.Etiny()
}

// enterBinary is how an operand enters binary arithmetic: under mixed_arithmetic=convert
// an integer or a rational is first rounded to the format. The error is one that leaves
// no operand to go on with; other conditions join *raised, to be ranked with those of
// the operation.
func (c *Context) enterBinary(t target, x Number, raised *flags.Conditions) (binaryfloat.Float, error) {
	if x.Kind() == Binary || c.profile.MixedExact {
		return enterExactly(x), nil
	}
	x, more := c.convert(t, x)
	if *raised |= more; more&c.fatal&^flags.Inexact != 0 {
		return binaryfloat.Float{}, c.check(more)
	}
	return x.float(), nil
}

func (c *Context) enterBinaries(t target, x, y Number, raised *flags.Conditions) (a, b binaryfloat.Float, err error) {
	if a, err = c.enterBinary(t, x, raised); err == nil {
		b, err = c.enterBinary(t, y, raised)
	}
	return a, b, err
}

// domainTakes reports whether x enters arithmetic in t as a value of t's domain, by
// enterBinary or enterDecimal. If not, it enters the general path as a fraction.
func (s *setup) domainTakes(t target, x Number) bool {
	if t.isDecimal() {
		return x.Kind() == Decimal || x.Kind() == Integer
	}
	return x.Kind() != Rational || !s.profile.MixedExact
}

// everyBinary is a format wide enough for any integer, and for any power of two
// that a flag can be.
var everyBinary = rep.StampOf(flags.Format{Radix: 2, Precision: 999_999_999, Emin: -999_999_999, Emax: 999_999_999})

// enterExactly is how an integer or a binary float enters a binary power, root or
// elementary function, or a quotient of integers.
func enterExactly(x Number) binaryfloat.Float {
	if x.Kind() == Binary {
		return x.float()
	}
	if n, small := x.small(); small && -1<<53 <= n && n <= 1<<53 {
		return binaryfloat.FromFloat64(float64(n))
	}
	return binaryfloat.Float(everyBinary.Pack(x.num(nat.Binary)))
}

// enterDecimal is how any operand but a rational meets a decimal: with its exact
// value. That can pass a limit, and raises nothing else.
func (s *setup) enterDecimal(x Number) (decimalfloat.Decimal, flags.Conditions) {
	if x.Kind() == Decimal {
		return x.decimal(), 0
	}
	if n, small := x.small(); small {
		return decimalfloat.New(n, 0), 0
	}
	return s.exactDecimal(x)
}

func (s *setup) exactDecimal(x Number) (decimalfloat.Decimal, flags.Conditions) {
	calc := soft.Calc{Env: &s.decimal}
	defer calc.Release()
	z, refused := calc.ExactDecimal(x.num(nat.Decimal))
	return decimalfloat.Decimal(rep.PackDecimal(z)), refused
}
