package arith

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// Context returns c with decimals as its floats, so that 1/3 is one. For nil it
// returns the context of the finance profile.
func Context(c *number.Context) *number.Context {
	p := flags.Finance()
	if c != nil {
		if p = c.Profile(); p.Radix == 10 {
			return c
		}
	}
	p.Radix = 10
	decimals, _ := number.NewContext(p) // a valid profile has a valid format of each radix
	if c != nil && c.Budget() != nil {
		return decimals.WithBudget(c.Budget())
	}
	return decimals
}

// Parse reads a plain numeral as a decimal with all its digits and its scale.
func Parse(c *number.Context, text string) (number.Number, error) {
	p := c.Profile()
	// A digit has more than three bits, and the test spares reading a text that is far too long.
	if int64(len(text)) > p.Limits.Bits()/3+40 {
		return number.Number{}, fmt.Errorf("a numeral of %d characters is longer than max_number_bits allows: %w", len(text), number.ErrSizeLimit)
	}
	if err := c.Spend(digitsWork(len(text))); err != nil {
		return number.Number{}, err
	}
	d, err := decimalfloat.Parse(text)
	if err != nil {
		return number.Number{}, err
	}
	return c.Admit(number.FromDecimal(d))
}

// digitsWork estimates the cost of reading or writing that many digits: none up to two
// words, and then the square of the words.
func digitsWork(digits int) int64 {
	if words := int64(digits / 19); words > 2 {
		return words * words
	}
	return 0
}

// Text returns x in plain text.
func Text(c *number.Context, x number.Number) (string, error) {
	digits := 0
	if n, ok := x.Int(); ok {
		digits = n.BitLen() / 3
	} else if d, ok := x.Decimal(); ok {
		digits = d.Precision()
	}
	if err := c.Spend(digitsWork(digits)); err != nil {
		return "", err
	}
	return c.Plain(x), nil
}

// Mode returns the rounding mode of a name, in the words of finance or of the flag float_rounding.
func Mode(name string) (flags.Rounding, error) {
	switch name {
	case "half_up":
		return flags.ToNearestTiesAway, nil
	case "half_even":
		return flags.ToNearest, nil
	case "half_down":
		return flags.ToNearestTiesToZero, nil
	case "up":
		return flags.AwayFromZero, nil
	case "down":
		return flags.ToZero, nil
	case "ceiling":
		return flags.ToPositive, nil
	case "floor":
		return flags.ToNegative, nil
	}
	mode, err := flags.ParseRounding(name)
	if err != nil {
		return 0, fmt.Errorf("there is no rounding mode %.40q; use half_up, half_even, half_down, up, down, ceiling or floor", name)
	}
	return mode, nil
}

// DefaultMode is how both engines round a float.
const DefaultMode = "half_up"

func placesOf(places number.Number) (int, error) {
	n, ok := places.Int64()
	if !ok || n != int64(int32(n)) {
		return 0, fmt.Errorf("%s is not a number of places", Brief(places))
	}
	return int(n), nil
}

// Round returns x as a decimal with that many places.
func Round(c *number.Context, x, places number.Number, mode string) (number.Number, error) {
	m, err := Mode(mode)
	if err != nil {
		return number.Number{}, err
	}
	n, err := placesOf(places)
	if err != nil {
		return number.Number{}, err
	}
	return c.Round(x, n, m)
}

// Allocate divides x by the ratios into parts of that many places that add up to x.
func Allocate(c *number.Context, x, places number.Number, ratios []number.Number) ([]number.Number, error) {
	n, err := placesOf(places)
	if err != nil {
		return nil, err
	}
	// Allocate knows only the default limits, so the context first builds, and is
	// charged for, numbers as long as it will.
	whole, err := c.Round(x, n, flags.ToZero)
	weights, scale := make([]decimalfloat.Decimal, len(ratios)), int64(0)
	for i := 0; i < len(ratios) && err == nil; i++ {
		weights[i], err = exactDecimal(c, ratios[i])
		scale = max(scale, weights[i].Scale())
	}
	for i := 0; i < len(ratios) && err == nil; i++ {
		var weight number.Number
		if weight, err = c.RoundTo(ratios[i], number.FromInt64(scale)); err == nil {
			_, err = c.Mul(whole, weight)
		}
		if errors.Is(err, number.ErrEvaluation) {
			err = nil
		}
	}
	if err != nil {
		return nil, err
	}
	amount, err := exactDecimal(c, x)
	if err != nil {
		return nil, err
	}
	shares, err := amount.Allocate(n, weights...)
	if err != nil {
		return nil, errors.New(strings.Replace(err.Error(), "decimalfloat: Allocate", "allocate", 1))
	}
	parts := make([]number.Number, len(shares))
	for i, share := range shares {
		parts[i] = number.FromDecimal(share)
	}
	return parts, nil
}

// Sum adds from left to right.
func Sum(c *number.Context, xs []number.Number) (sum number.Number, err error) {
	for i := 0; i < len(xs) && err == nil; i++ {
		sum, err = c.Add(sum, xs[i])
	}
	return sum, err
}

var errEmpty = errors.New("the list is empty")

// Min returns the first of the least numbers, by the context's comparison.
func Min(c *number.Context, xs []number.Number) (number.Number, error) {
	return extreme(c, xs, flags.Less)
}

// Max returns the first of the greatest.
func Max(c *number.Context, xs []number.Number) (number.Number, error) {
	return extreme(c, xs, flags.Greater)
}

func extreme(c *number.Context, xs []number.Number, side flags.Ordering) (number.Number, error) {
	if len(xs) == 0 {
		return number.Number{}, errEmpty
	}
	best := xs[0]
	for _, x := range xs[1:] {
		order, err := c.Compare(x, best)
		if err != nil {
			return number.Number{}, err
		}
		if order == side || best.IsNaN() {
			best = x
		}
	}
	return c.Admit(best)
}

// Mean returns the sum divided by the count, or 0 if there are no numbers.
func Mean(c *number.Context, xs []number.Number) (number.Number, error) {
	sum, err := Sum(c, xs)
	if err != nil || len(xs) == 0 {
		return sum, err
	}
	return c.Quo(sum, number.FromInt64(int64(len(xs))))
}

// Median returns the middle number or the mean of the middle two, and reorders xs.
func Median(c *number.Context, xs []number.Number) (number.Number, error) {
	if err := Sort(c, xs, func(x number.Number) number.Number { return x }, false); err != nil || len(xs) == 0 {
		return number.Number{}, err
	}
	return Mean(c, xs[(len(xs)-1)/2:len(xs)/2+1])
}

// Sort orders items by their keys, and keeps the order of equal ones.
func Sort[T any](c *number.Context, items []T, key func(T) number.Number, descending bool) (err error) {
	slices.SortStableFunc(items, func(a, b T) int {
		if err != nil {
			return 0
		}
		if descending {
			a, b = b, a
		}
		var order flags.Ordering
		if order, err = c.Compare(key(a), key(b)); err == nil && order == flags.Unordered {
			err = errors.New("a NaN cannot be sorted")
		}
		return int(order)
	})
	return err
}

// A Relation is the set of orderings for which a comparison holds.
type Relation uint8

// The six comparisons.
const (
	Less Relation = 1 << iota
	Equal
	Greater
	unordered
	LessOrEqual    = Less | Equal
	GreaterOrEqual = Greater | Equal
	NotEqual       = Less | Greater | unordered
)

// Holds compares x with y as the flag mixed_comparison says.
func (r Relation) Holds(c *number.Context, x, y number.Number) (bool, error) {
	order, err := c.Compare(x, y)
	return r>>(uint8(order+1)&3)&1 != 0 && err == nil, err
}
