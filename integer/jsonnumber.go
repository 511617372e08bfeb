package integer

import (
	"database/sql/driver"
	"fmt"

	"github.com/numtower/numtower/internal/stored"
)

// JSONNumber is the type for a field that JSON should hold as a number, not as a
// string. It converts to and from [Int], and is stored like it elsewhere.
type JSONNumber Int

// MarshalJSON returns the text form: bare if JSON has such a number, and else as a string.
func (x JSONNumber) MarshalJSON() ([]byte, error) {
	return stored.JSONNumber(Int(x).AppendText(stored.JSONRoom()))
}

// UnmarshalJSON is [Int.UnmarshalJSON].
func (x *JSONNumber) UnmarshalJSON(data []byte) error { return (*Int)(x).UnmarshalJSON(data) }

// String is [Int.String].
func (x JSONNumber) String() string { return Int(x).String() }

// Format is [Int.Format].
func (x JSONNumber) Format(s fmt.State, verb rune) { Int(x).Format(s, verb) }

// MarshalText is [Int.MarshalText].
func (x JSONNumber) MarshalText() ([]byte, error) { return Int(x).MarshalText() }

// UnmarshalText is [Int.UnmarshalText].
func (x *JSONNumber) UnmarshalText(text []byte) error { return (*Int)(x).UnmarshalText(text) }

// GobEncode is [Int.GobEncode].
func (x JSONNumber) GobEncode() ([]byte, error) { return Int(x).GobEncode() }

// GobDecode is [Int.GobDecode].
func (x *JSONNumber) GobDecode(data []byte) error { return (*Int)(x).GobDecode(data) }

// Value is [Int.Value].
func (x JSONNumber) Value() (driver.Value, error) { return Int(x).Value() }

// Scan is [Int.Scan].
func (x *JSONNumber) Scan(src any) error { return (*Int)(x).Scan(src) }
