package main

import (
	"encoding/csv"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
)

type blamedPart struct {
	Text      string
	Worst     bool
	Added     float64 `json:"added_ulps"`
	Cancelled float64 `json:"cancelled_bits"`
	Magnified float64 `json:"magnification"`
	ULPs      float64
}

func blame(t *testing.T, args ...string) (worst string, parts []blamedPart) {
	t.Helper()
	got := callJSON[struct {
		Profiles []struct {
			Worst string
			Parts []blamedPart
		}
	}](t, append([]string{"blame", "-n", "40"}, args...)...)
	return got.Profiles[0].Worst, got.Profiles[0].Parts
}

func TestBlamePointsAtTheCause(t *testing.T) {
	for want, args := range map[string][]string{
		"sqrt(X+1) - sqrt(X)": {"2 * (sqrt(X+1) - sqrt(X))", "X=1e15"},
		"1 - cos(X)":          {"--log", "(1 - cos(X)) / (X*X)", "X=1e-7..1e-2"},
		"D - B":               {"D is sqrt(B*B - 4*C)", "(D - B) / 2", "B=1e4..1e8", "C=1..2"},
		"exp(X) - 1":          {"log(exp(X) - 1)", "X=1e-20"}, // and not the infinity that follows
		"log(1 + X)":          {"log(1 + X)", "X=1e-10"},
		"exp(X)":              {"-p", "binary16", "exp(X) / exp(X-1)", "X=12"},
		"1/3.0":               {"--precision", "3000", "2 * (1/3.0)"},
		"0.1":                 {"-(0.1) * 2"},
		"":                    {"X - Y", "X=1.0000001", "Y=1"}, // exact operands cancel harmlessly
		// The cancellation does not reach the result.
		"1.0e6/3":                        {"1.0e6/3 + 0 * (sqrt(X+1) - sqrt(X))", "X=1e15"},
		"1.0e10 + (sqrt(X+1) - sqrt(X))": {"1.0e10 + (sqrt(X+1) - sqrt(X))", "X=1e15"},
	} {
		worst, _ := blame(t, args...)
		assert.Equal(t, want, worst, args)
	}
}

func TestBlameAgainstBigFloat(t *testing.T) {
	root := func(x float64) *big.Float { return new(big.Float).SetPrec(300).Sqrt(big.NewFloat(x)) }
	less := func(x float64, y *big.Float) float64 {
		f, _ := new(big.Float).Sub(big.NewFloat(x), y).Float64()
		return f
	}
	ulp := func(x float64) float64 { return math.Nextafter(x, math.Inf(1)) - x }
	a, b, truth := math.Sqrt(1e15+1), math.Sqrt(1e15), new(big.Float).Sub(root(1e15+1), root(1e15))
	errA, errB, errAll, value := less(a, root(1e15+1)), less(b, root(1e15)), less(a-b, truth), -less(0, truth)

	_, parts := blame(t, "sqrt(X+1) - sqrt(X)", "X=1e15")
	require.Len(t, parts, 7)
	assert.Zero(t, parts[0].Added)
	assertFigure(t, errAll/ulp(value), parts[0].ULPs, "total")
	assertFigure(t, math.Log2(a/value), parts[0].Cancelled, "cancelled")
	assertFigure(t, math.Abs(errAll/value)/max(math.Abs(errA/a), math.Abs(errB/b)), parts[0].Magnified, "magnified")
	assertFigure(t, errA/ulp(a), parts[1].Added, "first root")
	assertFigure(t, errB/ulp(b), parts[5].Added, "second root")
}

func sweepRecords(t *testing.T, args ...string) [][]string {
	t.Helper()
	got := call("", append([]string{"sweep", "--csv", "-"}, args...)...)
	records, err := csv.NewReader(strings.NewReader(got.out)).ReadAll()
	require.NoError(t, err)
	require.NotEmpty(t, records, got.err)
	return records[1:]
}

func TestEachOfSeveralRangesTakesEachValueOnce(t *testing.T) {
	var xs, ys []string
	for _, record := range sweepRecords(t, "-n", "10", "X / Y + Z", "X=0..9", "Z=0", "Y=10..19") {
		x, y := rat(t, record[1]), rat(t, record[3])
		quotient, _ := new(big.Rat).Quo(x, y).Float64()
		value, _ := rat(t, record[4]).Float64()
		assert.Equal(t, quotient, value)
		xs, ys = append(xs, x.RatString()), append(ys, y.RatString())
	}
	assert.Equal(t, strings.Fields("0 1 2 3 4 5 6 7 8 9"), xs)
	assert.ElementsMatch(t, strings.Fields("10 11 12 13 14 15 16 17 18 19"), ys)
	assert.False(t, slices.IsSorted(ys))
}

// The counts are those of the codes, less the infinities and NaNs.
func TestSweepOfEveryValue(t *testing.T) {
	for args, want := range map[string]int{
		"-p float8_e4m3fn X X=all": 254, "-p float8_e5m2 X X=all": 248, "-p float8_e4m3fnuz X X=all": 255, "-p float4_e2m1fn X*Y X=all Y=all": 256,
		"-p binary16 --every X X=2..1": 1025, "-p binary16 --every X X=1.0001..1.002": 2, "-p float(10,2,-1,1) --every X X=0..99": 280,
		"-p float4_e2m1fn,float6_e2m3fn --every X X=-1e9..1e9": 16 + 64,
	} {
		assert.Len(t, sweepRecords(t, strings.Fields(args)...), want, args)
	}
	assert.Equal(t, "no_reference", sweepRecords(t, "-p", "float4_e2m1fn", "-n", "2", "X", "X=1..100")[1][4], "100 is not taken for 6")
}

func TestWiderFormatsHaveMoreCorrectBits(t *testing.T) {
	got := callJSON[report.Sweep](t, "sweep", "-n", "50", "--log", "-p", "bfloat16,binary32,binary64", "(1-cos(X))/(X*X)", "X=1e-9..1")
	assert.Less(t, got.Profiles[0].MeanBits, got.Profiles[1].MeanBits)
	assert.Less(t, got.Profiles[1].MeanBits, got.Profiles[2].MeanBits)

	// exp(1e-5) is 1 + 2^-17 + 2^-19 + 2^-21 in binary32, which is 84 × 2^-23.
	got = callJSON[report.Sweep](t, "sweep", "-n", "2", "-p", "binary32", "exp(1.0e-5) - 1 + 0*X", "X=0..1")
	assertFigure(t, -math.Log2(math.Abs(84*0x1p-23/math.Expm1(1e-5)-1)), float64(got.Profiles[0].MeanBits), "bits")
}

func TestValuesAndPatternsFollowTheLayout(t *testing.T) {
	values := callJSON[[]report.Value](t, "values", "-p", "float8_e4m3fn")
	require.Len(t, values, 256)
	for code, v := range values {
		in := callJSON[report.Inspection](t, "inspect", "-p", "float8_e4m3fn", "--bits", v.Bits)
		assert.Equal(t, []string{fmt.Sprintf("0x%02x", code), v.Code, v.Value}, []string{v.Code, in.Encodings["hex"], in.Value})
		if code&0x7f == 0x7f {
			assert.Equal(t, "NaN", v.Class)
			continue
		}
		exponent, significand := code>>3&15, code&7
		if exponent > 0 {
			significand += 8
		}
		got, _ := rat(t, v.Value).Float64()
		assert.Equal(t, math.Ldexp(float64(significand*(1-code>>7*2)), max(exponent, 1)-10), got, v.Code)
	}
	for args, want := range map[string]string{
		"-p binary32 --bits 0x3dcc_cccd": "0.1", "--bits 3FF8000000000000": "1.5", "-p binary16 --bits 0b1": "6.0e-8", "-p binary16 --bits 0b00": "0.0002136",
		"-p decimal32 --bits 0xb18002ee": "-7.50", "-p decimal32 --dpd 0xa23003d0": "-7.50", "-p iso --bits 0xfff0000000000000": "-1.0Inf",
	} {
		assert.Equal(t, want, callJSON[report.Inspection](t, append([]string{"inspect"}, strings.Fields(args)...)...).Value, args)
	}
}

func TestWhatWouldMisleadIsSaid(t *testing.T) {
	for args, want := range map[string]string{
		"inspect -p float(2,3,-14,15) 57344.0":         "8192.0 (2^13)",
		"across -p binary16 65504.0":                   "binary16  65504.0",
		"sweep -p binary16 -n 2 X+1 X=1..65504":        "65504.0",
		"across -p binary256 -f float_precision=4 1/3": "\nfloat(2,4,-262142,262143)  0.34375",
		"across -p iso -f float_emax=9 1/3":            "iso float(2,53,-1022,9)",
		"across -p binary16 -v A=77617 A*A":            "A*A is computed in integers",
		"across -p binary16 -v A=77617 A*A/A":          "A*A is computed in integers",
		"sweep -p binary16 -n 2 X/3^9 X=1..2":          "3^9 is computed in integers",
		"across -p binary16 1r3*2":                     "computed in rationals",
		"across -p binary16 0d0.1*3":                   "computed in decimals",
		"across -p binary16 2*0.1":                     "as 0.1 is in binary16",
		"across --rounding to_odd 1":                   "did you mean to_reround?",
		"eval -f float_rounding=ROUND_HALF_UP 1":       "did you mean to_nearest_tta?",
		"eval round_to(1.5,0,half_even)":               "did you mean to_nearest?",
		"eval roundtoward(1/3,floor)":                  "did you mean to_negative?",
		"eval -p double 1":                             "did you mean binary64?",
		"across --explain 1":                           "belongs to eval",
		"inspect -p binary16 --bits 0x12345":           "17 bits",
		"inspect -p binary16 --bits 101":               "all 16 bits",
		"inspect -p decimal32 --bits 0x7c0fffff":       "not canonical",
		"inspect -p float(2,4,-6,8) --bits 0x1":        "float(2,4,-6,8)",
	} {
		got := call("", strings.Fields(args)...)
		assert.Contains(t, got.out+got.err, want, args)
	}
	for _, args := range []string{"across -p binary16 2*3+0.5", "across -p decimal32 0.1*3"} {
		assert.NotRegexp(t, "computed in|read", call("", strings.Fields(args)...).out, args)
	}
	assert.Len(t, callJSON[report.Across](t, "across", "1/3").Rows, 14, "programs count on the rows of the first release")
}
