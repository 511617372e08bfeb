package elem

import (
	"math/big"
	"math/bits"
	"sync"

	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/wide"
)

// A calc does ball arithmetic with midpoints of about prec bits.
type calc struct {
	prec int64
	*workspace
}

// A workspace is the state of one try at a formula.
type workspace struct {
	// lost is set when a ball is too wide for an operation, as a divisor that
	// may be 0 is. Later results mean nothing, and the caller must start again wider.
	lost bool
	// untabled keeps the kernels from their tables, as in making an entry of one.
	untabled bool
	// meter, unless it is nil, can call off a long calculation.
	meter *meter.Meter
	// The midpoints live in cells, which keep their words from one try to the
	// next. Once all are used, and in a workspace that has none, they are allocated.
	cells []big.Int
	used  int
}

const (
	workspaceCells = 192
	// maxPooledBits bounds what the pool holds on to. Beside the arithmetic of
	// anything longer, an allocation is nothing.
	maxPooledBits = 1 << 13
)

var workspaces = sync.Pool{New: func() any { return &workspace{cells: make([]big.Int, workspaceCells)} }}

// newCalc returns a calc whose balls last.
func newCalc(prec int64) calc { return calc{prec, &workspace{untabled: fastpath.Off}} }

// borrowCalc returns a calc whose balls are valid until its release. No number in
// it is much longer than longest bits.
func borrowCalc(prec, longest int64) calc {
	if longest > maxPooledBits {
		return newCalc(prec)
	}
	w := workspaces.Get().(*workspace)
	w.lost, w.untabled, w.used = false, fastpath.Off, 0
	return calc{prec, w}
}

func (c calc) release() {
	if c.meter = nil; c.cells != nil {
		workspaces.Put(c.workspace)
	}
}

func (c calc) withPrec(prec int64) calc { return calc{prec, c.workspace} }

// giveUp abandons the calculation, and returns a ball that is harmless to go on with.
func (c calc) giveUp() ball {
	c.lost = true
	return one
}

// stopped reports whether the calculation is lost or has been called off. Every
// loop that can be long asks it.
func (c calc) stopped() bool {
	if c.prec > freeBits && c.meter.Interrupted() {
		c.lost = true
	}
	return c.lost
}

// cell returns the home of a new midpoint. Its value means nothing.
func (w *workspace) cell() *big.Int {
	if w.used == len(w.cells) {
		return new(big.Int)
	}
	w.used++
	return &w.cells[w.used-1]
}

// rewind ends the life of all balls made since w.used was mark, but for the one
// that it returns. So a loop needs few cells.
func (w *workspace) rewind(mark int, b ball) ball {
	if w.used = mark; mark < len(w.cells) {
		b.mid = w.cell().Set(b.mid)
	}
	return b
}

func (c calc) whole(n int64) ball { return ball{mid: c.cell().SetInt64(n)} }

// natural returns the exact ball at x.
func (c calc) natural(x nat.Nat) ball {
	if short, ok := x.U128(); ok {
		return c.short(short)
	}
	return ball{mid: x.Big()}
}

func (c calc) short(x wide.U128) ball {
	z := c.cell()
	words := z.Bits()[:0]
	for ; !x.IsZero(); x = x.Rsh(bits.UintSize) {
		words = append(words, big.Word(x.Lo))
	}
	return ball{mid: z.SetBits(words)}
}
