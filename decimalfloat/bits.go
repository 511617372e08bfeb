package decimalfloat

import (
	"bytes"
	"encoding/binary"
	"fmt"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// An Encoding is one of IEEE 754's two ways to store a decimal's coefficient.
type Encoding uint8

// The encodings.
const (
	BID Encoding = iota // a binary integer, as in Intel's library and BSON
	DPD                 // densely packed decimal, as in IBM's processors
)

// A layout is a sign bit, five leading bits, more of the exponent, and the
// trailing digits of the coefficient.
type layout struct {
	soft.Env
	bytes              int
	exponent, trailing uint // widths in bits
}

// The leading bits of the values that are not finite.
const (
	leadInf = 0b11110
	leadNaN = 0b11111
)

func layoutOf(f flags.Format, e Encoding) (layout, error) {
	switch {
	case f != flags.Decimal32() && f != flags.Decimal64() && f != flags.Decimal128():
		return layout{}, fmt.Errorf("%v has no decimal encoding: want decimal32, decimal64 or decimal128", f)
	case e > DPD:
		return layout{}, fmt.Errorf("encoding %d is neither BID nor DPD", e)
	}
	words := uint(f.Precision+2) / 9
	return layout{soft.Env{Format: f}, int(4 * words), 2*words + 4, 30*words - 10}, nil
}

// cutBits returns x without its last n bits, and those bits.
func cutBits(x wide.U128, n uint) (uint64, wide.U128) {
	high := x.Rsh(n)
	return high.Lo, x.Sub(high.Lsh(n))
}

// AppendBits appends the canonical interchange encoding of x in decimal32,
// decimal64 or decimal128, most significant byte first. It never rounds: a value
// or payload that f lacks is an error, so round with [Domain.Convert] first. A
// scale that f lacks becomes the nearest that it has.
func (x Decimal) AppendBits(dst []byte, f flags.Format, e Encoding) ([]byte, error) {
	l, err := layoutOf(f, e)
	if err != nil {
		return dst, err
	}
	v, fits := l.hold(x.num())
	if !fits {
		return dst, fmt.Errorf("%v cannot hold %.60s exactly", f, x.String())
	}
	sig, _ := v.Sig.U128()
	if e == DPD {
		sig = toDeclets(v.Sig, l.trailing)
	}
	first, trailing := cutBits(sig, l.trailing)
	head := l.combine(v, first, e)
	if v.Neg {
		head |= 1 << (l.exponent + 5)
	}
	pattern := wide.U128{Lo: head}.Lsh(l.trailing).Add(trailing)
	var buf [16]byte
	binary.BigEndian.PutUint64(buf[:], pattern.Hi)
	binary.BigEndian.PutUint64(buf[8:], pattern.Lo)
	return append(dst, buf[len(buf)-l.bytes:]...), nil
}

// hold returns x as the format has it, and whether nothing is lost.
func (l *layout) hold(x soft.Num) (soft.Num, bool) {
	if x.Class != soft.Finite {
		return x, x.Len() < int64(l.Precision)
	}
	x, c := l.Finish(x, round.Exact)
	return x, c == 0
}

// combine returns the field between the sign and the trailing digits. It holds
// x's class, its exponent, and first, which is what stands before those digits.
func (l *layout) combine(x soft.Num, first uint64, e Encoding) uint64 {
	w, biased := l.exponent, uint64(x.Exp-l.Etiny())
	switch {
	case x.Class == soft.Inf:
		return leadInf << w
	case x.Class == soft.QNaN:
		return leadNaN << w
	case x.Class == soft.SNaN:
		return leadNaN<<w | 1<<(w-1)
	case e == BID && first < 8:
		return biased<<3 | first
	case e == BID:
		return 0b11000<<w | biased<<1 | first&1
	case first < 8:
		return (biased>>w<<3|first)<<w | biased&(1<<w-1)
	}
	return (0b11000|biased>>w<<1|first&1)<<w | biased&(1<<w-1)
}

// separate undoes combine.
func (l *layout) separate(field uint64, e Encoding) (class soft.Class, biased, first uint64) {
	w := l.exponent
	lead, rest := field>>w, field&(1<<w-1)
	switch {
	case lead == leadInf:
		return soft.Inf, 0, 0
	case lead == leadNaN && rest>>(w-1) == 0:
		return soft.QNaN, 0, 0
	case lead == leadNaN:
		return soft.SNaN, 0, 0
	case e == BID && lead < 0b11000:
		return soft.Finite, field >> 3, field & 7
	case e == BID:
		return soft.Finite, field >> 1 & (4<<w - 1), 8 | field&1
	case lead < 0b11000:
		return soft.Finite, lead>>3<<w | rest, lead & 7
	}
	return soft.Finite, lead>>1&3<<w | rest, 8 | lead&1
}

// FromBits returns the decimal32, decimal64 or decimal128 that b encodes, most
// significant byte first. Every pattern of the right length is a value. As the
// standard says, a BID coefficient or payload that is too large reads as zero, a
// redundant declet reads as its digits, and unused bits are ignored.
func FromBits(f flags.Format, e Encoding, b []byte) (Decimal, error) {
	l, err := layoutOf(f, e)
	if err != nil {
		return Decimal{}, err
	}
	if len(b) != l.bytes {
		return Decimal{}, fmt.Errorf("%v is encoded in %d bytes, not %d", f, l.bytes, len(b))
	}
	var buf [16]byte
	copy(buf[len(buf)-l.bytes:], b)
	head, trailing := cutBits(wide.U128{Hi: binary.BigEndian.Uint64(buf[:]), Lo: binary.BigEndian.Uint64(buf[8:])}, l.trailing)
	class, biased, first := l.separate(head&(32<<l.exponent-1), e)
	sig := wide.U128{Lo: first}.Lsh(l.trailing).Add(trailing)
	if e == DPD {
		sig = fromDeclets(sig, l.trailing)
	}
	digits := f.Precision
	if class != soft.Finite {
		digits--
	}
	if class == soft.Inf || sig.Digits() > digits {
		sig = wide.U128{}
	}
	x := soft.Num{Sig: nat.FromU128(sig), Exp: int64(biased) + l.Etiny(), Neg: b[0] >= 0x80, Class: class, Radix: nat.Decimal}
	return Decimal(rep.PackDecimal(x)), nil
}

// IsCanonical reports whether b is the pattern that [Decimal.AppendBits] gives for its
// value. Some values have others, which [FromBits] reads too.
func IsCanonical(f flags.Format, e Encoding, b []byte) bool {
	x, err := FromBits(f, e, b)
	if err != nil {
		return false
	}
	var room [16]byte
	again, err := x.AppendBits(room[:0], f, e)
	return err == nil && bytes.Equal(again, b)
}
