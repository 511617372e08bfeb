package main

import (
	"fmt"
	"math/big"

	"github.com/numtower/numtower/flags"
)

// rationals is a number.Domain that the library knows nothing of: exact
// fractions, which never round.
type rationals struct{}

func (rationals) Add(x, y *big.Rat) (*big.Rat, flags.Conditions) { return new(big.Rat).Add(x, y), 0 }
func (rationals) Sub(x, y *big.Rat) (*big.Rat, flags.Conditions) { return new(big.Rat).Sub(x, y), 0 }
func (rationals) Mul(x, y *big.Rat) (*big.Rat, flags.Conditions) { return new(big.Rat).Mul(x, y), 0 }
func (rationals) Neg(x *big.Rat) (*big.Rat, flags.Conditions)    { return new(big.Rat).Neg(x), 0 }
func (rationals) Abs(x *big.Rat) (*big.Rat, flags.Conditions)    { return new(big.Rat).Abs(x), 0 }

func (rationals) Quo(x, y *big.Rat) (*big.Rat, flags.Conditions) {
	if y.Sign() == 0 {
		return new(big.Rat), flags.ZeroDivisor
	}
	return new(big.Rat).Quo(x, y), 0
}

func (rationals) Compare(x, y *big.Rat) (flags.Ordering, flags.Conditions) {
	return flags.Ordering(x.Cmp(y)), 0
}

func (rationals) Parse(s string) (*big.Rat, flags.Conditions, error) {
	if x, ok := new(big.Rat).SetString(s); ok {
		return x, 0, nil
	}
	return new(big.Rat), flags.Undefined, fmt.Errorf("%q is not a fraction", s)
}

func (rationals) Text(x *big.Rat) string                          { return x.RatString() }
func (rationals) FromRat(r *big.Rat) (*big.Rat, flags.Conditions) { return new(big.Rat).Set(r), 0 }
func (rationals) Rat(x *big.Rat) (*big.Rat, flags.Conditions)     { return new(big.Rat).Set(x), 0 }
