package bench

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/cockroachdb/apd/v3"
	eric "github.com/ericlagergren/decimal"
	woodsbury "github.com/woodsbury/decimal128"

	"github.com/numtower/numtower/decimalfloat"
)

func BenchmarkDecimal128(b *testing.B) { benchmark(b, decimal128Rows()) }
func TestDecimal128(t *testing.T)      { agree(t, decimal128Rows(), 128) }

func BenchmarkDecimal1000(b *testing.B) { benchmark(b, decimal1000Rows()) }
func TestDecimal1000(t *testing.T)      { agree(t, decimal1000Rows(), 2) }

// positive returns a maker of numerals of n digits, from 0.001 to below 100.
func positive(n int) func(*rand.Rand) string {
	return func(r *rand.Rand) string { return randomDigits(r, n) + "E" + strconv.Itoa(2-n-r.IntN(5)) }
}

// signed makes every other numeral negative, on average.
func signed(next func(*rand.Rand) string) func(*rand.Rand) string {
	return func(r *rand.Rand) string { return "-"[:r.IntN(2)] + next(r) }
}

// woodsbury keeps a 35th digit where it can, and no peer rounds its functions correctly.
const lastDigits = 1e-30

func decimal128Rows() []row {
	xs, ys := generate(3, positive(34)), generate(4, signed(positive(34)))
	x, y := convert(xs, decimalfloat.MustParse), convert(ys, decimalfloat.MustParse)
	wx, wy := convert(xs, woodsbury.MustParse), convert(ys, woodsbury.MustParse)
	ax, ay := convert(xs, parseAPD), convert(ys, parseAPD)
	ex, ey := convert(xs, parseEric), convert(ys, parseEric)
	d, ac, ec := ourDomain(34), apdContext(34), ericContext(34)
	var (
		z      decimalfloat.Decimal
		wz     woodsbury.Decimal
		az, ez = new(apd.Decimal), eric.WithContext(ec)
	)
	return []row{
		{"add", lastDigits, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Add(x[i&mask], y[i&mask])
				}
			}},
			{"woodsbury", printed(&wz), func(from, to int) {
				for i := from; i < to; i++ {
					wz = wx[i&mask].Add(wy[i&mask])
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Add(az, ax[i&mask], ay[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Add(ez, ex[i&mask], ey[i&mask])
				}
			}},
		}},
		{"mul", lastDigits, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Mul(x[i&mask], y[i&mask])
				}
			}},
			{"woodsbury", printed(&wz), func(from, to int) {
				for i := from; i < to; i++ {
					wz = wx[i&mask].Mul(wy[i&mask])
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Mul(az, ax[i&mask], ay[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Mul(ez, ex[i&mask], ey[i&mask])
				}
			}},
		}},
		{"div", lastDigits, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Quo(x[i&mask], y[i&mask])
				}
			}},
			{"woodsbury", printed(&wz), func(from, to int) {
				for i := from; i < to; i++ {
					wz = wx[i&mask].Quo(wy[i&mask])
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Quo(az, ax[i&mask], ay[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Quo(ez, ex[i&mask], ey[i&mask])
				}
			}},
		}},
		{"sqrt", lastDigits, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Sqrt(x[i&mask])
				}
			}},
			{"woodsbury", printed(&wz), func(from, to int) {
				for i := from; i < to; i++ {
					wz = woodsbury.Sqrt(wx[i&mask])
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Sqrt(az, ax[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Sqrt(ez, ex[i&mask])
				}
			}},
		}},
		{"exp", lastDigits, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Exp(x[i&mask])
				}
			}},
			{"woodsbury", printed(&wz), func(from, to int) {
				for i := from; i < to; i++ {
					wz = woodsbury.Exp(wx[i&mask])
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Exp(az, ax[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Exp(ez, ex[i&mask])
				}
			}},
		}},
		{"log", lastDigits, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Log(x[i&mask])
				}
			}},
			{"woodsbury", printed(&wz), func(from, to int) {
				for i := from; i < to; i++ {
					wz = woodsbury.Log(wx[i&mask])
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Ln(az, ax[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Log(ez, ex[i&mask])
				}
			}},
		}},
		{"pow", lastDigits, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Pow(x[i&mask], y[i&mask])
				}
			}},
			{"woodsbury", printed(&wz), func(from, to int) {
				for i := from; i < to; i++ {
					wz = wx[i&mask].Pow(wy[i&mask])
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Pow(az, ax[i&mask], ay[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Pow(ez, ex[i&mask], ey[i&mask])
				}
			}},
		}},
	}
}

func decimal1000Rows() []row {
	xs, ys := generate(5, positive(1000)), generate(6, signed(positive(1000)))
	x, y := convert(xs, decimalfloat.MustParse), convert(ys, decimalfloat.MustParse)
	ax, ay := convert(xs, parseAPD), convert(ys, parseAPD)
	ex, ey := convert(xs, parseEric), convert(ys, parseEric)
	d, ac, ec := ourDomain(1000), apdContext(1000), ericContext(1000)
	var z decimalfloat.Decimal
	az, ez := new(apd.Decimal), eric.WithContext(ec)
	return []row{
		{"mul", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Mul(x[i&mask], y[i&mask])
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Mul(az, ax[i&mask], ay[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Mul(ez, ex[i&mask], ey[i&mask])
				}
			}},
		}},
		{"div", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Quo(x[i&mask], y[i&mask])
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Quo(az, ax[i&mask], ay[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Quo(ez, ex[i&mask], ey[i&mask])
				}
			}},
		}},
		{"exp", 1e-300, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Exp(x[i&mask])
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Exp(az, ax[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Exp(ez, ex[i&mask])
				}
			}},
		}},
	}
}
