package main

import (
	"flag"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
)

var inspectCommand = command{
	name:     "inspect",
	summary:  "take one value apart",
	synopsis: "[OPTION]... EXPR | --bits PATTERN",
	help: `Show the value of EXPR from the inside: its format and class, its sign,
exponent and significand, its bits, its exact value, its ulp and its two
neighbours. For a literal, also show the error made in reading it.

Examples:
  numtower inspect 0.1
  numtower inspect -p binary16 pi
  numtower inspect -p decimal64 19.990
  numtower inspect -p 'float(2,4,-6,7)' 1/3
  numtower inspect -p binary32 --bits 0x3dcccccd
  numtower inspect --json 'nexttoward(0.0, 1)'`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		profile, variables := addProfileOptions(options), addVariableOption(options)
		addSeedOption(options, &profile.random)
		asJSON := options.Bool("json", false, "print one JSON object")
		bits := options.Bool("bits", false, "take the argument as a bit pattern of the profile's float: 0x or 0b and digits, or all the bits")
		dpd := options.Bool("dpd", false, "like --bits, but decode a decimal as DPD and not as BID")
		return func(std streams, args []string) error {
			if *bits = *bits || *dpd; len(args) == 0 || len(args) > 1 && !*bits {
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
			var in *report.Inspection
			if *bits {
				in, err = report.InspectBits(ctx, strings.Join(args, " "), *dpd)
			} else {
				in, err = report.Inspect(ctx, args[0], bindings)
			}
			if err != nil {
				return err
			}
			return show(std.out, *asJSON, in, in.Text)
		}
	},
}
