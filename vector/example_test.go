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

func ExampleDomain_EncodeMX() {
	e2m1, _ := vector.NewDomain[float32](flags.Float4E2M1FN(), flags.ToNearest)
	block, _, _ := e2m1.EncodeMX(nil, []float32{100, -50, 20, 3})
	back, _, _ := e2m1.DecodeMX(nil, block, 4)
	fmt.Printf("%x %v\n", block, back)
	// Output: 83d702 [96 -48 16 0]
}
