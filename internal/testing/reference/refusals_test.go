package reference_test

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

const refusals = flags.SizeLimit | flags.WorkLimit

// limited is what the two float domains have for bounding their work.
type limited[D any] interface {
	WithBudget(*flags.Budget) D
	WithLimits(flags.Limits) D
}

// arguments returns random ones for a method, if it raises conditions and takes only numbers.
func (p pair[T]) arguments(s source, method reflect.Type) (args []reflect.Value, ok bool) {
	v, w := s.operands(p.ref), s.operands(p.ref)
	for i := 1; i < method.NumIn(); i++ {
		x := p.pack(v[(i-1)%3])
		choices := []any{x, []T{x, p.pack(w[i%3]), p.pack(v[2])}, s.mode(), s.around(0, 9), int(s.between(1, 600))}
		at := slices.IndexFunc(choices, func(c any) bool { return reflect.TypeOf(c) == method.In(i) })
		if at < 0 {
			return nil, false
		}
		args = append(args, reflect.ValueOf(choices[at]))
	}
	last := method.NumOut() - 1
	return args, last > 0 && method.Out(last) == reflect.TypeFor[flags.Conditions]()
}

// refusesOrAgrees calls each method with less and less to spend. Wherever a call is
// stopped it must say so, and not go on with what the refused step left behind.
func refusesOrAgrees[D limited[D], T value[T]](p pair[T], s source) {
	d, _ := p.lib.(D)
	for i := range reflect.TypeFor[D]().NumMethod() {
		method := reflect.TypeFor[D]().Method(i)
		args, ok := p.arguments(s, method.Type)
		if !ok {
			continue
		}
		call := func(d D) (string, flags.Conditions) {
			var text strings.Builder
			results := reflect.ValueOf(d).Method(i).Call(args)
			for _, result := range results {
				if x, isFloat := result.Interface().(binaryfloat.Float); isFloat {
					fmt.Fprintf(&text, "%x ", x)
				} else {
					fmt.Fprint(&text, result, " ")
				}
			}
			raised, _ := results[len(results)-1].Interface().(flags.Conditions)
			return text.String(), raised
		}
		all := flags.NewBudget(context.Background(), 3e6)
		want, raised := call(d.WithBudget(all))
		if raised.Has(refusals) {
			continue
		}
		for _, work := range []int64{all.Spent() - 1, all.Spent() - s.between(1, 200), s.between(0, all.Spent())} {
			if work > 0 && work < all.Spent() {
				got, raised := call(d.WithBudget(flags.NewBudget(context.Background(), work)))
				if !raised.Has(flags.WorkLimit) && got != want {
					p.t.Errorf("%s%.300v in %v with a budget of %d of %d: got %.200s, want %.200s", method.Name, args, p.ref, work, all.Spent(), got, want)
				}
			}
		}
		limits := flags.Limits{MaxBits: s.between(64, 8*int64(p.ref.Precision)), MaxWork: s.between(1, all.Spent()+1)}
		if got, raised := call(d.WithLimits(limits)); !raised.Has(refusals) && got != want {
			p.t.Errorf("%s%.300v in %v with %+v: got %.200s, want %.200s", method.Name, args, p.ref, limits, got, want)
		}
	}
}

func TestAStoppedCallSaysSo(t *testing.T) {
	s := newSource(t)
	long := func(radix int, least, most int64) ref.Context {
		f := s.format(radix)
		f.Precision, f.Emin, f.Emax = int(s.between(least, most)), max(f.Emin, -8000), min(f.Emax, 8000)
		return s.context(f)
	}
	for range rounds(4) {
		refusesOrAgrees[binaryfloat.Domain](binaryPair(t, long(2, 900, 1500)), s)
		c := long(10, 280, 450)
		c.Exact = s.oneIn(4)
		refusesOrAgrees[decimalfloat.Domain](decimalPair(t, c), s)
	}
}

// Each step of these is within the limit on work, but all together are not.
func TestTheLimitOnWorkBoundsAWholeReduction(t *testing.T) {
	long := decimalfloat.MustParse("1." + strings.Repeat("7", 5000))
	longs := slices.Repeat([]decimalfloat.Decimal{long}, 4000)
	oneLong := slices.Concat(longs[:1], slices.Repeat([]decimalfloat.Decimal{decimalfloat.New(3, 0)}, 2000))
	limits := flags.Limits{MaxWork: 1e6}
	for _, d := range []decimalfloat.Domain{decimalfloat.Domain{}.WithLimits(limits), decimalfloat.Domain{}.WithLimits(limits).WithExact(true)} {
		budget := flags.NewBudget(context.Background(), 0)
		for _, d := range []decimalfloat.Domain{d, d.WithBudget(budget)} {
			_, raised := d.Sum(longs)
			require.Equal(t, flags.WorkLimit, raised)
			_, raised = d.Dot(longs, longs)
			require.Equal(t, flags.WorkLimit, raised)
			_, _, raised = d.ScaledProduct(longs)
			require.Equal(t, flags.WorkLimit, raised)
			sum, _ := d.Sum(oneLong)
			require.Equal(t, "6001.777", sum.String()[:8], "the next one starts afresh, and pads only once")
		}
		require.LessOrEqual(t, budget.Spent(), 4*limits.MaxWork)
	}
}

func TestWritingDigitsIsWork(t *testing.T) {
	text, raised := decimalfloat.Domain{}.WithLimits(flags.Limits{MaxWork: 1000}).RoundedText(decimalfloat.MustParse(strings.Repeat("7", 5000)), 5000)
	require.Equal(t, out("", flags.WorkLimit), out(text, raised))
}

func TestASumKeepsFewLongProducts(t *testing.T) {
	long := decimalfloat.MustParse(strings.Repeat("7", 9000))
	apart := slices.Repeat([]decimalfloat.Decimal{decimalfloat.New(3, 0), decimalfloat.New(3, -2000)}, 500)
	_, raised := decimalfloat.Domain{}.WithLimits(flags.Limits{MaxBits: 1 << 15}).Dot(slices.Repeat([]decimalfloat.Decimal{long}, 1000), apart)
	require.Equal(t, flags.SizeLimit, raised)
}

// Whether 1 is tiny here takes one more step, and Quantize takes two for a subnormal.
func TestEveryStepCanBeRefused(t *testing.T) {
	b, err := binaryfloat.NewDomain(flags.Format{Radix: 2, Precision: 1200}, flags.ToNearest)
	require.NoError(t, err)
	d, err := decimalfloat.NewDomain(flags.Format{Radix: 10, Precision: 400, Emax: 9}, flags.ToNearest)
	require.NoError(t, err)
	tiny, long := first(binaryfloat.Domain{}.ScaleB(binaryfloat.FromFloat64(1), -1000)), decimalfloat.MustParse("0.0"+strings.Repeat("7", 400))
	for work := range int64(1000) {
		z, raised := b.WithFlush(true).WithBudget(flags.NewBudget(context.Background(), work)).Cos(tiny)
		require.True(t, raised.Has(flags.WorkLimit) || z.Equal(binaryfloat.FromFloat64(1)), work)
		_, raised = d.WithBudget(flags.NewBudget(context.Background(), work)).Quantize(long, decimalfloat.New(1, -390))
		require.Contains(t, []flags.Conditions{flags.WorkLimit, flags.Inexact}, raised, work)
	}
}

func TestAugmentedOperationsChargeTheirOwnBudget(t *testing.T) {
	d, err := binaryfloat.NewDomain(widest(2, 5000), flags.ToNearest)
	require.NoError(t, err)
	x := first(d.Sqrt(binaryfloat.FromFloat64(2)))
	d.AugmentedMul(x, x)
	spent := d.WithBudget(flags.NewBudget(context.Background(), 1))
	_, _, raised := spent.AugmentedMul(x, x)
	require.Equal(t, flags.WorkLimit, raised)
	_, _, raised = spent.WithBudget(nil).AugmentedMul(x, x)
	require.Zero(t, raised)
}
