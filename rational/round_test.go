package rational_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/rational"
)

func abs(x *big.Rat) *big.Rat { return new(big.Rat).Abs(x) }

func inexactUnless(exact bool) flags.Conditions {
	if exact {
		return 0
	}
	return flags.Inexact
}

// rounded follows the definition of each mode.
func rounded(x *big.Rat, mode flags.Rounding) *big.Rat {
	z := trunc(x)
	half, last := abs(sub(x, z)).Cmp(big.NewRat(1, 2)), new(big.Int).Mod(z.Num(), big.NewInt(10)).Int64()
	away := [...]bool{
		flags.ToNearest: half > 0 || half == 0 && last%2 == 1, flags.ToNearestTiesAway: half >= 0, flags.ToNearestTiesToZero: half > 0,
		flags.ToPositive: x.Sign() > 0, flags.ToNegative: x.Sign() < 0, flags.AwayFromZero: true, flags.ToReround: last%5 == 0,
	}
	if away[mode] && !x.IsInt() {
		z.Add(z, big.NewRat(int64(x.Sign()), 1))
	}
	return z
}

// bothWays runs a test with and without the fast paths.
func bothWays(test func()) {
	test()
	fastpath.Without(test)
}

func TestRounding(t *testing.T) {
	var d Domain
	bothWays(func() {
		r := rand.New(rand.NewPCG(9, 10))
		for range trials(3000) {
			a, mode, places := operand(r), flags.Roundings()[r.IntN(8)], []int{-3, -1, 0, 1, 2, 2, 5, 18, 19, 20, 90}[r.IntN(11)]
			unit := power(big.NewRat(10, 1), int64(places))
			if r.IntN(3) == 0 { // a tie, or nothing to round
				a = quo(new(big.Rat).SetFrac(a.Num(), big.NewInt(2)), []*big.Rat{unit, big.NewRat(1, 1)}[r.IntN(2)])
			}
			x := rational.FromBigRat(a)
			got, raised := whole(d.RoundToInt(x, mode))
			same(t, rounded(a, mode), got, a, mode)
			require.Equal(t, inexactUnless(a.IsInt()), raised)

			want := quo(rounded(mul(a, unit), mode), unit)
			got, raised = d.Round(x, places, mode)
			same(t, want, got, a, places, mode)
			require.Equal(t, inexactUnless(want.Cmp(a) == 0), raised)
			text, again := d.FixedText(x, places, mode)
			require.Equal(t, want.FloatString(max(places, 0)), text)
			require.Equal(t, raised, again)
		}
	})
	third := rational.MustParse("1/3")
	_, raised := d.RoundToInt(third, 8)
	require.Equal(t, flags.Undefined, raised)
	for _, places := range []int{math.MinInt, math.MaxInt} {
		_, raised = d.Round(third, places, flags.ToNearest)
		require.Equal(t, flags.SizeLimit, raised)
		text, raised := d.FixedText(third, places, flags.ToNearest)
		require.True(t, text == "" && raised == flags.SizeLimit)
	}
}

// holds reports whether f is x. big.Rat's own word on that is wrong after some underflows.
func holds(f float64, x *big.Rat) bool {
	value := new(big.Rat).SetFloat64(f)
	return value != nil && value.Cmp(x) == 0
}

func TestGoFloats(t *testing.T) {
	bothWays(func() {
		r := rand.New(rand.NewPCG(11, 12))
		for range trials(2000) {
			a := operand(r)
			if r.IntN(3) == 0 { // near the ends of the two ranges
				scale := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), []uint{127, 140, 1020, 1070}[r.IntN(4)]))
				a = []*big.Rat{mul(a, scale), quo(a, scale)}[r.IntN(2)]
			}
			if r.IntN(8) == 0 { // a tie, or just beside one
				a = add(big.NewRat(1<<[]int{24, 53}[r.IntN(2)]+1+2*r.Int64N(4), 1), big.NewRat(r.Int64N(3)-1, 1+r.Int64N(2047)))
			}
			x := rational.FromBigRat(a)
			want64, _ := a.Float64()
			got64, exact := x.Float64()
			require.True(t, math.Float64bits(want64) == math.Float64bits(got64) && exact == holds(want64, a), "%v: %v %v", a, got64, exact)
			want32, _ := a.Float32()
			got32, exact := x.Float32()
			require.True(t, math.Float32bits(want32) == math.Float32bits(got32) && exact == holds(float64(want32), a), "%v: %v %v", a, got32, exact)

			precision := 2 + r.UintN(200)
			want := new(big.Float).SetPrec(precision).SetRat(a)
			got, raised := x.BigFloat(precision)
			require.Zero(t, want.Cmp(got), "%v to %d bits", a, precision)
			require.Equal(t, inexactUnless(want.Acc() == big.Exact), raised)
			value, _ := want.Rat(nil)
			back, _ := Domain{}.FromBigFloat(want)
			same(t, value, back)

			back, raised = Domain{}.FromFloat64(want64)
			if value = new(big.Rat).SetFloat64(want64); value == nil {
				require.Equal(t, flags.Undefined, raised)
			} else {
				same(t, value, back)
			}
		}
	})
}

// The expected digits come from the definition of the mode, at the place of the last digit.
func TestEveryFormatRoundsOnce(t *testing.T) {
	r := rand.New(rand.NewPCG(13, 14))
	for range trials(500) {
		a, mode := operand(r), flags.Roundings()[r.IntN(7)]
		f := flags.Format{Radix: 2 + 8*r.IntN(2), Precision: 2 + r.IntN(70), Emin: -999, Emax: 999}
		if a.Sign() == 0 {
			continue
		}
		radix := big.NewRat(int64(f.Radix), 1)
		scale, top := big.NewRat(1, 1), power(radix, int64(f.Precision))
		for mul(abs(a), scale).Cmp(top) < 0 {
			scale.Mul(scale, top)
		}
		for mul(abs(a), scale).Cmp(top) >= 0 {
			scale.Quo(scale, radix)
		}
		var got rational.Rat
		var raised, back flags.Conditions
		if x := rational.FromBigRat(a); f.Radix == 2 {
			d, _ := binaryfloat.NewDomain(f, mode)
			var z binaryfloat.Float
			z, raised = binaryfloat.FromRational(d, x)
			got, back = rational.FromBinary(Domain{}, z)
		} else {
			d, _ := decimalfloat.NewDomain(f, mode)
			var z decimalfloat.Decimal
			z, raised = decimalfloat.FromRational(d, x)
			got, back = rational.FromDecimal(Domain{}, z)
		}
		want := quo(rounded(mul(a, scale), mode), scale)
		require.Equal(t, want.RatString(), got.String(), "%v in %v, %v", a, f, mode)
		require.Equal(t, inexactUnless(want.Cmp(a) == 0), raised|back, "%v in %v, %v", a, f, mode)
	}
}

func TestFloatsAtTheirEdges(t *testing.T) {
	for text, want := range map[string]flags.Conditions{
		"-0E-999999999": 0, "0E+999999999": 0, "Inf": flags.Undefined, "sNaN1": flags.Undefined,
		"1E+999999999": flags.SizeLimit, "1E-999999999": flags.SizeLimit,
	} {
		got, raised := rational.FromDecimal(Domain{}, decimalfloat.MustParse(text))
		require.Equal(t, want, raised, text)
		require.True(t, got.Identical(rational.Rat{}), text)
	}
	for text, want := range map[string]string{"0": "0", "-1/8": "-0.125", "100": "100", "2/3": "0.6666666666666666666666666666666667"} {
		got, _ := decimalfloat.FromRational(decimalfloat.Domain{}, rational.MustParse(text))
		require.Equal(t, want, got.String())
	}
}

func small(r *rand.Rand) *big.Rat { return big.NewRat(r.Int64N(201)-100, 1+r.Int64N(40)) }

func TestApproximateAgainstEveryDenominator(t *testing.T) {
	r := rand.New(rand.NewPCG(15, 16))
	for range trials(1500) {
		a, bound := []*big.Rat{operand(r), small(r), small(r)}[r.IntN(3)], 1+r.Int64N(1+r.Int64N(24))
		best := trunc(a)
		for den := range bound {
			unit := big.NewRat(den+1, 1)
			if z := quo(rounded(mul(a, unit), flags.ToNearestTiesToZero), unit); abs(sub(z, a)).Cmp(abs(sub(best, a))) < 0 {
				best = z
			}
		}
		got, raised := Domain{}.Approximate(rational.FromBigRat(a), integer.FromInt64(bound))
		same(t, best, got, a, bound)
		require.Equal(t, inexactUnless(best.Cmp(a) == 0), raised)
	}
	_, raised := Domain{}.Approximate(Rat{}, integer.Int{})
	require.Equal(t, flags.Undefined, raised)
}

// Two fractions with denominators up to n are at least 1/n² apart. So a fraction is
// both the best and the simplest for whatever is nearer to it than half of that.
func TestLongFractionsAreRecovered(t *testing.T) {
	r := rand.New(rand.NewPCG(17, 18))
	for range trials(300) {
		a := operand(r)
		gap := quo(big.NewRat(1, 3), power(new(big.Rat).SetInt(a.Denom()), 2))
		low, high := rational.FromBigRat(sub(a, gap)), rational.FromBigRat(add(a, gap))
		got, _ := Domain{}.Approximate(low, integer.FromBigInt(a.Denom()))
		same(t, a, got)
		got, _ = Domain{}.Simplest(low, high)
		same(t, a, got)
	}
}

func TestSimplestAgainstEveryDenominator(t *testing.T) {
	r := rand.New(rand.NewPCG(19, 20))
	for range trials(1500) {
		low := small(r)
		high := add(low, big.NewRat(r.Int64N(4), 1+r.Int64N(1+r.Int64N(200))))
		var want *big.Rat
		for den := int64(1); want == nil; den++ {
			unit := big.NewRat(den, 1)
			first, last := rounded(mul(low, unit), flags.ToPositive), floor(mul(high, unit))
			switch {
			case first.Cmp(last) > 0:
			case first.Sign() > 0:
				want = quo(first, unit)
			case last.Sign() < 0:
				want = quo(last, unit)
			default:
				want = new(big.Rat)
			}
		}
		for _, ends := range [][2]*big.Rat{{low, high}, {high, low}} {
			got, raised := Domain{}.Simplest(rational.FromBigRat(ends[0]), rational.FromBigRat(ends[1]))
			same(t, want, got, ends)
			require.Zero(t, raised)
		}
	}
}
