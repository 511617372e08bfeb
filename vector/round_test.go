package vector

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/testing/allocs"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

func TestRoundAgreesWithTheReference(t *testing.T) {
	t.Run("float32", roundAgrees[float32])
	t.Run("float64", roundAgrees[float64])
}

func roundAgrees[T Float](t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range rounds(700) {
		c, seed, wild := randomContext[T](r), r.Uint64(), r.IntN(3) == 0
		src := make([]T, pick(r, r.IntN(70), r.IntN(70), r.IntN(2*block+40)))
		want, raised := make([]ref.Number, len(src)), make([]flags.Conditions, len(src))
		var all flags.Conditions
		for i, draw := range draws(rand.NewPCG(seed, 0), len(src)) {
			src[i], c.Draw = randomElement[T](r, c.Format, wild), draw
			want[i], raised[i] = c.Deliver(c.Convert(toNumber(src[i])))
			all |= raised[i]
		}
		eachPath(func(path string) {
			d := domainOf[T](c, rand.NewPCG(seed, 0))
			got, gotAll := d.Round(nil, src)
			for i, z := range got {
				same(t, z, gotAll, want[i], all, path, c, i, toNumber(src[i]))
			}
			if c.Stochastic {
				return
			}
			// Alone among zeros, in any lane, an element shows its own conditions.
			for i, x := range src[:min(len(src), 30)] {
				var alone [8]T
				alone[i%8] = x
				_, gotAlone := d.Round(alone[:], alone[:])
				same(t, alone[i%8], gotAlone, want[i], raised[i], path, c, toNumber(x))
			}
		})
	}
}

func TestEveryLengthAndAlignment(t *testing.T) {
	t.Run("float32", everyLength[float32])
	t.Run("float64", everyLength[float64])
}

func everyLength[T Float](t *testing.T) {
	const longest, untouched = 70, 0xa5
	r := rand.New(rand.NewPCG(2, 2))
	for _, f := range []flags.Format{flags.Binary16(), flags.Float8E4M3FN(), flags.Float6E2M3FN(), flags.Float4E2M1FN(), flags.TF32()} {
		for _, mode := range []flags.Rounding{flags.ToNearest, flags.ToPositive} {
			d, src, want := must(NewDomain[T](f, mode)), make([]T, longest+8), make([]T, longest+8)
			for i := range src {
				src[i] = T(r.NormFloat64())
				d.Round(want[i:], src[i:i+1])
			}
			for n := range longest {
				for from := range 8 {
					to, room := (from+n)%8, slices.Repeat([]T{untouched}, longest+9)
					expected := slices.Concat(room[:to], want[from:from+n], room[to+n:])
					d.Round(room[to:], src[from:from+n])
					require.True(t, slices.Equal(expected, room), "rounding %d from %d in %v", n, from, f)

					bytes := slices.Repeat([]byte{untouched}, 3*longest+9)
					codes, _, err := d.Encode(bytes[to:], src[from:from+n])
					require.NoError(t, err)
					require.True(t, slices.Equal(slices.Concat(bytes[:to], bytes[to+len(codes):]), slices.Repeat([]byte{untouched}, len(bytes)-len(codes))))
					clear(room[to : to+n])
					must(d.Decode(room[to:], codes, n))
					require.True(t, slices.Equal(expected, room), "coding %d from %d in %v", n, from, f)
				}
			}
		}
	}
}

func TestSlicesThatOverlap(t *testing.T) {
	d, src := must(NewDomain[float32](flags.Float8E4M3FN(), flags.ToNearest)), make([]float32, 1<<15+50)
	for i := range src {
		src[i] = float32(i%900) / 7
	}
	want, _ := d.Round(nil, src)
	require.Equal(t, want[50:900], want[35*900+50:][:850], "past the first stretch")
	for _, shift := range []int{-9, -1, 0, 1, 9} {
		room := slices.Concat(make([]float32, 9), src, make([]float32, 9))
		got, _ := d.Round(room[9+shift:], room[9:9+len(src)])
		require.True(t, slices.Equal(want, got), shift)
	}
}

func TestStochasticRoundingIsUnbiased(t *testing.T) {
	const n = 1 << 16
	d := must(NewDomain[float32](flags.Float8E4M3FN(), flags.ToZero)).WithStochastic(rand.NewPCG(3, 3))
	for _, c := range []struct{ x, low, high float32 }{
		{1.03, 1, 1.125}, {-17, -16, -18}, {447, 416, 448}, {0x1.4p-9, 0x1p-9, 0x1p-8}, {0x1p-15, 0, 0x1p-9}, {0x1.fp-7, 0x1.cp-7, 0x1p-6},
	} {
		got, _ := d.Round(nil, slices.Repeat([]float32{c.x}, n))
		var ups, pairs float64 // neighbours come of one draw, and must be independent even so
		for i, z := range got {
			if z != c.low {
				require.True(t, z == c.high, z)
				if ups++; i%2 == 1 && got[i-1] == c.high {
					pairs++
				}
			}
		}
		p := float64((c.x - c.low) / (c.high - c.low))
		require.InDelta(t, n*p, ups, 4*math.Sqrt(n*p*(1-p)), c.x)
		require.InDelta(t, n/2*p*p, pairs, 4*math.Sqrt(n/2*p*p*(1-p*p)), c.x)
	}
	got, raised := d.WithRounding(flags.ToZero).Round(nil, slices.Repeat([]float32{1.12}, 99))
	require.Equal(t, slices.Repeat([]float32{1}, 99), got)
	require.Equal(t, flags.Inexact, raised)
}

// A fraction of 2^-32 goes up for just the least word of noise.
func TestStochasticRoundingSees32Bits(t *testing.T) {
	eachPath(func(path string) {
		d := must(NewDomain[float32](flags.Binary16(), flags.ToNearest)).WithStochastic(rand.NewPCG(0, 0))
		src, noise := slices.Repeat([]float32{0x1p-56}, 8), []uint32{0, 1, 2, 0, 1 << 31, 1<<32 - 1, 0, 1}
		src[6] = 0x1.fp-57
		roundWith(&d.p.own, src, src, noise)
		require.Equal(t, []float32{0x1p-24, 0, 0, 0x1p-24, 0, 0, 0, 0}, src, path)
	})
}

func TestDomains(t *testing.T) {
	type weight float32
	got, raised := Domain[weight]{}.Round(nil, []weight{0.1, 0x1p-149})
	require.Equal(t, []weight{0.1, 0x1p-149}, got)
	require.Zero(t, raised)
	require.Equal(t, flags.Binary64(), Domain[float64]{}.Format())
	require.Equal(t, flags.ToZero, Domain[float64]{}.WithRounding(flags.ToZero).WithRounding(8).Rounding())

	for f, cause := range map[flags.Format]string{
		flags.Binary64(): "a float32 does not hold", flags.Decimal32(): "radix 2", {}: "float_radix",
		{Radix: 2, Precision: 25}: "hold", {Radix: 2, Precision: 2, Emax: 128}: "hold", {Radix: 2, Precision: 2, Emin: -149}: "hold",
	} {
		_, err := NewDomain[float32](f, flags.ToNearest)
		require.ErrorContains(t, err, cause)
	}
	_, err := NewDomain[float32](flags.Binary16(), 8)
	require.ErrorContains(t, err, "float_rounding")
}

func TestNothingIsAllocated(t *testing.T) {
	d := must(NewDomain[float32](flags.Float6E3M2FN(), flags.ToNearest)).WithStochastic(rand.NewPCG(4, 4))
	x, bytes := slices.Repeat([]float32{0.3}, 300), make([]byte, 300)
	require.Zero(t, allocs.PerRun(3, func() {
		d.Round(x, x)
		codes, _, _ := d.Encode(bytes, x)
		must(d.Decode(x, codes, len(x)))
		codes, _, _ = d.EncodeMX(bytes, x)
		_, _, _ = d.DecodeMX(x, codes, len(x))
		d.SumStepwise(x)
		d.Sum(x)
		_, _, _ = d.DotStepwise(x, x, d)
		_, _, _ = d.DotFused(x, x)
		_, _, _ = d.Dot(x, x)
	}))
}
