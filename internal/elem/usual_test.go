package elem_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
)

// A floatDomain is either of the public float domains.
type floatDomain[T any] interface {
	Format() flags.Format
	Parse(string) (T, flags.Conditions, error)
	Pi() (T, flags.Conditions)
	E() (T, flags.Conditions)
	Exp(T) (T, flags.Conditions)
	Exp2(T) (T, flags.Conditions)
	Expm1(T) (T, flags.Conditions)
	Log(T) (T, flags.Conditions)
	Log2(T) (T, flags.Conditions)
	Log10(T) (T, flags.Conditions)
	Log1p(T) (T, flags.Conditions)
	Cbrt(T) (T, flags.Conditions)
	Sin(T) (T, flags.Conditions)
	Cos(T) (T, flags.Conditions)
	Tan(T) (T, flags.Conditions)
	Asin(T) (T, flags.Conditions)
	Acos(T) (T, flags.Conditions)
	Atan(T) (T, flags.Conditions)
	Sinh(T) (T, flags.Conditions)
	Cosh(T) (T, flags.Conditions)
	Tanh(T) (T, flags.Conditions)
	Asinh(T) (T, flags.Conditions)
	Acosh(T) (T, flags.Conditions)
	Atanh(T) (T, flags.Conditions)
	Pow(x, y T) (T, flags.Conditions)
	LogBase(x, y T) (T, flags.Conditions)
	Hypot(x, y T) (T, flags.Conditions)
	Atan2(x, y T) (T, flags.Conditions)
}

// A usualCall applies a function to the operands numbered i, which are of full
// length and in its domain.
type usualCall struct {
	name string
	call func(i int)
}

const usualOperands = 1024

func usualCalls[T any](tb testing.TB, d floatDomain[T]) (calls []usualCall) {
	r := rand.New(rand.NewPCG(1, 2))
	draw := func(whole int) T {
		x, _, err := d.Parse(fmt.Sprintf("%d.%03d%018d%018d", whole, 10+r.IntN(980), r.Int64N(1e18), r.Int64N(1e18)))
		require.NoError(tb, err)
		return x
	}
	var small, large [usualOperands]T
	for i := range usualOperands {
		small[i], large[i] = draw(0), draw(1+r.IntN(20))
	}
	add := func(f elem.Func, call func(i int)) {
		calls = append(calls, usualCall{fmt.Sprintf("format=%v/op=%v", d.Format(), f), call})
	}
	add(elem.Pi, func(int) { d.Pi() })
	add(elem.E, func(int) { d.E() })
	for i, call := range []func(T) (T, flags.Conditions){
		d.Exp, d.Exp2, d.Expm1, d.Log, d.Log2, d.Log10, d.Log1p, d.Cbrt, d.Sin, d.Cos, d.Tan,
		d.Asin, d.Acos, d.Atan, d.Sinh, d.Cosh, d.Tanh, d.Asinh, d.Acosh, d.Atanh,
	} {
		f, from := elem.Exp+elem.Func(i), &large
		if f == elem.Asin || f == elem.Acos || f == elem.Atanh {
			from = &small
		}
		add(f, func(i int) { call(from[i]) })
	}
	for i, call := range []func(x, y T) (T, flags.Conditions){d.Pow, d.LogBase, d.Hypot, d.Atan2} {
		add(elem.Pow+elem.Func(i), func(i int) { call(large[i], large[i^1]) })
	}
	require.Len(tb, calls, int(elem.Funcs))
	return calls
}

func usualCallsIn(tb testing.TB, formats ...flags.Format) (calls []usualCall) {
	for _, f := range formats {
		if f.Radix == 2 {
			d, err := binaryfloat.NewDomain(f, flags.ToNearest)
			require.NoError(tb, err)
			calls = append(calls, usualCalls(tb, d)...)
		} else {
			d, err := decimalfloat.NewDomain(f, flags.ToNearest)
			require.NoError(tb, err)
			calls = append(calls, usualCalls(tb, d)...)
		}
	}
	return calls
}

func TestUsualArgumentsAllocateNothing(t *testing.T) {
	for _, c := range usualCallsIn(t, flags.Binary32(), flags.Binary64(), flags.Binary128(), flags.Decimal64(), flags.Decimal128()) {
		require.Zero(t, testing.AllocsPerRun(1, func() {
			for i := range usualOperands / 8 {
				c.call(i)
			}
		}), c.name)
	}
}

func BenchmarkUsual(b *testing.B) {
	for _, c := range usualCallsIn(b, flags.Binary64(), flags.Binary128(), flags.Decimal128()) {
		b.Run(c.name, func(b *testing.B) {
			for i := range b.N {
				c.call(i % usualOperands)
			}
		})
	}
}
