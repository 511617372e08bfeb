package reference_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/flags"
	ref "github.com/numtower/numtower/internal/testing/reference"
	"github.com/numtower/numtower/number"
)

func packNumber(x operand) number.Number {
	if x.Radix == 2 {
		return number.FromFloat(packFloat(x))
	}
	return number.FromDecimal(packDecimal(x))
}

// acrossRadices converts a value of the other radix to c's format, and compares the two.
func acrossRadices(t *testing.T, s source, c ref.Context) {
	other := s.anyFormat(12 - c.Radix)
	a := s.value(other)
	if hard := s.hardDecimal(c.Format); s.oneIn(2) && near(3*hard.Exp, 0) {
		a = s.in(other, hard)
	}
	if !near(3*a.Exp, 0) || c.NoNaNs && a.Kind != ref.Finite {
		return
	}
	profile := flags.IEEE(c.Format)
	profile.Rounding, profile.Tininess, profile.Flush = c.Mode, c.Tininess, c.Flush
	c.Saturate = c.Saturate || profile.Saturate
	profile.Saturate = c.Saturate
	ctx, err := number.NewContext(profile)
	require.NoError(t, err)
	var raised flags.Conditions
	x := packNumber(a)
	got, err := ctx.WithStochastic(sourceOf(c)).Recording(&raised).ToFloat(x)
	require.NoError(t, err)
	want, wantRaised := c.Deliver(c.Convert(a.Number))
	identical := got.Identical(packNumber(operand{want, c.Format}))
	equal(t, "ToFloat", out(identical, raised), out(true, wantRaised), a, c, got, want)
	if near(want.Exp, 0) {
		order, _ := ref.Compare(asDecimal(a.Number), asDecimal(want))
		equal(t, "Exact", compare.Exact(x, got), order, a, want)
		order, _ = ref.Compare(asDecimal(want), asDecimal(a.Number))
		equal(t, "Exact", compare.Exact(got, x), order, want, a)
	}
}

func TestAcrossRadices(t *testing.T) {
	eachContext(t, 2, 600, acrossRadices)
	eachContext(t, 10, 600, acrossRadices)
}
