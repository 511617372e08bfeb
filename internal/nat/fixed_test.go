package nat

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestFixedAgreesWithBig(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	var scratch big.Int
	for range 3000 {
		limbs := 1 + r.IntN(9)
		modulus := new(big.Int).Lsh(big.NewInt(1), uint(64*limbs+64))
		fixed := func(x *big.Int) Fixed {
			z := make(Fixed, FixedWords(limbs))
			copy(z, new(big.Int).Mod(x, modulus).Bits())
			return z
		}
		draw := func() *big.Int {
			zeros := r.IntN(64 * limbs)
			x := withRuns(r, r.IntN(64*limbs-zeros+2))
			return x.Lsh(x, uint(zeros))
		}
		x, y, word := draw(), draw(), 1+r.Uint64()>>(3+r.IntN(60))
		w, z := new(big.Int).SetUint64(word), fixed(x)

		z.SetMul(z, fixed(y), &scratch)
		x.Rsh(x.Mul(x, y), uint(64*limbs))
		require.Equal(t, fixed(x), z, "SetMul")

		subtract := r.IntN(2) == 0
		if z.AddMul(fixed(y), word, subtract); subtract {
			y.Neg(y)
		}
		require.Equal(t, fixed(x.Add(x, y.Mul(y, w))), z, "AddMul")
		require.Equal(t, x.Sign() < 0, z.negative())

		z.Quo(word)
		require.Equal(t, fixed(x.Quo(x, w)), z, "Quo")
		z.Scale(word)
		require.Equal(t, fixed(x.Mul(x, w)), z, "Scale")
		z.AddWhole(word)
		require.Equal(t, fixed(x.Add(x, w.Lsh(w, uint(64*limbs)))), z, "AddWhole")
	}
}
