package main

import (
	"flag"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
)

var valuesCommand = command{
	name:     "values",
	summary:  "list the codes and values of a narrow format",
	synopsis: "[OPTION]...",
	help: `List every code of the profile's float, with its exact value and its class. A
format that has no encoding is listed by its finite values, in order.

Examples:
  numtower values -p float4_e2m1fn
  numtower values -p 'float(2,3,-2,3)'
  numtower values -p float8_e4m3fn --json`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		profile := addProfileOptions(options)
		asJSON := options.Bool("json", false, "print one JSON array")
		return func(std streams, args []string) error {
			if len(args) > 0 {
				return usagef("unexpected argument %q; choose a profile with -p", args[0])
			}
			ctx, err := profile.context()
			if err != nil {
				return err
			}
			values, err := report.Values(ctx)
			if err != nil {
				return usageError{err}
			}
			return show(std.out, *asJSON, values, func(s screen.Screen) string { return report.ValuesText(s, values) })
		}
	},
}
