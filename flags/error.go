package flags

import "fmt"

// An Error reports a flag that does not exist, or a value that it cannot have.
type Error struct {
	Flag    string // the flag's Prolog name, or "profile" for a profile's name
	Value   string // the value that was refused
	Unknown bool   // there is no such flag

	reason string
}

// Error says what was refused and why.
func (e *Error) Error() string {
	switch {
	case e == nil:
		return "invalid flag"
	case e.Unknown:
		return fmt.Sprintf("no flag that can be set is called %.80q", e.Flag)
	}
	return fmt.Sprintf("%s=%.80s %s", e.Flag, e.Value, e.reason)
}

func badValue(flag, value, want string) error {
	return &Error{Flag: flag, Value: value, reason: "is not allowed: want " + want}
}

func contradiction(flag, value, other, otherValue string) error {
	return &Error{Flag: flag, Value: value, reason: fmt.Sprintf("contradicts %s=%.80s", other, otherValue)}
}
