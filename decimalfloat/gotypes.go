package decimalfloat

import (
	"math"
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// FromInt64 returns n with the scale 0.
func FromInt64(n int64) Decimal { return New(n, 0) }

// FromUint64 returns n with the scale 0.
func FromUint64(n uint64) Decimal { return inline(wide.U128{Lo: n}, 0) }

// NewBig is [New] for a coefficient of any length, which it copies. A nil one is 0.
func NewBig(coefficient *big.Int, exponent int32) Decimal {
	if coefficient == nil {
		return New(0, exponent)
	}
	x := convert.FromBigInt(coefficient, nat.Decimal)
	x.Exp = int64(exponent)
	return Decimal(rep.PackDecimal(x))
}

// FromFloat64Exact returns the value that f really has: for 0.1 that is
// 0.1000000000000000055511151231257827021181583404541015625.
func FromFloat64Exact(f float64) Decimal {
	c := exactSums.calc() // no float64 comes near a limit
	x, _ := c.pack(c.ExactDecimal(rep.Hardware(f, rep.Binary64).Unpack()))
	return x
}

// FromFloat64Shortest returns the decimal with the fewest digits that reads back
// as f, which is how f prints: for 0.1 that is 0.1.
func FromFloat64Shortest(f float64) Decimal {
	switch size := math.Abs(f); {
	case math.IsNaN(f):
		return exactSums.NaN()
	case math.IsInf(f, 0):
		return FromFloat64Exact(f)
	default:
		x := Decimal(fixedpoint.Shortest(f, 64).Decimal())
		if x.Exponent() > 0 && size < 1e34 { // a whole number of up to 34 digits has the scale 0
			return x.Round(0, flags.ToZero)
		}
		return x
	}
}

// wordPart returns the integer part of a short x, and whether that is all of x.
func (x Decimal) wordPart() (n int64, whole, ok bool) {
	n, ok = fixedpoint.Whole(x.value())
	return n, ok && uint64(max(n, -n))*wide.Pow10[x.Scale()].Lo == x.value().Sig.Lo, ok
}

// IsInteger reports whether x is finite and has no fraction.
func (x Decimal) IsInteger() bool {
	if _, whole, ok := x.wordPart(); ok {
		return whole
	}
	return convert.IsInteger(x.num())
}

// Int64 returns x and true if it is a whole number that fits an int64, and else
// 0 and false. [Decimal.IsInteger] tells a fraction from a number out of range.
func (x Decimal) Int64() (int64, bool) {
	switch n, whole, ok := x.wordPart(); {
	case !ok:
		return convert.Int64(x.num())
	case whole:
		return n, true
	}
	return 0, false
}

// Uint64 is like [Decimal.Int64].
func (x Decimal) Uint64() (uint64, bool) {
	switch n, whole, ok := x.wordPart(); {
	case !ok:
		return convert.Uint64(x.num())
	case whole && n >= 0:
		return uint64(n), true
	}
	return 0, false
}

// BigInt returns the integer part of x, and raises Inexact if x has a fraction.
// It returns nil beside Undefined, if x is not finite, or beside a default limit.
func (x Decimal) BigInt() (*big.Int, flags.Conditions) { return convert.BigInt(x.num()) }

// Float64 returns the float64 nearest to x, which is an infinity if x is out of
// range, and whether that is x's exact value.
func (x Decimal) Float64() (f float64, exact bool) { return fixedpoint.Float64(x.value()) }

// Float32 is like [Decimal.Float64]. It rounds once, where float32(f) of that result would round twice.
func (x Decimal) Float32() (f float32, exact bool) { return convert.Float32(x.num()) }

// BigFloat rounds x to that many bits, ties to even. It returns nil beside
// Undefined, if there are no bits or x is a NaN, or beside a default limit.
func (x Decimal) BigFloat(precision uint) (*big.Float, flags.Conditions) {
	return convert.BigFloat(x.num(), precision)
}

// FromBigInt rounds n to d's format. A nil n is undefined.
func (d Domain) FromBigInt(n *big.Int) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Convert(convert.FromBigInt(n, nat.Decimal)))
}

// FromBigFloat rounds f to d's format. A nil f is undefined.
func (d Domain) FromBigFloat(f *big.Float) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Convert(convert.FromBigFloat(f)))
}
