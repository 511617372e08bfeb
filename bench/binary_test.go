package bench

import (
	"math/big"
	"strconv"
	"testing"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func BenchmarkBinary64(b *testing.B) { benchmark(b, binary64Rows()) }
func TestBinary64(t *testing.T)      { agree(t, binary64Rows(), operands) }

func BenchmarkBinary128(b *testing.B) { benchmark(b, binary128Rows()) }
func TestBinary128(t *testing.T)      { agree(t, binary128Rows(), operands) }

// binaryOperands returns numbers that fill the precision, in both libraries.
func binaryOperands(ctx *number.Context, bits uint, numerals *[operands]string) (*[operands]number.Number, *[operands]*big.Float) {
	ours := convert(numerals, func(s string) number.Number { return must(ctx.Parse(s)) })
	return ours, convert(numerals, func(s string) *big.Float {
		x, _, err := big.ParseFloat(s, 10, bits, big.ToNearestEven)
		return must(x, err)
	})
}

// exactly and fraction give results as exact fractions.
func exactly(z *number.Number) func() string {
	return func() string {
		f, _ := z.Float()
		r, _ := binaryfloat.Domain{}.Rat(f)
		return r.String()
	}
}

func fraction(z *big.Float) func() string {
	return func() string {
		r, _ := z.Rat(nil)
		return r.String()
	}
}

func binary64Rows() []row {
	upward := flags.Default()
	upward.Rounding = flags.ToPositive
	ctx, up := context(flags.Default()), context(upward)
	x, bx := binaryOperands(ctx, 53, generate(7, positive(20)))
	y, by := binaryOperands(ctx, 53, generate(8, signed(positive(20))))
	var z number.Number
	var f float64
	var text string
	texts, floats := convert(y, ctx.Text), convert(by, func(x *big.Float) float64 { f, _ := x.Float64(); return f })
	bz, bzUp := new(big.Float).SetPrec(53), new(big.Float).SetPrec(53).SetMode(big.ToPositiveInf)
	return []row{
		{"add", 0, []entry{
			{"numtower", exactly(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Add(x[i&mask], y[i&mask])
				}
			}},
			{"bigfloat", fraction(bz), func(from, to int) {
				for i := from; i < to; i++ {
					bz.Add(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"mul", 0, []entry{
			{"numtower", exactly(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Mul(x[i&mask], y[i&mask])
				}
			}},
			{"bigfloat", fraction(bz), func(from, to int) {
				for i := from; i < to; i++ {
					bz.Mul(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"div", 0, []entry{
			{"numtower", exactly(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Quo(x[i&mask], y[i&mask])
				}
			}},
			{"bigfloat", fraction(bz), func(from, to int) {
				for i := from; i < to; i++ {
					bz.Quo(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"add_up", 0, []entry{
			{"numtower", exactly(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = up.Add(x[i&mask], y[i&mask])
				}
			}},
			{"bigfloat", fraction(bzUp), func(from, to int) {
				for i := from; i < to; i++ {
					bzUp.Add(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"parse", 0, []entry{
			{"numtower", exactly(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Parse(texts[i&mask])
				}
			}},
			{"strconv", func() string { return new(big.Rat).SetFloat64(f).String() }, func(from, to int) {
				for i := from; i < to; i++ {
					f, _ = strconv.ParseFloat(texts[i&mask], 64)
				}
			}},
		}},
		{"string", 0, []entry{
			{"numtower", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = ctx.Text(y[i&mask])
				}
			}},
			{"strconv", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = strconv.FormatFloat(floats[i&mask], 'g', -1, 64)
				}
			}},
		}},
	}
}

func binary128Rows() []row {
	ctx := context(flags.IEEE(flags.Binary128()))
	x, bx := binaryOperands(ctx, 113, generate(9, positive(40)))
	y, by := binaryOperands(ctx, 113, generate(10, signed(positive(40))))
	var z number.Number
	bz := new(big.Float).SetPrec(113)
	return []row{
		{"add", 0, []entry{
			{"numtower", exactly(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Add(x[i&mask], y[i&mask])
				}
			}},
			{"bigfloat", fraction(bz), func(from, to int) {
				for i := from; i < to; i++ {
					bz.Add(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"mul", 0, []entry{
			{"numtower", exactly(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Mul(x[i&mask], y[i&mask])
				}
			}},
			{"bigfloat", fraction(bz), func(from, to int) {
				for i := from; i < to; i++ {
					bz.Mul(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"div", 0, []entry{
			{"numtower", exactly(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Quo(x[i&mask], y[i&mask])
				}
			}},
			{"bigfloat", fraction(bz), func(from, to int) {
				for i := from; i < to; i++ {
					bz.Quo(bx[i&mask], by[i&mask])
				}
			}},
		}},
		{"sqrt", 0, []entry{
			{"numtower", exactly(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = ctx.Sqrt(x[i&mask])
				}
			}},
			{"bigfloat", fraction(bz), func(from, to int) {
				for i := from; i < to; i++ {
					bz.Sqrt(bx[i&mask])
				}
			}},
		}},
	}
}
