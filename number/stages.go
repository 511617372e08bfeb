package number

import (
	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem/doubledouble"
	"github.com/numtower/numtower/internal/rep"
)

// The commonest elementary functions go straight to their first stages when that
// is all the binary64 domain would do. A stage declines every special operand and
// result, so nothing needs admitting.

var binary64Format = flags.Binary64()

// staged is function1 for a function that has a stage. c need not be ready.
func (c *Context) staged(x Number, stage func(float64) doubledouble.Approx, binary binaryFunc1, decimal decimalFunc1) (Number, error) {
	if x.head() == rep.FloatTag && c != nil && c.nearest64 {
		if z, ok := stage(float64Of(x.value())).Round(&binary64Format, flags.ToNearest); ok {
			return c.rounded64(z, 1), nil
		}
	}
	return c.function1(x, binary, decimal)
}

// stagedPow is function2 for the power.
func (c *Context) stagedPow(x, y Number) (Number, error) {
	if a, b := x.value(), y.value(); bothBinary64(a, b) && c.nearest64 {
		if z, ok := doubledouble.Pow(float64Of(a), float64Of(b)).Round(&binary64Format, flags.ToNearest); ok {
			return c.rounded64(z, 1), nil
		}
	}
	return c.function2(x, y, binaryfloat.Domain.Pow, decimalfloat.Domain.Pow)
}
