package main

import (
	"bufio"
	"encoding/csv"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/chart"
	"github.com/numtower/numtower/eval"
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
	chosen      *variantOptions
	what        programOptions
	points      *int
	log, asJSON *bool
	csv, svg    *string
}

const maxSamples = 20_000_000

func (o sweepOptions) sampler(args []string, warnings io.Writer) (*sampler, error) {
	variants, err := o.chosen.variants("default")
	switch {
	case err != nil:
		return nil, err
	case len(args) < 2:
		return nil, usagef("an expression and a range are needed, as in 'sin(X)' X=0..pi")
	case *o.points < 2 || *o.points > maxSamples/len(variants):
		return nil, usagef("-n must be from 2 to %d", maxSamples/len(variants))
	case *o.csv != "" && *o.csv == *o.svg, *o.asJSON && (*o.csv == "-" || *o.svg == "-"):
		return nil, usagef("two of --csv, --svg and --json would write to the same place")
	}
	digits := flags.Decimal128().Precision
	for _, v := range variants {
		digits = max(digits, accuracy.Bits(v.profile.Float())/3)
	}
	s := &sampler{variants: variants, maxBits: *o.what.maxBits}
	if s.grid, err = newGrid(args[len(args)-1], *o.points, *o.log, digits); err != nil {
		return nil, usageError{err}
	}
	if s.program, err = o.what.program(args[:len(args)-1], warnings); err != nil {
		return nil, err
	}
	if s.program.IsCondition() {
		return nil, errors.New("the expression is a condition, which has no error in ulps")
	}
	// A slip in the text should show before any file is overwritten.
	if _, err := s.program.Run(variants[0].ctx, eval.Bindings{s.grid.variable: s.sample(s.grid.from, variants[0]).argument}); isMistake(err) {
		return nil, err
	}
	return s, nil
}

func (o sweepOptions) run(std streams, args []string) error {
	s, err := o.sampler(args, std.err)
	if err != nil {
		return err
	}
	var report sweepReport
	err = writeTo(*o.svg, std.out, func(svg io.Writer) error {
		err := writeTo(*o.csv, std.out, func(table io.Writer) (err error) {
			defer showProgress(std.err, s)()
			report, err = sweep(s, table)
			return err
		})
		report.chart.Title = "Error of " + shorten(strings.Join(args[:len(args)-1], ", "), 60)
		if err == nil && svg != nil {
			_, err = io.WriteString(svg, report.chart.SVG())
		}
		return err
	})
	switch {
	case err != nil || *o.csv == "-" || *o.svg == "-":
		return err
	case *o.asJSON:
		return writeJSON(std.out, report)
	}
	_, err = io.WriteString(std.out, report.text(screenOf(std.out)))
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

// showProgress keeps a line on a terminal up to date, until stop is called.
func showProgress(w io.Writer, s *sampler) (stop func()) {
	if !screenOf(w).live {
		return func() {}
	}
	start, finished, erased := time.Now(), make(chan struct{}), make(chan struct{})
	go func() {
		defer close(erased)
		for wait, erase := time.Second/2, ""; ; wait, erase = time.Second/5, "\r\x1b[K" {
			select {
			case <-finished:
				fmt.Fprint(w, erase)
				return
			case <-time.After(wait):
				done, all := max(1, s.done.Load()), int64(s.grid.points)
				left := time.Since(start).Seconds() * float64(all-done) / float64(done)
				fmt.Fprintf(w, "\r%3d%% of %d points, about %.0f s left\x1b[K", 100*done/all, all, math.Ceil(left))
			}
		}
	}()
	return func() { close(finished); <-erased }
}

type sweepReport struct {
	Variable string    `json:"variable"`
	Points   int       `json:"points"`
	Scale    string    `json:"scale"`
	Literals string    `json:"literals"`
	Profiles []summary `json:"profiles"`

	chart chart.Chart
}

// A summary is of one variant. The mean and the worst are over the measured points.
type summary struct {
	Profile string            `json:"profile"`
	Counts  map[status]int    `json:"counts"`
	First   map[status]string `json:"first"` // the first argument with each status
	Mean    figure            `json:"mean_ulps"`
	Worst   figure            `json:"worst_ulps"`
	WorstAt string            `json:"worst_at,omitempty"`

	why error // the first point without a reference had none
}

func (m *summary) add(v variant, s sample) {
	if m.Counts[s.status]++; m.Counts[s.status] == 1 {
		m.First[s.status] = accuracy.Figure(v.ctx, s.argument)
		if s.status == noReference {
			m.why = s.missing
		}
	}
	if s.status != measured {
		return
	}
	ulps, n := figure(math.Abs(s.ulps)), m.Counts[measured]
	if n == 1 {
		m.Mean = 0
	}
	if m.Mean += (ulps - m.Mean) / figure(n); n == 1 || ulps > m.Worst {
		m.Worst, m.WorstAt = ulps, accuracy.Figure(v.ctx, s.argument)
	}
}

// sweep runs s, and writes its samples as CSV unless table is nil.
func sweep(s *sampler, table io.Writer) (sweepReport, error) {
	r := sweepReport{Variable: s.grid.variable, Points: s.grid.points, Scale: "linear", Literals: "as written"}
	if s.grid.log {
		r.Scale = "logarithmic"
	}
	r.chart = chart.Chart{XLabel: r.Variable, Ticks: s.grid.ticks()}
	for _, v := range s.variants {
		none := figure(math.NaN())
		r.Profiles = append(r.Profiles, summary{Profile: v.name, Counts: map[status]int{}, First: map[status]string{}, Mean: none, Worst: none})
		r.chart.Series = append(r.chart.Series, chart.Series{Name: v.name, Errors: make([]float64, 0, r.Points)})
	}
	var rows *csv.Writer
	if table != nil {
		rows = csv.NewWriter(table)
		defer rows.Flush()                                                         // into a writer that keeps its error
		_ = rows.Write([]string{"profile", r.Variable, "value", "ulps", "status"}) // and so does rows
	}
	return r, s.run(func(samples []sample) error {
		for i, sample := range samples {
			v, series := s.variants[i], &r.chart.Series[i]
			r.Profiles[i].add(v, sample)
			series.Errors = append(series.Errors, math.Abs(sample.ulps))
			if rows == nil {
				continue
			}
			if err := rows.Write(sample.record(v)); err != nil {
				return err
			}
		}
		return nil
	})
}

func (s sample) record(v variant) []string {
	value, ulps := accuracy.Figure(v.ctx, s.value), ""
	if errors.Is(s.err, errArgument) {
		value = ""
	} else if s.err != nil {
		value = failureOf(v.ctx, s.err).Error
	}
	if s.status == measured {
		ulps = figure(s.ulps).String()
	}
	return []string{v.name, accuracy.Figure(v.ctx, s.argument), value, ulps, string(s.status)}
}

func (r sweepReport) text(s screen) string {
	inks := []ink{cyan, yellow, green, magenta, blue, red}
	var rows [][]cell
	var notes strings.Builder
	for i, m := range r.Profiles {
		row := []cell{{chart.Mark(i) + " " + m.Profile, inks[i%len(inks)]}, {text: "?"}, {text: "?"}, {text: m.WorstAt}}
		if m.Counts[measured] > 0 {
			row[1].text, row[2].text = magnitudeText(float64(m.Mean)), magnitudeText(float64(m.Worst))
		}
		rows = append(rows, row)
		for _, note := range []struct {
			status
			text string
		}{
			{lost, "the result is an error, or infinitely wrong"},
			{unsettled, "the reference did not settle; --max-bits goes further"},
			{noReference, fmt.Sprint(m.why)},
		} {
			if n := m.Counts[note.status]; n > 0 {
				text := fmt.Sprintf("%s: %s left out, the first at %s = %s: %s.", m.Profile, count(n, "point"), r.Variable, m.First[note.status], note.text)
				notes.WriteString(wrap(text, 2) + "\n")
			}
		}
	}
	plot := r.chart.Text(s.width, func(i int, mark string) string { return s.paint(inks[i%len(inks)], mark) })
	columns := []column{{title: "  profile"}, {title: "mean ulps", right: true}, {title: "worst ulps", right: true}, {title: "at " + r.Variable, elastic: true}}
	method := strconv.Itoa(r.Points) + " points. The reference takes " + r.Variable + " as rounded, and each literal as written."
	return plot + "\n" + s.table(columns, rows) + "\n" + notes.String() + s.paint(faint, wrap(method, 0)) + "\n"
}
