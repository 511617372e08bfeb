package report

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/chart"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
)

// A Sweep sums up the points of a sweep.
type Sweep struct {
	Variable string    `json:"variable"`
	Points   int       `json:"points"`
	Scale    string    `json:"scale"`
	Literals string    `json:"literals"`
	Profiles []Summary `json:"profiles"`

	Chart chart.Chart `json:"-"`
}

// A Summary is of one variant. The mean and the worst are over the measured points.
type Summary struct {
	Profile string                  `json:"profile"`
	Counts  map[sweep.Status]int    `json:"counts"`
	First   map[sweep.Status]string `json:"first"` // the first argument with each status
	Mean    Figure                  `json:"mean_ulps"`
	Worst   Figure                  `json:"worst_ulps"`
	WorstAt string                  `json:"worst_at,omitempty"`

	why error // the first point without a reference had none
}

func (m *Summary) add(v variant.Variant, s sweep.Sample) {
	if m.Counts[s.Status]++; m.Counts[s.Status] == 1 {
		m.First[s.Status] = accuracy.Figure(v.Context, s.Argument)
		if s.Status == sweep.NoReference {
			m.why = s.Missing
		}
	}
	if s.Status != sweep.Measured {
		return
	}
	ulps, n := Figure(math.Abs(s.ULPs)), m.Counts[sweep.Measured]
	if n == 1 {
		m.Mean = 0
	}
	if m.Mean += (ulps - m.Mean) / Figure(n); n == 1 || ulps > m.Worst {
		m.Worst, m.WorstAt = ulps, accuracy.Figure(v.Context, s.Argument)
	}
}

// NewSweep runs s, and writes its samples as CSV unless table is nil.
func NewSweep(s *sweep.Sampler, table io.Writer) (Sweep, error) {
	r := Sweep{Variable: s.Grid.Variable, Points: s.Grid.Points, Scale: "linear", Literals: "as written"}
	if s.Grid.Log {
		r.Scale = "logarithmic"
	}
	r.Chart = chart.Chart{XLabel: r.Variable, Ticks: s.Grid.Ticks()}
	for _, v := range s.Variants {
		none := Figure(math.NaN())
		r.Profiles = append(r.Profiles, Summary{Profile: v.Name, Counts: map[sweep.Status]int{}, First: map[sweep.Status]string{}, Mean: none, Worst: none})
		r.Chart.Series = append(r.Chart.Series, chart.Series{Name: v.Name, Errors: make([]float64, 0, r.Points)})
	}
	var rows *csv.Writer
	if table != nil {
		rows = csv.NewWriter(table)
		defer rows.Flush()                                                         // into a writer that keeps its error
		_ = rows.Write([]string{"profile", r.Variable, "value", "ulps", "status"}) // and so does rows
	}
	return r, s.Run(func(samples []sweep.Sample) error {
		for i, sample := range samples {
			v, series := s.Variants[i], &r.Chart.Series[i]
			r.Profiles[i].add(v, sample)
			series.Errors = append(series.Errors, math.Abs(sample.ULPs))
			if rows == nil {
				continue
			}
			if err := rows.Write(record(sample, v)); err != nil {
				return err
			}
		}
		return nil
	})
}

func record(s sweep.Sample, v variant.Variant) []string {
	value, ulps := accuracy.Figure(v.Context, s.Value), ""
	if errors.Is(s.Err, sweep.ErrArgument) {
		value = ""
	} else if s.Err != nil {
		value = FailureOf(v.Context, s.Err).Error
	}
	if s.Status == sweep.Measured {
		ulps = Figure(s.ULPs).String()
	}
	return []string{v.Name, accuracy.Figure(v.Context, s.Argument), value, ulps, string(s.Status)}
}

// Text returns the chart and the summary.
func (r Sweep) Text(s screen.Screen) string {
	inks := []screen.Ink{screen.Cyan, screen.Yellow, screen.Green, screen.Magenta, screen.Blue, screen.Red}
	var rows [][]screen.Cell
	var notes strings.Builder
	for i, m := range r.Profiles {
		row := []screen.Cell{{Text: chart.Mark(i) + " " + m.Profile, Ink: inks[i%len(inks)]}, {Text: "?"}, {Text: "?"}, {Text: m.WorstAt}}
		if m.Counts[sweep.Measured] > 0 {
			row[1].Text, row[2].Text = magnitudeText(float64(m.Mean)), magnitudeText(float64(m.Worst))
		}
		rows = append(rows, row)
		for _, note := range []struct {
			status sweep.Status
			text   string
		}{
			{sweep.Lost, "the result is an error, or infinitely wrong"},
			{sweep.Unsettled, "the reference did not settle; --max-bits goes further"},
			{sweep.NoReference, fmt.Sprint(m.why)},
		} {
			if n := m.Counts[note.status]; n > 0 {
				text := fmt.Sprintf("%s: %s left out, the first at %s = %s: %s.", m.Profile, screen.Count(n, "point"), r.Variable, m.First[note.status], note.text)
				notes.WriteString(screen.Wrap(text, 2) + "\n")
			}
		}
	}
	plot := r.Chart.Text(s.Width, func(i int, mark string) string { return s.Paint(inks[i%len(inks)], mark) })
	columns := []screen.Column{{Title: "  profile"}, {Title: "mean ulps", Right: true}, {Title: "worst ulps", Right: true}, {Title: "at " + r.Variable, Elastic: true}}
	method := strconv.Itoa(r.Points) + " points. The reference takes " + r.Variable + " as rounded, and each literal as written."
	return plot + "\n" + s.Table(columns, rows) + "\n" + notes.String() + s.Paint(screen.Faint, screen.Wrap(method, 0)) + "\n"
}
