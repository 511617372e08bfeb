package number_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/testing/sample"
	"github.com/numtower/numtower/number"
)

func trials(n int) int {
	if testing.Short() {
		return n / 20
	}
	return n
}

var oddProfiles = []string{
	"binary64 float_precision=2 float_emin=-1 float_emax=1",
	"binary64 float_precision=3 float_emin=-2 float_emax=3",
	"binary64 float_precision=7 float_emin=20 float_emax=90",
	"binary64 float_precision=9 float_emin=-60 float_emax=-40 float_denorm=false",
	"iso float_precision=5 float_emin=-3 float_emax=2",
	"iso float_precision=7 float_emin=-334 float_emax=20",
	"decimal32 float_precision=1 float_emin=-2 float_emax=2",
	"decimal32 float_precision=3 float_emin=-8 float_emax=11 float_denorm=false",
	"finance float_precision=2 float_emin=-9 float_emax=100 decimal_clamp=false",
	"finance float_precision=3 float_emin=1 float_emax=2",
	"iso_decimal float_precision=2 float_emin=-9 float_emax=17",
	"float8_e5m2 float_precision=4 float_emin=-7 float_emax=7 float_negative_zero=false float_reserved=1",
	"binary64 float_precision=6 float_emin=-2 float_emax=2 float_reserved=19 float_overflow=saturate float_underflow=flush",
}

var wideProfiles = []string{
	"binary64 float_denorm=false float_rounding=to_zero float_underflow=error",
	"binary64 float_precision=300 float_emin=-999999999 float_emax=999999999",
	"decimal64 float_precision=60 decimal_exact=true",
}

func TestTextReadsBackIdentical(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, spec := range append(append(flags.ProfileNames(), oddProfiles...), wideProfiles...) {
		ctx := newContext(t, spec)
		p := ctx.Profile()
		formats := []flags.Format{p.Binary, p.Decimal, flags.Binary32(), {Radix: 10, Precision: 50, Emin: -999999999, Emax: 999999999}}
		for i := range trials(2000) {
			x := number.Number(sample.Int(r, 200))
			if i%10 > 0 {
				x = number.Number(sample.Float(r, formats[i%4]))
			}
			x, err := ctx.Admit(x)
			if err != nil {
				continue // a special value that the profile lacks
			}
			back, err := ctx.Parse(ctx.Text(x))
			require.NoError(t, err, "%s: %s", spec, ctx.Text(x))
			require.True(t, back.Identical(x), "%s: %s reads as %s", spec, ctx.Text(x), ctx.Text(back))
		}
	}
}

func rat(t *testing.T, x number.Number) *big.Rat {
	r, err := new(number.Context).Rat(x)
	require.NoError(t, err)
	return r
}

// roundedRat rounds r to f by the definition, for the modes that big.Float also
// has and for results in the normal range.
func roundedRat(r *big.Rat, f flags.Format, mode flags.Rounding) *big.Rat {
	if r.Sign() == 0 {
		return r
	}
	size, _ := new(big.Rat).Abs(r).Float64()
	exp := int(math.Log(size)/math.Log(float64(f.Radix))) + 2
	for ratPower(f.Radix, exp).Cmp(new(big.Rat).Abs(r)) > 0 {
		exp--
	}
	unit := ratPower(f.Radix, exp-f.Precision+1)
	units := new(big.Rat).Quo(r, unit)
	n, rest := new(big.Int).DivMod(units.Num(), units.Denom(), new(big.Int))
	half := new(big.Int).Lsh(rest, 1).Cmp(units.Denom())
	if rest.Sign() != 0 && (mode == flags.ToPositive || mode == flags.ToZero && r.Sign() < 0 ||
		mode == flags.ToNearest && (half > 0 || half == 0 && n.Bit(0) == 1)) {
		n.Add(n, big.NewInt(1))
	}
	return units.Mul(units.SetInt(n), unit)
}

func ratPower(radix, exp int) *big.Rat {
	r := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(int64(radix)), big.NewInt(int64(max(exp, -exp))), nil))
	if exp < 0 {
		r.Inv(r)
	}
	return r
}

func TestMixedArithmeticAgainstRationals(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	// In the order of promotion. Integers alone divide in binary64.
	formats := []flags.Format{flags.Binary64(), flags.Binary32(), flags.Binary64(), flags.Binary128(), flags.Decimal128()}
	operand := func(rank int) number.Number {
		if rank == 0 {
			return number.Number(sample.Int(r, 30+40*r.IntN(2)))
		}
		x := number.FromDecimal(decimalfloat.New(r.Int64N(2e6)-1e6, r.Int32N(8)-6))
		return number.Number(sample.In(r, rep.Number(x), formats[rank]))
	}
	ops := []operation{(*number.Context).Add, (*number.Context).Sub, (*number.Context).Mul, (*number.Context).Quo}
	oracles := []func(z, x, y *big.Rat) *big.Rat{(*big.Rat).Add, (*big.Rat).Sub, (*big.Rat).Mul, (*big.Rat).Quo}
	var raised flags.Conditions
	ctx := newContext(t, "default").Recording(&raised)

	for range trials(20000) {
		i, j, op := r.IntN(5), r.IntN(5), r.IntN(4)
		mode := []flags.Rounding{flags.ToNearest, flags.ToPositive, flags.ToNegative, flags.ToZero}[r.IntN(4)]
		x, y, rank := operand(i), operand(j), max(i, j)
		if y.IsZero() {
			continue
		}
		inexact := false
		round := func(exact *big.Rat) *big.Rat {
			z := roundedRat(exact, formats[rank], mode)
			inexact = inexact || z.Cmp(exact) != 0
			return z
		}
		a, b := rat(t, x), rat(t, y)
		if rank > 0 && formats[rank].Radix == 2 {
			a, b = round(a), round(b)
		}
		want := oracles[op](new(big.Rat), a, b)
		if rank > 0 || op == 3 {
			want = round(want)
		}

		raised = 0
		got, err := ops[op](ctx.WithRounding(mode), x, y)
		require.NoError(t, err)
		require.Zero(t, want.Cmp(rat(t, got)), "operation %d on %v and %v, %v: %v", op, x, y, mode, got)
		require.Equal(t, inexact, raised == flags.Inexact, "operation %d on %v and %v, %v", op, x, y, mode)
		if f, ok := got.Float(); ok {
			require.Equal(t, formats[rank], f.FloatFormat())
		}
	}
}

// The shortcuts of Context must agree with the domain on every binary64.
func TestBinary64AgreesWithItsDomain(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	var raised flags.Conditions
	ctx, d := newContext(t, "binary64").Recording(&raised), binaryfloat.Domain{}
	ops := []operation{(*number.Context).Add, (*number.Context).Sub, (*number.Context).Mul, (*number.Context).Quo}
	direct := []func(x, y binaryfloat.Float) (binaryfloat.Float, flags.Conditions){d.Add, d.Sub, d.Mul, d.Quo}
	for i := range trials(40000) {
		x, y := number.Number(sample.Float(r, flags.Binary64())), number.Number(sample.Float(r, flags.Binary64()))
		a, _ := x.Float()
		b, _ := y.Float()
		want, wantRaised := direct[i%4](a, b)
		raised = 0
		if got, _ := ops[i%4](ctx, x, y); !got.Identical(number.FromFloat(want)) || raised != wantRaised {
			t.Fatalf("operation %d on %v and %v: %v %v, want %v %v", i%4, x, y, got, raised, want, wantRaised)
		}
	}
}

func TestTwoFormatsGiveTheLeastThatHoldsBoth(t *testing.T) {
	half, _ := newContext(t, "binary16").Parse("1.001")
	brain, _ := newContext(t, "bfloat16").Parse("1.0e30")
	product, err := newContext(t, "default").Mul(half, brain)
	require.NoError(t, err)
	f, _ := product.Float()
	require.Equal(t, flags.Format{Radix: 2, Precision: 11, Emin: -126, Emax: 127}, f.FloatFormat())
}
