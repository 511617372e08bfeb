// Package arith is what the adapters to rule engines share: which Go values are
// numbers, and what the functions that they add to an engine compute.
package arith

import (
	"encoding/json"
	"fmt"
	"reflect"
	"sync"
	"time"

	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A Class says what sort of number a Go value or type is. An operation on several
// numbers has the greatest of their classes.
type Class uint8

// The classes.
const (
	None    Class = iota
	Integer       // one of Go's
	Float         // one of Go's
	Exact         // one of ours
)

// NumberType is the type of every exact result.
var NumberType = reflect.TypeFor[number.Number]()

// ExactTypes are the types of class Exact.
var ExactTypes = []reflect.Type{NumberType, reflect.TypeFor[decimalfloat.Decimal](), everydayType, NullType}

// NullType is the one type whose values may be nil without being pointers.
var NullType = reflect.TypeFor[decimal.NullDecimal]()

var (
	everydayType = reflect.TypeFor[decimal.Decimal]()
	jsonType     = reflect.TypeFor[json.Number]()
)

// maxJSON bounds a json.Number, which is read anew, and uncharged, at each use.
const maxJSON = 1000

// IsNull reports whether v is a NullDecimal, or points to one, that is not valid.
func IsNull(v any) bool {
	switch v := v.(type) {
	case decimal.NullDecimal:
		return !v.Valid
	case *decimal.NullDecimal:
		return v == nil || !v.Valid
	}
	return false
}

// ClassOf returns the class of t, or of what it points to.
func ClassOf(t reflect.Type) Class {
	if t != nil && t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t == nil || t == reflect.TypeFor[time.Duration]() {
		return None
	}
	switch zero := reflect.Zero(t); {
	case zero.CanInt() || zero.CanUint():
		return Integer
	case zero.CanFloat():
		return Float
	case t == jsonType:
		return Exact
	}
	for _, exact := range ExactTypes {
		if t == exact {
			return Exact
		}
	}
	return None
}

// Number returns the exact value of v and its class. A nil pointer or a null is no number.
func Number(v any) (number.Number, Class) {
	switch v := v.(type) {
	case number.Number:
		return v, Exact
	case decimalfloat.Decimal:
		return number.FromDecimal(v), Exact
	case decimal.Decimal:
		return number.FromDecimal(v.DecimalFloat()), Exact
	case int:
		return number.FromInt64(int64(v)), Integer
	case int64:
		return number.FromInt64(v), Integer
	case float64:
		return number.FromFloat64(v), Float
	case decimal.NullDecimal:
		if v.Valid {
			return Number(v.Decimal)
		}
		return number.Number{}, None
	case json.Number:
		if len(v) <= maxJSON {
			if d, err := decimal.NewFromString(string(v)); err == nil {
				return Number(d)
			}
		}
		return number.Number{}, None
	case nil, string, bool:
		return number.Number{}, None
	}
	switch r := reflect.ValueOf(v); {
	case ClassOf(r.Type()) == None:
	case r.CanInt():
		return number.FromInt64(r.Int()), Integer
	case r.CanUint():
		return number.FromUint64(r.Uint()), Integer
	case r.CanFloat():
		return number.FromFloat64(r.Float()), Float
	case !r.IsNil():
		return Number(r.Elem().Interface())
	}
	return number.Number{}, None
}

// Convert returns x as a value of t, whose class is not None. A float is the
// nearest one; every other type must hold x exactly.
func Convert(c *number.Context, x number.Number, t reflect.Type) (any, error) {
	if t.Kind() == reflect.Pointer {
		v, err := Convert(c, x, t.Elem())
		if err != nil {
			return nil, err
		}
		p := reflect.New(t.Elem())
		p.Elem().Set(reflect.ValueOf(v))
		return p.Interface(), nil
	}
	z := reflect.New(t).Elem()
	switch n, signed := x.Int64(); {
	case t == NumberType:
		return x, nil
	case z.CanInt():
		if z.SetInt(n); signed && z.Int() == n {
			return z.Interface(), nil
		}
	case z.CanUint():
		u, ok := x.Uint64()
		if z.SetUint(u); ok && z.Uint() == u {
			return z.Interface(), nil
		}
	case z.CanFloat():
		var err error
		if t.Kind() == reflect.Float32 {
			x, err = c.WithRounding(flags.ToNearest).ToFloat32(x)
		}
		f, _ := x.Float64()
		if z.SetFloat(f); err != nil || number.FromFloat64(f).IsFinite() == x.IsFinite() {
			return z.Interface(), err
		}
	default:
		switch d, err := exactDecimal(c, x); {
		case err != nil:
			return nil, err
		case !d.IsNaN() && !number.FromDecimal(d).Equal(x):
		case t == everydayType:
			return decimal.NewFromDecimalFloat(d)
		case t == NullType:
			valid, err := decimal.NewFromDecimalFloat(d)
			return decimal.NewNullDecimal(valid), err
		case t == jsonType:
			text, err := Text(c, number.FromDecimal(d))
			return json.Number(text), err
		default:
			return d, nil
		}
	}
	return nil, fmt.Errorf("%s does not fit the type %v", Brief(x), t)
}

// Everyday returns an adapter's result as a decimal.Decimal. It refuses a binary float,
// whose digits are not those that anyone wrote, and a fraction such as 1/3.
func Everyday(x number.Number, err error) (decimal.Decimal, error) {
	if err != nil {
		return decimal.Decimal{}, err
	}
	if x.Kind() == number.Binary {
		return decimal.Decimal{}, fmt.Errorf("the result %s is a binary float; pass the amounts as decimals, or round it to some places", Brief(x))
	}
	v, err := Convert(finance(), x, everydayType)
	d, _ := v.(decimal.Decimal)
	return d, err
}

var finance = sync.OnceValue(func() *number.Context { return Context(nil) })

// exactDecimal returns x as a decimal, which only for a rational may be rounded.
func exactDecimal(c *number.Context, x number.Number) (decimalfloat.Decimal, error) {
	x, err := c.ToDecimal(x)
	d, _ := x.Decimal()
	return d, err
}

// Brief returns x for a message.
func Brief(x number.Number) string {
	const most = 48
	s := x.String()
	if len(s) > most {
		return s[:most] + "..."
	}
	return s
}
