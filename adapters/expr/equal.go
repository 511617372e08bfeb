package numexpr

import (
	"errors"
	"fmt"
	"reflect"
	"sync"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/vm/runtime"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func mayBeCollection(n ast.Node) bool {
	t := n.Type()
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return !isNil(n) && (isUnknown(t) || isList(t.Kind()) || t.Kind() == reflect.Map)
}

func isList(k reflect.Kind) bool { return k == reflect.Slice || k == reflect.Array }

const maxDepth = 1000

var errTooDeep = errors.New("the lists or maps are cyclic, or nested more than 1000 deep")

// equal is the engine's ==, with numbers compared by value inside lists and maps too.
func (p *patcher) equal(a, b any, depth int) (same bool, err error) {
	if x, y, class := both(a, b); class == arith.Exact || class == arith.Integer {
		return arith.Equal.Holds(p.ctx, x, y)
	}
	a, b = deref(a), deref(b)
	r, s := reflect.ValueOf(a), reflect.ValueOf(b)
	switch {
	case depth > maxDepth:
		return false, errTooDeep
	case isList(r.Kind()) && isList(s.Kind()):
		same = r.Len() == s.Len()
		for i := 0; same && i < r.Len(); i++ {
			same, err = p.equal(r.Index(i).Interface(), s.Index(i).Interface(), depth+1)
		}
	case r.Kind() == reflect.Map && s.Kind() == reflect.Map && r.Type().Key() == s.Type().Key():
		same = r.Len() == s.Len()
		for entry := r.MapRange(); same && entry.Next(); {
			other := s.MapIndex(entry.Key())
			if same = other.IsValid(); same {
				same, err = p.equal(entry.Value().Interface(), other.Interface(), depth+1)
			}
		}
	default:
		same = runtime.Equal(a, b)
	}
	return same, err
}

func (p *patcher) in(args ...any) (any, error) {
	list := reflect.ValueOf(deref(args[1]))
	if _, class := numberOf(args[0]); class != arith.None && list.Kind() == reflect.Map && arith.ClassOf(list.Type().Key()) != arith.None {
		found, err := p.find(list, args[0])
		return found.IsValid(), err
	}
	if !isList(list.Kind()) {
		return runtime.In(keyOf(deref(args[0])), args[1]), nil
	}
	for i := range list.Len() {
		if same, err := p.equal(args[0], list.Index(i).Interface(), 0); same || err != nil {
			return same, err
		}
	}
	return false, nil
}

// find returns the entry of a map with numbers for keys, or the zero Value.
func (p *patcher) find(m reflect.Value, k any) (reflect.Value, error) {
	x, class := numberOf(k)
	if class == arith.None {
		return reflect.Value{}, notNumber("a key", k)
	}
	t := m.Type().Key()
	if own, err := arith.Convert(p.ctx, x, t); err == nil {
		if found := m.MapIndex(reflect.ValueOf(own)); found.IsValid() {
			return found, nil
		}
	}
	// To Go's maps, 0.19 and 0.190 are different keys.
	for entry := m.MapRange(); arith.ClassOf(t) == arith.Exact && entry.Next(); {
		if same, err := p.equal(k, entry.Key().Interface(), 0); same || err != nil {
			return entry.Value(), err
		}
	}
	return reflect.Value{}, nil
}

// entry patches an index into a map with decimals for keys, and values of type t.
func (p *patcher) entry(n *ast.MemberNode, t reflect.Type) ast.Node {
	return p.call(n, "entry", func(args ...any) (any, error) {
		m := reflect.ValueOf(args[0])
		if m.Kind() != reflect.Map {
			return nil, nil
		}
		found, err := p.find(m, args[1])
		if !found.IsValid() {
			found = reflect.Zero(t) // as the engine has it
		}
		return found.Interface(), err
	}, func([]reflect.Type) (reflect.Type, error) { return t, nil }, n.Node, n.Property)
}

func typeOfIn(args []reflect.Type) (reflect.Type, error) {
	t := args[1]
	if t == nil || isUnknown(t) || t.Kind() == reflect.Pointer || arith.ClassOf(args[0]) == arith.None {
		return boolType, nil
	}
	var member reflect.Type
	switch {
	case t.Kind() == reflect.Map:
		member = t.Key()
	case isList(t.Kind()):
		member = t.Elem()
	default: // its type was not known when it was patched
		return nil, fmt.Errorf("invalid operation: in (mismatched types %v and %v)", args[0], t)
	}
	if arith.ClassOf(member) == arith.None && !isUnknown(member) {
		return nil, fmt.Errorf("cannot use %v as type %v in %v", args[0], member, t)
	}
	return boolType, nil
}

// A key stands for a decimal in the map that groupBy makes. It is the same for 0.19
// and 0.190, prints as a numeral, and is a number again in arithmetic.
type key string

// keyOf returns an int or a key for one of our numbers, and any other v as it is.
func keyOf(v any) any {
	x, class := numberOf(v)
	if class != arith.Exact {
		return v
	}
	if n, ok := x.Int64(); ok && n == int64(int(n)) {
		return int(n)
	}
	if d, err := reducing().ToDecimal(x); err == nil && d.Equal(x) {
		x = d
	}
	return key(x.String())
}

// reducing returns a context whose decimals have no trailing zeros.
var reducing = sync.OnceValue(func() *number.Context {
	p := flags.Default()
	p.DecimalReduce = true
	c, _ := number.NewContext(p)
	return c
})

func (p *patcher) key(n ast.Node) ast.Node {
	return p.call(n, "key", func(args ...any) (any, error) { return keyOf(args[0]), nil }, func(args []reflect.Type) (reflect.Type, error) {
		if args[0] == nil || arith.ClassOf(args[0]) == arith.Exact {
			return anyType, nil
		}
		return args[0], nil
	}, n)
}
