package binaryfloat

import (
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/nat"
)

// Equal reports whether x and y have the same value, whatever their formats. As
// with ==, the zeros are equal and a NaN equals nothing.
func (x Float) Equal(y Float) bool { return x.Cmp(y) == 0 && !x.IsNaN() }

// IsInteger reports whether x is finite and has no fraction.
func (x Float) IsInteger() bool { return convert.IsInteger(x.num()) }

// Int64 returns x and true if it is a whole number that fits an int64, and else
// 0 and false. [Float.IsInteger] tells a fraction from a number out of range.
func (x Float) Int64() (int64, bool) { return convert.Int64(x.num()) }

// Uint64 is like [Float.Int64].
func (x Float) Uint64() (uint64, bool) { return convert.Uint64(x.num()) }

// BigInt returns the integer part of x, and raises Inexact if x has a fraction.
// It returns nil beside Undefined, if x is not finite, or beside a default limit.
func (x Float) BigInt() (*big.Int, flags.Conditions) { return convert.BigInt(x.num()) }

// BigFloat rounds x to that many bits, ties to even. It returns nil beside
// Undefined, if there are no bits or x is a NaN, or beside a default limit.
func (x Float) BigFloat(precision uint) (*big.Float, flags.Conditions) {
	return convert.BigFloat(x.num(), precision)
}

// FromBigInt rounds n to d's format. A nil n is undefined.
func (d Domain) FromBigInt(n *big.Int) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Convert(convert.FromBigInt(n, nat.Binary)))
}

// FromBigFloat rounds f to d's format. A nil f is undefined.
func (d Domain) FromBigFloat(f *big.Float) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Convert(convert.FromBigFloat(f)))
}
