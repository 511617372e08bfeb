package fixedpoint_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
)

// Each list once cost a long power of ten, or a long product, for every term.
func TestSumOfALongNumberAndManyShortOnes(t *testing.T) {
	const digits, count = 20_000, 400
	d, err := decimalfloat.NewDomain(flags.Format{Radix: 10, Precision: 34, Emin: -1e6, Emax: 1e6}, flags.ToNearest)
	require.NoError(t, err)
	d, r := d.WithExact(true), rand.New(rand.NewPCG(12, 1))
	for name, exponent := range map[string]func(i int32) int32{
		"huge first":  func(i int32) int32 { return digits * (1 - min(i, 1)) },
		"tiny first":  func(i int32) int32 { return -digits * (1 - min(i, 1)) },
		"alternating": func(i int32) int32 { return digits * (i % 2) },
		"falling":     func(i int32) int32 { return -digits / count * i },
		"scattered":   func(int32) int32 { return r.Int32N(digits) - digits/2 },
	} {
		terms, want := make([]rep.Value, count), new(big.Int)
		for i := range int32(count) {
			n, exp := 1-2*int64(i%3), exponent(i)
			terms[i] = rep.Decimal(decimalfloat.New(n, exp)).Value()
			want.Add(want, new(big.Int).Mul(big.NewInt(n), nat.Decimal.Pow(int64(exp+digits)).Big()))
		}
		var zeros, long int64
		sum, raised := fixedpoint.Sum(func(x, y rep.Value) (rep.Value, flags.Conditions) {
			z, raised := d.Add(decimalfloat.Decimal(x.Decimal()), decimalfloat.Decimal(y.Decimal()))
			gap := x.Head.Exp() - y.Head.Exp()
			zeros, long = zeros+max(gap, -gap), long+int64(z.Precision())
			return rep.Decimal(z).Value(), raised
		}, terms[0], terms[1:])
		require.Zero(t, raised, name)
		require.True(t, decimalfloat.Decimal(sum.Decimal()).Equal(decimalfloat.NewBig(want, -digits)), name)
		// Nine halvings, each of which covers the digits about twice; term by term it would be 400 times.
		require.Less(t, zeros, int64(24*digits), name)
		require.Less(t, long, int64(24*digits), name)
	}
}
