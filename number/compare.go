package number

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/order"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// Compare is arithmetic comparison, in the way that the flag mixed_comparison
// selects. A NaN is unordered, and a signalling one is also undefined. The
// ordering beside an error is Unordered.
func (c *Context) Compare(x, y Number) (flags.Ordering, error) {
	c = c.ready()
	if (x.head()|y.head())&(rep.FloatTag|rep.Special) == 0 && (x.Kind() == y.Kind() || c.profile.Comparison == flags.CompareExact) {
		return exact(x, y), nil // integers and finite decimals, with nothing to convert
	}
	return c.CompareAs(c.profile.Comparison, x, y)
}

// CompareAs is [Context.Compare] as if mixed_comparison were how.
func (c *Context) CompareAs(how flags.Comparison, x, y Number) (flags.Ordering, error) {
	c = c.ready()
	x, y, err := c.admitBoth(x, y)
	if err != nil {
		return flags.Unordered, err
	}
	raised := signalled(x, y)
	if raised == 0 && how != flags.CompareExact {
		switch {
		case x.Kind() < y.Kind():
			x, raised = c.convert(c.formatOf(y), x)
		case x.Kind() > y.Kind():
			y, raised = c.convert(c.formatOf(x), y)
		}
		if how == flags.CompareOrError && raised.Has(flags.Inexact) {
			c.record(raised)
			return flags.Unordered, conditionError(raised & (c.fatal | flags.Inexact))
		}
	}
	if err := c.check(raised); err != nil {
		return flags.Unordered, err
	}
	return exact(x, y), nil
}

func exact(x, y Number) flags.Ordering { return order.Exact(rep.Number(x), rep.Number(y)) }

// signalled returns Undefined if x or y is a signalling NaN.
func signalled(x, y Number) flags.Conditions {
	if x.class() == soft.SNaN || y.class() == soft.SNaN {
		return flags.Undefined
	}
	return 0
}

// Cmpr returns the integer -1, 0 or 1 as the exact value of x is less than, equal
// to or greater than that of y. It is undefined for a NaN.
func (c *Context) Cmpr(x, y Number) (Number, error) {
	c = c.ready()
	x, y, err := c.admitBoth(x, y)
	if err != nil {
		return Number{}, err
	}
	if o := exact(x, y); o != flags.Unordered {
		return c.Pos(FromInt64(int64(o)))
	}
	return c.undefined()
}

// Min returns the operand whose exact value is less, unconverted. A NaN loses,
// and equal values go by standard order.
func (c *Context) Min(x, y Number) (Number, error) { return c.ready().choose(x, y, -1) }

// Max returns the operand whose exact value is greater, by the rules of [Context.Min].
func (c *Context) Max(x, y Number) (Number, error) { return c.ready().choose(x, y, 1) }

func (c *Context) choose(x, y Number, side int) (Number, error) {
	x, y, err := c.admitBoth(x, y)
	switch {
	case err != nil:
		return Number{}, err
	case x.IsNaN() && y.IsNaN():
		return c.Add(x, y) // the quiet NaN that arithmetic gives
	case x.IsNaN():
		return c.result(y, signalled(x, y))
	case y.IsNaN():
		return c.result(x, signalled(x, y))
	case order.ByValue(rep.Number(y), rep.Number(x)) == side:
		return y, nil
	}
	return x, nil
}
