package binaryfloat

import (
	"database/sql/driver"
	"fmt"

	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/stored"
)

// The stored forms, which docs/stored-forms.md specifies.

var codec = stored.Codec[Float]{
	Name: "binaryfloat.Float", Kind: rep.KindFloat,
	Unwrap: func(x rep.Number) Float { return Float(x.Float()) },
	Parse: func(text string, form stored.Form) (Float, error) {
		x, err := stored.ParseFloat(text, form)
		return Float(x), err
	},
}

// Format implements fmt.Formatter, with width, precision and flags. %e, %f, %g and
// %x round the exact value as they do a float64's; %v, %s and %q print [Float.String].
func (x Float) Format(s fmt.State, verb rune) { codec.Print(s, verb, rep.Float(x).Number(), x.String) }

// AppendText appends the shortest digits of x, after the name of its format
// unless that is binary64: 0.1, binary128:0.1.
func (x Float) AppendText(dst []byte) ([]byte, error) {
	return stored.AppendFloat(dst, rep.Float(x), false)
}

// MarshalText returns what [Float.AppendText] appends.
func (x Float) MarshalText() ([]byte, error) { return x.AppendText(nil) }

// UnmarshalText reads the text form. Like all the readers, it leaves x as it was if it fails.
func (x *Float) UnmarshalText(text []byte) error { return codec.ReadText(x, text) }

// AppendBinary appends the binary form of x, which is versioned and loses nothing.
func (x Float) AppendBinary(dst []byte) ([]byte, error) {
	return stored.AppendBinary(dst, rep.Float(x).Number())
}

// MarshalBinary returns what [Float.AppendBinary] appends.
func (x Float) MarshalBinary() ([]byte, error) { return x.AppendBinary(nil) }

// UnmarshalBinary reads the binary form.
func (x *Float) UnmarshalBinary(data []byte) error { return codec.ReadBinary(x, data) }

// GobEncode is [Float.MarshalBinary].
func (x Float) GobEncode() ([]byte, error) { return x.MarshalBinary() }

// GobDecode is [Float.UnmarshalBinary].
func (x *Float) GobDecode(data []byte) error { return x.UnmarshalBinary(data) }

// MarshalJSON returns the text form as a string. For a number see [JSONNumber].
func (x Float) MarshalJSON() ([]byte, error) {
	return stored.JSONString(x.AppendText(stored.JSONRoom()))
}

// UnmarshalJSON reads a number or a string from its own digits. A null changes nothing.
func (x *Float) UnmarshalJSON(data []byte) error { return codec.ReadJSON(x, data) }

// Value gives a database the exact value of x, as a string.
func (x Float) Value() (driver.Value, error) { return stored.Value(rep.Float(x).Number()) }

// Scan reads a number from a database. Text and integers give the nearest binary64,
// or a binary128 or binary256 where that keeps an exact value which binary64 would lose.
// NULL is an error: where a column may hold it, scan into a sql.Null[Float].
func (x *Float) Scan(src any) error { return codec.Scan(x, src) }
