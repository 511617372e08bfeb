package bench

import (
	"fmt"
	"strconv"
	"testing"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/ext"
	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/vm"

	numcel "github.com/numtower/numtower/adapters/cel"
	numexpr "github.com/numtower/numtower/adapters/expr"
	"github.com/numtower/numtower/decimalfloat"
)

func BenchmarkAdapter(b *testing.B) { benchmark(b, adapterRows()) }
func TestAdapter(t *testing.T)      { agree(t, adapterRows(), operands) }

// The rule of BenchmarkRule. In decimal it needs no scaling to round to cents.
const (
	exactRule = `round((Qty >= 10 && Price * Qty > 500 ? Price * Qty * 0.95 : Price * Qty + 4.95) * (1 + Tax), 2)`
	celRule   = `math.round((Qty >= 10.0 && Price * Qty > 500.0 ? Price * Qty * 0.95 : Price * Qty + 4.95) * (1.0 + Tax) * 100.0) / 100.0`
)

func adapterRows() []row {
	floats := orders(func(s string) float64 { return must(strconv.ParseFloat(s, 64)) })
	decimals := orders(decimalfloat.MustParse)
	return []row{
		{"expr_price", aCent, []entry{
			inExpr("numtower", decimals, exactRule, numexpr.Decimals(nil, exactRule)),
			inExpr("expr", floats, exprRule, expr.AsFloat64()),
		}},
		{"cel_price", aCent, []entry{
			inCEL("numtower", decimals, exactRule, numcel.Type, numcel.Decimals(nil)),
			inCEL("cel", floats, celRule, cel.DoubleType, ext.Math()),
		}},
	}
}

func inExpr[T any](lib string, orders *[operands]*order[T], rule string, option expr.Option) entry {
	program := must(expr.Compile(rule, expr.Env(&order[T]{}), option))
	var (
		machine vm.VM
		boxed   any // what expr returns
	)
	return entry{lib, printed(&boxed), func(from, to int) {
		for i := from; i < to; i++ {
			boxed, _ = machine.Run(program, orders[i&mask])
		}
	}}
}

func inCEL[T any](lib string, orders *[operands]*order[T], rule string, t *cel.Type, option cel.EnvOption) entry {
	env := must(cel.NewEnv(cel.Variable("Price", t), cel.Variable("Qty", t), cel.Variable("Tax", t), option))
	checked, issues := env.Compile(rule)
	program := must(env.Program(must(checked, issues.Err()), cel.EvalOptions(cel.OptOptimize)))
	variables := convert(orders, func(o *order[T]) map[string]any { return map[string]any{"Price": o.Price, "Qty": o.Qty, "Tax": o.Tax} })
	var z ref.Val
	return entry{lib, func() string { return fmt.Sprint(z.Value()) }, func(from, to int) {
		for i := from; i < to; i++ {
			z, _, _ = program.Eval(variables[i&mask])
		}
	}}
}
