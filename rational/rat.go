// Package rational has exact fractions of any size, which are immutable and
// allocate nothing while both parts fit 64 bits.
//
// Arithmetic belongs to a [Domain], which refuses a result that is too large or
// too costly. An operation returns its result and the conditions that it raised, such as
// flags.ZeroDivisor. Where it has no result it returns 0 beside them.
//
// # Floats
//
// [FromBinary] and [FromDecimal] give the exact value of a float of any format.
// binaryfloat.FromRational and decimalfloat.FromRational go the other way, with one
// rounding, as [Rat.Float64] does. To round to decimal places there is [Domain.Round],
// and to compute with all kinds of number together, package number.
package rational

import (
	"errors"
	"math/big"

	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/rep"
)

// A Rat is a fraction in lowest terms. The zero value is 0. Compare Rats with
// [Rat.Cmp] or [Rat.Equal]; == does not compile.
type Rat opaque

// opaque keeps an internal name out of the documentation.
type opaque = rep.Rat

var errZeroDenominator = errors.New("rational: the denominator is zero")

// New returns num/den. It fails only if den is 0. For longer parts see [Domain.FromParts].
func New(num, den int64) (Rat, error) {
	if den == 0 {
		return Rat{}, errZeroDenominator
	}
	x, _ := Domain{}.Quo(FromInt64(num), FromInt64(den))
	return x, nil
}

// FromInt returns n as a Rat.
func FromInt(n integer.Int) Rat { return Rat(rep.Int(n).Rat()) }

// FromInt64 returns n as a Rat.
func FromInt64(n int64) Rat { return Rat(rep.SmallInt(n).Rat()) }

// FromUint64 returns n as a Rat.
func FromUint64(n uint64) Rat { return Rat(rep.InlineRat(n, 1, 0)) }

// FromBigRat returns the value that r has now. A nil r is 0.
func FromBigRat(r *big.Rat) Rat {
	switch {
	case r == nil:
		return Rat{}
	case r.IsInt():
		return FromInt(integer.FromBigInt(r.Num()))
	}
	return lowest(integer.FromBigInt(r.Num()), integer.FromBigInt(r.Denom()))
}

// lowest returns num/den, which is in lowest terms and has den > 0.
func lowest(num, den integer.Int) Rat { return Rat(rep.NewRat(rep.Int(num), rep.Int(den))) }

func (x Rat) inline() (num, den uint64, sign rep.Head, ok bool) { return rep.Rat(x).Inline() }

func (x Rat) parts() (num, den integer.Int) { return x.Num(), x.Denom() }

// size returns the number of bits in the longer part of x.
func (x Rat) size() int64 {
	num, den := rep.Rat(x).BitLens()
	return max(num, den)
}

// Num returns the numerator of x, which has its sign.
func (x Rat) Num() integer.Int { return integer.Int(rep.Rat(x).Num()) }

// Denom returns the denominator of x, which is positive.
func (x Rat) Denom() integer.Int { return integer.Int(rep.Rat(x).Denom()) }

// Sign returns -1, 0 or 1 as x is negative, zero or positive.
func (x Rat) Sign() int { return rep.Rat(x).Sign() }

// IsZero reports whether x is 0.
func (x Rat) IsZero() bool { return x.Sign() == 0 }

// IsInteger reports whether the denominator of x is 1.
func (x Rat) IsInteger() bool { return rep.Rat(x).IsInteger() }

// Neg returns -x.
func (x Rat) Neg() Rat { return Rat(rep.Rat(x).Neg()) }

// Abs returns x without its sign.
func (x Rat) Abs() Rat {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// Cmp returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x Rat) Cmp(y Rat) int { return rep.Rat(x).Cmp(rep.Rat(y)) }

// Equal reports whether x and y are the same number.
func (x Rat) Equal(y Rat) bool { return rep.Rat(x).Value().Identical(rep.Rat(y).Value()) }

// Identical is [Rat.Equal], as each number has one fraction in lowest terms.
func (x Rat) Identical(y Rat) bool { return x.Equal(y) }
