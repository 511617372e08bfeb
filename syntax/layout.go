package syntax

import (
	"math/bits"
	"strconv"
)

// The functions in this file take a magnitude as ASCII digits and an exponent.
// The digits are read as an integer, so "110" and -2 are 1.10. Leading zeros are
// ignored, and no digits at all are a zero.

// AppendFloat appends digits × 10^exp as a binary float is written: without
// trailing zeros but always with a point, positional from 1.0e-4 to below 1.0e+16
// and otherwise like 1.0e+16 and 5.0e-324.
func AppendFloat(dst []byte, neg bool, digits []byte, exp int64) []byte {
	dst, digits = appendSign(dst, neg), significant(digits)
	if digits[0] == '0' {
		return append(dst, "0.0"...)
	}
	for digits[len(digits)-1] == '0' {
		digits, exp = digits[:len(digits)-1], exp+1
	}
	lead := exp + int64(len(digits)) - 1
	if -4 <= lead && lead < 16 {
		return appendPointed(dst, digits, exp)
	}
	return appendExponent(appendPointed(dst, digits, exp-lead), 'e', lead)
}

// AppendScientific appends digits × 10^exp as the scientific string of General
// Decimal Arithmetic, which keeps the scale: 1.10, 5, 1E+2, 1.0E-7.
func AppendScientific(dst []byte, neg bool, digits []byte, exp int64) []byte {
	dst, digits = appendSign(dst, neg), significant(digits)
	lead := exp + int64(len(digits)) - 1
	if exp <= 0 && lead >= -6 {
		return appendPositional(dst, digits, exp)
	}
	return appendExponent(appendPositional(dst, digits, exp-lead), 'E', lead)
}

// AppendEngineering is like [AppendScientific], but any exponent that it writes is
// a multiple of three: 100, 12.3E+3, 100E-9.
func AppendEngineering(dst []byte, neg bool, digits []byte, exp int64) []byte {
	dst, digits = appendSign(dst, neg), significant(digits)
	lead := exp + int64(len(digits)) - 1
	if exp <= 0 && lead >= -6 {
		return appendPositional(dst, digits, exp)
	}
	if digits[0] == '0' {
		lead += 2 // a zero rounds its exponent up, and keeps its scale by places after the point
	}
	shown := lead - (lead%3+3)%3
	dst = appendPositional(dst, digits, exp-shown)
	if shown == 0 {
		return dst
	}
	return appendExponent(dst, 'E', shown)
}

// AppendPositional appends digits × 10^exp without an exponent: 1.10, 500, 0.0000001.
// Where that would take over four million zeros, it is [AppendScientific].
func AppendPositional(dst []byte, neg bool, digits []byte, exp int64) []byte {
	if digits = significant(digits); digits[0] == '0' {
		exp = min(exp, 0)
	}
	const mostZeros = 1 << 22
	if exp > mostZeros || exp < -mostZeros-int64(len(digits)) {
		return AppendScientific(dst, neg, digits, exp)
	}
	return appendPositional(appendSign(dst, neg), digits, exp)
}

// AppendPlain appends digits × 10^exp for people: as [AppendPositional] does, unless
// that would add more than 40 zeros, and then as [AppendScientific] does.
func AppendPlain(dst []byte, neg bool, digits []byte, exp int64) []byte {
	const mostZeros = 40
	if digits = significant(digits); exp > mostZeros && digits[0] != '0' || exp < 1-mostZeros-int64(len(digits)) {
		return AppendScientific(dst, neg, digits, exp)
	}
	return AppendPositional(dst, neg, digits, exp)
}

// AppendHex appends digits × 2^exp, where the digits are hexadecimal, normalized
// and with its prefix: 0x1.8p0, 0x1.0p-1074, -0x0.0p0.
func AppendHex(dst []byte, neg bool, digits []byte, exp int64) []byte {
	dst, digits = appendSign(dst, neg), significant(digits)
	if digits[0] == '0' {
		return append(dst, "0x0.0p0"...)
	}
	// The bits of the first digit that follow its leading one move into the fraction.
	spill := bits.Len(uint(digitValue(digits[0]))) - 1
	dst = append(dst, "0x1."...)
	for i, c := range digits {
		pair := digitValue(c) << 4
		if i+1 < len(digits) {
			pair |= digitValue(digits[i+1])
		}
		dst = append(dst, "0123456789abcdef"[pair>>spill&15])
	}
	for dst[len(dst)-1] == '0' && dst[len(dst)-2] != '.' {
		dst = dst[:len(dst)-1]
	}
	return strconv.AppendInt(append(dst, 'p'), exp+4*int64(len(digits)-1)+int64(spill), 10)
}

// AppendInf appends 1.0Inf or -1.0Inf.
func AppendInf(dst []byte, neg bool) []byte {
	return append(appendSign(dst, neg), "1.0Inf"...)
}

// AppendNaN appends a NaN like 1.5NaN or -1.25NaN123. The fraction is the digits
// after the point, "5" if there are none. A payload of zero is left out.
func AppendNaN(dst []byte, neg bool, fraction, payload []byte) []byte {
	dst = append(append(appendSign(dst, neg), "1."...), fraction...)
	if len(fraction) == 0 {
		dst = append(dst, '5')
	}
	dst = append(dst, "NaN"...)
	if payload = significant(payload); payload[0] != '0' {
		dst = append(dst, payload...)
	}
	return dst
}

// AppendPrefixed appends a number that is already laid out, with p after its sign:
// -1.10 becomes -0d1.10. The text must not overlap the spare capacity of dst.
func AppendPrefixed(dst []byte, p Prefix, text []byte) []byte {
	if len(text) > 0 && text[0] == '-' {
		dst, text = append(dst, '-'), text[1:]
	}
	return append(append(dst, p.String()...), text...)
}

// significant returns digits without leading zeros, or "0".
func significant(digits []byte) []byte {
	if len(digits) == 0 {
		return []byte{'0'}
	}
	for len(digits) > 1 && digits[0] == '0' {
		digits = digits[1:]
	}
	return digits
}

func appendSign(dst []byte, neg bool) []byte {
	if neg {
		return append(dst, '-')
	}
	return dst
}

func appendPositional(dst, digits []byte, exp int64) []byte {
	switch point := int64(len(digits)) + exp; {
	case exp >= 0:
		return appendZeros(append(dst, digits...), exp)
	case point > 0:
		return append(append(append(dst, digits[:point]...), '.'), digits[point:]...)
	default:
		return append(appendZeros(append(dst, "0."...), -point), digits...)
	}
}

// appendPointed is appendPositional with ".0" after a whole number.
func appendPointed(dst, digits []byte, exp int64) []byte {
	dst = appendPositional(dst, digits, exp)
	if exp >= 0 {
		dst = append(dst, ".0"...)
	}
	return dst
}

func appendZeros(dst []byte, n int64) []byte {
	for range n {
		dst = append(dst, '0')
	}
	return dst
}

func appendExponent(dst []byte, mark byte, exp int64) []byte {
	dst = append(dst, mark)
	if exp >= 0 {
		dst = append(dst, '+')
	}
	return strconv.AppendInt(dst, exp, 10)
}
