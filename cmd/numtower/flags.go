package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"

	"github.com/numtower/numtower/number"
)

var flagsCommand = command{
	name:     "flags",
	summary:  "show the flags of a profile",
	synopsis: "[OPTION]...",
	help: `Print every flag of a profile with its value: first those that -f can set, and
then those that follow from the float's format.

Examples:
  numtower flags -p binary16
  numtower flags -f float_precision=11 -f float_emin=-14 -f float_emax=15
  numtower flags --describe
  numtower flags -p finance --json`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		profile := addProfileOptions(options)
		asJSON := options.Bool("json", false, "print one JSON object from names to values")
		describe := options.Bool("describe", false, "say what each flag means, and which values it takes")
		return func(std streams, args []string) error {
			if len(args) > 0 {
				return usagef("unexpected argument %q; choose a profile with -p", args[0])
			}
			ctx, err := profile.context()
			if err != nil {
				return err
			}
			return printFlags(std.out, ctx, *asJSON, *describe)
		}
	},
}

// printFlags prints the flags that have a value, and returns the errors of any that
// are too large to compute.
func printFlags(w io.Writer, ctx *number.Context, asJSON, describe bool) error {
	var table strings.Builder
	var missing error
	values := map[string]string{}
	for _, f := range number.Flags() {
		value, err := ctx.Flag(f.Name)
		if err != nil {
			missing = errors.Join(missing, fmt.Errorf("%s: %w", f.Name, err))
			continue
		}
		values[f.Name] = ctx.TermText(value)
		fmt.Fprintf(&table, "%-22s %s\n", f.Name, values[f.Name])
		if describe {
			fmt.Fprintf(&table, "    %s\n", wrap(f.Doc, 4))
		}
		if describe && f.Values != "" {
			fmt.Fprintf(&table, "    %s\n", wrap("Values: "+f.Values, 4))
		}
	}
	if asJSON {
		return errors.Join(writeJSON(w, values), missing)
	}
	_, err := io.WriteString(w, table.String())
	return errors.Join(err, missing)
}
