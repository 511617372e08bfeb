package main

import (
	"bufio"
	"errors"
	"flag"
	"io"
	"os"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/flags"
)

var sweepCommand = command{
	name:     "sweep",
	summary:  "plot the error of an expression over a range",
	synopsis: "[OPTION]... EXPR... VAR=FROM..TO",
	help: `Measure the error of EXPR in ulps at evenly spaced values of VAR, plot the
worst in each column, and report the mean and the worst argument.

Each argument is first rounded to the profile's float. The reference is the
true value at that rounded argument, with each literal exactly as it is
written. A point is lost if the true value is finite and the error is not.

Examples:
  numtower sweep --log '(exp(X) - 1) / X' X=1e-18..1
  numtower sweep -p binary16,bfloat16 'sin(X)' X=0..pi
  numtower sweep --rounding to_nearest,to_zero 'X * X * X' X=1..2
  numtower sweep -n 100000 --csv errors.csv --svg errors.svg 'log(1+X)' X=0..1`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		o := sweepOptions{
			chosen: addVariantOptions(options),
			what:   addProgramOptions(options),
			points: options.Int("n", 1000, "take `N` points, both ends included (1000)"),
			log:    options.Bool("log", false, "space the points by equal ratios"),
			asJSON: options.Bool("json", false, "print the summary as one JSON object, and no plot"),
			csv:    options.String("csv", "", "write every point to `FILE`; - is standard output"),
			svg:    options.String("svg", "", "draw the chart in `FILE`; - is standard output"),
		}
		return o.run
	},
}

type sweepOptions struct {
	chosen      *variant.Choice
	what        programOptions
	points      *int
	log, asJSON *bool
	csv, svg    *string
}

const maxSamples = 20_000_000

func (o sweepOptions) sampler(args []string, warnings io.Writer) (*sweep.Sampler, error) {
	variants, err := o.chosen.Variants("default")
	switch {
	case err != nil:
		return nil, usageError{err}
	case len(args) < 2:
		return nil, usagef("an expression and a range are needed, as in 'sin(X)' X=0..pi")
	case *o.points < 2 || *o.points > maxSamples/len(variants):
		return nil, usagef("-n must be from 2 to %d", maxSamples/len(variants))
	case *o.csv != "" && *o.csv == *o.svg, *o.asJSON && (*o.csv == "-" || *o.svg == "-"):
		return nil, usagef("two of --csv, --svg and --json would write to the same place")
	}
	digits := flags.Decimal128().Precision
	for _, v := range variants {
		digits = max(digits, accuracy.Bits(v.Profile.Float())/3)
	}
	s := &sweep.Sampler{Variants: variants, MaxBits: *o.what.maxBits}
	if s.Grid, err = sweep.NewGrid(args[len(args)-1], *o.points, *o.log, digits); err != nil {
		return nil, usageError{err}
	}
	if s.Program, err = o.what.program(args[:len(args)-1], warnings); err != nil {
		return nil, err
	}
	if s.Program.IsCondition() {
		return nil, errors.New("the expression is a condition, which has no error in ulps")
	}
	// A slip in the text should show before any file is overwritten.
	if err := s.Try(); report.IsMistake(err) {
		return nil, err
	}
	return s, nil
}

func (o sweepOptions) run(std streams, args []string) error {
	s, err := o.sampler(args, std.err)
	if err != nil {
		return err
	}
	var result report.Sweep
	err = writeTo(*o.svg, std.out, func(svg io.Writer) error {
		err := writeTo(*o.csv, std.out, func(table io.Writer) (err error) {
			defer screen.ShowProgress(std.err, &s.Done, s.Grid.Points, "points")()
			result, err = report.NewSweep(s, table)
			return err
		})
		result.Chart.Title = "Error of " + screen.Shorten(strings.Join(args[:len(args)-1], ", "), 60)
		if err == nil && svg != nil {
			_, err = io.WriteString(svg, result.Chart.SVG())
		}
		return err
	})
	switch {
	case err != nil || *o.csv == "-" || *o.svg == "-":
		return err
	case *o.asJSON:
		return report.WriteJSON(std.out, result)
	}
	_, err = io.WriteString(std.out, result.Text(screen.Of(std.out)))
	return err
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
