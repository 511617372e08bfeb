package numcel

import (
	"fmt"
	"reflect"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/common/types/traits"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/number"
)

// A value is a number of [Type]. The operators do not go through its methods, which
// are for what else looks into values, such as the sorting of ext.Lists.
type value struct {
	x   number.Number
	ctx *number.Context
}

func (v *value) Type() ref.Type { return Type }
func (v *value) Value() any     { return v.x }
func (v *value) String() string { return v.ctx.Plain(v.x) }

// IsZeroValue serves optional.ofNonZeroValue.
func (v *value) IsZeroValue() bool { return v.x.IsZero() }

func (v *value) ConvertToNative(t reflect.Type) (any, error) {
	switch {
	case arith.ClassOf(t) != arith.None:
		return arith.Convert(v.ctx, v.x, t)
	case t.Kind() == reflect.Interface && arith.NumberType.Implements(t):
		return v.x, nil
	}
	return types.String(v.String()).ConvertToNative(t) // JSON has it as a string too
}

func (v *value) ConvertToType(t ref.Type) ref.Val {
	switch t.TypeName() {
	case Type.TypeName():
		return v
	case types.TypeType.TypeName():
		return Type
	}
	if f := conversions[t.TypeName()]; f != nil {
		return orError(f(v.ctx, v.x))
	}
	return types.NewErr("type conversion error from 'decimal' to '%s'", t)
}

func (v *value) Equal(other ref.Val) ref.Val {
	same, err := equal(v.ctx, v, other)
	return orError(types.Bool(same), err)
}

func (v *value) Compare(other ref.Val) ref.Val {
	y, class := numberOf(other)
	if class == arith.None {
		return types.MaybeNoSuchOverloadErr(other)
	}
	order, err := v.ctx.Compare(v.x, y)
	if err == nil && (v.x.IsNaN() || y.IsNaN()) {
		return types.NewErr("NaN values cannot be ordered")
	}
	return orError(types.Int(order), err)
}

func orError(v ref.Val, err error) ref.Val {
	if err != nil {
		return types.WrapErr(err)
	}
	return v
}

// numberOf returns the exact value of v and its class.
func numberOf(v ref.Val) (number.Number, arith.Class) {
	switch v := v.(type) {
	case *value:
		return v.x, arith.Exact
	case types.Int:
		return number.FromInt64(int64(v)), arith.Integer
	case types.Uint:
		return number.FromUint64(uint64(v)), arith.Integer
	case types.Double:
		return number.FromFloat64(float64(v)), arith.Float
	case traits.FieldTester: // ext.NativeTypes takes one of our numbers in a field for any other struct
		if x, class := arith.Number(v.(ref.Val).Value()); class == arith.Exact {
			return x, class
		}
	}
	return number.Number{}, arith.None
}

func typeName(v ref.Val) string {
	if v == nil {
		return "null"
	}
	return v.Type().TypeName()
}

// equal is CEL's ==, with decimals compared by value on either side, and inside lists and maps.
func equal(ctx *number.Context, a, b ref.Val) (same bool, err error) {
	x, first := numberOf(a)
	y, second := numberOf(b)
	if max(first, second) == arith.Exact {
		if min(first, second) == arith.None {
			return false, nil
		}
		return arith.Equal.Holds(ctx, x, y)
	}
	switch a := a.(type) {
	case traits.Lister:
		b, ok := b.(traits.Lister)
		same = ok && a.Size() == b.Size()
		for i := types.IntZero; same && i < a.Size().(types.Int); i++ {
			same, err = equalMembers(ctx, a.Get(i), b.Get(i))
		}
	case traits.Mapper:
		b, ok := b.(traits.Mapper)
		same = ok && a.Size() == b.Size()
		for keys := a.Iterator(); same && keys.HasNext() == types.True; {
			key := keys.Next()
			var other ref.Val
			if other, same = b.Find(key); same {
				same, err = equalMembers(ctx, a.Get(key), other)
			}
		}
	default:
		same = types.Equal(a, b) == types.True
	}
	return same, err
}

// equalMembers is equal for what is inside a list or a map. CEL counts only the outermost
// level, though a short rule can make a list of a thousand lists of a thousand.
func equalMembers(ctx *number.Context, a, b ref.Val) (bool, error) {
	if inner, ok := a.(interface {
		traits.Iterable
		traits.Sizer
	}); ok {
		size, _ := inner.Size().(types.Int)
		if err := ctx.Spend(int64(size) * workPerCost); err != nil {
			return false, err
		}
	}
	return equal(ctx, a, b)
}

// A provider lies between the environment's own types and a new registry, and shows
// our Go types to that as [Type].
type provider struct {
	types.Provider
	adapter types.Adapter
	ctx     *number.Context
}

func (l *library) provideTypes(env *cel.Env) (*cel.Env, error) {
	below := &provider{env.CELTypeProvider(), env.CELTypeAdapter(), l.ctx}
	// ext.NativeTypes would register these names for structs that no operator takes.
	// Listed too late, it fails instead, with an error that quotes this.
	advice := types.NewOpaqueType("list numtower's Decimals option after NativeTypes")
	registered := []any{Type}
	for _, t := range arith.ExactTypes {
		registered = append(registered, types.NewOpaqueType(t.String(), advice))
	}
	p, a, err := types.ComposeTypes(below, below, registered...)
	if err == nil {
		env, err = cel.CustomTypeAdapter(a)(env)
	}
	if err != nil {
		return nil, fmt.Errorf("numtower: %w", err)
	}
	return cel.CustomTypeProvider(p)(env)
}

func (p *provider) NativeToValue(v any) ref.Val {
	if x, class := arith.Number(v); class == arith.Exact {
		return &value{x, p.ctx}
	}
	if arith.IsNull(v) {
		return types.NullValue
	}
	return p.adapter.NativeToValue(v)
}

func (p *provider) FindStructFieldType(structType, name string) (*types.FieldType, bool) {
	field, found := p.Provider.FindStructFieldType(structType, name)
	if !found {
		return nil, false
	}
	t := withDecimals(field.Type)
	if t == field.Type {
		return field, true
	}
	ours := *field
	ours.Type = t
	ours.GetFrom = func(object any) (any, error) {
		v, err := field.GetFrom(object)
		if wrapped, ok := v.(ref.Val); ok && wrapped != types.NullValue && err == nil {
			v = wrapped.Value() // to be adapted anew
		}
		return v, err
	}
	return &ours, true
}

// withDecimals returns t with [Type] in place of our Go types.
func withDecimals(t *types.Type) *types.Type {
	for _, exact := range arith.ExactTypes {
		if t.TypeName() == exact.String() {
			return Type
		}
	}
	if of := t.Parameters(); t.Kind() == types.ListKind || t.Kind() == types.MapKind {
		switch member := withDecimals(of[len(of)-1]); {
		case member == of[len(of)-1]:
		case t.Kind() == types.ListKind:
			return types.NewListType(member)
		default:
			return types.NewMapType(of[0], member)
		}
	}
	return t
}
