package bench

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/numtower/numtower/rational"
)

func BenchmarkRational(b *testing.B) { benchmark(b, rationalRows()) }
func TestRational(t *testing.T)      { agree(t, rationalRows(), operands) }

// rationalRows have parts drawn evenly from below 10^9, so most have all 9 digits.
// math/big reuses its receiver.
func rationalRows() []row {
	next := func(r *rand.Rand) *big.Rat {
		return big.NewRat((1+r.Int64N(1e9-1))*(1-2*r.Int64N(2)), 1+r.Int64N(1e9-1))
	}
	bx, by := generate(43, next), generate(44, next)
	x, y := convert(bx, rational.FromBigRat), convert(by, rational.FromBigRat)
	var (
		d     rational.Domain
		z     rational.Rat
		bz    big.Rat
		order int
	)
	return []row{
		{"add", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Add(x[i&mask], y[i&mask])
				}
			}},
			{"bigrat", bz.RatString, func(from, to int) {
				for i := from; i < to; i++ {
					bz.Add(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"mul", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Mul(x[i&mask], y[i&mask])
				}
			}},
			{"bigrat", bz.RatString, func(from, to int) {
				for i := from; i < to; i++ {
					bz.Mul(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"div", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Quo(x[i&mask], y[i&mask])
				}
			}},
			{"bigrat", bz.RatString, func(from, to int) {
				for i := from; i < to; i++ {
					bz.Quo(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"cmp", 0, []entry{
			{"numtower", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = x[i&mask].Cmp(y[i&mask])
				}
			}},
			{"bigrat", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = bx[i&mask].Cmp(by[i&mask])
				}
			}},
		}},
	}
}
