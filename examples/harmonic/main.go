// Harmonic sums 1 + 1/2 + 1/3 + … in binary16. Rounded to nearest, the sum stalls
// once a term is less than half its last place. Rounded stochastically, each term
// still counts on average, and the sum follows that of binary64.
package main

import (
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
)

func main() {
	nearest, err := binaryfloat.NewDomain(flags.Binary16(), flags.ToNearest)
	if err != nil {
		log.Fatal(err)
	}
	domains := [...]binaryfloat.Domain{nearest, nearest.WithStochastic(rand.NewPCG(1, 0)), {}}
	var sums [len(domains)]binaryfloat.Float
	lastChange := 0

	fmt.Printf("%6s %11s %11s %11s\n", "terms", "to nearest", "stochastic", "binary64")
	for n, shown := 1, 10; n <= 100_000; n++ {
		before := sums[0]
		for i, d := range domains {
			term, _ := d.Quo(binaryfloat.FromFloat64(1), binaryfloat.FromFloat64(float64(n)))
			sums[i], _ = d.Add(sums[i], term)
		}
		if !sums[0].Equal(before) {
			lastChange = n
		}
		if n == shown {
			fmt.Printf("%6d %11.4f %11.4f %11.4f\n", n, sums[0], sums[1], sums[2])
			shown *= 10
		}
	}
	fmt.Printf("To nearest, no term after 1/%d changes the sum.\n", lastChange)
}
