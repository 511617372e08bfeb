package nat

import (
	"math/big"
	"math/bits"
	"sync"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// RowBits is the length of the longest operand of a [Row].
const RowBits = 1152

// A Row is a natural number that changes in place, for one operation on numbers of
// a few words. It has room for the product of two of RowBits, and some more. Each
// step needs the words above those in use to be zero, so a Row is used once.
type Row struct {
	n     int
	words [(2*RowBits + 256) / wordBits]big.Word
}

// MaxRow is the most bits that a [Row] may be set to. A word is left for carries.
const MaxRow = 2*RowBits + 128

// Words returns the words of z, of which the top one is not zero.
func (z *Row) Words() []big.Word { return z.words[:z.n] }

func (z *Row) settle(n int) {
	for n > 0 && z.words[n-1] == 0 {
		n--
	}
	z.n = n
}

// SetLsh sets z to x<<k.
func (z *Row) SetLsh(x []big.Word, k int64) {
	at := int(uint64(k) / wordBits)
	z.words[at+len(x)] = shiftLeft(z.words[at:], x, uint(k))
	z.settle(at + len(x) + 1)
}

// SetMul sets z to x×y, for nonzero factors.
func (z *Row) SetMul(x, y []big.Word) {
	mulRows(z.words[:], x, y)
	z.settle(len(x) + len(y))
}

// SetLongMul is [Row.SetMul] by math/big, if that is the faster for x and y, which may
// be nil. It reports whether it is.
func (z *Row) SetLongMul(x, y *big.Int) bool {
	if x == nil || y == nil || len(x.Bits())*len(y.Bits()) <= rowProducts {
		return false
	}
	var a Arena
	z.n = copy(z.words[:], a.cell(0).Mul(x, y).Bits())
	a.Release()
	return true
}

// SetQuo sets z to ⌊x×2^k/y⌋, which must not be zero, and returns what that loses.
func (z *Row) SetQuo(x []big.Word, k int64, y []big.Word) round.Loss {
	if len(y) == 1 {
		z.SetLsh(x, k)
		rest := divRow(z.words[:], z.Words(), y[0])
		z.settle(z.n)
		return wide.LossOf(wide.U128{Lo: uint64(rest)}, wide.U128{Lo: uint64(y[0])})
	}
	var rest Row
	var room [RowBits / wordBits]big.Word
	s, divisor := uint(bits.LeadingZeros(uint(y[len(y)-1]))), room[:len(y)]
	shiftLeft(divisor, y, s)
	rest.SetLsh(x, k+int64(s))
	n := int(BitLen(rest.Words())/wordBits) + 1 // so the top bit is clear
	divRows(z.words[:n-len(y)], rest.words[:n], divisor)
	z.settle(n - len(y))
	twice := rest.words[:len(y)]
	if shiftLeft(twice, twice, 1) != 0 {
		return round.AboveHalf
	}
	rest.settle(len(y))
	return round.Of(rest.n == 0, CmpWords(rest.Words(), divisor))
}

// Add adds y to z.
func (z *Row) Add(y []big.Word) {
	i := len(y)
	for carry := addRow(z.words[:], y); carry != 0; i++ {
		if z.words[i]++; z.words[i] != 0 {
			carry = 0
		}
	}
	z.n = max(z.n, i)
}

// Sub sets z to |z-y|, and reports whether y was the greater.
func (z *Row) Sub(y []big.Word) bool {
	n := max(z.n, len(y))
	borrow := subRow(z.words[:], y)
	for i := len(y); borrow != 0 && i < n; i++ {
		if z.words[i]--; z.words[i] != ^big.Word(0) {
			borrow = 0
		}
	}
	if borrow != 0 {
		var w, owed uint
		for i := range z.words[:n] {
			w, owed = bits.Sub(0, uint(z.words[i]), owed)
			z.words[i] = big.Word(w)
		}
	}
	z.settle(n)
	return borrow != 0
}

// Round rounds z, with more after it if inexact, to a multiple of 2^k, for a k from 1 to
// below its length. It returns the words from that of bit k up, which spoils z.
func (z *Row) Round(k int64, inexact bool, mode flags.Rounding, neg uint64) (kept []big.Word, loss round.Loss) {
	at, s := uint64(k)/wordBits, uint(k)%wordBits
	half := z.words[uint64(k-1)/wordBits] >> (uint(k-1) % wordBits) & 1
	loss = round.OfBits(half == 1, inexact || TrailingZeros(z.Words()) < k-1)
	low := uint(z.words[at]) >> s
	low, carry := bits.Add(low<<s, uint(round.Up(mode, loss, neg, uint64(low)))<<s, 0)
	z.words[at] = big.Word(low)
	for i := int(at) + 1; carry != 0; i++ {
		low, carry = bits.Add(uint(z.words[i]), 0, carry)
		z.words[i], z.n = big.Word(low), max(z.n, i+1)
	}
	return z.words[at:z.n], loss
}

// A Pair is room for the words of a number of 128 bits.
type Pair [2 * per64]big.Word

// Set returns the words of x, of which the top one is not zero.
func (p *Pair) Set(x wide.U128) []big.Word {
	putUint64(p[:], 0, x.Lo)
	putUint64(p[:], 1, x.Hi)
	return p[:(x.Len()+wordBits-1)/wordBits]
}

// RowPow10 returns the words of each power of ten below 10^320. They must not change.
var RowPow10 = sync.OnceValue(func() (table *[mediumDigits][]big.Word) {
	table = new([mediumDigits][]big.Word)
	for k, pow := range mediumPow10() {
		table[k] = pow.Big().Bits()
	}
	return table
})

// Digits returns the number of decimal digits in x ≠ 0, which is below 10^319.
func Digits(x []big.Word) int64 {
	n, most := Decimal.Span(BitLen(x))
	for n < most && CmpWords(x, RowPow10()[n]) >= 0 {
		n++
	}
	return n
}
