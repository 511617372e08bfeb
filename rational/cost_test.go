package rational_test

import (
	"context"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/rational"
)

// calls has the operations and conversions on x and y, whose results it drops.
func calls(d Domain, x, y Rat) map[string]func() {
	text, two, bound, room := x.String(), integer.FromInt64(2), integer.FromInt64(1000), make([]byte, 0, 64)
	square, _ := d.Mul(x, x)
	all := map[string]func(){
		"Parse":       func() { _, _ = rational.Parse(text) },
		"ParsePlaces": func() { _, _ = rational.Parse("1234.56") },
		"AppendText":  func() { _, _ = x.AppendText(room) },
		"New":         func() { _, _ = rational.New(123456, 7890) },
		"Compare":     func() { d.Compare(x, y) },
		"RoundToInt":  func() { d.RoundToInt(x, flags.ToNearest) },
		"Round":       func() { d.Round(x, 2, flags.ToNearest) },
		"RootN":       func() { d.RootN(square, two) },
		"Square":      func() { d.Pow(x, two) },
		"Approximate": func() { d.Approximate(x, bound) },
		"Simplest":    func() { d.Simplest(x, y.Abs()) },
		"Float64":     func() { x.Float64() },
		"Float32":     func() { x.Float32() },
		"FromFloat64": func() { d.FromFloat64(0.1) },
	}
	for name, op := range operations {
		all[name] = func() { op.ours(d, x, y) }
	}
	return all
}

func TestInlineValuesDoNotAllocate(t *testing.T) {
	for _, d := range []Domain{{}, Domain{}.WithLimits(flags.Limits{MaxBits: 64, MaxWork: 1})} {
		for name, call := range calls(d, rational.MustParse("987654321/123456787"), rational.MustParse("-31415/2718")) {
			assert.Zero(t, allocs.PerRun(5, call), name)
		}
	}
	x := rational.MustParse("18446744073709551615/18446744073709551557")
	assert.Zero(t, allocs.PerRun(5, func() {
		x.Float64()
		x.Float32()
		Domain{}.Quo(x, x)
		Domain{}.Mod(x, x)
		Domain{}.Sub(x, x)
	}))
}

func BenchmarkInline(b *testing.B) {
	all := calls(Domain{}, rational.MustParse("987654321/123456787"), rational.MustParse("-31415/2718"))
	for _, name := range slices.Sorted(maps.Keys(all)) {
		b.Run(name, func(b *testing.B) {
			call := all[name]
			for range b.N {
				call()
			}
		})
	}
}

func raise(base string, exp int64) Rat {
	x, _ := Domain{}.Pow(rational.MustParse(base), integer.FromInt64(exp))
	return x
}

func TestAllStepsShareTheLimitOnWork(t *testing.T) {
	x, y := raise("3/5", 2001), raise("11/7", 1500)
	near, _ := Domain{}.Add(x, raise("1/13", 2000))
	all := map[string]func(d Domain) (Rat, flags.Conditions){
		"Pow":         func(d Domain) (Rat, flags.Conditions) { return d.Pow(x, integer.FromInt64(3)) },
		"RootN":       func(d Domain) (Rat, flags.Conditions) { return d.RootN(x, integer.FromInt64(3)) },
		"Round":       func(d Domain) (Rat, flags.Conditions) { return d.Round(y, 2000, flags.ToNearest) },
		"Approximate": func(d Domain) (Rat, flags.Conditions) { return d.Approximate(x, y.Denom()) },
		"Simplest":    func(d Domain) (Rat, flags.Conditions) { return d.Simplest(x, near) },
		"Parse": func(d Domain) (Rat, flags.Conditions) {
			z, raised, _ := d.Parse(x.String())
			return z, raised
		},
	}
	for _, name := range []string{"Add", "Mul", "Quo", "Mod", "Div", "FromParts"} {
		all[name] = func(d Domain) (Rat, flags.Conditions) { return operations[name].ours(d, y, x) }
	}
	const plenty = 1 << 40
	metered := Domain{}.WithBudget
	for name, op := range all {
		m := flags.NewBudget(context.Background(), plenty)
		want, due := op(metered(m))
		cost := m.Spent()
		require.Zero(t, due&^flags.Inexact, name)
		require.Greater(t, cost, int64(5000), name)

		got, raised := op(Domain{}.WithLimits(flags.Limits{MaxWork: 2 * cost}))
		require.True(t, got.Identical(want) && raised == due, name)
		for _, d := range []Domain{Domain{}.WithLimits(flags.Limits{MaxWork: cost * 3 / 4}), metered(flags.NewBudget(context.Background(), cost*3/4))} {
			got, raised = op(d)
			require.True(t, got.IsZero() && raised == flags.WorkLimit, "%s: %v", name, raised)
		}
	}
}

func TestHugeResultsAreRefusedAtOnce(t *testing.T) {
	var d Domain
	for _, base := range []string{"2/3", "3/2", "-1/2"} {
		for _, exp := range []string{"5000000", "-5000000", "100000000000000000000"} {
			_, raised := d.Pow(rational.MustParse(base), integer.MustParse(exp))
			assert.Equal(t, flags.SizeLimit, raised)
		}
	}
	x := raise("1/2", 3_000_000)
	inverse, _ := d.Inv(x)
	_, raised := d.WithLimits(flags.Limits{MaxWork: 1}).Mul(x, x)
	assert.Equal(t, flags.SizeLimit, raised)
	_, raised = d.WithLimits(flags.Limits{MaxWork: 1}).Mul(inverse, inverse)
	assert.Equal(t, flags.SizeLimit, raised)
	half, _ := integer.Domain{}.Rsh(x.Denom(), integer.FromInt64(1))
	_, raised = d.Approximate(x, half)
	assert.Equal(t, flags.WorkLimit, raised)
	z, raised := d.Pow(rational.FromInt64(-1), integer.MustParse("100000000000000000001"))
	assert.True(t, z.Equal(rational.FromInt64(-1)) && raised == 0)
}
