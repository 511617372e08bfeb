package main

import (
	"flag"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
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
			return report.PrintFlags(std.out, ctx, *asJSON, *describe)
		}
	},
}
