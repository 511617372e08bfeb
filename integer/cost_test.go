package integer_test

import (
	"context"
	"math/big"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/testing/allocs"
)

func raise(base, exp int64) integer.Int {
	return integer.FromBigInt(new(big.Int).Exp(big.NewInt(base), big.NewInt(exp), nil))
}

// longOperations are those that pass over a long x, with a y that may be short.
func longOperations() map[string]operation {
	by := func(op operation, n int64) operation {
		return func(d integer.Domain, x, _ integer.Int) (integer.Int, flags.Conditions) {
			return op(d, x, integer.FromInt64(n))
		}
	}
	all := map[string]operation{
		"Lsh": by(integer.Domain.Lsh, 3), "Rsh": by(integer.Domain.Rsh, 3), "Pow": by(integer.Domain.Pow, 2),
		"PowerOfTwo": func(d integer.Domain, x, _ integer.Int) (integer.Int, flags.Conditions) {
			return d.Pow(integer.FromInt64(2), integer.FromInt64(int64(x.BitLen())))
		},
	}
	for _, name := range []string{"Add", "Sub", "Mul", "Quo", "Mod", "And", "Or", "Xor", "Neg", "Not", "ISqrt", "PopCount", "GCD", "LCM"} {
		all[name] = operations[name].ours
	}
	return all
}

func TestAllWorkIsCounted(t *testing.T) {
	const plenty = 1 << 40
	x, all := raise(3, 20_000), longOperations()
	all["PowMod"] = func(d integer.Domain, x, y integer.Int) (integer.Int, flags.Conditions) {
		return d.PowMod(x, integer.FromInt64(3), y)
	}
	all["MulByLonger"] = func(d integer.Domain, x, y integer.Int) (integer.Int, flags.Conditions) { return d.Mul(y, x) }
	all["QuoRem"] = func(d integer.Domain, x, y integer.Int) (integer.Int, flags.Conditions) {
		q, _, raised := d.QuoRem(x, y)
		return q, raised
	}
	ranged, _ := integer.NewBounded(raise(-7, 30_001), raise(7, 30_001))
	for name, op := range all {
		for _, y := range []integer.Int{integer.FromInt64(7), raise(5, 7000)} {
			for _, d := range []integer.Domain{{}, ranged} {
				metered := d.WithBudget
				m := flags.NewBudget(context.Background(), plenty)
				_, raised := op(metered(m), x, y)
				cost := m.Spent()
				assert.Zero(t, raised, name)
				assert.Greater(t, cost, int64(x.BitLen()/64), "%s costs less than a pass", name)
				_, raised = op(d.WithLimits(flags.Limits{MaxWork: cost * 3}), x, y)
				assert.Zero(t, raised, name)
				for _, d := range []integer.Domain{d.WithLimits(flags.Limits{MaxWork: cost - 1}), metered(flags.NewBudget(context.Background(), cost-1))} {
					_, raised = op(d, x, y)
					assert.Equal(t, flags.WorkLimit, raised, name)
				}
			}
		}
	}
}

func TestALongResultIsOneAllocation(t *testing.T) {
	x, all := raise(3, 30*bits.UintSize), longOperations() // about 48 words
	delete(all, "GCD")                                     // math/big's has cofactors of its own
	delete(all, "LCM")
	text := x.String()
	all["Parse"] = func(d integer.Domain, _, _ integer.Int) (integer.Int, flags.Conditions) {
		z, raised, _ := d.Parse(text)
		return z, raised
	}
	for name, op := range all {
		for _, y := range []integer.Int{integer.FromInt64(7), raise(5, 10*bits.UintSize)} {
			assert.LessOrEqual(t, allocs.PerRun(20, func() { op(integer.Domain{}, x, y) }), 1.0, name)
		}
	}
}

func TestSizeIsRefusedBeforeWork(t *testing.T) {
	d, x := integer.Domain{}.WithLimits(flags.Limits{MaxBits: 10_000, MaxWork: 1}), raise(3, 4000)
	_, raised := d.Mul(x, x)
	assert.Equal(t, flags.SizeLimit, raised)
	_, raised = d.Pow(raise(3, 22), integer.FromInt64(288)) // 10,043 bits, though 34×288 is less
	assert.Equal(t, flags.SizeLimit, raised)
}

func TestWorkMayReachItsLimit(t *testing.T) {
	m, x := flags.NewBudget(context.Background(), 1<<20), integer.FromInt64(100_000)
	long, _ := integer.Domain{}.WithBudget(m).Lsh(x, x)
	cost := m.Spent()
	assert.Greater(t, cost, int64(long.BitLen()/64))
	_, raised := integer.Domain{}.WithLimits(flags.Limits{MaxWork: cost}).Lsh(x, x)
	assert.Zero(t, raised)
}

func TestNoLimitRefusesInt64s(t *testing.T) {
	d := integer.Domain{}.WithLimits(flags.Limits{MaxBits: 64, MaxWork: 1})
	x, y := integer.FromInt64(-1_234_567), integer.FromInt64(3)
	for name, op := range operations {
		_, raised := op.ours(d, x.Neg(), y)
		assert.Zero(t, raised, name)
	}
	_, _, raised := d.QuoRem(x, y)
	assert.Zero(t, raised)
	_, raised = d.Pow(x, y)
	assert.Zero(t, raised)
}
