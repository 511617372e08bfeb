package number_test

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/numtower/numtower/number"
)

// Values from Go or a database reach the fast paths without passing through Parse. Each
// operation must treat them as if Admit had seen them first.
func TestEveryOperationAdmitsItsOperands(t *testing.T) {
	var operands []number.Number
	for _, text := range []string{"0", "-2", "1.0", "1r3", "0d2.50", "0d0.00", "0d0E-99999999", "0d1.000000000000000000000000000000000000000"} {
		operands = append(operands, read(t, text))
	}
	for _, text := range []string{"-0.0", "1.0Inf", "1.5NaN"} {
		half, _ := newContext(t, "binary16").Parse(text)
		single, _ := newContext(t, "binary32").Parse(text)
		decimal, _ := newContext(t, "decimal64").Parse(text)
		operands = append(operands, read(t, text), half, single, decimal)
	}
	for _, spec := range []string{
		"jekejeke", "finance float_rounding=to_negative", "iso_decimal iso=false", "default float_specials=infinity", "default decimal_scale=reduce decimal_exact=true",
		"binary16 float_specials=none float_overflow=error float_zero_div=error float_undefined=error",
	} {
		ctx := newContext(t, spec)
		for i := range reflect.TypeOf(ctx).NumMethod() {
			var op operation
			switch method := reflect.TypeOf(ctx).Method(i).Func.Interface().(type) {
			case operation:
				op = method
			case func(*number.Context, number.Number) (number.Number, error):
				op = func(c *number.Context, x, y number.Number) (number.Number, error) {
					if _, err := c.Admit(y); err != nil {
						return number.Number{}, err
					}
					return method(c, x)
				}
			case func(*number.Context, number.Number, number.Number, number.Number) (number.Number, error):
				op = func(c *number.Context, x, y number.Number) (number.Number, error) { return method(c, x, x, y) }
			default:
				continue
			}
			for _, x := range operands {
				for _, y := range operands {
					if !admits(ctx, op, x, y) {
						t.Errorf("%s: %s of %v and %v", spec, reflect.TypeOf(ctx).Method(i).Name, x, y)
					}
				}
			}
		}
	}
}

func admits(ctx *number.Context, op operation, x, y number.Number) bool {
	got, err := op(ctx, x, y)
	a, refusedX := ctx.Admit(x)
	b, refusedY := ctx.Admit(y)
	if refusedX != nil || refusedY != nil {
		return errors.Is(err, number.ErrType) || err != nil && (sameError(err, refusedX) || sameError(err, refusedY))
	}
	want, wantErr := op(ctx, a, b)
	return got.Identical(want) && (errors.Is(err, number.ErrType) && errors.Is(wantErr, number.ErrType) || sameError(err, wantErr))
}

func sameError(a, b error) bool {
	return a == nil && b == nil || a != nil && b != nil && a.Error() == b.Error()
}

func TestSignallingNaNsAreUndefined(t *testing.T) {
	// IEEE's operations on the sign are quiet, and so is what only looks at a number.
	quiet := strings.Fields("Pos Neg Abs CopySign Admit Text AppendText Plain")
	ctx := newContext(t, "default")
	mp, _ := ctx.WithDigits(number.FromInt64(9))
	for _, m := range methods(t) {
		method, _ := reflect.TypeOf(ctx).MethodByName(m.name)
		for place := range min(m.arity, 3) {
			if slices.Contains(quiet, m.name) || method.Type.In(1+place) != reflect.TypeFor[number.Number]() {
				continue
			}
			for _, nan := range []string{"1.25NaN", "0f1.25NaN", "0d1.25NaN"} {
				for _, other := range []string{"1", "0", "1r3", "1.0", "1.0Inf", "0d2.5"} {
					args := [3]number.Number{read(t, other), read(t, other), read(t, other)}
					args[place] = read(t, nan)
					for _, c := range []*number.Context{ctx, mp} {
						o := m.call(c, args[0], args[1], args[2])
						byZero := errors.Is(o.err, number.ErrZeroDivisor) && (m.name == "Div" || m.name == "QuoInt") // always so
						if !errors.Is(o.err, number.ErrUndefined) && !errors.Is(o.err, number.ErrType) && !byZero {
							t.Errorf("%s%v is %v", m.name, args[:min(m.arity, 3)], o)
						}
					}
				}
			}
		}
	}
}
