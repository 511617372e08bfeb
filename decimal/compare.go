package decimal

import (
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
)

// Cmp returns -1, 0 or 1 as d is less than, equal to or greater than d2, whatever their exponents.
func (d Decimal) Cmp(d2 Decimal) int {
	if d.head == d2.head && d.ext == nil && !fastpath.Off { // one sign and scale, and both inline
		return d.sig.Cmp(d2.sig) * (1 - 2*int(d.head&rep.Negative))
	}
	return d.DecimalFloat().Cmp(d2.DecimalFloat())
}

// Compare is [Decimal.Cmp].
func (d Decimal) Compare(d2 Decimal) int { return d.Cmp(d2) }

// Equal reports whether d and d2 have the same value, so 1.0 equals 1.00.
func (d Decimal) Equal(d2 Decimal) bool { return d.Cmp(d2) == 0 }

// Equals is [Decimal.Equal].
//
// Deprecated: Use [Decimal.Equal].
func (d Decimal) Equals(d2 Decimal) bool { return d.Cmp(d2) == 0 }

// GreaterThan reports whether d > d2.
func (d Decimal) GreaterThan(d2 Decimal) bool { return d.Cmp(d2) > 0 }

// GreaterThanOrEqual reports whether d ≥ d2.
func (d Decimal) GreaterThanOrEqual(d2 Decimal) bool { return d.Cmp(d2) >= 0 }

// LessThan reports whether d < d2.
func (d Decimal) LessThan(d2 Decimal) bool { return d.Cmp(d2) < 0 }

// LessThanOrEqual reports whether d ≤ d2.
func (d Decimal) LessThanOrEqual(d2 Decimal) bool { return d.Cmp(d2) <= 0 }

// Min returns the least of its arguments, and of equal ones the first.
func Min(first Decimal, rest ...Decimal) Decimal {
	for _, d := range rest {
		if d.LessThan(first) {
			first = d
		}
	}
	return first
}

// Max returns the greatest of its arguments, and of equal ones the first.
func Max(first Decimal, rest ...Decimal) Decimal {
	for _, d := range rest {
		if d.GreaterThan(first) {
			first = d
		}
	}
	return first
}
