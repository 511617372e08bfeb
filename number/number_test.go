package number_test

import (
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

func TestRepresentation(t *testing.T) {
	typ := reflect.TypeFor[number.Number]()
	assert.LessOrEqual(t, typ.Size(), uintptr(32))
	assert.False(t, typ.Comparable(), "== must not compile")
	assert.True(t, number.Number{}.Identical(number.FromInt64(0)))

	for text, kind := range map[string]number.Kind{"-7": number.Integer, "-0f7.0": number.Binary, "-0d7": number.Decimal} {
		x := read(t, text)
		n, isInt := x.Int()
		f, isFloat := x.Float()
		d, isDecimal := x.Decimal()
		assert.Equal(t, kind, x.Kind())
		assert.Equal(t, []bool{kind == number.Integer, kind == number.Binary, kind == number.Decimal}, []bool{isInt, isFloat, isDecimal})
		assert.True(t, x.Identical([]number.Number{number.FromInt(n), number.FromFloat(f), number.FromDecimal(d)}[kind]))
	}
}

type operation = func(*number.Context, number.Number, number.Number) (number.Number, error)

// Whatever makes an inline number from inline numbers allocates nothing.
func TestInlineValuesDoNotAllocate(t *testing.T) {
	// These may go by the exact decimal value of a binary float, which is long.
	throughDecimals := strings.Fields("Scale Precision UnscaledValue Quantize")
	all := slices.DeleteFunc(methods(t), func(m method) bool { return m.reflective })
	for _, spec := range []string{"default", "finance", "iso_decimal", "binary128", "binary64 float_precision=30 float_rounding=to_positive mixed_arithmetic=exact"} {
		var raised flags.Conditions
		ctx := newContext(t, spec).Recording(&raised)
		var operands []number.Number
		for _, text := range []string{"7", "-1000007", "0.7", "0f2.5", "0x1.3p2", "0d19.99"} {
			x, err := ctx.Parse(text)
			require.NoError(t, err)
			operands = append(operands, x)
		}
		ratio, _ := ctx.RDiv(operands[0], number.FromInt64(3))
		operands = append(operands, ratio)
		for _, m := range all {
			for _, x := range operands {
				for _, y := range operands {
					kinds := []number.Kind{x.Kind(), y.Kind()}
					has := func(k number.Kind) bool { return slices.Contains(kinds, k) }
					switch {
					case m.arity < 2 && !x.Identical(y):
					case m.elementary || strings.HasPrefix(m.name, "Pow"): // the engine's tests say when it allocates
					case m.name == "Rationalize" && spec == "binary128": // the ends of its interval are long
					case has(number.Rational) && m.name == "Sqrt", has(number.Binary) && slices.Contains(throughDecimals, m.name):
					default:
						if o := m.call(ctx, x, y, x); o.err == nil && rep.Number(o.z).Value().Head&rep.Wide == 0 && rep.Number(o.z).BitLen() <= 128 {
							assert.Zero(t, allocs.PerRun(2, func() { m.call(ctx, x, y, x) }), "%s: %s of %v and %v", spec, m.name, x, y)
						}
					}
				}
			}
		}
		for _, x := range operands {
			text, room := ctx.Text(x), make([]byte, 0, 64)
			assert.Zero(t, allocs.PerRun(2, func() {
				for _, y := range operands {
					_, _ = ctx.Compare(x, y)
				}
				_, _ = ctx.WithRounding(flags.ToZero).Round(x, 2, flags.ToPositive)
				_, _ = x.Int64()
				_, _ = x.Float64()
				if ctx.AppendText(room, x); !strings.HasPrefix(text, "0x") && x.Kind() != number.Rational {
					_, _ = ctx.Parse(text)
				}
			}), "%s: %v", spec, x)
		}
	}
}

// Every method gives a value or an *Error on every kind of operand, and a nil or
// zero Context does what the default one does.
func TestEveryMethodOnOddOperands(t *testing.T) {
	texts := []string{"0", "-1", "18446744073709551616", "-0.0", "0f1.5", "1.0Inf", "0d1.25NaN7", "0d1E+2147483647", "-0d10E-2147483648"}
	if testing.Short() {
		texts = texts[6:8]
	}
	contexts := []*number.Context{nil, {}, newContext(t, "default"), newContext(t, "iso_decimal"), newContext(t, "jekejeke"),
		newContext(t, "binary64 float_precision=2 float_emin=3 float_emax=3 float_denorm=false bounded=true min_integer=0")}
	typ, numberType := reflect.TypeOf(contexts[0]), reflect.TypeFor[number.Number]()
	for m := range typ.NumMethod() {
		method := typ.Method(m)
		for i := range len(texts) * len(texts) {
			args := make([]reflect.Value, method.Type.NumIn())
			for k := 1; k < len(args); k++ {
				if args[k] = reflect.Zero(method.Type.In(k)); method.Type.In(k) == numberType {
					args[k] = reflect.ValueOf(read(t, texts[[]int{i, i / len(texts)}[k%2]%len(texts)]))
				}
			}
			var answers []string
			for _, ctx := range contexts {
				args[0] = reflect.ValueOf(ctx)
				results := method.Func.Call(args)
				last := results[len(results)-1].Interface()
				if err, failed := last.(error); failed {
					require.IsType(t, &number.Error{}, err)
				}
				if x, ok := results[0].Interface().(number.Number); ok {
					answers = append(answers, fmt.Sprint(x, last))
				}
			}
			if answers != nil {
				require.Equal(t, []string{answers[2], answers[2]}, answers[:2], method.Name)
			}
		}
	}
}

func TestDerivedContexts(t *testing.T) {
	var raised flags.Conditions
	base := newContext(t, "default")
	ctx := base.Recording(&raised)
	one, three := number.FromInt64(1), number.FromInt64(3)

	_, _ = base.Quo(one, three)
	assert.Zero(t, raised)
	up, _ := ctx.WithRounding(flags.ToPositive).Quo(one, three)
	assert.Equal(t, "0.33333333333333337 {inexact}", fmt.Sprint(up, raised))

	raised = 0
	mp, err := ctx.WithDigits(number.FromInt64(20))
	require.NoError(t, err)
	sum, _ := mp.Add(read(t, "0.1"), read(t, "0.2"))
	assert.Equal(t, "0d0.30000000000000001665 {inexact}", new(number.Context).Text(sum)+" "+raised.String())
	for digits, want := range map[string]error{"0": number.ErrDomain, "2.0": number.ErrType, "1000000000": number.ErrSizeLimit} {
		_, err = ctx.WithDigits(read(t, digits))
		assert.ErrorIs(t, err, want)
	}
}

func TestBoundsAreCopied(t *testing.T) {
	p := flags.Default()
	p.MaxInteger = big.NewInt(100)
	ctx, err := number.NewContext(p)
	require.NoError(t, err)
	p.MaxInteger.SetInt64(1)
	ctx.Profile().MaxInteger.SetInt64(2)
	greatest, _ := ctx.MaxInteger()
	assert.Equal(t, "100", greatest.String())
}

func TestWithFlag(t *testing.T) {
	ctx := newContext(t, "iso")
	for _, c := range [][3]string{
		{"colour", "red", "domain_error(prolog_flag,colour)"},
		{"float_rounding", "Up", "domain_error(flag_value,float_rounding+'Up')"},
		{"float_undefined", "nan", "domain_error(flag_value,float_undefined+nan)"},
		{"bounded", "maybe", "domain_error(flag_value,bounded+maybe)"},
		{"bounded", "true", "permission_error(modify,flag,bounded)"},
		{"float_max", "x", "permission_error(modify,flag,float_max)"},
	} {
		_, err := ctx.WithFlag(c[0], number.Atom(c[1]))
		var e *number.Error
		require.ErrorAs(t, err, &e)
		assert.Equal(t, c[2], e.Term.String())
	}
	strict, err := ctx.WithFlag("float_inexact", number.Atom("error"))
	require.NoError(t, err)
	_, err = strict.Add(read(t, "0.1"), read(t, "0.2"))
	assert.ErrorIs(t, err, number.ErrInexact)
	_, err = ctx.Add(read(t, "0.1"), read(t, "0.2"))
	assert.NoError(t, err)
}

func TestErrors(t *testing.T) {
	ctx := newContext(t, "finance")
	_, err := ctx.Quo(number.FromInt64(1), number.Number{})
	assert.EqualError(t, err, "division by zero: evaluation_error(zero_divisor)")
	assert.ErrorIs(t, fmt.Errorf("pricing: %w", err), number.ErrZeroDivisor)
	assert.ErrorIs(t, err, number.ErrEvaluation)
	assert.NotErrorIs(t, err, number.ErrUndefined)

	_, err = ctx.Parse("1,5")
	var bad *syntax.Error
	assert.True(t, errors.As(err, &bad) && errors.Is(err, number.ErrSyntax))
	_, err = ctx.FromLiteral(syntax.Literal{Kind: syntax.Float, Base: 10, Whole: "x"})
	assert.ErrorIs(t, err, number.ErrSyntax)

	term := number.Compound("type_error", number.Atom("evaluable"), number.Indicator("it's", 2))
	assert.EqualError(t, &number.Error{Term: term}, `type_error(evaluable,'it\'s'/2)`)
	assert.Equal(t, "(+)/3", number.Indicator("+", 3).String())
}
