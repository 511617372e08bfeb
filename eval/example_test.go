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
