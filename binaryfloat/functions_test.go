package binaryfloat_test

import (
	"fmt"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
)

func ExampleDomain_Sin() {
	var d binaryfloat.Domain
	x := binaryfloat.FromFloat64(1e22)
	fmt.Println(d.Sin(x))
	fmt.Println(d.WithRounding(flags.ToNegative).Cos(binaryfloat.FromFloat64(1e-300)))
	// Output:
	// -0.8522008497671888 {inexact}
	// 0.9999999999999999 {inexact}
}
