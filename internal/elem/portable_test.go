package elem

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestPortableEstimates(t *testing.T) {
	for x := -130.0; x < 130; x += 0.137 {
		require.InEpsilon(t, math.Exp2(x), portableExp2(x), 0x1p-49)
		require.InDelta(t, math.Log2(math.Exp2(x)), portableLog2(math.Exp2(x)), 0x1p-49*max(1, math.Abs(x)))
	}
	require.Equal(t, 53.0, portableLog2(0x1p53))
}
