// A user of adapters/expr, which .ci/install builds outside the checkout.
package main

import (
	"fmt"

	"github.com/expr-lang/expr"

	numexpr "github.com/numtower/numtower/adapters/expr"
	"github.com/numtower/numtower/decimal"
)

func main() {
	const rule = "1234567890123456.78 + fee"
	env := map[string]any{"fee": decimal.New(10, -2)}
	program, err := expr.Compile(rule, expr.Env(env), numexpr.Decimals(nil, rule))
	if err != nil {
		panic(err)
	}
	total, err := numexpr.Result(expr.Run(program, env))
	if err != nil {
		panic(err)
	}
	fmt.Println(total)
}
