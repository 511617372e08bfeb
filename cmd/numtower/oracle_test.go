package main

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
)

// An oracleCase is a line of testdata/oracle.jsonl, which testdata/oracle.py writes.
type oracleCase struct {
	Across, Sweep []string
	Reference     string
	Rows          []struct {
		Profile, Argument, Value string
		ULPs, Digits             float64
	}
}

func oracleCases(t *testing.T) (cases []oracleCase) {
	data, err := os.ReadFile("testdata/oracle.jsonl")
	require.NoError(t, err)
	for _, line := range strings.Split(strings.TrimSpace(string(data)), "\n") {
		var c oracleCase
		require.NoError(t, json.Unmarshal([]byte(line), &c))
		cases = append(cases, c)
	}
	return cases
}

func callJSON[T any](t *testing.T, args ...string) (v T) {
	t.Helper()
	got := call("", append([]string{args[0], "--json"}, args[1:]...)...)
	require.NoError(t, json.Unmarshal([]byte(got.out), &v), got.err)
	return v
}

func rat(t *testing.T, text string) *big.Rat {
	t.Helper()
	r, ok := new(big.Rat).SetString(text)
	require.True(t, ok, text)
	return r
}

// assertValue checks that text, as the profile reads it, is the fraction.
func assertValue(t *testing.T, fraction, profile, text string) {
	t.Helper()
	exact := call("", "eval", "--plain", "-p", profile, "decimal("+text+")").out
	assert.Equal(t, fraction, rat(t, strings.TrimSpace(exact)).RatString(), "%s in %s", text, profile)
}

func assertFigure(t *testing.T, want, got float64, where any) {
	t.Helper()
	assert.InDelta(t, want, got, 1e-9+1e-5*math.Abs(want), where)
}

func TestAcrossAgainstOracle(t *testing.T) {
	for _, c := range oracleCases(t) {
		if c.Across == nil || testing.Short() && len(c.Across) > 3 {
			continue
		}
		args := append([]string{"across"}, c.Across...)
		for _, row := range c.Rows {
			args = append(args, "-p", row.Profile)
		}
		got := callJSON[struct {
			Reference struct{ Value string }
			Rows      []struct {
				Value        string
				ULPs, Digits float64
			}
		}](t, args...)
		ratio := new(big.Rat).Quo(rat(t, got.Reference.Value), rat(t, c.Reference))
		off, _ := ratio.Sub(ratio, big.NewRat(1, 1)).Float64()
		assert.Less(t, math.Abs(off), 1e-39, c.Across)
		require.Len(t, got.Rows, len(c.Rows))
		for i, want := range c.Rows {
			where := want.Profile + " " + c.Across[len(c.Across)-1]
			assertValue(t, want.Value, want.Profile, got.Rows[i].Value)
			assertFigure(t, want.ULPs, got.Rows[i].ULPs, where)
			assertFigure(t, want.Digits, got.Rows[i].Digits, where)
		}
	}
}

func TestSweepAgainstOracle(t *testing.T) {
	for _, c := range oracleCases(t) {
		if c.Sweep == nil {
			continue
		}
		args := append([]string{"sweep", "-p", "binary32,binary64,decimal64"}, c.Sweep...)
		records, err := csv.NewReader(strings.NewReader(call("", append(args, "--csv", "-")...).out)).ReadAll()
		require.NoError(t, err)
		require.Len(t, records, 1+len(c.Rows))
		sum, worst, worstAt := map[string]float64{}, map[string]float64{}, map[string]string{}
		for i, want := range c.Rows {
			got := records[1+i]
			assertValue(t, want.Argument, want.Profile, got[1])
			assertValue(t, want.Value, want.Profile, got[2])
			ulps, err := strconv.ParseFloat(got[3], 64)
			require.NoError(t, err)
			assertFigure(t, want.ULPs, ulps, got)
			if sum[want.Profile] += math.Abs(want.ULPs); math.Abs(want.ULPs) > worst[want.Profile] {
				worst[want.Profile], worstAt[want.Profile] = math.Abs(want.ULPs), want.Argument
			}
		}
		got := callJSON[struct{ Profiles []report.Summary }](t, args...)
		require.Len(t, got.Profiles, 3)
		for _, m := range got.Profiles {
			assertFigure(t, sum[m.Profile]/float64(len(c.Rows)/3), float64(m.Mean), m)
			assertFigure(t, worst[m.Profile], float64(m.Worst), m)
			assertValue(t, worstAt[m.Profile], m.Profile, m.WorstAt)
		}
	}
}

func TestInspectAgainstTheHardware(t *testing.T) {
	for _, text := range []string{"0.1", "-1.0", "0.0", "1.0e23", "-2.5e-310", "2.2250738585072014e-308", "1.0e308", "9007199254740993.0"} {
		got := callJSON[report.Inspection](t, "inspect", text)
		f, err := strconv.ParseFloat(text, 64)
		require.NoError(t, err)
		bits, exact := fmt.Sprintf("%064b", math.Float64bits(f)), new(big.Rat).SetFloat64(f)
		assert.Equal(t, []report.BitField{{Name: "sign", Bits: bits[:1]}, {Name: "exponent", Bits: bits[1:12]}, {Name: "fraction", Bits: bits[12:]}}, got.Fields)
		assert.Equal(t, fmt.Sprintf("%#016x", math.Float64bits(f)), got.Encodings["hex"])
		assert.Equal(t, exact.String(), rat(t, got.Exact).String())
		assert.Equal(t, exact.String(), rat(t, got.Sign+"0b"+got.Significand+"p"+got.Exponent).String())
		for text, want := range map[string]float64{
			got.Below: math.Nextafter(f, math.Inf(-1)), got.Above: math.Nextafter(f, math.Inf(1)),
		} {
			neighbour, _ := rat(t, text).Float64()
			assert.Equal(t, want, neighbour)
		}
		ulp, _ := rat(t, got.ULP).Float64()
		assert.Equal(t, math.Nextafter(math.Abs(f), math.Inf(1))-math.Abs(f), ulp)
		gap := new(big.Rat).Sub(exact, rat(t, text))
		ulps, _ := gap.Quo(gap, new(big.Rat).SetFloat64(ulp)).Float64()
		assertFigure(t, ulps, float64(got.Reading.ULPs), text)
		assert.Equal(t, gap.Sign() == 0, got.Reading.Exact)
	}
}

// The encodings are worked from IEEE 754, 3.5.2.
func TestInspectDecimalFields(t *testing.T) {
	got := callJSON[report.Inspection](t, "inspect", "-p", "decimal32", "-7.50")
	assert.Equal(t, []report.BitField{{Name: "sign", Bits: "1"}, {Name: "exponent", Bits: fmt.Sprintf("%08b", 101-2)}, {Name: "coefficient", Bits: fmt.Sprintf("%023b", 750)}}, got.Fields)
	assert.Equal(t, map[string]string{"bid": "0xb18002ee", "dpd": "0xa23003d0"}, got.Encodings)
	assert.Equal(t, []string{"-7.500001", "-7.499999", "1.0e-6"}, []string{got.Below, got.Above, got.ULP})

	got = callJSON[report.Inspection](t, "inspect", "-p", "decimal32", "9.999999e96")
	assert.Equal(t, "0x77f8967f", got.Encodings["bid"])
	assert.Equal(t, report.BitField{Name: "combination", Bits: "11101111111"}, got.Fields[1])
}

// In binary64, 1.0e16 + 1 is 1.0e16, so the sum is short by one of its 2^20000 units.
func TestALongIntegerIsJudgedToItsLastPlace(t *testing.T) {
	got := callJSON[report.Across](t, "across", "-p", "binary64", "2^20000 + floor(1.0e16 + 1)")
	require.Len(t, got.Rows, 1)
	assert.Equal(t, report.Figure(-1), *got.Rows[0].ULPs)
}

// The sum is rounded to a multiple of 2^-1500, and so a third is off by 2^-1500 of itself.
func TestDigitsBeyondTheRangeOfAFloat64(t *testing.T) {
	got := callJSON[report.Across](t, "across", "--precision", "2001", "(2.0^500 + 1/3.0) - 2.0^500")
	assertFigure(t, 1500*math.Log10(2), float64(*got.Rows[0].Digits), "digits")
}
