// Package soft is the general path of float arithmetic: one implementation for
// both radices, every precision and every mode. Each operation reads the same
// way: special values, the exact result, [Calc.Finish].
//
// It follows IEEE 754 and, for scales and NaNs, General Decimal Arithmetic.
// Operands may have any length and exponent, but they have the radix of the
// [Env] unless a function says otherwise.
//
// A [Num] is too wide for the registers, and a copy of one costs as much as a sum.
// So an operation works on its own arguments in place, through pointers.
package soft

import (
	"math/big"

	"github.com/numtower/numtower/internal/nat"
)

// Class tells finite numbers from the others.
type Class uint8

// The classes, in the total order of their magnitudes.
const (
	Finite Class = iota
	Inf
	SNaN
	QNaN
)

// A Num is exactly ±Sig×Radix^Exp, or an infinity, or a NaN. It belongs to no format.
//
// A NaN's payload is also Sig×Radix^Exp. In decimal that is an integer. In binary
// it is the fraction bits after the quiet bit, as a number below one half, so
// that a change of format keeps the leading ones, as hardware does.
type Num struct {
	Sig   nat.Nat
	Exp   int64
	Neg   bool
	Class Class
	Radix nat.Radix
}

// Int64 returns n in the given radix.
func Int64(n int64, radix nat.Radix) Num {
	magnitude := uint64(n)
	if n < 0 {
		magnitude = -magnitude
	}
	return Num{Sig: nat.New(magnitude), Neg: n < 0, Radix: radix}
}

// BigInt returns n in the given radix. It may share n's words.
func BigInt(n *big.Int, radix nat.Radix) Num {
	return Num{Sig: nat.FromBig(n), Neg: n.Sign() < 0, Radix: radix}
}

// IsNaN reports whether x is a quiet or signalling NaN.
func (x Num) IsNaN() bool { return x.Class >= SNaN }

// IsZero reports whether x is a zero of either sign.
func (x Num) IsZero() bool { return x.Class == Finite && x.Sig.IsZero() }

// Sign returns -1, 0 or 1 for a number, and 0 for a NaN.
func (x Num) Sign() int {
	switch {
	case x.IsZero() || x.IsNaN():
		return 0
	case x.Neg:
		return -1
	}
	return 1
}

// Signed returns x with the given sign.
func (x Num) Signed(neg bool) Num {
	x.Neg = neg
	return x
}

// Len returns the number of digits in x.Sig.
func (x Num) Len() int64 { return x.Radix.Len(x.Sig) }

// Magnitude returns the exponent of the first digit of a finite, nonzero x.
func (x Num) Magnitude() int64 { return x.Exp + x.Len() - 1 }

// Trim returns x without up to limit trailing zeros.
func (x Num) Trim(limit int64) Num {
	sig, count := x.Radix.Trim(x.Sig, limit)
	x.Sig, x.Exp = sig, x.Exp+count
	return x
}

// Reduced returns the member of x's cohort that has no trailing zeros.
func (x Num) Reduced() Num {
	if x.IsZero() {
		x.Exp = 0
	}
	if x.Class != Finite {
		return x
	}
	return x.Trim(x.Sig.BitLen())
}

// These are the same, for a Num where it lies.

func (x *Num) isNaN() bool { return x.Class >= SNaN }

func (x *Num) isZero() bool { return x.Class == Finite && x.Sig.IsZero() }

func (x *Num) magnitude() int64 { return x.Exp + x.Radix.Len(x.Sig) - 1 }

// span returns close bounds on the magnitude of a finite, nonzero x. Unlike the
// magnitude itself, they never cost a power of ten.
func (x *Num) span() (least, most int64) {
	least, most = x.Radix.Span(x.Sig.BitLen())
	return x.Exp + least - 1, x.Exp + most - 1
}
