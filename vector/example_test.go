package vector_test

import (
	"fmt"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/vector"
)

func Example() {
	e4m3, _ := vector.NewDomain[float32](flags.Float8E4M3FN(), flags.ToNearest)
	weights := []float32{0.1, -3.3, 1000}
	fmt.Println(e4m3.Round(nil, weights))

	codes, _, _ := e4m3.WithSaturation(true).Encode(nil, weights)
	back, _ := e4m3.Decode(nil, codes, len(weights))
	fmt.Printf("%x %v\n", codes, back)
	// Output:
	// [0.1015625 -3.25 NaN] {inexact,overflow}
	// 1dc57e [0.1015625 -3.25 448]
}

func ExampleDomain_DotStepwise() {
	half, _ := vector.NewDomain[float32](flags.Binary16(), flags.ToNearest)
	var single vector.Domain[float32]
	ones := slices.Repeat([]float32{1}, 5000)
	stalled, _, _ := half.DotStepwise(ones, ones, half)
	mixed, _, _ := single.DotStepwise(ones, ones, half)
	once, _, _ := half.Dot(ones, ones)
	fmt.Println(stalled, mixed, once)
	// Output: 2048 5000 5000
}

// A dot product of 8-bit inputs, with a binary16 accumulator.
func ExampleDomain_DotFused() {
	e4m3, _ := vector.NewDomain[float32](flags.Float8E4M3FN(), flags.ToNearest)
	half, _ := vector.NewDomain[float32](flags.Binary16(), flags.ToNearest)
	x, _ := e4m3.Round(nil, []float32{300, 2.5, -7})
	y, _ := e4m3.Round(nil, []float32{10, 0.3, 0.4})
	dot, raised, _ := half.DotFused(x, y)
	fmt.Println(x, y, dot, raised)
	// Output: [288 2.5 -7] [10 0.3125 0.40625] 2878 {inexact}
}

func ExampleDomain_EncodeMX() {
	e2m1, _ := vector.NewDomain[float32](flags.Float4E2M1FN(), flags.ToNearest)
	block, _, _ := e2m1.EncodeMX(nil, []float32{100, -50, 20, 3})
	back, _, _ := e2m1.DecodeMX(nil, block, 4)
	fmt.Printf("%x %v\n", block, back)
	// Output: 83d702 [96 -48 16 0]
}
