package decimalfloat

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// Equal reports whether x and y have the same value, so 1.0 equals 1.00. As with
// ==, the zeros are equal and a NaN equals nothing.
func (x Decimal) Equal(y Decimal) bool { return x.Cmp(y) == 0 && !x.IsNaN() }

// Scale returns the number of places of x: 2 for 19.99, and -3 for 1E+3.
func (x Decimal) Scale() int64 { return -int64(x.Exponent()) }

// Round returns x with exactly that many places, as [Domain.Round] does. Where
// that refuses, for an unknown mode or over a million digits, the result is a NaN.
func (x Decimal) Round(places int, mode flags.Rounding) Decimal {
	z, _ := Domain{}.Round(x, places, mode)
	return z
}

// RoundToIncrement returns the multiple of increment that x rounds to in the given
// mode, with the scale of increment: to the nearest 0.05, 1.024 is 1.00 and 1.03
// is 1.05. Under ToNearest a tie goes to the even multiple. As in [Domain.Round],
// the result may be longer than d's precision. An increment that is not finite and
// positive is undefined.
func (d Domain) RoundToIncrement(x, increment Decimal, mode flags.Rounding) (Decimal, flags.Conditions) {
	env, step := d.env(), increment.num()
	switch {
	case x.IsNaN() || increment.IsNaN():
		return d.pack(env.Propagate(x.num(), step))
	case increment.IsInf() || increment.Sign() <= 0 || soft.CheckMode(mode) != nil:
		return d.pack(env.Invalid())
	case x.IsInf():
		return x, 0
	}
	z, raised := env.WholeQuotient(x.num(), step, mode)
	if z.Class != soft.Finite {
		return d.pack(z, raised)
	}
	if z.Sig.BitLen()+step.Sig.BitLen()-1 > env.MaxBits() {
		return d.pack(env.Refuse(flags.SizeLimit))
	}
	z.Sig, z.Exp = z.Sig.Mul(step.Sig), step.Exp
	return d.pack(z, raised)
}

// QuoRound returns x/y with exactly that many places, rounded once in the given
// mode. [Domain.Quo] and then [Domain.Round] would round twice, and keep no more
// digits than d's precision.
func (d Domain) QuoRound(x, y Decimal, places int, mode flags.Rounding) (Decimal, flags.Conditions) {
	env, unit, exp := d.env(), y.num(), -int64(places)
	switch {
	case soft.CheckMode(mode) != nil:
		return d.pack(env.Invalid())
	case exp != int64(int32(exp)):
		return d.pack(env.Refuse(flags.SizeLimit))
	case y.IsFinite():
		unit.Exp += exp
	}
	z, raised := env.WholeQuotient(x.num(), unit, mode)
	if z.Class == soft.Finite {
		z.Exp = exp
	}
	return d.pack(z, raised)
}

// unbounded never rounds a sum, over the widest range that a format can have.
var unbounded = Domain{newParams(soft.Env{
	Format: flags.Format{Radix: 10, Precision: 34, Emin: -999_999_999, Emax: 999_999_999}, Exact: true,
})}

// Sum returns the exact sum of the terms, with the greatest of their scales, or 0
// if there are none. It fails, with an [*Error], on a NaN, on opposite infinities,
// and where the sum passes the default limits.
func Sum(terms ...Decimal) (Decimal, error) {
	if len(terms) == 0 {
		return Decimal{}, nil
	}
	sum := Chain{p: unbounded.p}.step("Sum", terms[0], 0)
	work := flags.Limits{}.Work() / 8 // for the whole sum, as each term may be tiny to write
	for _, x := range terms[1:] {
		if sum.x.head()&rep.Wide != 0 {
			bits := sum.x.num().Sig.BitLen()
			gap := min(bits, nat.Decimal.Bits(max(x.Scale()-sum.x.Scale(), sum.x.Scale()-x.Scale())))
			if work -= nat.MulWork(bits, gap); work < 0 {
				return sum.step("Sum", x, flags.WorkLimit).Result()
			}
		}
		sum = sum.apply("Sum", Domain.Add, x)
	}
	return sum.Result()
}

// Allocate divides x into parts of that many places, one for each ratio, which
// add up to x exactly: 100.00 by 1:1:1 is 33.34, 33.33 and 33.33. Each part is its
// exact share cut toward zero. The units left over go one each to the parts that
// lost most, and among equals to the first, so a ratio of 0 gets nothing.
//
// It fails if x has more places than that, if a ratio is negative or not finite,
// or if none is positive.
func (x Decimal) Allocate(places int, ratios ...Decimal) ([]Decimal, error) {
	whole, raised := Domain{}.Round(x, places, flags.ToZero)
	switch {
	case !x.IsFinite():
		return nil, &Error{"Allocate", flags.Undefined}
	case raised == flags.Inexact:
		return nil, fmt.Errorf("decimalfloat: Allocate: %.40v has more than %d places; round it first", x, places)
	case raised != 0:
		return nil, &Error{"Allocate", raised}
	}
	units := whole.num()
	weights, total, err := weigh(ratios, units.Sig.BitLen())
	if err != nil {
		return nil, err
	}

	shares, lost, order := make([]nat.Nat, len(ratios)), weights, make([]int, len(ratios))
	left := units.Sig
	for i, weight := range weights {
		shares[i], lost[i] = units.Sig.Mul(weight).QuoRem(total)
		left, order[i] = left.Sub(shares[i]), i
	}
	slices.SortStableFunc(order, func(i, j int) int { return lost[j].Cmp(lost[i]) })
	spare, _ := left.Uint64() // each part lost less than a unit
	for _, i := range order[:spare] {
		shares[i] = shares[i].Inc()
	}
	parts := make([]Decimal, len(ratios))
	for i, share := range shares {
		units.Sig, units.Neg = share, whole.Signbit() && !share.IsZero()
		parts[i] = Decimal(rep.PackDecimal(units))
	}
	return parts, nil
}

// weigh returns integers in the given ratios and their sum, unless sharing out
// an amount of that many bits by them would pass the default limits.
func weigh(ratios []Decimal, amountBits int64) (weights []nat.Nat, total nat.Nat, err error) {
	least, top := int64(math.MaxInt64), int64(math.MinInt64)
	for i, r := range ratios {
		if !r.IsFinite() || r.Sign() < 0 {
			return nil, total, fmt.Errorf("decimalfloat: Allocate: ratio %d is %.40v, not a finite number from 0 up", i+1, r)
		}
		if n := r.num(); !n.IsZero() {
			least, top = min(least, n.Exp), max(top, n.Magnitude())
		}
	}
	if least > top {
		return nil, total, errors.New("decimalfloat: Allocate: no ratio is positive")
	}
	bits := amountBits + nat.Decimal.Bits(top-least+1)
	switch limits := (flags.Limits{}); {
	case bits > limits.Bits():
		return nil, total, &Error{"Allocate", flags.SizeLimit}
	case 4*nat.MulWork(bits, bits) > limits.Work()/4/int64(len(ratios)):
		return nil, total, &Error{"Allocate", flags.WorkLimit}
	}
	weights = make([]nat.Nat, len(ratios))
	for i, r := range ratios {
		if n := r.num(); !n.IsZero() {
			weights[i] = nat.Decimal.Scale(n.Sig, n.Exp-least)
			total = total.Add(weights[i])
		}
	}
	return weights, total, nil
}
