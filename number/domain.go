package number

import (
	"math/big"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/rational"
)

// A Domain is arithmetic on values of one type. integer.Domain, rational.Domain,
// binaryfloat.Domain and decimalfloat.Domain implement it, so code written once
// runs on all four, and on any domain that a program supplies.
//
// An operation returns the conditions that it raised and consults no policy. The
// result beside IntOverflow, SizeLimit or WorkLimit means nothing.
type Domain[T any] interface {
	// Add returns x+y.
	Add(x, y T) (T, flags.Conditions)
	// Sub returns x-y.
	Sub(x, y T) (T, flags.Conditions)
	// Mul returns x×y.
	Mul(x, y T) (T, flags.Conditions)
	// Quo returns x/y, which integers round toward zero.
	Quo(x, y T) (T, flags.Conditions)
	// Neg returns -x.
	Neg(x T) (T, flags.Conditions)
	// Abs returns |x|.
	Abs(x T) (T, flags.Conditions)
	// Compare compares the values of x and y.
	Compare(x, y T) (flags.Ordering, flags.Conditions)
	// Parse reads a numeral, and rounds it to the domain.
	Parse(s string) (T, flags.Conditions, error)
	// Text returns a numeral that Parse reads as x.
	Text(x T) string
	// FromRat rounds r to the domain.
	FromRat(r *big.Rat) (T, flags.Conditions)
	// Rat returns the exact value of x, or nil and the reason why there is none.
	Rat(x T) (*big.Rat, flags.Conditions)
}

var (
	_ Domain[integer.Int]          = integer.Domain{}
	_ Domain[rational.Rat]         = rational.Domain{}
	_ Domain[binaryfloat.Float]    = binaryfloat.Domain{}
	_ Domain[decimalfloat.Decimal] = decimalfloat.Domain{}
)
