package number

import (
	"cmp"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
)

// needIntegers returns the type error of the first operand that is no integer, or nil.
func (c *Context) needIntegers(operands ...Number) error {
	for _, x := range operands {
		if x.Kind() != Integer {
			return c.typeError("integer", x)
		}
	}
	return nil
}

// onInteger is the general route of an operation that takes only an integer. c need not be ready.
func (c *Context) onInteger(x Number, op integerFunc1) (Number, error) {
	if c = c.ready(); x.Kind() != Integer {
		return Number{}, c.needIntegers(x)
	}
	if err := c.begin(&x); err != nil {
		return Number{}, err
	}
	return c.intResult(op(c.integers, x.int()))
}

// onIntegers is onInteger for two operands.
func (c *Context) onIntegers(x, y Number, op integerFunc2) (Number, error) {
	if c = c.ready(); x.Kind() != Integer || y.Kind() != Integer {
		return Number{}, c.needIntegers(x, y)
	}
	if err := c.begin(&x, &y); err != nil {
		return Number{}, err
	}
	return c.intResult(op(c.integers, x.int(), y.int()))
}

// And returns the bits that are set in both x and y. Like every bitwise operation
// it takes only integers, and sees them in two's complement.
func (c *Context) And(x, y Number) (Number, error) {
	if a, b := x.value(), y.value(); c.takesInt64s(a, b) {
		return FromInt64(int64Of(a) & int64Of(b)), nil
	}
	return c.onIntegers(x, y, integer.Domain.And)
}

// Or returns the bits that are set in x or y.
func (c *Context) Or(x, y Number) (Number, error) {
	if a, b := x.value(), y.value(); c.takesInt64s(a, b) {
		return FromInt64(int64Of(a) | int64Of(b)), nil
	}
	return c.onIntegers(x, y, integer.Domain.Or)
}

// Xor returns the bits in which x and y differ.
func (c *Context) Xor(x, y Number) (Number, error) {
	if a, b := x.value(), y.value(); c.takesInt64s(a, b) {
		return FromInt64(int64Of(a) ^ int64Of(b)), nil
	}
	return c.onIntegers(x, y, integer.Domain.Xor)
}

// Not returns x with every bit flipped.
func (c *Context) Not(x Number) (Number, error) {
	if a := x.value(); c.takesInt64s(a, a) {
		return FromInt64(^int64Of(a)), nil
	}
	return c.onInteger(x, integer.Domain.Not)
}

// Lsh returns ⌊x × 2^y⌋. A negative y shifts right.
func (c *Context) Lsh(x, y Number) (Number, error) {
	if a, b := x.value(), y.value(); c.takesInt64s(a, b) && b.Sig.Lo < 64 {
		if z := int64Of(a) << b.Sig.Lo; z>>b.Sig.Lo == int64Of(a) {
			return FromInt64(z), nil
		}
	}
	return c.onIntegers(x, y, integer.Domain.Lsh)
}

// Rsh returns ⌊x / 2^y⌋. A negative y shifts left.
func (c *Context) Rsh(x, y Number) (Number, error) {
	if a, b := x.value(), y.value(); c.takesInt64s(a, b) && b.Sig.Lo < 64 {
		return FromInt64(int64Of(a) >> b.Sig.Lo), nil
	}
	return c.onIntegers(x, y, integer.Domain.Rsh)
}

// needAtLeast returns SWI-Prolog's domain_error for an integer below least, which is 0 or 1, or nil.
func (c *Context) needAtLeast(least int, x Number) error {
	switch {
	case x.Kind() != Integer || x.Sign() >= least:
		return nil
	case least == 0:
		return c.newError("a natural number is needed here", ErrDomain, Atom("not_less_than_zero"), x.Term())
	}
	return c.newError("a positive integer is needed here", ErrDomain, Atom("not_less_than_one"), x.Term())
}

// MSB returns the place of the highest set bit of x. As in SWI-Prolog, it is a
// domain_error unless x is positive.
func (c *Context) MSB(x Number) (Number, error) {
	if err := c.needAtLeast(1, x); err != nil {
		return Number{}, err
	}
	return c.onInteger(x, integer.Domain.MSB)
}

// LSB returns the place of the lowest set bit of x, which must be positive as for [Context.MSB].
func (c *Context) LSB(x Number) (Number, error) {
	if err := c.needAtLeast(1, x); err != nil {
		return Number{}, err
	}
	return c.onInteger(x, func(d integer.Domain, x integer.Int) (integer.Int, flags.Conditions) {
		return d.FromInt64(rep.Int(x).Unpack(nat.Binary).Sig.TrailingZeros())
	})
}

// Bit returns bit i of x, 0 or 1, in two's complement. Like [Context.SetBit] and
// [Context.ClearBit] it is a domain_error for a negative i.
func (c *Context) Bit(x, i Number) (Number, error) {
	c = c.ready()
	if err := c.beginUnless(cmp.Or(c.needIntegers(x, i), c.needAtLeast(0, i)), &x, &i); err != nil {
		return Number{}, err
	}
	shifted, raised := c.unbounded.Rsh(x.int(), i.int())
	bit, more := c.unbounded.And(shifted, integer.FromInt64(1))
	return c.intResult(bit, cmp.Or(raised, more))
}

// SetBit returns x with bit i set.
func (c *Context) SetBit(x, i Number) (Number, error) { return c.ready().withBit(x, i, true) }

// ClearBit returns x with bit i cleared.
func (c *Context) ClearBit(x, i Number) (Number, error) { return c.ready().withBit(x, i, false) }

// withBit builds no mask for a bit that is as wanted already, however far out it is.
func (c *Context) withBit(x, i Number, set bool) (Number, error) {
	bit, err := c.Bit(x, i)
	switch {
	case err != nil:
		return Number{}, err
	case bit.IsZero() != set:
		return c.Pos(x)
	}
	mask, raised := c.unbounded.Lsh(integer.FromInt64(1), i.int())
	if raised == flags.SizeLimit && c.profile.Bounded {
		raised = flags.IntOverflow
	}
	z, more := c.integers.Xor(x.int(), mask)
	return c.intResult(z, cmp.Or(raised, more))
}

// PopCount returns the number of set bits in x. As in SWI-Prolog, it is a
// domain_error for a negative x.
func (c *Context) PopCount(x Number) (Number, error) {
	if err := c.needAtLeast(0, x); err != nil {
		return Number{}, err
	}
	return c.onInteger(x, integer.Domain.PopCount)
}

// GCD returns the greatest common divisor of two integers, which is never negative.
func (c *Context) GCD(x, y Number) (Number, error) { return c.onIntegers(x, y, integer.Domain.GCD) }

// LCM returns the least common multiple of two integers, which is never negative.
func (c *Context) LCM(x, y Number) (Number, error) { return c.onIntegers(x, y, integer.Domain.LCM) }

// ISqrt returns ⌊√x⌋ for an integer x. It is undefined for a negative one.
func (c *Context) ISqrt(x Number) (Number, error) { return c.onInteger(x, integer.Domain.ISqrt) }

// PowMod returns x to the power y, modulo m, for integers. As in SWI-Prolog, it is a
// domain_error if y is negative or m is not positive.
func (c *Context) PowMod(x, y, m Number) (Number, error) {
	c = c.ready()
	if err := c.beginUnless(cmp.Or(c.needIntegers(x, y, m), c.needAtLeast(0, y), c.needAtLeast(1, m)), &x, &y, &m); err != nil {
		return Number{}, err
	}
	return c.intResult(c.integers.PowMod(x.int(), y.int(), m.int()))
}
