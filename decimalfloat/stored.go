package decimalfloat

import (
	"database/sql/driver"
	"fmt"

	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/stored"
)

// The stored forms, which docs/stored-forms.md specifies.

var codec = stored.Codec[Decimal]{
	Name: "decimalfloat.Decimal", Kind: rep.KindDecimal,
	Unwrap: func(x rep.Number) Decimal { return Decimal(x.Decimal()) },
	Parse:  func(text string, _ stored.Form) (Decimal, error) { return Parse(text) },
}

// Format implements fmt.Formatter, with width, precision and flags. %e, %f and %g
// round ties to even, and without a precision print every digit, so %f is the way
// to avoid an exponent. %v, %s and %q print [Decimal.String].
func (x Decimal) Format(s fmt.State, verb rune) {
	codec.Print(s, verb, rep.Decimal(x).Number(), x.String)
}

// AppendText appends [Decimal.String], which keeps the scale.
func (x Decimal) AppendText(dst []byte) ([]byte, error) {
	var buf plainBuffer
	if text := buf.plain(x); text != nil {
		return append(dst, text...), nil
	}
	if err := stored.Check(rep.Decimal(x).Number()); err != nil {
		return dst, err
	}
	return append(dst, x.String()...), nil
}

// MarshalText returns what [Decimal.AppendText] appends.
func (x Decimal) MarshalText() ([]byte, error) { return x.AppendText(nil) }

// UnmarshalText reads the text form. Like all the readers, it leaves x as it was if it fails.
func (x *Decimal) UnmarshalText(text []byte) error { return codec.ReadText(x, text) }

// AppendBinary appends the binary form of x, which is versioned and loses nothing.
func (x Decimal) AppendBinary(dst []byte) ([]byte, error) {
	return stored.AppendBinary(dst, rep.Decimal(x).Number())
}

// MarshalBinary returns what [Decimal.AppendBinary] appends.
func (x Decimal) MarshalBinary() ([]byte, error) { return x.AppendBinary(nil) }

// UnmarshalBinary reads the binary form.
func (x *Decimal) UnmarshalBinary(data []byte) error { return codec.ReadBinary(x, data) }

// GobEncode is [Decimal.MarshalBinary].
func (x Decimal) GobEncode() ([]byte, error) { return x.MarshalBinary() }

// GobDecode is [Decimal.UnmarshalBinary].
func (x *Decimal) GobDecode(data []byte) error { return x.UnmarshalBinary(data) }

// MarshalJSON returns the text form as a string. For a number see [JSONNumber].
func (x Decimal) MarshalJSON() ([]byte, error) {
	return stored.JSONString(x.AppendText(stored.JSONRoom()))
}

// UnmarshalJSON reads a number or a string from its own digits. A null changes nothing.
func (x *Decimal) UnmarshalJSON(data []byte) error { return codec.ReadJSON(x, data) }

// Value gives a database the exact value of x, as a string.
func (x Decimal) Value() (driver.Value, error) { return stored.Value(rep.Decimal(x).Number()) }

// Scan reads a number from a database, with its scale. A float gives the decimal
// that it prints as.
// NULL is an error: where a column may hold it, scan into a sql.Null[Decimal].
func (x *Decimal) Scan(src any) error { return codec.Scan(x, src) }
