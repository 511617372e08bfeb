package doubledouble

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// worstReduction is the float64 nearest to a multiple of π/2.
const worstReduction = 6381956970095103 * 0x1p797

// The float64 next to a whole number of steps is where a reduction cancels most.
func TestReductionSurvivesCancellation(t *testing.T) {
	s, o := newSource(), oracle(1400)
	step := ldexp(oraclePi, -8)
	xs := []float64{worstReduction, worstReduction / 2}
	for range rounds(1000) {
		x, _ := o.mul(step, o.of(math.Floor(s.binades(0, 40)))).Float64()
		xs = append(xs, s.signed(x), s.signed(s.near(x)))
	}
	for _, x := range xs {
		steps, _ := o.add(o.quo(o.of(x), step), o.of(math.Copysign(0.5, x))).Int(nil)
		r := o.sub(o.of(x), o.mul(step, o.fresh().SetInt(steps)))
		got := reduce(x)
		if math.Abs(got.a) > 0x1p-8 {
			continue // about half a step, which may go either way
		}
		if r.MantExp(nil) <= -62 {
			continue // about 2^-56 of a step at most, which may be declined
		}
		miss, _ := o.quo(o.sub(o.sub(r, o.of(got.a)), o.of(got.b)), r).Float64()
		require.LessOrEqual(t, math.Abs(miss), 0x1p-71, "%x", x)
		require.LessOrEqual(t, math.Abs(got.b), 0x1p-20*math.Abs(got.a), "%x", x)
		require.EqualValues(t, steps.Mod(steps, big.NewInt(fullTurn)).Int64(), got.steps&(fullTurn-1), "%x", x)
	}

	// This is within 2^-61 of a step, nearer than the bits of 1/2π can tell.
	assert.Zero(t, reduce(worstReduction/128))
}
