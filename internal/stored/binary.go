package stored

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// The binary form is: version, tag, [format], [exponent], [length, magnitude], [length, denominator].
// Its codes are tables of their own, so that no change to rep can move them.
const version = 1

var (
	kindCodes   = [...]rep.Kind{rep.KindInt, rep.KindFloat, rep.KindDecimal, rep.KindRational} // the tag's high half, from 1
	classCodes  = [...]soft.Class{soft.Finite, soft.Inf, soft.QNaN, soft.SNaN}
	formatCodes = [...]flags.Format{ // from 1; 0 means that the parameters follow
		flags.Binary16(), flags.BFloat16(), flags.Binary32(), flags.Binary64(), flags.Binary128(), flags.Binary256(),
	}
	kindNames = [...]string{rep.KindInt: "an integer", rep.KindFloat: "a binary float", rep.KindDecimal: "a decimal", rep.KindRational: "a fraction"}
)

// AppendBinary appends the binary form of x.
func AppendBinary(dst []byte, x rep.Number) ([]byte, error) {
	if err := Check(x); err != nil {
		return dst, err
	}
	return Encode(dst, x), nil
}

// Encode is [AppendBinary] without limits, for bytes that stay within the program.
func Encode(dst []byte, x rep.Number) []byte {
	num := numerator(x)
	tag := (slices.Index(kindCodes[:], x.Kind())+1)<<4 | slices.Index(classCodes[:], num.Class)<<1
	dst = append(slices.Grow(dst, 16), version, byte(tag)|bit(num.Neg))
	if x.Kind() == rep.KindFloat {
		dst = appendFormat(dst, x.Float().Format())
	}
	if num.Class == soft.Inf {
		return dst
	}
	if hasExponent(x.Kind(), num.Class) {
		dst = binary.AppendVarint(dst, num.Exp)
	}
	if dst = appendMagnitude(dst, num.Sig); x.Kind() == rep.KindRational {
		dst = appendMagnitude(dst, x.Rat().Denom().Unpack(nat.Decimal).Sig)
	}
	return dst
}

// Decode returns the number that [Encode] was given.
func Decode(data []byte) rep.Number {
	r := reader{rest: data, trusted: true}
	return r.number()
}

func appendMagnitude(dst []byte, n nat.Nat) []byte {
	var room [16]byte
	var magnitude []byte
	if sig, ok := n.U128(); ok {
		magnitude = binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(room[:0], sig.Hi), sig.Lo)
		magnitude = magnitude[len(room)-(sig.Len()+7)/8:]
	} else {
		magnitude = n.Big().Bytes()
	}
	return append(binary.AppendUvarint(dst, uint64(len(magnitude))), magnitude...)
}

func hasExponent(kind rep.Kind, class soft.Class) bool {
	return kind == rep.KindFloat || kind == rep.KindDecimal && class == soft.Finite
}

func bit(b bool) byte {
	if b {
		return 1
	}
	return 0
}

func appendFormat(dst []byte, f flags.Format) []byte {
	code := slices.Index(formatCodes[:], f) + 1
	if dst = append(dst, byte(code)); code > 0 {
		return dst
	}
	for _, n := range [...]int{f.Precision, f.Emin, f.Emax} {
		dst = binary.AppendVarint(dst, int64(n))
	}
	var options byte
	for i, set := range formatOptions(&f) {
		options |= bit(*set) << i
	}
	if f.Reserved != 0 {
		return append(dst, options|reservedFollows, f.Reserved)
	}
	return append(dst, options)
}

// formatOptions returns the fields that the bits of a format's last byte stand for, from the lowest.
func formatOptions(f *flags.Format) [5]*bool {
	return [...]*bool{&f.NoSubnormals, &f.NoInfinities, &f.NoNaNs, &f.NoNegativeZero, &f.ExplicitBit}
}

const reservedFollows = 1 << 5

// ReadBinary reads the binary form.
func (c *Codec[T]) ReadBinary(dst *T, data []byte) error {
	var x T
	n, err := decode(data)
	switch {
	case err != nil:
	case c.Kind != AnyKind && c.Kind != n.Kind() && (c.Kind != rep.KindRational || n.Kind() != rep.KindInt):
		err = errors.New("it holds " + kindNames[n.Kind()])
	default:
		x = c.Unwrap(n)
	}
	return c.set(dst, "binary data", x, err)
}

// ReadBinaryOrText reads either form. No text starts with a version's byte.
func (c *Codec[T]) ReadBinaryOrText(dst *T, data []byte) error {
	if len(data) > 0 && data[0] > ' ' {
		return c.ReadText(dst, data)
	}
	return c.ReadBinary(dst, data)
}

var (
	errTruncated = errors.New("it is cut short")
	errMalformed = errors.New("it is not the binary form of any number")
)

// decode accepts exactly what AppendBinary writes.
func decode(data []byte) (rep.Number, error) {
	r := reader{rest: data}
	x := r.number()
	if r.err != nil {
		return rep.Number{}, r.err
	}
	if len(r.rest) > 0 {
		return rep.Number{}, fmt.Errorf("%d bytes follow the number", len(r.rest))
	}
	var room [48]byte
	again, err := AppendBinary(room[:0], x)
	if err == nil && !bytes.Equal(again, data) {
		err = errMalformed
	}
	return x, err
}

// A reader keeps its first error, and reads zeros from then on.
type reader struct {
	rest    []byte
	err     error
	trusted bool // no limits apply
}

func (r *reader) fail(err error) {
	if r.err == nil {
		r.rest, r.err = nil, err
	}
}

func (r *reader) byte() int {
	if len(r.rest) == 0 {
		r.fail(errTruncated)
		return 0
	}
	b := r.rest[0]
	r.rest = r.rest[1:]
	return int(b)
}

// uint32 reads an unsigned varint.
func (r *reader) uint32() uint32 {
	n, size := binary.Uvarint(r.rest)
	switch {
	case size == 0:
		r.fail(errTruncated)
	case size < 0 || n > math.MaxUint32:
		r.fail(errors.New("a length, an exponent or a precision does not fit 32 bits"))
	default:
		r.rest = r.rest[size:]
		return uint32(n)
	}
	return 0
}

// int32 reads a signed varint.
func (r *reader) int32() int32 {
	n := r.uint32()
	return int32(n>>1) ^ -int32(n&1)
}

func (r *reader) magnitude() nat.Nat {
	size := int64(r.uint32())
	switch {
	case size > int64(len(r.rest)):
		r.fail(errTruncated)
	case 8*size > maxBits() && !r.trusted:
		r.fail(tooLarge("the number"))
	default:
		magnitude := r.rest[:size]
		r.rest = r.rest[size:]
		if size > 8 {
			return nat.FromBig(new(big.Int).SetBytes(magnitude))
		}
		var word [8]byte
		copy(word[8-size:], magnitude)
		return nat.New(binary.BigEndian.Uint64(word[:]))
	}
	return nat.Nat{}
}

func (r *reader) format() (f flags.Format) {
	switch code := r.byte(); {
	case code > len(formatCodes):
		r.fail(fmt.Errorf("the format code %d is unknown", code))
	case code > 0:
		return formatCodes[code-1]
	default:
		f = flags.Format{Radix: 2, Precision: int(r.int32()), Emin: int(r.int32()), Emax: int(r.int32())}
		options := r.byte()
		for i, set := range formatOptions(&f) {
			*set = options>>i&1 != 0
		}
		if options&reservedFollows != 0 {
			f.Reserved = uint8(r.byte())
		}
		if err := checkFormat(f); err != nil && !r.trusted {
			r.fail(err)
		}
	}
	return f
}

func (r *reader) number() (none rep.Number) {
	if v := r.byte(); v != version {
		r.fail(fmt.Errorf("version %d is unknown", v))
	}
	tag := r.byte()
	if tag>>4 < 1 || tag>>4 > len(kindCodes) {
		r.fail(fmt.Errorf("the tag %#02x is unknown", tag))
		return none
	}
	kind, x := kindCodes[tag>>4-1], soft.Num{Neg: tag&1 != 0, Class: classCodes[tag>>1&3], Radix: nat.Decimal}
	var format flags.Format
	if kind == rep.KindFloat {
		format, x.Radix = r.format(), nat.Binary
	}
	if x.Class != soft.Inf {
		if hasExponent(kind, x.Class) {
			x.Exp = int64(r.int32())
		}
		x.Sig = r.magnitude()
	}
	switch {
	case r.err != nil:
	case kind == rep.KindInt:
		return rep.PackInt(x).Number()
	case kind == rep.KindRational:
		return r.fraction(x)
	case kind == rep.KindDecimal:
		return rep.PackDecimal(x).Number()
	case holds(format, x):
		return rep.StampOf(format).Pack(x).Number()
	default:
		r.fail(fmt.Errorf("the number is not a value of %v", format))
	}
	return none
}

// holds reports whether x is a value of the binary format f.
func holds(f flags.Format, x soft.Num) bool {
	switch {
	case x.Class == soft.Inf:
		return !f.NoInfinities
	case x.IsNaN() && !f.HasPayloads():
		return !f.NoNaNs && x.Class == soft.QNaN && x.Sig.IsZero() && (!x.Neg || !f.NoNegativeZero)
	case x.Sig.IsZero():
		return x.Class != soft.SNaN && (!x.Neg || !f.NoNegativeZero)
	}
	first, precision := x.Magnitude(), int64(f.Precision)
	switch {
	case x.IsNaN():
		return first <= -2 && x.Exp > -precision
	case first > int64(f.Emax) || x.Exp <= max(first, int64(f.Emin))-precision:
		return false
	case first < int64(f.Emax) || f.Reserved == 0:
		return first >= int64(f.Emin) || !f.NoSubnormals
	}
	// The steps from x up to 2^(Emax+1) are more than the values given up.
	steps := nat.Binary.Pow(precision).Sub(x.Sig.Lsh(x.Exp - first + precision - 1))
	return steps.Cmp(nat.New(uint64(f.Reserved))) > 0
}
