package number_test

import (
	"math/big"
	"regexp"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

var shortNumeral = regexp.MustCompile(`^-?\d{1,300}\.\d{1,300}([eE][-+]?\d{1,3})?$`)

// FuzzParse holds every profile's reader to its writer, and the floats to strconv and math/big.
func FuzzParse(f *testing.F) {
	for _, text := range []string{
		"-42", "0xff", "0'a", "16'FF", "1_000", "2.4703282292062328e-324", "65519.99", "0d1.10", "-0d0E-7",
		"0f0.1", "0x1.8p-1074", "1.0Inf", "-1.25NaN", "0d1.5NaN123", "0f1.75NaN", "9.9999995e96",
	} {
		f.Add(text)
	}
	contexts := map[string]*number.Context{}
	for _, name := range flags.ProfileNames() {
		profile, err := flags.Named(name)
		require.NoError(f, err)
		contexts[name], err = number.NewContext(profile)
		require.NoError(f, err)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for name, ctx := range contexts {
			x, err := ctx.Parse(text)
			if err != nil {
				require.ErrorAs(t, err, new(*number.Error))
				continue
			}
			back, err := ctx.Parse(ctx.Text(x))
			require.True(t, err == nil && back.Identical(x), "%s: %s reads back as %v, %v", name, ctx.Text(x), back, err)
		}
		if !shortNumeral.MatchString(text) {
			return
		}
		for name, size := range map[string]int{"binary32": 32, "binary64": 64} {
			want, _ := strconv.ParseFloat(text, size)
			x, err := contexts[name].Parse(text)
			require.NoError(t, err)
			got, _ := x.Float64()
			require.Equal(t, want, got, name)
		}
		want, _ := new(big.Rat).SetString(text)
		x, err := contexts["default"].Parse(regexp.MustCompile(`^-?`).ReplaceAllString(text, "${0}0d"))
		require.NoError(t, err)
		got, err := contexts["default"].Rat(x)
		require.NoError(t, err)
		require.Zero(t, want.Cmp(got))
	})
}
