package main

import (
	"flag"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
)

var acrossCommand = command{
	name:     "across",
	summary:  "compare profiles, precisions or rounding modes on one expression",
	synopsis: "[OPTION]... EXPR...",
	help: `Evaluate EXPR in the usual profiles, or those chosen, and show how wrong each
value is: in units in its last place, and in correct decimal digits. For a
comparison, show what each value of the flag mixed_comparison gives. Of several
expressions the last is shown, and the others can bind variables for it.

The reference is the value with nothing rounded and each literal exactly as it
is written, so the error of reading 0.1 counts. It is enclosed at rising
precision until it settles, and the output says so if it does not. A binary
value too long to write out is shown by the fewest digits that identify it, so
0.3 can have an error against 0.3.

Examples:
  numtower across '0.1 + 0.2'
  numtower across -p binary32,decimal32 'sqrt(1000001) - 1000'
  numtower across -p 'float(2,4,-6,7),float(2,3,-14,15)' 'exp(2.5)'
  numtower across --precision 8..24:4 'exp(pi) - pi'
  numtower across --rounding all 2/3
  numtower across '2^53 + 1 > 2.0^53'
  numtower across -v X=0.0 --repeat 1000 'X is X + 0.1'`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		chosen, what := addVariantOptions(options), addProgramOptions(options)
		asJSON := options.Bool("json", false, "print one JSON object")
		full := options.Bool("full", false, "show every digit, even if the table gets too wide")
		return func(std streams, args []string) error {
			usual := variant.Usual
			if *asJSON {
				usual = variant.Standard
			}
			variants, err := chosen.Variants(usual...)
			if err != nil {
				return usageError{err}
			}
			program, err := what.program(args, std.err)
			if err != nil {
				return err
			}
			table, err := report.NewAcross(program, nil, variants, *what.maxBits)
			if err != nil {
				return err
			}
			return show(std.out, *asJSON, table, func(s screen.Screen) string { return table.Text(s, *full) })
		}
	},
}
