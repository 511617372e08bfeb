package numcel

import (
	"fmt"
	"reflect"

	"cel.dev/cel-go/common/operators"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/common/types/traits"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/number"
)

// operands are a call's arguments. They are an array so that they stay on the stack.
type operands [3]ref.Val

// An implementation computes in ctx, which may be counting, and gives its decimals to l.
type implementation func(l *library, ctx *number.Context, args operands) (ref.Val, error)

// A definition is what we do for one of CEL's functions.
type definition struct {
	// signatures lists the parameters of each overload by letter: n is any number,
	// i an int, s a string and l a list of numbers. A point in front makes a method.
	signatures string
	result     *types.Type
	run        implementation
	extension  bool // it is declared only where the environment has it already
}

type (
	unaryFunc  = func(*number.Context, number.Number) (number.Number, error)
	binaryFunc = func(*number.Context, number.Number, number.Number) (number.Number, error)
	listFunc   = func(*number.Context, []number.Number) (number.Number, error)
)

var definitions = map[string]definition{
	operators.Add:           binary((*number.Context).Add),
	operators.Subtract:      binary((*number.Context).Sub),
	operators.Multiply:      binary((*number.Context).Mul),
	operators.Divide:        binary((*number.Context).Quo),
	operators.Modulo:        binary((*number.Context).Rem),
	operators.Negate:        unary((*number.Context).Neg),
	operators.Less:          relation(arith.Less),
	operators.LessEquals:    relation(arith.LessOrEqual),
	operators.Greater:       relation(arith.Greater),
	operators.GreaterEquals: relation(arith.GreaterOrEqual),
	operators.Equals:        equality(true),
	operators.NotEquals:     equality(false),
	operators.In:            {run: in},

	"int":    conversion("int", types.IntType),
	"uint":   conversion("uint", types.UintType),
	"double": conversion("double", types.DoubleType),
	"string": conversion("string", types.StringType),

	toDecimal:  {signatures: "n s", result: Type, run: decimalOf},
	"abs":      unary((*number.Context).Abs),
	"ceil":     unary((*number.Context).FCeiling),
	"floor":    unary((*number.Context).FFloor),
	"pow":      binary((*number.Context).Pow),
	"round":    {signatures: "n ni nis", result: Type, run: round},
	"allocate": {signatures: "nil", result: types.NewListType(Type), run: allocate},
	"sum":      aggregate("l .l", arith.Sum),
	"min":      aggregate("l .l nn", arith.Min),
	"max":      aggregate("l .l nn", arith.Max),

	"math.abs":      extension(unary((*number.Context).Abs)),
	"math.sign":     extension(unary((*number.Context).Sign)),
	"math.ceil":     extension(unary((*number.Context).FCeiling)),
	"math.floor":    extension(unary((*number.Context).FFloor)),
	"math.round":    extension(unary((*number.Context).FRound)),
	"math.trunc":    extension(unary((*number.Context).FTruncate)),
	"math.sqrt":     extension(unary((*number.Context).Sqrt)),
	"math.isNaN":    extension(predicate(number.Number.IsNaN)),
	"math.isFinite": extension(predicate(number.Number.IsFinite)),
	"math.isInf":    extension(predicate(func(x number.Number) bool { return !x.IsFinite() && !x.IsNaN() })),
	"math.@min":     extension(aggregate("n l nn", arith.Min)),
	"math.@max":     extension(aggregate("n l nn", arith.Max)),
}

const toDecimal = "decimal"

func extension(d definition) definition {
	d.extension = true
	return d
}

func (l *library) wrap(x number.Number, err error) (ref.Val, error) {
	if err != nil {
		return nil, err
	}
	return &value{x, l.ctx}, nil
}

func needNumber(v ref.Val) (number.Number, error) {
	x, class := numberOf(v)
	if class == arith.None {
		return x, fmt.Errorf("no such overload: a number is needed here, not a value of type %s", typeName(v))
	}
	return x, nil
}

func needTwo(args operands) (x, y number.Number, err error) {
	if x, err = needNumber(args[0]); err == nil {
		y, err = needNumber(args[1])
	}
	return x, y, err
}

// needAll returns the numbers among args, and those in its lists, at a cost of 1 each.
func needAll(ctx *number.Context, args ...ref.Val) (xs []number.Number, err error) {
	add := func(v ref.Val) {
		var x number.Number
		x, err = needNumber(v)
		xs = append(xs, x)
	}
	for i := 0; i < len(args) && args[i] != nil && err == nil; i++ {
		list, ok := args[i].(traits.Lister)
		if !ok {
			add(args[i])
			continue
		}
		for members := list.Iterator(); err == nil && members.HasNext() == types.True; {
			add(members.Next())
		}
	}
	if err != nil {
		return nil, err
	}
	return xs, ctx.Spend(int64(len(xs)) * workPerCost)
}

func unary(f unaryFunc) definition {
	return definition{signatures: "n", result: Type, run: func(l *library, ctx *number.Context, args operands) (ref.Val, error) {
		x, err := needNumber(args[0])
		if err != nil {
			return nil, err
		}
		return l.wrap(f(ctx, x))
	}}
}

func binary(f binaryFunc) definition {
	return definition{signatures: "nn", result: Type, run: func(l *library, ctx *number.Context, args operands) (ref.Val, error) {
		x, y, err := needTwo(args)
		if err != nil {
			return nil, err
		}
		return l.wrap(f(ctx, x, y))
	}}
}

func predicate(f func(number.Number) bool) definition {
	return definition{signatures: "n", result: types.BoolType, run: func(_ *library, _ *number.Context, args operands) (ref.Val, error) {
		x, err := needNumber(args[0])
		return types.Bool(f(x)), err
	}}
}

func relation(r arith.Relation) definition {
	return definition{signatures: "nn", result: types.BoolType, run: func(_ *library, ctx *number.Context, args operands) (ref.Val, error) {
		x, y, err := needTwo(args)
		if err != nil {
			return nil, err
		}
		holds, err := r.Holds(ctx, x, y)
		return types.Bool(holds), err
	}}
}

func equality(want bool) definition {
	return definition{run: func(_ *library, ctx *number.Context, args operands) (ref.Val, error) {
		same, err := equal(ctx, args[0], args[1])
		return types.Bool(same == want), err
	}}
}

func in(_ *library, ctx *number.Context, args operands) (ref.Val, error) {
	switch collection := args[1].(type) {
	case traits.Lister:
		for members := collection.Iterator(); members.HasNext() == types.True; {
			if same, err := equalMembers(ctx, args[0], members.Next()); same || err != nil {
				return types.Bool(same), err
			}
		}
		return types.False, nil
	case traits.Container:
		if x, class := numberOf(args[0]); class == arith.Exact {
			if n, whole := x.Int64(); whole {
				return collection.Contains(types.Int(n)), nil
			}
		}
		return collection.Contains(args[0]), nil
	}
	return types.NewErr("no such overload"), nil
}

func aggregate(signatures string, f listFunc) definition {
	return definition{signatures: signatures, result: Type, run: func(l *library, ctx *number.Context, args operands) (ref.Val, error) {
		xs, err := needAll(ctx, args[:]...)
		if err != nil {
			return nil, err
		}
		return l.wrap(f(ctx, xs))
	}}
}

var conversions = map[string]func(*number.Context, number.Number) (ref.Val, error){
	"int":    whole[types.Int],
	"uint":   whole[types.Uint],
	"double": converted[types.Double],
	"string": func(ctx *number.Context, x number.Number) (ref.Val, error) {
		text, err := arith.Text(ctx, x)
		return types.String(text), err
	},
}

func converted[T ref.Val](ctx *number.Context, x number.Number) (ref.Val, error) {
	v, err := arith.Convert(ctx, x, reflect.TypeFor[T]())
	z, _ := v.(T)
	return z, err
}

// whole rounds toward zero, as CEL does for a double.
func whole[T ref.Val](ctx *number.Context, x number.Number) (ref.Val, error) {
	x, err := ctx.FTruncate(x)
	if err != nil {
		return nil, err
	}
	return converted[T](ctx, x)
}

func conversion(name string, result *types.Type) definition {
	return definition{signatures: "n", result: result, run: func(_ *library, ctx *number.Context, args operands) (ref.Val, error) {
		x, err := needNumber(args[0])
		if err != nil {
			return nil, err
		}
		return conversions[name](ctx, x)
	}}
}

func decimalOf(l *library, ctx *number.Context, args operands) (ref.Val, error) {
	if text, ok := args[0].(types.String); ok {
		return l.wrap(arith.Parse(ctx, string(text)))
	}
	x, err := needNumber(args[0])
	if err != nil {
		return nil, err
	}
	return l.wrap(ctx.ToDecimal(x))
}

func round(l *library, ctx *number.Context, args operands) (ref.Val, error) {
	if args[1] == nil {
		args[1] = types.IntZero
	}
	x, places, err := needTwo(args)
	if err != nil {
		return nil, err
	}
	mode, named := args[2].(types.String)
	switch {
	case args[2] == nil:
		mode = arith.DefaultMode
	case !named:
		return nil, fmt.Errorf("no such overload: a rounding mode is a string, not a value of type %s", typeName(args[2]))
	}
	return l.wrap(arith.Round(ctx, x, places, string(mode)))
}

func allocate(l *library, ctx *number.Context, args operands) (ref.Val, error) {
	x, places, err := needTwo(args)
	if err != nil {
		return nil, err
	}
	ratios, err := needAll(ctx, args[2])
	if err != nil {
		return nil, err
	}
	parts, err := arith.Allocate(ctx, x, places, ratios)
	list := make([]ref.Val, len(parts))
	for i, part := range parts {
		list[i] = &value{part, l.ctx}
	}
	return types.NewRefValList(types.DefaultTypeAdapter, list), err
}
