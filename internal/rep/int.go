package rep

import (
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// Int is an integer, in the first of these forms that holds it.
//
//   - An int64 is sig.Lo. Then sig.Hi is 0 and ext is nil.
//   - A magnitude of up to 128 bits is sig, and ext is plus or minus.
//   - Any other is in ext, and sig is zero.
//
// So one test of ext tells an int64, which is what nearly every integer is.
type Int struct {
	_   [0]func()
	sig wide.U128
	ext *Ext
}

// plus and minus are shared by all the inline integers that no int64 holds. They
// hold 1 and -1, so that any ext tells the sign.
var plus, minus = Ext{big: *big.NewInt(1)}, Ext{big: *big.NewInt(-1)}

// SmallInt returns n as an Int.
func SmallInt(n int64) Int { return Int{sig: wide.U128{Lo: uint64(n)}} }

// InlineInt returns the Int of that magnitude and sign.
func InlineInt(magnitude wide.U128, neg bool) Int {
	if !neg {
		if magnitude.Hi|magnitude.Lo>>63 == 0 {
			return Int{sig: magnitude}
		}
		return Int{sig: magnitude, ext: &plus}
	}
	if magnitude.Hi == 0 && magnitude.Lo <= 1<<63 {
		return Int{sig: wide.U128{Lo: -magnitude.Lo}}
	}
	return Int{sig: magnitude, ext: &minus}
}

// BigInt returns n as an Int. It takes over n's words, which must not change afterwards.
func BigInt(n *big.Int) Int {
	if magnitude, ok := Magnitude128(n); ok {
		return InlineInt(magnitude, n.Sign() < 0)
	}
	return Int{ext: &Ext{big: *n}}
}

// CopyInt returns the value that n has now.
func CopyInt(n *big.Int) Int {
	if magnitude, ok := Magnitude128(n); ok {
		return InlineInt(magnitude, n.Sign() < 0)
	}
	room := NewIntRoom(len(n.Bits()))
	room.Big().Set(n)
	return Int{ext: room.ext}
}

func longInt(magnitude nat.Nat, neg bool) Int {
	ext := newExt(magnitude)
	if neg {
		ext.big.Neg(&ext.big)
	}
	return Int{ext: ext}
}

// An IntRoom is where math/big builds an integer that is expected to be long, so
// that it takes one allocation and no copy.
type IntRoom struct{ ext *Ext }

// NewIntRoom returns room for that many words.
func NewIntRoom(words int) IntRoom {
	ext, z := allocate(words)
	ext.big.SetBits(z[:0])
	return IntRoom{ext}
}

// Big returns the receiver for the operation.
func (r IntRoom) Big() *big.Int { return &r.ext.big }

// Int returns what was built, and ends the use of r.
func (r IntRoom) Int() Int {
	if words := r.ext.big.Bits(); len(words) <= 128/bits.UintSize || 2*len(words) < cap(words) {
		return CopyInt(&r.ext.big) // a short result must not keep a long array alive
	}
	return Int{ext: r.ext}
}

// Magnitude128 returns |n|, and whether that fits 128 bits.
func Magnitude128(n *big.Int) (wide.U128, bool) {
	words := n.Bits()
	if len(words) > 128/bits.UintSize {
		return wide.U128{}, false
	}
	var z [2]uint64
	for i, word := range words {
		z[i*bits.UintSize/64] |= uint64(word) << (i * bits.UintSize % 64)
	}
	return wide.U128{Lo: z[0], Hi: z[1]}, true
}

// Small returns x, and whether it fits an int64. If not, the number means nothing.
func (x Int) Small() (int64, bool) { return int64(x.sig.Lo), x.ext == nil }

// Inline returns the magnitude and sign of x, and whether the magnitude fits 128
// bits. If not, neither means anything.
func (x Int) Inline() (magnitude wide.U128, neg, ok bool) {
	if x.ext == nil {
		sign := uint64(int64(x.sig.Lo) >> 63)
		return wide.U128{Lo: x.sig.Lo ^ sign - sign}, sign != 0, true
	}
	return x.sig, x.ext == &minus, x.sig.Lo|x.sig.Hi != 0
}

// Long returns x, which the caller must not change, or nil if x is inline.
func (x Int) Long() *big.Int {
	if x.ext == nil || !x.sig.IsZero() {
		return nil
	}
	return &x.ext.big
}

// Sign returns -1, 0 or 1 as x is negative, zero or positive.
func (x Int) Sign() int {
	if x.ext == nil {
		return int(int64(x.sig.Lo)>>63) | int(-x.sig.Lo>>63)
	}
	return x.ext.big.Sign()
}

// Cmp returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x Int) Cmp(y Int) int {
	a, negX, inlineX := x.Inline()
	b, negY, inlineY := y.Inline()
	switch {
	case !inlineX && !inlineY:
		return x.ext.big.Cmp(&y.ext.big)
	case !inlineX:
		return x.ext.big.Sign()
	case !inlineY:
		return -y.ext.big.Sign()
	case negX && negY:
		return b.Cmp(a)
	case negX:
		return -1
	case negY:
		return 1
	}
	return a.Cmp(b)
}

// Neg returns -x.
func (x Int) Neg() Int {
	if magnitude, neg, ok := x.Inline(); ok {
		return InlineInt(magnitude, !neg)
	}
	ext := &Ext{big: x.ext.big}
	ext.big.Neg(&ext.big) // the same words, with another sign
	return Int{ext: ext}
}

// Big returns x as a big.Int, which the caller must not change.
func (x Int) Big() *big.Int {
	if n := x.Long(); n != nil {
		return n
	}
	return new(IntView).Of(x)
}

// An IntView is room to show an inline integer to math/big.
type IntView struct {
	n     big.Int
	words [128 / bits.UintSize]big.Word
}

// Of returns x as a big.Int, which the caller must not change, and which holds
// until v is used again.
func (v *IntView) Of(x Int) *big.Int {
	magnitude, neg, inline := x.Inline()
	if !inline {
		return &x.ext.big
	}
	for i := range v.words {
		v.words[i] = big.Word(magnitude.Rsh(uint(i * bits.UintSize)).Lo)
	}
	if v.n.SetBits(v.words[:]); neg {
		v.n.Neg(&v.n)
	}
	return &v.n
}

// Unpack returns x as an exact number of the given radix.
func (x Int) Unpack(radix nat.Radix) soft.Num {
	if x.ext == nil {
		return soft.Int64(int64(x.sig.Lo), radix)
	}
	if !x.sig.IsZero() {
		return soft.Num{Sig: nat.FromU128(x.sig), Neg: x.ext == &minus, Radix: radix}
	}
	return soft.BigInt(&x.ext.big, radix)
}

// PackInt returns the finite x, whose exponent is 0, as an Int.
func PackInt(x soft.Num) Int {
	if magnitude, ok := x.Sig.U128(); ok {
		return InlineInt(magnitude, x.Neg)
	}
	return longInt(x.Sig, x.Neg)
}
