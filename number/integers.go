package number

import (
	"cmp"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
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

func (c *Context) onInteger(x Number, op func(integer.Domain, integer.Int) (integer.Int, flags.Conditions)) (Number, error) {
	if c = c.ready(); x.head() != 0 {
		return Number{}, c.needIntegers(x)
	}
	return c.intResult(op(c.integers, x.int()))
}

func (c *Context) onIntegers(x, y Number, op func(integer.Domain, integer.Int, integer.Int) (integer.Int, flags.Conditions)) (Number, error) {
	if c = c.ready(); x.head()|y.head() != 0 {
		return Number{}, c.needIntegers(x, y)
	}
	return c.intResult(op(c.integers, x.int(), y.int()))
}

// And returns the bits that are set in both x and y. Like every bitwise operation
// it takes only integers, and sees them in two's complement.
func (c *Context) And(x, y Number) (Number, error) { return c.onIntegers(x, y, integer.Domain.And) }

// Or returns the bits that are set in x or y.
func (c *Context) Or(x, y Number) (Number, error) { return c.onIntegers(x, y, integer.Domain.Or) }

// Xor returns the bits in which x and y differ.
func (c *Context) Xor(x, y Number) (Number, error) { return c.onIntegers(x, y, integer.Domain.Xor) }

// Not returns x with every bit flipped.
func (c *Context) Not(x Number) (Number, error) { return c.onInteger(x, integer.Domain.Not) }

// Lsh returns ⌊x × 2^y⌋. A negative y shifts right.
func (c *Context) Lsh(x, y Number) (Number, error) { return c.onIntegers(x, y, integer.Domain.Lsh) }

// Rsh returns ⌊x / 2^y⌋. A negative y shifts left.
func (c *Context) Rsh(x, y Number) (Number, error) { return c.onIntegers(x, y, integer.Domain.Rsh) }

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
	if err := cmp.Or(c.needIntegers(x, y, m), c.needAtLeast(0, y), c.needAtLeast(1, m)); err != nil {
		return Number{}, err
	}
	return c.intResult(c.integers.PowMod(x.int(), y.int(), m.int()))
}
