package number_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/testing/reference"
	"github.com/numtower/numtower/internal/testing/sample"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
)

// wholeRat rounds r to an integer, down or toward zero or to nearest.
func wholeRat(r *big.Rat, mode flags.Rounding) *big.Rat {
	n, rest := new(big.Int).DivMod(r.Num(), r.Denom(), new(big.Int))
	half := new(big.Int).Lsh(rest, 1).Cmp(r.Denom())
	if rest.Sign() != 0 && (mode == flags.ToZero && r.Sign() < 0 || mode == flags.ToNearest && (half > 0 || half == 0 && n.Bit(0) == 1)) {
		n.Add(n, big.NewInt(1))
	}
	return new(big.Rat).SetInt(n)
}

func ratQuotient(mode flags.Rounding) func(z, x, y *big.Rat) *big.Rat {
	return func(z, x, y *big.Rat) *big.Rat { return wholeRat(z.Quo(x, y), mode) }
}

func ratRemainder(mode flags.Rounding) func(z, x, y *big.Rat) *big.Rat {
	return func(z, x, y *big.Rat) *big.Rat { return z.Sub(x, z.Mul(wholeRat(z.Quo(x, y), mode), y)) }
}

var exactOperations = []struct {
	name  string
	ours  operation
	exact func(z, x, y *big.Rat) *big.Rat
	whole bool
}{
	{"Add", (*number.Context).Add, (*big.Rat).Add, false},
	{"Sub", (*number.Context).Sub, (*big.Rat).Sub, false},
	{"Mul", (*number.Context).Mul, (*big.Rat).Mul, false},
	{"Quo", (*number.Context).Quo, (*big.Rat).Quo, false},
	{"Rem", (*number.Context).Rem, ratRemainder(flags.ToZero), false},
	{"Mod", (*number.Context).Mod, ratRemainder(flags.ToNegative), false},
	{"RemNear", (*number.Context).RemNear, ratRemainder(flags.ToNearest), false},
	{"QuoInt", (*number.Context).QuoInt, ratQuotient(flags.ToZero), true},
	{"Div", (*number.Context).Div, ratQuotient(flags.ToNegative), true},
	{
		"FMA", func(c *number.Context, x, y number.Number) (number.Number, error) { return c.FMA(x, y, x) },
		func(z, x, y *big.Rat) *big.Rat { return z.Add(z.Mul(x, y), x) }, false,
	},
}

// randomExact returns a nonzero integer or rational. Short ones make ties and exact results.
func randomExact(r *rand.Rand) number.Number {
	bits := []int{4, 4, 12, 64, 140}[r.IntN(5)]
	den := number.FromInt64(1)
	if r.IntN(4) > 0 {
		den = number.Number(sample.Int(r, bits))
	}
	if x, err := new(number.Context).RDiv(number.Number(sample.Int(r, bits)), den); err == nil && !x.IsZero() {
		return x
	}
	return randomExact(r)
}

func referenceRat(x reference.Number) *big.Rat {
	r := new(big.Rat).Mul(new(big.Rat).SetInt(x.Coef), ratPower(x.Radix, int(x.Exp)))
	if x.Neg {
		r.Neg(r)
	}
	return r
}

func TestArithmeticOnRationalsIsExact(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(17, 1)), newContext(t, "default prefer_rationals=true")
	for range trials(5000) {
		x, y, op := randomExact(r), randomExact(r), exactOperations[r.IntN(len(exactOperations))]
		z, err := op.ours(ctx, x, y)
		require.NoError(t, err)
		require.NoError(t, rep.Number(z).Check())
		want := number.FromRational(rational.FromBigRat(op.exact(new(big.Rat), rat(t, x), rat(t, y))))
		require.True(t, z.Identical(want), "%s of %v and %v is %v, not %v", op.name, x, y, z, want)
	}
}

// An integer or a rational that meets a float has one rounding under mixed_arithmetic=exact,
// and under convert two in binary.
func TestExactNumbersMeetFloats(t *testing.T) {
	r := rand.New(rand.NewPCG(17, 2))
	for _, spec := range []string{"binary16", "binary64", "binary256", "binary64 float_precision=3", "decimal32 float_precision=2", "decimal128", "decimal32 decimal_exact=true"} {
		var raised flags.Conditions
		converting, exact := newContext(t, spec).Recording(&raised), newContext(t, spec+" mixed_arithmetic=exact").Recording(&raised)
		format := exact.Profile().Float()
		for range trials(4000) {
			mode, op, ctx := flags.Rounding(r.IntN(8)), exactOperations[r.IntN(len(exactOperations))], exact
			oracle := reference.Context{Format: format, Mode: mode}
			x := randomExact(r)
			near := number.FromDecimal(decimalfloat.New(r.Int64N(99)-49, []int32{0, -1, r.Int32N(160) - 80}[r.IntN(3)]))
			if r.IntN(4) == 0 {
				near, _ = new(number.Context).ToFloat(x) // so that a difference cancels
			}
			y := number.Number(sample.In(r, rep.Number(near), format))
			if !y.IsFinite() || y.IsZero() || x.Kind() == number.Integer && ctx.Profile().DecimalExact {
				continue
			}
			a, b, wantRaised := rat(t, x), rat(t, y), flags.Conditions(0)
			if r.IntN(4) == 0 && format.Radix == 2 {
				var rounded reference.Number
				if rounded, wantRaised = oracle.Round(a); rounded.Kind != reference.Finite || rounded.Coef.Sign() == 0 {
					continue
				}
				ctx, a = converting, referenceRat(rounded)
			}
			if r.IntN(2) == 0 {
				x, y, a, b = y, x, b, a
			}
			want := op.exact(new(big.Rat), a, b)
			if !op.whole {
				rounded, more := oracle.Round(want)
				if want, wantRaised = referenceRat(rounded), wantRaised|more; rounded.Kind != reference.Finite {
					want = nil
				}
			}
			raised = 0
			z, err := op.ours(ctx.WithRounding(mode), x, y)
			if err != nil || raised != wantRaised || want == nil && !z.IsInf() || want != nil && rat(t, z).Cmp(want) != 0 {
				t.Fatalf("%s %v: %s of %v and %v is %v %v %v, not %v %v", spec, mode, op.name, x, y, z, raised, err, want, wantRaised)
			}
		}
	}
}

func TestRationalsRoundToEveryFormat(t *testing.T) {
	r := rand.New(rand.NewPCG(17, 3))
	for _, spec := range []string{"binary16", "binary64", "binary128", "decimal32", "decimal128"} {
		ctx := newContext(t, spec)
		for range trials(500) {
			x, mode := randomExact(r), flags.Rounding(r.IntN(8))
			oracle := reference.Context{Format: ctx.Profile().Float(), Mode: mode}
			want, raised := oracle.Round(rat(t, x))
			if raised.Has(flags.Overflow) {
				continue
			}
			z, _ := ctx.WithRounding(mode).ToFloat(x)
			require.Zero(t, rat(t, z).Cmp(referenceRat(want)), "%s %v: %v", spec, mode, x)

			// The neighbours enclose x, with nothing between them but perhaps x itself.
			below, _ := ctx.NextDown(x)
			above, _ := ctx.NextUp(x)
			next, _ := ctx.NextUp(below)
			require.True(t, below.Cmp(x) < 0 && x.Cmp(above) < 0 && (next.Equal(above) || next.Equal(x)), "%s: %v", spec, x)
		}
	}
}

// The search tries every denominator in turn.
func TestRationalizeFindsTheLeastDenominator(t *testing.T) {
	ctx := newContext(t, "binary64 float_precision=6 float_emin=-3 float_emax=4")
	x, _ := ctx.NextUp(number.Number{})
	for ; x.IsFinite(); x, _ = ctx.NextUp(x) {
		value := rat(t, x)
		var want number.Number
		for den := int64(1); want.IsZero(); den++ {
			candidate := wholeRat(new(big.Rat).Mul(value, big.NewRat(den, 1)), flags.ToNearest)
			candidate.Quo(candidate, big.NewRat(den, 1))
			if back, _ := (reference.Context{Format: ctx.Profile().Binary}).Round(candidate); back.Kind == reference.Finite && referenceRat(back).Cmp(value) == 0 {
				want = number.FromRational(rational.FromBigRat(candidate))
			}
		}
		got, err := ctx.Rationalize(x.Neg())
		require.NoError(t, err)
		require.True(t, got.Identical(want.Neg()), "%v: %v, not %v", x, got, want)
	}
}
