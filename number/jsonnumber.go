package number

import (
	"database/sql/driver"
	"fmt"

	"github.com/numtower/numtower/internal/stored"
)

// JSONNumber is the type for a field that JSON should hold as a number, not as a
// string. It converts to and from [Number], and is stored like it elsewhere.
type JSONNumber Number

// MarshalJSON returns the text form: bare if JSON has such a number, and else as a string.
func (x JSONNumber) MarshalJSON() ([]byte, error) {
	return stored.JSONNumber(Number(x).AppendText(stored.JSONRoom()))
}

// UnmarshalJSON is [Number.UnmarshalJSON].
func (x *JSONNumber) UnmarshalJSON(data []byte) error { return (*Number)(x).UnmarshalJSON(data) }

// String is [Number.String].
func (x JSONNumber) String() string { return Number(x).String() }

// Format is [Number.Format].
func (x JSONNumber) Format(s fmt.State, verb rune) { Number(x).Format(s, verb) }

// MarshalText is [Number.MarshalText].
func (x JSONNumber) MarshalText() ([]byte, error) { return Number(x).MarshalText() }

// UnmarshalText is [Number.UnmarshalText].
func (x *JSONNumber) UnmarshalText(text []byte) error { return (*Number)(x).UnmarshalText(text) }

// GobEncode is [Number.GobEncode].
func (x JSONNumber) GobEncode() ([]byte, error) { return Number(x).GobEncode() }

// GobDecode is [Number.GobDecode].
func (x *JSONNumber) GobDecode(data []byte) error { return (*Number)(x).GobDecode(data) }

// Value is [Number.Value].
func (x JSONNumber) Value() (driver.Value, error) { return Number(x).Value() }

// Scan is [Number.Scan].
func (x *JSONNumber) Scan(src any) error { return (*Number)(x).Scan(src) }
