package eval_test

import (
	"encoding/json"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

func TestTraceTree(t *testing.T) {
	ctx := context(t, flags.Finance())
	for text, want := range map[string]string{
		"(1 > 2 -> 5 ; 2 > 3, 1 > 0 -> 6 ; 7)": `1 > 2 -> 5 ; 2 > 3, 1 > 0 -> 6 ; 7 = 7
  if 1 > 2 is false
  if 2 > 3, 1 > 0 is false
    2 > 3 is false
  else 7
`,
		`\+ 1 < 2 ; (2 < 1 -> false ; X is (1 + 2) * 3)`: `\+ 1 < 2 ; (2 < 1 -> false ; X is (1 + 2) * 3) is true
  \+ 1 < 2 is false
    1 < 2 is true
  if 2 < 1 is false
  else X is (1 + 2) * 3 = 9
    (1 + 2) * 3 = 9
      1 + 2 = 3
`,
		"2 + 1 / (3 - 3)": `2 + 1 / (3 - 3) fails
  1 / (3 - 3) fails  % division by zero: evaluation_error(zero_divisor)
    3 - 3 = 0
`,
	} {
		trace, _ := eval.Explain(ctx, text, nil)
		assert.Equal(t, want, trace.String())
	}
}

// The amounts are from Python's decimal and fractions, and from MPFR for the logarithm.
func TestTraceMeasuresRounding(t *testing.T) {
	for _, c := range []struct {
		profile    flags.Profile
		text, want string
	}{
		{flags.Finance(), "round_to(227.886, 2)", "to_nearest 0.004"},
		{flags.Finance(), "round_to(-2.675, 2, to_zero)", "to_zero 0.005"},
		{flags.Finance(), "floor(2.75)", "to_negative -0.75"},
		{flags.Finance(), "7 // 2", "to_zero -0.5"},
		{flags.Finance(), "-100.00 div 3", "to_negative ~-0.666667"},
		{flags.Finance(), "6 // 2", ""},
		{flags.Default(), "-7.5 // 2", "to_zero 0.75"},
		{flags.Default(), "1.0 div 2r5", "to_negative -0.5"},
		{flags.Finance(), "2 / 3", "to_nearest ~3.33333E-35"},
		{flags.Finance(), "1.0e100 + 1.0e-100", "to_nearest -1E-100"},
		{flags.Finance(), "1.00000000000000000000000000000000007", "to_nearest -7E-35"},
		{flags.Finance(), "round_to(2.5, 2)", ""},
		{flags.Finance(), "1 / 8", ""},
		{flags.Default(), "0.1", "to_nearest 5.5511151231257827021181583404541015625E-18"},
		{flags.Default(), "0.1 + 0.2", "to_nearest 2.77555756156289135105907917022705078125E-17"},
		{flags.Default(), "log(2)", "to_nearest ~-2.31905E-17"},
		{flags.Default(), "float32(16777217)", "to_nearest -1"},
		{flags.Default(), "1.0e308 * 10", ""},
		{flags.ISO(), "round(-2.5)", "to_nearest_ttz 0.5"},
	} {
		trace, err := eval.Explain(context(t, c.profile), c.text, nil)
		require.NoError(t, err)
		mode, by, rounded := strings.Cut(c.want, " ")
		if !rounded {
			assert.Nil(t, trace.Rounding, c.text)
			continue
		}
		require.NotNil(t, trace.Rounding, c.text)
		by, approximate := strings.CutPrefix(by, "~")
		assert.Equal(t, mode, trace.Rounding.Mode.String(), c.text)
		assert.Equal(t, approximate, trace.Rounding.Approximate, c.text)
		assert.True(t, number.MustParse(by).Equal(trace.Rounding.By), "%s: by %v", c.text, trace.Rounding.By)
	}
}

func TestTraceJSON(t *testing.T) {
	trace, err := eval.Explain(context(t, flags.Finance()), "/* é */\n /* é */ (true -> floor((1.5)) ; 0)", nil)
	require.NoError(t, err)
	got, err := json.Marshal(trace)
	require.NoError(t, err)
	assert.JSONEq(t, `{"text":"true -> floor((1.5)) ; 0","offset":20,"end":44,"line":2,"column":11,"value":"1","kind":"integer","steps":[
		{"text":"true","offset":20,"end":24,"line":2,"column":11,"branch":"if","value":"true","kind":"boolean"},
		{"text":"floor((1.5))","offset":28,"end":40,"line":2,"column":19,"branch":"then","value":"1","kind":"integer",
		 "rounding":{"mode":"to_negative","by":"-0.5"},"steps":[
			{"text":"1.5","offset":35,"end":38,"line":2,"column":26,"value":"1.5","kind":"decimal"}]}]}`, string(got))
}

// Each step, cut out of the text and evaluated alone, has the value that the trace gives it.
func TestEveryStepStandsAlone(t *testing.T) {
	ctx, r := context(t, flags.Finance()), rand.New(rand.NewPCG(16, 0))
	var expand func(shape string, depth int) string
	expand = func(shape string, depth int) string {
		var b strings.Builder
		for _, c := range shape {
			choices := map[rune][]string{
				'V': {"-3", "0", "1.75", "V + V", "(V) * (V)", "V / V", "- (V)", "max(V, V)", "(G -> V ; V)", "(G -> V ; G -> V ; V)", "round_to(V, 1)"},
				'G': {"true", "false", "1 < 2", "V < V", "(G), (G), (G)", "(G ; G)", `\+ (G)`, "(G -> G ; G)", "(G -> G)"},
			}[c]
			switch {
			case choices == nil:
				b.WriteRune(c)
			case depth == 0:
				b.WriteString(choices[r.IntN(3)])
			default:
				b.WriteString(expand(choices[r.IntN(len(choices))], depth-1))
			}
		}
		return b.String()
	}
	var check func(text string, step *eval.Trace)
	check = func(text string, step *eval.Trace) {
		require.Equal(t, syntax.Locate(text, step.Pos.Offset), step.Pos)
		require.True(t, strings.HasPrefix(text[step.Pos.Offset:], step.Text))
		want, err := eval.Evaluate(ctx, step.Text, nil)
		require.Equal(t, termOf(err), termOf(step.Err), "%s in %s", step.Text, text)
		if err == nil {
			require.Equal(t, want, step.Result, "%s in %s", step.Text, text)
		}
		for _, below := range step.Steps {
			check(text, below)
		}
	}
	for i := range 200 {
		text := expand("VG"[i%2:i%2+1], 4)
		trace, _ := eval.Explain(ctx, text, nil)
		require.NotNil(t, trace, text)
		check(text, trace)
	}
}

func TestTraceOfLongAndDeepTexts(t *testing.T) {
	trace, err := eval.Explain(nil, "1"+strings.Repeat(" + 1", 2000), nil)
	require.NoError(t, err)
	assert.Len(t, trace.Steps, 2001+1999)
	assert.Less(t, len(trace.String()), 2000*100)

	_, err = eval.Explain(nil, strings.Repeat("abs(", 1000)+"1"+strings.Repeat(")", 1000), nil)
	assert.ErrorIs(t, err, number.ErrResource)
}

func TestExplainCallsTheCallersEvaluableOnce(t *testing.T) {
	calls := 0
	third := eval.Unary("third", "", func(ctx *number.Context, x number.Number) (number.Number, error) {
		calls++
		return ctx.Quo(x, number.FromInt64(3))
	})
	trace, err := eval.Table{}.With(third).Explain(nil, "third(1)", nil)
	require.NoError(t, err)
	assert.Equal(t, "third(1) = 0.3333333333333333  % inexact\n", trace.String())
	assert.Equal(t, 1, calls)
}

func TestBind(t *testing.T) {
	ctx := context(t, flags.Finance())
	rule, err := eval.Compile(ctx, "Net is Qty * 2.50, Net > 5, (Net > 100 -> Off is 1, Fee is 0 ; Fee is 4.95), Total is Net + Fee", "Qty")
	require.NoError(t, err)
	assert.Equal(t, []string{"Net", "Fee", "Total"}, rule.Bound())

	bindings := eval.Bindings{}
	result, err := rule.Bind(bindings, number.FromInt64(1))
	require.NoError(t, err)
	assert.False(t, result.Bool)
	assert.Empty(t, bindings)

	_, err = rule.Bind(bindings, number.FromInt64(4))
	require.NoError(t, err)
	assert.Equal(t, eval.Bindings{"Net": parse(t, ctx, "10.00"), "Fee": parse(t, ctx, "4.95"), "Total": parse(t, ctx, "14.95")}, bindings)
}
