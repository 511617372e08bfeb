package rep

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// Class returns the class of a decimal, or of a binary float that is no float64.
func (h Head) Class() soft.Class { return soft.Class(h & Special >> classShift) }

// head returns the sign, class and exponent of x as a Head.
func head(x *soft.Num) Head {
	h := AtExp(x.Exp) | Head(x.Class)<<classShift
	if x.Neg {
		h |= Negative
	}
	return h
}

// unpack returns v with its inline significand.
func (v Value) unpack(radix nat.Radix) soft.Num {
	return soft.Num{Sig: nat.FromU128(v.Sig), Exp: v.Head.Exp(), Neg: v.Head&Negative != 0, Class: v.Head.Class(), Radix: radix}
}

// Unpack returns the exact value of x.
func (x Decimal) Unpack() soft.Num {
	z := x.decimal.unpack(nat.Decimal)
	if ext := x.decimal.Ext; ext != nil {
		z.Sig = nat.FromBig(&ext.big)
	}
	return z
}

// PackDecimal stores the decimal x, whose exponent must fit 32 bits.
func PackDecimal(x soft.Num) Decimal {
	if x.Class != soft.Finite {
		x.Exp = 0
	}
	if sig, ok := x.Sig.U128(); ok {
		return Decimal{Value{Sig: sig, Head: head(&x)}}
	}
	return Decimal{Value{Head: head(&x) | Wide, Ext: newExt(x.Sig)}}
}

// Unpack returns the exact value of x. An integer takes the given radix.
func (x Number) Unpack(intRadix nat.Radix) soft.Num {
	switch x.Kind() {
	case KindInt:
		return x.Int().Unpack(intRadix)
	case KindFloat:
		return x.Float().Unpack()
	}
	return x.Decimal().Unpack()
}
