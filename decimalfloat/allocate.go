package decimalfloat

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
)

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
	var room [8]claim
	claims, total, err := weigh(room[:0], ratios, units.Sig.BitLen())
	if err != nil {
		return nil, err
	}

	left := units.Sig
	for i := range claims {
		c := &claims[i]
		c.share, c.lost = units.Sig.Mul(c.share).QuoRem(total)
		left = left.Sub(c.share)
	}
	spare, _ := left.Uint64() // each part lost less than a unit
	if spare > 0 {
		slices.SortFunc(claims, func(a, b claim) int { return cmp.Or(b.lost.Cmp(a.lost), a.part-b.part) })
	}
	parts := make([]Decimal, len(claims))
	for i := range claims {
		if units.Sig = claims[i].share; uint64(i) < spare {
			units.Sig = units.Sig.Inc()
		}
		units.Neg = whole.Signbit() && !units.Sig.IsZero()
		parts[claims[i].part] = Decimal(rep.StoreDecimal(&units))
	}
	return parts, nil
}

// A claim is one part of an allocation. Its share is first a weight, and then a count of units.
type claim struct {
	part        int
	share, lost nat.Nat
}

// weigh appends claims whose weights are in the given ratios, and adds those up, unless
// sharing out an amount of that many bits by them would pass the default limits.
func weigh(claims []claim, ratios []Decimal, amountBits int64) (_ []claim, total nat.Nat, err error) {
	least, top := int64(math.MaxInt64), int64(math.MinInt64)
	for i, r := range ratios {
		if !r.IsFinite() || r.Sign() < 0 {
			return nil, total, fmt.Errorf("decimalfloat: Allocate: ratio %d is %.40v, not a finite number from 0 up", i+1, r)
		}
		if !r.IsZero() {
			least, top = min(least, -r.Scale()), max(top, int64(r.Precision())-r.Scale())
		}
	}
	if least > top {
		return nil, total, errors.New("decimalfloat: Allocate: no ratio is positive")
	}
	bits := amountBits + nat.Decimal.Bits(top-least)
	switch limits := (flags.Limits{}); {
	case bits > limits.Bits():
		return nil, total, &Error{"Allocate", flags.SizeLimit}
	case 4*nat.MulWork(bits, bits) > limits.Work()/4/int64(len(ratios)):
		return nil, total, &Error{"Allocate", flags.WorkLimit}
	}
	claims = slices.Grow(claims, len(ratios))
	for i, r := range ratios {
		var weight nat.Nat
		if !r.IsZero() {
			weight = nat.Decimal.Scale(r.num().Sig, -r.Scale()-least)
		}
		claims, total = append(claims, claim{part: i, share: weight}), total.Add(weight)
	}
	return claims, total, nil
}
