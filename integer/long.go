package integer

import (
	"math/big"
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

// long computes with a method of big.Int.
func (d Domain) long(op func(z, x, y *big.Int) *big.Int, x, y Int) (Int, flags.Conditions) {
	s, a, b := borrow(x, y)
	return d.Convert(s.release(op(&s.z, a, b)))
}
