package limits_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/amount"
	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
)

func TestFarExponents(t *testing.T) {
	short := []byte("1e999999999")
	assert.ErrorIs(t, json.Unmarshal(short, new(integer.Int)), strconv.ErrRange)
	assert.ErrorIs(t, json.Unmarshal(short, new(binaryfloat.Float)), strconv.ErrRange)
	assert.ErrorIs(t, json.Unmarshal(short, new(rational.Rat)), strconv.ErrRange)
	assert.ErrorIs(t, new(integer.Int).UnmarshalBSONValue(2, append(append([]byte{12, 0, 0, 0}, short...), 0)), strconv.ErrRange)
	assert.Error(t, json.Unmarshal([]byte("1e9999999999"), new(number.Number)))

	// A decimal holds it, and nothing that follows writes it out.
	var x decimalfloat.Decimal
	require.NoError(t, json.Unmarshal(short, &x))
	assert.Equal(t, `"1E+999999999"`, string(must(json.Marshal(x))))
	assert.Equal(t, "1E+999999999", must(x.Value()))
	assert.Equal(t, "1.00e+999999999", fmt.Sprintf("%.2e", x))
	assert.Contains(t, fmt.Sprintf("%.2f", x), "too long to print")
	assert.True(t, x.Round(2, flags.ToNearest).IsNaN())
	assert.Equal(t, compare.HashValue(number.FromDecimal(decimalfloat.New(1000, far-3))), compare.HashValue(number.FromDecimal(x)))

	f, _ := x.Float64()
	assert.Equal(t, math.Inf(1), f)
	_, raised := x.BigInt()
	assert.Equal(t, flags.SizeLimit, raised)
	_, raised = decimalfloat.Domain{}.Rat(x)
	assert.Equal(t, flags.SizeLimit, raised)
	_, err := amount.Convention{}.Text(x)
	assert.ErrorContains(t, err, "too long")
	_, err = decimalfloat.Sum(x, decimalfloat.New(1, 0))
	assert.ErrorAs(t, err, new(*decimalfloat.Error))
	_, err = x.Allocate(2, x, x)
	assert.ErrorAs(t, err, new(*decimalfloat.Error))
}

func TestHugeVerbs(t *testing.T) {
	for _, x := range []fmt.Formatter{integer.FromInt64(1), binaryfloat.FromFloat64(0.1), decimalfloat.New(1, -1), number.FromInt64(1)} {
		for _, verb := range []string{"%.1000000000f", "%1000000000f", "%.9999999e", "%9999999v"} {
			text := fmt.Sprintf(verb, x)
			assert.True(t, strings.HasPrefix(text, "%!") && len(text) < 100, "%s of a %T gives %.100s", verb, x, text)
		}
	}
}

func TestALongPayloadNeedsAFormatThatPrints(t *testing.T) {
	d := must(binaryfloat.NewDomain(flags.Format{Radix: 2, Precision: far}, flags.ToNearest))
	_, _, err := d.Parse("NaN1")
	assert.ErrorIs(t, err, strconv.ErrRange)
}

func TestAHostsTermHoldsLittle(t *testing.T) {
	long := number.Compound("<<", number.FromInt64(1).Term(), number.FromInt64(4_000_000).Term())
	evaluator := eval.Evaluator[number.Term]{Terms: terms{}}
	for _, cycle := range []number.Term{number.Compound("+", long, long), number.Compound("fma", long, long, long)} {
		cycle.Args[1] = cycle
		_, err := evaluator.Eval(nil, cycle)
		assert.ErrorIs(t, err, number.Fault("resource_error(memory)"), cycle.Name)
	}
}

// Every evaluable, in every profile and at the default limits, gives a number that
// prints or an ISO error.
func TestEveryEvaluable(t *testing.T) {
	operands := strings.Fields(`0 -1 3 0.5 999999999 -999999999 10^1000 1<<4194303 -(1<<2000000)-1 1.0e308 5.0e-324
		0d7E+999999999 -0d7E-999999999 0d7E+2147483647 0d7E-2147483648 0d0E+2147483647 0d7E+9000 decimal((1<<4000000)+1)`)
	r, names := rand.New(rand.NewPCG(1, 2)), flags.ProfileNames()
	if !isLong() {
		operands = append(operands[:7], operands[9:len(operands)-1]...) // the long ones take a while to print
	}
	for _, e := range (eval.Table{}).All() {
		for range 1 + e.Arity()*effort(1, 10, 30) {
			profile, text, args := names[r.IntN(len(names))], "'"+strings.ReplaceAll(e.Name(), `\`, `\\`)+"'", make([]string, e.Arity())
			for i := range args {
				args[i] = operands[r.IntN(len(operands))]
			}
			if len(args) > 0 {
				text += "(" + strings.Join(args, ", ") + ")"
			}
			t.Run(profile+" "+text, func(t *testing.T) {
				ctx := must(number.NewContext(must(flags.Named(profile))))
				result, err := eval.Evaluate(ctx, text, nil)
				if err != nil {
					assert.True(t, errors.As(err, new(*number.Error)) && !errors.Is(err, number.ErrSyntax), err)
					return
				}
				assert.NotEmpty(t, ctx.Text(result.Number))
			})
		}
	}
}
