package main

import (
	"flag"
	"io"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
)

var inspectCommand = command{
	name:     "inspect",
	summary:  "take one value apart",
	synopsis: "[OPTION]... EXPR",
	help: `Show the value of EXPR from the inside: its format and class, its sign,
exponent and significand, its bits, its exact value, its ulp and its two
neighbours. For a literal, also show the error made in reading it.

Examples:
  numtower inspect 0.1
  numtower inspect -p binary16 pi
  numtower inspect -p decimal64 19.990
  numtower inspect -f float_precision=4 -f float_emin=-6 -f float_emax=7 1/3
  numtower inspect --json 'nexttoward(0.0, 1)'`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		profile, variables := addProfileOptions(options), addVariableOption(options)
		asJSON := options.Bool("json", false, "print one JSON object")
		return func(std streams, args []string) error {
			if len(args) != 1 {
				return usagef("one expression is needed; put it in quotes if it has blanks")
			}
			ctx, err := profile.context()
			if err != nil {
				return err
			}
			bindings, err := bindVariables(ctx, *variables, std.err)
			if err != nil {
				return err
			}
			in, err := report.Inspect(ctx, args[0], bindings)
			if err != nil {
				return err
			}
			if *asJSON {
				return report.WriteJSON(std.out, in)
			}
			_, err = io.WriteString(std.out, in.Text(screen.Of(std.out)))
			return err
		}
	},
}
