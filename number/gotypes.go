package number

import (
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/nat"
)

// Equal reports whether x and y have the same exact value, whatever their kinds.
// As with ==, a NaN equals nothing.
func (x Number) Equal(y Number) bool { return exact(x, y) == flags.Equal }

// Cmp returns -1, 0 or 1 as the exact value of x is less than, equal to or greater
// than that of y, whatever their kinds. As in cmp.Compare, NaNs are equal and less
// than every number. For Prolog's comparison see [Context.Compare].
func (x Number) Cmp(y Number) int {
	if o := exact(x, y); o != flags.Unordered {
		return int(o)
	}
	switch {
	case !y.IsNaN():
		return -1
	case !x.IsNaN():
		return 1
	}
	return 0
}

// IsInteger reports whether x is finite and has no fraction, whatever its kind.
func (x Number) IsInteger() bool {
	switch x.Kind() {
	case Binary:
		return x.float().IsInteger()
	case Decimal:
		return x.decimal().IsInteger()
	}
	return x.Kind() == Integer
}

// Int64 returns x and true if it is a whole number that fits an int64, whatever its
// kind, and else 0 and false. [Number.Kind] tells the integer 5 from the float 5.0.
func (x Number) Int64() (int64, bool) {
	switch x.Kind() {
	case Binary:
		return x.float().Int64()
	case Decimal:
		return x.decimal().Int64()
	}
	return x.small()
}

// Uint64 is like [Number.Int64].
func (x Number) Uint64() (uint64, bool) {
	switch x.Kind() {
	case Integer:
		return x.int().Uint64()
	case Binary:
		return x.float().Uint64()
	case Decimal:
		return x.decimal().Uint64()
	}
	return 0, false
}

// BigInt returns the integer part of x, and raises Inexact if x has a fraction.
// It returns nil beside Undefined, if x is not finite, or beside a default limit.
func (x Number) BigInt() (*big.Int, flags.Conditions) {
	if x.Kind() == Rational {
		return x.rational().BigInt()
	}
	return convert.BigInt(x.num(nat.Binary))
}

// Float64 returns the float64 nearest to x, which is an infinity if x is out of
// range, and whether that is x's exact value.
func (x Number) Float64() (f float64, exact bool) {
	switch x.Kind() {
	case Integer:
		return x.int().Float64()
	case Rational:
		return x.rational().Float64()
	case Binary:
		return x.float().Float64()
	}
	return x.decimal().Float64()
}

// Float32 is like [Number.Float64]. It rounds once, where float32(f) of that result would round twice.
func (x Number) Float32() (f float32, exact bool) {
	switch x.Kind() {
	case Integer:
		return x.int().Float32()
	case Rational:
		return x.rational().Float32()
	case Binary:
		return x.float().Float32()
	}
	return x.decimal().Float32()
}

// BigFloat rounds x to that many bits, ties to even. It returns nil beside
// Undefined, if there are no bits or x is a NaN, or beside a default limit.
func (x Number) BigFloat(precision uint) (*big.Float, flags.Conditions) {
	if x.Kind() == Rational {
		return x.rational().BigFloat(precision)
	}
	return convert.BigFloat(x.num(nat.Binary), precision)
}
