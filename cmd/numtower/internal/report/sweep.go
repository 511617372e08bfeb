package report

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/chart"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/number"
)

// A Sweep sums up the points of a sweep.
type Sweep struct {
	Variable  string    `json:"variable"` // several are joined as their arguments are
	Variables []string  `json:"variables"`
	Points    int       `json:"points"`
	Scale     string    `json:"scale"`
	Literals  string    `json:"literals"`
	Profiles  []Summary `json:"profiles"`

	sampler *sweep.Sampler
	charts  []chart.Chart // one for each range that varies
	remarks remarks
}

// NewSweep runs s, and writes its samples as CSV unless table is nil.
func NewSweep(ctx context.Context, s *sweep.Sampler, table io.Writer) (*Sweep, error) {
	r := &Sweep{Points: s.Points, Scale: "linear", Literals: "as written", sampler: s}
	if s.Log {
		r.Scale = "logarithmic"
	}
	formatsDiffer := false
	var series []chart.Series
	for _, v := range s.Variants {
		r.Profiles, series = append(r.Profiles, newSummary(v)), append(series, chart.Series{Name: v.Name})
		formatsDiffer = formatsDiffer || v.Profile.Float() != s.Variants[0].Profile.Float()
	}
	var charted []int
	for j, span := range s.Ranges {
		if r.Variables = append(r.Variables, span.Variable); !span.Fixed {
			charted = append(charted, j)
			r.charts = append(r.charts, chart.Chart{XLabel: span.Variable, Ticks: span.Ticks(), Series: slices.Clone(series), Bits: formatsDiffer})
		}
	}
	r.Variable = strings.Join(r.Variables, ", ")

	var rows *csv.Writer
	if table != nil {
		rows = csv.NewWriter(table)
		defer rows.Flush() // into a writer that keeps its error, as rows does
		_ = rows.Write(slices.Concat([]string{"profile"}, r.Variables, []string{"value", "ulps", "status"}))
	}
	return r, sweep.Each(ctx, s, s.Measure, func(p sweep.Point, sample sweep.Sample) error {
		v, summary := s.Variants[p.Variant], &r.Profiles[p.Variant]
		summary.add(p.Arguments, sample)
		figure := math.Abs(sample.ULPs)
		if sample.Status == sweep.Measured && formatsDiffer {
			figure = sample.Bits
		}
		if sample.Status == sweep.Measured && summary.Counts[sweep.Measured] == 1 {
			r.remarks.outside(v, s.Program.Remarks(v.Context, s.Bindings(p)))
		}
		for i, j := range charted {
			r.charts[i].Add(p.Variant, p.Places[j], figure)
		}
		if rows == nil {
			return nil
		}
		line := []string{v.Name}
		for _, x := range p.Arguments {
			line = append(line, accuracy.Figure(v.Context, x))
		}
		return rows.Write(append(line, record(sample, v)...))
	})
}

// SVG returns the charts as one picture.
func (r *Sweep) SVG(expressions []string) string {
	title := "Error of "
	if r.charts[0].Bits {
		title = "Accuracy of "
	}
	return chart.SVG(title+screen.Shorten(strings.Join(expressions, ", "), 60), r.charts...)
}

var seriesInks = []screen.Ink{screen.Cyan, screen.Yellow, screen.Green, screen.Magenta, screen.Blue, screen.Red}

// Text returns the charts and the summary.
func (r *Sweep) Text(s screen.Screen) string {
	var b strings.Builder
	for _, c := range r.charts {
		b.WriteString(c.Text(s.Width, len(r.charts) > 1, func(i int, mark string) string { return s.Paint(seriesInks[i%len(seriesInks)], mark) }) + "\n")
	}
	b.WriteString(r.table(s) + "\n")
	for _, m := range r.Profiles {
		if len(r.Variables) > 1 && m.worstAt != nil {
			b.WriteString(screen.Wrap(m.Profile+": the worst is at "+r.where(m, m.worstAt)+".", 2) + "\n")
		}
		for _, note := range []struct {
			status sweep.Status
			text   string
		}{
			{sweep.Lost, "the result is an error, or infinitely wrong"},
			{sweep.Unsettled, "the reference did not settle; --max-bits goes further"},
			{sweep.NoReference, fmt.Sprint(m.why[sweep.NoReference])},
		} {
			if n := m.Counts[note.status]; n > 0 {
				text := fmt.Sprintf("%s: %s left out, the first at %s: %s.", m.Profile, screen.Count(n, "point"), r.where(m, m.first[note.status]), note.text)
				b.WriteString(screen.Wrap(text, 2) + "\n")
			}
		}
	}
	b.WriteString(r.remarks.text(s, len(r.Profiles)))
	return b.String() + s.Paint(screen.Faint, screen.Wrap(method(r.sampler), 0)) + "\n"
}

func (r *Sweep) table(s screen.Screen) string {
	columns := []screen.Column{{Title: "  profile"}, {Title: "mean ulps", Right: true}, {Title: "worst ulps", Right: true}}
	if r.charts[0].Bits {
		columns = slices.Insert(columns, 1, screen.Column{Title: "mean correct bits", Right: true})
	}
	if len(r.Variables) == 1 {
		columns = append(columns, screen.Column{Title: "at " + r.Variable, Elastic: true})
	}
	var rows [][]screen.Cell
	for i, m := range r.Profiles {
		row := []screen.Cell{{Text: chart.Mark(i) + " " + m.Profile, Ink: seriesInks[i%len(seriesInks)]}}
		if r.charts[0].Bits {
			row = append(row, m.bitsCell())
		}
		row = append(append(row, m.ulpCells()...), screen.Cell{Text: m.join(m.worstAt, accuracy.Shown)})
		rows = append(rows, row[:len(columns)])
	}
	return s.Table(columns, rows)
}

func (r *Sweep) where(m Summary, arguments []number.Number) string {
	texts := make([]string, len(arguments))
	for i, x := range arguments {
		texts[i] = r.Variables[i] + " = " + accuracy.Shown(m.variant.Context, x)
	}
	return strings.Join(texts, ", ")
}

// method says how the points were chosen and judged.
func method(s *sweep.Sampler) string {
	points, subject := screen.Count(s.Points, "point"), "the arguments"
	switch {
	case s.Every && len(s.Variants) > 1:
		points = "Every value of each format, " + screen.Count(s.Total, "point") + " in all"
	case s.Every:
		points = "Every value, " + points
	case len(s.Varying()) > 1:
		points += fmt.Sprintf(", paired with the seed %d", s.Seed)
	}
	if len(s.Ranges) == 1 {
		subject = s.Ranges[0].Variable
	}
	return points + ". The reference takes " + subject + " as rounded, and each literal as written."
}
