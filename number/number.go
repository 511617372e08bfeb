package number

import (
	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/rational"
)

// A Number is an integer, a rational, a binary float or a decimal. The zero value is
// the integer 0. Numbers are immutable, four words long and safe to share, and
// wrapping or unwrapping one costs nothing. Compare them with [Number.Cmp],
// [Number.Identical] or package compare; == does not compile.
type Number opaque

// opaque keeps an internal name out of the documentation.
type opaque = rep.Number

// Kind is the domain of a [Number].
type Kind uint8

// The kinds. Promotion goes from Integer to Rational to Binary to Decimal, which is
// not the order of their values.
const (
	Integer  Kind = iota // an integer.Int
	Binary               // a binaryfloat.Float
	Decimal              // a decimalfloat.Decimal
	Rational             // a rational.Rat that is not whole
)

// String returns "integer", "binary", "decimal" or "rational".
func (k Kind) String() string {
	return [...]string{"integer", "binary", "decimal", "rational", "invalid"}[min(k, Rational+1)]
}

func (k Kind) rank() int     { return rep.Kind(k).Rank() }
func (k Kind) isExact() bool { return rep.Kind(k).IsExact() }

// FromInt64 returns the integer n.
func FromInt64(n int64) Number { return Number(rep.SmallInt(n).Number()) }

// FromUint64 returns the integer n.
func FromUint64(n uint64) Number { return FromInt(integer.FromUint64(n)) }

// FromFloat64 returns f as a binary64, bit for bit.
func FromFloat64(f float64) Number { return Number(rep.Hardware(f, rep.Binary64).Number()) }

// FromInt wraps an integer.
func FromInt(x integer.Int) Number { return Number(rep.Int(x).Number()) }

// FromRational wraps a fraction. A whole one is of the kind Integer.
func FromRational(x rational.Rat) Number { return Number(rep.Rat(x).Number()) }

// FromFloat wraps a binary float.
func FromFloat(x binaryfloat.Float) Number { return Number(rep.Float(x).Number()) }

// FromDecimal wraps a decimal.
func FromDecimal(x decimalfloat.Decimal) Number { return Number(rep.Decimal(x).Number()) }

// Kind returns the domain of x.
func (x Number) Kind() Kind { return Kind(rep.Number(x).Kind()) }

// Int unwraps x if it is an integer. It converts nothing: see [Context.Truncate].
func (x Number) Int() (integer.Int, bool) {
	if x.Kind() != Integer {
		return integer.Int{}, false
	}
	return x.int(), true
}

// small returns x if it is of the kind Integer and fits an int64.
func (x Number) small() (int64, bool) {
	if v := x.value(); v.IsInt64() {
		return int64(v.Sig.Lo), true
	}
	return 0, false
}

// Rational unwraps x if it is a rational or an integer, as Prolog's rational/1 holds
// for both. It converts no float: see [Context.ToRational].
func (x Number) Rational() (rational.Rat, bool) {
	if !x.Kind().isExact() {
		return rational.Rat{}, false
	}
	return x.rational(), true
}

// Float unwraps x if it is a binary float. It converts nothing: see [Context.ToFloat].
func (x Number) Float() (binaryfloat.Float, bool) {
	if x.Kind() != Binary {
		return binaryfloat.Float{}, false
	}
	return x.float(), true
}

// Decimal unwraps x if it is a decimal. It converts nothing: see [Context.ToDecimal].
func (x Number) Decimal() (decimalfloat.Decimal, bool) {
	if x.Kind() != Decimal {
		return decimalfloat.Decimal{}, false
	}
	return x.decimal(), true
}

// Sign returns -1, 0 or 1 as x is negative, zero or positive, and 0 for a NaN.
func (x Number) Sign() int {
	switch x.Kind() {
	case Integer:
		return x.int().Sign()
	case Rational:
		return x.rational().Sign()
	case Binary:
		return x.float().Sign()
	}
	return x.decimal().Sign()
}

// Signbit reports whether x has a minus sign, as -0.0 and a NaN can.
func (x Number) Signbit() bool {
	switch x.Kind() {
	case Integer:
		return x.int().Sign() < 0
	case Rational:
		return x.rational().Sign() < 0
	case Binary:
		return x.float().Signbit()
	}
	return x.decimal().Signbit()
}

// IsZero reports whether x is a zero of any domain, sign and scale.
func (x Number) IsZero() bool {
	v := x.value()
	if v.IsFloat64() {
		return v.Sig.Lo<<1 == 0
	}
	return v.Sig.IsZero() && v.Head&(rep.Special|rep.Wide) == 0 && (v.Head != 0 || v.Ext == nil)
}

// IsFinite reports whether x is neither an infinity nor a NaN.
func (x Number) IsFinite() bool { return x.class() == soft.Finite }

// IsInf reports whether x is an infinity of either sign.
func (x Number) IsInf() bool { return x.class() == soft.Inf }

// IsNaN reports whether x is a quiet or signalling NaN.
func (x Number) IsNaN() bool { return x.class() >= soft.SNaN }

// IsSignaling reports whether x is a signalling NaN.
func (x Number) IsSignaling() bool { return x.class() == soft.SNaN }

// Neg returns x with the other sign. It is exact, and knows no profile: for that
// see [Context.Neg].
func (x Number) Neg() Number {
	switch x.Kind() {
	case Integer:
		return FromInt(x.int().Neg())
	case Rational:
		return FromRational(x.rational().Neg())
	case Binary:
		return FromFloat(x.float().Neg())
	}
	return FromDecimal(x.decimal().Neg())
}

// Abs returns x without its sign.
func (x Number) Abs() Number {
	if x.Signbit() {
		return x.Neg()
	}
	return x
}

// Identical reports whether x and y are the same in domain, format, sign, digits,
// scale and payload. It is Prolog's ==.
func (x Number) Identical(y Number) bool { return x.value().Identical(y.value()) }

// String returns x for people, as the value inside it prints: 42, 1/3, 0.1, 59.97,
// -Infinity. It does not show the kind. For text that reads back identical see
// [Context.Text], which is Prolog's, and [Number.MarshalText].
func (x Number) String() string {
	switch x.Kind() {
	case Integer:
		return x.int().String()
	case Rational:
		return x.rational().String()
	case Binary:
		return x.float().String()
	}
	return x.decimal().String()
}

func (x Number) value() rep.Value { return rep.Number(x).Value() }
func (x Number) head() rep.Head   { return rep.Number(x).Value().Head }

// num returns the exact value of x, which must not be a rational. An integer takes the given radix.
func (x Number) num(radix nat.Radix) soft.Num { return rep.Number(x).Unpack(radix) }

// These unwrap a number whose kind is known.

func (x Number) int() integer.Int              { return integer.Int(rep.Number(x).Int()) }
func (x Number) rational() rational.Rat        { return rational.Rat(rep.Number(x).Rat()) }
func (x Number) float() binaryfloat.Float      { return binaryfloat.Float(rep.Number(x).Float()) }
func (x Number) decimal() decimalfloat.Decimal { return decimalfloat.Decimal(rep.Number(x).Decimal()) }

// radix returns that of a float, and 2 for any other number.
func (x Number) radix() nat.Radix {
	if x.Kind() == Decimal {
		return nat.Decimal
	}
	return nat.Binary
}

// parts returns the numerator and the denominator of a rational or an integer.
func (x Number) parts() (num, den Number) {
	r := rep.Number(x).Rat()
	return Number(r.Num().Number()), Number(r.Denom().Number())
}

func (x Number) class() soft.Class {
	v := x.value()
	if v.IsFloat64() && v.Sig.Lo<<1 >= 0x7ff<<53 {
		return hardwareClass(x)
	}
	return v.Head.Class()
}

func hardwareClass(x Number) soft.Class { return x.num(nat.Binary).Class }

func packDecimal(x soft.Num) Number { return Number(rep.PackDecimal(x).Number()) }
