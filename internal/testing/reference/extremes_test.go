package reference_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

func widest(radix, precision int) flags.Format {
	return flags.Format{Radix: radix, Precision: precision, Emin: -999_999_999, Emax: 999_999_999}
}

// farApart checks operands with more digits between them than the reference can write out.
func (p pair[T]) farApart(s source) {
	c := p.ref
	a, b := s.value(c.Format), s.value(c.Format)
	if a.Kind != ref.Finite || b.Kind != ref.Finite || a.IsZero() || b.IsZero() {
		return
	}
	digits := int64(c.Precision)
	a.Exp, b.Exp = s.between(1e6, 9e8), -s.between(0, 9e8)
	x, y := p.pack(a), p.pack(b)

	// An addend below every digit that counts may as well be just below them.
	closer := b.Number
	closer.Exp = a.Exp - 3*digits - 40
	p.same("Add", out(p.lib.Add(x, y)), out(c.Add(a.Number, closer)), a, b)
	p.same("Sub", out(p.lib.Sub(y, x)), out(c.Sub(closer, a.Number)), b, a)

	// Remainders depend on x only modulo 2y.
	closer = a.Number
	closer.Coef, closer.Exp = new(big.Int).Exp(big.NewInt(int64(c.Radix)), big.NewInt(a.Exp-b.Exp), new(big.Int).Lsh(b.Coef, 1)), b.Exp
	closer.Coef.Mul(closer.Coef, a.Coef)
	p.same("Rem", out(p.lib.Rem(x, y)), out(c.Rem(closer, b.Number)), a, b)
	p.same("RemNear", out(p.lib.RemNear(x, y)), out(c.RemNear(closer, b.Number)), a, b)
	p.same("Mod", out(p.lib.Mod(x, y)), out(c.Mod(closer, b.Number)), a, b)
}

func TestOperandsFarApart(t *testing.T) {
	s := newSource(t)
	for range rounds(1000) {
		binaryPair(t, s.context(widest(2, 2+s.IntN(200)))).farApart(s)
		decimalPair(t, s.context(widest(10, 1+s.IntN(60)))).farApart(s)
	}
}

// unbounded checks a precision far past the limits: an operation either gives
// its short, exact result, or is refused before it builds a long one.
func (p pair[T]) unbounded() {
	read := func(text string) T {
		x, raised, err := p.lib.Parse(text)
		require.NoError(p.t, err)
		require.Zero(p.t, raised, text)
		return x
	}
	one, three := read("1"), read("3")
	huge, _ := p.lib.ScaleB(one, 900_000_000)
	for want, got := range map[string]outcome[T]{
		"4": out(p.lib.Add(one, three)), "0.375": out(p.lib.Quo(three, read("8"))), "1.5": out(p.lib.Sqrt(read("2.25"))),
		"1": out(p.lib.Rem(huge, three)), "0": out(p.lib.ScaleB(read("0"), math.MinInt64)),
	} {
		require.True(p.t, got.value.Cmp(read(want)) == 0 && got.raised == 0, want)
	}
	for i, got := range []outcome[T]{
		out(p.lib.Quo(one, three)), out(p.lib.Sqrt(three)), out(p.lib.Add(huge, one)), out(p.lib.NextUp(one)),
		out(p.lib.QuoInt(huge, three)), out(p.lib.FMA(huge, three, one)), out(p.lib.FromRat(big.NewRat(1, 7))),
	} {
		require.True(p.t, got.raised.Has(flags.SizeLimit), "case %d raised %v", i, got.raised)
	}
	_, raised := p.lib.Rat(huge)
	require.Equal(p.t, flags.SizeLimit, raised)
}

func TestPrecisionPastTheLimits(t *testing.T) {
	binaryPair(t, ref.Context{Format: widest(2, 999_999_999)}).unbounded()
	decimalPair(t, ref.Context{Format: widest(10, 999_999_999)}).unbounded()
}
