package bench

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"text/scanner"

	shopspring "github.com/shopspring/decimal"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/syntax"
)

func BenchmarkEdges(b *testing.B) { benchmark(b, edgeRows()) }
func TestEdges(t *testing.T)      { agree(t, edgeRows(), operands) }

// edgeRows move amounts between us and other people's code.
func edgeRows() []row {
	texts := generate(31, func(r *rand.Rand) string { return randomDigits(r, 1+r.IntN(6)) + "." + randomDigits(r, 2) })
	ours, theirs := convert(texts, decimalfloat.MustParse), convert(texts, shopspring.RequireFromString)
	elements := convert(ours, func(x decimalfloat.Decimal) []byte {
		_, data, _ := x.MarshalBSONValue()
		return data
	})
	var (
		x    decimalfloat.Decimal
		y    shopspring.Decimal
		data []byte
	)
	written := func() string { return fmt.Sprintf("%x", data) }
	return []row{
		{"to_bson", 0, []entry{
			{"numtower", written, func(from, to int) {
				for i := from; i < to; i++ {
					_, data, _ = ours[i&mask].MarshalBSONValue()
				}
			}},
			{"shopspring", written, func(from, to int) {
				for i := from; i < to; i++ {
					_, data, _ = theirs[i&mask].MarshalBSONValue()
				}
			}},
		}},
		{"from_bson", 0, []entry{
			{"numtower", printed(&x), func(from, to int) {
				for i := from; i < to; i++ {
					_ = x.UnmarshalBSONValue(0x13, elements[i&mask])
				}
			}},
			{"shopspring", printed(&y), func(from, to int) {
				for i := from; i < to; i++ {
					_ = y.UnmarshalBSONValue(0x13, elements[i&mask])
				}
			}},
		}},
		tokenRow(convert(texts, func(s string) string { return s + " " })),
	}
}

func tokenRow(texts *[operands]string) row {
	var (
		ours   syntax.Scanner
		theirs scanner.Scanner
		in     strings.Reader
		lit    syntax.Literal
		token  string
	)
	return row{"token", 0, []entry{
		{"numtower", func() string { return lit.Whole + "." + lit.Fraction }, func(from, to int) {
			for i := from; i < to; i++ {
				in.Reset(texts[i&mask])
				ours.Reset(syntax.Options{})
				for more := true; more; {
					r, _, _ := in.ReadRune()
					more = ours.Add(r)
				}
				lit, _, _ = ours.Token()
			}
		}},
		{"text_scanner", printed(&token), func(from, to int) {
			for i := from; i < to; i++ {
				in.Reset(texts[i&mask])
				theirs.Init(&in).Scan()
				token = theirs.TokenText()
			}
		}},
	}}
}
