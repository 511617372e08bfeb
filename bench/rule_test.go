package bench

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/vm"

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

func ruleRows() []row {
	// In float64 a tie can fall on the other cent, and no total is below 5.
	const aCent = 0.01 / 5
	type order struct{ Price, Qty, Tax float64 }
	texts := generate(21, func(r *rand.Rand) [3]string {
		return [3]string{randomDigits(r, 1+r.IntN(3)) + "." + randomDigits(r, 2), strconv.Itoa(1 + r.IntN(30)), []string{"0.07", "0.19", "0.081"}[r.IntN(3)]}
	})
	ctx := context(flags.Finance())
	args := convert(texts, func(s [3]string) [3]number.Number {
		return [3]number.Number{must(ctx.Parse(s[0])), must(ctx.Parse(s[1])), must(ctx.Parse(s[2]))}
	})
	orders := convert(texts, func(s [3]string) *order {
		return &order{must(strconv.ParseFloat(s[0], 64)), must(strconv.ParseFloat(s[1], 64)), must(strconv.ParseFloat(s[2], 64))}
	})
	rule := must(eval.Compile(ctx, ourRule, "Price", "Qty", "Tax"))
	program := must(expr.Compile(exprRule, expr.Env(&order{}), expr.AsFloat64()))
	var (
		z       number.Number
		machine vm.VM
		boxed   any // what expr returns
	)
	return []row{{"price", aCent, []entry{
		{"numtower", func() string { return ctx.Plain(z) }, func(from, to int) {
			for i := from; i < to; i++ {
				z, _ = rule.Eval(args[i&mask][:]...)
			}
		}},
		{"expr", printed(&boxed), func(from, to int) {
			for i := from; i < to; i++ {
				boxed, _ = machine.Run(program, orders[i&mask])
			}
		}},
	}}}
}
