package report

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/fpcore"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/number"
)

// A Benchmark is one FPCore in one variant. It has a value, or figures, or was skipped.
type Benchmark struct {
	Name    string `json:"name"`
	Profile string `json:"profile"`
	Skipped string `json:"skipped,omitempty"`

	Value string  `json:"value,omitempty"`
	ULPs  *Figure `json:"ulps,omitempty"`
	Pre   *bool   `json:"pre,omitempty"` // the arguments of the value are known to satisfy :pre

	Points    int      `json:"points,omitempty"`
	Arguments []string `json:"arguments,omitempty"` // in the order of worst_at
	*Summary

	shown   string     // the value for people
	records [][]string // of its points, for CSV
}

// NewBenchmark measures a core. If keep is set, the points are kept for WriteCSV.
func NewBenchmark(core *fpcore.Core, v variant.Variant, o fpcore.Options, keep bool) Benchmark {
	b := Benchmark{Name: core.Name, Profile: v.Name}
	run, err := core.Prepare(v, o)
	switch {
	case err != nil:
	case run.IsGiven():
		err = b.compute(run, core, v)
	case core.IsCondition():
		err = errors.New("it is a condition, which has no error in ulps")
	default:
		err = b.sample(run, core, v, keep)
	}
	if err != nil {
		b.Skipped = err.Error()
	}
	return b
}

func (b *Benchmark) compute(run *fpcore.Run, core *fpcore.Core, v variant.Variant) error {
	s, allowed := run.Once()
	if s.Err != nil {
		return s.Err
	}
	if b.Pre = &allowed; core.IsCondition() {
		b.Value = strconv.FormatBool(!s.Value.IsZero())
		b.shown = b.Value
		return nil
	}
	// What an annotation left in a narrower format is a value of the profile as well.
	if x, ok := v.Round(s.Value); (ok || !s.Value.IsFinite()) && x.Cmp(s.Value) == 0 && x.Kind() == s.Value.Kind() {
		s.Value = x
	}
	b.Value, b.shown = v.Context.Text(s.Value), accuracy.Shown(v.Context, s.Value)
	if s.Status == sweep.Measured || s.Status == sweep.Lost {
		b.ULPs = (*Figure)(&s.ULPs)
	}
	return nil
}

func (b *Benchmark) sample(run *fpcore.Run, core *fpcore.Core, v variant.Variant, keep bool) error {
	summary, points := newSummary(v), 0
	var first error
	err := run.Sample(func(args []number.Number, s sweep.Sample) {
		summary.add(args, s)
		if points, first = points+1, cmp.Or(first, s.Missing); keep {
			named := make([]string, len(args))
			for i, x := range args {
				named[i] = core.Arguments[i] + "=" + accuracy.Figure(v.Context, x)
			}
			b.records = append(b.records, append([]string{b.Name, b.Profile, strings.Join(named, " ")}, record(s, v)...))
		}
	})
	if err != nil || summary.judged() == 0 {
		if errors.As(first, new(*accuracy.UnsettledError)) {
			first = fmt.Errorf("the reference did not settle: %w", first)
		}
		return cmp.Or(err, first)
	}
	b.Points, b.Arguments, b.Summary = points, core.Arguments, &summary
	return nil
}

// WriteCSV writes the points that were kept.
func WriteCSV(w io.Writer, benchmarks []Benchmark) error {
	records := [][]string{{"name", "profile", "arguments", "value", "ulps", "status"}}
	for _, b := range benchmarks {
		records = append(records, b.records...)
	}
	return csv.NewWriter(w).WriteAll(records)
}

// BenchmarksText returns the table of figures, that of values, and what was skipped.
// Each benchmark has that many rows in a run.
func BenchmarksText(s screen.Screen, benchmarks []Benchmark, variants int) string {
	var figures, values [][]screen.Cell
	var skipped strings.Builder
	measured := 0
	for rows := range slices.Chunk(benchmarks, variants) {
		name, complete := screen.Cell{Text: rows[0].Name}, true
		for i, b := range rows {
			switch row := []screen.Cell{name, {Text: b.Profile}}; {
			case b.Summary != nil:
				figures, name.Text = append(figures, append(row, b.figureCells()...)), ""
			case b.Skipped == "":
				values, name.Text = append(values, append(row, b.valueCells()...)), ""
			case !slices.ContainsFunc(rows, func(other Benchmark) bool { return other.Skipped != b.Skipped }):
				if complete = false; i == 0 {
					skipped.WriteString("  " + screen.Wrap(b.Name+": "+b.Skipped, 4) + "\n")
				}
			default:
				complete = false
				skipped.WriteString("  " + screen.Wrap(b.Name+", in "+b.Profile+": "+b.Skipped, 4) + "\n")
			}
		}
		if complete {
			measured++
		}
	}

	var parts []string
	head := []screen.Column{{Title: "benchmark", Elastic: true}, {Title: "profile"}}
	if values != nil {
		parts = append(parts, s.Table(append(head, screen.Column{Title: "value", Elastic: true}, screen.Column{Title: "ulps", Right: true}, screen.Column{}), values))
	}
	if figures != nil {
		for _, title := range []string{"points", "lost", "mean ulps", "worst ulps", "bits"} {
			head = append(head, screen.Column{Title: title, Right: true})
		}
		parts = append(parts, s.Table(head, figures))
	}
	if skipped.Len() > 0 {
		parts = append(parts, s.Paint(screen.Bold, "Skipped:")+"\n"+skipped.String())
	}
	if figures != nil {
		legend := fmt.Sprintf("Measured %d of %s. Only points with a reference count. At a lost one the error is infinite: it is left out of the ulps, and is 0 in the mean of correct bits.",
			measured, screen.Count(len(benchmarks)/variants, "benchmark"))
		parts = append(parts, s.Paint(screen.Faint, screen.Wrap(legend, 0))+"\n")
	}
	return strings.Join(parts, "\n")
}

func (b Benchmark) figureCells() []screen.Cell {
	lost := screen.Cell{Ink: screen.Red}
	if n := b.Counts[sweep.Lost]; n > 0 {
		lost.Text = strconv.Itoa(n)
	}
	return slices.Concat([]screen.Cell{{Text: strconv.Itoa(b.judged())}, lost}, b.ulpCells(), []screen.Cell{b.bitsCell()})
}

func (b Benchmark) valueCells() []screen.Cell {
	cells := []screen.Cell{{Text: b.shown}, {Text: "?"}, {Ink: screen.Yellow}}
	if b.ULPs != nil {
		cells[1].Text = ulpsText(accuracy.Score{ULPs: float64(*b.ULPs), Exact: *b.ULPs == 0})
	}
	if !*b.Pre {
		cells[2].Text = "outside :pre"
	}
	return cells
}
