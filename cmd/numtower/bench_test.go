package main

import (
	"strconv"
	"testing"
)

// One iteration is one point.
func BenchmarkSweep(b *testing.B) {
	if got := call("", "sweep", "--log", "-n", strconv.Itoa(max(b.N, 2)), "(exp(X) - 1) / X", "X=1e-18..1"); got.status != 0 {
		b.Fatal(got.err)
	}
}
