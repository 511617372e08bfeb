package conformance

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// elementary is the part of both float domains that holds the functions.
type elementary[T any] interface {
	Pi() (T, flags.Conditions)
	E() (T, flags.Conditions)
	Exp(T) (T, flags.Conditions)
	Exp2(T) (T, flags.Conditions)
	Expm1(T) (T, flags.Conditions)
	Log(T) (T, flags.Conditions)
	Log2(T) (T, flags.Conditions)
	Log10(T) (T, flags.Conditions)
	Log1p(T) (T, flags.Conditions)
	Cbrt(T) (T, flags.Conditions)
	Sin(T) (T, flags.Conditions)
	Cos(T) (T, flags.Conditions)
	Tan(T) (T, flags.Conditions)
	Asin(T) (T, flags.Conditions)
	Acos(T) (T, flags.Conditions)
	Atan(T) (T, flags.Conditions)
	Sinh(T) (T, flags.Conditions)
	Cosh(T) (T, flags.Conditions)
	Tanh(T) (T, flags.Conditions)
	Asinh(T) (T, flags.Conditions)
	Acosh(T) (T, flags.Conditions)
	Atanh(T) (T, flags.Conditions)
	Pow(T, T) (T, flags.Conditions)
	LogBase(T, T) (T, flags.Conditions)
	Hypot(T, T) (T, flags.Conditions)
	Atan2(T, T) (T, flags.Conditions)
}

// A functionCall evaluates f by a domain's public methods.
type functionCall func(f elem.Func, x, y soft.Num) (soft.Num, flags.Conditions)

func callsOf[T any](d elementary[T], pack func(soft.Num) T, unpack func(T) soft.Num) functionCall {
	constant := [...]func() (T, flags.Conditions){elem.Pi: d.Pi, elem.E: d.E}
	unary := [...]func(T) (T, flags.Conditions){
		elem.Exp: d.Exp, elem.Exp2: d.Exp2, elem.Expm1: d.Expm1, elem.Cbrt: d.Cbrt,
		elem.Log: d.Log, elem.Log2: d.Log2, elem.Log10: d.Log10, elem.Log1p: d.Log1p,
		elem.Sin: d.Sin, elem.Cos: d.Cos, elem.Tan: d.Tan, elem.Asin: d.Asin, elem.Acos: d.Acos, elem.Atan: d.Atan,
		elem.Sinh: d.Sinh, elem.Cosh: d.Cosh, elem.Tanh: d.Tanh, elem.Asinh: d.Asinh, elem.Acosh: d.Acosh, elem.Atanh: d.Atanh,
	}
	binary := [...]func(T, T) (T, flags.Conditions){elem.Pow: d.Pow, elem.LogBase: d.LogBase, elem.Hypot: d.Hypot, elem.Atan2: d.Atan2}
	return func(f elem.Func, x, y soft.Num) (soft.Num, flags.Conditions) {
		var z T
		var c flags.Conditions
		switch f.Arity() {
		case 0:
			z, c = constant[f]()
		case 1:
			z, c = unary[f](pack(x))
		default:
			z, c = binary[f](pack(x), pack(y))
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
