package bench

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/numtower/numtower/integer"
)

func BenchmarkInteger128(b *testing.B) { benchmark(b, integer128Rows()) }
func TestInteger128(t *testing.T)      { agree(t, integer128Rows(), operands) }

func BenchmarkIntegerLong(b *testing.B) { benchmark(b, integerLongRows()) }
func TestIntegerLong(t *testing.T)      { agree(t, integerLongRows(), 32) }

// wholes are the same integers as text and in both libraries.
type wholes struct {
	text *[operands]string
	ours *[operands]integer.Int
	big  *[operands]*big.Int
}

func wholesOf(seed uint64, next func(*rand.Rand) string) wholes {
	text := generate(seed, next)
	return wholes{text, convert(text, integer.MustParse), convert(text, func(s string) *big.Int {
		n, _ := new(big.Int).SetString(s, 10)
		return n
	})}
}

// natural returns a maker of numerals of least to most digits.
func natural(least, most int) func(*rand.Rand) string {
	return func(r *rand.Rand) string { return randomDigits(r, least+r.IntN(most-least+1)) }
}

// integer128Rows have a result or a first operand of 20 to 38 digits. math/big
// reuses its receiver, and so allocates nothing either.
func integer128Rows() []row {
	x, y, n := wholesOf(31, signed(natural(20, 37))), wholesOf(32, signed(natural(20, 37))), wholesOf(33, natural(20, 38))
	u, v := wholesOf(34, signed(natural(11, 19))), wholesOf(35, signed(natural(11, 19)))
	divisor := wholesOf(36, natural(5, 25))
	var (
		d      integer.Domain
		z      integer.Int
		bz, br big.Int
	)
	return []row{
		{"add", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Add(x.ours[i&mask], y.ours[i&mask])
				}
			}},
			{"bigint", bz.String, func(from, to int) {
				for i := from; i < to; i++ {
					bz.Add(x.big[i&mask], y.big[i&mask])
				}
			}},
		}},
		{"mul", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Mul(u.ours[i&mask], v.ours[i&mask])
				}
			}},
			{"bigint", bz.String, func(from, to int) {
				for i := from; i < to; i++ {
					bz.Mul(u.big[i&mask], v.big[i&mask])
				}
			}},
		}},
		{"div", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.QuoInt(x.ours[i&mask], divisor.ours[i&mask])
				}
			}},
			{"bigint", bz.String, func(from, to int) {
				for i := from; i < to; i++ {
					bz.QuoRem(x.big[i&mask], divisor.big[i&mask], &br)
				}
			}},
		}},
		{"mod", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Mod(x.ours[i&mask], divisor.ours[i&mask])
				}
			}},
			{"bigint", br.String, func(from, to int) {
				for i := from; i < to; i++ {
					bz.DivMod(x.big[i&mask], divisor.big[i&mask], &br)
				}
			}},
		}},
		{"isqrt", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.ISqrt(n.ours[i&mask])
				}
			}},
			{"bigint", bz.String, func(from, to int) {
				for i := from; i < to; i++ {
					bz.Sqrt(n.big[i&mask])
				}
			}},
		}},
		{"parse", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = integer.Parse(x.text[i&mask])
				}
			}},
			{"bigint", bz.String, func(from, to int) {
				for i := from; i < to; i++ {
					bz.SetString(x.text[i&mask], 10)
				}
			}},
		}},
	}
}

// integerLongRows have operands of 1,000 digits, and a divisor of 500. math/big
// makes a new result each time, as an immutable value needs.
func integerLongRows() []row {
	x, y := wholesOf(37, natural(1000, 1000)), wholesOf(38, signed(natural(1000, 1000)))
	divisor := wholesOf(39, signed(natural(500, 500)))
	var (
		d     integer.Domain
		z     integer.Int
		fresh *big.Int
		text  string
	)
	return []row{
		{"add", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Add(x.ours[i&mask], y.ours[i&mask])
				}
			}},
			{"bigint_fresh", printed(&fresh), func(from, to int) {
				for i := from; i < to; i++ {
					fresh = new(big.Int).Add(x.big[i&mask], y.big[i&mask])
				}
			}},
		}},
		{"div", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.QuoInt(x.ours[i&mask], divisor.ours[i&mask])
				}
			}},
			{"bigint_fresh", printed(&fresh), func(from, to int) {
				for i := from; i < to; i++ {
					fresh = new(big.Int).Quo(x.big[i&mask], divisor.big[i&mask])
				}
			}},
		}},
		{"isqrt", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.ISqrt(x.ours[i&mask])
				}
			}},
			{"bigint_fresh", printed(&fresh), func(from, to int) {
				for i := from; i < to; i++ {
					fresh = new(big.Int).Sqrt(x.big[i&mask])
				}
			}},
		}},
		{"parse", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = integer.Parse(y.text[i&mask])
				}
			}},
			{"bigint_fresh", printed(&fresh), func(from, to int) {
				for i := from; i < to; i++ {
					fresh, _ = new(big.Int).SetString(y.text[i&mask], 10)
				}
			}},
		}},
		{"string", 0, []entry{
			{"numtower", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = y.ours[i&mask].String()
				}
			}},
			{"bigint_fresh", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = y.big[i&mask].String()
				}
			}},
		}},
	}
}
