package fixed192

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/nat"
)

// machinHalfPi returns π/2 = 8·atan(1/5) - 2·atan(1/239), to about that many bits.
func machinHalfPi(bits uint) *big.Float {
	sum := new(big.Int)
	for _, part := range [][2]int64{{8, 5}, {-2, 239}} {
		power := new(big.Int).Lsh(big.NewInt(part[0]), bits)
		power.Quo(power, big.NewInt(part[1]))
		for k := int64(1); power.Sign() != 0; k += 2 {
			sum.Add(sum, new(big.Int).Quo(power, big.NewInt(k)))
			power.Quo(power, big.NewInt(-part[1]*part[1]))
		}
	}
	z := new(big.Float).SetInt(sum)
	return z.SetMantExp(z, -int(bits))
}

// Continued fractions give, for each exponent, the operands nearest to a multiple of
// π/2. The sine or cosine there is the distance, which must be right or declined.
func TestWorstCancellationInTheReduction(t *testing.T) {
	const bits = 1024
	right := machinHalfPi(bits)
	for radix, least := range map[nat.Radix]int64{nat.Binary: minTurnExp2, nat.Decimal: minTurnExp10} {
		answered, declined := 0, 0
		for exp := least; exp < 64; exp++ {
			unit := new(big.Float).SetPrec(bits).SetInt(radix.Pow(max(exp, 0)).Big())
			unit.Quo(unit, new(big.Float).SetInt(radix.Pow(max(-exp, 0)).Big()))
			for p, q := range convergents(new(big.Float).Quo(unit, right), 128) {
				r := new(big.Float).Mul(unit, new(big.Float).SetInt(q))
				if r.Sub(r, new(big.Float).Mul(right, new(big.Float).SetInt(p))); r.MantExp(nil) > -90 {
					continue
				}
				sig, _ := nat.FromBig(q).U128()
				x := Operand{Sig: sig, Exp: exp, Radix: radix}
				got := Sin(x).negateIf(p.Bit(1) == 1)
				if p.Bit(0) == 1 {
					got = Cos(x).negateIf(p.Bit(1) == 0)
				}
				if got.v.isZero() {
					declined++
					require.Less(t, r.MantExp(nil), -124, "%v is declined", x)
					require.True(t, Tan(x).v.isZero(), x)
				} else if answered++; share(got.v.big(), r, r) >= 4*sigma {
					t.Fatalf("at %v: got %g, want %g", x, got.v.big(), r)
				}
			}
		}
		require.Greater(t, answered, 1000)
		require.Greater(t, declined, 10)
	}
}

func TestTheTablesOfTurnsEnd(t *testing.T) {
	for radix, last := range map[nat.Radix]int64{nat.Binary: 16384 + 63, nat.Decimal: 63} {
		x := decimal(3, last)
		x.Radix = radix
		require.False(t, Sin(x).v.isZero(), x)
		x.Exp++
		require.True(t, Sin(x).v.isZero(), x)
	}
}
