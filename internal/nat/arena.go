package nat

import (
	"math/big"
	"sync"

	"github.com/numtower/numtower/internal/wide"
)

// An Arena is the storage of one calculation. Its methods compute on any Nats, and
// a long result is valid until [Arena.Release]; [Arena.Keep] makes it last. The
// zero Arena is ready, and costs nothing until a result passes 128 bits. A nil
// one allocates each result.
type Arena struct{ *store }

// heap is the Arena of results that last.
var heap *Arena

// A store is a row of cells that keep their words from one calculation to the
// next. As in math/big, it comes from a pool.
type store struct {
	used     int
	cells    [48]*big.Int
	operands [2]*big.Int // short numbers, for one call of math/big
	// self is what goes back to the pool. Were it the Arena's own pointer, the compiler
	// would move to the heap whatever the Arena's owner points to.
	self *store
}

// maxCellWords bounds what the pool holds on to. Beside the arithmetic of
// anything longer, an allocation is nothing.
const maxCellWords = 4096

var stores = sync.Pool{New: func() any {
	// One allocation serves all that short operands can lead to.
	const words = 12 * per64
	all := new(struct {
		store
		ints  [len(store{}.cells) + len(store{}.operands)]big.Int
		words [len(store{}.cells) + len(store{}.operands)][words]big.Word
	})
	for i := range all.ints {
		if z := all.ints[i].SetBits(all.words[i][:0]); i < len(all.cells) {
			all.cells[i] = z
		} else {
			all.operands[i-len(all.cells)] = z
		}
	}
	all.self = &all.store
	return all.self
}}

func (a *Arena) open() { a.store = stores.Get().(*store) }

// Release ends the life of every result of a, which may then be used again.
func (a *Arena) Release() {
	if a.store != nil {
		a.close()
	}
}

func (a *Arena) close() {
	if spoils {
		a.spoil(0)
	}
	a.used = 0
	stores.Put(a.self)
	a.store = nil
}

// spoil overwrites the cells in use from the given one, which are about to be freed.
func (a *Arena) spoil(from int) {
	for _, cell := range a.cells[from:a.used] {
		words := cell.Bits()
		for i := range words {
			words[i] = 0x5a5a5a5a
		}
	}
}

// Keep returns x in storage that outlives a.
func (a *Arena) Keep(x Nat) Nat {
	if x.long != nil && a.index(x, 0) >= 0 {
		x.long = new(big.Int).SetBits(append([]big.Word(nil), x.long.Bits()...))
	}
	return x
}

// index returns the place of x among the cells in use from the given one, or -1.
func (a *Arena) index(x Nat, from int) int {
	for i := a.Mark() - 1; i >= from; i-- {
		if a.cells[i] == x.long {
			return i
		}
	}
	return -1
}

// Mark returns the point to which [Arena.Rewind] goes back.
func (a *Arena) Mark() int {
	if a == nil || a.store == nil {
		return 0
	}
	return a.used
}

// Rewind frees all results since the mark but x, so that a loop needs few cells.
func (a *Arena) Rewind(mark int, x Nat) Nat {
	x, _ = a.RewindBoth(mark, x, Nat{})
	return x
}

// RewindBoth is [Arena.Rewind] for two results.
func (a *Arena) RewindBoth(mark int, x, y Nat) (Nat, Nat) {
	if a.Mark() > mark {
		if mark = a.spare(a.spare(mark, x), y); spoils {
			a.spoil(mark)
		}
		a.used = mark
	}
	return x, y
}

// spare moves x to the mark if it is a later result, and returns the mark after that.
func (a *Arena) spare(mark int, x Nat) int {
	if x.long == nil {
		return mark
	}
	if i := a.index(x, mark); i >= 0 {
		a.cells[mark], a.cells[i] = a.cells[i], a.cells[mark]
		mark++
	}
	return mark
}

// cell returns the home of a result of about n words. Its value means nothing.
func (a *Arena) cell(n int) *big.Int {
	if a == nil || n > maxCellWords {
		return new(big.Int)
	}
	if a.store == nil {
		a.open()
	}
	if a.used == len(a.cells) {
		return new(big.Int)
	}
	a.used++
	return a.cells[a.used-1]
}

// words returns a cell and n words of it, to be filled and given to settle.
func (a *Arena) words(n int) (*big.Int, []big.Word) {
	z := a.cell(n)
	if w := z.Bits(); cap(w) >= n {
		return z, w[:n]
	}
	return z, make([]big.Word, n, n+4)
}

// settle returns the number in z, which is not negative.
func settle(z *big.Int) Nat {
	if w := z.Bits(); len(w) <= 2*per64 {
		return Nat{short: wide.U128{Lo: uint64At(w, 0), Hi: uint64At(w, 1)}}
	}
	return Nat{long: z}
}

// big returns x as a big.Int that must not change. For a short x it is valid until
// the next call with the same slot, 0 or 1.
func (a *Arena) big(x Nat, slot int) *big.Int {
	if x.long != nil {
		return x.long
	}
	return a.spread(x.short, slot)
}

func (a *Arena) spread(x wide.U128, slot int) *big.Int {
	var z *big.Int
	if a == nil {
		z = new(big.Int).SetBits(make([]big.Word, 0, 2*per64))
	} else {
		if a.store == nil {
			a.open()
		}
		z = a.operands[slot]
	}
	w := z.Bits()[:2*per64]
	putUint64(w, 0, x.Lo)
	putUint64(w, 1, x.Hi)
	return z.SetBits(w)
}

// FromU256 returns x as a Nat.
func (a *Arena) FromU256(x wide.U256) Nat {
	if x.Hi.IsZero() {
		return Nat{short: x.Lo}
	}
	z, w := a.words(4 * per64)
	putUint64(w, 0, x.Lo.Lo)
	putUint64(w, 1, x.Lo.Hi)
	putUint64(w, 2, x.Hi.Lo)
	putUint64(w, 3, x.Hi.Hi)
	return Nat{long: z.SetBits(w)}
}

// Abs returns |x|. It may share x's words, which must not change meanwhile.
func (a *Arena) Abs(x *big.Int) Nat {
	if x.Sign() < 0 && len(x.Bits()) > 2*per64 {
		return Nat{long: a.cell(len(x.Bits())).Abs(x)}
	}
	return FromBig(x)
}

// Copy returns |x| in words that are not x's.
func (a *Arena) Copy(x *big.Int) Nat { return settle(a.cell(len(x.Bits())).Abs(x)) }

// Adopt returns a result of another Arena as one of a.
func (a *Arena) Adopt(x Nat) Nat {
	if x.long == nil {
		return x
	}
	return a.Copy(x.long)
}
