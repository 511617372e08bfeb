package nat

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/testing/allocs"
)

func power(base, k int64) *big.Int { return new(big.Int).Exp(big.NewInt(base), big.NewInt(k), nil) }

// sample returns a number near the edge of a word, of the inline size, or of a power of ten.
func sample(r *rand.Rand) *big.Int {
	z := new(big.Int)
	switch r.IntN(5) {
	case 0:
		return z.Add(power(10, r.Int64N(400)), big.NewInt(r.Int64N(3)-1))
	case 1:
		return z.Mul(power(10, r.Int64N(160)), big.NewInt(5*r.Int64N(1000)))
	}
	for range r.IntN([]int{5, 12, 12, 30}[r.IntN(4)]) {
		word := []uint64{0, 1, 1 << 63, 1<<63 - 1, 1<<64 - 1, 1<<64 - 2, r.Uint64(), r.Uint64()}[r.IntN(8)]
		z.Lsh(z, 64).Or(z, new(big.Int).SetUint64(word))
	}
	return z.Rsh(z, r.UintN(2)*r.UintN(64))
}

func repeat(n int, check func(r *rand.Rand, a *big.Int, x Nat)) {
	if testing.Short() {
		n /= 20
	}
	r := rand.New(rand.NewPCG(5, 12))
	for range n {
		a := sample(r)
		check(r, a, FromBig(new(big.Int).Set(a)))
	}
}

// same requires got to have the value want, and to keep the invariants of a Nat.
func same(t *testing.T, op string, got Nat, want *big.Int, operands ...any) {
	valid := got.long == nil || got.short.IsZero() && got.long.BitLen() > 128
	if !valid || got.Big().Cmp(want) != 0 {
		t.Fatalf("%s%v = %#v, want %v", op, operands, got, want)
	}
}

// sameQuotient requires q and loss to be those of num/den.
func sameQuotient(t *testing.T, op string, q Nat, loss round.Loss, num, den *big.Int, operands ...any) {
	quo, rem := new(big.Int).QuoRem(num, den, new(big.Int))
	same(t, op, q, quo, operands...)
	want := []round.Loss{round.BelowHalf, round.Half, round.AboveHalf}[1+rem.Lsh(rem, 1).Cmp(den)]
	if rem.Sign() == 0 {
		want = round.Exact
	}
	if loss != want {
		t.Fatalf("%s%v loses %v, want %v", op, operands, loss, want)
	}
}

func TestArithmetic(t *testing.T) {
	repeat(20000, func(r *rand.Rand, a *big.Int, x Nat) {
		var room Arena
		defer room.Release()
		in := []*Arena{&room, heap}[r.IntN(2)]
		b, z := sample(r), new(big.Int)
		y, k := FromBig(new(big.Int).Neg(b)), r.Int64N(10)*64+r.Int64N(2)*r.Int64N(64)
		same(t, "Add", in.Add(x, y), z.Add(a, b), a, b)
		same(t, "Sub", in.Sub(in.Add(x, y), y), a, a, b)
		same(t, "Mul", in.Mul(x, y), z.Mul(a, b), a, b)
		same(t, "Lsh", in.Lsh(x, k), z.Lsh(a, uint(k)), a, k)
		same(t, "Rsh", in.Rsh(x, k), z.Rsh(a, uint(k)), a, k)
		same(t, "Pow", in.Pow(x, k%5), z.Exp(a, big.NewInt(k%5), nil), a, k)
		if x.Cmp(y) != a.Cmp(b) || x.BitLen() != int64(a.BitLen()) || x.TrailingZeros() != int64(a.TrailingZeroBits()) ||
			x.Bit(k) != (a.Bit(int(k)) == 1) || x.IsOdd() != (a.Bit(0) == 1) {
			t.Fatalf("a comparison or a bit is wrong for %v, %v, %d", a, b, k)
		}
		for _, n := range []Nat{x, x.Mul(x), x.Mul(x.Add(New(2)))} {
			s, rem := n.Sqrt()
			same(t, "Sqrt", s, z.Sqrt(n.Big()), n)
			same(t, "Sqrt's remainder", rem, z.Sub(n.Big(), z.Mul(z, z)), n)
		}
		if b.BitLen() > 1 {
			q, loss := x.Quo(y)
			sameQuotient(t, "Quo", q, loss, a, b, a, b)
			same(t, "Rem", x.Mul(y).Add(y.Dec()).Rem(y), z.Sub(b, big.NewInt(1)), a, b)
			radix := []Radix{Binary, Decimal}[r.IntN(2)]
			k <<= r.IntN(3) * 4
			z.Exp(big.NewInt(int64(radix)), big.NewInt(k), b)
			same(t, "ScaleMod", in.ScaleMod(radix, x, k, y), z.Mod(z.Mul(z, a), b), a, k, b)
			for _, off := range []Nat{{}, New(1)} { // a tie, and just past one
				n := x.Mul(y).Add(y.Rsh(1)).Add(off)
				q, loss = in.Quo(n, y)
				sameQuotient(t, "Quo", q, loss, n.Big(), b, n, b)
			}
		}
		same(t, "an operand", x, a)
	})
}

func TestDigits(t *testing.T) {
	repeat(6000, func(r *rand.Rand, a *big.Int, x Nat) {
		for _, radix := range []Radix{Binary, Decimal} {
			text := strings.TrimLeft(a.Text(int(radix)), "0")
			zeros := int64(len(text) - len(strings.TrimRight(text, "0")))
			k := 1 + []int64{zeros, r.Int64N(int64(len(text)) + 3)}[r.IntN(2)]
			unit := power(int64(radix), k)
			require.Len(t, text, int(radix.Len(x)))
			require.GreaterOrEqual(t, radix.Bits(radix.Len(x)), x.BitLen())
			if least, most := radix.Span(x.BitLen()); !x.IsZero() {
				require.True(t, least <= radix.Len(x) && radix.Len(x) <= most, a)
			}
			same(t, "Scale", radix.Scale(x, k), new(big.Int).Mul(a, unit), a, k)
			q, loss := radix.Split(x, k)
			sameQuotient(t, "Split", q, loss, a, unit, a, k)
			trimmed, count := radix.Trim(x, k)
			require.Equal(t, min(k, zeros), count, a)
			same(t, "Trim", radix.Scale(trimmed, count), a, a, k)
		}
		require.Equal(t, "x"+a.Text(10), string(x.Append([]byte("x"), 10)))
		require.Equal(t, a.Text(16), string(x.Append(nil, 16)))
		base := 2 + r.IntN(35)
		same(t, "Parse", Parse(strings.Repeat("0", r.IntN(30))+a.Text(base), base), a, base)
		same(t, "Parse", Parse(strings.ToUpper(a.Text(36)), 36), a)
	})
}

func TestScaled(t *testing.T) {
	repeat(4000, func(r *rand.Rand, a *big.Int, _ Nat) {
		fives := r.Int64N(2001) - 1000
		if r.IntN(50) == 0 {
			fives *= 30
		}
		num, den := power(5, max(fives, 0)), power(5, max(-fives, 0))
		twos := int64(den.BitLen()-num.BitLen()-a.BitLen()) + r.Int64N(300) - 20
		num.Lsh(num, uint(max(twos, 0)))
		den.Lsh(den, uint(max(-twos, 0)))
		if r.IntN(2) == 0 { // a product next to a whole or a half
			a.Mul(den, big.NewInt(r.Int64N(100))).Quo(a, num).Rsh(a, 1).Add(a, big.NewInt(r.Int64N(2)))
		}
		q, loss := Scaled(FromBig(a), twos, fives)
		sameQuotient(t, "Scaled", q, loss, num.Mul(num, a), den, a, twos, fives)
	})
}

// Exponents too large to write out, against big.Float with bits to spare.
func TestScaledByHugeExponents(t *testing.T) {
	repeat(300, func(r *rand.Rand, a *big.Int, x Nat) {
		fives := r.Int64N(8e8)
		z, five := big.NewFloat(1).SetPrec(2000), big.NewFloat(5)
		for bit := 30; bit >= 0; bit-- {
			if z.Mul(z, z); fives>>bit&1 == 1 {
				z.Mul(z, five)
			}
		}
		if r.IntN(2) == 0 {
			fives = -fives
			z.Quo(big.NewFloat(1), z)
		}
		twos := 100 - z.MantExp(nil)
		want, _ := z.SetMantExp(z, twos).Mul(z, new(big.Float).SetInt(a)).Int(nil)
		q, _ := Scaled(x, int64(twos), fives)
		same(t, "Scaled", q, want, a, twos, fives)
	})
}

func TestBracketPow5(t *testing.T) {
	repeat(500, func(r *rand.Rand, _ *big.Int, _ Nat) {
		k := r.Uint32() >> r.IntN(32)
		if r.IntN(20) == 0 {
			k = 1<<32 - 1
		}
		// 5^k is z×2^exp, with bits to spare. The exponent is too large for a big.Float.
		z, exp := big.NewFloat(1).SetPrec(400), int64(0)
		for bit := 31; bit >= 0; bit-- {
			if z.Mul(z, z); k>>bit&1 == 1 {
				z.Mul(z, big.NewFloat(5))
			}
			exp = 2*exp + int64(z.MantExp(z))
		}
		low, high, shift := BracketPow5(k)
		z.SetMantExp(z, int(exp-shift))
		require.GreaterOrEqual(t, z.Cmp(new(big.Float).SetInt(FromU128(low).Big())), 0, k)
		require.Negative(t, z.Cmp(new(big.Float).SetInt(FromU128(high).Big())), k)
	})
}

func TestLongTextAndPowers(t *testing.T) {
	repeat(40, func(r *rand.Rand, a *big.Int, _ Nat) {
		k, base := 3400+r.Int64N(4)*r.Int64N(300), 2+r.IntN(35)
		for _, off := range []int64{-1, 0} {
			n := power(10, k)
			require.Equal(t, k+1+off, Decimal.Len(FromBig(n.Add(n, big.NewInt(off)))))
		}
		a.Add(a, power(7, k))
		var room Arena
		defer room.Release()
		same(t, "ParseIn", ParseIn(&room, []byte(a.Text(base)), base), a, base)
	})
}

func TestKeptResultsOutliveTheArena(t *testing.T) {
	var a Arena
	kept := a.Keep(a.Lsh(New(3), 300))
	a.Release()
	for k := range int64(100) { // more than there are cells
		same(t, "Lsh", a.Lsh(New(7), 300+k), new(big.Int).Lsh(big.NewInt(7), uint(300+k)))
	}
	a.Release()
	same(t, "Keep", kept, new(big.Int).Lsh(big.NewInt(3), 300))
}

func TestAnArenaDoesNotAllocate(t *testing.T) {
	x, y := Decimal.Pow(38).Dec(), Pow5(50)
	require.Zero(t, allocs.PerRun(100, func() {
		var a Arena
		q, _ := a.Quo(a.Scale(Decimal, a.Mul(x, y), 38), y)
		s, _ := a.Sqrt(q)
		a.Trim(Decimal, a.Scale(Decimal, s, 60), 100)
		a.ScaleMod(Decimal, x, 1<<40, y)
		a.Release()
	}))
}

// benchmarkSizes runs a kernel and math/big on operands of each number of words.
func benchmarkSizes(b *testing.B, rows, peer func(z, x, y *big.Int)) {
	for _, n := range []uint{3, 5, 6, 8, 16, 24} {
		y := new(big.Int).Lsh(big.NewInt(1), n*wordBits)
		y.Sub(y, new(big.Int).Quo(y, big.NewInt(7)))
		x, z := new(big.Int).Mul(y, y), new(big.Int).SetBits(make([]big.Word, 0, 200))
		for i, f := range []func(z, x, y *big.Int){rows, peer} {
			b.Run(fmt.Sprintf("words=%d/%s", n, []string{"rows", "big"}[i]), func(b *testing.B) {
				for range b.N {
					f(z, x, y)
				}
			})
		}
	}
}

func BenchmarkMul(b *testing.B) {
	benchmarkSizes(b,
		func(z, x, y *big.Int) { mulRows(z.Bits()[:200], x.Bits()[:len(y.Bits())], y.Bits()) },
		func(z, x, y *big.Int) {
			var half big.Int
			z.Mul(half.SetBits(x.Bits()[:len(y.Bits())]), y)
		})
}

func BenchmarkQuoRem(b *testing.B) {
	var rem big.Int
	benchmarkSizes(b,
		func(z, x, y *big.Int) {
			u := append(append(z.Bits()[:0], x.Bits()...), 0)
			divRows(u[100:101+len(y.Bits())], u, y.Bits())
		},
		func(z, x, y *big.Int) { z.QuoRem(x, y, &rem) })
}
