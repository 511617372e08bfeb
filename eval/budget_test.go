package eval_test

import (
	stdcontext "context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/number"
)

func budget(work int64) *flags.Budget { return flags.NewBudget(stdcontext.Background(), work) }

func withTotal(t *testing.T, p flags.Profile, total int64) *number.Context {
	p.MaxTotalWork = total
	return context(t, p)
}

// costly has a text for each kind of long work.
var costly = []string{
	"gcd(3^3000, 5^2000 + 2)", "powm(3, 7^300, 11^300)", "isqrt(7^5000) mod 11^900", "(1 << 90000) - 1 > 1 << 89999",
	"3^700 rdiv 7^500 + 5^600 rdiv 11^400", "(2r3)^900 < 0.5", "rationalize(1.0e-300)", "decimal(1r3 + 2^4000)",
	"mp(1 / 3 + sqrt(2) * 7, 900)", "mp(exp(1) + sin(1.0e100) + gamma(0.3) + 2 ** 0.5, 400)", "log(7^4000)", "float(7^300 rdiv 3^500)",
	"round_to(0d1E+3000, 2) rem 0d7", "decimal(5.0e-324) @< 5.0e-324", "max(decimal(2^3000), 2^3000)", "truncate(0d1E+900) / 3^1800",
}

// Whichever step a budget ends at, the answer is an error or right.
func TestABudgetRefusesOrLeavesTheAnswerAlone(t *testing.T) {
	ctx := context(t, flags.Default())
	open, cancel := stdcontext.WithCancel(stdcontext.Background())
	defer cancel()
	for _, text := range costly {
		all := budget(0)
		want, err := eval.Evaluate(ctx.WithBudget(all), text, nil)
		require.NoError(t, err, text)
		cost := all.Spent()
		require.Greater(t, cost, int64(300), text)

		for _, enough := range []*number.Context{
			ctx.WithBudget(budget(cost)), withTotal(t, flags.Default(), cost), withTotal(t, flags.Default(), cost).WithBudget(flags.NewBudget(open, cost)),
		} {
			got, err := eval.Evaluate(enough, text, nil)
			require.NoError(t, err, text)
			assert.True(t, got.Number.Identical(want.Number) && got.Bool == want.Bool, text)
		}
		_, err = eval.Evaluate(withTotal(t, flags.Default(), cost-1), text, nil)
		assert.ErrorIs(t, err, number.ErrWorkLimit, text)
		assert.ErrorContains(t, err, "max_total_work", text)
		for work := cost - 1; work > 0; work = work * 7 / 8 {
			short := budget(work)
			_, err := eval.Evaluate(ctx.WithBudget(short), text, nil)
			require.ErrorIs(t, err, number.ErrWorkLimit, "%s with %d of %d", text, work, cost)
			require.ErrorContains(t, err, "budget", text)
			require.LessOrEqual(t, short.Spent(), work)
		}
	}
}

func TestEveryWayOfEvaluatingCountsAlike(t *testing.T) {
	ctx := context(t, flags.Finance())
	args := []number.Number{number.MustParse("19.99"), number.MustParse(strings.Repeat("7", 900))}
	rule, err := eval.Compile(ctx, "(X > 1 -> gcd(Y, Y + 14) * X ; 0)", "X", "Y")
	require.NoError(t, err)
	var spent []int64
	for _, run := range []func(b *flags.Budget) error{
		func(b *flags.Budget) error { _, err := rule.WithBudget(b).Eval(args...); return err },
		func(b *flags.Budget) error { _, err := rule.WithBudget(b).Run(args...); return err },
		func(b *flags.Budget) error { _, err := rule.WithBudget(b).Explain(args...); return err },
		func(b *flags.Budget) error {
			_, err := eval.Evaluate(ctx.WithBudget(b), "(X > 1 -> gcd(Y, Y + 14) * X ; 0)", eval.Bindings{"X": args[0], "Y": args[1]})
			return err
		},
	} {
		var b flags.Budget
		require.NoError(t, run(&b))
		spent = append(spent, b.Spent())
		assert.Equal(t, spent[0], b.Spent())
	}
}

// Comparing long fractions multiplies across, which no limit on one operation sees.
func TestComparingIsCharged(t *testing.T) {
	near := eval.Bindings{}
	_, err := eval.Evaluate(nil, "X is (7r5)^9000, Y is X + 1", near)
	require.NoError(t, err)
	for _, text := range []string{"X < Y", "X @< Y", "max(X, Y)", "minr(X, Y)", "cmpr(X, Y)"} {
		_, err := eval.Evaluate(withTotal(t, flags.Default(), 20_000), text, near)
		assert.ErrorIs(t, err, number.ErrWorkLimit, text)
	}
}

func TestSeveralRunsShareABudget(t *testing.T) {
	rule, err := eval.Compile(withTotal(t, flags.Finance(), 30), "(X > 0 -> X * 2 + 1 ; X * X * X * X)", "X")
	require.NoError(t, err)
	b := budget(100)
	shared := rule.WithBudget(b)
	_, err = shared.Eval(number.FromInt64(0))
	assert.ErrorContains(t, err, "column 33: the evaluation would cost more than max_total_work")
	for _, want := range []int64{60, 90} { // three operations of 10 each
		_, err = shared.Eval(number.FromInt64(1))
		require.NoError(t, err)
		assert.Equal(t, want, b.Spent())
	}
	_, err = shared.Eval(number.FromInt64(1))
	assert.ErrorContains(t, err, "the budget of work is used up")
	_, err = rule.Eval(number.FromInt64(1))
	assert.NoError(t, err)
}

func TestTheCallersEvaluablesAreCounted(t *testing.T) {
	b := budget(0)
	table := eval.Table{}.With(eval.Constant("dear", "", func(ctx *number.Context) (number.Number, error) {
		b.Spend(5)
		return number.Number{}, ctx.Spend(1000)
	}))
	rule, err := table.Compile(withTotal(t, flags.Default(), 1500), "dear + dear")
	require.NoError(t, err)
	_, err = rule.WithBudget(b).Eval()
	assert.ErrorIs(t, err, number.ErrWorkLimit)
	assert.Equal(t, int64(1000+2*10+2*5), b.Spent())
}

// doubling is the term that is 1 at 0, and else the sum of two of the one before.
type doubling struct{}

func (doubling) Number(n int) (number.Number, bool) { return number.FromInt64(1), n == 0 }
func (doubling) Functor(int) (string, int, bool)    { return "+", 2, true }
func (doubling) Arg(n, _ int) int                   { return n - 1 }

func TestAHostsTermThatSharesSubtermsComesToAnEnd(t *testing.T) {
	evaluator, ctx := eval.Evaluator[int]{Terms: doubling{}}, withTotal(t, flags.Default(), 10230)
	for range 2 {
		_, err := evaluator.Eval(ctx, 60)
		assert.ErrorIs(t, err, number.ErrWorkLimit)
		x, err := evaluator.Eval(ctx, 10) // 1023 sums
		require.NoError(t, err)
		assert.Equal(t, "1024", x.String())
	}
	var b flags.Budget
	_, err := evaluator.Eval(ctx.WithBudget(&b), 3)
	require.NoError(t, err)
	assert.Equal(t, int64(7*10), b.Spent())
}

func TestCancellingStopsTheNextOperation(t *testing.T) {
	stop, cancel := stdcontext.WithCancelCause(stdcontext.Background())
	cause := errors.New("the client left")
	table := eval.Table{}.With(eval.Constant("leave", "", func(*number.Context) (number.Number, error) {
		cancel(cause)
		return number.Number{}, nil
	}))
	rule, err := table.Compile(nil, "leave + 1")
	require.NoError(t, err)
	_, err = rule.WithBudget(flags.NewBudget(stop, 0)).Eval()
	for _, want := range []error{stdcontext.Canceled, cause, number.ErrCancelled} {
		assert.ErrorIs(t, err, want)
	}
	assert.NotErrorIs(t, err, number.ErrWorkLimit)
	assert.ErrorContains(t, err, "column 7")
}

func TestGoroutinesShareARuleButNotACount(t *testing.T) {
	rule, err := eval.Compile(withTotal(t, flags.Default(), 50_000), "gcd(3^N, 5^N)", "N")
	require.NoError(t, err)
	var group sync.WaitGroup
	for range 4 {
		group.Add(1)
		go func() {
			defer group.Done()
			for i := range int64(200) {
				_, err := rule.Eval(number.FromInt64(200 + i%2*20_000))
				assert.Equal(t, i%2 == 1, err != nil)
				_ = fmt.Sprint(err)
			}
		}()
	}
	group.Wait()
}

func TestAnEvaluationKeepsWhatItsContextDoes(t *testing.T) {
	var raised flags.Conditions
	plain := context(t, flags.IEEE(flags.Binary16()))
	rule := func(ctx *number.Context) *eval.Rule {
		r, err := eval.Compile(ctx, "2048.0 + 1")
		require.NoError(t, err)
		return r
	}
	nearest, recording, random := rule(plain), rule(plain.Recording(&raised)), rule(plain.WithStochastic(rand.NewPCG(1, 2)))
	seen := map[string]bool{}
	for range 40 {
		raised = 0
		x, _ := nearest.Eval()
		assert.Equal(t, "2048.0", plain.Text(x))
		assert.Zero(t, raised)
		_, _ = recording.Eval()
		assert.Equal(t, flags.Inexact, raised)
		x, _ = random.WithBudget(budget(0)).Eval()
		seen[plain.Text(x)] = true
	}
	assert.Equal(t, map[string]bool{"2048.0": true, "2050.0": true}, seen)
}

func ExampleRule_WithBudget() {
	rule, _ := eval.Compile(nil, "gcd(3^N, 5^N + 2)", "N")
	budget := flags.NewBudget(stdcontext.Background(), 1_000_000)
	for _, n := range []int64{10, 100_000} {
		fmt.Println(rule.WithBudget(budget).Eval(number.FromInt64(n)))
	}
	// Output:
	// 3 <nil>
	// 0 column 6: the budget of work is used up: resource_error(work)
}

// A program that knows nothing of budgets may keep or share the context that it is given.
func TestCallersGetALastingContextUnlessTheyAskForACount(t *testing.T) {
	var got *number.Context
	table := eval.Table{}.With(eval.Unary("keep", "", func(ctx *number.Context, x number.Number) (number.Number, error) {
		got = ctx
		return ctx.Quo(x, number.FromInt64(3))
	}))
	run := func(p flags.Profile, text string, budget *flags.Budget) (*number.Context, *eval.Rule) {
		ctx, err := number.NewContext(p)
		require.NoError(t, err)
		rule, err := table.Compile(ctx, text)
		require.NoError(t, err)
		if budget != nil {
			rule = rule.WithBudget(budget)
		}
		_, err = rule.Eval()
		require.NoError(t, err)
		return ctx, rule
	}
	ctx, rule := run(flags.Default(), "keep(1)", nil)
	require.Same(t, ctx, got)
	require.Zero(t, allocs.PerRun(10, func() { _, _ = rule.Eval() }))
	result, err := table.Evaluate(ctx, "keep(1)", nil)
	require.NoError(t, err)
	require.True(t, got.Budget() == nil && result.Conditions == flags.Inexact)

	run(flags.Default(), "roundtoward(keep(1), to_zero)", nil)
	require.True(t, got.Budget() == nil && got.Profile().Rounding == flags.ToZero)
	run(flags.Default(), "mp(keep(1), 7)", nil)
	require.True(t, got.Budget() == nil && got.Profile().Decimal.Precision == 7)

	run(flags.Default(), "keep(1)", flags.NewBudget(stdcontext.Background(), 1e6))
	require.NotNil(t, got.Budget())
	run(flags.Default().Untrusted(), "keep(1)", nil)
	require.NotNil(t, got.Budget())
}
