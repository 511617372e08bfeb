package limits_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// The answers are those of Python's decimal at 34 digits, and of its fractions.
func TestUntrustedLimitsAllowALoan(t *testing.T) {
	ctx, budget := must(number.NewContext(flags.Finance().Untrusted())), new(flags.Budget)
	for text, want := range map[string]string{
		"R is 0.0425 / 12, 300000 * R / (1 - (1 + R) ** -360)":         "1475.819673238450930058363976671257",
		"R is 17r4800, round_to(300000 * R / (1 - (1 + R) ^ -360), 2)": "1475.82",
	} {
		result, err := eval.Evaluate(ctx.WithBudget(budget), text, nil)
		require.NoError(t, err)
		assert.Equal(t, want, result.Number.String())
	}
	month := must(eval.Compile(ctx, "Owed + round_to(Owed * 0.0425 / 12, 2) - 1475.82", "Owed")).WithBudget(budget)
	owed := number.FromInt64(300000)
	for range 360 {
		owed = must(month.Eval(owed))
	}
	assert.Equal(t, "-0.08", owed.String())
	assert.Less(t, budget.Spent(), ctx.Profile().TotalWork()/4)
}

func TestRepeatingAnOperationEndsAtTheTotal(t *testing.T) {
	ctx := must(number.NewContext(flags.Default().Untrusted()))
	for _, term := range []string{"gcd(A,B)", "A rdiv B", "mp(erf(3),280)", "sin(0d7E+2000)", "cmpr(R,R+1r7^2)", "mp(gamma(0.3),280)"} {
		_, err := eval.Evaluate(ctx, "A is 7^11000, B is 5^13000+2, R is A rdiv B, "+term, nil)
		require.NoError(t, err, term)
		_, err = eval.Evaluate(ctx, "A is 7^11000, B is 5^13000+2, R is A rdiv B, 0"+strings.Repeat("+"+term, 1000/len(term)), nil)
		assert.ErrorContains(t, err, "max_total_work", term)
	}
}

// With no limit on work, each of these would run for a long time, and then succeed.
func TestADeadlineStopsOurLongLoops(t *testing.T) {
	profile := flags.Default()
	profile.Limits.MaxWork = 1 << 60
	ctx := must(number.NewContext(profile))
	for _, text := range []string{"mp(exp(0.3), 300000)", "mp(gamma(0.3), 100000)", "mp(erf(3), 300000)", "mp(atan(0.3), 300000)"} {
		soon, cancel := context.WithTimeout(context.Background(), 20*time.Millisecond)
		_, err := eval.Evaluate(ctx.WithBudget(flags.NewBudget(soon, 0)), text, nil)
		cancel()
		assert.ErrorIs(t, err, context.DeadlineExceeded, text)
	}
}
