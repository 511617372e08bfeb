package syntax

import (
	"strconv"
	"strings"
)

// Kind says what sort of number a [Literal] is.
type Kind uint8

// The kinds of literal.
const (
	Integer  Kind = iota // 42, 0xff, 16'FF, 0'a
	Float                // 1.5, 1e10, 0d5, 0f1.5, 0x3p-1
	Inf                  // 1.0Inf
	NaN                  // 1.5NaN
	Rational             // 1r3
)

// Prefix names the domain of a literal that is not an integer.
type Prefix uint8

// The prefixes.
const (
	NoPrefix       Prefix = iota // the profile's float
	DecimalPrefix                // 0d: a decimal, exact, with its scale
	Binary32Prefix               // 0f: a binary32
	BinaryPrefix                 // 0x: the profile's binary format
)

// String returns the prefix as it is written.
func (p Prefix) String() string {
	switch p {
	case DecimalPrefix:
		return "0d"
	case Binary32Prefix:
		return "0f"
	case BinaryPrefix:
		return "0x"
	}
	return ""
}

// MaxExponent is where the magnitude of a written exponent saturates. It lies far
// outside every format, and leaves room in an int64 for a change of radix.
const MaxExponent = 1_000_000_000_000_000

// A Literal is a number taken apart but not yet given a value. Its strings are
// slices of the text that was scanned.
//
// An Integer is its digits read in Base. A Float in base 10 is its digits times
// 10^Exponent(), and in base 16 its digits times 2^Exponent(). The digits of an
// Inf or a NaN are decimal whatever the prefix. A Rational is its digits over its
// Denominator, as written and not yet in lowest terms; see [Literal.Parts].
type Literal struct {
	Kind      Kind
	Prefix    Prefix // NoPrefix for every Integer
	Neg       bool
	Signaling bool   // of a NaN: sNaN, or digits strictly between 1.0 and 1.5
	Char      bool   // an Integer written like 0'a: its value is Code, and Whole is empty
	Code      rune   // see Char
	Base      int    // 2 to 36
	Whole     string // the digits before the point, with any underscores between them
	Fraction  string // the digits after the point
	Exp       int64  // the exponent as written, within ±MaxExponent
	Payload   string // the digits after NaN

	Denominator string // the digits after the r of a Rational, with any underscores; never zero
}

// Parts returns the numerator of a Rational, with the sign, and its denominator.
// Both are of the kind Integer.
func (l Literal) Parts() (numerator, denominator Literal) {
	return Literal{Neg: l.Neg, Base: l.Base, Whole: l.Whole}, Literal{Base: l.Base, Whole: l.Denominator}
}

// AppendDigits appends all the digits, in l.Base, without point or underscores.
func (l Literal) AppendDigits(dst []byte) []byte {
	if l.Char {
		return strconv.AppendInt(dst, int64(l.Code), 10)
	}
	for rest, more := l.Whole, true; more; {
		var group string
		group, rest, more = strings.Cut(rest, "_")
		dst = append(dst, group...)
	}
	return append(dst, l.Fraction...)
}

// Digits is [Literal.AppendDigits] as a string. It does not allocate when the
// digits stand together in the text.
func (l Literal) Digits() string {
	if !l.Char && l.Fraction == "" && strings.IndexByte(l.Whole, '_') < 0 {
		return l.Whole
	}
	var buf [64]byte
	return string(l.AppendDigits(buf[:0]))
}

// Exponent returns the power of ten, or of two in base 16, that scales
// [Literal.Digits] read as an integer: -2 for 1.10, and -4 for 0x1.8p0.
func (l Literal) Exponent() int64 {
	if l.Base == 16 {
		return l.Exp - 4*int64(len(l.Fraction))
	}
	return l.Exp - int64(len(l.Fraction))
}
