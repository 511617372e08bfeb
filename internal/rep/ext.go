package rep

import (
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
)

// Ext holds what does not fit inline. Nothing changes it once it is made.
type Ext struct {
	big    big.Int       // an integer, a significand, or a numerator
	format *flags.Format // a binary format that has no code
	denom  *big.Int      // of a rational
}

// newExt returns an Ext that holds a copy of n.
func newExt(n nat.Nat) *Ext {
	if words := n.Words(); words != nil {
		return extOf(words, 0)
	}
	return &Ext{big: *n.Big()}
}

// extOf returns an Ext that holds x>>shift, which is not zero.
func extOf(x []big.Word, shift int64) *Ext {
	x = x[shift/bits.UintSize:]
	s := uint(shift % bits.UintSize)
	n := len(x)
	if x[n-1]>>s == 0 {
		n--
	}
	ext, z := allocate(n)
	nat.ShiftDown(z, x, s)
	ext.big.SetBits(z)
	return ext
}

// allocate returns an Ext and n words for it, in one allocation. The sizes fill the
// runtime's classes. Past the last, a second allocation is nothing beside the first.
func allocate(n int) (*Ext, []big.Word) {
	switch {
	case n <= 4:
		ext, w := together[[4]big.Word]()
		return ext, w[:n:n]
	case n <= 6:
		ext, w := together[[6]big.Word]()
		return ext, w[:n:n]
	case n <= 8:
		ext, w := together[[8]big.Word]()
		return ext, w[:n:n]
	case n <= 12:
		ext, w := together[[12]big.Word]()
		return ext, w[:n:n]
	case n <= 16:
		ext, w := together[[16]big.Word]()
		return ext, w[:n:n]
	case n <= 24:
		ext, w := together[[24]big.Word]()
		return ext, w[:n:n]
	case n <= 38:
		ext, w := together[[38]big.Word]()
		return ext, w[:n:n]
	case n <= 58:
		ext, w := together[[58]big.Word]()
		return ext, w[:n:n]
	case n <= 105:
		ext, w := together[[105]big.Word]()
		return ext, w[:n:n]
	case n <= 185:
		ext, w := together[[185]big.Word]()
		return ext, w[:n:n]
	}
	return new(Ext), make([]big.Word, n)
}

func together[Words any]() (*Ext, *Words) {
	both := new(struct {
		ext   Ext
		words Words
	})
	return &both.ext, &both.words
}

// Long returns the significand of a float if it is not inline, and else nil. It must not change.
func (v Value) Long() *big.Int {
	if v.Head&Wide == 0 {
		return nil
	}
	return &v.Ext.big
}

func (a *Ext) identical(b *Ext) bool {
	return (a.format == nil || *a.format == *b.format) && a.big.Cmp(&b.big) == 0 && (a.denom == nil || a.denom.Cmp(b.denom) == 0)
}
