package decimalfloat

import (
	"encoding/binary"
	"math/bits"
	"unsafe"

	"github.com/numtower/numtower/internal/digits"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// This file reads and writes the usual amount, digits with a point and no
// exponent, in two words of text.

// parsePlain reads an optional minus and up to 16 characters that are digits
// around at most one point. It declines all else.
func parsePlain(s string) (coefficient uint64, head rep.Head, ok bool) {
	if len(s) > 0 && s[0] == '-' {
		s, head = s[1:], rep.Negative
	}
	if n := uint(len(s)); n-9 < 8 {
		// Right-aligned in two words, the last holds the point unless there are
		// more than 7 places. The digits before the point move up to cover it.
		first, last := (digits.Load(s)^digits.Zeros)<<(8*(16-n)&63), digits.Load(s[n-8:])^digits.Zeros
		at := uint(bits.TrailingZeros64(digits.NonDigits(last))) &^ 7
		if at < 64 && byte(last>>at) == '.'^'0' {
			before := uint64(0x100)<<at - 1
			first, last = first<<8, last&^before|(last<<8|first>>56)&before
			head |= rep.AtExp(int64(at/8) - 7)
		}
		if digits.NonDigits(first)|digits.NonDigits(last) == 0 {
			return digits.Gather(first)*1e8 + digits.Gather(last), head, true
		}
		head &= rep.Negative
	}
	if uint(len(s)-1) >= 16 {
		return 0, 0, false
	}
	point := -1
	for i := range len(s) {
		switch digit := s[i] - '0'; {
		case digit <= 9:
			coefficient = coefficient*10 + uint64(digit)
		case s[i] == '.' && point < 0 && len(s) > 1:
			point, head = i, head|rep.AtExp(int64(i+1-len(s)))
		default:
			return 0, 0, false
		}
	}
	return coefficient, head, true
}

// plainText returns the scientific string of x if that has up to 13 digits, up to
// 6 of them places, and no exponent. The string ends with the second word, and
// starts at the given byte, which is 0 if x is not of that kind.
func (x Decimal) plainText() (first, last uint64, start uint) {
	v := x.value()
	n, places := v.Sig.Lo, uint(-v.Head.Exp())
	if uint64(v.Head&specialOrWide)|v.Sig.Hi != 0 || n >= 1e13 || places > 6 {
		return 0, 0, 0
	}
	if n < 1e8 {
		last = digits.Scatter(n)
		start = 8 + uint(bits.TrailingZeros64(last|1<<((7-places)*8&63)))/8
	} else {
		first, last = digits.Scatter(n/1e8), digits.Scatter(n%1e8)
		start = uint(bits.TrailingZeros64(first)) / 8
	}
	if first, last = first|digits.Zeros, last|digits.Zeros; places > 0 {
		// The digits before the point move down to make room for it.
		at := (7 - places) * 8 & 63
		first, start = first>>8|last<<56, start-1
		last = last&(^uint64(0xff)<<at) | '.'<<at | last>>8&(1<<at-1)
	}
	if v.Head&rep.Negative != 0 {
		if start--; start < 8 {
			first -= ('0' - '-') << (8 * start & 63)
		} else {
			last -= ('0' - '-') << (8 * start & 63)
		}
	}
	return first, last, start
}

// text is [Decimal.String]. Storing a plain text from the registers to where it
// will stay takes a fifth off the telco benchmark, hence unsafe.
func (x Decimal) text() string {
	first, last, start := x.plainText()
	if start == 0 {
		return x.laidOut(soft.Scientific)
	}
	text := make([]byte, 16-start)
	switch n := len(text); {
	case n > 8:
		binary.LittleEndian.PutUint64(text, first>>(8*start&63))
		binary.LittleEndian.PutUint64(text[n-8:], last)
	case n >= 4:
		binary.LittleEndian.PutUint32(text, uint32(last>>(8*start&63)))
		binary.LittleEndian.PutUint32(text[n-4:], uint32(last>>32))
	default:
		for i := range text {
			text[i] = byte(last >> (8 * (start + uint(i)) & 63))
		}
	}
	return unsafe.String(unsafe.SliceData(text), len(text))
}

// A plainBuffer has room for the text of [Decimal.plainText].
type plainBuffer [16]byte

// plain returns that text, or nil if x has none.
func (buf *plainBuffer) plain(x Decimal) []byte {
	first, last, start := x.plainText()
	if start == 0 {
		return nil
	}
	binary.LittleEndian.PutUint64(buf[:], first)
	binary.LittleEndian.PutUint64(buf[8:], last)
	return buf[start:]
}
