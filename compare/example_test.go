package compare_test

import (
	"fmt"
	"slices"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func Example() {
	ctx, _ := number.NewContext(flags.Default())
	x, y := number.FromInt64(1<<54+1), number.FromFloat64(1<<54)
	fmt.Println(compare.Exact(x, y))
	fmt.Println(compare.Inexact(ctx, x, y))
	fmt.Println(compare.OrError(ctx, x, y))
	fmt.Println(ctx.Compare(x, y))
	// Output:
	// greater
	// equal <nil>
	// unordered the number would have to be rounded: evaluation_error(inexact)
	// greater <nil>
}

func ExampleByValue() {
	all := []number.Number{number.FromInt64(1), number.FromFloat64(1), number.FromDecimal(decimalfloat.MustParse("2.50"))}
	slices.SortFunc(all, compare.ByValue)
	fmt.Println(all)
	slices.SortFunc(all, compare.ByType)
	fmt.Println(all)
	// Output:
	// [1.0 1 2.50]
	// [2.50 1.0 1]
}

func ExampleKey() {
	count := map[compare.Key]int{}
	for _, x := range []number.Number{number.FromInt64(1), number.FromFloat64(1), number.FromInt64(1)} {
		count[compare.KeyOf(x)]++
	}
	fmt.Println(count[compare.KeyOf(number.FromInt64(1))])
	// Output: 2
}
