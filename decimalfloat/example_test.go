package decimalfloat_test

import (
	"fmt"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

func Example() {
	var d decimalfloat.Domain // decimal128, to nearest
	price := decimalfloat.MustParse("19.99")

	fmt.Println(d.Mul(price, decimalfloat.New(3, 0)))
	share, conditions := d.Quo(price, decimalfloat.New(3, 0))
	fmt.Println(share, conditions)
	fmt.Println(d.Round(share, 2, flags.ToPositive))
	// Output:
	// 59.97 {}
	// 6.663333333333333333333333333333333 {inexact}
	// 6.67 {inexact}
}

func ExampleNewDomain() {
	d, err := decimalfloat.NewDomain(flags.Format{Radix: 10, Precision: 3, Emin: -9, Emax: 9}, flags.ToZero)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(d.Sqrt(decimalfloat.New(3, 0)))
	fmt.Println(d.Mul(decimalfloat.New(5, 9), decimalfloat.New(2, 0)))
	// Output:
	// 1.73 {inexact}
	// 9.99E+9 {inexact,overflow}
}
