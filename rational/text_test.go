package rational_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/rational"
	"github.com/numtower/numtower/syntax"
)

var texts = map[string]string{
	"1/3": "1/3", "-2/6": "-1/3", "+2r6": "1/3", "010/020": "1/2", "-0/7": "0", "4/2": "2", "-5": "-5", "0.25": "1/4", "-.5": "-1/2",
	"1e-3": "1/1000", "1.5E3": "1500", "0x1.8p-1": "3/4", "0e999999999999": "0", "36893488147419103232/4": "9223372036854775808",
	"18446744073709551616/18446744073709551615": "18446744073709551616/18446744073709551615",
}

var notTexts = map[string]string{
	"": "", "/": "numerator", "1/": "column 3: a denominator", "/3": "numerator", "1/0": "column 3: the denominator is zero", "0r00": "is zero", "1/-3": "denominator",
	"1/3/4": "denominator", "1 / 3": "numerator", "1.5/2": "numerator", "1/2.0": "denominator", "1 1/2": "numerator", "Inf": "finite",
	"NaN": "finite", "-": "", "1/:": "denominator",
}

func TestParse(t *testing.T) {
	bothWays(func() {
		for text, want := range texts {
			assert.Equal(t, want, Domain{}.Text(rational.MustParse(text)), text)
		}
	})
	for text, message := range notTexts {
		_, err := rational.Parse(text)
		var cause *syntax.Error
		require.ErrorAs(t, err, &cause, text)
		assert.ErrorContains(t, err, message, text)
	}
	for _, text := range []string{"1e999999999", "1e-999999999", "1/" + strings.Repeat("9", 2_000_000)} {
		_, err := rational.Parse(text)
		assert.ErrorIs(t, err, strconv.ErrRange)
	}
	assert.Panics(t, func() { rational.MustParse("1/0") })
}

func TestTextsAroundAWord(t *testing.T) {
	r := rand.New(rand.NewPCG(21, 22))
	digits := func() string {
		s := make([]byte, []int{1, 2, 3, 9, 10, 18, 19, 20, 21}[r.IntN(9)])
		for i := range s {
			s[i] = "9990012345678"[r.IntN(13)]
		}
		return string(s)
	}
	for range trials(3000) {
		text := "-"[:r.IntN(2)] + digits() + []string{"", "/" + digits(), "." + digits()}[r.IntN(3)] + []string{"", "", "", "e2", "x"}[r.IntN(5)]
		got, err := rational.Parse(text)
		fastpath.Without(func() {
			want, due := rational.Parse(text)
			require.True(t, got.Identical(want) && (err == nil) == (due == nil), text)
		})
		checkText(t, text)
	}
}

func TestLiteralsWithoutAValue(t *testing.T) {
	for want, lit := range map[flags.Conditions]syntax.Literal{
		flags.ZeroDivisor: {Kind: syntax.Rational, Base: 10, Whole: "1", Denominator: "0"},
		flags.Undefined:   {Kind: syntax.Rational, Base: 10, Whole: "x", Denominator: "0"},
	} {
		_, raised := Domain{}.FromLiteral(lit)
		assert.Equal(t, want, raised)
	}
}

func TestNew(t *testing.T) {
	ends := []int64{math.MinInt64, -6, -1, 0, 1, 4, math.MaxInt64}
	for _, num := range ends {
		for _, den := range ends {
			x, err := rational.New(num, den)
			if require.Equal(t, den == 0, err != nil); den != 0 {
				same(t, big.NewRat(num, den), x)
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seeds := range []map[string]string{texts, notTexts} {
		for text := range seeds {
			f.Add(text)
		}
	}
	f.Fuzz(checkText)
}

func checkText(t *testing.T, text string) {
	x, raised, err := Domain{}.WithLimits(flags.Limits{MaxBits: 4096}).Parse(text)
	if err != nil || raised != 0 || x.IsZero() && len(text) > 4 { // the exponent of a zero may be too much for math/big
		require.True(t, x.IsZero())
		return
	}
	require.True(t, rational.MustParse(x.String()).Identical(x))
	// The parts are read apart, because a leading zero in a fraction is octal to math/big.
	above, below, fraction := strings.Cut(strings.Replace(text, "r", "/", 1), "/")
	want, ok := new(big.Rat).SetString(above)
	require.True(t, ok)
	if den, _ := new(big.Rat).SetString(below); fraction {
		want.Quo(want, den)
	}
	same(t, want, x, text)
}
