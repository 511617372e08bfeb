package decimal_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/testing/allocs"
)

// What shopspring has too is held to it in internal/testing/differential.

var parse = decimal.RequireFromString

func random(r *rand.Rand) decimal.Decimal {
	n := big.NewInt(int64(r.Uint64()) >> r.IntN(65))
	if r.IntN(4) == 0 {
		n.Lsh(n, r.UintN(100))
	}
	return decimal.NewFromBigInt(n, []int32{-2, -2, 0, r.Int32N(8) - 7, r.Int32N(50) - 40}[r.IntN(5)])
}

// rounded is the oracle: x to that many places, by the definitions of the modes.
func rounded(x *big.Rat, places int32, mode flags.Rounding) decimal.Decimal {
	unit, _ := new(big.Rat).SetString(fmt.Sprint("1e", places))
	x = new(big.Rat).Mul(x, unit)
	n, rest := new(big.Int).QuoRem(x.Num(), x.Denom(), new(big.Int))
	half := rest.Lsh(rest, 1).CmpAbs(x.Denom())
	if rest.Sign() != 0 && map[flags.Rounding]bool{
		flags.ToNearest: half > 0 || half == 0 && n.Bit(0) == 1, flags.ToNearestTiesAway: half >= 0, flags.ToNearestTiesToZero: half > 0,
		flags.ToPositive: x.Sign() > 0, flags.ToNegative: x.Sign() < 0, flags.AwayFromZero: true,
		flags.ToReround: new(big.Int).Rem(n, big.NewInt(5)).Sign() == 0,
	}[mode] {
		n.Add(n, big.NewInt(int64(x.Sign())))
	}
	return decimal.NewFromBigInt(n, -places)
}

func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

func TestArithmeticAgreesWithFractions(t *testing.T) {
	check := func() {
		r := rand.New(rand.NewPCG(15, 5))
		for range 2000 {
			x, y, places, mode := random(r), random(r), r.Int32N(22)-2, flags.Roundings()[r.IntN(8)]
			a, b, finer := x.Rat(), y.Rat(), -min(x.Exponent(), y.Exponent())
			want := []any{
				rounded(new(big.Rat).Add(a, b), finer, 0), rounded(new(big.Rat).Sub(a, b), finer, 0), rounded(b, finer, 0),
				rounded(new(big.Rat).Mul(a, b), -x.Exponent()-y.Exponent(), 0), rounded(a, places, mode), a.Cmp(b),
				rounded(a, 0, flags.ToZero).Coefficient().Int64(), a.FloatString(int(max(-x.Exponent(), 0))),
			}
			got := []any{
				x.Add(y), x.Sub(y), decimal.Sum(x, y, y, x.Neg(), y.Neg()), x.Mul(y), must(x.RoundTo(places, mode)), x.Cmp(y),
				x.IntPart(), x.StringFixed(-x.Exponent()),
			}
			text := strings.TrimSuffix(strings.TrimRight(a.FloatString(50), "0"), ".")
			f, exact := a.Float64()
			ourF, ourExact := x.Float64()
			want = append(want, text, text, strconv.Quote(text), f, exact)
			got = append(got, x.String(), string(must(x.MarshalText())), string(must(x.MarshalJSON())), ourF, ourExact)
			var read decimal.Decimal
			require.NoError(t, read.UnmarshalBinary(must(x.MarshalBinary())))
			want, got = append(want, x, x.Round(60).Normalize()), append(got, read, x.Normalize())
			if !y.IsZero() {
				if power := rounded(new(big.Rat).Inv(new(big.Rat).Mul(b, b)), places, flags.ToNearestTiesAway); !power.IsZero() {
					want, got = append(want, power), append(got, must(y.PowWithPrecision(decimal.New(-2, 0), places)))
				}
				q := new(big.Rat).Quo(a, b)
				want = append(want, rounded(q, places, mode), rounded(q, 16, flags.ToNearestTiesAway),
					rounded(q.Quo(a, y.Abs().Rat()), 0, mode).Mul(y.Abs()))
				got = append(got, must(x.QuoRound(y, places, mode)), x.Div(y), must(x.RoundToIncrement(y.Abs(), mode)))
			}
			require.Equal(t, want, got, "%#v, %#v, %d, %v", x, y, places, mode)
		}
	}
	check()
	fastpath.Without(check)
}

func TestBoundsOfTheFastPaths(t *testing.T) {
	long := parse(strings.Repeat("9", 45))
	assert.Equal(t, []int{-1, 1}, []int{long.Cmp(long.Add(long)), long.Neg().Cmp(long.Add(long).Neg())})
	assert.Equal(t, decimal.New(1, -1), decimal.NewFromFloat32(0.1))
	assert.Equal(t, decimal.New(10737418, 2), decimal.NewFromFloat32(1<<30))
	for zeros := range 45 {
		sum := decimal.New(1, 0).Add(decimal.New(1, -1-int32(zeros)))
		assert.Equal(t, "1."+strings.Repeat("0", zeros)+"1", sum.String())
	}
}

func TestZeroHasNoSign(t *testing.T) {
	debt, zero := parse("-0.004"), decimal.New(0, 0)
	for _, d := range []decimal.Decimal{
		parse("-0"), zero.Neg(), decimal.Zero.Add(decimal.Zero), decimal.Zero.Sub(zero), debt.Round(0), debt.Ceil(), debt.Sub(debt).Shift(3),
		parse("-1").Mul(zero), parse("-4").Mod(parse("2")), debt.DivRound(parse("1"), 0), decimal.NewFromFloat(math.Copysign(0, -1)),
		decimal.Sum(zero, zero, decimal.Zero), must(decimal.NewFromDecimalFloat(decimalfloat.MustParse("-0"))),
	} {
		assert.True(t, d == zero && d != decimal.Zero && !d.DecimalFloat().Signbit(), "%#v", d)
	}
}

func TestEachPanicHasATwin(t *testing.T) {
	one, far := decimal.New(1, 0), decimal.New(1, math.MaxInt32)
	failure := func(_ decimal.Decimal, err error) error { return err }
	_, _, quoRem := one.TryQuoRem(decimal.Zero, 2)
	for _, c := range []struct {
		panics      func()
		twin, cause error
	}{
		{func() { one.Div(decimal.Zero) }, failure(one.TryDiv(decimal.Zero)), decimal.ErrDivisionByZero},
		{func() { decimal.Zero.DivRound(decimal.Zero, 2) }, failure(decimal.Zero.QuoRound(decimal.Zero, 2, 0)), decimal.ErrDivisionByZero},
		{func() { one.Mod(decimal.Zero) }, failure(one.TryMod(decimal.Zero)), decimal.ErrDivisionByZero},
		{func() { one.QuoRem(decimal.Zero, 2) }, quoRem, decimal.ErrDivisionByZero},
		{func() { one.DivRound(one, math.MinInt32) }, failure(one.QuoRound(one, math.MinInt32, 0)), strconv.ErrRange},
		{func() { far.Mul(far) }, failure(far.TryMul(far)), strconv.ErrRange},
		{func() { far.Shift(1) }, failure(far.TryShift(1)), strconv.ErrRange},
		{func() { far.Div(one) }, failure(far.TryDiv(one)), strconv.ErrRange},
		{func() { decimal.NewFromFloat(math.NaN()) }, failure(decimal.TryNewFromFloat(math.NaN())), decimal.ErrNotFinite},
		{func() { decimal.NewFromFloat32(float32(math.Inf(1))) }, failure(decimal.TryNewFromFloat32(float32(math.Inf(1)))), decimal.ErrNotFinite},
		{func() { decimal.NewFromFloatWithExponent(math.Inf(-1), 0) }, failure(decimal.TryNewFromFloatWithExponent(math.Inf(-1), 0)), decimal.ErrNotFinite},
	} {
		require.ErrorIs(t, c.twin, c.cause)
		assert.PanicsWithValue(t, c.twin.Error(), c.panics)
	}
	assert.PanicsWithValue(t, "decimal: the result would have over 300 million digits", func() { far.Add(one) })
	assert.ErrorIs(t, failure(far.RoundTo(2, 0)), strconv.ErrRange)
	assert.ErrorIs(t, failure(decimal.NewFromDecimalFloat(decimalfloat.MustParse("NaN"))), decimal.ErrNotFinite)
	assert.ErrorContains(t, failure(one.RoundTo(2, 8)), "to_nearest")
	assert.ErrorContains(t, failure(one.QuoRound(one, 2, 8)), "to_nearest")
	assert.ErrorContains(t, failure(one.RoundToIncrement(one, 8)), "to_nearest")
	assert.ErrorContains(t, failure(one.RoundToIncrement(one.Neg(), 0)), "-1 is not above 0")
	_, err := parse("0.001").Allocate(2, one)
	assert.ErrorContains(t, err, "more than 2 places")
}

func TestNothingAllocatesTo38Digits(t *testing.T) {
	x, y, text := parse("1234567890123456.78"), parse("-8765432109876543210.9"), []byte(`"-123456789012345678901234567890123456.78"`)
	var z decimal.Decimal
	assert.Zero(t, allocs.PerRun(100, func() {
		z = decimal.Avg(x, y, x).Round(2).Mul(y.Shift(-3).RoundBank(1)).Sub(x).Add(y).DivRound(y, 4).Mod(x).RoundCash(5)
		z, _ = z.Div(y).Abs().Sqrt()
		z, _ = decimal.NewFromDecimalFloat(z.Normalize().DecimalFloat())
		z = decimal.NewFromFloat(z.InexactFloat64())
		_ = z.UnmarshalJSON(text)
		z, _ = z.Truncate(1).QuoRem(y, 3)
	}))
}

func FuzzReaders(f *testing.F) {
	for _, seed := range []string{"-19.90", `"1e-3"`, "\xff\xff\xff\xfe\x03\x07\xc6", "0123456789abcde0", "−1E+4"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var d decimal.Decimal
		for _, read := range []func([]byte) error{
			d.UnmarshalText, d.UnmarshalJSON, d.UnmarshalBinary, d.UnmarshalBSON,
			func(data []byte) error { return d.Scan(data) },
			func(data []byte) error { return d.UnmarshalBSONValue(0x13, data) },
		} {
			if read(data) == nil {
				require.True(t, d.DecimalFloat().IsFinite() && max(d.Exponent(), -d.Exponent()) <= 10000)
				require.True(t, parse(d.String()).Equal(d))
			}
		}
	})
}
