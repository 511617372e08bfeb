package rep

import (
	"math/big"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// Int is an integer: small if ext is nil, and else one that no int64 holds.
type Int struct {
	_     [0]func()
	small int64
	ext   *Ext
}

// SmallInt returns n as an Int.
func SmallInt(n int64) Int { return Int{small: n} }

// BigInt returns n as an Int. It takes over n's words, which must not change afterwards.
func BigInt(n *big.Int) Int {
	if n.IsInt64() {
		return Int{small: n.Int64()}
	}
	return Int{ext: &Ext{big: *n}}
}

// Small returns x, and whether it fits an int64.
func (x Int) Small() (int64, bool) { return x.small, x.ext == nil }

// Big returns x as a big.Int, which the caller must not change.
func (x Int) Big() *big.Int {
	if x.ext == nil {
		return big.NewInt(x.small)
	}
	return &x.ext.big
}

// Unpack returns x as an exact number of the given radix.
func (x Int) Unpack(radix nat.Radix) soft.Num {
	if x.ext == nil {
		return soft.Int64(x.small, radix)
	}
	return soft.BigInt(&x.ext.big, radix)
}

// PackInt returns the finite x, whose exponent is 0, as an Int.
func PackInt(x soft.Num) Int {
	if n, ok := x.Sig.Uint64(); ok && (n < 1<<63 || n == 1<<63 && x.Neg) {
		if x.Neg {
			n = -n
		}
		return Int{small: int64(n)}
	}
	n := *x.Sig.Big()
	if x.Neg {
		n.Neg(&n) // the same words, with another sign
	}
	return Int{ext: &Ext{big: n}}
}
