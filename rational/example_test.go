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
	cents, raised := d.FixedText(due, 2, flags.ToNearestTiesAway)
	fmt.Println(sum, due, cents, raised)
	// Output: 7/12 139993/1200 116.66 {inexact}
}

func Example_toFloats() {
	third := rational.MustParse("1/3")
	half, _ := binaryfloat.NewDomain(flags.Binary16(), flags.ToPositive)
	b, _ := binaryfloat.FromRational(half, third)
	d, _ := decimalfloat.FromRational(decimalfloat.Domain{}, third)
	fmt.Printf("%x %v\n", b, d)
	// Output: 0x1.558p-02 0.3333333333333333333333333333333333
}

// A rent for 17 days of 31 and 9 of 30, rounded to cents only at the end.
func ExampleFromDecimal() {
	var d rational.Domain
	rent, _ := rational.FromDecimal(d, decimalfloat.MustParse("1249.90"))
	months, _ := d.Add(rational.MustParse("17/31"), rational.MustParse("9/30"))
	due, _ := d.Mul(rent, months)
	due, _ = d.Round(due, 2, flags.ToNearestTiesAway)
	amount, _ := decimalfloat.FromRational(decimalfloat.Domain{}, due)
	fmt.Printf("%.2f\n", amount)
	// Output: 1060.40
}

func ExampleDomain_Approximate() {
	var d rational.Domain
	pi := rational.MustParse("3.141592653589793")
	near, _ := d.Approximate(pi, integer.FromInt64(1000))
	simple, _ := d.Simplest(rational.MustParse("3.14"), rational.MustParse("3.15"))
	fmt.Println(near, simple)
	// Output: 355/113 22/7
}
