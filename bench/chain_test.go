package bench

import (
	"testing"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

func BenchmarkChain(b *testing.B) { benchmark(b, chainRows()) }
func TestChain(t *testing.T)      { agree(t, chainRows(), 128) }

// chainRows are rows of BenchmarkEveryday, with package decimalfloat as our entry.
func chainRows() (rows []row) {
	x, y := convert(generate(1, shopPrice), decimalfloat.MustParse), convert(generate(2, shopPrice), decimalfloat.MustParse)
	floats := convert(x, func(x decimalfloat.Decimal) float64 { f, _ := x.Float64(); return f })
	var (
		z decimalfloat.Decimal
		f float64
	)
	ours := map[string]entry{
		"add": {"numtower", printed(&z), func(from, to int) {
			for i := from; i < to; i++ {
				z, _ = x[i&mask].Chain().Add(y[i&mask]).Result()
			}
		}},
		"line": {"numtower", printed(&z), func(from, to int) {
			for i := from; i < to; i++ {
				z, _ = x[i&mask].Chain().Mul(y[i&mask]).Add(x[i&mask]).Round(2, flags.ToNearest).Result()
			}
		}},
		"quo_round": {"numtower", printed(&z), func(from, to int) {
			for i := from; i < to; i++ {
				z, _ = x[i&mask].Chain().QuoRound(y[i&mask], 2, flags.ToNearestTiesAway).Result()
			}
		}},
		"sum": {"numtower", printed(&z), func(from, to int) {
			for range to - from {
				z, _ = decimalfloat.Sum(x[:]...)
			}
		}},
		"to_float64": {"numtower", printed(&f), func(from, to int) {
			for i := from; i < to; i++ {
				f, _ = x[i&mask].Float64()
			}
		}},
		"sub": {"numtower", printed(&z), func(from, to int) {
			for i := from; i < to; i++ {
				z, _ = x[i&mask].Chain().Sub(y[i&mask]).Result()
			}
		}},
		"from_float64": {"numtower", printed(&z), func(from, to int) {
			for i := from; i < to; i++ {
				z = decimalfloat.FromFloat64Shortest(floats[i&mask])
			}
		}},
	}
	for _, r := range everydayArithmeticRows() {
		if e, ok := ours[r.op]; ok {
			r.entries = append([]entry{e}, r.entries[1:3]...)
			rows = append(rows, r)
		}
	}
	return rows
}
