package numexpr

import (
	"fmt"
	"reflect"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/builtin"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/number"
)

// ofOneNumber are the built-ins that give a float64 for an integer too.
var ofOneNumber = map[string]unaryFunc{
	"ceil":  (*number.Context).FCeiling,
	"floor": (*number.Context).FFloor,
	"round": (*number.Context).FRound,
	"log2":  (*number.Context).Log2,
}

func engines(name string) *builtin.Function { return builtin.Builtins[builtin.Index[name]] }

func (p *patcher) builtin(n *ast.BuiltinNode) ast.Node {
	name, args := n.Name, n.Arguments
	switch name {
	case "min", "max", "mean", "median":
		return p.aggregate(n)
	case "sum":
		return p.sum(n)
	case "sort", "sortBy":
		return p.sort(n)
	case "groupBy":
		if predicate, ok := args[1].(*ast.PredicateNode); ok && mayBeExact(predicate.Node) {
			predicate.Node = p.key(predicate.Node)
		}
		return nil
	}
	switch {
	case name == "round" && (len(args) == 2 || len(args) == 3):
		return p.round(n)
	case len(args) != 1:
	case name == "uniq":
		return p.call(n, name, uniq, engines(name).Validate, args...)
	case name == "fromJSON":
		return p.call(n, name, p.fromJSON, signature(name, "s", anyType), args...)
	case name == "toJSON":
		args[0] = p.call(n, name, func(args ...any) (any, error) { return p.plain(args[0]) },
			func([]reflect.Type) (reflect.Type, error) { return anyType, nil }, args[0])
	case !mayBeNumber(args[0]):
	case name == "abs":
		return p.keepingType(n, name, (*number.Context).Abs, builtin.Abs, args[0])
	case ofOneNumber[name] != nil:
		return p.ofOneNumber(n)
	case name == "int" || name == "float" || name == "string":
		// The engine's own built-in then has nothing left to do.
		args[0] = p.call(n, name, p.conversion(name), func(args []reflect.Type) (reflect.Type, error) {
			if args[0] == nil || arith.ClassOf(args[0]) != arith.None {
				return anyType, nil
			}
			return args[0], nil
		}, args[0])
	}
	return nil
}

func (p *patcher) ofOneNumber(n *ast.BuiltinNode) ast.Node {
	exact, native := ofOneNumber[n.Name], engines(n.Name).Fast
	return p.call(n, n.Name, func(args ...any) (any, error) {
		if x, class := numberOf(args[0]); class == arith.Exact || class == arith.Integer {
			return exact(p.ctx, x)
		}
		return native(deref(args[0])), nil
	}, func(args []reflect.Type) (reflect.Type, error) {
		if arith.ClassOf(args[0]) == arith.Float {
			return floatType, nil
		}
		return resultType(n.Name, args[0], arith.NumberType)
	}, n.Arguments...)
}

func (p *patcher) conversion(name string) function {
	return func(args ...any) (any, error) {
		x, class := numberOf(args[0])
		switch {
		case class == arith.None || class == arith.Float || class == arith.Integer && name == "string":
			return args[0], nil
		case name == "string":
			return arith.Text(p.ctx, x)
		case name == "float":
			return arith.Convert(p.ctx, x, floatType)
		}
		whole, err := p.ctx.FTruncate(x)
		if err != nil {
			return nil, err
		}
		return arith.Convert(p.ctx, whole, intType)
	}
}

// signature returns the typing of a function whose parameters are, by letter, a
// number, a string, a list, or either of the first two.
func signature(name, parameters string, result reflect.Type) typing {
	return func(args []reflect.Type) (reflect.Type, error) {
		if len(args) != len(parameters) {
			return nil, fmt.Errorf("invalid number of arguments for %s (expected %d, got %d)", name, len(parameters), len(args))
		}
		for i, t := range args {
			isNumber, isString := arith.ClassOf(t) != arith.None, t != nil && t.Kind() == reflect.String
			fits := map[byte]bool{'n': isNumber, 's': isString, 'e': isNumber || isString, 'l': t != nil && isList(t.Kind())}
			if !fits[parameters[i]] && !isUnknown(t) {
				return nil, fmt.Errorf("invalid argument for %s (type %v)", name, t)
			}
		}
		return result, nil
	}
}

// firstTwo returns the first two arguments of a function, which must be numbers.
func firstTwo(name string, args []any) (x, y number.Number, err error) {
	x, first := numberOf(args[0])
	y, second := numberOf(args[1])
	switch {
	case first == arith.None:
		err = notNumber(name, args[0])
	case second == arith.None:
		err = notNumber(name, args[1])
	}
	return x, y, err
}

// round patches round(x, places) and round(x, places, mode).
func (p *patcher) round(n *ast.BuiltinNode) ast.Node {
	if literal, ok := n.Arguments[len(n.Arguments)-1].(*ast.StringNode); ok && len(n.Arguments) == 3 {
		if _, err := arith.Mode(literal.Value); err != nil {
			return p.refuse(literal, err)
		}
	}
	return p.call(n, "round", func(args ...any) (any, error) {
		x, places, err := firstTwo("round", args)
		if err != nil {
			return nil, err
		}
		mode := arith.DefaultMode
		if len(args) == 3 {
			var named bool
			if mode, named = args[2].(string); !named {
				mode = fmt.Sprint(args[2])
			}
		}
		return arith.Round(p.ctx, x, places, mode)
	}, signature("round", "nns"[:len(n.Arguments)], arith.NumberType), n.Arguments...)
}

// decimal patches decimal(x), which takes a numeral or any number.
func (p *patcher) decimal(n *ast.CallNode) ast.Node {
	if len(n.Arguments) == 1 {
		if literal, ok := n.Arguments[0].(*ast.StringNode); ok {
			return p.constant(n, literal.Value)
		}
	}
	return p.call(n, "decimal", func(args ...any) (any, error) {
		if x, class := numberOf(args[0]); class != arith.None {
			return p.ctx.ToDecimal(x)
		}
		if text := reflect.ValueOf(args[0]); text.Kind() == reflect.String {
			return arith.Parse(p.ctx, text.String())
		}
		return nil, notNumber("decimal", args[0])
	}, signature("decimal", "e", arith.NumberType), n.Arguments...)
}

// allocate patches allocate(x, places, ratios).
func (p *patcher) allocate(n *ast.CallNode) ast.Node {
	return p.call(n, "allocate", func(args ...any) (any, error) {
		x, places, err := firstTwo("allocate", args)
		if err != nil {
			return nil, err
		}
		var ratios gathering
		if err := ratios.add("allocate", args[2], 0); err != nil {
			return nil, err
		}
		return arith.Allocate(p.ctx, x, places, ratios.numbers)
	}, signature("allocate", "nnl", reflect.TypeFor[[]number.Number]()), n.Arguments...)
}
