package bench

import (
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
)

func BenchmarkInteger(b *testing.B) { benchmark(b, integerRows()) }
func TestInteger(t *testing.T)      { agree(t, integerRows(), operands) }

func BenchmarkCompare(b *testing.B) { benchmark(b, compareRows()) }
func TestCompare(t *testing.T)      { agree(t, compareRows(), operands) }

// integers returns signed integers of that many digits, in both libraries.
func integers(seed uint64, digits func(*rand.Rand) int) (*[operands]number.Number, *[operands]*big.Int) {
	all := convert(generate(seed, signed(func(r *rand.Rand) string { return randomDigits(r, digits(r)) })), integer.MustParse)
	return convert(all, number.FromInt), convert(all, func(x integer.Int) *big.Int {
		n, _ := x.BigInt()
		return n
	})
}

func integerRows() []row {
	short, long := func(r *rand.Rand) int { return 1 + r.IntN(9) }, func(*rand.Rand) int { return 1000 }
	x, bx := integers(13, short)
	y, by := integers(14, short)
	u, bu := integers(15, long)
	v, bv := integers(16, long)
	ctx, bz := context(flags.Default()), new(big.Int)
	var z number.Number
	var fresh *big.Int
	return []row{
		{"add", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Add(x[i&mask], y[i&mask])
				}
			}},
			{"bigint", bz.String, func(from, to int) {
				for i := from; i < to; i++ {
					bz.Add(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"mul", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Mul(x[i&mask], y[i&mask])
				}
			}},
			{"bigint", bz.String, func(from, to int) {
				for i := from; i < to; i++ {
					bz.Mul(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"mul_1000_digits", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Mul(u[i&mask], v[i&mask])
				}
			}},
			{"bigint", bz.String, func(from, to int) {
				for i := from; i < to; i++ {
					bz.Mul(bu[i&mask], bv[i&mask])
				}
			}},
			{"bigint_fresh", printed(&fresh), func(from, to int) {
				for i := from; i < to; i++ {
					fresh = new(big.Int).Mul(bu[i&mask], bv[i&mask])
				}
			}},
		}},
	}
}

// compareRows compare a decimal of 17 digits, or an integer of 18, with the
// float64 nearest to it. bigrat makes a big.Rat of each operand and compares
// them, which is the same job; bigrat_ready only compares.
func compareRows() []row {
	nearest := func(s string) float64 { return must(strconv.ParseFloat(s, 64)) }
	ds, ns := generate(17, signed(positive(17))), generate(18, signed(func(r *rand.Rand) string { return randomDigits(r, 18) }))
	decimals, whole := convert(ds, decimalfloat.MustParse), convert(ns, func(s string) int64 { return must(strconv.ParseInt(s, 10, 64)) })
	nearDecimal, nearWhole := convert(ds, nearest), convert(ns, nearest)
	d, n := convert(decimals, number.FromDecimal), convert(whole, number.FromInt64)
	fd, fn := convert(nearDecimal, number.FromFloat64), convert(nearWhole, number.FromFloat64)
	coefficient := convert(decimals, decimalfloat.Decimal.Coefficient)
	power := convert(decimals, func(x decimalfloat.Decimal) *big.Int {
		return new(big.Int).Exp(big.NewInt(10), big.NewInt(-int64(x.Exponent())), nil)
	})
	ofText := func(s string) *big.Rat { r, _ := new(big.Rat).SetString(s); return r }
	ofFloat := func(f float64) *big.Rat { return new(big.Rat).SetFloat64(f) }
	readyDecimal, readyDecimalFloat := convert(ds, ofText), convert(nearDecimal, ofFloat)
	readyWhole, readyWholeFloat := convert(ns, ofText), convert(nearWhole, ofFloat)
	var a, b big.Rat
	var order int
	return []row{
		{"decimal_binary", 0, []entry{
			{"numtower", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = int(compare.Exact(d[i&mask], fd[i&mask]))
				}
			}},
			{"bigrat", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = a.SetFrac(coefficient[i&mask], power[i&mask]).Cmp(b.SetFloat64(nearDecimal[i&mask]))
				}
			}},
			{"bigrat_ready", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = readyDecimal[i&mask].Cmp(readyDecimalFloat[i&mask])
				}
			}},
		}},
		{"integer_binary", 0, []entry{
			{"numtower", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = int(compare.Exact(n[i&mask], fn[i&mask]))
				}
			}},
			{"bigrat", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = a.SetInt64(whole[i&mask]).Cmp(b.SetFloat64(nearWhole[i&mask]))
				}
			}},
			{"bigrat_ready", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = readyWhole[i&mask].Cmp(readyWholeFloat[i&mask])
				}
			}},
		}},
	}
}
