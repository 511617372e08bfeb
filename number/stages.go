package number

import (
	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
)

// The elementary functions give a float of their operands' format, and the float
// for integers, which enter with their exact values.
//
// Each starts as the binary64 domain's method would, with its stage in doubledouble:
// BenchmarkFunction leaves no time for the way there and back. A stage declines
// every special operand and result, so nothing needs admitting.

func (x Number) isBinary64() bool { return x.head() == rep.FloatTag }

func (x Number) stageOperand() float64 { return float64Of(x.value()) }

// takesStages reports whether a stage's answer is c's. c need not be ready.
func (c *Context) takesStages() bool { return c != nil && c.nearest64 && !fastpath.Off }

func (c *Context) stageResult(z float64) Number { return c.rounded64(z, 1) }

// Otherwise a function goes on to one of these, with its method in each float domain.

func (c *Context) apply0(
	binary func(binaryfloat.Domain) (binaryfloat.Float, flags.Conditions),
	decimal func(decimalfloat.Domain) (decimalfloat.Decimal, flags.Conditions),
) (Number, error) {
	return c.constant(binary, decimal)
}

func (c *Context) apply1(_ elem.Func, x Number, binary binaryFunc1, decimal decimalFunc1) (Number, error) {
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
	return c.function2(x, y, binary, decimal)
}
