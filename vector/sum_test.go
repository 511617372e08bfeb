package vector

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

func TestSumsAgreeWithTheReference(t *testing.T) {
	t.Run("float32", sumsAgree[float32])
	t.Run("float64", sumsAgree[float64])
}

// terms returns a slice whose sum wanders through a few binades of f, or jumps about.
func terms[T Float](r *rand.Rand, f flags.Format, n int) []T {
	x, wild, jumps := make([]T, n), r.IntN(8) == 0, r.IntN(3) == 0
	exp := pick(r, 0, f.Emin+r.IntN(f.Precision), f.Emax-r.IntN(3), f.Emin+r.IntN(f.Emax-f.Emin+1))
	for i := range x {
		x[i] = T(math.Ldexp(float64(r.IntN(33)-16), exp-4-pick(r, 0, r.IntN(f.Precision+3), f.Precision-3, f.Precision-2)))
		switch {
		case i > 0 && r.IntN(10) == 0:
			x[i] = -x[i-1]
		case jumps || !isFinite(float64(x[i])):
			x[i] = randomElement[T](r, f, wild)
		case r.IntN(10) == 0:
			x[i] = fromBits[T](toBits(x[i]) ^ 1)
		}
	}
	return x
}

// factors returns numbers near 1, of few bits or many, or of any size.
func factors[T Float](r *rand.Rand, n int) []T {
	y, kind := make([]T, n), r.IntN(5)
	for i := range y {
		y[i] = [...]T{T(r.IntN(5)-2) / 2, T(r.IntN(99)) / 64, T(r.NormFloat64()), 1 + T(r.IntN(3)-1)*T(pow2(-int(elementOf[T]().fraction))),
			randomElement[T](r, elementOf[T]().format, true)}[kind]
	}
	return y
}

// tally gathers the reference's conditions.
type tally struct{ raised flags.Conditions }

func (a *tally) keep(x ref.Number, raised flags.Conditions) ref.Number {
	a.raised |= raised
	return x
}

// agrees requires a sum to be the reference's, but for a NaN's sign and payload.
func agrees[T Float](t *testing.T, got T, raised flags.Conditions, want ref.Number, a tally, about ...any) {
	t.Helper()
	if want.IsNaN() {
		want = ref.Context{Format: flags.Binary64()}.Special(ref.QuietNaN, false)
	}
	same(t, got, raised, want, a.raised, about...)
}

func sumsAgree[T Float](t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	for range rounds(900) {
		c, seed := randomContext[T](r), r.Uint64()
		products := pick(r, c, randomContext[T](r))
		n := pick(r, r.IntN(4), r.IntN(4), r.IntN(12), r.IntN(40))
		if r.IntN(60) == 0 {
			n = block + r.IntN(80)
		}
		x, y := terms[T](r, c.Format, n), factors[T](r, n)

		// The unrounded sums are in a format that holds them all.
		all := ref.Context{Format: flags.Format{Radix: 2, Precision: 5000, Emin: -9000, Emax: 9000}}
		if c.Mode == flags.ToNegative && !c.Stochastic {
			all.Mode = c.Mode
		}
		const sum, dot, fused, exactSum, exactDot = 0, 1, 2, 3, 4
		var raised [5]tally
		want := slices.Repeat([]ref.Number{c.Special(ref.Finite, false)}, 5)
		if n > 0 { // an exact sum starts from the zero that changes no other
			want[exactSum] = c.Special(ref.Finite, all.Mode != flags.ToNegative)
			want[exactDot] = want[exactSum]
		}
		sumDraws, productDraws := draws(rand.NewPCG(seed, 0), n+1), draws(rand.NewPCG(seed, 1), n)
		for i := range n {
			a, b := toNumber(x[i]), toNumber(y[i])
			c.Draw, products.Draw = sumDraws[i], productDraws[i]
			want[sum] = raised[sum].keep(c.Deliver(c.Add(want[sum], a)))
			want[dot] = raised[dot].keep(c.Deliver(c.Add(want[dot], raised[dot].keep(products.Deliver(products.Mul(a, b))))))
			want[fused] = raised[fused].keep(c.Deliver(c.FMA(a, b, want[fused])))
		}
		for _, i := range nansLast(x, y) {
			want[exactDot] = raised[exactDot].keep(all.FMA(toNumber(x[i]), toNumber(y[i]), want[exactDot]))
		}
		for _, i := range nansLast(x, slices.Repeat([]T{1}, n)) {
			want[exactSum] = raised[exactSum].keep(all.Add(want[exactSum], toNumber(x[i])))
		}
		c.Draw = sumDraws[0]
		for _, i := range []int{exactSum, exactDot} {
			want[i] = raised[i].keep(c.Deliver(c.Convert(want[i])))
		}

		eachPath(func(path string) {
			source := rand.NewPCG(0, 0)
			d, inProducts := domainOf[T](c, source), domainOf[T](products, rand.NewPCG(seed, 1))
			for i, op := range []func() (T, flags.Conditions, error){
				func() (T, flags.Conditions, error) { z, c := d.SumStepwise(x); return z, c, nil },
				func() (T, flags.Conditions, error) { return d.DotStepwise(x, y, inProducts) },
				func() (T, flags.Conditions, error) { return d.DotFused(x, y) },
				func() (T, flags.Conditions, error) { z, c := d.Sum(x); return z, c, nil },
				func() (T, flags.Conditions, error) { return d.Dot(x, y) },
			} {
				source.Seed(seed, 0)
				z, got, err := op()
				require.NoError(t, err)
				agrees(t, z, got, want[i], raised[i], "operation ", i, " by ", path, c, x, y, products)
			}
		})
	}
}

// nansLast returns an order of the products in which no NaN hides that infinities cancel.
func nansLast[T Float](x, y []T) (order []int) {
	for i := range x {
		if isNaN(x[i] * y[i]) {
			order = append(order, i)
		} else {
			order = slices.Insert(order, 0, i)
		}
	}
	return order
}

func TestExactSumThatCarriesOnTheWay(t *testing.T) {
	x := slices.Repeat([]float32{0xffffff}, termsPerCarry+3)
	z, raised := Domain[float32]{}.WithRounding(flags.ToZero).Sum(x)
	exact := uint64(0xffffff * (termsPerCarry + 3))
	require.Equal(t, float32(exact>>21<<21), z)
	require.Equal(t, flags.Inexact, raised)
}

func TestDotProductsNeedOneLength(t *testing.T) {
	var d Domain[float64]
	_, _, err := d.DotStepwise(make([]float64, 2), make([]float64, 3), d)
	require.ErrorContains(t, err, "2 and 3")
	_, _, err = d.DotFused(make([]float64, 3), nil)
	require.ErrorContains(t, err, "3 and 0")
	_, _, err = d.Dot(nil, make([]float64, 1))
	require.ErrorContains(t, err, "0 and 1")
}

func TestTheLastBitsOfAProductCount(t *testing.T) {
	var d Domain[float64]
	// The product is 1 - 2^-60, so the sum is just short of a tie that would go up.
	z, _, _ := d.DotFused([]float64{0x1p53 + 2, 1 + 0x1p-30}, []float64{1, 1 - 0x1p-30})
	require.Equal(t, 0x1p53+2, z)
	// Two factors of 27 bits can have a product of 54.
	z, _, _ = d.Dot([]float64{2 - 0x1p-26, -4, 0x1p-24}, []float64{2 - 0x1p-26, 1, 1})
	require.Equal(t, 0x1p-52, z)
}
