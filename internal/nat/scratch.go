package nat

import (
	"math"
	"math/big"
	"math/bits"
	"sync"

	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// A scratch holds the intermediates of the two divisions that round long
// decimals. At a thousand digits, allocating them would cost as much as the
// arithmetic. As in math/big, they come from a pool, and no result refers to one.
type scratch struct{ num, pow, word, quo, rem big.Int }

var scratches = sync.Pool{New: func() any { return new(scratch) }}

// pow5 returns 5^k, which is valid until s is used again.
func (s *scratch) pow5(k int64) *big.Int {
	if table := longPow5(); k/wordPow5 < int64(len(table)) {
		return s.pow.Mul(table[k/wordPow5].Big(), s.word.SetUint64(wide.Pow5[k%wordPow5].Lo))
	}
	return Pow5(k).Big()
}

// splitFives returns ⌊x / 2^(k-1) / 5^k⌋ without its last bit, that bit, and
// whether the division by 5^k was exact. It may deny that wherever x/10^k is
// neither whole nor half.
func splitFives(x Nat, k int64) (q Nat, half, exact bool) {
	if x.big == nil {
		twice, rem := x.Rsh(k - 1).QuoRem(Pow5(k))
		return twice.Rsh(1), twice.IsOdd(), rem.IsZero()
	}
	s := scratches.Get().(*scratch)
	defer scratches.Put(s)
	if q, half, sure := s.splitByReciprocal(x.big, k); sure {
		return q, half, false
	}
	s.quo.QuoRem(s.num.Rsh(x.big, uint(k-1)), s.pow5(k), &s.rem)
	return FromBig(new(big.Int).Rsh(&s.quo, 1)), s.quo.Bit(0) == 1, s.rem.Sign() == 0
}

// reciprocalBits is the precision of longReciprocals: enough for 3,600 digits.
const reciprocalBits = 12288

// longReciprocals holds 2^(reciprocalBits+63j) / 5^(wordPow5×j) for the powers in
// longPow5, each too small by under j×2^-reciprocalBits of itself.
var longReciprocals = sync.OnceValue(func() (table *[128]Nat) {
	table = &[128]Nat{New(1).Lsh(reciprocalBits)}
	for j := range len(table) - 1 {
		table[j+1], _ = table[j].Lsh(63).QuoRem(Pow5(wordPow5))
	}
	return table
})

// splitByReciprocal is splitFives by one product, which math/big makes in two
// thirds of the time of the division. It declines a quotient much longer than
// the divisor, and one that is nearly whole or half.
func (s *scratch) splitByReciprocal(x *big.Int, k int64) (q Nat, half, sure bool) {
	// The quotient with 64 bits of fraction has under keep-8 bits. Cutting both
	// factors to keep bits, and the product to a whole number, loses under 2 of it.
	j, length := (k+wordPow5-1)/wordPow5, int64(x.BitLen())
	keep := length - k*332/100 + 64 + 9
	if keep < 1024 || keep > min(4*k, reciprocalBits-16) || j >= int64(len(longReciprocals())) {
		return q, false, false
	}
	inverse := longReciprocals()[j]
	cutX, cutInverse := max(0, length-keep), inverse.BitLen()-keep
	s.quo.Mul(s.num.Rsh(x, uint(cutX)), s.word.SetUint64(wide.Pow5[j*wordPow5-k].Lo))
	s.num.Mul(&s.quo, s.pow.Rsh(inverse.big, uint(cutInverse)))
	s.num.Rsh(&s.num, uint(reciprocalBits+63*j+k-64-cutX-cutInverse))
	fraction, _ := FromWords(s.num.Bits()[:64/bits.UintSize]).Uint64()
	if rest := fraction << 1; rest == 0 || rest >= math.MaxUint64-3 {
		return q, false, false
	}
	return FromBig(new(big.Int).Rsh(&s.num, 64)), fraction>>63 == 1, true
}

// Quo returns ⌊x×r^k/y⌋ and what that loses, for y > 0.
func (r Radix) Quo(x, y Nat, k int64) (Nat, round.Loss) {
	if r == Binary || k <= 0 || x.big == nil {
		return r.Scale(x, max(k, 0)).Quo(r.Scale(y, max(-k, 0)))
	}
	s, divisor := scratches.Get().(*scratch), y.Big()
	defer scratches.Put(s)
	s.num.Lsh(s.quo.Mul(x.big, s.pow5(k)), uint(k))
	q, rem := new(big.Int).QuoRem(&s.num, divisor, &s.rem)
	return FromBig(q), round.Of(rem.Sign() == 0, rem.Lsh(rem, 1).Cmp(divisor))
}
