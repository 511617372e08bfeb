package rep

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
)

// The exact domains are here so that an evaluation can give them its meter, which
// is no part of their public face. Each is one word, and nil means the defaults.
type (
	// IntDomain is integer.Domain.
	IntDomain struct{ integers *IntRules }
	// RatDomain is rational.Domain.
	RatDomain struct{ rationals *Budget }
)

// A Budget is what one operation, and all of an evaluation, may use.
type Budget struct {
	Limits flags.Limits
	Meter  *meter.Meter
}

// IntRules are what an IntDomain allows. Nothing changes them once they are in use.
type IntRules struct {
	Budget
	Tight           bool // the limits may refuse an operation on inline integers
	Bounded         bool
	Least, Greatest Int
	Low, High       int64     // the int64s in the range
	Size            int64     // the bits of the wider bound
	Free            IntDomain // the same budget without the bounds
}

// Domain returns the domain that has the rules r.
func (r *IntRules) Domain() IntDomain { return IntDomain{r} }

// Rules returns the rules of d, or nil for the defaults.
func (d IntDomain) Rules() *IntRules { return d.integers }

// Budget returns the budget of d.
func (d IntDomain) Budget() Budget {
	if d.integers == nil {
		return Budget{}
	}
	return d.integers.Budget
}

// inlineWork is more than any operation on inline integers is estimated to cost.
const inlineWork = 1 << 16

// With returns d with another budget.
func (d IntDomain) With(b Budget) IntDomain {
	free := &IntRules{Budget: b, Tight: b.Limits.Bits() < 128 || b.Limits.Work() < inlineWork, Low: -1 << 63, High: 1<<63 - 1}
	if d.integers == nil || !d.integers.Bounded {
		return free.Domain()
	}
	r := *d.integers
	r.Budget, r.Tight, r.Free = b, free.Tight, free.Domain()
	return r.Domain()
}

// Budget returns the budget of d.
func (d RatDomain) Budget() Budget {
	if d.rationals == nil {
		return Budget{}
	}
	return *d.rationals
}

// With returns d with another budget.
func (RatDomain) With(b Budget) RatDomain { return RatDomain{&b} }
