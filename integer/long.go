package integer

import (
	"math/big"
	"math/bits"
	"sync"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
)

// A scratch is where math/big works. Only the result is copied out of it, so an
// operation allocates once, or not at all if its result is inline.
type scratch struct {
	operands [3]rep.IntView
	z, r     big.Int
}

var scratches = sync.Pool{New: func() any { return new(scratch) }}

// borrow returns a scratch, and x and y for reading while it is held.
func borrow(x, y Int) (s *scratch, a, b *big.Int) {
	s, _ = scratches.Get().(*scratch)
	return s, s.operands[0].Of(rep.Int(x)), s.operands[1].Of(rep.Int(y))
}

// release returns the value of z, and gives s back.
func (s *scratch) release(z *big.Int) Int {
	x := Int(rep.CopyInt(z))
	scratches.Put(s)
	return x
}

// grow computes a sum or a product that is likely to be long, and has at most that many words.
func (d Domain) grow(op func(z, x, y *big.Int) *big.Int, x, y Int, words int) (Int, flags.Conditions) {
	room := rep.NewIntRoom(words)
	if a, b := rep.Int(x).Long(), rep.Int(y).Long(); a != nil && b != nil {
		op(room.Big(), a, b)
	} else {
		s, a, b := borrow(x, y)
		op(room.Big(), a, b)
		scratches.Put(s)
	}
	return d.Convert(Int(room.Int()))
}

// words returns the number of big.Words in x, or in the longest inline integer.
func (x Int) words() int {
	if n := rep.Int(x).Long(); n != nil {
		return len(n.Bits())
	}
	return 128 / bits.UintSize
}
