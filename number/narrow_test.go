package number_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func TestSumsOfTwoNarrowFormats(t *testing.T) {
	const p3109 = "float(2,4,-7,7,no_negative_zero,reserved(1))"
	for _, c := range [][3]string{
		{"float8_e4m3fn", "float4_e2m1fn", "float8_e4m3fn"},
		{"float8_e4m3fn", "binary16", "binary16"},
		{"float8_e4m3fn", "float8_e4m3fnuz", "float(2,4,-7,8,no_infinities)"},
		{"float8_e4m3fn", "float(2,4,-6,8,no_infinities)", "float(2,4,-6,8,no_infinities)"},
		{"float8_e4m3fn", "float(2,3,-6,8,no_infinities)", "float8_e4m3fn"},
		{"float8_e4m3fn", "float(2,3,-2,3)", "float(2,4,-6,8)"},
		{"float8_e4m3fnuz", "float4_e2m1fn", "float(2,4,-7,7,no_infinities)"},
		{"float8_e4m3fnuz", p3109, "float(2,4,-7,7,no_negative_zero)"},
		{"float6_e3m2fn", "float6_e2m3fn", "float(2,4,-2,4,no_infinities,no_nans)"},
		{"binary80", "float(2,64,-16382,16383)", "binary80"},
	} {
		x, y := number.FromFloat(binaryfloat.MustParse(c[0]+":1")), number.FromFloat(binaryfloat.MustParse(c[1]+":1"))
		require.NotZero(t, compare.ByValue(x, y), c)
		require.Equal(t, compare.ByValue(x, y), -compare.ByValue(y, x), c)
		for range 2 {
			z, err := newContext(t, "default").Add(x, y)
			require.NoError(t, err)
			f, _ := z.Float()
			require.Equal(t, c[2], f.FloatFormat().String(), c)
			x, y = y, x
		}
	}
}

// least is a source under which every inexact result goes away from zero.
type least struct{ draws int }

func (s *least) Uint64() uint64 {
	s.draws++
	return 0
}

func TestContextsDerivedFromAStochasticOne(t *testing.T) {
	source, one, three := new(least), number.FromInt64(1), number.FromInt64(3)
	ctx := newContext(t, "decimal32 float_rounding=to_zero").WithStochastic(source)
	third := func(c *number.Context, err error) string {
		require.NoError(t, err)
		z, err := c.Quo(one, three)
		require.NoError(t, err)
		return c.Text(z)
	}
	var raised flags.Conditions
	require.Equal(t, "0.3333334", third(ctx.Recording(&raised), nil))
	require.Equal(t, flags.Inexact, raised)
	require.Equal(t, "0.3333334", third(ctx.WithStochastic(nil).WithFlag("float_underflow", number.Atom("flush"))))
	require.Equal(t, "0.334", third(ctx.WithDigits(three)))
	require.Equal(t, 3, source.draws)

	require.Equal(t, "0.3333333", third(ctx.WithRounding(flags.ToNearest), nil))
	require.Equal(t, "0.333", third(ctx.WithRounding(flags.ToNearest).WithDigits(three)))
	x, err := ctx.Parse("1.00000001")
	require.NoError(t, err)
	require.Equal(t, "1.000000", ctx.Text(x))
	order, err := ctx.CompareAs(flags.CompareInexact, number.FromFloat64(1.00000001), x)
	require.NoError(t, err)
	require.Equal(t, flags.Equal, order)
	require.Equal(t, 3, source.draws)

	require.True(t, ctx.IsStochastic())
	require.False(t, (*number.Context)(nil).IsStochastic())
	require.True(t, (*number.Context)(nil).WithStochastic(rand.NewPCG(1, 2)).IsStochastic())
}

func TestAProgramCanTurnOnSaturationAndFlushing(t *testing.T) {
	for _, c := range [][5]string{
		{"float_overflow", "saturate", "1.0e300", "1.0e300", "1.7976931348623157e+308"},
		{"float_underflow", "flush", "0x1p-1000", "-0x1p-30", "-0.0"},
	} {
		ctx, err := newContext(t, "default").WithFlag(c[0], number.Atom(c[1]))
		require.NoError(t, err)
		x, _ := ctx.Parse(c[2])
		y, _ := ctx.Parse(c[3])
		z, err := ctx.Mul(x, y)
		require.NoError(t, err)
		require.Equal(t, c[4], ctx.Text(z))
	}
}

func TestAMissingSpecialValueIsNamed(t *testing.T) {
	for _, p := range []flags.Profile{flags.IEEE(flags.Float4E2M1FN()), flags.ISO()} {
		c, err := number.NewContext(p)
		require.NoError(t, err)
		_, err = c.Inf()
		require.EqualError(t, err, "the profile has no infinities: evaluation_error(float_overflow)")
		_, err = c.NaN()
		require.EqualError(t, err, "the profile has no NaNs: evaluation_error(undefined)")
	}
}
