package fixed192

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

func TestArithmeticBounds(t *testing.T) {
	s := newSource()
	check := func(name string, got float, want, of *big.Float, bound float64) {
		if got.m.hi>>63 == 0 && got != zero() || share(got.big(), want, of) >= bound {
			t.Fatalf("%s: got %x, want %x", name, got.big(), want)
		}
	}
	for range trials(10000) {
		x, y := s.float(), s.float()
		if s.IntN(2) == 0 {
			y.exp = x.exp + int32(s.between(-1, 1))
		}
		product, quotient := newBig().Mul(x.big(), y.big()), newBig().Quo(x.big(), y.big())
		check("mul", x.mul(y), product, product, 0x1p-187)
		check("quo", x.quo(y), quotient, quotient, 0x1p-182)
		root := newBig().Sqrt(x.abs().big())
		check("sqrt", x.abs().sqrt(), root, root, 0x1p-167)
		cube := x.cbrt().big()
		cube.Mul(cube, newBig().Mul(cube, cube))
		require.Less(t, share(cube, x.big(), x.big()), 3*0x1p11*sigma)
		if x.less(y) {
			x, y = y, x
		}
		check("add", y.add(x), newBig().Add(x.big(), y.big()), x.big(), 0x1p-189)
	}
	for n := -maxTens; n <= maxTens; n += int64(s.between(1, 20000/trials(1000))) {
		x := s.float()
		want := newBig().Mul(x.big(), power(nat.Decimal, n))
		check("mulPow10", x.mulPow10(int32(n)), want, want, 0x1p-185)
	}
}

// The derivations assume these of the tables, at the ends of every cell.
func TestReductions(t *testing.T) {
	for i, seed := range rootSeeds {
		for _, m := range []float64{float64(64+i) / 256, float64(65+i) / 256} {
			r := float64(seed) * 0x1p-14
			require.InDelta(t, 1, m*r*r, 0x1p-7, "seed %d", i)
		}
	}
	for i, seed := range cubeRootSeeds {
		for _, m := range []float64{float64(32+i) / 256, float64(33+i) / 256} {
			require.InDelta(t, 1, math.Cbrt(m)*float64(seed)*0x1p-14, math.Exp2(-7.5), "seed %d", i)
		}
	}
	for top := uint64(1 << 16); top < 1<<17; top++ {
		for _, m := range []u192{{hi: top << 47}, {top<<47 | (1<<47 - 1), allOnes, allOnes}} {
			z, _ := reduceForLog(m)
			if z.hi > 1<<48+1<<41 {
				t.Fatalf("%x reduces to %x", m, z)
			}
		}
	}
	for _, s := range []series{expSeries, expm1Series, logSeries, sinSeries, cosSeries, atanSeries} {
		require.Greater(t, len(s), narrowFrom)
	}
}

func TestFloorLog10Pow2(t *testing.T) {
	ten, k := big.NewInt(10), int64(0) // ten is 10^(k+1)
	for n := int32(1); k < maxTens+2*maxDigits; n++ {
		if ten.BitLen() <= int(n) {
			ten.Mul(ten, big.NewInt(10))
			k++
		}
		if floorLog10Pow2(n) != k || floorLog10Pow2(-n) != -k-1 {
			t.Fatalf("wrong at ±%d", n)
		}
	}
}

// Whatever Truncate answers must hold for every number that the Approx allows.
func TestTruncate(t *testing.T) {
	s := newSource()
	answered, total := 0, trials(10000)
	for i := range total {
		radix, precision := nat.Binary, s.between(2, maxBits)
		if i%2 == 0 {
			radix, precision = nat.Decimal, s.between(1, maxDigits)
		}
		// Start at a value of the format or a tie, and step a little aside.
		sig := nat.FromU128(wide.U128{Hi: s.Uint64(), Lo: s.Uint64()}).Rem(radix.Pow(int64(precision))).Inc()
		if s.IntN(4) == 0 {
			sig = nat.New(1)
		}
		centre := newBig().SetInt(sig.Big())
		centre.Add(centre, big.NewFloat(float64(s.IntN(2))/2)).Mul(centre, power(radix, int64(s.between(-300, 300))))
		step := s.float()
		step.exp = int32(-s.between(1, 160))
		v := floatNear(centre.Add(centre, newBig().Mul(centre, step.big())))

		z, loss, ok := Approx{v}.Truncate(radix, precision)
		if !ok {
			continue
		}
		answered++
		for _, side := range []float64{-1, 1} {
			// The change of radix takes a little of the bound.
			end := newBig().Mul(v.big(), big.NewFloat(side*0.999/(1<<goodBits)))
			requireTruncation(t, end.Add(end, v.big()), z, loss, precision)
		}
	}
	require.Greater(t, answered, total/2)
}

func floatNear(x *big.Float) float {
	exp := x.MantExp(nil)
	m, _ := newBig().SetMantExp(x, 192-exp).Int(nil)
	top, _ := nat.FromBig(m).Rsh(64).U128()
	return float{u192{top.Hi, top.Lo, m.And(m, new(big.Int).SetUint64(allOnes)).Uint64()}, int32(exp), false}
}

func requireTruncation(t *testing.T, exact *big.Float, z Operand, loss round.Loss, precision int) {
	t.Helper()
	rest := newBig().Sub(exact, z.big())
	if rest.Quo(rest, power(z.Radix, z.Exp)); z.Neg {
		rest.Neg(rest)
	}
	if z.Radix.Len(nat.FromU128(z.Sig)) != int64(precision) || rest.Sign() <= 0 || rest.Cmp(big.NewFloat(1)) >= 0 ||
		loss == round.Half || loss != round.Of(false, rest.Cmp(big.NewFloat(0.5))) {
		t.Fatalf("%.60g to %d digits: got %v with the loss %d", exact, precision, z, loss)
	}
}
