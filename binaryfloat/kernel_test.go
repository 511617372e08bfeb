package binaryfloat

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/testing/allocs"
)

func TestKernelAgreesWithGeneral(t *testing.T) {
	r, rounds := rand.New(rand.NewPCG(5, 6)), 25_000
	if testing.Short() {
		rounds = 1000
	}
	domain := func() Domain {
		own := flags.Format{Radix: 2, Precision: 2 + r.IntN(130), Emin: -r.IntN(100), Emax: r.IntN(100), NoSubnormals: r.IntN(8) == 0}
		formats := []flags.Format{flags.Binary16(), flags.Binary32(), flags.Binary64(), flags.Binary128(), own}
		d, err := NewDomain(formats[r.IntN(len(formats))], flags.Rounding(r.IntN(8)))
		require.NoError(t, err)
		return d.WithTininess(flags.Tininess(r.IntN(2)))
	}
	check := func(d Domain, f elem.Func, x, y Float) {
		got, raised := d.apply(f, x, y)
		if want, c := d.pack(elem.General(d.env(), f, x.num(), y.num())); !got.Identical(want) || raised != c {
			t.Fatalf("%v(%v, %v) in %v, %v: got %v %v, want %v %v", f, x, y, d.Format(), d.Rounding(), got, raised, want, c)
		}
	}
	for range rounds {
		d := domain()
		check(d, elem.Func(r.IntN(int(elem.Funcs))), randomOperand(r, d), randomOperand(r, domain()))

		// Results that may round across an end of the normal range.
		end := float64([]int{d.Format().Emin, d.Format().Emax + 1}[r.IntN(2)])
		check(d, elem.Exp2, FromFloat64(end+math.Ldexp(r.Float64()-0.5, 4-r.IntN(50))), Float{})
	}
	check(Domain{}, elem.Hypot, FromFloat64(math.MaxFloat64), FromFloat64(0x1.1p998))
	check(Domain{}, elem.Atan2, FromFloat64(math.NaN()), FromFloat64(3))
}

// usualCall returns a call of f on the operands numbered i, which are of full
// length and in its domain.
func usualCall(tb testing.TB, format flags.Format, f elem.Func) func(i uint) {
	d, err := NewDomain(format, flags.ToNearest)
	require.NoError(tb, err)
	r, lo, width := rand.New(rand.NewPCG(7, 8)), 3.1, 30.0
	if f == elem.Asin || f == elem.Acos || f == elem.Atanh {
		lo, width = 0.1, 2.8
	}
	var xs [1024]Float
	for i := range xs {
		xs[i], _ = d.Quo(FromFloat64(lo+width*r.Float64()), FromFloat64(3))
	}
	return func(i uint) { d.apply(f, xs[i%1024], xs[i%1024^1]) }
}

func TestUsualArgumentsAllocateNothing(t *testing.T) {
	for _, format := range []flags.Format{flags.Binary32(), flags.Binary64(), flags.Binary128()} {
		for f := range elem.Funcs {
			call := usualCall(t, format, f)
			require.Zero(t, allocs.PerRun(4, func() {
				for i := range uint(256) {
					call(i)
				}
			}), "%v in %v", f, format)
		}
	}
}

func BenchmarkKernel(b *testing.B) {
	for _, format := range []flags.Format{flags.Binary64(), flags.Binary128()} {
		for f := range elem.Funcs {
			call := usualCall(b, format, f)
			b.Run(format.String()+"/"+f.String(), func(b *testing.B) {
				for i := range uint(b.N) {
					call(i)
				}
			})
		}
	}
}
