package rep

import (
	"cmp"
	"math/big"

	"github.com/numtower/numtower/internal/wide"
)

// Rat is a fraction in lowest terms, whose denominator is positive.
//
//   - If both magnitudes fit a word, Sig.Lo is the numerator's, Sig.Hi is the
//     denominator less one, and Ext is nil. So all zero bits are 0/1.
//   - Otherwise both parts are in Ext, Sig is zero, and Head has the Wide bit.
//
// Head has the Negative bit just if the fraction is below zero.
type Rat struct{ ratio Value }

// InlineRat returns the fraction of that sign, which is Negative or zero. It must
// be in lowest terms, and 0 has no sign.
func InlineRat(num, den uint64, sign Head) Rat {
	return Rat{Value{Sig: wide.U128{Lo: num, Hi: den - 1}, Head: sign}}
}

// NewRat returns num/den, which must be in lowest terms with den > 0.
func NewRat(num, den Int) Rat {
	sign := Head(num.Sign()>>1) & Negative
	a, _, inlineNum := num.Inline()
	b, _, inlineDen := den.Inline()
	if inlineNum && inlineDen && a.Hi|b.Hi == 0 {
		return InlineRat(a.Lo, b.Lo, sign)
	}
	block := new(struct {
		ext      Ext
		num, den IntView
	})
	block.ext.big, block.ext.denom = *block.num.Of(num), block.den.Of(den)
	return Rat{Value{Head: sign | Wide, Ext: &block.ext}}
}

// Value returns the representation of x.
func (x Rat) Value() Value { return x.ratio }

// Inline returns the magnitudes of the parts of x and its sign, and whether both
// fit a word. If not, only the sign means anything.
func (x Rat) Inline() (num, den uint64, sign Head, ok bool) {
	return x.ratio.Sig.Lo, x.ratio.Sig.Hi + 1, x.ratio.Head & Negative, x.ratio.Ext == nil
}

// Num returns the numerator, which has the sign.
func (x Rat) Num() Int {
	if ext := x.ratio.Ext; ext != nil {
		return BigInt(&ext.big)
	}
	return InlineInt(wide.U128{Lo: x.ratio.Sig.Lo}, x.ratio.Head != 0)
}

// Denom returns the denominator.
func (x Rat) Denom() Int {
	if ext := x.ratio.Ext; ext != nil {
		return BigInt(ext.denom)
	}
	return InlineInt(wide.U128{Lo: x.ratio.Sig.Hi + 1}, false)
}

// Parts returns the numerator and the denominator.
func (x Rat) Parts() (num, den Int) { return x.Num(), x.Denom() }

// BitLens returns the sizes of the numerator and the denominator.
func (x Rat) BitLens() (num, den int64) {
	if ext := x.ratio.Ext; ext != nil {
		return int64(ext.big.BitLen()), int64(ext.denom.BitLen())
	}
	return int64(wide.U128{Lo: x.ratio.Sig.Lo}.Len()), int64(wide.U128{Lo: x.ratio.Sig.Hi + 1}.Len())
}

// IsInteger reports whether the denominator is 1.
func (x Rat) IsInteger() bool {
	if ext := x.ratio.Ext; ext != nil {
		return ext.denom.BitLen() == 1
	}
	return x.ratio.Sig.Hi == 0
}

// Sign returns -1, 0 or 1 as x is negative, zero or positive.
func (x Rat) Sign() int {
	if x.ratio.Sig.Lo == 0 && x.ratio.Ext == nil {
		return 0
	}
	return 1 - 2*int(x.ratio.Head&Negative)
}

// Neg returns -x.
func (x Rat) Neg() Rat {
	if x.ratio.Ext != nil {
		ext := *x.ratio.Ext
		ext.big.Neg(&ext.big) // the same words, with another sign
		return Rat{Value{Head: x.ratio.Head ^ Negative, Ext: &ext}}
	}
	if x.ratio.Sig.Lo != 0 {
		x.ratio.Head ^= Negative
	}
	return x
}

// Cmp returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x Rat) Cmp(y Rat) int {
	v, w := x.ratio, y.ratio
	if v.Ext != nil || w.Ext != nil {
		return x.longCmp(y)
	}
	// Signs are as good as random, so they make masks and no branches.
	order := wide.Mul64(v.Sig.Lo, w.Sig.Hi+1).Cmp(wide.Mul64(w.Sig.Lo, v.Sig.Hi+1))
	differ := int(v.Head ^ w.Head)
	return (order&(differ-1) | differ) * (1 - 2*int(v.Head))
}

func (x Rat) longCmp(y Rat) int {
	if x.Sign() != y.Sign() {
		return cmp.Compare(x.Sign(), y.Sign())
	}
	// A product has as many bits as its factors together, or one less.
	numX, denX := x.BitLens()
	numY, denY := y.BitLens()
	if lead := numX + denY - numY - denX; lead < -1 || lead > 1 {
		return cmp.Compare(lead, 0) * x.Sign()
	}
	a, b := x.Parts()
	c, d := y.Parts()
	if b.Cmp(d) == 0 {
		return a.Cmp(c)
	}
	return new(big.Int).Mul(a.Big(), d.Big()).Cmp(new(big.Int).Mul(c.Big(), b.Big()))
}

// Big returns x as a new big.Rat.
func (x Rat) Big() *big.Rat {
	block := new(struct {
		rat      big.Rat
		num, den IntView
	})
	// Once a big.Rat is set, Num and Denom are references into it. Writing through
	// them spares a search for a common divisor.
	r := block.rat.SetInt64(0)
	if ext := x.ratio.Ext; ext != nil {
		r.Num().Set(&ext.big)
		r.Denom().Set(ext.denom)
	} else {
		*r.Num(), *r.Denom() = *block.num.Of(x.Num()), *block.den.Of(x.Denom())
	}
	return r
}

// Number wraps x. A whole x becomes an integer.
func (x Rat) Number() Number {
	if x.IsInteger() {
		return x.Num().Number()
	}
	x.ratio.Head |= RationalTag
	return Number{x.ratio}
}

// Rat unwraps x, which must be of KindRational or KindInt.
func (x Number) Rat() Rat {
	if x.tagged.Head == 0 {
		return x.Int().Rat()
	}
	x.tagged.Head &^= Kinds
	return Rat{x.tagged}
}

// Rat returns x/1.
func (x Int) Rat() Rat {
	if x.ext != nil {
		return NewRat(x, SmallInt(1))
	}
	sign := x.sig.Lo >> 63
	return InlineRat(x.sig.Lo^-sign+sign, 1, Head(sign))
}
