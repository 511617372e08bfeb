package binaryfloat_test

import (
	"fmt"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
)

func Example() {
	var d binaryfloat.Domain // binary64, to nearest
	one, three := binaryfloat.FromFloat64(1), binaryfloat.FromFloat64(3)

	fmt.Println(d.Quo(one, three))
	fmt.Println(d.WithRounding(flags.ToPositive).Quo(one, three))
	// Output:
	// 0.3333333333333333 {inexact}
	// 0.33333333333333337 {inexact}
}

func ExampleNewDomain() {
	half, err := binaryfloat.NewDomain(flags.Binary16(), flags.ToNearest)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(half.FromInt64(2049))
	fmt.Println(half.FromInt64(65520))
	// Output:
	// 2048.0 {inexact}
	// Infinity {inexact,overflow}
}
