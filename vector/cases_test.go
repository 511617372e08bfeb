package vector

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

// This file makes the cases for the others, and puts them in the reference's terms.

func rounds(n int) int {
	switch {
	case os.Getenv("NUMTOWER_LONG") == "1":
		return 15 * n
	case testing.Short():
		return n/8 + 1
	}
	return n
}

func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func withoutSIMD(f func()) {
	defer func(was bool) { useSIMD = was }(useSIMD)
	useSIMD = false
	f()
}

// eachPath calls f, which makes its own domains, for each way of doing the work.
func eachPath(f func(path string)) {
	if useSIMD {
		f("assembly")
	}
	withoutSIMD(func() { f("plain Go") })
	fastpath.Without(func() { f("the general path") })
}

// randomContext returns a way of rounding to any format that T holds.
func randomContext[T Float](r *rand.Rand) ref.Context {
	own := elementOf[T]().format
	f := pick(r, flags.Binary16(), flags.BFloat16(), flags.TF32(), flags.Binary32(), own, pick(r, ref.NarrowFormats()...).Format)
	if r.IntN(2) == 0 {
		f = flags.Format{Radix: 2, Precision: pick(r, 2+r.IntN(own.Precision-1), own.Precision-r.IntN(4), 2+r.IntN(4))}
		least := own.Emin - own.Precision + f.Precision
		f.Emin = pick(r, -r.IntN(20), own.Emin+r.IntN(own.Precision+3), least+r.IntN(own.Emin-least+1), own.Emax-r.IntN(60))
		f.Emax = min(pick(r, own.Emax-r.IntN(3), f.Emin+r.IntN(40)), own.Emax)
		f.Emin = min(f.Emin, f.Emax)
		f.NoSubnormals, f.NoInfinities, f.NoNaNs, f.NoNegativeZero = r.IntN(5) == 0, r.IntN(5) == 0, r.IntN(5) == 0, r.IntN(5) == 0
		f.Reserved = uint8(pick(r, 0, 0, 1, r.IntN(1<<min(f.Precision-1, 8))))
	}
	return ref.Context{
		Format: f, Mode: pick(r, flags.ToNearest, flags.Rounding(r.IntN(8))), Tininess: flags.Tininess(r.IntN(2)),
		Saturate: r.IntN(4) == 0, Flush: r.IntN(5) == 0, Stochastic: r.IntN(4) == 0,
	}
}

func domainOf[T Float](c ref.Context, source rand.Source) Domain[T] {
	d := must(NewDomain[T](c.Format, c.Mode)).WithTininess(c.Tininess).WithSaturation(c.Saturate).WithFlush(c.Flush)
	if c.Stochastic {
		return d.WithStochastic(source)
	}
	return d
}

// draws returns what a domain makes of its source for n roundings, as Draws of the reference.
func draws(source rand.Source, n int) (all []uint64) {
	var key uint64
	for i := range uint32(n) {
		if i%wordsPerDraw == 0 {
			key = source.Uint64()
		}
		all = append(all, uint64(noiseWord(key, i%wordsPerDraw))<<32)
	}
	return all
}

// randomElement is likely to be at a tie or an end of f's range, and is finite unless wild.
func randomElement[T Float](r *rand.Rand, f flags.Format, wild bool) T {
	e := elementOf[T]()
	if wild && r.IntN(12) == 0 {
		return fromBits[T](pick(r, 0, e.sign) | e.inf | pick(r, 0, 0, 1, e.quiet(), r.Uint64N(2*e.quiet())))
	}
	exp := pick(r, f.Emin-r.IntN(f.Precision+3), f.Emin-1, f.Emin-f.Precision-r.IntN(36), f.Emin+r.IntN(f.Emax-f.Emin+1), f.Emax+r.IntN(8)/7)
	kept := pick(r, f.Precision+1, r.IntN(f.Precision+2), e.format.Precision)
	sig := pick(r, r.Uint64(), r.Uint64(), math.MaxUint64-r.Uint64N(8)<<(62-f.Precision)) | 1<<63
	sig = sig >> (64 - max(kept, 1)) << (64 - max(kept, 1))
	b := toBits(T(math.Ldexp(float64(sig>>11), exp-52))) + pick[uint64](r, 0, 0, 0, 1, math.MaxUint64)
	if b >= e.inf || r.IntN(20) == 0 {
		b = pick(r, 0, 0, 1, e.inf-1, r.Uint64N(e.inf))
	}
	return fromBits[T](b | pick(r, 0, e.sign))
}

// toNumber reads the fields of x.
func toNumber[T Float](x T) ref.Number {
	e, b := elementOf[T](), toBits(x)
	z := ref.Number{Neg: b&e.sign != 0, Radix: 2, Exp: -int64(e.fraction)}
	sig, biased := b&(2*e.quiet()-1), int64(b&^e.sign>>e.fraction)
	switch {
	case b&^e.sign == e.inf:
		z.Kind = ref.Inf
	case b&e.inf == e.inf && b&e.quiet() == 0:
		z.Kind = ref.SignalingNaN
	case b&e.inf == e.inf:
		z.Kind, sig = ref.QuietNaN, sig-e.quiet()
	case biased > 0:
		sig, z.Exp = sig+2*e.quiet(), z.Exp+biased-int64(e.format.Emax)
	default:
		z.Exp += int64(e.format.Emin)
	}
	z.Coef = new(big.Int).SetUint64(sig)
	return z
}

// same requires an element and its conditions to be the reference's.
func same[T Float](t *testing.T, got T, raised flags.Conditions, want ref.Number, wantRaised flags.Conditions, about ...any) {
	t.Helper()
	if ref.CmpTotal(toNumber(got), want) != 0 || raised != wantRaised {
		require.FailNow(t, fmt.Sprintf("got %x (%#x) %v, want %v %v", got, toBits(got), raised, want, wantRaised), "%.3000s", fmt.Sprint(about...))
	}
}
