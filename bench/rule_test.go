package bench

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/expr-lang/expr"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func BenchmarkRule(b *testing.B) { benchmark(b, ruleRows()) }
func TestRule(t *testing.T)      { agree(t, ruleRows(), operands) }

// The same rule in both languages: a discount on large orders, a fee on the others, then tax.
const (
	ourRule  = `round_to((Qty >= 10, Price * Qty > 500 -> Price * Qty * 0.95 ; Price * Qty + 4.95) * (1 + Tax), 2)`
	exprRule = `round((Qty >= 10 && Price * Qty > 500 ? Price * Qty * 0.95 : Price * Qty + 4.95) * (1 + Tax) * 100) / 100`
)

// In float64 a tie can fall on the other cent, and no total is below 5.
const aCent = 0.01 / 5

type order[T any] struct{ Price, Qty, Tax T }

func orders[T any](parse func(string) T) *[operands]*order[T] {
	return generate(21, func(r *rand.Rand) *order[T] {
		price, qty := randomDigits(r, 1+r.IntN(3))+"."+randomDigits(r, 2), strconv.Itoa(1+r.IntN(30))
		return &order[T]{parse(price), parse(qty), parse([]string{"0.07", "0.19", "0.081"}[r.IntN(3)])}
	})
}

func ruleRows() []row {
	ctx := context(flags.Finance())
	args := convert(orders(func(s string) number.Number { return must(ctx.Parse(s)) }), func(o *order[number.Number]) [3]number.Number {
		return [3]number.Number{o.Price, o.Qty, o.Tax}
	})
	rule := must(eval.Compile(ctx, ourRule, "Price", "Qty", "Tax"))
	var z number.Number
	return []row{{"price", aCent, []entry{
		{"numtower", func() string { return ctx.Plain(z) }, func(from, to int) {
			for i := from; i < to; i++ {
				z, _ = rule.Eval(args[i&mask][:]...)
			}
		}},
		inExpr("expr", orders(func(s string) float64 { return must(strconv.ParseFloat(s, 64)) }), exprRule, expr.AsFloat64()),
	}}}
}
