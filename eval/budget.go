package eval

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/order"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/number"
)

// WithBudget returns r charging its runs to b, and stopping when b runs out or its
// context is done. It is cheap enough to call for each request, and the result is for
// one goroutine at a time. For a line or a host's term, see [number.Context.WithBudget].
func (r *Rule) WithBudget(b *flags.Budget) *Rule {
	if r == nil {
		return nil
	}
	charged := *r
	charged.budget = b
	return &charged
}

func meterOf(ctx *number.Context) *meter.Meter { return (*meter.Meter)(ctx.Budget()) }

// refusal returns the error of a context whose meter has stopped.
func refusal(ctx *number.Context) error { return ctx.Spend(0) }

// orderWork estimates the cost of comparing in standard order.
func orderWork(x, y number.Number) int64 {
	a, b := rep.Number(x), rep.Number(y)
	if a.Value().Ext == nil && b.Value().Ext == nil {
		return 0
	}
	return nat.LinearWork(a.BitLen()+b.BitLen()) + order.Work(a, b)
}
