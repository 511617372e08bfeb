package eval_test

import (
	"fmt"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func ExampleCompile() {
	ctx, _ := number.NewContext(flags.Finance())
	rule, _ := eval.Compile(ctx, "Net is Price * Qty, (Net > 500 -> round_to(Net * 0.95, 2) ; Net)", "Qty", "Price")
	price := number.MustParse("19.99")
	for _, qty := range []int64{3, 30} {
		total, _ := rule.Eval(number.FromInt64(qty), price)
		fmt.Println(total)
	}

	_, err := eval.Compile(ctx, "Price * Qyt", "Qty", "Price")
	fmt.Println(err)
	// Output:
	// 59.97
	// 569.72
	// column 9: Qyt has no value: instantiation_error; did you mean Qty?
}

func ExampleRule_Explain() {
	ctx, _ := number.NewContext(flags.Finance())
	rule, _ := eval.Compile(ctx, "Net is Price * Qty, (Qty >= 10 -> round_to(Net * 0.95, 2) ; Net)", "Price", "Qty")
	trace, _ := rule.Explain(number.MustParse("19.99"), number.FromInt64(12))
	fmt.Print(trace)
	// Output:
	// Net is Price * Qty, (Qty >= 10 -> round_to(Net * 0.95, 2) ; Net) = 227.89
	//   Net is Price * Qty = 239.88
	//     Price * Qty = 239.88
	//       Price = 19.99
	//       Qty = 12
	//   Qty >= 10 -> round_to(Net * 0.95, 2) ; Net = 227.89
	//     if Qty >= 10 is true
	//       Qty = 12
	//     then round_to(Net * 0.95, 2) = 227.89  % rounded to_nearest by +0.0040
	//       Net * 0.95 = 227.8860
	//         Net = 239.88
}

func ExampleRule_Bind() {
	ctx, _ := number.NewContext(flags.Finance())
	rule, _ := eval.Compile(ctx, "Net is Price * Qty, Tax is round_to(Net * 0.19, 2), Net + Tax", "Price", "Qty")
	bound := eval.Bindings{}
	total, _ := rule.Bind(bound, number.MustParse("19.99"), number.FromInt64(3))
	fmt.Println(bound["Net"], bound["Tax"], total.Number)
	// Output: 59.97 11.39 71.36
}

func ExampleEvaluate() {
	ctx, _ := number.NewContext(flags.Default())
	bindings := eval.Bindings{}
	sum, _ := eval.Evaluate(ctx, "X is 0.1 + 0.2", bindings)
	same, _ := eval.Evaluate(ctx, "X =:= 0.3", bindings)
	fmt.Println(sum.Number, sum.Conditions, same.Bool)
	// Output: 0.30000000000000004 {inexact} false
}

// A node is the term of a tiny host: an int64 if it has no name.
type node struct {
	n    int64
	name string
	args []node
}

type nodes struct{}

func (nodes) Number(t node) (number.Number, bool) { return number.FromInt64(t.n), t.name == "" }
func (nodes) Functor(t node) (string, int, bool)  { return t.name, len(t.args), true }
func (nodes) Arg(t node, i int) node              { return t.args[i] }

func ExampleEvaluator() {
	square := eval.Unary("square", "X * X", func(ctx *number.Context, x number.Number) (number.Number, error) {
		return ctx.Mul(x, x)
	})
	is := eval.Evaluator[node]{Terms: nodes{}, Table: eval.Table{}.With(square)}
	ctx, _ := number.NewContext(flags.ISO())
	fmt.Println(is.Eval(ctx, node{name: "square", args: []node{{n: 1 << 40}}}))
	// Output: 1208925819614629174706176 <nil>
}
