package nat

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/internal/wide"
)

// rowSqrtBits is the length up to which sqrtByWords beats halving, as BenchmarkSqrt shows.
const rowSqrtBits = 3 << 10

// sqrtByWords is [Arena.Sqrt] of a long x by the method of the schools, a word at a time.
func (a *Arena) sqrtByWords(x Nat) (s, rem Nat) {
	// Shift x by 2h bits to fill 2n words, so that the root's top bit is set.
	n := int((x.BitLen() + 2*wordBits - 1) / (2 * wordBits))
	h := uint(2*int64(n)*wordBits-x.BitLen()) / 2
	restCell, u := a.words(2*n + 1)
	rootCell, twice := a.words(n + 1)
	clear(u)
	clear(twice)
	words, at := x.long.Bits(), int(2*h/wordBits)
	u[at+len(words)] = shiftLeft(u[at:], words, 2*h)

	top := Window(u, int64(2*n-2)*wordBits)
	first, _ := wide.U256{Lo: top}.Sqrt()
	top = top.Sub(first.MulLow(first))
	u[2*n-2], u[2*n-1] = big.Word(top.Lo), big.Word(top.Rsh(wordBits).Lo)
	twice[n-1], twice[n] = big.Word(first.Lo<<1), 1

	for i := n - 2; i >= 0; i-- {
		// The next word is at most the rest over twice the root so far, and the first
		// words of those give a guess that is at most a few more.
		t, rest := twice[i:], u[2*i:n+i+2]
		high := &rest[len(t)]
		hi, lo := uint(*high<<(wordBits-1)|rest[len(t)-1]>>1), uint(rest[len(t)-1]<<(wordBits-1)|rest[len(t)-2]>>1)
		guess := uint(math.MaxUint)
		if hi < uint(first.Lo) {
			guess, _ = bits.Div(hi, lo, uint(first.Lo))
		}
		t[0] = big.Word(guess)
		*high -= subMulRow(rest, t, t[0])
		for addWord(t, t[0]); *high != 0; subWord(t, 1) { // s² − (s−1)² = 2s − 1
			subWord(t, 1)
			*high += addRow(rest, t)
		}
	}

	// The root loses its last h bits, l, which gives l(2s − l) back to the rest.
	low := twice[0] >> 1 & (1<<h - 1)
	subWord(twice, low)
	u[n+1] = addMulRow(u, twice, low)
	subWord(twice, low)
	ShiftDown(twice, twice, 1)
	ShiftDown(twice, twice, h)
	u = u[:copy(u, u[at:n+2])]
	ShiftDown(u, u, 2*h)
	return settle(rootCell.SetBits(twice)), settle(restCell.SetBits(u))
}

// addWord adds y to z, which has room for the sum.
func addWord(z []big.Word, y big.Word) {
	for i := 0; y != 0; i++ {
		sum, carry := bits.Add(uint(z[i]), uint(y), 0)
		z[i], y = big.Word(sum), big.Word(carry)
	}
}

// subWord takes y from z ≥ y.
func subWord(z []big.Word, y big.Word) {
	for i := 0; y != 0; i++ {
		difference, borrow := bits.Sub(uint(z[i]), uint(y), 0)
		z[i], y = big.Word(difference), big.Word(borrow)
	}
}
