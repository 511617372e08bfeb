package decimalfloat_test

import (
	"fmt"

	"github.com/numtower/numtower/decimalfloat"
)

func ExampleDomain_Pow() {
	var d decimalfloat.Domain
	rate := decimalfloat.MustParse("1.05")
	fmt.Println(d.Pow(rate, decimalfloat.New(10, 0)))
	month, _ := d.Quo(decimalfloat.New(1, 0), decimalfloat.New(12, 0))
	fmt.Println(d.Pow(rate, month))
	// Output:
	// 1.62889462677744140625 {}
	// 1.004074123783648301605419602672107 {inexact}
}
