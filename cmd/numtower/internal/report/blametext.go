package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/syntax"
)

// Text returns a tree for each variant.
func (r *Blame) Text(s screen.Screen) string {
	var b strings.Builder
	for _, t := range r.Profiles {
		if t.points > 0 {
			b.WriteString(t.table(s) + "\n" + screen.Wrap(t.verdict(), 0) + "\n")
		}
		if t.LeftOut > 0 {
			b.WriteString(screen.Wrap(fmt.Sprintf("%s: %s left out: %v.", t.Profile, screen.Count(t.LeftOut, "point"), t.why), 2) + "\n")
		}
		b.WriteString("\n")
	}
	legend := "A part adds its own rounding, in ulps, and magnifies the relative error of its operands. The last column is its whole error."
	if r.Points > 1 {
		legend += " Each figure is the greatest over all points, and worst is how often the part is most to blame. " + method(r.sampler)
	}
	return b.String() + r.remarks.text(s, len(r.Profiles)) + s.Paint(screen.Faint, screen.Wrap(legend, 0)) + "\n"
}

func (t blameTree) table(s screen.Screen) string {
	const deepest = 8 // more would leave no room for the text
	columns := []screen.Column{
		{Title: "  in " + t.Profile, Elastic: true}, {Title: "value"}, {Title: "adds", Right: true},
		{Title: "cancels", Right: true}, {Title: "magnifies", Right: true}, {Title: "ulps", Right: true},
	}
	if t.points > 1 {
		columns[1] = screen.Column{Title: "worst", Right: true}
	}
	var rows [][]screen.Cell
	for i, p := range t.Parts {
		// An exact literal or variable has no share in anything.
		if len(p.first.Expr.Args) == 0 && (p.Total == 0 || p.Added == 0) && (p.Depth > 0 || i < len(t.Parts)-1) {
			continue
		}
		mark, ink := "  ", screen.Ink("")
		if p.Worst {
			mark, ink = "> ", screen.Red
		}
		row := []screen.Cell{
			{Text: mark + strings.Repeat("  ", min(p.Depth, deepest)) + p.Text}, {Text: p.second(t.points)}, {Text: p.ulpsText(p.Added)},
			{Text: bitsText(p.Cancelled)}, {Text: factorText(p.Magnified)}, {Text: p.ulpsText(p.Total)},
		}
		if math.IsNaN(float64(p.Total)) && !p.first.Value.IsBool {
			row[5].Text = "?"
		}
		for i := range row {
			row[i].Ink = ink
		}
		rows = append(rows, row)
	}
	return s.Table(columns, rows)
}

// second returns the part's value at one point, and else how often it is the worst.
func (p *blamePart) second(points int) string {
	switch {
	case points > 1 && p.WorstAt > 0:
		return fmt.Sprintf("%.0f%%", max(1, 100*float64(p.WorstAt)/float64(points)))
	case points > 1 || p.visits > 1:
		return ""
	case p.first.Value.IsBool:
		return p.Value
	}
	return accuracy.Short(p.first.Value.Number, 6)
}

// ulpsText gives an error its sign, unless it is the greatest of several.
func (p *blamePart) ulpsText(f Figure) string {
	switch {
	case math.IsNaN(float64(f)):
		return ""
	case p.visits > 1 && f != 0:
		return magnitudeText(math.Abs(float64(f)))
	}
	return ulpsText(accuracy.Score{ULPs: float64(f), Exact: f == 0})
}

func bitsText(f Figure) string {
	switch {
	case math.IsNaN(float64(f)):
		return ""
	case math.IsInf(float64(f), 0):
		return "all"
	}
	return screen.Count(int(f), "bit")
}

func factorText(f Figure) string {
	switch {
	case math.IsNaN(float64(f)):
		return ""
	case f < 10:
		return "×" + strconv.FormatFloat(float64(f), 'f', 2, 64)
	}
	return "×" + magnitudeText(float64(f))
}

var operationNames = map[string]string{
	"+": "the addition", "-": "the subtraction", "*": "the multiplication", "/": "the division", "**": "the power", "^": "the power",
}

// verdict says which part is the worst, and why.
func (t blameTree) verdict() string {
	i := slices.IndexFunc(t.Parts, func(p *blamePart) bool { return p.Worst })
	if i < 0 {
		return "No error reaches the result."
	}
	p, upTo := t.Parts[i], ""
	e, name := p.first.Expr, screen.Shorten(p.Text, 50)
	if e.Name == "is" {
		e = e.Args[1]
	}
	if p.visits > 1 {
		upTo = "up to "
	}
	if operation := operationNames[e.Name]; len(e.Args) == 2 && operation != "" {
		name = operation + " " + name
	}
	cause := "its own rounding adds " + upTo + magnitudeText(math.Abs(float64(p.Added))) + " ulp"
	magnifies := "magnifies the error of its operands " + upTo + strings.TrimPrefix(factorText(p.Magnified), "×") + " times"
	switch {
	case e.Name == ";":
		cause = "rounding makes it take the wrong branch"
	case math.IsInf(float64(p.Added), 0):
		cause = "its result is beyond the format"
	case p.Magnified > 2 && math.IsInf(float64(p.Cancelled), 0):
		cause = "its operands cancel, and leave only their errors"
	case p.Magnified > 2 && p.Cancelled >= 1:
		cause = "it cancels " + upTo + bitsText(p.Cancelled) + ", and so " + magnifies
	case p.Magnified > 2:
		cause = "it " + magnifies
	case e.Kind == syntax.Number:
		cause = "reading it adds " + upTo + magnitudeText(math.Abs(float64(p.Added))) + " ulp"
	case p.Added == 0 || math.IsNaN(float64(p.Added)):
		cause = "the errors of its operands meet in it"
	}
	return "The worst is " + name + ": " + cause + "."
}
