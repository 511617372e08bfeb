package number_test

import (
	"errors"
	"fmt"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func Example() {
	ctx, _ := number.NewContext(flags.Finance())
	price, _ := ctx.Parse("19.99")
	total, _ := ctx.Mul(price, number.FromInt64(3))
	fmt.Println(total)

	_, err := ctx.Quo(total, number.FromInt64(0))
	fmt.Println(errors.Is(err, number.ErrZeroDivisor), err)
	// Output:
	// 59.97
	// true division by zero: evaluation_error(zero_divisor)
}

func ExampleContext_Recording() {
	ctx, _ := number.NewContext(flags.Default())
	var raised flags.Conditions
	product, _ := ctx.Recording(&raised).Mul(number.FromFloat64(1e308), number.FromInt64(10))
	fmt.Println(product, raised)
	// Output: Infinity {inexact,overflow}
}

func ExampleContext_Flag() {
	p, _ := flags.Default().With(flags.Setting{Name: "float_precision", Value: "24"})
	ctx, _ := number.NewContext(p)
	epsilon, _ := ctx.Flag("float_epsilon")
	fmt.Println(ctx.TermText(epsilon))
	// Output: 1.1920929e-7
}

func double[T any](d number.Domain[T], numeral string) string {
	x, _, _ := d.Parse(numeral)
	sum, _ := d.Add(x, x)
	return d.Text(sum)
}

func ExampleDomain() {
	fmt.Println(double(binaryfloat.Domain{}, "0.150"), double(decimalfloat.Domain{}, "0.150"))
	// Output: 0.3 0.300
}
