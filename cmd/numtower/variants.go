package main

import (
	"errors"
	"flag"
	"slices"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A variant is one of the arithmetics that across and sweep compare.
type variant struct {
	name    string
	ctx     *number.Context
	profile flags.Profile
	reader  *number.Context // rounds an argument as a literal is read
}

func newVariant(name string, ctx *number.Context) variant {
	return variant{name, ctx, ctx.Profile(), lenient(ctx.Profile())}
}

// list collects a repeated option whose values may also be joined by commas.
type list []string

func (l *list) String() string { return "" }

func (l *list) Set(arg string) error {
	for _, item := range strings.Split(arg, ",") {
		*l = append(*l, strings.TrimSpace(item))
	}
	return nil
}

// variantOptions choose every combination of some profiles, precisions and modes.
type variantOptions struct {
	profiles, precisions, modes list
	settings                    pairs
}

func addVariantOptions(options *flag.FlagSet) *variantOptions {
	o := new(variantOptions)
	options.Var(&o.profiles, "p", "use these `PROFILES`, joined by commas, or all")
	options.Var(&o.precisions, "precision", "use `N` bits or digits in the float; N may be a list like 11,24, a range like 8..16, or 8..64:8 for every eighth")
	options.Var(&o.modes, "rounding", "use each rounding mode in `LIST`, or all")
	options.Var(&o.settings, "f", "set `FLAG=VALUE` in every profile; may be repeated")
	return o
}

const maxVariants = 1000

// variants returns the chosen arithmetics, or a usage error. If no option chooses,
// they are the usual profiles.
func (o *variantOptions) variants(usual ...string) ([]variant, error) {
	profiles, modes := o.profiles, o.modes
	precisions, err := expandRanges(o.precisions)
	switch {
	case err != nil:
		return nil, usagef("--precision: %w", err)
	case slices.Contains(profiles, "all"):
		profiles = flags.ProfileNames()
	case len(profiles)+len(precisions)+len(modes) == 0:
		profiles = usual
	case len(profiles) == 0:
		profiles = list{"default"}
	}
	if slices.Contains(modes, "all") {
		modes = roundingNames()
	}
	if len(profiles)*max(1, len(precisions))*max(1, len(modes)) > maxVariants {
		return nil, usagef("that is more than %d combinations of profile, precision and mode", maxVariants)
	}

	var variants []variant
	for _, name := range profiles {
		for _, precision := range choices("float_precision", precisions) {
			for _, mode := range choices("float_rounding", modes) {
				ctx, err := (&profileOptions{name, slices.Concat(o.settings, precision, mode)}).context()
				switch named, unnamed := flags.Named(name); {
				case err == nil:
				case unnamed != nil:
					return nil, err
				case !named.Binary.HasPayloads() && !slices.Contains(o.profiles, name):
					continue // the flags ask for a value that this format lacks, and nobody asked for the format
				default:
					return nil, usagef("in the profile %s, %w", name, err)
				}
				var words []string
				if len(o.profiles) > 0 || len(precision)+len(mode) == 0 {
					words = append(words, name)
				}
				if len(precision) > 0 {
					words = append(words, precisionText(ctx.Profile().Float()))
				}
				if len(mode) > 0 {
					words = append(words, mode[0].Value)
				}
				variants = append(variants, newVariant(strings.Join(words, " "), ctx))
			}
		}
	}
	return variants, nil
}

// choices returns a setting for each value, or if there are none the choice of no setting.
func choices(flag string, values []string) []pairs {
	settings := make([]pairs, max(1, len(values)))
	for i, value := range values {
		settings[i] = pairs{{Name: flag, Value: value}}
	}
	return settings
}

// expandRanges replaces each FROM..TO or FROM..TO:STEP by its numbers.
func expandRanges(items list) (numbers list, err error) {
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

func roundingNames() (names []string) {
	for _, mode := range flags.Roundings() {
		names = append(names, mode.String())
	}
	return names
}

// count returns "1 bit" or "2 bits".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

func precisionText(f flags.Format) string {
	if f.Radix == 2 {
		return count(f.Precision, "bit")
	}
	return count(f.Precision, "digit")
}

// bitsToJudge returns how precise a reference must be for a result: to its own last
// place, even if it is a long integer, and to that of the float.
func (v variant) bitsToJudge(x number.Number) int {
	return max(accuracy.Bits(accuracy.FormatOf(x, v.profile)), accuracy.Bits(v.profile.Float()))
}
