package numexpr

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/builtin"
	"github.com/expr-lang/expr/conf"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/number"
)

// A patcher replaces what may meet a decimal by calls of its own functions.
//
// The types that it sees are from before its work, when 1.5 was a float64 and
// price * 2 an error. So it trusts them only to rule numbers out. Its functions look
// at the values that they get, and leave to the engine what has no decimal in it;
// they also tell the checker, in its last pass, the types of their results.
type patcher struct {
	ctx    *number.Context
	config *conf.Config
	source []rune
}

type (
	function = func(args ...any) (any, error)
	typing   = func(args []reflect.Type) (reflect.Type, error)
)

var (
	anyType      = reflect.TypeFor[any]()
	boolType     = reflect.TypeFor[bool]()
	intType      = reflect.TypeFor[int]()
	floatType    = reflect.TypeFor[float64]()
	durationType = reflect.TypeFor[time.Duration]()
)

// Visit implements ast.Visitor. It comes to a node after its children, and to the
// middle operand of a < b < c twice.
func (p *patcher) Visit(node *ast.Node) {
	var patched ast.Node
	switch n := (*node).(type) {
	case *ast.FloatNode:
		patched = p.literal(n)
	case *ast.UnaryNode:
		patched = p.unary(n)
	case *ast.BinaryNode:
		patched = p.binary(n)
	case *ast.BuiltinNode:
		patched = p.builtin(n)
	case *ast.CallNode:
		patched = p.added(n)
	case *ast.MemberNode:
		switch base := n.Node.Type(); {
		case base.Kind() == reflect.Map && arith.ClassOf(base.Key()) == arith.Exact && mayBeNumber(n.Property):
			patched = p.entry(n, base.Elem())
		case !mayBeExact(n.Property):
		case base.Kind() != reflect.Map || base.Key() == anyType:
			n.Property = p.key(n.Property)
		case arith.ClassOf(base.Key()) != arith.None:
			n.Property = p.as(base.Key(), n.Property)
		}
	}
	if patched != nil {
		*node = patched
	}
}

// mayBeNumber reports whether n can be a number when the rule runs.
func mayBeNumber(n ast.Node) bool {
	return !isNil(n) && (isUnknown(n.Type()) || arith.ClassOf(n.Type()) != arith.None)
}

func isNil(n ast.Node) bool {
	_, ok := n.(*ast.NilNode)
	return ok
}

// mayBeExact reports whether n can be one of our numbers.
func mayBeExact(n ast.Node) bool {
	_, isBuiltin := n.(*ast.BuiltinNode) // the checker gives max(1, 2.5) the type int
	return mayBeNumber(n) && (isBuiltin || arith.ClassOf(n.Type()) != arith.Integer)
}

func isUnknown(t reflect.Type) bool { return t != nil && t.Kind() == reflect.Interface }

// prefix starts the names of our functions. No identifier can have it.
const prefix = "decimal:"

// call returns a call of f at the place of the node at. Each call has a function of
// its own, so that it can keep to the type that the checker was told for it.
func (p *patcher) call(at ast.Node, name string, f function, typeOf typing, args ...ast.Node) ast.Node {
	name = prefix + name + ":" + strconv.Itoa(len(p.config.Functions))
	fn := &builtin.Function{Name: name, Func: f}
	fn.Validate = func(args []reflect.Type) (reflect.Type, error) {
		t, err := typeOf(args)
		if fn.Func = f; t == arith.NumberType {
			fn.Func = givingNumber(f)
		}
		return t, err
	}
	p.config.Functions[name] = fn
	return placed(at, &ast.CallNode{Callee: placed(at, &ast.IdentifierNode{Value: name}), Arguments: args})
}

// givingNumber returns f with any integer result as a Number, such as the sum of no terms.
func givingNumber(f function) function {
	return func(args ...any) (any, error) {
		v, err := f(args...)
		if _, ok := v.(number.Number); !ok {
			if x, class := numberOf(v); class != arith.None {
				return x, err
			}
		}
		return v, err
	}
}

func placed(at, n ast.Node) ast.Node {
	n.SetLocation(at.Location())
	return n
}

// refuse returns a node that the checker reports.
func (p *patcher) refuse(at ast.Node, err error) ast.Node {
	return p.call(at, "error",
		func(...any) (any, error) { return nil, err },
		func([]reflect.Type) (reflect.Type, error) { return nil, err })
}

func (p *patcher) literal(n *ast.FloatNode) ast.Node {
	at := n.Location()
	if at.From >= at.To {
		return nil // the checker made it of an integer, for a parameter of type float64
	}
	text := strings.ReplaceAll(string(p.source[min(at.From, len(p.source)):min(at.To, len(p.source))]), "_", "")
	if f, err := strconv.ParseFloat(text, 64); err != nil || f != n.Value {
		return p.refuse(n, fmt.Errorf(`this literal is not in the source that Decimals was given; pass that, or write it like decimal("%v")`, n.Value))
	}
	return p.constant(n, text)
}

func (p *patcher) constant(at ast.Node, text string) ast.Node {
	x, err := arith.Parse(p.ctx, text)
	if err != nil {
		return p.refuse(at, err)
	}
	n := &ast.ConstantNode{Value: x}
	n.SetType(arith.NumberType)
	return placed(at, n)
}

// added patches a call of a function that we add.
func (p *patcher) added(n *ast.CallNode) ast.Node {
	if id, ok := n.Callee.(*ast.IdentifierNode); ok && !p.config.IsOverridden(id.Value) {
		switch id.Value {
		case "decimal":
			return p.decimal(n)
		case "allocate":
			return p.allocate(n)
		}
	}
	return nil
}
