package nat

import (
	"math"
	"sync"

	"github.com/numtower/numtower/internal/wide"
)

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

// splitByReciprocal returns ⌊x/10^k⌋, and whether that loses more than half, by
// one product, which math/big makes in two thirds of the time of the division. It
// declines a quotient much longer than the divisor, and one that is nearly whole or half.
func (a *Arena) splitByReciprocal(x Nat, k int64) (q Nat, half, sure bool) {
	// The quotient with 64 bits of fraction has under keep-8 bits. Cutting both
	// factors to keep bits, and the product to a whole number, loses under 2 of it.
	j, length := (k+wordPow5-1)/wordPow5, x.BitLen()
	keep := length - k*332/100 + 64 + 9
	if keep < 1024 || keep > min(4*k, reciprocalBits-16) || j >= int64(len(longReciprocals())) {
		return q, false, false
	}
	inverse := longReciprocals()[j]
	cutX, cutInverse := max(0, length-keep), inverse.BitLen()-keep
	product := a.Mul(a.Mul(a.Rsh(x, cutX), FromU128(wide.Pow5[j*wordPow5-k])), a.Rsh(inverse, cutInverse))
	point := reciprocalBits + 63*j + k - cutX - cutInverse
	fraction := Window(product.long.Bits(), point-64).Lo
	if rest := fraction << 1; rest == 0 || rest >= math.MaxUint64-3 {
		return q, false, false
	}
	return a.Rsh(product, point), fraction>>63 == 1, true
}
