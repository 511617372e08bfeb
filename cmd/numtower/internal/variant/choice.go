package variant

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
)

// A Choice is every combination of some profiles, precisions and modes.
type Choice struct {
	Profiles, Precisions, Modes []string
	Settings                    []flags.Setting // for each of them
	Random                      rand.Source     // makes all of them round stochastically, unless it is nil
}

// Usual are the profiles that a table has unless the user chooses.
var Usual = []string{"default", "iso", "finance", "binary16", "bfloat16", "binary32", "binary64", "binary128", "decimal64", "decimal128"}

// Standard are the profiles that JSON has unless the user chooses. Programs count on them.
var Standard = []string{
	"default", "iso", "iso_decimal", "jekejeke", "finance", "binary16", "bfloat16",
	"binary32", "binary64", "binary128", "binary256", "decimal32", "decimal64", "decimal128",
}

const maxVariants = 1000

// Variants returns the chosen arithmetics. If nothing is chosen, they are
// the usual profiles, unless the settings make a format of their own.
func (c Choice) Variants(usual ...string) ([]Variant, error) {
	profiles, modes := c.Profiles, c.Modes
	precisions, err := expandRanges(c.Precisions)
	switch {
	case err != nil:
		return nil, fmt.Errorf("--precision: %w", err)
	case slices.Contains(profiles, "all"):
		profiles = flags.ProfileNames()
	case len(profiles)+len(precisions)+len(modes) == 0 && (len(usual) == 1 || c.name("default") == "default"):
		profiles = usual
	case len(profiles) == 0:
		profiles = []string{"default"}
	}
	if slices.Contains(modes, "all") {
		modes = RoundingNames()
	}
	if len(profiles)*max(1, len(precisions))*max(1, len(modes)) > maxVariants {
		return nil, fmt.Errorf("that is more than %d combinations of profile, precision and mode", maxVariants)
	}

	var variants []Variant
	for _, name := range profiles {
		for _, precision := range choices("float_precision", precisions) {
			for _, mode := range choices("float_rounding", modes) {
				ctx, err := Context(name, slices.Concat(c.Settings, precision, mode)...)
				switch named, unnamed := Named(name); {
				case err == nil:
				case unnamed != nil:
					return nil, err
				case !named.Binary.HasPayloads() && !slices.Contains(c.Profiles, name):
					continue // the flags ask for a value that this format lacks, and nobody asked for the format
				default:
					return nil, fmt.Errorf("in the profile %s, %w", name, err)
				}
				var words []string
				if len(c.Profiles) > 0 || len(precision)+len(mode) == 0 {
					words = append(words, c.name(name))
				}
				if len(precision) > 0 {
					words = append(words, PrecisionText(ctx.Profile().Float()))
				}
				if len(mode) > 0 {
					words = append(words, mode[0].Value)
				}
				v := New(strings.Join(words, " "), ctx.WithStochastic(c.Random))
				v.Moded = len(mode) > 0 || slices.ContainsFunc(c.Settings, func(s flags.Setting) bool { return s.Name == "float_rounding" })
				// The settings can make one format of several that nobody named.
				if slices.Contains(c.Profiles, name) || !slices.ContainsFunc(variants, func(u Variant) bool { return u.Name == v.Name && c.name(name) != name }) {
					variants = append(variants, v)
				}
			}
		}
	}
	return variants, nil
}

// name returns what is true of a profile under the settings.
func (c Choice) name(profile string) string {
	ctx, err := Context(profile, c.Settings...)
	if err != nil {
		return profile
	}
	return TrueName(profile, ctx.Profile().Float())
}

// choices returns a setting for each value, or if there are none the choice of no setting.
func choices(flag string, values []string) [][]flags.Setting {
	settings := make([][]flags.Setting, max(1, len(values)))
	for i, value := range values {
		settings[i] = []flags.Setting{{Name: flag, Value: value}}
	}
	return settings
}

// expandRanges replaces each FROM..TO or FROM..TO:STEP by its numbers.
func expandRanges(items []string) (numbers []string, err error) {
	for _, item := range items {
		span, stepText, stepped := strings.Cut(item, ":")
		fromText, toText, isRange := strings.Cut(span, "..")
		if !isRange {
			toText = fromText
		}
		if !stepped {
			stepText = "1"
		}
		from, err1 := strconv.ParseInt(fromText, 10, 32)
		to, err2 := strconv.ParseInt(toText, 10, 32)
		step, err3 := strconv.ParseInt(stepText, 10, 32)
		if errors.Join(err1, err2, err3) != nil || from > to || step < 1 {
			return nil, errors.New(strconv.Quote(item) + " is not like 11, 8..16 or 8..64:8")
		}
		for n := from; n <= to && len(numbers) <= maxVariants; n += step {
			numbers = append(numbers, strconv.FormatInt(n, 10))
		}
	}
	return numbers, nil
}
