package fixedpoint

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"unsafe"

	"github.com/numtower/numtower/internal/digits"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
)

// A Text is the numeral of a usual amount, in registers. It ends with the second of
// its two words, and starts at the byte start.
type Text struct {
	first, last uint64
	start       uint
}

// TextOf returns x with a point and no exponent, if it has up to 13 digits and from 0 to 6
// places. That is its scientific string. If trim is set, no zero ends the fraction.
func TextOf(x rep.Value, trim bool) (t Text, ok bool) {
	n, places := x.Sig.Lo, uint(-x.Head.Exp())
	if uint64(x.Head&specialOrWide)|x.Sig.Hi != 0 || n >= 1e13 || places > 6 || fastpath.Off {
		return t, false
	}
	var first, last uint64
	var start uint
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
	if x.Head&rep.Negative != 0 {
		if start--; start < 8 {
			first -= ('0' - '-') << (8 * start & 63)
		} else {
			last -= ('0' - '-') << (8 * start & 63)
		}
	}
	if trim && places > 0 {
		// The point stops the count of zeros, and goes too if they were all the places.
		cut := uint(bits.LeadingZeros64(last^digits.Zeros)) / 8
		if cut == places {
			cut++
		}
		first, last, start = first<<(8*cut&63), last<<(8*cut&63)|first>>1>>(63-8*cut&63), start+cut
	}
	return Text{first, last, start}, true
}

// Len returns the number of bytes in t.
func (t Text) Len() int { return 16 - int(t.start) }

// Put writes t over the Len bytes of dst.
func (t Text) Put(dst []byte) {
	switch n := len(dst); {
	case n > 8:
		binary.LittleEndian.PutUint64(dst, t.first>>(8*t.start&63))
		binary.LittleEndian.PutUint64(dst[n-8:], t.last)
	case n >= 4:
		binary.LittleEndian.PutUint32(dst, uint32(t.last>>(8*t.start&63)))
		binary.LittleEndian.PutUint32(dst[n-4:], uint32(t.last>>32))
	default:
		for i := range dst {
			dst[i] = byte(t.last >> (8 * (t.start + uint(i)) & 63))
		}
	}
}

// String stores t from the registers to where it will stay. That takes a fifth off
// the telco benchmark, hence unsafe.
func (t Text) String() string {
	text := make([]byte, t.Len())
	t.Put(text)
	return unsafe.String(unsafe.SliceData(text), len(text))
}

// Append appends t to dst.
func (t Text) Append(dst []byte) []byte {
	dst = slices.Grow(dst, t.Len())[:len(dst)+t.Len()]
	t.Put(dst[len(dst)-t.Len():])
	return dst
}
