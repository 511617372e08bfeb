package decimalfloat

import (
	"database/sql/driver"
	"fmt"

	"github.com/numtower/numtower/internal/stored"
)

// JSONNumber is the type for a field that JSON should hold as a number, not as a
// string. It converts to and from [Decimal], and is stored like it elsewhere.
type JSONNumber Decimal

// MarshalJSON returns the text form: bare if JSON has such a number, and else as a string.
func (x JSONNumber) MarshalJSON() ([]byte, error) {
	return stored.JSONNumber(Decimal(x).AppendText(stored.JSONRoom()))
}

// UnmarshalJSON is [Decimal.UnmarshalJSON].
func (x *JSONNumber) UnmarshalJSON(data []byte) error { return (*Decimal)(x).UnmarshalJSON(data) }

// String is [Decimal.String].
func (x JSONNumber) String() string { return Decimal(x).String() }

// Format is [Decimal.Format].
func (x JSONNumber) Format(s fmt.State, verb rune) { Decimal(x).Format(s, verb) }

// MarshalText is [Decimal.MarshalText].
func (x JSONNumber) MarshalText() ([]byte, error) { return Decimal(x).MarshalText() }

// UnmarshalText is [Decimal.UnmarshalText].
func (x *JSONNumber) UnmarshalText(text []byte) error { return (*Decimal)(x).UnmarshalText(text) }

// GobEncode is [Decimal.GobEncode].
func (x JSONNumber) GobEncode() ([]byte, error) { return Decimal(x).GobEncode() }

// GobDecode is [Decimal.GobDecode].
func (x *JSONNumber) GobDecode(data []byte) error { return (*Decimal)(x).GobDecode(data) }

// Value is [Decimal.Value].
func (x JSONNumber) Value() (driver.Value, error) { return Decimal(x).Value() }

// Scan is [Decimal.Scan].
func (x *JSONNumber) Scan(src any) error { return (*Decimal)(x).Scan(src) }
