package integer_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/numtower/numtower/integer"
)

var sink integer.Int

// BenchmarkInline sets the inline paths beside a big.Int that is reused.
func BenchmarkInline(b *testing.B) {
	const n = 1024
	var ours [n + 1]integer.Int
	var theirs [n + 1]*big.Int
	r := rand.New(rand.NewPCG(7, 8))
	for i := range ours {
		theirs[i] = big.NewInt(r.Int64N(2e9) - 1e9)
		ours[i] = integer.FromBigInt(theirs[i])
	}
	for _, op := range []struct {
		name   string
		ours   operation
		theirs func(z, x, y *big.Int) *big.Int
	}{{"add", integer.Domain.Add, (*big.Int).Add}, {"mul", integer.Domain.Mul, (*big.Int).Mul}} {
		b.Run("op="+op.name+"/lib=numtower", func(b *testing.B) {
			for i := range b.N {
				sink, _ = op.ours(integer.Domain{}, ours[i%n], ours[i%n+1])
			}
		})
		b.Run("op="+op.name+"/lib=bigint", func(b *testing.B) {
			z := new(big.Int)
			for i := range b.N {
				op.theirs(z, theirs[i%n], theirs[i%n+1])
			}
		})
	}
}
