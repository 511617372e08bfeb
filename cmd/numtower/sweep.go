package main

import (
	"bufio"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
)

var sweepCommand = command{
	name:     "sweep",
	summary:  "plot the error of an expression over ranges",
	synopsis: "[OPTION]... EXPR... VAR=FROM..TO...",
	help: `Measure the error of EXPR at evenly spaced values of VAR, plot the worst in each
column, and report the mean and the worst argument. The plot is in ulps, or in
correct bits if the formats differ.

The values of several ranges are paired at random, and each range gets a plot.
VAR=VALUE holds a variable still, and VAR=all takes every finite value of a
narrow format.

Each argument is first rounded to the profile's float. The reference is the
true value at that rounded argument, with each literal exactly as it is
written. A point is lost if the true value is finite and the error is not.

Examples:
  numtower sweep --log '(exp(X) - 1) / X' X=1e-18..1
  numtower sweep -p binary16,bfloat16 'sin(X)' X=0..pi
  numtower sweep --rounding to_nearest,to_zero 'X * X * X' X=1..2
  numtower sweep 'X*X - Y*Y' X=1..2 Y=1..2
  numtower sweep -p float8_e4m3fn 'X / (1 + abs(X))' X=all
  numtower sweep -n 100000 --csv errors.csv --svg errors.svg 'log(1+X)' X=0..1`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		o := sweepOptions{
			sampling: addSamplingOptions(options),
			asJSON:   options.Bool("json", false, "print the summary as one JSON object, and no plot"),
			csv:      options.String("csv", "", "write every point to `FILE`; - is standard output"),
			svg:      options.String("svg", "", "draw the chart in `FILE`; - is standard output"),
		}
		return o.run
	},
}

// samplingOptions say what sweep and blame compute, and where.
type samplingOptions struct {
	chosen     *variant.Choice
	what       programOptions
	points     *int
	log, every *bool
	seed       *uint64
}

func addSamplingOptions(options *flag.FlagSet) samplingOptions {
	return samplingOptions{
		chosen: addVariantOptions(options),
		what:   addProgramOptions(options),
		points: options.Int("n", sweep.UsualPoints, fmt.Sprintf("take `N` points, both ends included (%d)", sweep.UsualPoints)),
		log:    options.Bool("log", false, "space the points by equal ratios"),
		every:  options.Bool("every", false, "take every value that the format has in the ranges, in all combinations"),
		seed:   options.Uint64("seed", sweep.UsualSeed, fmt.Sprintf("pair the values of several ranges by `SEED` (%d)", sweep.UsualSeed)),
	}
}

func (o samplingOptions) sampler(expressions, ranges []string, warnings io.Writer) (*sweep.Sampler, error) {
	variants, err := o.chosen.Variants("default")
	if err != nil {
		return nil, usageError{err}
	}
	s := &sweep.Sampler{Variants: variants, Points: *o.points, Log: *o.log, Every: *o.every, Seed: *o.seed, MaxBits: *o.what.maxBits}
	if err := s.Prepare(ranges); err != nil {
		return nil, usageError{err}
	}
	if s.Program, err = o.what.program(expressions, warnings); err != nil {
		return nil, err
	}
	return s, s.Check()
}

type sweepOptions struct {
	sampling samplingOptions
	asJSON   *bool
	csv, svg *string
}

func (o sweepOptions) run(std streams, args []string) error {
	expressions, ranges := sweep.Split(args)
	if len(args) < 2 {
		return usagef("an expression and a range are needed, as in 'sin(X)' X=0..pi")
	}
	if *o.csv != "" && *o.csv == *o.svg || *o.asJSON && (*o.csv == "-" || *o.svg == "-") {
		return usagef("two of --csv, --svg and --json would write to the same place")
	}
	if !slices.ContainsFunc(ranges, sweep.Varies) {
		return usagef("the last argument must be a range like X=1..10, not %q", args[len(args)-1])
	}
	s, err := o.sampling.sampler(expressions, ranges, std.err)
	if err != nil {
		return err
	}
	var result *report.Sweep
	err = writeTo(*o.svg, std.out, func(svg io.Writer) error {
		err := writeTo(*o.csv, std.out, func(table io.Writer) (err error) {
			defer screen.ShowProgress(std.err, &s.Done, s.Total, "points")()
			result, err = report.NewSweep(context.Background(), s, table)
			return err
		})
		if err == nil && svg != nil {
			_, err = io.WriteString(svg, result.SVG(expressions))
		}
		return err
	})
	if err != nil || *o.csv == "-" || *o.svg == "-" {
		return err
	}
	return show(std.out, *o.asJSON, result, result.Text)
}

// writeTo gives write the named file, or out for "-", or nil for no name.
func writeTo(name string, out io.Writer, write func(io.Writer) error) (err error) {
	if name == "" {
		return write(nil)
	}
	if name != "-" {
		file, failed := os.Create(name)
		if failed != nil {
			return failed
		}
		defer func() { err = errors.Join(err, file.Close()) }()
		out = file
	}
	buffered := bufio.NewWriter(out)
	if err := write(buffered); err != nil {
		return err
	}
	return buffered.Flush()
}
