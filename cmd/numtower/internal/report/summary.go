package report

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/fpcore"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/number"
)

// A Summary is of the points of one variant. The figures in ulps are over the measured
// ones. Those in bits take in the lost ones too, as 0.
type Summary struct {
	Profile   string                  `json:"profile"`
	Counts    map[sweep.Status]int    `json:"counts"`
	First     map[sweep.Status]string `json:"first"` // the first arguments with each status
	Mean      Figure                  `json:"mean_ulps"`
	Worst     Figure                  `json:"worst_ulps"`
	WorstAt   string                  `json:"worst_at,omitempty"`
	MeanBits  Figure                  `json:"mean_correct_bits"`
	WorstBits Figure                  `json:"worst_correct_bits"`

	variant variant.Variant
	first   map[sweep.Status][]number.Number
	worstAt []number.Number
	why     map[sweep.Status]error // the first point with each status had no reference
}

func newSummary(v variant.Variant) Summary {
	none := Figure(math.NaN())
	return Summary{
		Profile: v.Name, Counts: map[sweep.Status]int{}, First: map[sweep.Status]string{},
		Mean: none, Worst: none, MeanBits: none, WorstBits: none, variant: v,
		first: map[sweep.Status][]number.Number{}, why: map[sweep.Status]error{},
	}
}

func (m *Summary) add(arguments []number.Number, s sweep.Sample) {
	if m.Counts[s.Status]++; m.Counts[s.Status] == 1 {
		m.first[s.Status], m.First[s.Status] = arguments, m.join(arguments, accuracy.Figure)
		m.why[s.Status] = s.Missing
	}
	if s.Status != sweep.Measured && s.Status != sweep.Lost {
		return
	}
	bits, n := Figure(s.Bits), m.judged()
	if n == 1 {
		m.MeanBits, m.WorstBits = bits, bits
	}
	m.MeanBits, m.WorstBits = m.MeanBits+(bits-m.MeanBits)/Figure(n), min(m.WorstBits, bits)
	if s.Status == sweep.Lost {
		return
	}
	ulps, n := Figure(math.Abs(s.ULPs)), m.Counts[sweep.Measured]
	if n == 1 {
		m.Mean = 0
	}
	if m.Mean += (ulps - m.Mean) / Figure(n); n == 1 || ulps > m.Worst {
		m.Worst, m.worstAt, m.WorstAt = ulps, arguments, m.join(arguments, accuracy.Figure)
	}
}

// judged returns how many points had a reference.
func (m *Summary) judged() int { return m.Counts[sweep.Measured] + m.Counts[sweep.Lost] }

func (m *Summary) join(arguments []number.Number, text func(*number.Context, number.Number) string) string {
	texts := make([]string, len(arguments))
	for i, x := range arguments {
		texts[i] = text(m.variant.Context, x)
	}
	return strings.Join(texts, ", ")
}

// ulpCells returns the mean and the worst error.
func (m *Summary) ulpCells() []screen.Cell {
	if m.Counts[sweep.Measured] == 0 {
		return []screen.Cell{{Text: "?"}, {Text: "?"}}
	}
	return []screen.Cell{{Text: magnitudeText(float64(m.Mean))}, {Text: magnitudeText(float64(m.Worst))}}
}

func (m *Summary) bitsCell() screen.Cell {
	if m.judged() == 0 {
		return screen.Cell{Text: "?"}
	}
	return screen.Cell{Text: strconv.FormatFloat(float64(m.MeanBits), 'f', 1, 64)}
}

// record returns the last three columns of a sample's line in CSV.
func record(s sweep.Sample, v variant.Variant) []string {
	value, ulps := accuracy.Figure(v.Context, s.Value), ""
	if errors.Is(s.Err, sweep.ErrArgument) || s.Status == fpcore.Endless {
		value = ""
	} else if s.Err != nil {
		value = FailureOf(v.Context, s.Err).Error
	}
	if s.Status == sweep.Measured {
		ulps = Figure(s.ULPs).String()
	}
	return []string{value, ulps, string(s.Status)}
}
