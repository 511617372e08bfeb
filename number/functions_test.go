package number_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func ExampleContext_Log() {
	ctx, _ := number.NewContext(flags.Finance())
	z, _ := ctx.Log(number.FromInt64(2))
	fmt.Println(ctx.Text(z))
	_, err := ctx.Log(number.FromInt64(0))
	fmt.Println(err)
	// Output:
	// 0.6931471805599453094172321214581766
	// division by zero: evaluation_error(zero_divisor)
}

// Package math is near enough to tell each function from the others.
var unaryFunctions = map[string]struct {
	call func(*number.Context, number.Number) (number.Number, error)
	near func(float64) float64
}{
	"exp": {(*number.Context).Exp, math.Exp}, "exp2": {(*number.Context).Exp2, math.Exp2},
	"expm1": {(*number.Context).Expm1, math.Expm1}, "cbrt": {(*number.Context).Cbrt, math.Cbrt},
	"log": {(*number.Context).Log, math.Log}, "log2": {(*number.Context).Log2, math.Log2},
	"log10": {(*number.Context).Log10, math.Log10}, "log1p": {(*number.Context).Log1p, math.Log1p},
	"sin": {(*number.Context).Sin, math.Sin}, "asin": {(*number.Context).Asin, math.Asin},
	"cos": {(*number.Context).Cos, math.Cos}, "acos": {(*number.Context).Acos, math.Acos},
	"tan": {(*number.Context).Tan, math.Tan}, "atan": {(*number.Context).Atan, math.Atan},
	"sinh": {(*number.Context).Sinh, math.Sinh}, "asinh": {(*number.Context).Asinh, math.Asinh},
	"cosh": {(*number.Context).Cosh, math.Cosh}, "acosh": {(*number.Context).Acosh, math.Acosh},
	"tanh": {(*number.Context).Tanh, math.Tanh}, "atanh": {(*number.Context).Atanh, math.Atanh},
}

// callFunction evaluates "name operand..." to canonical text, or to an error's term.
func callFunction(t *testing.T, profile, call string) string {
	p, err := flags.Named(profile)
	require.NoError(t, err)
	ctx, err := number.NewContext(p)
	require.NoError(t, err)
	fields := strings.Fields(call)
	var args [2]number.Number
	for i, text := range fields[1:] {
		args[i], err = ctx.Parse(text)
		require.NoError(t, err)
	}
	var z number.Number
	switch fields[0] {
	case "pi":
		z, err = ctx.Pi()
	case "e":
		z, err = ctx.E()
	case "pow":
		z, err = ctx.Pow(args[0], args[1])
	case "logbase":
		z, err = ctx.LogBase(args[0], args[1])
	case "hypot":
		z, err = ctx.Hypot(args[0], args[1])
	case "atan2":
		z, err = ctx.Atan2(args[0], args[1])
	default:
		z, err = unaryFunctions[fields[0]].call(ctx, args[0])
	}
	if err != nil {
		_, term, _ := strings.Cut(err.Error(), ": ")
		return term
	}
	return ctx.Text(z)
}

func TestEachFunctionIsTheOneItNames(t *testing.T) {
	for name, f := range unaryFunctions {
		x := 0.75
		if name == "acosh" {
			x++
		}
		for _, profile := range []string{"default", "finance"} {
			got, err := strconv.ParseFloat(callFunction(t, profile, fmt.Sprint(name, " ", x)), 64)
			require.NoError(t, err)
			assert.InEpsilon(t, f.near(x), got, 1e-12, "%s under %s", name, profile)
		}
	}
}

// These are the rows of the float proposal's table of unary functions.
func TestFunctionsOfSpecialValues(t *testing.T) {
	const halfPi, undefined = "1.5707963267948966", "evaluation_error(undefined)"
	for name, row := range map[string][5]string{
		"sin":  {"0.0", "-0.0", undefined, undefined, "1.5NaN"},
		"cos":  {"1.0", "1.0", undefined, undefined, "1.5NaN"},
		"tan":  {"0.0", "-0.0", undefined, undefined, "1.5NaN"},
		"asin": {"0.0", "-0.0", undefined, undefined, "1.5NaN"},
		"acos": {halfPi, halfPi, undefined, undefined, "1.5NaN"},
		"atan": {"0.0", "-0.0", halfPi, "-" + halfPi, "1.5NaN"},
		"exp":  {"1.0", "1.0", "1.0Inf", "0.0", "1.5NaN"},
		"log":  {"-1.0Inf", "-1.0Inf", "1.0Inf", undefined, "1.5NaN"},
	} {
		for i, x := range []string{"0.0", "-0.0", "1.0Inf", "-1.0Inf", "1.5NaN"} {
			call := name + " " + x
			assert.Equal(t, row[i], callFunction(t, "default", call), call)
			assert.Equal(t, strings.Replace(row[i], undefined, "1.5NaN", 1), callFunction(t, "binary64", call), call)
		}
	}
}

func TestFunctionsUnderProfiles(t *testing.T) {
	for _, c := range [][3]string{
		{"iso", "pi", "3.141592653589793"},
		{"iso", "e", "2.718281828459045"},
		{"iso", "tan 3.141592653589793", "-1.2246467991473532e-16"},
		{"iso", "asin 1.0", "1.5707963267948966"},
		{"iso", "acos 2", "evaluation_error(undefined)"},
		{"iso", "atanh -1", "evaluation_error(zero_divisor)"},
		{"iso", "exp 710", "evaluation_error(float_overflow)"},
		{"iso", "logbase 10 10.0", "1.0"},
		{"iso", "logbase 2.0 8", "type_error(integer,2.0)"},
		{"iso", "logbase 0 8", "evaluation_error(undefined)"},
		{"iso", "logbase 2 0", "evaluation_error(undefined)"},
		{"iso", "atan2 0 -0.0", "evaluation_error(undefined)"},
		{"iso", "pow 0.0 -1", "evaluation_error(zero_divisor)"},
		{"iso_decimal", "pow 1.10 2", "1.21"},
		{"default", "logbase 2.0 8", "3.0"},
		{"default", "atan2 0.0 -0.0", "3.141592653589793"},
		{"default", "log 1" + strings.Repeat("0", 400), "921.0340371976183"},
		{"default", "pow -1.0 9007199254740993", "-1.0"},
		{"default", "hypot 0f3.0 4", "0f5.0"},
		{"default", "hypot 0d0.3 0.0", "0d0.3"},
		{"default", "sin 0d1E+999999999", "resource_error(work)"},
		{"jekejeke", "atan2 0.0 -0.0", "0.0"},
		{"jekejeke", "pow 0d1.5 40", "0d11057332.3209400121422731899656355381011962890625"},
		{"finance", "pi", "3.141592653589793238462643383279503"},
		{"finance", "exp -20000", "evaluation_error(underflow)"},
	} {
		assert.Equal(t, c[2], callFunction(t, c[0], c[1]), "%s under %s", c[1], c[0])
	}
}
