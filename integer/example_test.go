package integer_test

import (
	"fmt"

	"github.com/numtower/numtower/integer"
)

func Example() {
	var d integer.Domain
	fmt.Println(d.Pow(integer.FromInt64(2), integer.FromInt64(100)))
	fmt.Println(d.Pow(integer.FromInt64(9), integer.FromInt64(387420489)))
	// Output:
	// 1267650600228229401496703205376 {}
	// 0 {number_size}
}

func ExampleNewBounded() {
	bytes, _ := integer.NewBounded(integer.FromInt64(-128), integer.FromInt64(127))
	fmt.Println(bytes.Mod(integer.FromInt64(-7), integer.FromInt64(2)))
	fmt.Println(bytes.Neg(integer.FromInt64(-128)))
	// Output:
	// 1 {}
	// 0 {int_overflow}
}
