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

// otherNames are what formats are called elsewhere.
var otherNames = map[string]string{
	"half": "binary16", "float16": "binary16", "fp16": "binary16", "f16": "binary16", "bf16": "bfloat16",
	"single": "binary32", "float": "binary32", "float32": "binary32", "fp32": "binary32", "f32": "binary32",
	"double": "binary64", "float64": "binary64", "fp64": "binary64", "f64": "binary64",
	"extended": "binary80", "quad": "binary128", "float128": "binary128", "fp128": "binary128",
	"fp8": "float8_e4m3fn", "e4m3": "float8_e4m3fn", "e5m2": "float8_e5m2", "fp6": "float6_e3m2fn",
	"e3m2": "float6_e3m2fn", "e2m3": "float6_e2m3fn", "fp4": "float4_e2m1fn", "e2m1": "float4_e2m1fn",
}

// Advised adds the nearest name to an error about a profile, a flag or its value.
func Advised(err error) error {
	var refused *flags.Error
	switch {
	case !errors.As(err, &refused):
		return err
	case refused.Unknown:
		return WithNearest(err, refused.Flag, FlagNames(flags.All()))
	case refused.Flag == "profile" && otherNames[strings.ToLower(refused.Value)] != "":
		return fmt.Errorf("%w; did you mean %s?", err, otherNames[strings.ToLower(refused.Value)])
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
