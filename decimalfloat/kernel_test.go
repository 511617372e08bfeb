package decimalfloat

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/testing/allocs"
)

func TestKernelAgreesWithGeneral(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	operand := func() Decimal {
		if r.IntN(50) == 0 {
			return MustParse([]string{"Inf", "NaN12", "-sNaN3", "1.000000000000000000000000000000000000000001"}[r.IntN(4)])
		}
		return inlineOperand(r)
	}
	for range fastRounds() / 4 {
		own := flags.Format{Radix: 10, Precision: 1 + r.IntN(36), Emin: -r.IntN(60), Emax: r.IntN(60), Clamp: r.IntN(2) == 0, NoSubnormals: r.IntN(8) == 0}
		d, err := NewDomain([]flags.Format{flags.Decimal64(), flags.Decimal128(), own}[r.IntN(3)], flags.Rounding(r.IntN(8)))
		require.NoError(t, err)
		d = d.WithExact(r.IntN(4) == 0).WithLimits(flags.Limits{MaxBits: 4096})
		f, x, y := elem.Func(r.IntN(int(elem.Funcs))), operand(), operand()
		got, raised := d.apply(f, x, y)
		if want, c := d.pack(elem.General(d.env(), f, x.num(), y.num())); !got.Identical(want) || raised != c {
			t.Fatalf("%v(%v, %v) in %v, %v: got %v %v, want %v %v", f, x, y, d.Format(), d.Rounding(), got, raised, want, c)
		}
	}
}

// usualOperands returns numbers of 34 digits in the domain of f.
func usualOperands(f elem.Func) (xs [1024]Decimal) {
	r := rand.New(rand.NewPCG(7, 8))
	for i := range xs {
		n := 1e17 + r.Int64N(1e18)
		if f == elem.Asin || f == elem.Acos || f == elem.Atanh {
			n /= 12
		}
		xs[i], _ = Domain{}.Quo(New(n, 0), New(1e17-3, 0))
	}
	return xs
}

func TestUsualArgumentsAllocateNothing(t *testing.T) {
	for f := range elem.Funcs {
		xs := usualOperands(f)
		require.Zero(t, allocs.PerRun(4, func() {
			for i, x := range xs[:256] {
				Domain{}.apply(f, x, xs[i^1])
			}
		}), f)
	}
}

func BenchmarkKernel(b *testing.B) {
	for f := range elem.Funcs {
		xs := usualOperands(f)
		b.Run(f.String(), func(b *testing.B) {
			for i := range uint(b.N) {
				Domain{}.apply(f, xs[i%1024], xs[i%1024^1])
			}
		})
	}
}
