package nat

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/round"
)

// TestLongDivisionsByPowersOfTen puts the remainder next to nothing, half and all of the divisor.
func TestLongDivisionsByPowersOfTen(t *testing.T) {
	r, rounds := rand.New(rand.NewPCG(1, 2)), 2000
	if testing.Short() {
		rounds = 100
	}
	random := func(bits int) *big.Int {
		bytes := make([]byte, bits/8+1)
		for i := range bytes {
			bytes[i] = byte(r.Uint32())
		}
		return new(big.Int).SetBytes(bytes)
	}
	check := func(num, den *big.Int, q Nat, loss round.Loss) {
		want, rem := new(big.Int).QuoRem(num, den, new(big.Int))
		require.Zero(t, want.Cmp(q.Big()))
		require.Equal(t, round.Of(rem.Sign() == 0, rem.Lsh(rem, 1).Cmp(den)), loss)
	}
	for range rounds {
		k := 1 + r.Int64N(3700)
		pow := power(10, k)
		x := new(big.Int).Mul(random(r.IntN(13000)), pow)
		x.Add(x.Rsh(x, 1), pow)
		off := random(max(0, pow.BitLen()-r.IntN(90)-8) * r.IntN(2))
		x.Add(x, off.Mul(off, big.NewInt(r.Int64N(3)-1))).Abs(x)
		q, loss := Decimal.Split(FromBig(x), k)
		check(x, pow, q, loss)

		y := random(r.IntN(12000))
		if y.SetBit(y, r.IntN(2), 1); r.IntN(2) == 0 { // next to an exact quotient or a tie
			x.Mul(y, random(r.IntN(200))).Add(x, big.NewInt(r.Int64N(2)))
			y.Lsh(y, uint(k)+r.UintN(2))
		}
		q, loss = Decimal.Scale(FromBig(x), k).Quo(FromBig(y))
		check(new(big.Int).Mul(x, pow), y, q, loss)
	}
}
