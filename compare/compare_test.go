package compare_test

import (
	"cmp"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/internal/testing/sample"
	"github.com/numtower/numtower/number"
)

var (
	ctx     *number.Context // the default profile
	formats = []flags.Format{
		flags.Binary16(), flags.Binary32(), flags.Binary64(), flags.Binary128(), flags.Decimal32(), flags.Decimal64(), flags.Decimal128(),
		{Radix: 2, Precision: 200, Emin: -500, Emax: 500}, {Radix: 2, Precision: 200, Emin: -500, Emax: 500, NoSubnormals: true},
		{Radix: 10, Precision: 70, Emin: -500, Emax: 500},
		{Radix: 2, Precision: 128, Emin: -5000, Emax: 5000}, // near enough to a decimal to defeat an estimate
	}
)

// short keeps the rationals of a cluster short.
var short, _ = number.NewContext(func() flags.Profile {
	p := flags.Default()
	p.Limits.MaxBits = 1000
	return p
}())

// cluster returns numbers of every domain that are equal or nearly so.
func cluster(r *rand.Rand) []number.Number {
	seed := sample.Int(r, 66)
	var all []number.Number
	switch r.IntN(4) {
	case 0:
	case 1: // a fraction, and the floats around it
		if ratio, err := ctx.RDiv(number.Number(seed), number.Number(sample.Int(r, 66))); err == nil {
			long, _ := ctx.WithDigits(number.FromInt64(80))
			digits, _ := long.ToDecimal(ratio)
			all, seed = append(all, ratio), rep.Number(digits)
		}
	default:
		seed = sample.Float(r, formats[r.IntN(len(formats))])
	}
	all = append(all, number.Number(seed))
	for _, f := range formats {
		all = append(all, number.Number(sample.In(r, seed, f)))
	}
	if n, err := ctx.Floor(all[0]); err == nil {
		all = append(all, n)
	}
	for _, convert := range []func(number.Number) (number.Number, error){short.ToRational, short.Rationalize} {
		if ratio, err := convert(all[r.IntN(len(all))]); err == nil {
			all = append(all, ratio)
		}
	}
	return all
}

func eachSample(check func([]number.Number)) {
	r, n := rand.New(rand.NewPCG(7, 8)), 600
	if testing.Short() {
		n = 30
	}
	for range n {
		check(append(cluster(r), cluster(r)...))
	}
}

func TestExactAgainstRationalsAndTheGeneralPath(t *testing.T) {
	eachSample(func(all []number.Number) {
		rats := make([]*big.Rat, len(all))
		for i, x := range all {
			if r, _ := ctx.Rat(x); r != nil && r.Num().BitLen()+r.Denom().BitLen() < 3000 {
				rats[i] = r
			}
		}
		for i, x := range all {
			for j, y := range all {
				got, general := compare.Exact(x, y), flags.Unordered
				fastpath.Without(func() { general = compare.Exact(x, y) })
				if got != general || rats[i] != nil && rats[j] != nil && int(got) != rats[i].Cmp(rats[j]) {
					t.Fatalf("%v and %v: %v", x, y, got)
				}
			}
		}
	})
}

// A float that was rounded from a decimal lies on the side that the mode says.
func TestNeighboursAtHugeExponents(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 9))
	for range 200 {
		x := decimalfloat.New(1+r.Int64N(1e18), (100+r.Int32N(3e8)>>r.IntN(28))*(1-2*r.Int32N(2)))
		format := flags.Format{Radix: 2, Precision: []int{53, 113, 120, 128}[r.IntN(4)], Emin: -999_999_999, Emax: 999_999_999}
		for mode, want := range map[flags.Rounding]flags.Ordering{flags.ToNegative: flags.Greater, flags.ToPositive: flags.Less} {
			d, err := binaryfloat.NewDomain(format, mode)
			require.NoError(t, err)
			y, _, err := d.Parse(x.String())
			require.NoError(t, err)
			require.Equal(t, want, compare.Exact(number.FromDecimal(x), number.FromFloat(y)), "%v in %v", x, format)
		}
	}
}

// An order is transitive if every pair of a sorted list is in order.
func TestOrdersAreTotalAndTransitive(t *testing.T) {
	eachSample(func(all []number.Number) {
		for _, order := range []func(x, y number.Number) int{compare.ByType, compare.ByValue} {
			slices.SortFunc(all, order)
			for i, x := range all {
				for _, y := range all[i:] {
					if o := order(x, y); o > 0 || o != -order(y, x) || (o == 0) != x.Identical(y) {
						t.Fatalf("%v and %v: %d", x, y, o)
					}
				}
			}
		}
		for i, x := range all { // now by value
			for _, y := range all[i:] {
				if compare.Exact(x, y) == flags.Greater {
					t.Fatalf("%v comes before %v", x, y)
				}
			}
		}
	})
}

func TestHashesAndKeys(t *testing.T) {
	eachSample(func(all []number.Number) {
		var keys []compare.Key
		var hashes, values []uint64
		for _, x := range all {
			keys, hashes, values = append(keys, compare.KeyOf(x)), append(hashes, compare.Hash(x)), append(values, compare.HashValue(x))
			fastpath.Without(func() { require.Equal(t, compare.HashValue(x), values[len(values)-1]) })
		}
		for i, x := range all {
			for j, y := range all {
				same, o := x.Identical(y), compare.Exact(x, y)
				if same != (keys[i] == keys[j]) || same && hashes[i] != hashes[j] || o == flags.Equal && values[i] != values[j] {
					t.Fatalf("%v and %v", x, y)
				}
			}
		}
	})
	// The first output of SplitMix64 from the seed 0, whatever the machine.
	assert.Equal(t, uint64(0xe220a8397b1dcdaf), compare.HashValue(number.Number{}))
	assert.NotEqual(t, compare.HashValue(number.FromInt64(1)), compare.HashValue(number.FromInt64(-1)))
	seen, keys := map[uint64]bool{}, map[compare.Key]bool{}
	for i := range int64(1000) {
		x := number.FromDecimal(decimalfloat.New(i+1, -999999999))
		seen[compare.HashValue(x)], seen[compare.Hash(x)] = true, true
	}
	for i := range int64(1000) { // odd over even
		x, _ := ctx.RDiv(number.FromInt64(2*(i/40)+1), number.FromInt64(2*(i%40+1)*53*53))
		seen[compare.HashValue(x)] = true
		keys[compare.KeyOf(x)] = true
	}
	assert.Len(t, seen, 2000+len(keys))
}

func numbers(t testing.TB, text string) (all []number.Number) {
	for _, word := range strings.Fields(text) {
		x, err := ctx.Parse(word)
		require.NoError(t, err)
		all = append(all, x)
	}
	return all
}

func TestStandardOrders(t *testing.T) {
	iso, _ := number.NewContext(flags.ISO())
	for c, sorted := range map[*number.Context]string{
		iso: "-0d1.0 -0d1.00 0d1.00 0d1.0 0d9 0f8.0 -1.5NaN -1.25NaN -1.0Inf -0.0 0.0 1.0Inf 1.25NaN 1.5NaN -3 -1r3 1r2 2 7r3",
		ctx: "-1.5NaN -1.0Inf -3 0d0 -0.0 0.0 0 0d1E-999999999 5.0e-324 0d0.5 0.5 1r2 0d1.00 0d1.0 0f1.0 1.0 1 0d1E+999999999 1.0Inf 0d1.5NaN 1.5NaN",
	} {
		assert.True(t, slices.IsSortedFunc(numbers(t, sorted), compare.Standard(c)), sorted)
	}
}

func TestEndsOfTheFastPaths(t *testing.T) {
	all := numbers(t, `0 -0d0E+5 -0.0 1 -9223372036854775808 340282366920938463463374607431768211455 1r3 18446744073709551615r2 1r18446744073709551615
		0d0.5 0.5 0.5000000000000001 0d1 1.0 1.0000000000000002 0d18446744073709551615 0x1p64 0x1p63 5.0e-324 0d1E-27 1.0e-27 0d4.5 0f4.5
		0d340282366920938463463374607431768211455E-1 0d340282366920938463463374607431768211455E+1 0x1.8p126 -0x1p63`)
	r, quad := rand.New(rand.NewPCG(7, 10)), flags.Format{Radix: 2, Precision: 128, Emin: -5000, Emax: 5000}
	for _, x := range all {
		if x.Kind() != number.Rational {
			all = append(all, number.Number(sample.In(r, rep.Number(x), quad)))
		}
	}
	for _, x := range all {
		for _, y := range all {
			a, _ := ctx.Rat(x)
			b, _ := ctx.Rat(y)
			require.EqualValues(t, a.Cmp(b), compare.Exact(x, y), "%v and %v", x, y)
		}
	}
}

func TestEndsOfInt64(t *testing.T) {
	for _, n := range []int64{math.MinInt64, math.MinInt64 + 1, -1, 0, math.MaxInt64} {
		for _, f := range []float64{-0x1.0000000000001p63, -0x1p63, -0x1.fffffffffffffp62, -0.5, 0, 0.5, 0x1p63, math.Inf(1)} {
			want := new(big.Float).SetInt64(n).Cmp(big.NewFloat(f))
			assert.EqualValues(t, want, compare.Exact(number.FromInt64(n), number.FromFloat64(f)), "%d and %g", n, f)
		}
	}
}

func TestInlineValuesDoNotAllocate(t *testing.T) {
	all := numbers(t, "0 -9223372036854775808 0.1 0d0.1 0f0.1 1.0e300 0d1E+300 1.0e-80 0d1E-80 1.0e-150 0d1E-150 0d0.1000000000000000055511151231257827 1.5NaN 1r10 -1r3")
	for _, x := range all {
		for _, y := range all {
			assert.Zero(t, allocs.PerRun(2, func() {
				_, _, _ = compare.Exact(x, y), cmp.Or(compare.ByValue(x, y), compare.ByType(x, y)), compare.KeyOf(x)
				_, _ = compare.Hash(x), compare.HashValue(x)
			}), "%v and %v", x, y)
		}
	}
}

var sink flags.Ordering

func BenchmarkExact(b *testing.B) {
	for name, text := range map[string]string{"decimal_binary": "0d1234.56789 1234.56789", "integer_binary": "18014398509481985 18014398509481984.0"} {
		pair := numbers(b, text)
		b.Run(name, func(b *testing.B) {
			for range b.N {
				sink = compare.Exact(pair[0], pair[1])
			}
		})
	}
}
