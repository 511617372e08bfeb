package rep

import (
	"math/big"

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

// Unpack returns the exact value of x.
func (x Decimal) Unpack() (z soft.Num) {
	x.Load(&z)
	return z
}

// Load is [Decimal.Unpack] into a Num where it lies.
func (x Decimal) Load(z *soft.Num) {
	v := x.decimal
	z.Sig, z.Exp, z.Neg, z.Class, z.Radix = nat.FromU128(v.Sig), v.Head.Exp(), v.Head&Negative != 0, v.Head.Class(), nat.Decimal
	if v.Ext != nil {
		z.Sig = nat.FromLong(&v.Ext.big)
	}
}

// PackDecimal stores the decimal x, whose exponent must fit 32 bits.
// It copies a long coefficient.
func PackDecimal(x soft.Num) Decimal { return StoreDecimal(&x) }

// StoreDecimal is [PackDecimal] for a Num where it lies.
func StoreDecimal(x *soft.Num) Decimal {
	h := head(x)
	if x.Class != soft.Finite {
		h &= Negative | Special
	}
	if sig, ok := x.Sig.U128(); ok {
		return Decimal{Value{Sig: sig, Head: h}}
	}
	return Decimal{Value{Head: h | Wide, Ext: newExt(x.Sig)}}
}

// Words returns the coefficient of a finite x, in room if it is inline, and else nil.
// It must not change.
func (x Decimal) Words(room *nat.Pair) []big.Word {
	switch v := x.decimal; v.Head & (Special | Wide) {
	case Wide:
		return v.Ext.big.Bits()
	case 0:
		return room.Set(v.Sig)
	}
	return nil
}

// PackDecimalWords stores a copy of a coefficient, whose top word is not zero, with
// the sign and exponent of h.
func PackDecimalWords(sig []big.Word, h Head) Decimal {
	if len(sig) <= len(nat.Pair{}) {
		return Decimal{Value{Sig: nat.Window(sig, 0), Head: h}}
	}
	return Decimal{Value{Head: h | Wide, Ext: extOf(sig, 0)}}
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
