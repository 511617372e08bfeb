package number_test

import (
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func flagNumber(t *testing.T, ctx *number.Context, name string) number.Number {
	term, err := ctx.Flag(name)
	require.NoError(t, err)
	return *term.Number
}

func flagInt(t *testing.T, ctx *number.Context, name string) int {
	n, _ := flagNumber(t, ctx, name).Int64()
	return int(n)
}

func TestDerivedFlagsAgainstRationals(t *testing.T) {
	for _, spec := range append(flags.ProfileNames(), oddProfiles...) {
		ctx := newContext(t, spec)
		f := ctx.Profile().Float()
		equal := func(name string, want *big.Rat) {
			assert.Zero(t, want.Cmp(rat(t, flagNumber(t, ctx, name))), "%s: %s", spec, name)
		}
		// n must be ⌊log10 x⌋, or ⌈log10 x⌉ if step is -1.
		logarithm := func(name string, x *big.Rat, step int) {
			n := flagInt(t, ctx, name)
			assert.True(t, ratPower(10, n).Cmp(x)*step <= 0 && ratPower(10, n+step).Cmp(x)*step > 0, "%s: %s", spec, name)
		}
		if testing.Short() && f.Emax > 2000 {
			continue
		}
		largest := new(big.Rat).Mul(big.NewRat(1+int64(f.Reserved), 1), ratPower(f.Radix, f.Emax+1-f.Precision))
		largest.Sub(ratPower(f.Radix, f.Emax+1), largest)
		whole := new(big.Rat).SetInt(new(big.Int).Quo(largest.Num(), largest.Denom()))
		if bound := ratPower(f.Radix, f.Precision); bound.Cmp(whole) < 0 {
			whole = bound
		}
		equal("float_max", largest)
		equal("float_min", ratPower(f.Radix, f.Emin))
		equal("float_epsilon", ratPower(f.Radix, 1-f.Precision))
		equal("float_max_integer", whole)
		equal("float_min_integer", new(big.Rat).Neg(whole))
		logarithm("float_max_exponent", largest, 1)
		logarithm("float_min_exponent", ratPower(f.Radix, f.Emin), -1)
		logarithm("float_digits", ratPower(f.Radix, f.Precision), -1)
		if f.Radix == 2 {
			logarithm("float_mantissa_digits", ratPower(2, f.Precision-1), 1)
		}
	}
}

func TestWidthAgainstEveryValue(t *testing.T) {
	specs := append([]string{"binary16", "bfloat16", "binary16 float_text=exact float_precision=6"}, oddProfiles...)
	for _, name := range flags.ProfileNames() {
		if strings.HasPrefix(name, "float") {
			specs = append(specs, name, name+" float_text=shortest")
		}
	}
	for _, spec := range oddProfiles[:6] {
		specs = append(specs, spec+" float_text=exact")
	}
	if testing.Short() {
		specs = oddProfiles[:2]
	}
	for _, spec := range specs {
		ctx := newContext(t, spec)
		f, widest := ctx.Profile().Float(), 0
		see := func(x number.Number, err error) {
			if err == nil {
				widest = max(widest, len(ctx.Text(x)))
			}
		}
		count := ratPower(f.Radix, f.Precision).Num().Int64()
		for sig := range count {
			for exp := f.Emin - f.Precision + 1; exp <= f.Emax; exp++ {
				if f.Radix == 2 {
					see(ctx.Parse(fmt.Sprintf("-0x%xp%d", sig, exp)))
				} else {
					see(ctx.ToFloat(number.FromDecimal(decimalfloat.New(-sig, int32(exp)))))
				}
			}
			if f.Radix == 10 {
				see(ctx.Parse(fmt.Sprintf("-1.25NaN%d", sig)))
			} else {
				see(ctx.Parse(fmt.Sprintf("-%.20fNaN", 1+float64(sig)/float64(count))))
			}
		}
		assert.Equal(t, widest, flagInt(t, ctx, "float_width"), spec)
	}
}

// TestProfilesPage holds the tables of docs/profiles.md to the code.
func TestProfilesPage(t *testing.T) {
	page, err := os.ReadFile("../docs/profiles.md")
	require.NoError(t, err)
	text := func(ctx *number.Context, name string) string {
		term, err := ctx.Flag(name)
		require.NoError(t, err)
		return ctx.TermText(term)
	}
	var rows []string
	for _, name := range flags.ProfileNames() {
		ctx := newContext(t, name)
		row := fmt.Sprintf("| `%s` | %v |", name, ctx.Profile().Float())
		for _, flag := range strings.Fields("float_overflow float_zero_div float_undefined float_underflow float_specials mixed_comparison term_order") {
			row += " " + text(ctx, flag) + " |"
		}
		rows = append(rows, row)
	}
	for _, f := range number.Flags() {
		name, values := "`"+f.Name+"`", ""
		if f.Changeable {
			name += " •"
		}
		if f.Values != "" {
			values = " " + f.Values + " |"
		}
		rows = append(rows, fmt.Sprintf("| %s |%s `%s` | %s |", name, values, text(nil, f.Name), f.Doc))
	}
	for _, row := range rows {
		if !strings.Contains(string(page), row+"\n") {
			t.Errorf("the page lacks the row\n%s", row)
		}
	}
	assert.Equal(t, len(rows), strings.Count(string(page), "\n| `"))
}
