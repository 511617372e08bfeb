package bench

import (
	"database/sql/driver"
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"

	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	shopspring "github.com/shopspring/decimal"

	"github.com/numtower/numtower/decimal"
)

func BenchmarkEveryday(b *testing.B) { benchmark(b, everydayRows()) }
func TestEveryday(t *testing.T)      { agree(t, everydayRows(), 128) }

// shopPrice has up to 7 digits, two of them places.
func shopPrice(r *rand.Rand) string {
	digits := randomDigits(r, 3+r.IntN(5))
	return digits[:len(digits)-2] + "." + digits[len(digits)-2:]
}

// oneCent is the most that peers differ by, where they round halves their own way or round twice.
const oneCent = 0.0101

func everydayRows() []row {
	return append(append(everydayArithmeticRows(), everydayTextRows()...), everydayFunctionRows()...)
}

func everydayArithmeticRows() []row {
	xs, ys := generate(1, shopPrice), generate(2, shopPrice)
	x, y := convert(xs, decimal.RequireFromString), convert(ys, decimal.RequireFromString)
	gx, gy := convert(xs, govalues.MustParse), convert(ys, govalues.MustParse)
	ux, uy := convert(xs, udecimal.MustParse), convert(ys, udecimal.MustParse)
	sx, sy := convert(xs, shopspring.RequireFromString), convert(ys, shopspring.RequireFromString)
	floats := convert(xs, func(s string) float64 { return must(strconv.ParseFloat(s, 64)) })
	var (
		z     decimal.Decimal
		gz    govalues.Decimal
		uz    udecimal.Decimal
		sz    shopspring.Decimal
		order int
		f     float64
	)
	return []row{
		{"add", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z = x[i&mask].Add(y[i&mask])
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					gz, _ = gx[i&mask].Add(gy[i&mask])
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					uz = ux[i&mask].Add(uy[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].Add(sy[i&mask])
				}
			}},
		}},
		{"sub", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z = x[i&mask].Sub(y[i&mask])
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					gz, _ = gx[i&mask].Sub(gy[i&mask])
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					uz = ux[i&mask].Sub(uy[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].Sub(sy[i&mask])
				}
			}},
		}},
		{"cmp", 0, []entry{
			{"numtower", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = x[i&mask].Cmp(y[i&mask])
				}
			}},
			{"govalues", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = gx[i&mask].Cmp(gy[i&mask])
				}
			}},
			{"udecimal", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = ux[i&mask].Cmp(uy[i&mask])
				}
			}},
			{"shopspring", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = sx[i&mask].Cmp(sy[i&mask])
				}
			}},
		}},
		{"line", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z = x[i&mask].Mul(y[i&mask]).Add(x[i&mask]).RoundBank(2)
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					product, _ := gx[i&mask].Mul(gy[i&mask])
					sum, _ := product.Add(gx[i&mask])
					gz = sum.Round(2)
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					uz = ux[i&mask].Mul(uy[i&mask]).Add(ux[i&mask]).RoundBank(2)
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].Mul(sy[i&mask]).Add(sx[i&mask]).RoundBank(2)
				}
			}},
		}},
		{"quo_round", oneCent, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z = x[i&mask].DivRound(y[i&mask], 2)
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					q, _ := gx[i&mask].Quo(gy[i&mask])
					gz = q.Round(2)
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					q, _ := ux[i&mask].Div(uy[i&mask])
					uz = q.RoundHAZ(2)
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].DivRound(sy[i&mask], 2)
				}
			}},
		}},
		{"sum", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for range to - from {
					z = decimal.Sum(x[0], x[1:]...)
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for range to - from {
					gz, _ = govalues.Sum(gx[:]...)
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for range to - from {
					sum := ux[0]
					for _, term := range ux[1:] {
						sum = sum.Add(term)
					}
					uz = sum
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for range to - from {
					sz = shopspring.Sum(sx[0], sx[1:]...)
				}
			}},
		}},
		{"to_float64", 1e-15, []entry{
			{"numtower", printed(&f), func(from, to int) {
				for i := from; i < to; i++ {
					f, _ = x[i&mask].Float64()
				}
			}},
			{"govalues", printed(&f), func(from, to int) {
				for i := from; i < to; i++ {
					f, _ = gx[i&mask].Float64()
				}
			}},
			{"udecimal", printed(&f), func(from, to int) {
				for i := from; i < to; i++ {
					f = ux[i&mask].InexactFloat64()
				}
			}},
			{"shopspring", printed(&f), func(from, to int) {
				for i := from; i < to; i++ {
					f, _ = sx[i&mask].Float64()
				}
			}},
		}},
		{"from_float64", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z = decimal.NewFromFloat(floats[i&mask])
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					gz, _ = govalues.NewFromFloat64(floats[i&mask])
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					uz, _ = udecimal.NewFromFloat64(floats[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = shopspring.NewFromFloat(floats[i&mask])
				}
			}},
		}},
	}
}

// udecimal has no verb f, so it prints with %v.
func everydayTextRows() []row {
	xs := generate(1, shopPrice)
	x, sx := convert(xs, decimal.RequireFromString), convert(xs, shopspring.RequireFromString)
	gx, ux := convert(xs, govalues.MustParse), convert(xs, udecimal.MustParse)
	quoted := convert(xs, func(s string) []byte { return []byte(strconv.Quote(s)) })
	columns := convert(xs, func(s string) any { return []byte(s) })
	var (
		z     decimal.Decimal
		gz    govalues.Decimal
		uz    udecimal.Decimal
		sz    shopspring.Decimal
		text  string
		data  []byte
		value driver.Value
	)
	printedData := func() string { return must(strconv.Unquote(string(data))) }
	return []row{
		{"parse", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = decimal.NewFromString(xs[i&mask])
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					gz, _ = govalues.Parse(xs[i&mask])
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					uz, _ = udecimal.Parse(xs[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz, _ = shopspring.NewFromString(xs[i&mask])
				}
			}},
		}},
		{"unmarshal_json", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					_ = z.UnmarshalJSON(quoted[i&mask])
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					_ = gz.UnmarshalJSON(quoted[i&mask])
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					_ = uz.UnmarshalJSON(quoted[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					_ = sz.UnmarshalJSON(quoted[i&mask])
				}
			}},
		}},
		{"scan", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					_ = z.Scan(columns[i&mask])
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					_ = gz.Scan(columns[i&mask])
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					_ = uz.Scan(columns[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					_ = sz.Scan(columns[i&mask])
				}
			}},
		}},
		{"string", 0, []entry{
			{"numtower", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = x[i&mask].String()
				}
			}},
			{"govalues", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = gx[i&mask].String()
				}
			}},
			{"udecimal", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = ux[i&mask].String()
				}
			}},
			{"shopspring", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = sx[i&mask].String()
				}
			}},
		}},
		{"string_fixed", 0, []entry{
			{"numtower", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = x[i&mask].StringFixed(2)
				}
			}},
			{"govalues", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = gx[i&mask].Rescale(2).String()
				}
			}},
			{"udecimal", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = ux[i&mask].StringFixed(2)
				}
			}},
			{"shopspring", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = sx[i&mask].StringFixed(2)
				}
			}},
		}},
		{"marshal_json", 0, []entry{
			{"numtower", printedData, func(from, to int) {
				for i := from; i < to; i++ {
					data, _ = x[i&mask].MarshalJSON()
				}
			}},
			{"govalues", printedData, func(from, to int) {
				for i := from; i < to; i++ {
					data, _ = gx[i&mask].MarshalJSON()
				}
			}},
			{"udecimal", printedData, func(from, to int) {
				for i := from; i < to; i++ {
					data, _ = ux[i&mask].MarshalJSON()
				}
			}},
			{"shopspring", printedData, func(from, to int) {
				for i := from; i < to; i++ {
					data, _ = sx[i&mask].MarshalJSON()
				}
			}},
		}},
		{"value", 0, []entry{
			{"numtower", printed(&value), func(from, to int) {
				for i := from; i < to; i++ {
					value, _ = x[i&mask].Value()
				}
			}},
			{"govalues", printed(&value), func(from, to int) {
				for i := from; i < to; i++ {
					value, _ = gx[i&mask].Value()
				}
			}},
			{"udecimal", printed(&value), func(from, to int) {
				for i := from; i < to; i++ {
					value, _ = ux[i&mask].Value()
				}
			}},
			{"shopspring", printed(&value), func(from, to int) {
				for i := from; i < to; i++ {
					value, _ = sx[i&mask].Value()
				}
			}},
		}},
		{"sprintf", 0, []entry{
			{"numtower", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = fmt.Sprintf("%.2f", x[i&mask])
				}
			}},
			{"govalues", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = fmt.Sprintf("%.2f", gx[i&mask])
				}
			}},
			{"udecimal", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = fmt.Sprintf("%v", ux[i&mask])
				}
			}},
			{"shopspring", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = fmt.Sprintf("%.2f", sx[i&mask])
				}
			}},
		}},
	}
}

// The exponent of pow is a fraction below 1.
func everydayFunctionRows() []row {
	xs, ys := generate(1, shopPrice), generate(2, shopPrice)
	x, y := convert(xs, decimal.RequireFromString), convert(ys, decimal.RequireFromString)
	sx, sy := convert(xs, shopspring.RequireFromString), convert(ys, shopspring.RequireFromString)
	var (
		z     decimal.Decimal
		sz    shopspring.Decimal
		whole int64
	)
	return []row{
		{"div", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z = x[i&mask].Div(y[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].Div(sy[i&mask])
				}
			}},
		}},
		{"mod", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z = x[i&mask].Mod(y[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].Mod(sy[i&mask])
				}
			}},
		}},
		{"pow", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z = x[i&mask].Pow(y[i&mask].Shift(-5))
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].Pow(sy[i&mask].Shift(-5))
				}
			}},
		}},
		{"pow_cube", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = x[i&mask].PowInt32(3)
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz, _ = sx[i&mask].PowInt32(3)
				}
			}},
		}},
		{"pow_360", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = x[i&mask].PowInt32(360)
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz, _ = sx[i&mask].PowInt32(360)
				}
			}},
		}},
		{"sqrt", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = x[i&mask].Sqrt()
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz, _ = sx[i&mask].Sqrt()
				}
			}},
		}},
		{"ln", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = x[i&mask].Ln(16)
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz, _ = sx[i&mask].Ln(16)
				}
			}},
		}},
		{"truncate", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z = x[i&mask].Truncate(1)
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].Truncate(1)
				}
			}},
		}},
		{"int_part", 0, []entry{
			{"numtower", printed(&whole), func(from, to int) {
				for i := from; i < to; i++ {
					whole = x[i&mask].IntPart()
				}
			}},
			{"shopspring", printed(&whole), func(from, to int) {
				for i := from; i < to; i++ {
					whole = sx[i&mask].IntPart()
				}
			}},
		}},
		{"round_cash", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z = x[i&mask].RoundCash(5)
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].RoundCash(5)
				}
			}},
		}},
	}
}
