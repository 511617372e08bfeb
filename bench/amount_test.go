package bench

import (
	"strings"
	"testing"

	shopspring "github.com/shopspring/decimal"

	amounts "github.com/numtower/numtower/amount"
	"github.com/numtower/numtower/decimalfloat"
)

func BenchmarkAmount(b *testing.B) { benchmark(b, amountRows()) }
func TestAmount(t *testing.T)      { agree(t, amountRows(), 128) }

// No peer knows conventions. shopspring reads with the separators deleted, unchecked, and writes none.
func amountRows() []row {
	dollars, bare := amounts.Convention{Group: ',', Currency: "$"}, strings.NewReplacer("$", "", ",", "")
	x, sx := convert(generate(1, shopPrice), decimalfloat.MustParse), convert(generate(1, shopPrice), shopspring.RequireFromString)
	xs := convert(x, func(x decimalfloat.Decimal) string { return must(dollars.Text(x)) })
	var (
		z    decimalfloat.Decimal
		sz   shopspring.Decimal
		text string
	)
	return []row{
		{"parse", 0, []entry{
			{"numtower", printed(&z), func(from, to int) {
				for i := from; i < to; i++ {
					z, _ = dollars.Parse(xs[i&mask])
				}
			}},
			{"shopspring", printed(&sz), func(from, to int) {
				for i := from; i < to; i++ {
					sz, _ = shopspring.NewFromString(bare.Replace(xs[i&mask]))
				}
			}},
		}},
		{"text", 0, []entry{
			{"numtower", func() string { return bare.Replace(text) }, func(from, to int) {
				for i := from; i < to; i++ {
					text, _ = dollars.Text(x[i&mask])
				}
			}},
			{"shopspring", printed(&text), func(from, to int) {
				for i := from; i < to; i++ {
					text = sx[i&mask].StringFixed(2)
				}
			}},
		}},
	}
}
