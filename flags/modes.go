package flags

import (
	"slices"
	"strconv"
	"strings"
)

// Rounding says which neighbour stands in for a result that a format lacks.
type Rounding uint8

// The rounding modes, with their Prolog names. The first five are IEEE's.
const (
	ToNearest           Rounding = iota // to_nearest: a tie goes to the even digit
	ToNearestTiesAway                   // to_nearest_tta: half up
	ToPositive                          // to_positive: ceiling
	ToNegative                          // to_negative: floor
	ToZero                              // to_zero: truncation
	ToNearestTiesToZero                 // to_nearest_ttz: half down
	AwayFromZero                        // away_from_zero: up
	ToReround                           // to_reround: 05up in decimal, round to odd in binary
)

var roundingNames = []string{
	"to_nearest", "to_nearest_tta", "to_positive", "to_negative",
	"to_zero", "to_nearest_ttz", "away_from_zero", "to_reround",
}

// Roundings returns the eight rounding modes.
func Roundings() []Rounding {
	modes := make([]Rounding, len(roundingNames))
	for i := range modes {
		modes[i] = Rounding(i)
	}
	return modes
}

// ParseRounding returns the mode that has the given Prolog name.
func ParseRounding(name string) (Rounding, error) {
	i := slices.Index(roundingNames, name)
	if i < 0 {
		return 0, badValue("float_rounding", name, strings.Join(roundingNames, ", "))
	}
	return Rounding(i), nil
}

// String returns the mode's Prolog name.
func (r Rounding) String() string { return nameOf(roundingNames, r) }

// Specials says which special values a profile has. Each class includes those before it.
type Specials uint8

// The values of float_specials.
const (
	NoSpecials   Specials = iota // none: finite numbers with one zero
	NegativeZero                 // negative_zero
	Infinities                   // infinity
	NaNs                         // nan
)

var specialsNames = []string{"none", "negative_zero", "infinity", "nan"}

// String returns the class's Prolog name.
func (s Specials) String() string { return nameOf(specialsNames, s) }

// Tininess says when a binary result is tested for underflow.
// A decimal result is always tested before rounding.
type Tininess uint8

// The values of float_tininess.
const (
	AfterRounding  Tininess = iota // after: as if the exponent had no lower bound
	BeforeRounding                 // before: on the exact result
)

var tininessNames = []string{"after", "before"}

// String returns the Prolog name of t.
func (t Tininess) String() string { return nameOf(tininessNames, t) }

// Comparison says how numbers of different domains are compared.
type Comparison uint8

// The values of mixed_comparison.
const (
	CompareExact   Comparison = iota // exact: by mathematical value
	CompareInexact                   // inexact: after a conversion that may round, as in ISO Prolog
	CompareOrError                   // error: after a conversion that must not round
)

var comparisonNames = []string{"exact", "inexact", "error"}

// String returns the Prolog name of c.
func (c Comparison) String() string { return nameOf(comparisonNames, c) }

// TermOrder says how the standard order of terms ranks numbers.
type TermOrder uint8

// The values of term_order.
const (
	ByValue TermOrder = iota // by_value: by exact value, then by type
	ByType                   // by_type: decimals, then binary floats, then integers
)

var termOrderNames = []string{"by_value", "by_type"}

// String returns the Prolog name of o.
func (o TermOrder) String() string { return nameOf(termOrderNames, o) }

// nameOf returns the name of an enumerated value, or its number if it has none.
func nameOf[E ~uint8](names []string, e E) string {
	if int(e) < len(names) {
		return names[e]
	}
	return strconv.Itoa(int(e))
}
