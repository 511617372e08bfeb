package cel

import (
	"slices"

	"cel.dev/cel-go/common/cost"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/interpreter"
)

// counted is apply for a program that tracks its cost.
func (c *call) counted(costs *cost.Tracker, frame *interpreter.ExecutionFrame, args operands) ref.Val {
	v := c.apply(c.lib.ctx, args)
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
