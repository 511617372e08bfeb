package numcel

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"cel.dev/cel-go/common/cost"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/common/types/traits"
	"cel.dev/cel-go/interpreter"

	"github.com/numtower/numtower/flags"
)

// workPerCost is how much of our work is one unit of CEL's cost. Either is about as
// long as one of CEL's simple operations.
const workPerCost = 100

// counted is apply for a program that tracks its cost. Work that would pass the
// program's limit is not done, and costs all that was left.
func (c *call) counted(costs *cost.Tracker, frame *interpreter.ExecutionFrame, args operands) ref.Val {
	left := uint64(math.MaxInt64/workPerCost - 1)
	if costs.Limit != nil {
		left = min(left, *costs.Limit-min(*costs.Limit, costs.ActualCost()))
	}
	budget := flags.NewBudget(context.Background(), int64(left)*workPerCost+1)
	e := c.lib.ctx.Begin(budget)
	v := c.apply(e.Context(), args)
	e.End()
	units := uint64(budget.Spent()+workPerCost-1) / workPerCost
	if refused := !budget.Spend(0); refused {
		units = left + 1
	}
	if units > 0 {
		costs.EvalUnary(frame, c.ID(), work{}, types.Uint(units), v)
	}
	costs.EvalVarArgs(frame, c.ID(), c.original, slices.Clone(args[:len(c.args)]), v)
	return v
}

// work is the call under which a tracker is told of our work.
type work struct{}

func (work) Function() string   { return overloadPrefix + "work" }
func (work) OverloadID() string { return overloadPrefix + "work" }

func workCost(args []ref.Val, _ ref.Val) *uint64 {
	units := uint64(args[0].(types.Uint))
	return &units
}

// sortCost counts 1 for each comparison. ext.Lists has costs only for its own overloads.
func sortCost(args []ref.Val, _ ref.Val) *uint64 {
	units := uint64(1)
	if list, ok := args[0].(traits.Lister); ok {
		n, _ := list.Size().(types.Int)
		units += uint64(n) * uint64(bits.Len64(uint64(n)))
	}
	return &units
}
