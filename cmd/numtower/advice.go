package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
)

// withNearest adds to err the name that was probably meant by word, if one was.
func withNearest(err error, word string, names []string) error {
	if name, ok := eval.Suggest(word, names); ok {
		return fmt.Errorf("%w; did you mean %s?", err, name)
	}
	return err
}

// advised adds the nearest name to an error about a profile, a flag or its value.
func advised(err error) error {
	var refused *flags.Error
	switch {
	case !errors.As(err, &refused):
		return err
	case refused.Unknown:
		return withNearest(err, refused.Flag, flagNames(flags.All()))
	case refused.Flag == "profile":
		return withNearest(err, refused.Value, flags.ProfileNames())
	}
	values := flagValues(refused.Flag)
	if slices.Contains(values, refused.Value) { // it contradicts another flag
		return err
	}
	return withNearest(err, refused.Value, values)
}

func flagNames(all []flags.Flag) (names []string) {
	for _, f := range all {
		names = append(names, f.Name)
	}
	return names
}

// flagValues returns the values of a flag, unless they are too many to list.
func flagValues(name string) []string {
	for _, f := range flags.All() {
		if values := strings.Split(f.Values, ", "); f.Name == name && !strings.Contains(strings.Join(values, ""), " ") {
			return values
		}
	}
	return nil
}
