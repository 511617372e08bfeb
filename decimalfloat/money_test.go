package decimalfloat_test

import (
	"encoding/json"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/testing/allocs"
)

func ExampleChain() {
	price, quantity, tax := decimalfloat.MustParse("19.99"), decimalfloat.FromInt64(3), decimalfloat.MustParse("4.948")
	fmt.Println(price.Chain().Mul(quantity).Add(tax).Round(2, flags.ToNearest).Result())
	fmt.Println(price.Chain().Quo(decimalfloat.Decimal{}).Add(tax).Result())
	// Output:
	// 64.92 <nil>
	// NaN decimalfloat: Quo: division by zero
}

func ExampleDecimal_Allocate() {
	one := decimalfloat.FromInt64(1)
	fmt.Println(decimalfloat.FromInt64(100).Allocate(2, one, one, one))
	// Output: [33.34 33.33 33.33] <nil>
}

func ExampleJSONNumber() {
	var line struct {
		Price decimalfloat.Decimal
		Rate  decimalfloat.JSONNumber
	}
	_ = json.Unmarshal([]byte(`{"Price": 19.90, "Rate": "0.070"}`), &line)
	text, _ := json.Marshal(line)
	fmt.Println(string(text))
	// Output: {"Price":"19.90","Rate":0.070}
}

func amounts(text string) (xs []decimalfloat.Decimal) {
	for _, field := range strings.Fields(text) {
		xs = append(xs, decimalfloat.MustParse(field))
	}
	return xs
}

func TestChainKeepsDigitsAndTheFirstError(t *testing.T) {
	x := amounts("100000000000000000001 3 0 NaN 9E+6144")
	z, err := x[0].Chain().Mul(x[0]).Sub(x[1]).Result()
	require.NoError(t, err)
	require.Equal(t, "10000000000000000000199999999999999999998", z.String())
	z, err = decimalfloat.FromInt64(2).Chain().Quo(x[1]).Result()
	require.NoError(t, err)
	require.Equal(t, "0."+strings.Repeat("6", 33)+"7", z.String())
	z, err = decimalfloat.Chain{}.Add(x[0]).Mul(x[0]).Result()
	require.NoError(t, err)
	require.Equal(t, "10000000000000000000200000000000000000001", z.String())
	z, err = decimalfloat.Domain{}.Chain(x[0]).Mul(x[0]).Result()
	require.NoError(t, err)
	require.Equal(t, "1.000000000000000000020000000000000E+40", z.String())

	for want, chain := range map[decimalfloat.Error]decimalfloat.Chain{
		{Op: "Quo", Conditions: flags.ZeroDivisor}:              x[1].Chain().Quo(x[2]).QuoRound(x[2], 2, 0).Round(2, 0).RoundToIncrement(x[2], 0),
		{Op: "Add", Conditions: flags.Undefined}:                x[1].Chain().Add(x[3]),
		{Op: "Chain", Conditions: flags.Undefined}:              x[3].Chain().Add(x[1]),
		{Op: "Mul", Conditions: flags.Overflow | flags.Inexact}: x[4].Chain().Mul(x[1]),
		{Op: "Round", Conditions: flags.SizeLimit}:              x[1].Chain().Round(1e9, 0),
	} {
		_, err := chain.Result()
		require.Equal(t, &want, err)
	}
}

func TestEverydayCallsAllocateNothing(t *testing.T) {
	x := amounts("19.99 3 0.05")
	require.Zero(t, allocs.PerRun(10, func() {
		z, _ := x[0].Chain().Mul(x[1]).Add(x[2]).Quo(x[1]).QuoRound(x[1], 4, flags.ToZero).Round(2, flags.ToNearest).RoundToIncrement(x[2], flags.ToZero).Result()
		z, _ = decimalfloat.Sum(z, x[0], x[1])
		_, _ = z.Round(0, flags.ToZero).Int64()
	}))
}

// Rounding x to a multiple of m is rounding x/m to an integer, and here x/m is exact.
func TestRoundToIncrement(t *testing.T) {
	var d decimalfloat.Domain
	for _, increment := range amounts("0.05 0.25 0.010 3 5E+2") {
		for n := int64(-250); n <= 250; n += 5 {
			for _, mode := range flags.Roundings() {
				x, _ := d.Mul(decimalfloat.New(n, -2), increment)
				count, wantRaised := d.Round(decimalfloat.New(n, -2), 0, mode)
				want, _ := d.Mul(count, increment)
				got, raised := d.RoundToIncrement(x, increment, mode)
				require.True(t, got.Identical(want) && raised == wantRaised, "%v to %v, %v: %v", x, increment, mode, got)
			}
		}
	}
	for _, bad := range amounts("0 -0.05 Inf sNaN") {
		_, raised := d.RoundToIncrement(decimalfloat.New(1, 0), bad, flags.ToNearest)
		require.Equal(t, flags.Undefined, raised, bad)
	}
	_, raised := d.RoundToIncrement(decimalfloat.New(1, 999999999), decimalfloat.New(5, -2), flags.ToNearest)
	require.Equal(t, flags.SizeLimit, raised)
}

func TestQuoRound(t *testing.T) {
	d := decimalfloat.Domain{}.WithExact(true)
	for _, c := range []struct {
		operands string
		places   int
		want     string
	}{
		{"1E+17 3", 18, "33333333333333333.333333333333333333 {inexact}"},
		{"1 200.00000000000000000000000000000000001", 2, "0.00 {inexact}"}, // a tie only after rounding to 34 digits
		{"1 200", 2, "0.01 {inexact}"}, {"-1 8", 4, "-0.1250 {}"}, {"2500 2", -2, "1.3E+3 {inexact}"},
		{"0 7", 2, "0.00 {}"}, {"7 Inf", 2, "0.00 {}"}, {"Inf -7", 2, "-Infinity {}"}, {"1 NaN", 2, "NaN {}"},
		{"1 0", 2, "Infinity {zero_divisor}"}, {"0 0", 2, "NaN {undefined}"}, {"1E-999999999 3", 2, "0.00 {inexact}"},
	} {
		x := amounts(c.operands)
		z, raised := d.QuoRound(x[0], x[1], c.places, flags.ToNearestTiesAway)
		require.Equal(t, c.want, fmt.Sprintf("%v %v", z, raised), c.operands)
	}

	// Dividing x×y by y is rounding x.
	r := rand.New(rand.NewPCG(6, 4))
	for range 2000 {
		x, y := decimalfloat.New(r.Int64N(2001)-1000, -r.Int32N(5)), decimalfloat.New(int64(r.Uint64()|1), r.Int32N(60)-30)
		places, mode := r.IntN(8)-3, flags.Roundings()[r.IntN(8)]
		product, _ := d.Mul(x, y)
		want, wantRaised := d.Round(x, places, mode)
		got, raised := d.QuoRound(product, y, places, mode)
		require.True(t, got.Identical(want) && raised == wantRaised, "%v / %v to %d, %v: %v", product, y, places, mode, got)
	}
}

func TestSum(t *testing.T) {
	for terms, want := range map[string]string{
		"": "0", "0.1 0.20": "0.30", "1E+50 0.01 -1E+50": "0.01", "9E+6144 9E+6144": "1.8E+6145", "1 Inf": "Infinity",
		"-0 -0": "-0", "-1 1": "0", "1E+50 1 1E+99999999 -Inf 1E-99999999": "-Infinity",
	} {
		sum, err := decimalfloat.Sum(amounts(terms)...)
		require.NoError(t, err)
		require.Equal(t, want, sum.String())
	}
	for _, terms := range []string{"NaN", "1 NaN 2", "Inf -Inf", "1E+99999999 1", "9E+999999999 9E+999999999 1",
		"1E+50 1 -1E+99999999 1 1", "1E+50 1 1E-99999999 1 1", "1E+50 1 Inf -Inf"} {
		_, err := decimalfloat.Sum(amounts(terms)...)
		require.ErrorContains(t, err, "Sum")
	}
}

func TestAllocate(t *testing.T) {
	for _, c := range [][3]string{
		{"0.05", "3 7", "[0.02 0.03]"}, {"-0.01", "1 1", "[-0.01 0.00]"}, {"0.02", "0 1 1 1", "[0.00 0.01 0.01 0.00]"},
		{"1", "0.5 1E+0 0E-999999999", "[0.33 0.67 0.00]"}, {"1.005", "1", "more than 2 places"}, {"1", "", "no ratio"}, {"1", "0 0", "no ratio"},
		{"1", "1 -1", "ratio 2 is -1"}, {"1", "NaN", "ratio 1"}, {"Inf", "1", "a finite amount"}, {"1", "1 1E-999999999", "too many digits"},
		{"1E+999999999", "1", "too many digits"},
	} {
		require.Contains(t, fmt.Sprint(decimalfloat.MustParse(c[0]).Allocate(2, amounts(c[1])...)), c[2])
	}

	// The parts add up, and each is within a cent of its exact share.
	r := rand.New(rand.NewPCG(6, 3))
	rat := func(x decimalfloat.Decimal) *big.Rat { z, _ := new(big.Rat).SetString(x.String()); return z }
	for range 200 {
		x, ratios, total := decimalfloat.New(int64(r.Uint64())>>r.IntN(64), -2), make([]decimalfloat.Decimal, 1+r.IntN(9)), new(big.Rat)
		for i := range ratios {
			ratios[i] = decimalfloat.New(1+r.Int64N(1000), -r.Int32N(4))
			total.Add(total, rat(ratios[i]))
		}
		before := slices.Clone(ratios)
		parts, err := x.Allocate(2, ratios...)
		require.NoError(t, err)
		require.True(t, slices.EqualFunc(before, ratios, decimalfloat.Decimal.Identical))
		sum := new(big.Rat)
		for i, part := range parts {
			off := new(big.Rat).Mul(rat(x), rat(ratios[i]))
			off.Quo(off, total).Sub(off, rat(part))
			require.Negative(t, off.Abs(off).Cmp(big.NewRat(1, 100)))
			require.EqualValues(t, 2, part.Scale())
			sum.Add(sum, rat(part))
		}
		require.Zero(t, sum.Cmp(rat(x)))
	}
}

func TestEqual(t *testing.T) {
	x := amounts("1.0 1.00 0 -0 NaN")
	require.True(t, x[0].Equal(x[1]) && x[2].Equal(x[3]))
	require.False(t, x[0].Equal(x[2]) || x[4].Equal(decimalfloat.Domain{}.NaN()))
}

// There are enough parts here for a sort to be unstable.
func TestAllocateFavoursTheFirstAmongEquals(t *testing.T) {
	// The shares of 0.60 are 0.4 and 0.8 of a cent: all fifty of 0.8 get one, and the first ten of 0.4.
	parts, err := decimalfloat.New(60, -2).Allocate(2, amounts(strings.Repeat("1 2 ", 50))...)
	require.NoError(t, err)
	require.Equal(t, fmt.Sprint(amounts(strings.Repeat("0.01 0.01 ", 10)+strings.Repeat("0.00 0.01 ", 40))), fmt.Sprint(parts))
}
