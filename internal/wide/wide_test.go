package wide

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/round"
)

func toBig(words ...uint64) *big.Int {
	z := new(big.Int)
	for _, w := range words {
		z.Lsh(z, 64).Or(z, new(big.Int).SetUint64(w))
	}
	return z
}

func (x U128) big() *big.Int { return toBig(x.Hi, x.Lo) }
func (x U256) big() *big.Int { return toBig(x.Hi.Hi, x.Hi.Lo, x.Lo.Hi, x.Lo.Lo) }

func pow10(k int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k)), nil) }

func digits(x *big.Int) int {
	if x.Sign() == 0 {
		return 0
	}
	return len(x.String())
}

// random favours the words at which carries and guesses go wrong.
func random(r *rand.Rand) U128 {
	word := func() uint64 {
		return [...]uint64{0, 1, 1 << 63, math.MaxUint64, math.MaxUint64 - 1, r.Uint64(), r.Uint64(), r.Uint64()}[r.IntN(8)]
	}
	return U128{word(), word()}.Rsh(r.UintN(128) * r.UintN(2))
}

func forRandom(t *testing.T, check func(r *rand.Rand, x, y U128)) {
	t.Helper()
	r, n := rand.New(rand.NewPCG(1, 2)), 30_000
	if testing.Short() {
		n = 2000
	}
	for range n {
		check(r, random(r), random(r))
	}
}

func same(t *testing.T, want, got *big.Int) {
	if want.Cmp(got) != 0 {
		t.Helper()
		t.Fatalf("got %v, want %v", got, want)
	}
}

func checkQuotient(t *testing.T, x, y *big.Int, q U128, loss round.Loss) {
	t.Helper()
	want, rem := new(big.Int).QuoRem(x, y, new(big.Int))
	same(t, want, q.big())
	require.Equal(t, round.Of(rem.Sign() == 0, rem.Lsh(rem, 1).Cmp(y)), loss, "%v/%v", x, y)
}

func TestProductsAndQuotients(t *testing.T) {
	forRandom(t, func(r *rand.Rand, x, y U128) {
		same(t, new(big.Int).Mul(x.big(), y.big()), x.Mul(y).big())
		require.Equal(t, x.big().Cmp(y.big()), x.Cmp(y))
		if n := (U256{random(r), x}); x.Less(y) && y.Len() < 128 {
			q, rem := n.QuoRem(y)
			checkQuotient(t, n.big(), y.big(), q, LossOf(rem, y))
		} else if x.Less(y) {
			q, rem := n.QuoRem(y)
			require.True(t, rem.Less(y) && q.Mul(y).Add128(rem) == n)
		}
	})
}

func TestDigitsNextToEveryPower(t *testing.T) {
	for k := range widePow10 {
		same(t, pow10(k), widePow10[k].big())
		require.Equal(t, k+1, widePow10[k].Digits())
		require.Equal(t, k, widePow10[k].Sub128(U128{Lo: 1}).Digits())
	}
	for n := range uint(256) {
		x := U256{Lo: U128{Lo: 1}}.Lsh(n)
		for _, x := range []U256{x, x.Lsh(1).Sub128(U128{Lo: 1})} {
			require.Equal(t, digits(x.big()), x.Digits())
			if x.Hi.IsZero() {
				require.Equal(t, digits(x.big()), x.Lo.Digits())
			}
		}
	}
}

func TestSplit(t *testing.T) {
	forRandom(t, func(r *rand.Rand, x, y U128) {
		k := 1 + r.IntN(Digits128)
		near := [...]U128{{}, {Lo: 1}, Pow10[k].Rsh(1), Pow10[k].Rsh(1).Add64(1), Pow10[k].Sub(U128{Lo: 1}), y}[r.IntN(6)]
		if n := x.Mul(Pow10[k]).Add128(near); n.Digits()-k <= MaxSplit {
			q, loss := n.Split(k)
			checkQuotient(t, n.big(), pow10(k), q, loss)
		}
	})
}

func TestSqrt(t *testing.T) {
	forRandom(t, func(r *rand.Rand, x, y U128) {
		x = x.Rsh(4)
		for _, n := range []U256{x.Mul(y.Rsh(4)), x.Mul(x), x.Mul(x).Add128(x), x.Mul(x).Add128(x.Add64(1)), x.Mul(x).Add128(x.Add(x))} {
			if n.Len() == 0 {
				continue
			}
			// The root of 4n has the half as its last bit.
			twice := new(big.Int).Sqrt(new(big.Int).Lsh(n.big(), 2))
			s, loss := n.Sqrt()
			same(t, new(big.Int).Rsh(twice, 1), s.big())
			require.Equal(t, round.Of(s.Mul(s) == n, 2*int(twice.Bit(0))-1), loss)
		}
	})
}

func TestTrim(t *testing.T) {
	forRandom(t, func(r *rand.Rand, x, _ U128) {
		n, limit := x.Rsh(r.UintN(128)).Mul(Pow10[r.IntN(Digits128+1)]), r.IntN(45)-2
		if n.Lo.IsZero() || !n.Hi.IsZero() {
			return
		}
		text, count := n.big().String(), 0
		for count < limit && text[len(text)-1] == '0' {
			text, count = text[:len(text)-1], count+1
		}
		got, trimmed := n.Lo.Trim(limit)
		require.Equal(t, text, got.big().String())
		require.Equal(t, count, trimmed)
	})
}

func TestWordSqrt(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	for range 200_000 {
		s := r.Uint64()>>(3+r.UintN(61)) | 1
		x := Mul64(s, s).Add64([]uint64{0, 1, s, s + 1, 2 * s, r.Uint64N(2 * s)}[r.IntN(6)])
		want, loss := U256{Lo: x}.Sqrt()
		if got, gotLoss := x.WordSqrt(); got != s || want.Lo != s || gotLoss != loss {
			t.Fatalf("WordSqrt(%v) = %d, %d; want %d, %d", x, got, gotLoss, s, loss)
		}
	}
}

func TestCutBesideEachMultiple(t *testing.T) {
	const most = 1<<63 - 1
	for k := range uint64(Digits64) {
		unit := Pow10[k].Lo
		last := most / unit * unit
		for _, x := range []uint64{0, unit - 1, unit, last - 1, last, most} {
			require.Equal(t, x/unit, Cut(x, k), "%d, %d", x, k)
		}
	}
}
