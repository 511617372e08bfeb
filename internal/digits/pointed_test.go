package digits

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/wide"
)

func TestPointedAtEveryLengthAndPlace(t *testing.T) {
	ten, word := big.NewInt(10), new(big.Int).SetUint64(1<<64-1)
	for n, length := new(big.Int), 0; n.BitLen() <= 128; length++ {
		x := wide.U128{Lo: new(big.Int).And(n, word).Uint64(), Hi: new(big.Int).Rsh(n, 64).Uint64()}
		for places := range length + 6 {
			want := new(big.Rat).SetFrac(n, new(big.Int).Exp(ten, big.NewInt(int64(places)), nil)).FloatString(places)
			require.Equal(t, want, string(new(Room).Pointed(x, uint64(places), false)))
			require.Equal(t, "-"+want, string(new(Room).Pointed(x, uint64(places), true)))
		}
		require.Nil(t, new(Room).Pointed(x, uint64(length+6), false))
		n.Mul(n, ten).Add(n, big.NewInt(int64(length%9+1)))
	}
}
