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

// forCaller returns the context for a function of the caller's. One that counts work is
// lent for one evaluation and one goroutine, so only a program that asked for a count gets it.
func forCaller(ctx *number.Context) *number.Context {
	if meterOf(ctx).Unasked() {
		return ctx.WithBudget(nil)
	}
	return ctx
}

// ofCaller returns e as a function of the caller's.
func (e Evaluable) ofCaller() Evaluable {
	type num = number.Number
	own := e
	switch e.added = true; {
	case own.added:
	case own.constant != nil:
		e.constant = func(ctx *number.Context) (num, error) { return own.constant(forCaller(ctx)) }
	case own.unary != nil:
		e.unary = func(ctx *number.Context, x num) (num, error) { return own.unary(forCaller(ctx), x) }
	case own.binary != nil:
		e.binary = func(ctx *number.Context, x, y num) (num, error) { return own.binary(forCaller(ctx), x, y) }
	case own.ternary != nil:
		e.ternary = func(ctx *number.Context, x, y, z num) (num, error) { return own.ternary(forCaller(ctx), x, y, z) }
	}
	return e
}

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
