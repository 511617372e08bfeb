package main

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// dialects are rigs with the generous syntax, the strict one and decimal floats.
func dialects(t testing.TB) []rig {
	rigs := []rig{newRig(t), newRig(t, "-p", "iso"), newRig(t, "-p", "finance")}
	for _, s := range rigs {
		require.Equal(t, "true", s.ask("op(300, yf, [squared, ++]), op(650, fy, [maybe, 'A b']), op(250, xfy, [e, '.']) ").Value)
	}
	return rigs
}

// checkRoundTrip requires that what is written of t reads back as a variant of it.
func checkRoundTrip(t *testing.T, s rig, original term) {
	t.Helper()
	for _, ignoreOps := range []bool{false, true} {
		written := s.format(original, writeOptions{quoted: true, ignoreOps: ignoreOps, priority: 1200})
		var back term
		if thrown := protect(func() { back, _ = s.readText(written) }); thrown != nil {
			t.Fatalf("%s does not read back: %s", written, s.show(thrown.ball))
		}
		original := s.copy(original)
		sameVariables := s.unify(s.list(s.variables(original)), s.list(s.variables(back)))
		if !sameVariables || s.compare(original, back) != 0 {
			canonical := writeOptions{quoted: true, ignoreOps: true, priority: 1200}
			t.Fatalf("%s was written %s and read back as %s", s.format(original, canonical), written, s.format(back, canonical))
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		`foo(X, _, X) :- \+ a, (b -> c ; d | e)`, `- 1 - -1 - -(1) ^ 2`, `[a, "b" | T]`, `{a, 'b\n''c\x41\'}`, `X[1, 2][3]`,
		`0'a + 0x1p-2 * 0d1.10 / 0f1.5 - -1.0Inf + 1.25NaN + 1_000 + 16'FF`, `1.e`, `/* a */ - = \ % b`, `maybe 2 squared ++`,
		`'$VAR'(1)`, `[](a) = {}(b, c)`, "'\xff'", `é € Ω`,
	} {
		f.Add(seed)
	}
	rigs := dialects(f)
	f.Fuzz(func(t *testing.T, source string) {
		for _, s := range rigs {
			var read term
			if thrown := protect(func() { read, _ = s.readText(source) }); thrown == nil {
				checkRoundTrip(t, s, read)
			} else {
				assert.Regexp(t, `^(syntax|representation|resource)_error\(`, s.failure(thrown).Error)
			}
		}
	})
}

// TestRandomTermsReadBack mixes operators, and atoms and numbers that could be taken for their parts.
func TestRandomTermsReadBack(t *testing.T) {
	names := []atom{"a", "A", "", "-", "-", "+", `\+`, "*", "^", "**", "=", ":-", ",", ";", "|", ".", "[]", "{}", "!",
		"mod", "dynamic", "e", "squared", "++", "maybe", "A b"}
	numbers := strings.Fields("0 1 -1 1.5 -0.0 0d1 -0d1E+2 0f1.5 100000000000000000000")
	random := rand.New(rand.NewPCG(7, 7))
	rounds := 5000
	if testing.Short() {
		rounds = 200
	}
	for _, s := range dialects(t) {
		var grow func(depth int) term
		grow = func(depth int) term {
			switch n := random.IntN(12); {
			case n == 0:
				return s.fresh()
			case n <= 2 || depth == 0 && n <= 6:
				return s.parseNumber(numbers[random.IntN(len(numbers))])
			case n == 3 || depth == 0:
				return names[random.IntN(len(names))]
			}
			args := make([]term, 1+random.IntN(5)/2)
			for i := range args {
				args[i] = grow(depth - 1)
			}
			return apply(names[random.IntN(len(names))], args...)
		}
		for range rounds {
			checkRoundTrip(t, s, grow(4))
		}
	}
}
