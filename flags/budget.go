package flags

import (
	"context"

	"github.com/numtower/numtower/internal/meter"
)

// A Budget counts the work of many operations, in the unit of [Limits.MaxWork], and
// stops them when it runs out or its context is done. The count is the same on every
// machine. Domains, contexts and rules take one by their method WithBudget.
//
// Work is charged before it is done, and work that is refused is not counted. Once a
// Budget has refused any, it refuses all. It serves one goroutine at a time. The zero
// Budget only counts.
type Budget opaque

// opaque keeps an internal name out of the documentation.
type opaque = meter.Meter

// NewBudget returns a budget that allows that much work until ctx is done. If work is
// zero or less, only ctx bounds it.
func NewBudget(ctx context.Context, work int64) *Budget {
	b := Budget(meter.New(ctx, work))
	return &b
}

// Spent returns the work that has been charged to b.
func (b *Budget) Spent() int64 {
	if b == nil {
		return 0
	}
	return (*meter.Meter)(b).Spent()
}

// Spend charges work of the caller's own, and reports false if b refuses it. A nil
// Budget refuses nothing.
func (b *Budget) Spend(work int64) bool { return (*meter.Meter)(b).Spend(max(work, 0)) }
