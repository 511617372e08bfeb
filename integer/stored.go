package integer

import (
	"database/sql/driver"
	"fmt"
	"strconv"

	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/stored"
)

// The stored forms, which docs/stored-forms.md specifies.

var codec = stored.Codec[Int]{
	Name: "integer.Int", Kind: rep.KindInt,
	Unwrap: func(x rep.Number) Int { return Int(x.Int()) },
	Parse: func(text string, form stored.Form) (Int, error) {
		if form == stored.Text || len(text) < 20 && stored.IsBareDigits(text) {
			return Parse(text)
		}
		x, err := stored.ParseWhole(text)
		return Int(x), err
	},
}

// Format implements fmt.Formatter, with width, precision and flags, for the verbs
// of a big.Int and for %e, %f, %g and %q.
func (x Int) Format(s fmt.State, verb rune) { codec.Print(s, verb, rep.Int(x).Number(), x.String) }

// AppendText appends x in decimal.
func (x Int) AppendText(dst []byte) ([]byte, error) {
	if n, ok := x.Int64(); ok {
		return strconv.AppendInt(dst, n, 10), nil
	}
	if err := stored.Check(rep.Int(x).Number()); err != nil {
		return dst, err
	}
	return x.big().Append(dst, 10), nil
}

// MarshalText returns what [Int.AppendText] appends.
func (x Int) MarshalText() ([]byte, error) { return x.AppendText(nil) }

// UnmarshalText reads the text form. Like all the readers, it leaves x as it was if it fails.
func (x *Int) UnmarshalText(text []byte) error { return codec.ReadText(x, text) }

// AppendBinary appends the binary form of x, which is versioned and loses nothing.
func (x Int) AppendBinary(dst []byte) ([]byte, error) {
	return stored.AppendBinary(dst, rep.Int(x).Number())
}

// MarshalBinary returns what [Int.AppendBinary] appends.
func (x Int) MarshalBinary() ([]byte, error) { return x.AppendBinary(nil) }

// UnmarshalBinary reads the binary form.
func (x *Int) UnmarshalBinary(data []byte) error { return codec.ReadBinary(x, data) }

// GobEncode is [Int.MarshalBinary].
func (x Int) GobEncode() ([]byte, error) { return x.MarshalBinary() }

// GobDecode is [Int.UnmarshalBinary].
func (x *Int) GobDecode(data []byte) error { return x.UnmarshalBinary(data) }

// MarshalJSON returns the text form as a string. For a number see [JSONNumber].
func (x Int) MarshalJSON() ([]byte, error) { return stored.JSONString(x.AppendText(stored.JSONRoom())) }

// UnmarshalJSON reads a number or a string from its own digits. A null changes nothing.
func (x *Int) UnmarshalJSON(data []byte) error { return codec.ReadJSON(x, data) }

// Value gives a database the exact value of x, as a string.
func (x Int) Value() (driver.Value, error) { return stored.Value(rep.Int(x).Number()) }

// Scan reads a whole number from a database, be it an integer, a float or text like 12.00.
// NULL is an error: where a column may hold it, scan into a sql.Null[Int].
func (x *Int) Scan(src any) error { return codec.Scan(x, src) }
