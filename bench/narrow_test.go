package bench

import (
	"math/rand/v2"
	"testing"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
)

// narrowRows times one product at a time in the narrow formats, and rounded
// stochastically. The peer is our own binary16, to nearest.
func narrowRows() (rows []row) {
	product := func(lib string, d binaryfloat.Domain) entry {
		value := func(r *rand.Rand) binaryfloat.Float {
			x, _ := d.WithRounding(flags.ToNearest).Convert(binaryfloat.FromFloat64(0.5 + 2*r.Float64()))
			return x
		}
		x, y, z := generate(1, value), generate(2, value), new(binaryfloat.Float)
		return entry{lib, printed(z), func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = d.Mul(x[i&mask], y[i&mask])
			}
		}}
	}
	domain := func(f flags.Format) binaryfloat.Domain { return must(binaryfloat.NewDomain(f, flags.ToNearest)) }
	half, source := domain(flags.Binary16()), rand.NewPCG(1, 2)
	for _, c := range []struct {
		op string
		d  binaryfloat.Domain
	}{
		{"mul_e4m3", domain(flags.Float8E4M3FN())},
		{"mul_e2m1", domain(flags.Float4E2M1FN())},
		{"stochastic_mul_binary16", half.WithStochastic(source)},
		{"stochastic_mul_binary64", domain(flags.Binary64()).WithStochastic(source)},
	} {
		rows = append(rows, row{c.op, 1, []entry{product("numtower", c.d), product("binary16", half)}})
	}
	return rows
}

func BenchmarkNarrow(b *testing.B) { benchmark(b, narrowRows()) }

func TestNarrowAgrees(t *testing.T) { agree(t, narrowRows(), operands) }
