package number_test

import (
	"errors"
	"reflect"
	"testing"

	"github.com/numtower/numtower/number"
)

// Values from Go or a database reach the fast paths without passing through Parse. Each
// operation must treat them as if Admit had seen them first.
func TestEveryOperationAdmitsItsOperands(t *testing.T) {
	var operands []number.Number
	for _, text := range []string{"0", "-2", "1.0", "0d2.50", "0d0.00", "0d1.000000000000000000000000000000000000000"} {
		operands = append(operands, read(t, text))
	}
	for _, text := range []string{"-0.0", "1.0Inf", "1.5NaN"} {
		half, _ := newContext(t, "binary16").Parse(text)
		single, _ := newContext(t, "binary32").Parse(text)
		decimal, _ := newContext(t, "decimal64").Parse(text)
		operands = append(operands, read(t, text), half, single, decimal)
	}
	for _, spec := range []string{
		"jekejeke", "finance float_rounding=to_negative", "iso_decimal iso=false", "default float_specials=infinity", "default decimal_scale=reduce",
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
