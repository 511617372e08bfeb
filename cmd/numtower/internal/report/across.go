package report

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// Across is one program in several arithmetics.
type Across struct {
	Reference referenceReport `json:"reference"`
	Rows      []acrossRow     `json:"rows"`

	isCondition bool
	remarks     remarks
}

type referenceReport struct {
	Status   string `json:"status"` // exact, settled, unsettled or none
	Literals string `json:"literals"`
	Value    string `json:"value,omitempty"`
	Bits     int    `json:"bits,omitempty"`
	Message  string `json:"message,omitempty"`

	short string // the value for people
}

type acrossRow struct {
	Profile string `json:"profile"`
	Answer
	ULPs        *Figure           `json:"ulps,omitempty"`
	Digits      *Figure           `json:"digits,omitempty"`
	Exact       *bool             `json:"exact,omitempty"`
	Comparisons map[string]Answer `json:"comparisons,omitempty"`
	Rounded     string            `json:"rounded_literal,omitempty"` // the first that was rounded as it was read
	Outside     string            `json:"outside_format,omitempty"`  // the first part that was not computed in the float

	plain string          // the value for people
	score *accuracy.Score // unless there is no value or no reference
	own   string          // the profile's mixed_comparison
}

// shortDigits is how much of the reference people are shown.
const shortDigits = 40

var comparisonVariants = []flags.Comparison{flags.CompareInexact, flags.CompareOrError, flags.CompareExact}

// NewAcross runs a program in each variant. It fails only if the text is wrong in all of them.
func NewAcross(program accuracy.Program, given eval.Bindings, variants []variant.Variant, maxBits int) (Across, error) {
	r := Across{isCondition: program.IsCondition()}
	results, errs := make([]eval.Result, len(variants)), make([]error, len(variants))
	bits := shortDigits * 10 / 3
	for i, v := range variants {
		results[i], errs[i] = program.Run(v.Context, given)
		if errors.Is(errs[i], number.ErrCancelled) {
			return r, errs[i]
		}
		bits = max(bits, v.BitsToJudge(results[i].Number))
	}
	if !slices.ContainsFunc(errs, func(err error) bool { return !accuracy.IsMistake(err) }) {
		return r, errs[0]
	}
	reference, missing := program.Reference(given, bits, maxBits)
	r.Reference = describeReference(reference, missing, r.isCondition, bits)

	for i, v := range variants {
		row := acrossRow{Profile: v.Name, Answer: AnswerOf(v.Context, results[i], errs[i]), own: v.Profile.Comparison.String()}
		found := program.Remarks(v.Context, given)
		row.Rounded, row.Outside = found.Rounded, found.Outside
		r.remarks.outside(v, found)
		switch {
		case r.isCondition:
			row.Comparisons = map[string]Answer{}
			for _, how := range comparisonVariants {
				ctx, err := v.Context.WithFlag("mixed_comparison", number.Atom(how.String()))
				if err != nil {
					return r, err
				}
				result, err := program.Run(ctx, given)
				row.Comparisons[how.String()] = AnswerOf(ctx, result, err)
			}
		case errs[i] == nil:
			row.plain = accuracy.Shown(v.Context, results[i].Number)
			if missing == nil {
				score := reference.Score(results[i].Number, v.Profile)
				ulps, digits := Figure(score.ULPs), Figure(score.Digits)
				row.score, row.ULPs, row.Digits, row.Exact = &score, &ulps, &digits, &score.Exact
			}
		}
		r.Rows = append(r.Rows, row)
	}
	return r, nil
}

func describeReference(reference accuracy.Reference, missing error, isCondition bool, bits int) referenceReport {
	r := referenceReport{Literals: "as written"}
	var unsettled *accuracy.UnsettledError
	switch {
	case errors.As(missing, &unsettled):
		r.Status, r.Bits, r.Message = "unsettled", unsettled.Bits, missing.Error()
	case missing != nil:
		r.Status, r.Message = "none", missing.Error()
	case isCondition:
		r.Status, r.Value = "exact", strconv.FormatBool(reference.Holds())
		r.short = r.Value
	default:
		r.Value, _ = reference.Text(max(shortDigits, bits*3/10+3))
		short, complete := reference.Text(shortDigits)
		if r.short = short; !complete {
			r.short += fmt.Sprintf(" (to %d digits)", shortDigits)
		}
		if r.Status = "exact"; !reference.IsExact() {
			r.Status, r.Bits = "settled", reference.Bits
		}
	}
	return r
}

func (r referenceReport) text(s screen.Screen) string {
	const literals = ", with each literal as written"
	switch r.Status {
	case "unsettled":
		return s.Field("reference", s.Paint(screen.Red, s.Fold("did not settle: "+r.Message+"; --max-bits goes further")))
	case "none":
		return s.Field("reference", s.Paint(screen.Red, s.Fold("none: "+r.Message)))
	case "settled":
		return s.Field("reference", s.Fold(r.short)+"\n"+s.Paint(screen.Faint, fmt.Sprintf("settled at %d bits%s", r.Bits, literals)))
	}
	return s.Field("reference", s.Fold(r.short)+"\n"+s.Paint(screen.Faint, "by exact arithmetic"+literals))
}

// Text returns the table. Unless full is set, long values are shortened.
func (r Across) Text(s screen.Screen, full bool) string {
	if r.isCondition {
		return r.Reference.text(s) + "\n" + r.comparisonTable(s) + r.notes(s)
	}
	columns := []screen.Column{{Title: "profile"}, {Title: "value", Elastic: !full}, {Title: "ulps", Right: true}, {Title: "digits", Right: true}, {Title: "conditions"}}
	var rows [][]screen.Cell
	for _, row := range r.Rows {
		if row.Error != "" {
			rows = append(rows, []screen.Cell{{Text: row.Profile}, {Text: screen.Shorten(row.Error, max(16, s.Width-screen.Length(row.Profile)-8)), Ink: screen.Red}})
			continue
		}
		conditions := row.Conditions
		if row.Rounded != "" {
			conditions = append([]string{"read"}, conditions...)
		}
		ulps, digits := screen.Cell{Text: "?"}, screen.Cell{Text: "?"}
		if score := row.score; score != nil {
			ulps, digits = screen.Cell{Text: ulpsText(*score), Ink: grade(*score)}, screen.Cell{Text: strconv.FormatFloat(score.Digits, 'f', 1, 64), Ink: grade(*score)}
			if score.Exact {
				digits.Text = "all"
			}
		}
		rows = append(rows, []screen.Cell{{Text: row.Profile}, {Text: row.plain}, ulps, digits, {Text: strings.Join(conditions, ","), Ink: screen.Faint}})
	}
	return r.Reference.text(s) + "\n" + s.Table(columns, rows) + r.notes(s)
}

// notes explains what the table alone would hide.
func (r Across) notes(s screen.Screen) string {
	text := r.remarks.text(s, len(r.Rows))
	if i := slices.IndexFunc(r.Rows, func(row acrossRow) bool { return row.Rounded != "" && row.Error == "" }); i >= 0 {
		row := r.Rows[i]
		sentence := fmt.Sprintf("read: a literal is rounded as it is read, as %s is in %s, and that counts as an error.", screen.Shorten(row.Rounded, 24), row.Profile)
		if r.isCondition {
			sentence = fmt.Sprintf("Literals are rounded as they are read, as %s is in %s.", screen.Shorten(row.Rounded, 24), row.Profile)
		}
		text = s.Paint(screen.Faint, screen.Wrap(sentence, 0)) + "\n" + text
	}
	if text == "" {
		return ""
	}
	return "\n" + text
}

// grade is green for what one rounding could do, and red if no digit is right.
func grade(score accuracy.Score) screen.Ink {
	switch {
	case math.Abs(score.ULPs) <= 1:
		return screen.Green
	case score.Digits < 1:
		return screen.Red
	}
	return screen.Yellow
}

func (r Across) comparisonTable(s screen.Screen) string {
	columns := []screen.Column{{Title: "profile"}}
	for _, how := range comparisonVariants {
		columns = append(columns, screen.Column{Title: how.String()})
	}
	var rows [][]screen.Cell
	for _, row := range r.Rows {
		cells := []screen.Cell{{Text: row.Profile}}
		for _, how := range comparisonVariants {
			a := row.Comparisons[how.String()]
			c := screen.Cell{Text: a.Value}
			switch {
			case a.Error != "":
				c = screen.Cell{Text: screen.Shorten(strings.NewReplacer("evaluation_", "", "representation_", "").Replace(a.Error), 20), Ink: screen.Yellow}
			case r.Reference.Value != "" && a.Value != r.Reference.Value:
				c.Ink = screen.Red
			}
			if how.String() == row.own {
				c.Text += " *"
			}
			cells = append(cells, c)
		}
		rows = append(rows, cells)
	}
	return s.Table(columns, rows) + "\n" + s.Paint(screen.Faint, "Each column is a value of mixed_comparison, and * marks the profile's own.") + "\n"
}
