package bench

import (
	"cmp"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A towerRow is an operation on small integers and binary64, and what Go makes of it.
type towerRow struct {
	op   string
	want func(i int) float64
	run  func(from, to int)
}

// BenchmarkTower times each operation beside our own sum of two floats.
func BenchmarkTower(b *testing.B) {
	var z number.Number
	ctx, f, g := context(flags.Default()), convert(generate(41, smallFloat), number.FromFloat64), convert(generate(42, smallFloat), number.FromFloat64)
	add := entry{lib: "own_add", run: func(from, to int) {
		for i := from; i < to; i++ {
			z, _ = ctx.Add(f[i&mask], g[i&mask])
		}
	}}
	for _, r := range towerRows(&z) {
		benchmark(b, []row{{op: r.op, entries: []entry{{lib: "numtower", run: r.run}, add}}})
	}
}

func TestTower(t *testing.T) {
	var z number.Number
	for _, r := range towerRows(&z) {
		for i := range operands {
			r.run(i, i+1)
			require.True(t, z.Equal(number.FromFloat64(r.want(i))), "%s of operand %d is %v", r.op, i, z)
		}
	}
}

func smallInt(r *rand.Rand) int64     { return r.Int64N(2e6) - 1e6 }
func smallFloat(r *rand.Rand) float64 { return 1000 * r.NormFloat64() }

// intsAndFloats returns operands of both kinds in random order, and their values.
func intsAndFloats(seed uint64) (*[operands]number.Number, *[operands]float64) {
	all := generate(seed, func(r *rand.Rand) number.Number {
		if r.IntN(2) == 0 {
			return number.FromInt64(smallInt(r))
		}
		return number.FromFloat64(smallFloat(r))
	})
	return all, convert(all, func(x number.Number) float64 { f, _ := x.Float64(); return f })
}

func towerRows(z *number.Number) []towerRow {
	ctx, two := context(flags.Default()), number.FromInt64(2)
	floats, ints := generate(41, smallFloat), generate(43, smallInt)
	divisors := generate(44, func(r *rand.Rand) int64 { return 1 + r.Int64N(1000) })
	shifts := generate(45, func(r *rand.Rand) int64 { return r.Int64N(32) })
	f, n := convert(floats, number.FromFloat64), convert(ints, number.FromInt64)
	d, s := convert(divisors, number.FromInt64), convert(shifts, number.FromInt64)
	x, xs := intsAndFloats(46)
	y, ys := intsAndFloats(47)
	return []towerRow{
		{"float_plus_int", func(i int) float64 { return floats[i] + float64(ints[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Add(f[i&mask], n[i&mask])
			}
		}},
		{"int_over_int", func(i int) float64 { return float64(ints[i]) / float64(divisors[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Quo(n[i&mask], d[i&mask])
			}
		}},
		{"int_mod", func(i int) float64 { return float64((ints[i]%divisors[i] + divisors[i]) % divisors[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Mod(n[i&mask], d[i&mask])
			}
		}},
		{"int_div", func(i int) float64 { return float64(ints[i] / divisors[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.QuoInt(n[i&mask], d[i&mask])
			}
		}},
		{"int_shift", func(i int) float64 { return float64(ints[i] << shifts[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Lsh(n[i&mask], s[i&mask])
			}
		}},
		{"int_and", func(i int) float64 { return float64(ints[i] & divisors[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.And(n[i&mask], d[i&mask])
			}
		}},
		{"float", func(i int) float64 { return float64(ints[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.ToFloat(n[i&mask])
			}
		}},
		{"truncate", func(i int) float64 { return math.Trunc(floats[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Truncate(f[i&mask])
			}
		}},
		{"floor", func(i int) float64 { return math.Floor(floats[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Floor(f[i&mask])
			}
		}},
		{"abs", func(i int) float64 { return math.Abs(xs[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Abs(x[i&mask])
			}
		}},
		{"neg", func(i int) float64 { return -xs[i] }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Neg(x[i&mask])
			}
		}},
		{"sign", func(i int) float64 { return float64(cmp.Compare(xs[i], 0)) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Sign(x[i&mask])
			}
		}},
		{"max", func(i int) float64 { return max(xs[i], ys[i]) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Max(x[i&mask], y[i&mask])
			}
		}},
		{"compare", func(i int) float64 { return float64(cmp.Compare(xs[i], ys[i])) }, func(from, to int) {
			for i := from; i < to; i++ {
				order, _ := ctx.Compare(x[i&mask], y[i&mask])
				*z = number.FromInt64(int64(order))
			}
		}},
		{"sqrt_int", func(i int) float64 { return math.Sqrt(float64(divisors[i])) }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Sqrt(d[i&mask])
			}
		}},
		{"float_squared", func(i int) float64 { return floats[i] * floats[i] }, func(from, to int) {
			for i := from; i < to; i++ {
				*z, _ = ctx.Pow(f[i&mask], two)
			}
		}},
	}
}
