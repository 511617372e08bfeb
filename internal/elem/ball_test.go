package elem

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/nat"
)

func dyadic(m *big.Int, exp int64) *big.Rat {
	scale := new(big.Rat).SetInt(new(big.Int).Lsh(one.mid, uint(max(exp, -exp))))
	if exp < 0 {
		scale.Inv(scale)
	}
	return scale.Mul(scale, new(big.Rat).SetInt(m))
}

// ends returns the least and the greatest number in b.
func (b ball) ends() [2]*big.Rat {
	mid, rad := dyadic(b.mid, b.exp), dyadic(new(big.Int).SetUint64(b.rad.m), b.rad.e)
	return [2]*big.Rat{new(big.Rat).Sub(mid, rad), new(big.Rat).Add(mid, rad)}
}

func between(ends [2]*big.Rat, x *big.Rat) bool { return ends[0].Cmp(x) <= 0 && x.Cmp(ends[1]) <= 0 }

func randomBall(rng *rand.Rand) ball {
	b := newCalc(0).negIf(rng.IntN(2) == 0, ball{mid: randomInt(rng, 100), exp: rng.Int64N(100) - 80})
	b.rad = atMost(rng.Uint64N(2)*rng.Uint64(), b.midTop()-60-rng.Int64N(60))
	if rng.IntN(20) == 0 {
		b.mid = zero.mid
	}
	return b
}

// The extremes of each operation lie at the ends of its operands.
func TestBallsHoldEveryResult(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range trials(1500) {
		a, b := randomBall(rng), randomBall(rng)
		c := newCalc(4 + rng.Int64N(100))
		for _, op := range []struct {
			ball  func(a, b ball) ball
			exact func(z, x, y *big.Rat) *big.Rat
		}{{c.add, (*big.Rat).Add}, {c.sub, (*big.Rat).Sub}, {c.mul, (*big.Rat).Mul}, {c.quo, (*big.Rat).Quo}} {
			z := op.ball(a, b).ends()
			for i := 0; i < 4 && !c.lost; i++ {
				require.True(t, between(z, op.exact(new(big.Rat), a.ends()[i/2], b.ends()[i%2])), "%v, %v", a, b)
			}
		}

		c, k := newCalc(c.prec), 2+rng.Int64N(6)
		powers := c.root(c.abs(a), k).ends()
		for _, end := range powers {
			if end.Sign() < 0 {
				end.SetInt64(0)
			}
			end.SetFrac(raise(end.Num(), k), raise(end.Denom(), k))
		}
		for _, end := range c.abs(a).ends() {
			require.True(t, c.lost || between(powers, end), "root %d of %v", k, a)
		}
	}
}

func TestPiHoldsItsValue(t *testing.T) {
	value := newCalc(1000).pi().center().ends()[0]
	for prec := int64(8); prec < 500; prec++ {
		require.True(t, between(newCalc(prec).chudnovsky().ends(), value), "%d bits", prec)
	}
}

func raise(x *big.Int, k int64) *big.Int { return new(big.Int).Exp(x, big.NewInt(k), nil) }

func TestExactRoot(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range trials(2000) {
		r, k := randomInt(rng, 2<<rng.IntN(9)), 2+rng.Int64N(1<<rng.IntN(7))
		power := nat.FromBig(raise(r, k))
		got, ok := ExactRoot(power, k)
		require.True(t, ok && got.Big().Cmp(r) == 0, "%v^%d", r, k)
		_, ok = ExactRoot(power.Inc(), k)
		require.False(t, ok, "%v^%d + 1", r, k)
	}
}
