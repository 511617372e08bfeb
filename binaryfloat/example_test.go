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

// A format of one's own: E5M2, which has 8 bits.
func Example_newFormat() {
	d, _ := binaryfloat.NewDomain(flags.Format{Radix: 2, Precision: 3, Emin: -14, Emax: 15}, flags.ToNearest)
	x, raised, _ := d.Parse("0.3")
	bits, _ := x.AppendBits(nil)
	fmt.Printf("%v is %.4f, %v, stored as %08b\n", x, x, raised, bits)

	// String has only the digits that tell a value from its neighbours.
	greatest, _ := d.NextDown(d.Inf())
	least, _ := d.NextUp(binaryfloat.Float{})
	fmt.Printf("from %x to %v, which is %.0f\n", least, greatest, greatest)
	// Output:
	// 0.3 is 0.3125, {inexact}, stored as [00110101]
	// from 0x1p-16 to 60000.0, which is 57344
}

func ExampleParse() {
	x, _ := binaryfloat.Parse("binary16:0.1")
	fmt.Println(x, x.FloatFormat())
	fmt.Println(x.Float64())
	// Output:
	// 0.1 binary16
	// 0.0999755859375 true
}
