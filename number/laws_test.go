package number_test

import (
	"flag"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// These laws tie operations to one another across the domains. rapid shrinks a
// failing case, and -rapid.seed and -rapid.checks explore beyond the fixed ones.
func init() {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}

// finiteNumbers are of all three kinds, and of sizes at which no result overflows.
var finiteNumbers = rapid.OneOf(
	rapid.Map(rapid.Int64Range(-1<<53, 1<<53), number.FromInt64),
	rapid.Map(rapid.Float64Range(-1e30, 1e30).Filter(func(f float64) bool { return f == 0 || f*f > 1e-60 }), number.FromFloat64),
	rapid.Custom(func(t *rapid.T) number.Number {
		return number.FromDecimal(decimalfloat.New(rapid.Int64().Draw(t, "coefficient"), rapid.Int32Range(-30, 30).Draw(t, "exponent")))
	}),
)

// lawful returns a function that unwraps a result, and one that gives its exact value.
func lawful(t *rapid.T, ctx *number.Context) (func(number.Number, error) number.Number, func(number.Number) *big.Rat) {
	return func(x number.Number, err error) number.Number {
			require.NoError(t, err)
			return x
		}, func(x number.Number) *big.Rat {
			r, err := ctx.Rat(x)
			require.NoError(t, err)
			return r
		}
}

func TestQuotientAndRemainderMakeUpTheDividend(t *testing.T) {
	ctx, err := number.NewContext(flags.Jekejeke()) // where a decimal remainder never rounds
	require.NoError(t, err)
	rapid.Check(t, func(t *rapid.T) {
		ok, exact := lawful(t, ctx)
		x := finiteNumbers.Draw(t, "x")
		y := finiteNumbers.Filter(func(y number.Number) bool { return !y.IsZero() }).Draw(t, "y")
		q, r := exact(ok(ctx.QuoInt(x, y))), exact(ok(ctx.Rem(x, y)))
		require.True(t, q.IsInt() && r.Sign()*x.Sign() >= 0)
		require.Negative(t, new(big.Rat).Abs(r).Cmp(exact(y.Abs())))
		require.Zero(t, q.Add(q.Mul(q, exact(y)), r).Cmp(exact(x)))
	})
}

func TestDirectedModesEncloseTheExactResult(t *testing.T) {
	ctx, err := number.NewContext(flags.Default())
	require.NoError(t, err)
	operations := []struct {
		ours  func(*number.Context, number.Number, number.Number) (number.Number, error)
		exact func(z, x, y *big.Rat) *big.Rat
	}{{(*number.Context).Add, (*big.Rat).Add}, {(*number.Context).Sub, (*big.Rat).Sub}, {(*number.Context).Mul, (*big.Rat).Mul}}
	rapid.Check(t, func(t *rapid.T) {
		ok, exact := lawful(t, ctx)
		x, y := finiteNumbers.Draw(t, "x"), finiteNumbers.Draw(t, "y")
		op := operations[rapid.IntRange(0, len(operations)-1).Draw(t, "operation")]
		var raised flags.Conditions
		down := ok(op.ours(ctx.Recording(&raised).WithRounding(flags.ToNegative), x, y))
		up, want := ok(op.ours(ctx.WithRounding(flags.ToPositive), x, y)), op.exact(new(big.Rat), exact(x), exact(y))
		if !raised.Has(flags.Inexact) {
			require.True(t, down.Equal(up) && exact(down).Cmp(want) == 0)
			return
		}
		require.True(t, exact(down).Cmp(want) < 0 && want.Cmp(exact(up)) < 0)
		require.True(t, ok(ctx.NextToward(down, up)).Equal(up), "%v and %v are not neighbours", down, up)
	})
}
