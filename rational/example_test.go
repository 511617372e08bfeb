package rational_test

import (
	"fmt"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/rational"
)

func Example() {
	var d rational.Domain
	sum, _ := d.Add(rational.MustParse("1/3"), rational.MustParse("0.25"))
	due, _ := d.Mul(sum, rational.MustParse("199.99"))
	cents, raised := d.TextFixed(due, 2, flags.ToNearestTiesAway)
	fmt.Println(sum, due, cents, raised)
	// Output: 7/12 139993/1200 116.66 {inexact}
}

func ExampleRat_BigRat() {
	third := rational.MustParse("1/3").BigRat()
	half, _ := binaryfloat.NewDomain(flags.Binary16(), flags.ToPositive)
	b, _ := half.FromRat(third)
	d, _ := decimalfloat.Domain{}.FromRat(third)
	fmt.Printf("%x %v\n", b, d)
	// Output: 0x1.558p-02 0.3333333333333333333333333333333333
}

func ExampleDomain_Approximate() {
	var d rational.Domain
	pi := rational.MustParse("3.141592653589793")
	near, _ := d.Approximate(pi, integer.FromInt64(1000))
	simple, _ := d.Simplest(rational.MustParse("3.14"), rational.MustParse("3.15"))
	fmt.Println(near, simple)
	// Output: 355/113 22/7
}
