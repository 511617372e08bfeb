// Package variant builds the arithmetics that a user names.
package variant

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A Variant is one of the arithmetics that a command compares.
type Variant struct {
	Name    string
	Context *number.Context
	Profile flags.Profile
	Reader  *number.Context // rounds an argument as a literal is read
}

// New returns the variant that computes in ctx.
func New(name string, ctx *number.Context) Variant {
	return Variant{name, ctx, ctx.Profile(), Lenient(ctx.Profile())}
}

// Context returns the named profile with the settings applied.
func Context(name string, settings ...flags.Setting) (*number.Context, error) {
	profile, err := flags.Named(name)
	if err == nil {
		profile, err = profile.With(settings...)
	}
	if err != nil {
		return nil, Advised(err)
	}
	return number.NewContext(profile)
}

// A Choice is every combination of some profiles, precisions and modes.
type Choice struct {
	Profiles, Precisions, Modes []string
	Settings                    []flags.Setting // for each of them
}

const maxVariants = 1000

// Variants returns the chosen arithmetics. If nothing is chosen, they are
// the usual profiles.
func (o Choice) Variants(usual ...string) ([]Variant, error) {
	profiles, modes := o.Profiles, o.Modes
	precisions, err := expandRanges(o.Precisions)
	switch {
	case err != nil:
		return nil, fmt.Errorf("--precision: %w", err)
	case slices.Contains(profiles, "all"):
		profiles = flags.ProfileNames()
	case len(profiles)+len(precisions)+len(modes) == 0:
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
				ctx, err := Context(name, slices.Concat(o.Settings, precision, mode)...)
				switch named, unnamed := flags.Named(name); {
				case err == nil:
				case unnamed != nil:
					return nil, err
				case !named.Binary.HasPayloads() && !slices.Contains(o.Profiles, name):
					continue // the flags ask for a value that this format lacks, and nobody asked for the format
				default:
					return nil, fmt.Errorf("in the profile %s, %w", name, err)
				}
				var words []string
				if len(o.Profiles) > 0 || len(precision)+len(mode) == 0 {
					words = append(words, name)
				}
				if len(precision) > 0 {
					words = append(words, PrecisionText(ctx.Profile().Float()))
				}
				if len(mode) > 0 {
					words = append(words, mode[0].Value)
				}
				variants = append(variants, New(strings.Join(words, " "), ctx))
			}
		}
	}
	return variants, nil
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

// RoundingNames returns the names of the rounding modes.
func RoundingNames() (names []string) {
	for _, mode := range flags.Roundings() {
		names = append(names, mode.String())
	}
	return names
}

// PrecisionText returns "11 bits" or "7 digits".
func PrecisionText(f flags.Format) string {
	if f.Radix == 2 {
		return screen.Count(f.Precision, "bit")
	}
	return screen.Count(f.Precision, "digit")
}

// BitsToJudge returns how precise a reference must be for a result: to its own last
// place, even if it is a long integer, and to that of the float.
func (v Variant) BitsToJudge(x number.Number) int {
	return max(accuracy.Bits(accuracy.FormatOf(x, v.Profile)), accuracy.Bits(v.Profile.Float()))
}

// Lenient returns the formats of p with every special value that they can have, no
// needless traps, and rounding to nearest.
func Lenient(p flags.Profile) *number.Context {
	ieee := flags.IEEE(p.Binary)
	p.Specials, p.Traps, p.Saturate, p.Flush = flags.NaNs, ieee.Traps, ieee.Saturate, false
	p.Rounding, p.DecimalExact = flags.ToNearest, false
	ctx, _ := number.NewContext(p) // valid, since p was
	return ctx
}
