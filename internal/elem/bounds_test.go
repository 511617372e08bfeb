package elem

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// With guard bits, a radius that is too small would almost never show in a result.
// These tests look at the balls themselves.

// share returns how much of b's radius its distance from x takes up.
func (b ball) share(x *big.Rat) float64 {
	miss := new(big.Rat).Sub(x, dyadic(b.mid, b.exp))
	f, _ := miss.Abs(miss).Quo(miss, dyadic(new(big.Int).SetUint64(b.rad.m), b.rad.e)).Float64()
	return f
}

// The geometric series is the worst that sum admits, and its value is known.
func geometricSeries(uint64) (p, q uint64) { return 3, 3 }

func geometricSum(z *big.Rat) *big.Rat {
	sum := new(big.Rat).Sub(big.NewRat(1, 1), z)
	return sum.Inv(sum)
}

func TestSumHoldsTheGeometricSeries(t *testing.T) {
	rng := rand.New(rand.NewPCG(11, 12))
	worstRounding := 0.0
	for i := range trials(3000) {
		// At a whole number of limbs the roundings make the radius; elsewhere the
		// terms left out do, and with a wide z its slope does.
		c := newCalc(64 * (1 + rng.Int64N(8)))
		z := ball{mid: randomInt(rng, int(c.prec)-33)}
		z = c.negIf(rng.IntN(2) == 0, z.shift(-z.midTop()-1<<rng.IntN(6)))
		switch i % 3 {
		case 1:
			c.prec -= 20 + rng.Int64N(20)
		case 2:
			z.rad = unit(z.midTop() - 20)
		}
		sum := c.sum(geometricSeries, z)
		if c.lost {
			continue
		}
		for _, end := range z.ends() {
			share := sum.share(geometricSum(end))
			require.LessOrEqual(t, share, 1.0, "%v at %d bits", z, c.prec)
			if i%3 == 0 {
				worstRounding = max(worstRounding, share)
			}
		}
	}
	// The bound is for roundings that are all at their worst. Drawn ones average half
	// a unit a term where it allows three, so to come near it shows a fault in it.
	require.Less(t, worstRounding, 0.2)
}

func TestPartialSumHoldsItsTail(t *testing.T) {
	rng := rand.New(rand.NewPCG(13, 14))
	for range trials(500) {
		c, n := newCalc(20+rng.Int64N(200)), 1+rng.Uint64N(40)
		z := c.whole(rng.Int64N(1<<20) - 1<<19).shift(-20) // the tail is up to twice its first term
		require.LessOrEqual(t, c.partialSum(geometricSeries, z, n, unit(1)).share(geometricSum(z.ends()[0])), 1.0, "%d terms of %v", n, z)
	}
}

// Stirling's series and that of erfc diverge. Far from where they are used, their
// remainders make the whole radius.
func TestDivergentSeriesHoldTheirValues(t *testing.T) {
	fine := newCalc(1000)
	for prec := int64(40); prec < 300; prec += 13 {
		for n := int64(2); n < 12; n++ {
			c := newCalc(prec)
			logFactorial := fine.log(fine.natural(productUpTo(0, uint64(n-1))))
			require.LessOrEqual(t, c.stirling(c.whole(n)).share(logFactorial.ends()[0]), 1.0, "log Γ(%d) at %d bits", n, prec)
			erfc := fine.sub(one, fine.erf(fine.whole(n)))
			require.LessOrEqual(t, c.erfcFarOut(c.whole(n)).share(erfc.ends()[0]), 1.0, "erfc %d at %d bits", n, prec)
		}
	}
}

// Each kernel's ball must hold the values at both ends of its argument, which come
// from far more precision and the other way of reducing it.
func TestKernelsHoldTheirValues(t *testing.T) {
	kernels := []struct {
		name   string
		f      func(calc, ball) ball
		top    int64 // of the argument
		signed bool
	}{
		{"exp", calc.exp, 8, true},
		{"expm1", calc.expm1, 4, true},
		{"log", calc.log, 30, false},
		{"log1p", calc.log1p, -1, true},
		{"sqrt", calc.sqrt, 30, false},
		{"root", func(c calc, x ball) ball { return c.root(x, 7) }, 30, false},
		{"atan", func(c calc, x ball) ball { return c.angle(one, x) }, 8, true},
		{"small atan", func(c calc, x ball) ball { return c.angle(x, two) }, 1, false},
		{"sin", func(c calc, x ball) ball { r, k := c.quadrant(x); return c.circular(sine, r, k) }, 8, true},
		{"cos", func(c calc, x ball) ball { r, k := c.quadrant(x); return c.circular(cosine, r, k) }, 8, true},
		{"tan", func(c calc, x ball) ball { return c.circular(tangent, x, 1) }, 0, true},
		{"erf", calc.erf, 3, true},
		{"rising", func(c calc, x ball) ball { return c.rising(x, 10) }, 8, false},
	}
	rng := rand.New(rand.NewPCG(5, 6))
	n, sharp := trials(1200), 0
	for i := range n {
		k, c := kernels[i%len(kernels)], newCalc(16+rng.Int64N(8<<rng.IntN(8)))
		x := ball{mid: randomInt(rng, 100)}
		x = c.negIf(k.signed && rng.IntN(2) == 0, x.shift(k.top-x.midTop()-rng.Int64N(1<<rng.IntN(7))))
		slack := one.shift(x.midTop() - 12 - rng.Int64N(2*c.prec))
		fine := newCalc(2*c.prec + 300)
		fine.untabled = rng.IntN(2) == 0
		c.untabled = !fine.untabled
		b := k.f(c, x.widen(unit(slack.exp)))
		if c.lost || !b.sharp() {
			continue
		}
		sharp++
		// Nor may it be so wide that the first try fails, unless the result is near a zero.
		if exact := k.f(c, x); c.prec > 64 && k.name != "log" && k.name != "sin" && k.name != "cos" {
			require.Less(t, exact.rad.top(), exact.midTop()-c.prec+noiseBits, "%s of %v at %d bits", k.name, x, c.prec)
		}
		for _, end := range []ball{fine.sub(x, slack), fine.add(x, slack)} {
			require.LessOrEqual(t, b.share(k.f(fine, end.center()).ends()[0]), 1.0, "%s of %v at %d bits", k.name, x, c.prec)
		}
		require.False(t, fine.lost)
	}
	require.Greater(t, sharp, n*9/10)
}

// A ball that holds a tie, or a number of the format in a directed mode, decides nothing.
func TestABallAcrossABoundaryIsNotRounded(t *testing.T) {
	for _, radix := range []int{2, 10} {
		e := wideEnv(radix, 3)
		e.Mode = flags.ToZero
		g, c := engine{&soft.Calc{Env: e}}, newCalc(nat.Radix(radix).Bits(3)+guardBits)
		for exp := -c.prec - 8; exp < -8; exp++ {
			for _, sign := range []bool{false, true} {
				b := newCalc(200).add(c.whole(5), c.negIf(sign, c.whole(255).shift(exp-8)))
				require.False(t, g.roundBall(c, b.widen(unit(exp))).found, "5 ± 2^%d", exp)
				require.True(t, g.roundBall(c, b).found || exp < 8-c.prec, "exactly 5 ± 2^%d", exp)
			}
		}
	}
}

// On both sides of the least normal number a decimal rounds to it, but only one underflows.
func TestABallAcrossTheEdgeOfUnderflowIsNotRounded(t *testing.T) {
	g := engine{&soft.Calc{Env: &soft.Env{Format: flags.Format{Radix: 10, Precision: 3, Emin: 0, Emax: 9}}}}
	c := newCalc(10 + guardBits)
	require.False(t, g.roundBall(c, one.widen(unit(-30))).found)
	require.True(t, g.roundBall(c, two.widen(unit(-30))).found)
	require.False(t, g.roundBall(c, c.giveUp().shift(1)).found)
}
