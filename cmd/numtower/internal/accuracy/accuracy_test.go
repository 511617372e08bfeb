package accuracy

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func program(t *testing.T, lines string) (p Program) {
	for _, line := range strings.Split(lines, "\n") {
		step, err := NewStep("", line)
		require.NoError(t, err, line)
		p = append(p, step)
	}
	return p
}

func TestExactValues(t *testing.T) {
	for text, want := range map[string]string{
		"0.1 + 0.2 - 0.3": "0", "1/3 * 3": "1", "0f0.1 + 0d0.10 + 0x1.8p-1": "19/20", "0'a + 16'FF + 1_000": "1352",
		"(1e300 + 1) - 1e300": "1", "sqrt(0.01)": "1/10", "(-2/3) ** -3": "-27/8", "0 ** 0": "1", "exp(0) + log(1)": "1",
		"compound(0.05, 2)": "441/400", "rootn(-27, 3) + gamma(5) + sinpi(1/2) + atan2pi(1, 1)": "89/4",
		"log(2, 8)": "3", "float32(0.1) + mp(1/3, 2) + roundtoward(1/3, to_zero)": "23/30",
		"-7 // 2": "-3", "-7 div 2": "-4", "-7.5 rem 2": "-3/2", "-7.5 mod 2": "1/2", "round(-2.5)": "-3",
		"floor(1e30 * pi) mod 1000": "279", "float_fractional_part(-1.25)": "-1/4", "ceiling(1e-900)": "1",
		"round_to(2.675, 2)": "67/25", "round_to(2.665, 2)": "133/50", "round_to(-1/3, 1, to_negative)": "-2/5",
		"round_to(pi, 4, to_reround)": "3927/1250", "round_to(pi, 2, to_reround)": "157/50",
		"min(pi, 3) + max(e, 3)": "6", "copysign(2, -pi)": "-2", "cmpr(pi, 22/7)": "-1", "fma(0.1, 10, -1)": "0",
		`gcd(12, 18) + (1 << 4) + (\ 0) + powm(2, 5, 7) + (6 xor 3) + (6 /\ 3)`: "32",
		"0.1 + 0.2 =:= 0.3": "1", `\+ pi < 3 ; 1/0 > 0`: "1", "(e > 3 -> 1/0 ; pi > 3 -> 5 ; 6)": "5",
		"1r3 + -1r6 + 1 rdiv 2": "2/3", "(-8r27) ** 2r3": "4/9", "-8 ^ -1r3": "-1/2", "numerator(0.75) + denominator(6r8) + ceil(rational(0.5))": "8",
		"lsb(12) + setbit(0, 3) + maxr(1, eval(2))": "12", "T is 2, U is T + 1, T / U": "2/3",
		"X is 2\nX is X + 1, Y is X * X\nY": "9", "X is 2\nX is 3, false\nX": "2", "X is 2\n(X is 3, true -> X ; 0) + X": "5",
	} {
		r, err := program(t, text).Reference(nil, 53, 4096)
		if assert.NoError(t, err, text) && assert.NotNil(t, r.value.exact, text) {
			assert.Equal(t, want, r.value.exact.RatString(), text)
		}
	}
}

// Each of these is the same wrong number at several precisions in a row.
func TestPlateausDoNotFool(t *testing.T) {
	for text, want := range map[string]string{
		"(1e300 + pi) - 1e300":                 "3.141592654",
		"(exp(1e-400) - 1) / 1e-400":           "1.0",
		"(sin(1e-200) - 1e-200) * 6e600":       "-1.0",
		"(exp(-2000) + 1 > 1 -> 1 ; 0) * pi":   "3.141592654",
		"gamma(1/3) * gamma(2/3) * sinpi(1/3)": "3.141592654",
		// Muller's recurrence forgets its start, and tends to 6.
		"U is sqrt(2)^2\nV is -4" + strings.Repeat("\nW is 111 - 1130/V + 3000/(V*U), X is V\nU is X\nV is W", 200): "6.0",
	} {
		r, err := program(t, text).Reference(nil, 53, 8192)
		require.NoError(t, err, text)
		got, _ := r.Text(10)
		assert.Equal(t, want, got)
	}
}

func TestNoReference(t *testing.T) {
	for want, texts := range map[string][]string{
		"only known to lie between": {"sin(pi)", "sqrt(2)^2 - 2", "exp(1e-3000) - 1", "floor(sqrt(2)^2)"},
		"too close to call":         {"tan(pi/2)", "1/sin(pi)", "sqrt(2)^2 =:= 2", "sqrt(sin(pi))", "atan2(sin(pi), -1)", "(-2) ** (sqrt(2)^2)", "gamma(-sqrt(2)^2)"},
		"no finite real value":      {"1/0", "log(0)", "sqrt(-pi)", "asin(e)", "inf", "1.5NaN", "(-8) ** (1/2)", "0 ** -1", "log(1, 2)", "tanpi(1/2)", "powr(0, 0)", "lgamma(-1)", "gcd(0.5, 1)"},
		"too large":                 {"exp(1e30)", "1e9999999999", "1 << 99999999999"},
		"depends on the profile":    {"epsilon", "ulp(1.0)", "1 == 1.0"},
	} {
		for _, text := range texts {
			_, err := program(t, text).Reference(nil, 53, 1024)
			assert.ErrorContains(t, err, want, text)
		}
	}
}

// A new evaluable needs a meaning here, or a place in this list.
func TestEveryEvaluableIsKnown(t *testing.T) {
	var bound []string
	for _, e := range (eval.Table{}).All() {
		text := e.Name() + []string{"", "(1)", "(2, 3)", "(2, 3, 5)"}[e.Arity()]
		if _, err := program(t, text).Reference(nil, 53, 0); err != nil && strings.Contains(err.Error(), "depends") {
			bound = append(bound, e.Name())
		}
	}
	assert.ElementsMatch(t, strings.Fields("scale precision unscaled_value ulp nexttoward epsilon max_integer min_integer"), bound)
}

func randomExpression(rng *rand.Rand, depth int) string {
	if depth == 0 {
		return []string{"pi", "e", "0", "1", "2", "3", "(-1)", "sin(pi)", "(pi/2)", fmt.Sprintf("(%.2f)", rng.NormFloat64()*3)}[min(9, rng.IntN(14))]
	}
	x, y := randomExpression(rng, depth-1), randomExpression(rng, rng.IntN(depth))
	if all := (eval.Table{}).All(); rng.IntN(3) > 0 {
		e := all[rng.IntN(len(all))]
		return "(" + e.Name() + []string{"", "(" + x + ")", "(" + x + ", " + y + ")", "(" + x + ", " + y + ", 2)"}[e.Arity()] + ")"
	}
	return "(" + x + " " + []string{"+", "-", "*", "/", "**"}[rng.IntN(5)] + " " + y + ")"
}

// At a few bits the intervals are wide enough to hold poles, extremes and cuts. They
// must still hold the value, and never deny that there is one.
func TestCoarseIntervalsHoldTheValue(t *testing.T) {
	rng, rounds, checked := rand.New(rand.NewPCG(1, 2)), 10_000, 0
	if os.Getenv("NUMTOWER_LONG") == "1" {
		rounds = 200_000
	}
	if testing.Short() {
		rounds = 300
	}
	for range rounds {
		text := randomExpression(rng, 1+rng.IntN(3))
		p := program(t, text)
		r, err := p.Reference(nil, 53, 256)
		if err != nil {
			continue
		}
		for _, bits := range []int{2, 3, 5, 9} {
			w := newWalker(newAttempt(bits), nil)
			x := w.interval(w.run(p))
			if errors.Is(w.err, errUndecided) || errors.Is(w.err, errRange) {
				continue
			}
			require.NoError(t, w.err, "%s at %d bits", text, bits)
			require.True(t, x.lo.Cmp(r.bounds.hi) <= 0 && r.bounds.lo.Cmp(x.hi) <= 0, "%s at %d bits: %v is not in [%v, %v]", text, bits, r.bounds.lo, x.lo, x.hi)
			checked++
		}
	}
	assert.Greater(t, checked, rounds)
}

func TestScoreAtTheEdges(t *testing.T) {
	below := math.Nextafter(1, 0)
	for _, c := range []struct {
		reference string
		value     number.Number
		ulps      float64
		exact     bool
	}{
		{"1", number.FromFloat64(below), -0.5, false},
		{"exp(-1e-300)", number.FromFloat64(below), -1, false},
		{"1 - 1e-300", number.FromFloat64(below), -1, false},
		{"sqrt(2)^2", number.FromFloat64(2), 0, false},
		{"0x1.8p-1074", number.FromFloat64(0), -1.5, false},
		{"0", number.FromFloat64(math.Copysign(0, -1)), 0, true},
		{"0", number.FromFloat64(-1e-300), math.Inf(-1), false},
		{"1", number.FromFloat64(math.NaN()), math.Inf(1), false},
		{"2^62 + 1", number.FromInt64(1 << 62), -1, false},
		{"0.5", number.FromFloat64(0.5), 0, true},
	} {
		r, err := program(t, c.reference).Reference(nil, 53, 4096)
		require.NoError(t, err)
		score := r.Score(c.value, flags.Default())
		assert.Equal(t, c.ulps, float64(float32(score.ULPs)), c.reference)
		assert.Equal(t, c.exact, score.Exact, c.reference)
	}
}

func TestGivenVariablesAreExact(t *testing.T) {
	r, err := program(t, "X - 0.1").Reference(eval.Bindings{"X": number.FromFloat64(0.1)}, 53, 0)
	require.NoError(t, err)
	assert.Equal(t, new(big.Rat).Sub(new(big.Rat).SetFloat64(0.1), big.NewRat(1, 10)), r.value.exact)
}
