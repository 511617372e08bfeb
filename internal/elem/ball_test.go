package elem

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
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
	b := ball{mid: randomInt(rng, 100), exp: rng.Int64N(100) - 80}.negIf(rng.IntN(2) == 0)
	b.rad = atMost(rng.Uint64N(2)*rng.Uint64(), b.midTop()-60-rng.Int64N(60))
	if rng.IntN(20) == 0 {
		b.mid = zero.mid
	}
	return b
}

// The extremes of each operation lie at the ends of its operands.
func TestBallsHoldEveryResult(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range trials(4000) {
		a, b := randomBall(rng), randomBall(rng)
		c := newCalc(4 + rng.Int64N(100))
		for _, op := range []struct {
			ball  func(a, b ball) ball
			exact func(z, x, y *big.Rat) *big.Rat
		}{{c.add, (*big.Rat).Add}, {c.sub, (*big.Rat).Sub}, {c.mul, (*big.Rat).Mul}, {c.quo, (*big.Rat).Quo}} {
			z := op.ball(a, b).ends()
			for i := 0; i < 4 && !*c.lost; i++ {
				require.True(t, between(z, op.exact(new(big.Rat), a.ends()[i/2], b.ends()[i%2])), "%v, %v", a, b)
			}
		}

		c, k := newCalc(c.prec), 2+rng.IntN(2)
		powers := c.root(a.abs(), k).ends()
		for _, end := range powers {
			end.SetFrac(new(big.Int).Exp(end.Num(), big.NewInt(int64(k)), nil), raise(end.Denom(), k))
		}
		for _, end := range a.abs().ends() {
			require.True(t, *c.lost || between(powers, end), "root %d of %v", k, a)
		}
	}
}

// With guard bits, a radius that is too small would almost never show in a result.
// Here there are none: each ball must hold the value that far more precision gives.
func TestFormulasHoldTheirValues(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	n, sharp := trials(4000), 0
	for range n {
		funcs := []Func{Exp, Expm1, Log, Log1p, Sin, Cos, Tan, Asin, Acos, Sinh, Cosh, Tanh, Asinh, Acosh, Atanh}
		f := funcs[rng.IntN(len(funcs))]
		x := soft.BigInt(randomInt(rng, 100), nat.Radix(2+8*rng.IntN(2))).Signed(rng.IntN(3) == 0)
		x.Exp = 2 - rng.Int64N(1<<rng.IntN(6)) - x.Len()
		if (engine{wideEnv(int(x.Radix), 9)}).special(f, x).found {
			n--
			continue
		}
		c := newCalc(16 + rng.Int64N(8<<rng.IntN(8)))
		fine := newCalc(2*c.prec + 300)
		b, value := c.unary(f, x, 8), fine.unary(f, x, 8)
		require.False(t, *fine.lost)
		if !*c.lost && b.sharp() {
			sharp++
			require.True(t, between(b.ends(), value.center().ends()[0]), "%v(%v) at %d bits", f, x, c.prec)
		}
	}
	require.Greater(t, sharp, n*9/10)
}

func TestPiHoldsItsValue(t *testing.T) {
	value := keptPi().center().ends()[0]
	for prec := int64(8); prec < 500; prec++ {
		require.True(t, between(newCalc(prec).chudnovsky().ends(), value), "%d bits", prec)
	}
}

func TestRoot(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range trials(2000) {
		r, k := randomInt(rng, 300), []int{2, 3, 5}[rng.IntN(3)]
		require.Zero(t, r.Cmp(root(raise(r, k), k)))
		next := raise(new(big.Int).Add(r, one.mid), k)
		require.Zero(t, r.Cmp(root(new(big.Int).Sub(next, one.mid), k)))
	}
}
