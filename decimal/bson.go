package decimal

import (
	"encoding/binary"
	"fmt"
	"math"
	"strconv"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/stored"
)

// The types of BSON's elements that are not left to package decimalfloat.
const (
	bsonDouble    = 0x01
	bsonString    = 0x02
	bsonUndefined = 0x06
	bsonNull      = 0x0a
)

// decimal128 moves zeros between a coefficient and its exponent to make it fit.
var decimal128 decimalfloat.Domain

// MarshalBSONValue gives MongoDB's driver a Decimal128. The exponent may change
// to make d fit, but it fails rather than round.
func (d Decimal) MarshalBSONValue() (byte, []byte, error) {
	x, c := decimal128.Convert(d.DecimalFloat())
	if c&flags.Inexact != 0 || !x.IsFinite() {
		return 0, nil, fmt.Errorf("decimal: %.60v does not fit the 34 digits and the exponents of BSON's Decimal128: %w",
			d.DecimalFloat(), strconv.ErrRange)
	}
	return x.MarshalBSONValue()
}

// UnmarshalBSONValue reads any BSON number, or a string. Null and undefined are the zero value.
func (d *Decimal) UnmarshalBSONValue(typ byte, data []byte) (err error) {
	switch {
	case typ == bsonNull, typ == bsonUndefined:
		*d = Decimal{}
	case typ == bsonDouble && len(data) == 8:
		err = d.setFloat(math.Float64frombits(binary.LittleEndian.Uint64(data)), 64)
	case typ == bsonString && len(data) > 4 && int64(binary.LittleEndian.Uint32(data)) == int64(len(data)-4) && data[len(data)-1] == 0:
		*d, err = parseBytes(data[4 : len(data)-1])
	default:
		x := d.DecimalFloat()
		err = x.UnmarshalBSONValue(typ, data)
		err = d.set(x, err)
	}
	return err
}

// MarshalBSON returns the document {"value": d}. It serves version 1 of MongoDB's
// driver, which does not call [Decimal.MarshalBSONValue] and would store nothing.
func (d Decimal) MarshalBSON() ([]byte, error) { return stored.BSONDocument(d.MarshalBSONValue()) }

// UnmarshalBSON reads what [Decimal.MarshalBSON] writes. No bytes are how a driver passes null.
func (d *Decimal) UnmarshalBSON(data []byte) error {
	typ, value, err := bsonElement(data)
	if err != nil {
		return err
	}
	return d.UnmarshalBSONValue(typ, value)
}

func bsonElement(document []byte) (typ byte, data []byte, err error) {
	if len(document) == 0 {
		return bsonNull, nil, nil
	}
	if typ, data, err = stored.BSONElement(document); err != nil {
		err = fmt.Errorf("decimal: cannot read BSON: %w", err)
	}
	return typ, data, err
}
