package numcel

import (
	"errors"
	"slices"
	"strings"

	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/common/types/traits"
	"cel.dev/cel-go/interpreter"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/number"
)

// plan takes over the calls that may meet a decimal. CEL's own would choose by the
// left operand alone, so that 2 * price failed, and could not count our work.
func (l *library) plan(i interpreter.InterpretableV2) (interpreter.InterpretableV2, error) {
	original, ok := i.(interpreter.InterpretableCall)
	if !ok || l.calls[original.Function()] == nil {
		return i, nil
	}
	c := &call{original: original, function: l.calls[original.Function()], lib: l, args: original.Args()}
	id := original.OverloadID()
	c.ours = c.signatures == "" || strings.HasPrefix(id, overloadPrefix) || id == "" && c.theirs == nil
	switch {
	case !c.ours && id != "", len(c.args) == 0, len(c.args) > len(operands{}):
		return i, nil
	case c.signatures == "" && slices.ContainsFunc(c.args, isNoNumber):
		return i, nil
	case original.Function() == toDecimal:
		switch v := constant(c.args[0]).(type) {
		case types.Double:
			return nil, errors.New(`a literal is exact only in a rule that is checked; use Compile, or write it like decimal("0.1")`)
		case types.String:
			x, err := l.wrap(arith.Parse(l.ctx, string(v)))
			return interpreter.NewConstValue(i.ID(), x), err
		}
	}
	return c, nil
}

func constant(i interpreter.InterpretableV2) ref.Val {
	if c, ok := i.(interpreter.InterpretableConst); ok {
		return c.Value()
	}
	return nil
}

// isNoNumber reports whether i is a string, bool or null as written, or a list of
// those. CEL has faster ways to compare with them.
func isNoNumber(i interpreter.InterpretableV2) bool {
	if list, ok := i.(interpreter.InterpretableConstructor); ok {
		return list.Type() == types.ListType && !slices.ContainsFunc(list.InitVals(), func(member interpreter.InterpretableV2) bool { return !isNoNumber(member) })
	}
	switch v := constant(i).(type) {
	case types.String, types.Bool, types.Null:
		return true
	case traits.Lister:
		members := v.Iterator()
		for members.HasNext() == types.True {
			if _, ok := members.Next().(types.String); !ok {
				return false
			}
		}
		return true
	}
	return false
}

// A call is a node of a program. It hides that it is a call from CEL's optimizer,
// which would look a decimal up in a set of ints.
type call struct {
	*function
	original interpreter.InterpretableCall
	lib      *library
	args     []interpreter.InterpretableV2
	ours     bool // whatever the arguments are
}

func (c *call) ID() int64 { return c.original.ID() }

func (c *call) Eval(vars interpreter.Activation) ref.Val {
	return interpreter.EvalActivation(vars, c.Exec)
}

func (c *call) Exec(frame *interpreter.ExecutionFrame) ref.Val {
	var args operands
	var unknown *types.Unknown
	for i, arg := range c.args {
		args[i] = arg.Exec(frame)
		switch v := args[i].(type) {
		case *types.Err:
			return v
		case *types.Unknown:
			unknown = types.MergeUnknowns(unknown, v)
		}
	}
	if unknown != nil {
		return unknown
	}
	if costs := frame.CostTracker(); costs != nil {
		return c.counted(costs, frame, args)
	}
	return c.apply(c.lib.ctx, args)
}

func (c *call) apply(ctx *number.Context, args operands) ref.Val {
	if c.ours || c.takes(args) {
		v, err := c.run(c.lib, ctx, args)
		if err != nil {
			return types.LabelErrNode(c.ID(), types.WrapErr(err))
		}
		return v
	}
	f, n := c.theirs, len(c.args)
	var v ref.Val
	switch {
	case f.OperandTrait != 0 && !args[0].Type().HasTrait(f.OperandTrait):
	case n == 1 && f.Unary != nil:
		v = f.Unary(args[0])
	case n == 2 && f.Binary != nil:
		v = f.Binary(args[0], args[1])
	case f.Function != nil:
		v = f.Function(slices.Clone(args[:n])...)
	}
	if v == nil {
		return types.NewErrWithNodeID(c.ID(), "no such overload")
	}
	return types.LabelErrNode(c.ID(), v)
}

// takes reports whether there is a decimal among args, or in a list that the function reads.
func (c *call) takes(args operands) bool {
	for _, v := range args[:len(c.args)] {
		if _, class := numberOf(v); class == arith.Exact {
			return true
		}
		if list, ok := v.(traits.Lister); ok && strings.Contains(c.signatures, "l") {
			for members := list.Iterator(); members.HasNext() == types.True; {
				if _, class := numberOf(members.Next()); class == arith.Exact {
					return true
				}
			}
		}
	}
	return false
}
