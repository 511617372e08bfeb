package decimal

import (
	"database/sql/driver"
	"errors"

	"github.com/numtower/numtower/decimalfloat"
)

// Value gives a database [Decimal.String].
func (d Decimal) Value() (driver.Value, error) { return d.String(), nil }

// Scan reads a numeral, an integer, a float as it prints, or a driver's own number.
// NULL is an error: where a column may hold it, scan into a [NullDecimal] or a *Decimal.
func (d *Decimal) Scan(value any) (err error) {
	switch v := value.(type) {
	case string:
		*d, err = NewFromString(unquoted(v))
	case []byte:
		*d, err = parseBytes(unquoted(v))
	case int64:
		*d = NewFromInt(v)
	case float64:
		err = d.setFloat(v, 64)
	case float32:
		err = d.setFloat(float64(v), 32)
	case Decimal:
		*d = v
	case nil:
		err = errors.New("decimal: cannot scan NULL; scan into a NullDecimal or a *Decimal")
	default:
		var x decimalfloat.Decimal
		err = x.Scan(v)
		err = d.set(x, err)
	}
	return err
}

func (d *Decimal) setFloat(f float64, bitSize int) error {
	z, err := shortest(f, bitSize)
	if err == nil {
		*d = z
	}
	return err
}

// EncodeSpanner gives Spanner's client [Decimal.String].
func (d Decimal) EncodeSpanner() (any, error) { return d.String(), nil }

// DecodeSpanner is [Decimal.Scan].
func (d *Decimal) DecodeSpanner(val any) error { return d.Scan(val) }
