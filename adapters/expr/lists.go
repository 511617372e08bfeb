package numexpr

import (
	"fmt"
	"reflect"
	"slices"
	"sort"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/vm/runtime"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/number"
)

// A gathering is the numbers in a function's arguments, with its lists flattened.
type gathering struct {
	numbers  []number.Number
	integers []any // those of Go's types, as they came
	class    arith.Class
}

func (g *gathering) add(function string, v any, depth int) error {
	if x, class := numberOf(v); class != arith.None {
		g.numbers, g.class = append(g.numbers, x), max(g.class, class)
		if g.class == arith.Integer {
			g.integers = append(g.integers, v)
		}
		return nil
	}
	list := reflect.ValueOf(deref(v))
	switch {
	case !isList(list.Kind()):
		return notNumber(function, v)
	case depth > maxDepth:
		return errTooDeep
	}
	for i := range list.Len() {
		if err := g.add(function, list.Index(i).Interface(), depth+1); err != nil {
			return err
		}
	}
	return nil
}

var aggregates = map[string]func(*number.Context, []number.Number) (number.Number, error){
	"min": arith.Min, "max": arith.Max, "mean": arith.Mean, "median": arith.Median,
}

func (p *patcher) aggregate(n *ast.BuiltinNode) ast.Node {
	name, native, exact := n.Name, engines(n.Name), aggregates[n.Name]
	divides := name == "mean" || name == "median"
	return p.call(n, name, func(args ...any) (any, error) {
		var g gathering
		if err := g.add(name, args, 0); err != nil {
			return nil, err
		}
		if g.class == arith.Exact || divides && g.class != arith.Float {
			return exact(p.ctx, g.numbers)
		}
		if g.class == arith.Integer { // the engine would take a large uint64 for a negative int
			x, err := exact(p.ctx, g.numbers)
			if err != nil {
				return nil, err
			}
			return deref(g.integers[slices.IndexFunc(g.numbers, x.Equal)]), nil
		}
		return native.Func(args...)
	}, func(args []reflect.Type) (reflect.Type, error) {
		class, known := arith.None, true
		for _, t := range args {
			if t != nil && t.Kind() == reflect.Pointer {
				t = t.Elem()
			}
			if t != nil && isList(t.Kind()) {
				t = t.Elem()
			} else if !isUnknown(t) && arith.ClassOf(t) == arith.None {
				return nil, fmt.Errorf("invalid argument for %s (type %v)", name, t)
			}
			class, known = max(class, arith.ClassOf(t)), known && arith.ClassOf(t) != arith.None
		}
		switch {
		case class == arith.Exact || known && divides && class == arith.Integer:
			return arith.NumberType, nil
		case !known:
			return anyType, nil
		}
		return native.Validate(args)
	}, n.Arguments...)
}

// sum patches sum(list, term) into reduce(list, #acc + term, 0), for which the
// checker knows the type of the term. The call around it gives the 0 that type.
func (p *patcher) sum(n *ast.BuiltinNode) ast.Node {
	term := placed(n, &ast.PointerNode{})
	if predicate, ok := n.Arguments[len(n.Arguments)-1].(*ast.PredicateNode); ok {
		term = predicate.Node
	}
	step := placed(n, &ast.PredicateNode{Node: p.arithmetic(n, "+", placed(n, &ast.PointerNode{Name: "acc"}), term)})
	total := placed(n, &ast.BuiltinNode{Name: "reduce", Arguments: []ast.Node{n.Arguments[0], step, placed(n, &ast.IntegerNode{})}})
	return p.call(n, "sum",
		func(args ...any) (any, error) { return args[0], nil },
		func(args []reflect.Type) (reflect.Type, error) { return args[0], nil }, total)
}

// sort patches sort and sortBy into a call on a list of pairs, each an item and its key.
func (p *patcher) sort(n *ast.BuiltinNode) ast.Node {
	if len(n.Arguments) == 0 || len(n.Arguments) > 2 && n.Name == "sort" {
		return nil
	}
	by, order := placed(n, &ast.PointerNode{}), n.Arguments[1:]
	if n.Name == "sortBy" {
		predicate, ok := n.Arguments[1].(*ast.PredicateNode)
		if !ok || !mayBeNumber(predicate.Node) {
			return nil
		}
		by, order = predicate.Node, order[1:]
	}
	pair := placed(n, &ast.ArrayNode{Nodes: []ast.Node{placed(n, &ast.PointerNode{}), by}})
	pairs := placed(n, &ast.BuiltinNode{Name: "map", Arguments: []ast.Node{n.Arguments[0], placed(n, &ast.PredicateNode{Node: pair})}})
	typeOf := signature(n.Name, "ls"[:1+len(order)], reflect.TypeFor[[]any]())
	return p.call(n, n.Name, p.sortPairs, typeOf, append([]ast.Node{pairs}, order...)...)
}

func (p *patcher) sortPairs(args ...any) (any, error) {
	descending := len(args) == 2 && args[1] == "desc"
	if len(args) == 2 && !descending && args[1] != "asc" {
		return nil, fmt.Errorf("invalid order %v, expected asc or desc", args[1])
	}
	pairs := args[0].([]any)
	part := func(i int) []any {
		parts := make([]any, len(pairs))
		for j, pair := range pairs {
			parts[j] = pair.([]any)[i]
		}
		return parts
	}
	keys := part(1)
	if !slices.ContainsFunc(keys, isExact) && slices.ContainsFunc(keys, isNoInteger) {
		items := part(0)
		sort.Stable(&runtime.SortBy{Desc: descending, Array: items, Values: keys})
		return items, nil
	}
	for _, k := range keys {
		if _, class := numberOf(k); class == arith.None {
			return nil, notNumber("sort", k)
		}
	}
	err := arith.Sort(p.ctx, pairs, func(pair any) number.Number {
		x, _ := numberOf(pair.([]any)[1])
		return x
	}, descending)
	return part(0), err
}

func isExact(v any) bool {
	_, class := numberOf(v)
	return class == arith.Exact
}

func isNoInteger(v any) bool {
	_, class := numberOf(v)
	return class != arith.Integer
}

// uniq lets the engine find the distinct keys, and returns the first item of each.
func uniq(args ...any) (any, error) {
	list := reflect.ValueOf(deref(args[0]))
	if !isList(list.Kind()) {
		return engines("uniq").Func(args...)
	}
	keys, first := make([]any, list.Len()), map[any]any{}
	for i := len(keys) - 1; i >= 0; i-- {
		item := list.Index(i).Interface()
		keys[i] = keyOf(item)
		switch keys[i].(type) {
		case key, int:
			first[keys[i]] = item
		}
	}
	distinct, err := engines("uniq").Func(keys)
	items, _ := distinct.([]any)
	for i, k := range items {
		switch k.(type) {
		case key, int:
			items[i] = first[k]
		}
	}
	return items, err
}
