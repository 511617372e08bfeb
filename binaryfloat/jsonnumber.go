package binaryfloat

import (
	"database/sql/driver"
	"fmt"

	"github.com/numtower/numtower/internal/stored"
)

// JSONNumber is the type for a field that JSON should hold as a number, not as a
// string. It converts to and from [Float], and is stored like it elsewhere.
type JSONNumber Float

// MarshalJSON returns the text form: bare if JSON has such a number, and else as a string.
func (x JSONNumber) MarshalJSON() ([]byte, error) {
	return stored.JSONNumber(Float(x).AppendText(stored.JSONRoom()))
}

// UnmarshalJSON is [Float.UnmarshalJSON].
func (x *JSONNumber) UnmarshalJSON(data []byte) error { return (*Float)(x).UnmarshalJSON(data) }

// String is [Float.String].
func (x JSONNumber) String() string { return Float(x).String() }

// Format is [Float.Format].
func (x JSONNumber) Format(s fmt.State, verb rune) { Float(x).Format(s, verb) }

// MarshalText is [Float.MarshalText].
func (x JSONNumber) MarshalText() ([]byte, error) { return Float(x).MarshalText() }

// UnmarshalText is [Float.UnmarshalText].
func (x *JSONNumber) UnmarshalText(text []byte) error { return (*Float)(x).UnmarshalText(text) }

// GobEncode is [Float.GobEncode].
func (x JSONNumber) GobEncode() ([]byte, error) { return Float(x).GobEncode() }

// GobDecode is [Float.GobDecode].
func (x *JSONNumber) GobDecode(data []byte) error { return (*Float)(x).GobDecode(data) }

// Value is [Float.Value].
func (x JSONNumber) Value() (driver.Value, error) { return Float(x).Value() }

// Scan is [Float.Scan].
func (x *JSONNumber) Scan(src any) error { return (*Float)(x).Scan(src) }
