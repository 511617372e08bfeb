package number

import (
	"math"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/rep"
)

// The elementary functions give a float of their operands' format, and the float
// for integers and rationals, which enter with their exact values.
//
// Each starts as the binary64 domain's method would, with its stage in doubledouble:
// BenchmarkFunction leaves no time for the way there and back. A stage declines
// every special operand and result, so nothing needs admitting.

func (x Number) isBinary64() bool { return x.head() == rep.FloatTag }

func (x Number) stageOperand() float64 { return math.Float64frombits(x.value().Sig.Lo) }

// takesStages reports whether a stage's answer is c's. c need not be ready.
func (c *Context) takesStages() bool { return c != nil && c.binary64 && c.mode == flags.ToNearest }

func (c *Context) stageResult(z float64) Number {
	c.record(flags.Inexact)
	return FromFloat64(z)
}

// Otherwise a function goes on to one of these, with its method in each float domain.

func (c *Context) apply0(
	binary func(binaryfloat.Domain) (binaryfloat.Float, flags.Conditions),
	decimal func(decimalfloat.Domain) (decimalfloat.Decimal, flags.Conditions),
) (Number, error) {
	c = c.ready()
	switch err := c.begin(); {
	case err != nil:
		return Number{}, err
	case c.theFloat().isDecimal():
		return c.decimalResult(decimal(c.decimals))
	}
	return c.binaryResult(binary(c.binaries.own.Domain))
}

func (c *Context) apply1(f elem.Func, x Number, binary binaryFunc1, decimal decimalFunc1) (Number, error) {
	if x.Kind() == Rational {
		return c.ready().applyToFractions(f, x, Number{})
	}
	return c.function1(x, binary, decimal)
}

func (c *Context) apply2(f elem.Func, x, y Number, binary binaryFunc2, decimal decimalFunc2) (Number, error) {
	switch c = c.ready(); {
	case !c.profile.ISO:
	case f == elem.LogBase && x.Kind() != Integer:
		return Number{}, c.needIntegers(x)
	case f == elem.Atan2 && x.IsZero() && y.IsZero():
		t := c.promote(x, y)
		nan, raised := c.env(t).Invalid()
		return c.result(t.pack(nan), raised)
	}
	if x.Kind() == Rational || y.Kind() == Rational {
		return c.applyToFractions(f, x, y)
	}
	return c.function2(x, y, binary, decimal)
}

// applyToFractions is for operands that no float domain takes, such as a rational.
func (c *Context) applyToFractions(f elem.Func, x, y Number) (Number, error) {
	if err := c.begin(&x, &y); err != nil {
		return Number{}, err
	}
	t := c.promote(x, y)
	var in [2]elem.Operand
	for i, operand := range [...]Number{x, y} {
		value := operand.fraction(c.env(t).Base())
		if in[i] = (elem.Operand{Num: value.Num, Den: value.Den}); t.isDecimal() {
			var refused flags.Conditions
			if in[i].Num, refused = c.decimal.ExactDecimal(in[i].Num); refused != 0 {
				return Number{}, c.fail(refused)
			}
		}
	}
	if f == elem.Pow && y.Kind() == Rational {
		f = elem.RealPow
	}
	return c.result(t.packed(elem.Staged(c.env(t), f, in[0], in[1])))
}

// function1 applies a function, given as the method of each float domain, to the
// exact value of x, which is no rational. c need not be ready.
func (c *Context) function1(x Number, binary binaryFunc1, decimal decimalFunc1) (Number, error) {
	c = c.ready()
	if err := c.begin(&x); err != nil {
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
	c = c.ready()
	if err := c.begin(&x, &y); err != nil {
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
