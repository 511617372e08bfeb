package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

var acrossCommand = command{
	name:     "across",
	summary:  "compare profiles, precisions or rounding modes on one expression",
	synopsis: "[OPTION]... EXPR...",
	help: `Evaluate EXPR in every profile, or in those chosen, and show how wrong each
value is: in units in its last place, and in correct decimal digits. For a
comparison, show what each value of the flag mixed_comparison gives. Of several
expressions the last is shown, and the others can bind variables for it.

The reference is the value with nothing rounded and each literal exactly as it
is written, so the error of reading 0.1 counts. It is enclosed at rising
precision until it settles, and the output says so if it does not. A binary
value is shown by the fewest digits that identify it, so 0.3 can have an error
against 0.3.

Examples:
  numtower across '0.1 + 0.2'
  numtower across -p binary32,decimal32 'sqrt(1000001) - 1000'
  numtower across --precision 8..24:4 'exp(pi) - pi'
  numtower across --rounding all 2/3
  numtower across '2^53 + 1 > 2.0^53'
  numtower across -v X=0.0 --repeat 1000 'X is X + 0.1'`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		chosen, what := addVariantOptions(options), addProgramOptions(options)
		asJSON := options.Bool("json", false, "print one JSON object")
		full := options.Bool("full", false, "show every digit, even if the table gets too wide")
		return func(std streams, args []string) error {
			variants, err := chosen.variants(flags.ProfileNames()...)
			if err != nil {
				return err
			}
			program, err := what.program(args, std.err)
			if err != nil {
				return err
			}
			report, err := across(program, nil, variants, *what.maxBits)
			if err != nil {
				return err
			}
			if *asJSON {
				return writeJSON(std.out, report)
			}
			_, err = io.WriteString(std.out, report.text(screenOf(std.out), *full))
			return err
		}
	},
}

type acrossReport struct {
	Reference referenceReport `json:"reference"`
	Rows      []acrossRow     `json:"rows"`

	isCondition bool
}

type referenceReport struct {
	Status   string `json:"status"` // exact, settled, unsettled or none
	Literals string `json:"literals"`
	Value    string `json:"value,omitempty"`
	Bits     int    `json:"bits,omitempty"`
	Message  string `json:"message,omitempty"`

	short string // the value for people
}

// An answer is what one profile gives.
type answer struct {
	Value      string   `json:"value,omitempty"`
	Kind       string   `json:"kind,omitempty"`
	Conditions []string `json:"conditions"`
	failure
}

type acrossRow struct {
	Profile string `json:"profile"`
	answer
	ULPs        *figure           `json:"ulps,omitempty"`
	Digits      *figure           `json:"digits,omitempty"`
	Exact       *bool             `json:"exact,omitempty"`
	Comparisons map[string]answer `json:"comparisons,omitempty"`

	plain string          // the value for people
	score *accuracy.Score // unless there is no value or no reference
	own   string          // the profile's mixed_comparison
}

// shortDigits is how much of the reference people are shown.
const shortDigits = 40

var comparisonVariants = []flags.Comparison{flags.CompareInexact, flags.CompareOrError, flags.CompareExact}

func answerOf(ctx *number.Context, result eval.Result, err error) answer {
	switch {
	case err != nil:
		return answer{Conditions: []string{}, failure: failureOf(ctx, err)}
	case result.IsBool:
		return answer{Value: strconv.FormatBool(result.Bool), Kind: "boolean", Conditions: result.Conditions.Names()}
	}
	return answer{Value: ctx.Text(result.Number), Kind: result.Number.Kind().String(), Conditions: result.Conditions.Names()}
}

// across runs a program in each variant. It fails only if the text is wrong in all of them.
func across(program accuracy.Program, given eval.Bindings, variants []variant, maxBits int) (acrossReport, error) {
	report := acrossReport{isCondition: program.IsCondition()}
	results, errs := make([]eval.Result, len(variants)), make([]error, len(variants))
	bits := shortDigits * 10 / 3
	for i, v := range variants {
		results[i], errs[i] = program.Run(v.ctx, given)
		if errors.Is(errs[i], number.ErrCancelled) {
			return report, errs[i]
		}
		bits = max(bits, v.bitsToJudge(results[i].Number))
	}
	if !slices.ContainsFunc(errs, func(err error) bool { return !isMistake(err) }) {
		return report, errs[0]
	}
	reference, missing := program.Reference(given, bits, maxBits)
	report.Reference = describeReference(reference, missing, report.isCondition, bits)

	for i, v := range variants {
		row := acrossRow{Profile: v.name, answer: answerOf(v.ctx, results[i], errs[i]), own: v.profile.Comparison.String()}
		switch {
		case report.isCondition:
			row.Comparisons = map[string]answer{}
			for _, how := range comparisonVariants {
				ctx, err := v.ctx.WithFlag("mixed_comparison", number.Atom(how.String()))
				if err != nil {
					return report, err
				}
				result, err := program.Run(ctx, given)
				row.Comparisons[how.String()] = answerOf(ctx, result, err)
			}
		case errs[i] == nil:
			row.plain = accuracy.Figure(v.ctx, results[i].Number)
			if missing == nil {
				score := reference.Score(results[i].Number, v.profile)
				ulps, digits := figure(score.ULPs), figure(score.Digits)
				row.score, row.ULPs, row.Digits, row.Exact = &score, &ulps, &digits, &score.Exact
			}
		}
		report.Rows = append(report.Rows, row)
	}
	return report, nil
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

func (r referenceReport) text(s screen) string {
	const literals = ", with each literal as written"
	switch r.Status {
	case "unsettled":
		return s.field("reference", s.paint(red, s.fold("did not settle: "+r.Message+"; --max-bits goes further")))
	case "none":
		return s.field("reference", s.paint(red, s.fold("none: "+r.Message)))
	case "settled":
		return s.field("reference", s.fold(r.short)+"\n"+s.paint(faint, fmt.Sprintf("settled at %d bits%s", r.Bits, literals)))
	}
	return s.field("reference", s.fold(r.short)+"\n"+s.paint(faint, "by exact arithmetic"+literals))
}

func (r acrossReport) text(s screen, full bool) string {
	if r.isCondition {
		return r.Reference.text(s) + "\n" + r.comparisonTable(s)
	}
	columns := []column{{title: "profile"}, {title: "value", elastic: !full}, {title: "ulps", right: true}, {title: "digits", right: true}, {title: "conditions"}}
	var rows [][]cell
	for _, row := range r.Rows {
		if row.Error != "" {
			rows = append(rows, []cell{{text: row.Profile}, {shorten(row.Error, max(16, s.width-length(row.Profile)-8)), red}})
			continue
		}
		ulps, digits := cell{text: "?"}, cell{text: "?"}
		if score := row.score; score != nil {
			ulps, digits = cell{ulpsText(*score), grade(*score)}, cell{strconv.FormatFloat(score.Digits, 'f', 1, 64), grade(*score)}
			if score.Exact {
				digits.text = "all"
			}
		}
		rows = append(rows, []cell{{text: row.Profile}, {text: row.plain}, ulps, digits, {strings.Join(row.Conditions, ","), faint}})
	}
	return r.Reference.text(s) + "\n" + s.table(columns, rows)
}

// grade is green for what one rounding could do, and red if no digit is right.
func grade(score accuracy.Score) ink {
	switch {
	case math.Abs(score.ULPs) <= 1:
		return green
	case score.Digits < 1:
		return red
	}
	return yellow
}

func (r acrossReport) comparisonTable(s screen) string {
	columns := []column{{title: "profile"}}
	for _, how := range comparisonVariants {
		columns = append(columns, column{title: how.String()})
	}
	var rows [][]cell
	for _, row := range r.Rows {
		cells := []cell{{text: row.Profile}}
		for _, how := range comparisonVariants {
			a := row.Comparisons[how.String()]
			c := cell{text: a.Value}
			switch {
			case a.Error != "":
				c = cell{shorten(strings.NewReplacer("evaluation_", "", "representation_", "").Replace(a.Error), 20), yellow}
			case r.Reference.Value != "" && a.Value != r.Reference.Value:
				c.ink = red
			}
			if how.String() == row.own {
				c.text += " *"
			}
			cells = append(cells, c)
		}
		rows = append(rows, cells)
	}
	return s.table(columns, rows) + "\n" + s.paint(faint, "Each column is a value of mixed_comparison, and * marks the profile's own.") + "\n"
}
