package number

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
)

func TestStagesAgreeWithTheDomain(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 64))
	operands := []float64{0, math.Copysign(0, -1), 1, -1, 2, 710, -745, 5e-324, math.MaxFloat64, math.Inf(1), math.Inf(-1), math.NaN()}
	for range 100 {
		operands = append(operands, 10*r.NormFloat64(), math.Float64frombits(r.Uint64()))
	}
	for _, name := range flags.ProfileNames() {
		p, err := flags.Named(name)
		require.NoError(t, err)
		var gotRaised, wantRaised flags.Conditions
		ctx := build(p, false, nil)
		short, long := ctx.Recording(&gotRaised), ctx.Recording(&wantRaised)
		long.nearest64 = false
		for _, f := range operands {
			x, y := FromFloat64(f), FromFloat64(operands[r.IntN(len(operands))])
			pow := func(c *Context, x Number) (Number, error) { return c.Pow(x, y) }
			for i, call := range []func(*Context, Number) (Number, error){
				(*Context).Exp, (*Context).Log, (*Context).Sin, (*Context).Cos, (*Context).Tan, (*Context).Atan, pow,
			} {
				gotRaised, wantRaised = 0, 0
				got, gotErr := call(short, x)
				want, wantErr := call(long, x)
				require.Equal(t, wantErr, gotErr)
				require.True(t, got.Identical(want) && gotRaised == wantRaised, "%s: function %d of %v, %v", name, i, x, y)
			}
		}
	}
}
