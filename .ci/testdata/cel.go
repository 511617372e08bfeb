// A user of adapters/cel, which .ci/install builds outside the checkout.
package main

import (
	"fmt"

	"cel.dev/cel-go/cel"

	numcel "github.com/numtower/numtower/adapters/cel"
	"github.com/numtower/numtower/decimal"
)

func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

func main() {
	env := must(cel.NewEnv(cel.Variable("fee", numcel.Type), numcel.Decimals(nil)))
	rule, issues := env.Compile("1234567890123456.78 + fee")
	program := must(env.Program(must(rule, issues.Err())))
	fmt.Println(must(numcel.Result(program.Eval(map[string]any{"fee": decimal.New(10, -2)}))))
}
