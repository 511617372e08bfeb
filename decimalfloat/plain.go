package decimalfloat

import (
	"encoding/binary"
	"math/bits"
	"unsafe"

	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
	"github.com/numtower/numtower/syntax"
)

// This file reads and writes the usual amount, digits with a point and no
// exponent, eight digits at a time. In a word of text the first character is the
// lowest byte.

const (
	eachByte = 0x0101010101010101
	zeros    = '0' * eachByte
)

// load returns the first eight bytes of s. The compiler makes it one instruction.
func load(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

// strays marks the bytes of w that are above 9, and perhaps some after those.
func strays(w uint64) uint64 { return (w + 0x76*eachByte | w) & (0x80 * eachByte) }

// gather returns the number whose eight digits are the bytes of w.
func gather(w uint64) uint64 {
	w = w * (10<<8 + 1) >> 8 & 0x00ff00ff00ff00ff
	w = w * (100<<16 + 1) >> 16 & 0x0000ffff0000ffff
	return w * (10000<<32 + 1) >> 32
}

// quads holds the four digits of each number below 10^4. Looking them up takes
// half as long as working them out.
var quads = func() (table [1e4]uint32) {
	for n := range uint32(len(table)) {
		table[n] = n/1000 | n/100%10<<8 | n/10%10<<16 | n%10<<24
	}
	return table
}()

// scatter is the inverse of gather, for n < 10^8.
func scatter(n uint64) uint64 { return uint64(quads[uint32(n)/1e4]) | uint64(quads[uint32(n)%1e4])<<32 }

// parsePlain reads an optional minus and up to 19 characters that are digits
// around at most one point. It declines all else.
func parsePlain(s string) (coefficient uint64, head rep.Head, ok bool) {
	if len(s) > 0 && s[0] == '-' {
		s, head = s[1:], rep.Negative
	}
	if n := uint(len(s)); n-9 < 8 {
		// Right-aligned in two words, the last holds the point unless there are
		// more than 7 places. The digits before the point move up to cover it.
		first, last := (load(s)^zeros)<<(8*(16-n)&63), load(s[n-8:])^zeros
		at := uint(bits.TrailingZeros64(strays(last))) &^ 7
		if at < 64 && byte(last>>at) == '.'^'0' {
			before := uint64(0x100)<<at - 1
			first, last = first<<8, last&^before|(last<<8|first>>56)&before
			head |= rep.AtExp(int64(at/8) - 7)
		}
		if strays(first)|strays(last) == 0 {
			return gather(first)*1e8 + gather(last), head, true
		}
		head &= rep.Negative
	}
	if uint(len(s)-1) >= wide.Digits64 {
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
	if uint64(v.Head&unusual)|v.Sig.Hi != 0 || n >= 1e13 || places > 6 {
		return 0, 0, 0
	}
	if n < 1e8 {
		last = scatter(n)
		start = 8 + uint(bits.TrailingZeros64(last|1<<((7-places)*8&63)))/8
	} else {
		first, last = scatter(n/1e8), scatter(n%1e8)
		start = uint(bits.TrailingZeros64(first)) / 8
	}
	if first, last = first|zeros, last|zeros; places > 0 {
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
		return x.laidOut(syntax.AppendScientific)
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
