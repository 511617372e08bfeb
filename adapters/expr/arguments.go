package numexpr

import (
	"reflect"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/checker/nature"

	"github.com/numtower/numtower/adapters/internal/arith"
)

// Check implements conf.Checker, and so runs when all options have been applied.
func (p *patcher) Check() {
	p.config.Visitors = append(p.config.Visitors, &arguments{patcher: p, seen: map[*ast.CallNode]bool{}})
}

// arguments is the last visitor. It lets the caller's own functions take any number
// where they ask for one type. It repeats, because the checker knows the second method
// of price.Mul(2).Add(0.5) only once the first call is in order.
type arguments struct {
	patcher *patcher
	seen    map[*ast.CallNode]bool
	changed bool
}

func (a *arguments) Reset()             { a.changed = false }
func (a *arguments) ShouldRepeat() bool { return a.changed }

func (a *arguments) Visit(node *ast.Node) {
	n, ok := (*node).(*ast.CallNode)
	if !ok || n.Callee.Nature().Kind != reflect.Func {
		return
	}
	// The checker runs before each visitor, with its errors ignored, and does not look
	// again into a call that has a type.
	n.SetNature(nature.Nature{})
	if id, ok := n.Callee.(*ast.IdentifierNode); a.seen[n] || ok && strings.HasPrefix(id.Value, prefix) {
		return
	}
	a.seen[n] = true
	callee := n.Callee.Nature()
	if callee.TypeData != nil && callee.Func != nil && len(callee.Func.Types) > 1 {
		return // the checker chooses among overloads
	}
	for i, arg := range n.Arguments {
		switch t := parameter(callee, i); {
		case arith.ClassOf(t) != arith.None && mayBeNumber(arg):
			n.Arguments[i], a.changed = a.patcher.as(t, arg), true
		case t != nil && t.Kind() == reflect.Slice && arith.ClassOf(t.Elem()) != arith.None && arg.Type() != t && mayBeCollection(arg):
			n.Arguments[i], a.changed = a.patcher.asList(t, arg), true
		}
	}
}

// parameter returns the type that a function asks of its argument i, or nil.
func parameter(callee *nature.Nature, i int) reflect.Type {
	t := callee.Type
	if callee.Method {
		i++
	}
	switch last := t.NumIn() - 1; {
	case t.IsVariadic() && i >= last:
		return t.In(last).Elem()
	case i <= last:
		return t.In(i)
	}
	return nil
}

// asList returns n converted to t, a slice of numbers, if it is a list.
func (p *patcher) asList(t reflect.Type, n ast.Node) ast.Node {
	return p.call(n, "as", func(args ...any) (any, error) {
		from := reflect.ValueOf(deref(args[0]))
		if !isList(from.Kind()) || from.Type() == t {
			return deref(args[0]), nil
		}
		to := reflect.MakeSlice(t, from.Len(), from.Len())
		for i := range from.Len() {
			member := from.Index(i).Interface()
			x, class := numberOf(member)
			if class == arith.None {
				return nil, notNumber(t.String(), member)
			}
			v, err := arith.Convert(p.ctx, x, t.Elem())
			if err != nil {
				return nil, err
			}
			to.Index(i).Set(reflect.ValueOf(v))
		}
		return to.Interface(), nil
	}, func(args []reflect.Type) (reflect.Type, error) {
		if args[0] != nil && args[0].Kind() == reflect.Map {
			return args[0], nil
		}
		return t, nil
	}, n)
}

// as returns n converted to the number type t, if it is a number.
func (p *patcher) as(t reflect.Type, n ast.Node) ast.Node {
	return p.call(n, "as", func(args ...any) (any, error) {
		x, class := numberOf(args[0])
		if class == arith.None || reflect.TypeOf(args[0]) == t {
			return args[0], nil
		}
		return arith.Convert(p.ctx, x, t)
	}, func(args []reflect.Type) (reflect.Type, error) {
		if !isUnknown(args[0]) && arith.ClassOf(args[0]) == arith.None {
			return args[0], nil
		}
		return t, nil
	}, n)
}
