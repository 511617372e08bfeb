package number

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/order"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// Compare is arithmetic comparison, in the way that the flag mixed_comparison
// selects; integers and rationals always compare exactly. A NaN is unordered, and a
// signalling one is also undefined. The ordering beside an error is Unordered.
func (c *Context) Compare(x, y Number) (flags.Ordering, error) {
	switch a, b := x.value(), y.value(); {
	case c.takesInt64s(a, b):
		return order.Of(int64Of(a), int64Of(b)), nil
	case c.takesDecimals(a, b) && (x.Kind() == y.Kind() || c.profile.Comparison == flags.CompareExact):
		return flags.Ordering(decimalOf(a).Cmp(decimalOf(b))), nil
	case c.takesBinary64s(a, b):
		if f, g := float64Of(a), float64Of(b); bothFinite(f, g) {
			return order.Of(f, g), nil
		}
	}
	return c.CompareAs(c.ready().profile.Comparison, x, y)
}

// CompareAs is [Context.Compare] as if mixed_comparison were how.
func (c *Context) CompareAs(how flags.Comparison, x, y Number) (flags.Ordering, error) {
	c = c.ready()
	if err := c.beginComparing(&x, &y); err != nil {
		return flags.Unordered, err
	}
	if how == flags.CompareExact || x.Kind() == y.Kind() {
		if o := exact(x, y); o != flags.Unordered {
			return o, nil
		}
	}
	raised := signalled(x, y)
	if raised == 0 && how != flags.CompareExact && !higher(x, y).isExact() {
		c = c.WithRounding(c.profile.Rounding) // an answer must not depend on chance
		switch {
		case x.Kind().rank() < y.Kind().rank():
			x, raised = c.convert(c.formatOf(y), x)
		case x.Kind().rank() > y.Kind().rank():
			y, raised = c.convert(c.formatOf(x), y)
		}
		if how == flags.CompareOrError && raised.Has(flags.Inexact) {
			c.record(raised)
			return flags.Unordered, c.errorOf(raised & (c.fatal | flags.Inexact))
		}
	}
	if err := c.check(raised); err != nil {
		return flags.Unordered, err
	}
	return exact(x, y), nil
}

func (c *Context) beginComparing(x, y *Number) error {
	if err := c.begin(x, y); err != nil {
		return err
	}
	return c.chargeComparing(*x, *y)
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
	if err := c.beginComparing(&x, &y); err != nil {
		return Number{}, err
	}
	if o := exact(x, y); o != flags.Unordered {
		return c.Pos(FromInt64(int64(o)))
	}
	return c.undefined()
}

// Min returns the operand whose exact value is less, unconverted. A NaN loses,
// and equal values go by standard order.
func (c *Context) Min(x, y Number) (Number, error) {
	switch a, b := x.value(), y.value(); {
	case c.takesInt64s(a, b):
		return FromInt64(min(int64Of(a), int64Of(b))), nil
	case c.takesBinary64s(a, b):
		if f, g := float64Of(a), float64Of(b); bothFinite(f, g) && f != g {
			if z := either(f < g, a, b); c.isOrdinary(z) {
				return z, nil
			}
		}
	}
	return c.choose(x, y, flags.Less)
}

// Max returns the operand whose exact value is greater, by the rules of [Context.Min].
func (c *Context) Max(x, y Number) (Number, error) {
	switch a, b := x.value(), y.value(); {
	case c.takesInt64s(a, b):
		return FromInt64(max(int64Of(a), int64Of(b))), nil
	case c.takesBinary64s(a, b):
		if f, g := float64Of(a), float64Of(b); bothFinite(f, g) && f != g {
			if z := either(f > g, a, b); c.isOrdinary(z) {
				return z, nil
			}
		}
	}
	return c.choose(x, y, flags.Greater)
}

// MinR is [Context.Min], but prefers an integer or a rational to an equal float.
func (c *Context) MinR(x, y Number) (Number, error) { return c.chooseExact(x, y, flags.Less) }

// MaxR is [Context.Max], but prefers an integer or a rational to an equal float.
func (c *Context) MaxR(x, y Number) (Number, error) { return c.chooseExact(x, y, flags.Greater) }

func (c *Context) chooseExact(x, y Number, side flags.Ordering) (Number, error) {
	if err := c.ready().chargeComparing(x, y); err != nil {
		return Number{}, err
	}
	switch {
	case x.Kind().isExact() == y.Kind().isExact() || exact(x, y) != flags.Equal:
		return c.choose(x, y, side)
	case x.Kind().isExact():
		return x, nil
	}
	return y, nil
}

// choose returns the operand that is on the given side of the other.
func (c *Context) choose(x, y Number, side flags.Ordering) (Number, error) {
	c = c.ready()
	if err := c.beginComparing(&x, &y); err != nil {
		return Number{}, err
	}
	switch o := exact(x, y); {
	case o == side:
		return x, nil
	case o == -side:
		return y, nil
	case x.IsNaN() && y.IsNaN():
		return c.Add(x, y) // the quiet NaN that arithmetic gives
	case x.IsNaN():
		return c.result(y, signalled(x, y))
	case y.IsNaN():
		return c.result(x, signalled(x, y))
	case order.ByType(rep.Number(y), rep.Number(x)) == int(side):
		return y, nil
	}
	return x, nil
}
