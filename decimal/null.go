package decimal

import (
	"bytes"
	"database/sql/driver"

	"github.com/numtower/numtower/internal/stored"
)

// A NullDecimal is a [Decimal] or, unless it is Valid, the null of SQL, JSON and
// BSON. A reader that fails leaves it not Valid.
type NullDecimal struct {
	Decimal Decimal
	Valid   bool
}

// NewNullDecimal returns d as a NullDecimal that is Valid.
func NewNullDecimal(d Decimal) NullDecimal { return NullDecimal{d, true} }

// read records the outcome of reading d.Decimal.
func (d *NullDecimal) read(err error) error {
	d.Valid = err == nil
	return err
}

func (d *NullDecimal) readNull() error {
	d.Valid = false
	return nil
}

// Value is [Decimal.Value], or NULL.
func (d NullDecimal) Value() (driver.Value, error) {
	if !d.Valid {
		return nil, nil
	}
	return d.Decimal.Value()
}

// Scan is [Decimal.Scan], and takes NULL too.
func (d *NullDecimal) Scan(value any) error {
	if value == nil {
		return d.readNull()
	}
	return d.read(d.Decimal.Scan(value))
}

// EncodeSpanner is [Decimal.EncodeSpanner], or nil.
func (d NullDecimal) EncodeSpanner() (any, error) { return d.Value() }

// DecodeSpanner is [NullDecimal.Scan], and takes a nil *string for NULL too.
func (d *NullDecimal) DecodeSpanner(value any) error {
	if text, ok := value.(*string); ok {
		if text == nil {
			return d.readNull()
		}
		value = *text
	}
	return d.Scan(value)
}

// MarshalJSON is [Decimal.MarshalJSON], or null.
func (d NullDecimal) MarshalJSON() ([]byte, error) {
	if !d.Valid {
		return []byte("null"), nil
	}
	return d.Decimal.MarshalJSON()
}

// UnmarshalJSON is [Decimal.UnmarshalJSON], but null makes d not Valid.
func (d *NullDecimal) UnmarshalJSON(decimalBytes []byte) error {
	if string(decimalBytes) == "null" {
		return d.readNull()
	}
	return d.read(d.Decimal.UnmarshalJSON(decimalBytes))
}

// MarshalText is [Decimal.MarshalText], or empty.
func (d NullDecimal) MarshalText() (text []byte, err error) {
	if !d.Valid {
		return []byte{}, nil
	}
	return d.Decimal.MarshalText()
}

// UnmarshalText is [Decimal.UnmarshalText], and takes a blank text for null.
func (d *NullDecimal) UnmarshalText(text []byte) error {
	if len(bytes.TrimSpace(text)) == 0 {
		return d.readNull()
	}
	return d.read(d.Decimal.UnmarshalText(text))
}

// UnmarshalTOML is [Decimal.UnmarshalTOML], and takes a blank string for null.
func (d *NullDecimal) UnmarshalTOML(value any) error {
	if text, ok := value.(string); ok {
		return d.UnmarshalText([]byte(text))
	}
	return d.read(d.Decimal.UnmarshalTOML(value))
}

// MarshalBSONValue is [Decimal.MarshalBSONValue], or null.
func (d NullDecimal) MarshalBSONValue() (byte, []byte, error) {
	if !d.Valid {
		return bsonNull, nil, nil
	}
	return d.Decimal.MarshalBSONValue()
}

// UnmarshalBSONValue is [Decimal.UnmarshalBSONValue], but null and undefined make d not Valid.
func (d *NullDecimal) UnmarshalBSONValue(typ byte, data []byte) error {
	if typ == bsonNull || typ == bsonUndefined {
		*d = NullDecimal{}
		return nil
	}
	return d.read(d.Decimal.UnmarshalBSONValue(typ, data))
}

// MarshalBSON is like [Decimal.MarshalBSON].
func (d NullDecimal) MarshalBSON() ([]byte, error) { return stored.BSONDocument(d.MarshalBSONValue()) }

// UnmarshalBSON reads what [NullDecimal.MarshalBSON] writes.
func (d *NullDecimal) UnmarshalBSON(data []byte) error {
	typ, value, err := bsonElement(data)
	if err != nil {
		return d.read(err)
	}
	return d.UnmarshalBSONValue(typ, value)
}
