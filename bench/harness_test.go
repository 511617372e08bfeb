package bench

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// Every library cycles through the same seeded operands.
const (
	operands = 1024
	mask     = operands - 1
)

// A row is one operation, as each library does it.
type row struct {
	op string
	// tolerance is the relative difference from our result that a peer is
	// allowed, where it keeps other digits or does not round correctly.
	tolerance float64
	entries   []entry
}

// An entry holds its own loop, so that no call through a function value is timed.
// The agreement test runs that same loop, one step at a time.
type entry struct {
	lib    string
	result func() string // the result of the last step
	run    func(from, to int)
}

func benchmark(b *testing.B, rows []row) {
	for _, r := range rows {
		for _, e := range r.entries {
			b.Run("op="+r.op+"/lib="+e.lib, func(b *testing.B) { e.run(0, b.N) })
		}
	}
}

// agree checks that all libraries compute the same for the first steps operands.
func agree(t *testing.T, rows []row, steps int) {
	for _, r := range rows {
		t.Run(r.op, func(t *testing.T) {
			for i := range steps {
				var ours string
				for j, e := range r.entries {
					if e.run(i, i+1); j == 0 {
						ours = e.result()
					} else if theirs := e.result(); theirs != ours {
						require.LessOrEqual(t, distance(t, ours, theirs), r.tolerance, "operand %d: we have %.60s, %s has %.60s", i, ours, e.lib, theirs)
					}
				}
			}
		})
	}
}

// distance returns the difference of two numerals, relative to the first or to 1.
func distance(t *testing.T, a, b string) float64 {
	x, ok := new(big.Rat).SetString(a)
	require.True(t, ok, a)
	y, ok := new(big.Rat).SetString(b)
	require.True(t, ok, b)
	y.Sub(x, y).Abs(y)
	if x.Abs(x).Cmp(big.NewRat(1, 1)) > 0 {
		y.Quo(y, x)
	}
	d, _ := y.Float64()
	if y.Sign() != 0 {
		return max(d, 1e-300)
	}
	return 0
}

// printed returns the result function of an entry that leaves its results in *z.
func printed[T any](z *T) func() string { return func() string { return fmt.Sprint(*z) } }

// generate returns seeded operands.
func generate[T any](seed uint64, next func(*rand.Rand) T) *[operands]T {
	r, all := rand.New(rand.NewPCG(seed, 0)), new([operands]T)
	for i := range all {
		all[i] = next(r)
	}
	return all
}

// convert returns the operands in one library's type.
func convert[S, T any](from *[operands]S, to func(S) T) *[operands]T {
	all := new([operands]T)
	for i, x := range from {
		all[i] = to(x)
	}
	return all
}

// randomDigits returns n digits, of which the first is not 0.
func randomDigits(r *rand.Rand, n int) string {
	var s strings.Builder
	s.WriteByte('1' + byte(r.IntN(9)))
	for range n - 1 {
		s.WriteByte('0' + byte(r.IntN(10)))
	}
	return s.String()
}

// must is for setting up. In a timed loop, an error that a library returns is
// stored like the result, and a wrong result fails the agreement test.
func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}
