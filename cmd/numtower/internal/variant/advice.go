package variant

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
)

// WithNearest adds to err the name that was probably meant by word, if one was.
func WithNearest(err error, word string, names []string) error {
	if name, ok := eval.Suggest(word, names); ok {
		return fmt.Errorf("%w; did you mean %s?", err, name)
	}
	return err
}

// Advised adds the nearest name to an error about a profile, a flag or its value.
func Advised(err error) error {
	var refused *flags.Error
	switch {
	case !errors.As(err, &refused):
		return err
	case refused.Unknown:
		return WithNearest(err, refused.Flag, FlagNames(flags.All()))
	case refused.Flag == "profile":
		return WithNearest(err, refused.Value, flags.ProfileNames())
	}
	values := FlagValues(refused.Flag)
	if slices.Contains(values, refused.Value) { // it contradicts another flag
		return err
	}
	return WithNearest(err, refused.Value, values)
}

// FlagNames returns the names of some flags.
func FlagNames(all []flags.Flag) (names []string) {
	for _, f := range all {
		names = append(names, f.Name)
	}
	return names
}

// FlagValues returns the values of a flag, unless they are too many to list.
func FlagValues(name string) []string {
	for _, f := range flags.All() {
		if values := strings.Split(f.Values, ", "); f.Name == name && !strings.Contains(strings.Join(values, ""), " ") {
			return values
		}
	}
	return nil
}
