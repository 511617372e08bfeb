package bench

import (
	"math/rand/v2"
	"testing"

	"github.com/cockroachdb/apd/v3"
	eric "github.com/ericlagergren/decimal"
	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	shopspring "github.com/shopspring/decimal"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func BenchmarkMoney(b *testing.B) { benchmark(b, moneyRows()) }
func TestMoney(t *testing.T)      { agree(t, moneyRows(), operands) }

func BenchmarkMoneyNumber(b *testing.B) { benchmark(b, moneyNumberRows()) }
func TestMoneyNumber(t *testing.T)      { agree(t, moneyNumberRows(), operands) }

// amount has up to 12 digits, 2 to 6 of them places. One in eight is negative.
func amount(r *rand.Rand) string {
	places := 2 + r.IntN(5)
	digits := randomDigits(r, places+1+r.IntN(12-places))
	if r.IntN(8) == 0 {
		digits = "-" + digits
	}
	return digits[:len(digits)-places] + "." + digits[len(digits)-places:]
}

// govalues keeps 19 digits of a product or quotient, and udecimal and
// shopspring keep 19 places of a quotient.
const nineteenDigits = 1e-18

func moneyRows() []row {
	xs, ys := generate(1, amount), generate(2, amount)
	x, y := convert(xs, decimalfloat.MustParse), convert(ys, decimalfloat.MustParse)
	gx, gy := convert(xs, govalues.MustParse), convert(ys, govalues.MustParse)
	ux, uy := convert(xs, udecimal.MustParse), convert(ys, udecimal.MustParse)
	sx, sy := convert(xs, shopspring.RequireFromString), convert(ys, shopspring.RequireFromString)
	ax, ay := convert(xs, parseAPD), convert(ys, parseAPD)
	ex, ey := convert(xs, parseEric), convert(ys, parseEric)
	d, d19, ac, ac19, ec, ec19 := ourDomain(34), ourDomain(19), apdContext(34), apdContext(19), ericContext(34), ericContext(19)
	var (
		z      decimalfloat.Decimal
		gz     govalues.Decimal
		uz     udecimal.Decimal
		sz     shopspring.Decimal
		az, ez = new(apd.Decimal), eric.WithContext(ec)
		order  int
		text   string
	)
	return []row{
		{"add", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Add(x[i&mask], y[i&mask])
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
		{"mul", nineteenDigits, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Mul(x[i&mask], y[i&mask])
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					gz, _ = gx[i&mask].Mul(gy[i&mask])
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					uz = ux[i&mask].Mul(uy[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].Mul(sy[i&mask])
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
		{"div", nineteenDigits, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d19.Quo(x[i&mask], y[i&mask])
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					gz, _ = gx[i&mask].Quo(gy[i&mask])
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					uz, _ = ux[i&mask].Div(uy[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].DivRound(sy[i&mask], 19)
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac19.Quo(az, ax[i&mask], ay[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec19.Quo(ez, ex[i&mask], ey[i&mask])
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
			{"apd", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = ax[i&mask].Cmp(ay[i&mask])
				}
			}},
			{"eric", printed(&order), func(from, to int) {
				for i := from; i < to; i++ {
					order = ex[i&mask].Cmp(ey[i&mask])
				}
			}},
		}},
		{"round", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = d.Round(x[i&mask], 2, flags.ToNearest)
				}
			}},
			{"govalues", printed(&gz), func(from, to int) {
				for i := from; i < to; i++ {
					gz = gx[i&mask].Round(2)
				}
			}},
			{"udecimal", printed(&uz), func(from, to int) {
				for i := from; i < to; i++ {
					uz = ux[i&mask].RoundBank(2)
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz = sx[i&mask].RoundBank(2)
				}
			}},
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _ = ac.Quantize(az, ax[i&mask], -2)
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ec.Quantize(ez.Copy(ex[i&mask]), 2)
				}
			}},
		}},
		{"parse", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = decimalfloat.Parse(xs[i&mask])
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
			{"apd", az.String, func(from, to int) {
				for i := from; i < to; i++ {
					_, _, _ = az.SetString(xs[i&mask])
				}
			}},
			{"eric", ez.String, func(from, to int) {
				for i := from; i < to; i++ {
					ez.SetString(xs[i&mask])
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
			{"apd", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = ax[i&mask].String()
				}
			}},
			{"eric", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = ex[i&mask].String()
				}
			}},
		}},
	}
}

// moneyNumberRows are the first two money rows, with our entry going through a Context.
func moneyNumberRows() []row {
	ctx, rows := context(flags.Finance()), moneyRows()[:2]
	parse := func(s string) number.Number { return must(ctx.Parse(s)) }
	x, y := convert(generate(1, amount), parse), convert(generate(2, amount), parse)
	var z number.Number
	result := func() string { return ctx.Plain(z) }
	for i, ours := range []entry{
		{"numtower", result, func(from, to int) {
			for i := from; i < to; i++ {
				z, _ = ctx.Add(x[i&mask], y[i&mask])
			}
		}},
		{"numtower", result, func(from, to int) {
			for i := from; i < to; i++ {
				z, _ = ctx.Mul(x[i&mask], y[i&mask])
			}
		}},
	} {
		rows[i].entries = append([]entry{ours}, rows[i].entries[1:3]...)
	}
	return rows
}
