package rational

import (
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/rep"
)

// A Domain is the rationals, with limits on the size and cost of one operation.
// The zero Domain has the default limits.
//
// A result whose numerator or denominator passes the limit on size raises
// SizeLimit. All the steps of an operation count against one limit on work, and
// the first that would pass it raises WorkLimit instead of running.
type Domain opaqueDomain

// opaqueDomain keeps an internal name out of the documentation.
type opaqueDomain = rep.RatDomain

// WithLimits returns d with other limits.
func (d Domain) WithLimits(limits flags.Limits) Domain {
	return Domain(rep.RatDomain(d).With(rep.Budget{Limits: limits, Meter: rep.RatDomain(d).Budget().Meter}))
}

// Limits returns the limits of d.
func (d Domain) Limits() flags.Limits { return rep.RatDomain(d).Budget().Limits }

// Convert returns x if it is within the limit on size.
func (d Domain) Convert(x Rat) (Rat, flags.Conditions) {
	if _, _, _, ok := x.inline(); !ok && x.size() > d.Limits().Bits() {
		return Rat{}, flags.SizeLimit
	}
	return x, 0
}

// Compare orders x and y. It raises nothing.
func (Domain) Compare(x, y Rat) (flags.Ordering, flags.Conditions) {
	return flags.Ordering(x.Cmp(y)), 0
}

// FromParts returns num/den in lowest terms. It raises ZeroDivisor if den is 0.
func (d Domain) FromParts(num, den integer.Int) (Rat, flags.Conditions) {
	if den.IsZero() {
		return Rat{}, flags.ZeroDivisor
	}
	a, okA := num.Int64()
	b, okB := den.Int64()
	if okA && okB {
		return d.Quo(FromInt64(a), FromInt64(b))
	}
	c := d.calc()
	return c.finish(c.cancel(num, den))
}

// FromRat returns the value that r has now. A nil r is Undefined.
func (d Domain) FromRat(r *big.Rat) (Rat, flags.Conditions) {
	if r == nil {
		return Rat{}, flags.Undefined
	}
	return d.Convert(FromBigRat(r))
}

// Rat is [Rat.BigRat]. It raises nothing.
func (Domain) Rat(x Rat) (*big.Rat, flags.Conditions) { return x.BigRat(), 0 }
