package convert_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/cockroachdb/apd/v3"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
	"github.com/numtower/numtower/number"
)

// convertible is what all four types have.
type convertible interface {
	Int64() (int64, bool)
	Uint64() (uint64, bool)
	Float64() (float64, bool)
	Float32() (float32, bool)
	BigFloat(uint) (*big.Float, flags.Conditions)
}

// fractional is what all but Int have.
type fractional interface {
	convertible
	IsInteger() bool
	BigInt() (*big.Int, flags.Conditions)
}

func inexactUnless(exact bool) flags.Conditions {
	if exact {
		return 0
	}
	return flags.Inexact
}

func checkAgainstRat(t *testing.T, x convertible, want *big.Rat) {
	whole := want.IsInt()
	n, ok := x.Int64()
	require.Equal(t, whole && want.Num().IsInt64(), ok, x)
	require.True(t, ok && n == want.Num().Int64() || !ok && n == 0, x)
	u, ok := x.Uint64()
	require.Equal(t, whole && want.Num().IsUint64(), ok, x)
	require.True(t, ok && u == want.Num().Uint64() || !ok && u == 0, x)

	f, exact := x.Float64()
	wantF, wantExact := want.Float64()
	require.True(t, f == wantF && exact == wantExact, x)

	single, exact := x.Float32()
	wantSingle, _ := want.Float32() // which calls exact a short number that underflows to zero
	wantExact = !math.IsInf(float64(wantSingle), 0) && new(big.Rat).SetFloat64(float64(wantSingle)).Cmp(want) == 0
	require.True(t, single == wantSingle && exact == wantExact, x)

	wantBig := new(big.Float).SetPrec(30).SetRat(want)
	gotBig, c := x.BigFloat(30)
	require.True(t, gotBig.Cmp(wantBig) == 0 && gotBig.Prec() == 30, x)
	require.Equal(t, inexactUnless(wantBig.Acc() == big.Exact), c, x)

	if x, ok := x.(fractional); ok {
		require.Equal(t, want.IsInt(), x.IsInteger(), x)
		whole, c := x.BigInt()
		require.Zero(t, whole.Cmp(new(big.Int).Quo(want.Num(), want.Denom())), x)
		require.Equal(t, inexactUnless(want.IsInt()), c, x)
	}
}

// Its nearest float64 is a tie between two float32s.
func TestFloat32RoundsOnce(t *testing.T) {
	const n = 1<<60 + 1<<36 + 1
	for _, x := range []convertible{integer.FromInt64(n), decimalfloat.FromInt64(n), number.FromInt64(n)} {
		checkAgainstRat(t, x, big.NewRat(n, 1))
	}
}

func TestAgainstMathBig(t *testing.T) {
	r, rounds := rand.New(rand.NewPCG(6, 2)), 2000
	if testing.Short() {
		rounds /= 20
	}
	quad, err := binaryfloat.NewDomain(flags.Binary128(), flags.ToNearest)
	require.NoError(t, err)
	for range rounds {
		n := new(big.Int).Lsh(big.NewInt(int64(1-2*r.IntN(2))), []uint{0, 10, 53, 63, 64, 100}[r.IntN(6)])
		n.Add(n, big.NewInt(r.Int64N(5)-2))
		exp := (r.IntN(700) - 350) >> r.IntN(14)
		checkAgainstRat(t, integer.FromBigInt(n), new(big.Rat).SetInt(n))
		checkAgainstRat(t, number.FromInt(integer.FromBigInt(n)), new(big.Rat).SetInt(n))

		want, _ := new(big.Rat).SetString(n.String() + "e" + strconv.Itoa(exp))
		d := decimalfloat.NewBig(n, int32(exp))
		checkAgainstRat(t, d, want)
		checkAgainstRat(t, number.FromDecimal(d), want)

		source := new(big.Float).SetInt(n)
		want, _ = source.SetMantExp(source, exp).Rat(nil)
		f, c := quad.FromBigFloat(source)
		require.Zero(t, c)
		checkAgainstRat(t, f, want)
		d, c = decimalfloat.Domain{}.WithExact(true).FromBigFloat(source)
		require.Zero(t, c)
		checkAgainstRat(t, d, want)
		whole, c := integer.Domain{}.FromBigFloat(source)
		require.Equal(t, inexactUnless(want.IsInt()), c)
		require.Equal(t, new(big.Int).Quo(want.Num(), want.Denom()).String(), whole.String())
	}
}

func TestOutOfRange(t *testing.T) {
	for text, want := range map[string]flags.Conditions{"1E+999999999": flags.SizeLimit, "Inf": flags.Undefined, "NaN5": flags.Undefined} {
		x := decimalfloat.MustParse(text)
		n, c := x.BigInt()
		require.True(t, n == nil && c == want, text)
		_, ok := x.Int64()
		require.False(t, ok, text)
	}
	f, c := decimalfloat.MustParse("-1E+999999999").BigFloat(53)
	require.True(t, f.IsInf() && f.Signbit() && c.Has(flags.Overflow))
	f, c = decimalfloat.MustParse("1E-999999999").BigFloat(53)
	require.True(t, f.Sign() == 0 && c.Has(flags.Underflow))
	for precision, want := range map[uint]flags.Conditions{0: flags.Undefined, math.MaxUint32: flags.SizeLimit} {
		f, c = decimalfloat.New(1, -1).BigFloat(precision)
		require.True(t, f == nil && c == want)
	}
	_, c = integer.Domain{}.FromBigFloat(new(big.Float).SetMantExp(big.NewFloat(1), 1<<30))
	require.Equal(t, flags.SizeLimit, c)
	_, c = binaryfloat.Domain{}.FromBigFloat(nil)
	require.Equal(t, flags.Undefined, c)
	_, c = decimalfloat.Domain{}.FromBigInt(nil)
	require.Equal(t, flags.Undefined, c)
}

func TestFromFloat64(t *testing.T) {
	for f, want := range map[float64][2]string{
		0.1: {"0.1000000000000000055511151231257827021181583404541015625", "0.1"}, 100: {"100", "100"}, 0: {"0", "0"}, -2.5: {"-2.5", "-2.5"},
		1e23: {"99999999999999991611392", "100000000000000000000000"}, math.Inf(-1): {"-Infinity", "-Infinity"}, math.NaN(): {"NaN", "NaN"},
	} {
		require.Equal(t, want[1], decimalfloat.FromFloat64Shortest(f).String())
		require.Equal(t, want[0], decimalfloat.FromFloat64Exact(f).String())
	}
}

func TestNothingIsShared(t *testing.T) {
	n := new(big.Int).Exp(big.NewInt(7), big.NewInt(300), nil)
	want, theirs := n.String(), apd.NewWithBigInt(new(apd.BigInt).SetMathBigInt(n), 0)
	a := decimalfloat.NewBig(n, 0)
	b, _ := decimalfloat.Domain{}.WithExact(true).FromBigInt(n)
	c, err := decimalfloat.FromAPD(theirs)
	require.NoError(t, err)
	clear(n.Bits())
	clear(theirs.Coeff.Bits())
	for _, x := range []decimalfloat.Decimal{a, b, c} {
		whole, _ := x.BigInt()
		clear(whole.Bits())
		clear(x.APD().Coeff.Bits())
		require.Equal(t, want, x.String())
	}
}

func TestAPD(t *testing.T) {
	for _, text := range []string{"0", "-0.00", "19.990", "1E+9999", "-1234567890123456789012345678901234567890.123", "-Infinity", "NaN", "-sNaN"} {
		theirs, _, err := apd.NewFromString(text)
		require.NoError(t, err)
		ours, err := decimalfloat.FromAPD(theirs)
		require.NoError(t, err)
		require.Equal(t, text, ours.String())
		require.Equal(t, text, ours.APD().String())
	}
	back, err := decimalfloat.FromAPD(decimalfloat.MustParse("sNaN12").APD())
	require.NoError(t, err)
	require.Equal(t, "sNaN12", back.String())
	for _, bad := range []*apd.Decimal{nil, {Form: 9}, {Coeff: *apd.NewBigInt(-1)}} {
		_, err := decimalfloat.FromAPD(bad)
		require.Error(t, err)
	}
}

func TestSplitAgainstBigInts(t *testing.T) {
	sigs := []wide.U128{{}, {Lo: 1}, {Lo: 5}, {Lo: 15e17}, {Lo: 1 << 63}, {Lo: math.MaxUint64}, {Hi: 1}, {Hi: 1 << 63}, {Hi: 3 << 62, Lo: 1}}
	answered := 0
	for _, radix := range []nat.Radix{nat.Binary, nat.Decimal} {
		for _, sig := range sigs {
			for exp := int64(-131); exp <= 131; exp++ {
				whole, loss, ok := convert.Split(sig, exp, radix)
				if !ok {
					continue
				}
				answered++
				power := func(n int64) *big.Int { return new(big.Int).Exp(big.NewInt(int64(radix)), big.NewInt(max(n, 0)), nil) }
				scaled := new(big.Int).Mul(nat.FromU128(sig).Big(), power(exp))
				want, rest := new(big.Int).QuoRem(scaled, power(-exp), new(big.Int))
				wantLoss := round.Of(rest.Sign() == 0, new(big.Int).Lsh(rest, 1).Cmp(power(-exp)))
				require.True(t, want.Cmp(nat.FromU128(whole).Big()) == 0 && loss == wantLoss, "%v×%d^%d", sig, radix, exp)
			}
		}
	}
	require.Greater(t, answered, 1500)
}
