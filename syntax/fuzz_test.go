package syntax_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/syntax"
)

// A token reads the same alone as it does in its text.
func FuzzScan(f *testing.F) {
	for text := range wholeTokens {
		f.Add(text+"e+", false)
	}
	f.Fuzz(func(t *testing.T, text string, strict bool) {
		opts := syntax.Options{ISO: strict}
		lit, n := syntax.Scan(text, opts)
		if _, err := syntax.ParseNumber(text, opts); n == 0 {
			return
		} else if n < len(text) {
			require.Error(t, err)
		}
		alone, err := syntax.ParseNumber(text[:n], opts)
		require.NoError(t, err)
		require.Equal(t, lit, alone)
		_, ok := new(big.Int).SetString(lit.Digits(), lit.Base)
		require.True(t, ok)
	})
}

// Every layout of a numeral's digits has the value that math/big reads in it.
func FuzzNumeral(f *testing.F) {
	for _, text := range []string{"-12.50e3", ".5", "5.", "0x1.8p-3", "sNaN12", "0.000E-9"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		lit, err := syntax.ParseNumeral(text)
		if err != nil || lit.Kind >= syntax.Inf || max(lit.Exp, -lit.Exp) > 1000 {
			return
		}
		want, ok := new(big.Rat).SetString(text)
		require.True(t, ok)
		layouts := []func([]byte, bool, []byte, int64) []byte{syntax.AppendHex}
		if lit.Base == 10 {
			layouts = append(layouts[:0], syntax.AppendFloat, syntax.AppendScientific, syntax.AppendEngineering, syntax.AppendPositional)
		}
		for _, layout := range layouts {
			written := string(layout(nil, lit.Neg, lit.AppendDigits(nil), lit.Exponent()))
			got, ok := new(big.Rat).SetString(written)
			require.True(t, ok && got.Cmp(want) == 0, written)
		}
	})
}

// A tree reads back from its prefix form, and an error lies within the text.
func FuzzParseExpr(f *testing.F) {
	for text := range trees {
		f.Add(text, false)
	}
	for marked := range faults {
		f.Add(strings.ReplaceAll(marked, "|", ""), true)
	}
	escape := func(name string) string {
		var b strings.Builder
		for _, r := range name {
			fmt.Fprintf(&b, `\x%x\`, r)
		}
		return "'" + b.String() + "'"
	}
	f.Fuzz(func(t *testing.T, text string, strict bool) {
		opts := syntax.Options{ISO: strict}
		e, err := syntax.ParseExpr(text, opts)
		if err != nil {
			var fault *syntax.Error
			require.ErrorAs(t, err, &fault)
			require.LessOrEqual(t, fault.Pos.Offset, len(text))
			return
		}
		if len(text) < syntax.MaxDepth {
			again, err := syntax.ParseExpr(prefixForm(e, escape), opts)
			require.NoError(t, err)
			require.Equal(t, prefixForm(e, escape), prefixForm(again, escape))
		}
	})
}
