package report

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/syntax"
)

// Blame is where the error of a program comes from, in each variant.
type Blame struct {
	Points   int         `json:"points"`
	Profiles []blameTree `json:"profiles"`

	sampler *sweep.Sampler
	remarks remarks
}

type blameTree struct {
	Profile string       `json:"profile"`
	Worst   string       `json:"worst,omitempty"` // the text of the part most to blame
	LeftOut int          `json:"left_out"`        // points without a value or a reference
	Parts   []*blamePart `json:"parts"`           // each before its operands

	index  map[*syntax.Expr]*blamePart
	points int
	why    error // the first point was left out
}

// A blamePart has the greatest of each figure, over all the times that it was computed.
type blamePart struct {
	Text      string `json:"text"`
	Depth     int    `json:"depth"`
	Value     string `json:"value,omitempty"` // if it was computed once
	Added     Figure `json:"added_ulps"`
	Cancelled Figure `json:"cancelled_bits"`
	Magnified Figure `json:"magnification"`
	Total     Figure `json:"ulps"`
	WorstAt   int    `json:"worst_points"` // at how many it is most to blame
	Worst     bool   `json:"worst"`

	first  accuracy.Part
	visits int
	guilt  float64 // in bits, summed over the points at which it is the worst
}

type blamed struct {
	parts []accuracy.Part
	err   error
}

// NewBlame runs s, which may have just one point.
func NewBlame(ctx context.Context, s *sweep.Sampler) (*Blame, error) {
	r := &Blame{Points: s.Points, sampler: s}
	for _, v := range s.Variants {
		r.Profiles = append(r.Profiles, blameTree{Profile: v.Name, Parts: []*blamePart{}, index: map[*syntax.Expr]*blamePart{}})
	}
	err := sweep.Each(ctx, s, func(p sweep.Point) (b blamed) {
		if b.err = sweep.ErrArgument; !p.TooLarge {
			b.parts, b.err = s.Program.Blame(s.Variants[p.Variant].Context, s.Bindings(p), s.MaxBits)
		}
		return b
	}, func(p sweep.Point, b blamed) error {
		v, tree := s.Variants[p.Variant], &r.Profiles[p.Variant]
		if b.err != nil {
			tree.LeftOut, tree.why = tree.LeftOut+1, cmp.Or(tree.why, b.err)
			return nil
		}
		if tree.add(v, b.parts); tree.points == 1 {
			r.remarks.outside(v, s.Program.Remarks(v.Context, s.Bindings(p)))
		}
		return nil
	})
	for i := range r.Profiles {
		r.Profiles[i].finish()
	}
	if err == nil && !slices.ContainsFunc(r.Profiles, func(t blameTree) bool { return t.points > 0 }) {
		if err = r.Profiles[0].why; !errors.As(err, new(*accuracy.StepError)) && !errors.Is(err, sweep.ErrArgument) {
			err = fmt.Errorf("there is no reference: %w", err)
		}
	}
	return r, err
}

func (t *blameTree) add(v variant.Variant, parts []accuracy.Part) {
	t.points++
	var worst accuracy.Part
	for _, part := range parts {
		p := t.index[part.Expr]
		if p == nil {
			none := Figure(math.NaN())
			p = &blamePart{Text: part.Text, Depth: part.Depth, first: part, Added: none, Cancelled: none, Magnified: none, Total: none}
			t.index[part.Expr], t.Parts, p.Value = p, append(t.Parts, p), AnswerOf(v.Context, part.Value, nil).Value
		}
		if p.visits++; p.visits > 1 {
			p.Value = ""
		}
		p.Added.raise(part.Added)
		p.Cancelled.raise(part.Cancelled)
		p.Magnified.raise(part.Magnified)
		p.Total.raise(part.Total)
		if part.Guilt > 0 && part.Guilt >= worst.Guilt {
			worst = part
		}
	}
	if p := t.index[worst.Expr]; p != nil {
		p.WorstAt, p.guilt = p.WorstAt+1, p.guilt+math.Log1p(worst.Guilt)/math.Ln2
	}
}

// raise makes f whichever of f and x is known and greater in magnitude.
func (f *Figure) raise(x float64) {
	if math.IsNaN(float64(*f)) || math.Abs(x) > math.Abs(float64(*f)) {
		*f = Figure(x)
	}
}

// finish puts the branches that different points took in order, and finds the worst part.
func (t *blameTree) finish() {
	slices.SortStableFunc(t.Parts, func(p, q *blamePart) int {
		return cmp.Or(p.first.Step-q.first.Step, p.first.Expr.Start-q.first.Expr.Start, p.Depth-q.Depth)
	})
	if len(t.Parts) == 0 {
		return
	}
	if worst := slices.MaxFunc(t.Parts, func(p, q *blamePart) int { return cmp.Compare(p.guilt, q.guilt) }); worst.guilt > 0 {
		worst.Worst, t.Worst = true, worst.Text
	}
}
