package wide

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func gcd(x, y *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, x, y) }

func TestGCD(t *testing.T) {
	forRandom(t, func(r *rand.Rand, x, y U128) {
		if shift := r.UintN(100); shift < 64 { // give them a divisor in common
			common := r.Uint64() >> (63 - shift)
			x, y = x.Rsh(shift+1).Mul64(common), y.Rsh(shift+1).Mul64(common)
		}
		same(t, gcd(x.big(), y.big()), x.GCD(y).big())
		low, high := GCDs(x.Lo, y.Lo, x.Hi, y.Hi)
		same(t, gcd(toBig(x.Lo), toBig(y.Lo)), toBig(low))
		same(t, gcd(toBig(x.Hi), toBig(y.Hi)), toBig(high))
	})
	for x := range uint64(2*tabled + 2) {
		for y := range uint64(2*tabled + 2) {
			same(t, gcd(toBig(x), toBig(y)), toBig(GCD(x, y)))
		}
	}
}

func TestQuoRem128(t *testing.T) {
	forRandom(t, func(_ *rand.Rand, x, y U128) {
		if !y.IsZero() {
			q, r := x.QuoRem(y)
			wantQ, wantR := new(big.Int).QuoRem(x.big(), y.big(), new(big.Int))
			same(t, wantQ, q.big())
			same(t, wantR, r.big())
		}
	})
}
