package nat

import (
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"
)

// withRuns returns a number of that many bits, often with long runs of equal ones.
func withRuns(r *rand.Rand, length int) *big.Int {
	z, bit, change := new(big.Int), uint(1), 2<<(4*r.IntN(3))
	for i := length - 1; i >= 0; i-- {
		if z.SetBit(z, i, bit); r.IntN(change) == 0 {
			bit ^= 1
		}
	}
	return z
}

func TestSqrtAtTheEndsOfEachRoot(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 3000 {
		length := 120 + r.IntN(400)
		if i%200 == 0 {
			length += rowSqrtBits
		}
		root := FromBig(withRuns(r, length))
		for _, rest := range []Nat{{}, New(1), root.Lsh(1), FromBig(withRuns(r, r.IntN(length)))} {
			s, rem := root.Mul(root).Add(rest).Sqrt()
			require.True(t, s.Cmp(root) == 0 && rem.Cmp(rest) == 0, "%v² + %v", root, rest)
		}
	}
}

func BenchmarkSqrt(b *testing.B) {
	for _, length := range []int{512, 2048, rowSqrtBits, rowSqrtBits + 2} {
		x := FromBig(withRuns(rand.New(rand.NewPCG(1, 3)), length))
		b.Run(strconv.Itoa(length), func(b *testing.B) {
			for range b.N {
				var a Arena
				a.Sqrt(x)
				a.Release()
			}
		})
	}
}
