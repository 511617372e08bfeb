// Package rep is how numbers are stored. The public types are defined on those
// here, so that a number passes between packages in registers and at no cost,
// while none of them exports its insides.
package rep

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/wide"
)

// A Value is a number of any kind, in four words. The first field keeps == from
// compiling, and a fifth would push every Value out of the registers.
//
//   - An integer that fits an int64 is Sig.Lo, and Ext is nil. For the others
//     see [Int]: their Head is zero too, and their Ext is not nil even if they are inline.
//   - A rational is as [Rat] says. In a Number its denominator is not 1.
//   - A decimal is ±Sig×10^Head.Exp(), and a NaN's payload is Sig.
//   - A binary64 or binary32 is the float64 whose bits are Sig.Lo. Its Head holds
//     nothing but its kind and format.
//   - Any other binary float is ±Sig×2^Head.Exp(), and so is a NaN's payload.
//     Sig has its top bit set, or else Sig and the exponent are both zero. Ext is
//     nil if the format has a code.
//   - A significand that needs more than 128 bits, and only such a one, is in Ext
//     instead. Then Head has the Wide bit and Sig is zero. A binary one is odd.
//
// So each value has one representation, and all zero bits are a 0 of each type.
type Value struct {
	_    [0]func()
	Sig  wide.U128
	Head Head
	Ext  *Ext
}

// Head packs all that is small into one word. The exponent is the upper half.
type Head uint64

// The fields of a Head.
const (
	Negative Head = 1 << 0
	Special  Head = 3 << classShift // a soft.Class
	Wide     Head = 1 << 3
	Formats  Head = 7 << formatShift // the code of a binary format
	Kinds    Head = 3 << kindShift   // a Kind; zero outside a Number

	classShift  = 1
	formatShift = 4
	kindShift   = 8
	expShift    = 32
)

// Exp returns the exponent.
func (h Head) Exp() int64 { return int64(h) >> expShift }

// AtExp returns the Head that has the exponent exp, which must fit 32 bits, and nothing else.
func AtExp(exp int64) Head { return Head(exp) << expShift }

// Kind is the domain of a Number.
type Kind uint8

// The kinds. Their values are public, and say nothing of promotion: see [Kind.Rank].
const (
	KindInt Kind = iota
	KindFloat
	KindDecimal
	KindRational
)

// Rank returns the place of k in the order of promotion: integer, rational, binary, decimal.
func (k Kind) Rank() int {
	return int([...]uint8{KindInt: 0, KindRational: 1, KindFloat: 2, KindDecimal: 3}[k&3])
}

// IsExact reports whether k is the kind of the integers or of the rationals.
func (k Kind) IsExact() bool { return k == KindInt || k == KindRational }

// The Kinds field of a Head, for each kind but the integers'. They share bits, so
// a test compares the whole field.
const (
	FloatTag    = Head(KindFloat) << kindShift
	DecimalTag  = Head(KindDecimal) << kindShift
	RationalTag = Head(KindRational) << kindShift
)

// The field of each of these types has its own name, so that a program cannot
// convert one public type to another.
type (
	// Float is a binary float.
	Float struct{ binary Value }
	// Decimal is a decimal float.
	Decimal struct{ decimal Value }
	// Number is a value with its Kind in its Head.
	Number struct{ tagged Value }
)

// Value returns the representation of x.
func (x Float) Value() Value { return x.binary }

// Value returns the representation of x.
func (x Decimal) Value() Value { return x.decimal }

// Value returns the representation of x, with its Kind.
func (x Number) Value() Value { return x.tagged }

// Float returns v, which has no Kind, as a binary float.
func (v Value) Float() Float { return Float{v} }

// Decimal returns v, which has no Kind, as a decimal.
func (v Value) Decimal() Decimal { return Decimal{v} }

// Number returns v, which has its Kind, as a Number.
func (v Value) Number() Number { return Number{v} }

// Kind returns the domain of x.
func (x Number) Kind() Kind { return Kind(x.tagged.Head & Kinds >> kindShift) }

// Number wraps x.
func (x Int) Number() Number { return Number{Value{Sig: x.sig, Ext: x.ext}} }

// Number wraps x.
func (x Float) Number() Number {
	x.binary.Head |= FloatTag
	return Number{x.binary}
}

// Number wraps x.
func (x Decimal) Number() Number {
	x.decimal.Head |= DecimalTag
	return Number{x.decimal}
}

// Int unwraps x, which must be of KindInt.
func (x Number) Int() Int { return Int{sig: x.tagged.Sig, ext: x.tagged.Ext} }

// Float unwraps x, which must be of KindFloat.
func (x Number) Float() Float {
	x.tagged.Head &^= Kinds
	return Float{x.tagged}
}

// Decimal unwraps x, which must be of KindDecimal.
func (x Number) Decimal() Decimal {
	x.tagged.Head &^= Kinds
	return Decimal{x.tagged}
}

// Digits returns x as ±sig×radix^exp, in the radix of its kind, and whether it is finite
// and inline. If not, the rest means nothing. Of a rational it returns the numerator.
func (x Number) Digits() (sig wide.U128, exp int64, neg, ok bool) {
	switch v := x.tagged; {
	case v.Head == 0:
		sig, neg, ok = x.Int().Inline()
		return sig, 0, neg, ok
	case v.IsFloat64():
		biased := int64(v.Sig.Lo >> fractionBits & topExponent)
		sig.Lo = v.Sig.Lo&(1<<fractionBits-1) | uint64(min(biased, 1))<<fractionBits
		return sig, max(biased, 1) - 1 + leastExp, v.Sig.Lo>>63 != 0, biased != topExponent
	default:
		if sig = v.Sig; x.Kind() == KindRational {
			sig.Hi = 0
		}
		return sig, v.Head.Exp(), v.Head&Negative != 0, v.Head&(Special|Wide) == 0
	}
}

// BitLen returns the size of the digits of x: those of both parts, for a rational.
func (x Number) BitLen() int64 {
	if x.Kind() == KindRational {
		num, den := x.Rat().BitLens()
		return num + den
	}
	return x.Unpack(nat.Binary).Sig.BitLen()
}

// IsInt64 reports whether the Value of a Number is an integer that fits an int64.
func (v Value) IsInt64() bool { return v.Head == 0 && v.Ext == nil }

// IsFloat64 reports whether the Value of a Number is stored as a float64: a
// binary64 or a binary32.
func (v Value) IsFloat64() bool { return v.Head&^Binary32 == FloatTag }

// Identical reports whether v and w, which are of one type, are the same in
// kind, format, sign, digits, scale and payload.
func (v Value) Identical(w Value) bool {
	switch {
	case v.Sig != w.Sig || v.Head != w.Head:
		return false
	case v.Ext == nil || w.Ext == nil:
		return v.Ext == w.Ext
	}
	return v.Ext.identical(w.Ext)
}

// These let a domain take the type of another without importing it.
type (
	// AnyFloat has the types that are defined on Float.
	AnyFloat interface{ ~struct{ binary Value } }
	// AnyDecimal has the types that are defined on Decimal.
	AnyDecimal interface{ ~struct{ decimal Value } }
	// AnyRat has the types that are defined on Rat.
	AnyRat interface{ ~struct{ ratio Value } }
)
