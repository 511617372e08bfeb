package stored

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// The types of BSON's elements.
const (
	bsonDouble     = 0x01
	bsonString     = 0x02
	bsonDocument   = 0x03
	bsonNull       = 0x0a
	bsonInt32      = 0x10
	bsonInt64      = 0x12
	bsonDecimal128 = 0x13
)

// bsonField is the name of the one field in the document form, as BSON ends it.
const bsonField = "value\x00"

var le = binary.LittleEndian

// BSONValue returns the BSON element that holds x, whose text form appendText gives.
func BSONValue(x rep.Number, appendText func([]byte) ([]byte, error)) (typ byte, data []byte, err error) {
	switch x.Kind() {
	case rep.KindInt:
		if n, ok := x.Int().Small(); ok {
			return bsonInt64, le.AppendUint64(nil, uint64(n)), nil
		}
	case rep.KindFloat:
		if v := x.Float().Value(); v.Head == rep.Binary64 {
			return bsonDouble, le.AppendUint64(nil, v.Sig.Lo), nil
		}
	case rep.KindDecimal:
		if bits, ok := toDecimal128(x.Decimal().Unpack()); ok {
			return bsonDecimal128, le.AppendUint64(le.AppendUint64(make([]byte, 0, 16), bits.Lo), bits.Hi), nil
		}
	}
	if data, err = appendText(make([]byte, 4, 48)); err != nil {
		return 0, nil, err
	}
	data = append(data, 0)
	le.PutUint32(data, uint32(len(data)-4))
	return bsonString, data, nil
}

// BSONDocument returns the document whose one field is the given element.
func BSONDocument(typ byte, data []byte, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	size := 4 + 1 + len(bsonField) + len(data) + 1
	document := append(le.AppendUint32(make([]byte, 0, size), uint32(size)), typ)
	return append(append(append(document, bsonField...), data...), 0), nil
}

// ReadBSONValue reads an element. As in JSON, null changes nothing.
func (c *Codec[T]) ReadBSONValue(dst *T, typ byte, data []byte) error {
	if typ == bsonDocument {
		return c.ReadBSONDocument(dst, data)
	}
	if typ == bsonNull && dst != nil {
		return nil
	}
	x, err := c.bsonValue(typ, data)
	return c.set(dst, "BSON", x, err)
}

var errBSONDocument = errors.New(`it is not a document of the one field "value"`)

// ReadBSONDocument reads what [BSONDocument] writes. No bytes are how a driver passes null.
func (c *Codec[T]) ReadBSONDocument(dst *T, data []byte) error {
	if len(data) == 0 && dst != nil {
		return nil
	}
	var x T
	typ, value, err := BSONElement(data)
	if err == nil {
		x, err = c.bsonValue(typ, value)
	}
	return c.set(dst, "BSON", x, err)
}

// BSONElement is the inverse of [BSONDocument].
func BSONElement(data []byte) (typ byte, value []byte, err error) {
	start, end := 5+len(bsonField), len(data)-1
	if start <= end && int64(le.Uint32(data)) == int64(len(data)) && bytes.HasPrefix(data[5:], []byte(bsonField)) && data[end] == 0 {
		return data[4], data[start:end], nil
	}
	return 0, nil, errBSONDocument
}

func (c *Codec[T]) bsonValue(typ byte, data []byte) (x T, err error) {
	size := len(data)
	switch {
	case typ == bsonInt32 && size == 4:
		return c.parse(strconv.Itoa(int(int32(le.Uint32(data)))), SQL)
	case typ == bsonInt64 && size == 8:
		return c.parse(strconv.FormatInt(int64(le.Uint64(data)), 10), SQL)
	case typ == bsonDouble && size == 8:
		return c.scanFloat(math.Float64frombits(le.Uint64(data)), 64)
	case typ == bsonDecimal128 && size == 16:
		num := fromDecimal128(wide.U128{Lo: le.Uint64(data), Hi: le.Uint64(data[8:])})
		if c.Kind == rep.KindDecimal || c.Kind == AnyKind {
			return c.Unwrap(rep.PackDecimal(num).Number()), nil
		}
		return c.parse(string(soft.AppendDecimal(nil, num, soft.Scientific)), SQL)
	case typ == bsonString && size > 4 && int64(le.Uint32(data)) == int64(size-4) && data[size-1] == 0:
		return c.parse(string(data[4:size-1]), JSON)
	}
	return x, fmt.Errorf("an element of type %#02x and %d bytes is neither a number nor a string", typ, size)
}

// A Decimal128 is IEEE's decimal128 with a binary coefficient. These are the fields of its upper word.
const (
	d128Sign     = 1 << 63
	d128Steering = 0b11 << 61 // not finite, or a coefficient past 34 digits
	d128Inf      = 0b11110 << 58
	d128QNaN     = 0b111110 << 57
	d128SNaN     = 0b111111 << 57
	d128ExpShift = 49
	d128NaNShift = 46

	d128Digits, d128Least, d128Greatest = 34, -6176, 6111
)

// toDecimal128 fails for what would not read back identical, if only in its scale.
func toDecimal128(x soft.Num) (bits wide.U128, ok bool) {
	bits, ok = x.Sig.U128()
	digits := bits.Digits()
	switch x.Class {
	case soft.Finite:
		ok = ok && digits <= d128Digits && d128Least <= x.Exp && x.Exp <= d128Greatest
		bits.Hi |= uint64(x.Exp-d128Least) << d128ExpShift
	case soft.Inf:
		bits.Hi = d128Inf
	case soft.QNaN:
		ok, bits.Hi = ok && digits < d128Digits, bits.Hi|d128QNaN
	case soft.SNaN:
		ok, bits.Hi = ok && digits < d128Digits, bits.Hi|d128SNaN
	}
	if x.Neg {
		bits.Hi |= d128Sign
	}
	return bits, ok
}

// fromDecimal128 reads a coefficient or payload that is too long as zero, as IEEE says.
func fromDecimal128(bits wide.U128) soft.Num {
	x := soft.Num{Neg: bits.Hi&d128Sign != 0, Radix: nat.Decimal}
	head, digits := bits.Hi&^d128Sign, d128Digits
	switch {
	case head >= d128QNaN:
		if x.Class = soft.QNaN; head >= d128SNaN {
			x.Class = soft.SNaN
		}
		bits.Hi, digits = head&(1<<d128NaNShift-1), digits-1
	case head >= d128Inf:
		x.Class, bits = soft.Inf, wide.U128{}
	case head >= d128Steering:
		x.Exp, bits = int64((head-d128Steering)>>(d128ExpShift-2))+d128Least, wide.U128{}
	default:
		x.Exp, bits.Hi = int64(head>>d128ExpShift)+d128Least, head&(1<<d128ExpShift-1)
	}
	if bits.Digits() <= digits {
		x.Sig = nat.FromU128(bits)
	}
	return x
}
