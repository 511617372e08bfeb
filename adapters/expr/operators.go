package numexpr

import (
	"cmp"
	"fmt"
	"reflect"
	"time"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/vm/runtime"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/number"
)

// An operator is one of arithmetic.
type operator struct {
	exact  func(*number.Context, number.Number, number.Number) (number.Number, error)
	native func(a, b any) any
	closed bool // two of Go's integers give an int
}

func boxing[T any](f func(a, b any) T) func(a, b any) any {
	return func(a, b any) any { return f(a, b) }
}

var operators = map[string]operator{
	"+":  {(*number.Context).Add, runtime.Add, true},
	"-":  {(*number.Context).Sub, runtime.Subtract, true},
	"*":  {(*number.Context).Mul, multiply, true},
	"%":  {(*number.Context).Rem, boxing(runtime.Modulo), true},
	"/":  {(*number.Context).Quo, boxing(runtime.Divide), false},
	"**": {(*number.Context).Pow, boxing(runtime.Exponent), false},
	"^":  {(*number.Context).Pow, boxing(runtime.Exponent), false},
}

// multiply is the engine's, which scales a duration by a float64.
func multiply(a, b any) any {
	if _, ok := b.(time.Duration); ok {
		a, b = b, a
	}
	if _, ok := a.(time.Duration); ok {
		if x, class := numberOf(b); class == arith.Exact {
			b, _ = x.Float64()
		}
	}
	return runtime.Multiply(a, b)
}

var comparisons = map[string]struct {
	arith.Relation
	native func(a, b any) bool
}{
	"<":  {arith.Less, runtime.Less},
	"<=": {arith.LessOrEqual, runtime.LessOrEqual},
	">":  {arith.Greater, runtime.More},
	">=": {arith.GreaterOrEqual, runtime.MoreOrEqual},
}

func (p *patcher) binary(n *ast.BinaryNode) ast.Node {
	name, left, right := n.Operator, n.Left, n.Right
	numeric := mayBeNumber(left) && mayBeNumber(right)
	scales := name == "*" && (left.Type() == durationType || right.Type() == durationType)
	if _, ok := operators[name]; ok && (numeric || scales) {
		return p.arithmetic(n, name, left, right)
	}
	if c, ok := comparisons[name]; ok && numeric {
		return p.callOnTwo(n, name, func(a, b any) (any, error) {
			x, y, class := both(a, b)
			if class == arith.Exact || class == arith.Integer {
				return c.Holds(p.ctx, x, y)
			}
			return c.native(deref(a), deref(b)), nil
		}, func(args []reflect.Type) (reflect.Type, error) {
			_, err := classOfBoth(name, args)
			return boolType, err
		}, left, right)
	}
	switch {
	case name == "??" || (name == "==" || name == "!=") && isNil(right):
		n.Left = p.nilForNull(left)
	case (name == "==" || name == "!=") && isNil(left):
		n.Right = p.nilForNull(right)
	case (name == "==" || name == "!=") && (numeric || mayBeCollection(left) && mayBeCollection(right)):
		want := name == "=="
		return p.callOnTwo(n, name, func(a, b any) (any, error) {
			same, err := p.equal(a, b, 0)
			return same == want, err
		}, func(args []reflect.Type) (reflect.Type, error) {
			_, err := classOfBoth(name, args)
			return boolType, err
		}, left, right)
	case name == "in" && (mayBeNumber(left) || mayBeCollection(left)) && mayBeCollection(right):
		return p.call(n, name, p.in, typeOfIn, left, right)
	}
	return nil
}

// nilForNull returns n with nil in place of a NullDecimal that is not valid.
func (p *patcher) nilForNull(n ast.Node) ast.Node {
	if t := n.Type(); isNil(n) || !isUnknown(t) && t != arith.NullType && t != reflect.PointerTo(arith.NullType) {
		return n
	}
	return p.call(n, "nil", func(args ...any) (any, error) {
		if arith.IsNull(args[0]) {
			return nil, nil
		}
		return args[0], nil
	}, func(args []reflect.Type) (reflect.Type, error) { return cmp.Or(args[0], anyType), nil }, n)
}

func (p *patcher) arithmetic(at ast.Node, name string, left, right ast.Node) ast.Node {
	op := operators[name]
	return p.callOnTwo(at, name, func(a, b any) (any, error) {
		x, y, class := both(a, b)
		if class == arith.None || class == arith.Float {
			return op.native(deref(a), deref(b)), nil
		}
		z, err := op.exact(p.ctx, x, y)
		if class == arith.Integer && op.closed && err == nil {
			return asInt(z)
		}
		return z, err
	}, func(args []reflect.Type) (reflect.Type, error) {
		if name == "*" && (args[0] == durationType || args[1] == durationType) {
			return durationType, nil
		}
		switch class, err := classOfBoth(name, args); {
		case class == arith.None:
			return anyType, err
		case class == arith.Float:
			return floatType, nil
		case class == arith.Integer && op.closed:
			return intType, nil
		}
		return arith.NumberType, nil
	}, left, right)
}

// callOnTwo is call for an operator. An operand that is a literal goes into the function,
// because the engine allocates room for every argument of a rule on each run.
func (p *patcher) callOnTwo(at ast.Node, name string, f func(a, b any) (any, error), typeOf typing, left, right ast.Node) ast.Node {
	if b := literalOf(right); b != nil {
		return p.call(at, name, func(args ...any) (any, error) { return f(args[0], b) },
			func(args []reflect.Type) (reflect.Type, error) {
				return typeOf([]reflect.Type{args[0], reflect.TypeOf(b)})
			}, left)
	}
	if a := literalOf(left); a != nil {
		return p.call(at, name, func(args ...any) (any, error) { return f(a, args[0]) },
			func(args []reflect.Type) (reflect.Type, error) {
				return typeOf([]reflect.Type{reflect.TypeOf(a), args[0]})
			}, right)
	}
	return p.call(at, name, func(args ...any) (any, error) { return f(args[0], args[1]) }, typeOf, left, right)
}

func literalOf(n ast.Node) any {
	switch n := n.(type) {
	case *ast.IntegerNode:
		return n.Value
	case *ast.ConstantNode:
		return n.Value
	}
	return nil
}

// both returns two operands and the class of an operation on them.
func both(a, b any) (x, y number.Number, class arith.Class) {
	x, first := numberOf(a)
	y, second := numberOf(b)
	if first == arith.None || second == arith.None {
		return x, y, arith.None
	}
	return x, y, max(first, second)
}

// classOfBoth is both for the checker. It gives None where only the values will tell.
func classOfBoth(operator string, args []reflect.Type) (arith.Class, error) {
	a, b := arith.ClassOf(args[0]), arith.ClassOf(args[1])
	switch {
	case a != arith.None && b != arith.None:
		return max(a, b), nil
	case max(a, b) != arith.Exact:
		return arith.None, nil
	case isUnknown(args[0]) || isUnknown(args[1]):
		return arith.Exact, nil
	case args[0] == nil || args[1] == nil:
		return arith.None, nil
	}
	return arith.None, fmt.Errorf("invalid operation: %s (mismatched types %v and %v)", operator, args[0], args[1])
}

// asInt keeps arithmetic on Go's integers from wrapping around, as the engine's would.
func asInt(x number.Number) (any, error) {
	if n, ok := x.Int64(); ok && n == int64(int(n)) {
		return int(n), nil
	}
	return nil, fmt.Errorf("%s does not fit an int; apply decimal() to an operand: %w", arith.Brief(x), number.ErrIntOverflow)
}

// deref follows pointers, as the engine does for the operands of its own operators.
func deref(v any) any {
	if arith.IsNull(v) {
		return nil
	}
	r := reflect.ValueOf(v)
	if r.Kind() != reflect.Pointer {
		return v
	}
	if r.IsNil() {
		return nil
	}
	return r.Elem().Interface()
}

func (p *patcher) unary(n *ast.UnaryNode) ast.Node {
	if _, plain := n.Node.(*ast.IntegerNode); plain || !mayBeNumber(n.Node) {
		return nil
	}
	switch n.Operator {
	case "-":
		return p.keepingType(n, "-", (*number.Context).Neg, runtime.Negate, n.Node)
	case "+":
		return p.keepingType(n, "+", (*number.Context).Pos, func(v any) any { return v }, n.Node)
	}
	return nil
}

type unaryFunc = func(*number.Context, number.Number) (number.Number, error)

// keepingType returns a call that gives a number of its operand's class.
func (p *patcher) keepingType(at ast.Node, name string, exact unaryFunc, native func(any) any, operand ast.Node) ast.Node {
	return p.call(at, name, func(args ...any) (any, error) {
		x, class := numberOf(args[0])
		if class == arith.None || class == arith.Float {
			return native(deref(args[0])), nil
		}
		z, err := exact(p.ctx, x)
		if class == arith.Integer && err == nil {
			return asInt(z)
		}
		return z, err
	}, func(args []reflect.Type) (reflect.Type, error) { return resultType(name, args[0], intType) }, operand)
}

// resultType returns the type that a function of one number gives, where for an
// integer that is ofInteger.
func resultType(name string, t, ofInteger reflect.Type) (reflect.Type, error) {
	switch class := arith.ClassOf(t); {
	case class == arith.Exact:
		return arith.NumberType, nil
	case class == arith.Integer:
		return ofInteger, nil
	case class == arith.Float && t.Kind() != reflect.Pointer:
		return t, nil
	case class == arith.Float || isUnknown(t):
		return anyType, nil
	}
	return nil, fmt.Errorf("invalid argument for %s (type %v)", name, t)
}
