// Package numcel gives exact decimals to rules in [cel.dev/cel-go].
//
//	env, err := cel.NewEnv(cel.Variable("price", numcel.Type), numcel.Decimals(nil))
//
// A literal with a point or an exponent is then a decimal. A variable or a field of
// [Type] may be a decimal.Decimal, a decimal.NullDecimal, a decimalfloat.Decimal or a
// number.Number, and the Value of an exact result is a [number.Number]. docs/rules.md
// lists the functions.
package numcel

import (
	"errors"
	"fmt"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common"
	"cel.dev/cel-go/common/cost"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/common/types/traits"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/number"
)

// Type is the CEL type decimal.
var Type = types.NewOpaqueType("decimal").WithTraits(traits.ComparerType)

// Decimals returns the option that turns exact decimals on. They follow the profile
// of ctx, or the finance profile if it is nil.
//
// List it after ext.NativeTypes and the other extensions: it adds decimals to what
// the environment has by then.
func Decimals(ctx *number.Context) cel.EnvOption {
	return func(env *cel.Env) (*cel.Env, error) {
		return cel.Lib(&library{ctx: arith.Context(ctx), before: env})(env)
	}
}

type library struct {
	ctx    *number.Context
	before *cel.Env
	calls  map[string]*function // that the environment has, by name
}

func (*library) LibraryName() string { return "numtower.decimals" }

func (l *library) CompileOptions() []cel.EnvOption {
	return append(l.declarations(), l.provideTypes, cel.Macros(macros(l.before)...), cel.ASTValidators(literals{l}))
}

func (l *library) ProgramOptions() []cel.ProgramOption {
	options := []cel.ProgramOption{
		cel.CustomDecoratorV2(l.plan),
		cel.CostTrackerOptions(cost.OverloadTracker(work{}.OverloadID(), workCost)),
	}
	for name, parameters := range sortings {
		options = append(options, cel.CostTrackerOptions(cost.OverloadTracker(overloadID(name, true, parameters), sortCost)))
	}
	return options
}

// Result takes the results of a program's Eval, and returns the exact value of a
// number of any type.
//
//	total, err := numcel.Result(program.Eval(variables))
func Result(out ref.Val, _ *cel.EvalDetails, err error) (number.Number, error) {
	if err != nil {
		return number.Number{}, err
	}
	x, class := numberOf(out)
	if class == arith.None {
		return x, fmt.Errorf("the result is of type %s, not a number", typeName(out))
	}
	return x, nil
}

// ResultDecimal is [Result] for an amount of money. A result that is a binary float
// is an error, since it shows that a double has got into the rule.
func ResultDecimal(out ref.Val, details *cel.EvalDetails, err error) (decimal.Decimal, error) {
	return arith.Everyday(Result(out, details, err))
}

// Location returns the place in a rule's source where err arose while it ran, or
// common.NoLocation. As everywhere in CEL, lines count from 1 and columns from 0.
func Location(rule *cel.Ast, err error) common.Location {
	var failure *types.Err
	if rule == nil || !errors.As(err, &failure) {
		return common.NoLocation
	}
	return rule.NativeRep().SourceInfo().GetStartLocation(failure.NodeID())
}
