package number

import (
	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
)

// applyCounted is apply1 for a function that also takes an integer n, of any size.
func (c *Context) applyCounted(f elem.Func, x, n Number,
	binary func(binaryfloat.Domain, binaryfloat.Float, int64) (binaryfloat.Float, flags.Conditions),
	decimal func(decimalfloat.Domain, decimalfloat.Decimal, int64) (decimalfloat.Decimal, flags.Conditions),
) (Number, error) {
	if c = c.ready(); n.Kind() != Integer {
		return Number{}, c.needIntegers(n)
	}
	count, small := n.small()
	if !small || x.Kind() == Rational {
		return c.applyToFractions(f, x, n)
	}
	if err := c.begin(&n); err != nil {
		return Number{}, err
	}
	return c.function1(x,
		func(d binaryfloat.Domain, x binaryfloat.Float) (binaryfloat.Float, flags.Conditions) {
			return binary(d, x, count)
		},
		func(d decimalfloat.Domain, x decimalfloat.Decimal) (decimalfloat.Decimal, flags.Conditions) {
			return decimal(d, x, count)
		})
}
