package eval_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

const pricing = "(Qty >= 10, Price * Qty > 500 -> round_to(Price * Qty * 0.95, 2) ; Price * Qty)"

func parse(t testing.TB, ctx *number.Context, text string) number.Number {
	x, err := ctx.Parse(text)
	require.NoError(t, err)
	return x
}

func TestRuleIsShared(t *testing.T) {
	ctx := context(t, flags.Finance())
	price := parse(t, ctx, "19.99")
	// The second rule is the first with a frame too large for the stack.
	for _, text := range []string{pricing, strings.Repeat("Qty * 0 + (", 40) + pricing + strings.Repeat(")", 40)} {
		rule, err := eval.Compile(ctx, text, "Qty", "Price")
		require.NoError(t, err)
		var group sync.WaitGroup
		for qty, want := range map[int64]string{3: "59.97", 20: "399.80", 30: "569.72", 100: "1899.05"} {
			group.Add(1)
			go func() {
				defer group.Done()
				for range 200 {
					x, err := rule.Eval(number.FromInt64(qty), price)
					assert.NoError(t, err)
					assert.Equal(t, want, ctx.Text(x))
				}
			}()
		}
		group.Wait()
	}
}

func TestRuleDoesNotAllocate(t *testing.T) {
	ctx := context(t, flags.Finance())
	qty, price := number.FromInt64(30), parse(t, ctx, "19.99")
	for _, text := range []string{
		pricing, "Qty > 1, \\+ Price == 2", "T is Price * Qty, (T > 5 -> round_to(T / 7, 2, to_zero) ; T)", "roundtoward(Price / Qty, to_positive)",
	} {
		rule, err := eval.Compile(ctx, text, "Qty", "Price")
		require.NoError(t, err)
		assert.Zero(t, allocs.PerRun(10, func() {
			if rule.IsCondition() {
				_, err = rule.Test(qty, price)
			} else {
				_, err = rule.Eval(qty, price)
			}
		}), text)
		assert.NoError(t, err)
	}
}

func TestCompileErrors(t *testing.T) {
	ctx := context(t, flags.Finance())
	for _, c := range []struct{ marked, term, help string }{
		{"Price * |Qyt", "instantiation_error", "did you mean Qty?"},
		{"2 * |price", "type_error(evaluable,price/0)", "did you mean Price?"},
		{"(1 < 2 -> 1 ; |roundto(Price, 2))", "type_error(evaluable,roundto/2)", "did you mean round_to?"},
		{"|round_to(Price)", "type_error(evaluable,round_to/1)", "round_to takes 2 or 3 arguments"},
		{"|sqrt(2,5)", "type_error(evaluable,sqrt/2)", "sqrt takes 1 argument"},
		{"round_to(Price, 2, |to_zer)", "domain_error(rounding_mode,to_zer)", "did you mean to_zero?"},
		{"(Qty |= 1 -> 1 ; 2)", "type_error(callable,(=)/2)", "write =:= to compare numbers, or is to name a value"},
		{"|Discount", "instantiation_error", ""},
		{"1 +\n|1.0e9999", "representation_error(max_float)", ""},
		{"Price * 0|,95", "syntax_error(decimal_comma)", ""},
		{"Price * 5|% + 1", "syntax_error(percent_sign)", ""},
		{"% odd\n(Qty > 1 -> % bulk\nQty\n% or\n; (Qty) |% 2)", "syntax_error(percent_sign)", ""},
		{"Qty |% 5", "syntax_error(percent_sign)", ""},
		{"|Qt", "instantiation_error", "did you mean Qty?"},
		{"|", "syntax_error(end_of_file)", ""},
	} {
		before, after, _ := strings.Cut(c.marked, "|")
		_, err := eval.Compile(ctx, before+after, "Qty", "Price")
		var e *eval.Error
		require.ErrorAs(t, err, &e, c.marked)
		assert.Equal(t, syntax.Locate(before, len(before)), e.Pos, c.marked)
		assert.Equal(t, c.term, termOf(err))
		assert.Equal(t, c.help, e.Help)
	}
}

func TestMisuse(t *testing.T) {
	ctx := context(t, flags.Default())
	for _, names := range [][]string{{"x"}, {""}, {"X "}, {"X", "X"}} {
		_, err := eval.Compile(ctx, "1", names...)
		assert.Error(t, err, names)
	}
	sum, err := eval.Compile(ctx, "1 + 1 // X", "X")
	require.NoError(t, err)
	condition, err := eval.Compile(ctx, "1 < 2")
	require.NoError(t, err)

	_, err = sum.Eval(number.Number{})
	assert.ErrorContains(t, err, "column 7: ")
	_, err = sum.Eval()
	assert.ErrorContains(t, err, "[X]")
	_, err = sum.Test(number.FromInt64(1))
	assert.Error(t, err)
	_, err = condition.Eval()
	assert.Error(t, err)
	for _, rule := range []*eval.Rule{nil, {}} {
		_, err = rule.Run()
		assert.Error(t, err)
		assert.Empty(t, rule.Variables())
		assert.False(t, rule.IsCondition())
	}
	for _, host := range []*eval.Evaluator[*term]{nil, {}} {
		_, err = host.Eval(ctx, num(1))
		assert.Error(t, err)
	}
}

func TestBindings(t *testing.T) {
	ctx, bindings := context(t, flags.Default()), eval.Bindings{}
	for _, step := range [][2]string{
		{"X is 1", "1"}, {"X is X + 1", "2"}, {"X is X + 1, Y is X * 2", "3"}, {"X is Y", "6"},
		{"X is 7, 1 > 2", "6"}, {"X is 7, 1 // 0 > 0", "6"}, {`\+ \+ X is 7`, "6"}, {"(X > 9 -> X is 8 ; X is 9)", "9"},
	} {
		_, _ = eval.Evaluate(ctx, step[0], bindings)
		assert.Equal(t, step[1], ctx.Text(bindings["X"]), step[0])
	}
}

// A generator writes random programs over small integers, and works out their values in Go.
type generator struct{ *rand.Rand }

func (g generator) value(depth int) (string, int64) {
	if depth == 0 {
		n := g.Int64N(4)
		return fmt.Sprint(n), n
	}
	a, x := g.value(g.IntN(depth))
	b, y := g.value(g.IntN(depth))
	switch g.IntN(5) {
	case 0:
		return "(" + a + " - " + b + ")", x - y
	case 1:
		return "max(-(" + a + "), " + b + ")", max(-x, y)
	case 2:
		return "roundtoward(" + a + ", to_zero)", x
	case 3:
		return fmt.Sprintf([]string{"(V%d is %s -> %s - V%[1]d ; 0)", "(V%d is %s, %s - V%[1]d)"}[g.IntN(2)], depth, a, b), y - x
	}
	c, holds := g.goal(depth - 1)
	if holds {
		y = x
	}
	return "(" + c + " -> " + a + " ; " + b + ")", y
}

func (g generator) goal(depth int) (string, bool) {
	if depth == 0 || g.IntN(4) == 0 {
		a, x := g.value(depth)
		b, y := g.value(depth)
		return a + " < " + b, x < y
	}
	a, p := g.goal(depth - 1)
	b, q := g.goal(depth - 1)
	c, r := g.goal(depth - 1)
	switch g.IntN(4) {
	case 0:
		return "(" + a + ", " + b + " ; " + c + ")", p && q || r
	case 1:
		return `(\+ ` + a + " ; " + b + " ; " + c + ")", !p || q || r
	case 2:
		return "(" + a + ", " + b + ")", p && q
	}
	return "(" + a + " -> " + b + " ; " + c + ")", p && q || !p && r
}

func TestRandomPrograms(t *testing.T) {
	ctx, g := context(t, flags.Default()), generator{rand.New(rand.NewPCG(1, 2))}
	trials := 2000
	if testing.Short() {
		trials /= 10
	}
	for range trials {
		text, n := g.value(6)
		result, err := eval.Evaluate(ctx, text, nil)
		require.NoError(t, err, text)
		require.Equal(t, fmt.Sprint(n), ctx.Text(result.Number), text)

		text, holds := g.goal(3)
		result, err = eval.Evaluate(ctx, text, nil)
		require.NoError(t, err, text)
		require.True(t, result.IsBool && result.Bool == holds, text)
	}
}

func TestLongChains(t *testing.T) {
	ctx := context(t, flags.Default())
	for _, c := range [][2]string{{"1 < 2, ", "true"}, {"2 < 1 ; ", "true"}, {"1 < 2 -> ", "true"}, {"2 < 1 -> 0 ; ", "1"}} {
		_, err := eval.Evaluate(ctx, strings.Repeat(c[0], 2*syntax.MaxDepth)+c[1], nil)
		assert.NoError(t, err, c[0])
	}
}

// On WebAssembly, each of these would overflow the host's stack.
func TestDeepestNesting(t *testing.T) {
	ctx := context(t, flags.Default())
	for _, c := range [][4]string{
		{"abs(", "-1", ")", "1"}, {"1+(", "0", ")", "10000"}, {"1^", "1", "", "1"}, {`\+ `, "true", "", "true"},
		{"(", "true", ", true)", "true"}, {"roundtoward(", "1", ", to_zero)", "1"}, {"(true -> ", "1", " ; 2)", "1"},
	} {
		result, err := eval.Evaluate(ctx, strings.Repeat(c[0], syntax.MaxDepth)+c[1]+strings.Repeat(c[2], syntax.MaxDepth), nil)
		require.NoError(t, err, c[0])
		if result.IsBool {
			assert.Equal(t, c[3], strconv.FormatBool(result.Bool), c[0])
		} else {
			assert.Equal(t, c[3], result.Number.String(), c[0])
		}
	}
}

// No text makes Evaluate panic or fail without an ISO term, and a number reads back.
func FuzzEvaluate(f *testing.F) {
	for _, text := range []string{pricing, "X is mp(1 / 3, 5), \\+ X @< 0f1", "roundtoward(2 ** 0.5, to_zero) mod 0d1.10", "1 << 10^10"} {
		f.Add(text)
	}
	profile := flags.IEEE(flags.Binary64())
	profile.Limits = flags.Limits{MaxBits: 4096, MaxWork: 1e7}
	ctx := context(f, profile)
	f.Fuzz(func(t *testing.T, text string) {
		result, err := eval.Evaluate(ctx, text, eval.Bindings{"Qty": number.FromInt64(3), "Price": number.FromFloat64(0.1)})
		if err != nil {
			require.True(t, errors.As(err, new(*eval.Error)) && termOf(err) != "", err)
			return
		}
		written := ctx.Text(result.Number)
		if x, err := ctx.Parse(written); err == nil {
			require.Equal(t, written, ctx.Text(x))
		}
	})
}

func BenchmarkRule(b *testing.B) {
	ctx := context(b, flags.Finance())
	rule, err := eval.Compile(ctx, pricing, "Qty", "Price")
	require.NoError(b, err)
	qty, price := number.FromInt64(30), parse(b, ctx, "19.99")
	for range b.N {
		_, _ = rule.Eval(qty, price)
	}
}

func BenchmarkHost(b *testing.B) {
	host, ctx, expr := eval.Evaluator[*term]{Terms: terms{}}, context(b, flags.Default()), app("+", num(41), num(1))
	for range b.N {
		_, _ = host.Eval(ctx, expr)
	}
}
