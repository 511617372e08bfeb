package main

import (
	cryptorand "crypto/rand"
	"crypto/sha256"
	"math/big"
	"math/rand/v2"
	"strconv"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
)

// This file has what an engine adds for itself: evaluables with state, and predicates
// that take floats apart.

func (m *machine) evaluables() eval.Table {
	return eval.Table{}.With(
		eval.Unary("random", "an integer from 0 to below X", m.randomInteger),
		eval.Constant("random_float", "a float between 0 and 1", m.randomFloat),
		eval.Constant("cputime", "the processor time used, in seconds", func(ctx *number.Context) (number.Number, error) {
			return ctx.ToFloat(number.FromDecimal(decimalfloat.New(cpuTime().Microseconds(), -6)))
		}),
	)
}

func (m *machine) seed(text string) { m.random = rand.NewChaCha8(sha256.Sum256([]byte(text))) }

// below returns a natural number less than n, each as likely as any other.
func (m *machine) below(n *big.Int) *big.Int {
	if m.random == nil {
		m.seed(strconv.FormatUint(rand.Uint64(), 10))
	}
	return must(cryptorand.Int(m.random, n))
}

func (m *machine) randomInteger(_ *number.Context, x number.Number) (number.Number, error) {
	switch {
	case x.Kind() != number.Integer:
		return x, typeError("integer", &num{x})
	case x.Sign() <= 0:
		return x, domainError("not_less_than_one", &num{x})
	}
	n, raised := x.BigInt()
	if raised != 0 {
		return x, resourceError("number_size")
	}
	return number.FromInt(integer.FromBigInt(m.below(n))), nil
}

// randomFloat picks among the multiples of the gap below 1, so it is exact in any format.
func (m *machine) randomFloat(ctx *number.Context) (number.Number, error) {
	p := ctx.Profile()
	format := p.Binary
	if p.Radix == 10 {
		format = p.Decimal
	}
	digits := format.Precision + min(0, -format.Emin-1)
	if int64(digits) > p.Limits.Bits() {
		return number.Number{}, resourceError("number_size")
	}
	one := big.NewInt(1)
	steps := new(big.Int).Exp(big.NewInt(int64(p.Radix)), big.NewInt(int64(max(digits, 1))), nil)
	k := m.below(new(big.Int).Sub(steps, one))
	return ctx.ToFloat(number.FromRational(rational.FromBigRat(new(big.Rat).SetFrac(k.Add(k, one), steps))))
}

func (m *machine) floatClass(x number.Number) atom {
	emin := m.ctx.Profile().Decimal.Emin
	if f, ok := x.Float(); ok {
		emin = f.FloatFormat().Emin
	}
	switch {
	case x.IsNaN():
		return "nan"
	case x.IsInf():
		return "infinite"
	case x.IsZero():
		return "zero"
	}
	if _, _, exponent := m.floatParts(x); exponent-1 < int64(emin) {
		return "subnormal"
	}
	return "normal"
}

// floatParts splits a float as C's frexp does: the mantissa is below 1, and its first digit is not 0.
func (m *machine) floatParts(x number.Number) (mantissa number.Number, base int, exponent int64) {
	d, isDecimal := x.Decimal()
	switch plain := x.IsFinite() && !x.IsZero(); {
	case isDecimal && plain:
		digits := d.Precision()
		return number.FromDecimal(decimalfloat.NewBig(d.Coefficient(), int32(-digits))), 10, int64(d.Exponent()) + int64(digits)
	case isDecimal:
		return x, 10, 0
	case !plain:
		return x, 2, 0
	}
	var unbounded *number.Context // the default: an exponent need not be one of the program's integers
	first, _ := must(unbounded.LogB(x)).Int64()
	if f, _ := x.Float(); f.FloatFormat().Emin >= 0 { // so narrow a format lacks digits below 1
		x = must(unbounded.Mul(x, number.FromFloat64(1)))
	}
	return must(unbounded.ScaleB(x, number.FromInt64(-first-1))), 2, first + 1
}

var numericBuiltins = map[indicator]builtin{
	{"$float_class", 2}: func(m *machine, a []term) bool {
		if !isFloat(needBound(a[0])) {
			panic(typeError("float", a[0]))
		}
		return m.unify(a[1], m.floatClass(need[*num]("float", a[0]).value))
	},
	{"$float_parts", 4}: func(m *machine, a []term) bool {
		x := need[*num]("float", a[0]).value
		if !isFloat(a[0]) {
			x = must(m.ctx.ToFloat(x))
		}
		mantissa, base, exponent := m.floatParts(x)
		return m.unify(a[1], &num{mantissa}) && m.unify(a[2], fromInt(base)) && m.unify(a[3], &num{number.FromInt64(exponent)})
	},
	{"$seed", 1}: func(m *machine, a []term) bool {
		if m.random = nil; needBound(a[0]) != atom("random") {
			m.seed(m.show(a[0]))
		}
		return true
	},
}
