// Package integer has integers of any size, which are immutable and allocate
// nothing while their magnitude fits 128 bits.
//
// Arithmetic belongs to a [Domain], which may confine integers to a range, and
// which refuses a result that is too large or too costly before computing it.
// An operation that raises any condition but Inexact returns 0 beside it.
package integer

import (
	"cmp"
	"math/big"

	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// An Int is an integer of any size. The zero value is 0. Compare Ints with
// [Int.Cmp] or [Int.Identical]; == does not compile.
type Int opaque

// opaque keeps an internal name out of the documentation.
type opaque = rep.Int

// FromInt64 returns n as an Int.
func FromInt64(n int64) Int { return Int(rep.SmallInt(n)) }

// FromUint64 returns n as an Int.
func FromUint64(n uint64) Int { return Int(rep.InlineInt(wide.U128{Lo: n}, false)) }

// FromBigInt returns the value that n has now. A nil n is 0.
func FromBigInt(n *big.Int) Int {
	if n == nil {
		return Int{}
	}
	return Int(rep.CopyInt(n))
}

// big returns x for reading only.
func (x Int) big() *big.Int { return rep.Int(x).Big() }

// bothSmall returns x and y, and whether both fit an int64.
func bothSmall(x, y Int) (a, b int64, ok bool) {
	a, okA := rep.Int(x).Small()
	b, okB := rep.Int(y).Small()
	return a, b, okA && okB
}

// Int64 returns x and true if it fits an int64, and else 0 and false.
func (x Int) Int64() (int64, bool) {
	if n, ok := rep.Int(x).Small(); ok {
		return n, true
	}
	return 0, false
}

// Uint64 returns x and true if it fits a uint64, and else 0 and false.
func (x Int) Uint64() (uint64, bool) {
	if n, neg, ok := x.inline(); ok && !neg && n.Hi == 0 {
		return n.Lo, true
	}
	return 0, false
}

// Sign returns -1, 0 or 1 as x is negative, zero or positive.
func (x Int) Sign() int { return rep.Int(x).Sign() }

// Neg returns -x, whatever its size. For bounds see [Domain.Neg].
func (x Int) Neg() Int { return Int(rep.Int(x).Neg()) }

// Abs returns x without its sign.
func (x Int) Abs() Int {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// IsZero reports whether x is 0.
func (x Int) IsZero() bool {
	n, ok := x.Int64()
	return ok && n == 0
}

// BitLen returns the number of bits in |x|, and 0 for 0.
func (x Int) BitLen() int {
	if n := rep.Int(x).Long(); n != nil {
		return n.BitLen()
	}
	n, _, _ := x.inline()
	return n.Len()
}

// size is BitLen in the type that limits have.
func (x Int) size() int64 { return int64(x.BitLen()) }

// Cmp returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x Int) Cmp(y Int) int {
	if a, b, ok := bothSmall(x, y); ok {
		return cmp.Compare(a, b)
	}
	return rep.Int(x).Cmp(rep.Int(y))
}

// Identical reports whether x and y are the same integer.
func (x Int) Identical(y Int) bool { return x.Cmp(y) == 0 }

func (x Int) odd() bool {
	if n, _, ok := x.inline(); ok {
		return n.Lo&1 == 1
	}
	return x.big().Bit(0) == 1
}
