package main

import (
	"context"
	"flag"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
)

var blameCommand = command{
	name:     "blame",
	summary:  "show where the error of an expression comes from",
	synopsis: "[OPTION]... EXPR... [VAR=VALUE | VAR=FROM..TO]...",
	help: `Show EXPR as a tree. Each part has the error that it adds by its own rounding,
the bits that it cancels, how far it magnifies the error of its operands, and
its whole error. The worst part, at which the error that reaches the result
grows most, is marked. Over ranges, each figure is the greatest of all points.

Arguments and ranges are taken as sweep takes them: rounded to the profile's
float, and then exact. An expression of -v is part of the computation.

Examples:
  numtower blame 'sqrt(X+1) - sqrt(X)' X=1e15
  numtower blame -p binary32 --log '(1 - cos(X)) / (X*X)' X=1e-4..1
  numtower blame 'D is sqrt(B*B - 4*C)' '(D - B) / 2' B=1e4..1e8 C=1..2`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		sampling := addSamplingOptions(options)
		asJSON := options.Bool("json", false, "print one JSON object")
		return func(std streams, args []string) error {
			expressions, ranges := sweep.Split(args)
			s, err := sampling.sampler(expressions, ranges, std.err)
			if err != nil {
				return err
			}
			stop := screen.ShowProgress(std.err, &s.Done, s.Total, "points")
			result, err := report.NewBlame(context.Background(), s)
			if stop(); err != nil {
				return err
			}
			return show(std.out, *asJSON, result, result.Text)
		}
	},
}
