package main

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func isHelp(arg string) bool { return arg == "-h" || arg == "-help" || arg == "--help" }

var optionPattern = regexp.MustCompile(`(?s)^--?([a-z][a-z-]*[a-z]|[a-z])(=.*)?$`)

// parseOptions sets the options in args, wherever they stand, and returns the other
// arguments. FlagSet.Parse will not do, because -1 + 2 and -pi are expressions.
func parseOptions(options *flag.FlagSet, args []string) (rest []string, err error) {
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		match := optionPattern.FindStringSubmatch(arg)
		switch {
		case arg == "--":
			return append(rest, args...), nil
		case isHelp(arg):
			return nil, flag.ErrHelp
		case match == nil || isNegatedConstant(arg):
			rest = append(rest, arg)
			continue
		}
		option := options.Lookup(match[1])
		value, given := strings.CutPrefix(match[2], "=")
		switch {
		case option == nil:
			return nil, usageError{unknownOption{arg, match[1]}}
		case given:
		case isSwitch(option):
			value = "true"
		case len(args) == 0:
			return nil, usagef("%s needs a value", arg)
		default:
			value, args = args[0], args[1:]
		}
		if err := option.Value.Set(value); err != nil {
			return nil, usagef("%s %q: %w", dashed(option), value, err)
		}
	}
	return rest, nil
}

// An unknownOption is one that the command in hand does not have.
type unknownOption struct{ arg, name string }

func (u unknownOption) Error() string { return "there is no option " + u.arg }

// isNegatedConstant reports whether an argument that looks like an option is an
// expression such as -pi, -pi-e or -e=:=0.
func isNegatedConstant(arg string) bool {
	name := arg[1:]
	if i := strings.IndexAny(name, "-="); i >= 0 {
		name = name[:i]
	}
	_, ok := eval.Table{}.Lookup(name, 0)
	return ok
}

func isSwitch(option *flag.Flag) bool {
	_, ok := option.Value.(interface{ IsBoolFlag() bool })
	return ok
}

func dashed(option *flag.Flag) string {
	if len(option.Name) == 1 {
		return "-" + option.Name
	}
	return "--" + option.Name
}

func describeOptions(options *flag.FlagSet) string {
	var b strings.Builder
	options.VisitAll(func(option *flag.Flag) {
		value, usage := flag.UnquoteUsage(option)
		fmt.Fprintf(&b, "  %-17s %s\n", dashed(option)+" "+value, screen.Wrap(usage, 20))
	})
	return b.String()
}

// pairs collects a repeated option whose values are like NAME=VALUE.
type pairs []flags.Setting

func (p *pairs) String() string { return "" }

func (p *pairs) Set(arg string) error {
	name, value, ok := strings.Cut(arg, "=")
	if !ok {
		return errors.New("write a name, an = sign and a value")
	}
	*p = append(*p, flags.Setting{Name: strings.TrimSpace(name), Value: strings.TrimSpace(value)})
	return nil
}

// profileOptions are -p and -f, which choose the arithmetic.
type profileOptions struct {
	name     string
	settings pairs
	random   rand.Source // if the command has --stochastic
}

func addProfileOptions(options *flag.FlagSet) *profileOptions {
	p := new(profileOptions)
	options.StringVar(&p.name, "p", "default", "start from `PROFILE`: "+strings.Join(flags.ProfileNames(), ", ")+", or a format such as float(2,4,-6,7)")
	options.Var(&p.settings, "f", "set `FLAG=VALUE` in the profile; may be repeated")
	return p
}

// addSeedOption declares --stochastic, which gives one random stream for the whole run.
func addSeedOption(options *flag.FlagSet, source *rand.Source) {
	options.Func("stochastic", "round results stochastically, drawing from `SEED`", func(arg string) error {
		n, err := strconv.ParseUint(arg, 10, 64)
		if err != nil {
			return errors.New("a seed is a whole number from 0 to 18446744073709551615")
		}
		*source = rand.NewPCG(n, 0)
		return nil
	})
}

// context returns the chosen arithmetic, or a usage error.
func (p *profileOptions) context() (*number.Context, error) {
	ctx, err := variant.Context(p.name, p.settings...)
	if err != nil {
		return nil, usageError{err}
	}
	return ctx.WithStochastic(p.random), nil
}

// list collects a repeated option whose values may also be joined by commas, though
// not by those within float(2,4,-6,7).
type list []string

func (l *list) String() string { return "" }

func (l *list) Set(arg string) error {
	start, depth := 0, 0
	for i, r := range arg {
		switch {
		case r == '(':
			depth++
		case r == ')':
			depth--
		case r == ',' && depth == 0:
			*l, start = append(*l, strings.TrimSpace(arg[start:i])), i+1
		}
	}
	*l = append(*l, strings.TrimSpace(arg[start:]))
	return nil
}

// addVariantOptions declares the options that choose several arithmetics.
func addVariantOptions(options *flag.FlagSet) *variant.Choice {
	c := new(variant.Choice)
	options.Var((*list)(&c.Profiles), "p", "use these `PROFILES`, joined by commas, or all; a format such as float(2,4,-6,7) is one too")
	addSeedOption(options, &c.Random)
	options.Var((*list)(&c.Precisions), "precision", "use `N` bits or digits in the float; N may be a list like 11,24, a range like 8..16, or 8..64:8 for every eighth")
	options.Var((*list)(&c.Modes), "rounding", "use each rounding mode in `LIST`, or all")
	options.Var((*pairs)(&c.Settings), "f", "set `FLAG=VALUE` in every profile; may be repeated")
	return c
}
