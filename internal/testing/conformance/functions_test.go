package conformance

import (
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// A functionCall evaluates f by a domain's public methods.
type functionCall func(f elem.Func, x, y soft.Num) (soft.Num, flags.Conditions)

func callsOf[D, T any](d D, pack func(soft.Num) T, unpack func(T) soft.Num) functionCall {
	methods := map[string]any{}
	for v, i := reflect.ValueOf(d), 0; i < v.NumMethod(); i++ {
		methods[strings.ToLower(v.Type().Method(i).Name)] = v.Type().Method(i).Func.Interface()
	}
	return func(f elem.Func, x, y soft.Num) (soft.Num, flags.Conditions) {
		var z T
		var c flags.Conditions
		switch method := methods[f.String()].(type) {
		case func(D) (T, flags.Conditions):
			z, c = method(d)
		case func(D, T) (T, flags.Conditions):
			z, c = method(d, pack(x))
		case func(D, T, T) (T, flags.Conditions):
			z, c = method(d, pack(x), pack(y))
		case func(D, T, int64) (T, flags.Conditions):
			n, _ := convert.Int64(y)
			z, c = method(d, pack(x), n)
		}
		return unpack(z), c
	}
}

// A functionCheck holds both the public domain, with its first stages, and the
// general engine alone to the same answers, in one format and mode.
type functionCheck struct {
	env    soft.Env
	public functionCall
}

func newFunctionCheck(t *testing.T, f flags.Format, mode flags.Rounding) *functionCheck {
	k := &functionCheck{env: soft.Env{Format: f, Mode: mode}}
	if f.Radix == 2 {
		d, err := binaryfloat.NewDomain(f, mode)
		require.NoError(t, err)
		stamp := rep.StampOf(f)
		k.public = callsOf(d,
			func(x soft.Num) binaryfloat.Float { return binaryfloat.Float(stamp.Pack(x)) },
			func(x binaryfloat.Float) soft.Num { return rep.Float(x).Unpack() })
		return k
	}
	d, err := decimalfloat.NewDomain(f, mode)
	require.NoError(t, err)
	k.public = callsOf(d,
		func(x soft.Num) decimalfloat.Decimal { return decimalfloat.Decimal(rep.PackDecimal(x)) },
		func(x decimalfloat.Decimal) soft.Num { return rep.Decimal(x).Unpack() })
	return k
}

// read returns a number that the format must hold exactly.
func (k *functionCheck) read(t *testing.T, text string) soft.Num {
	x, c, err := k.env.Parse(text)
	if err != nil || c != 0 {
		t.Fatalf("%s is no %v: %v %v", text, k.env.Format, c, err)
	}
	return x
}

// operands reads the operands of f from the start of fields, and returns the other fields.
func (k *functionCheck) operands(t *testing.T, f elem.Func, fields []string) (args [2]soft.Num, rest []string) {
	for i := range f.Arity() {
		args[i] = k.read(t, fields[i])
	}
	for i := f.Arity(); i < len(args); i++ {
		args[i] = k.env.Zero(false)
	}
	return args, fields[f.Arity():]
}

// expect checks the value of f and returns its conditions. line describes the case.
func (k *functionCheck) expect(t *testing.T, f elem.Func, args [2]soft.Num, want soft.Num, line string) flags.Conditions {
	general, generalRaised := elem.General(&k.env, f, args[0], args[1])
	got, raised := k.public(f, args[0], args[1])
	right := general.IsNaN() && want.IsNaN() || soft.Cmp(general, want) == flags.Equal && general.Neg == want.Neg
	if !right || soft.CmpTotal(got, general) != 0 || raised != generalRaised {
		t.Fatalf("%v in %v, %v: %.400s\nwant   %v\nengine %v %v\ndomain %v %v",
			f, k.env.Format, k.env.Mode, strings.TrimSpace(line), want, general, generalRaised, got, raised)
	}
	return raised
}

func functionNamed(t *testing.T, name string) elem.Func {
	for f := range elem.Funcs {
		if f.String() == name {
			return f
		}
	}
	t.Fatalf("no function is named %q", name)
	return 0
}
