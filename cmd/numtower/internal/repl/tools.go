package repl

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/input"
	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/number"
)

func (d *Desk) inspect(text string) (string, error) {
	var in *report.Inspection
	var err error
	if option, pattern, _ := strings.Cut(text, " "); option == "--bits" || option == "--dpd" {
		in, err = report.InspectBits(d.ctx, pattern, option == "--dpd")
	} else {
		in, err = report.Inspect(d.ctx.WithBudget(d.budget), text, d.bindings)
	}
	if err != nil {
		return "", err
	}
	return in.Text(d.screen) + d.keptLine(text), nil
}

func (d *Desk) explain(text string) (string, error) {
	trace, _, err := input.Explain(d.ctx.WithBudget(d.budget), text, maps.Clone(d.bindings))
	if err != nil {
		return "", &accuracy.StepError{Text: text, Err: err}
	}
	return trace.String() + d.keptLine(text), nil
}

func (d *Desk) values(string) (string, error) {
	values, err := report.Values(d.ctx)
	if err != nil {
		return "", err
	}
	return report.ValuesText(d.screen, values), nil
}

// variant returns the arithmetic in force.
func (d *Desk) variant() variant.Variant { return variant.New(d.name(), d.ctx) }

func (d *Desk) across(text string) (string, error) {
	variants, err := variant.Choice{}.Variants(variant.Usual...)
	if err != nil {
		return "", err
	}
	if d.changed || !slices.Contains(variant.Usual, d.profile) {
		variants = append(variants, d.variant())
	}
	for i, v := range variants {
		variants[i].Context = v.Context.WithBudget(d.budget)
	}
	step, err := accuracy.NewStep("", text)
	if err != nil {
		return "", err
	}
	table, err := report.NewAcross(accuracy.Program{step}, d.bindings, variants, accuracy.UsualMaxBits)
	if err != nil {
		return "", err
	}
	return table.Text(d.screen, false), nil
}

func (d *Desk) sweep(text string) (string, error) {
	s, err := d.sampler(text)
	if s != nil && len(s.Varying()) == 0 {
		err = errors.New("write :sweep EXPR X=FROM..TO, without blanks in the range")
	}
	if err != nil {
		return "", err
	}
	result, err := report.NewSweep(d.wanted, s, nil)
	if err != nil {
		return "", err
	}
	return result.Text(d.screen), nil
}

func (d *Desk) blame(text string) (string, error) {
	s, err := d.sampler(text)
	if err != nil {
		return "", err
	}
	result, err := report.NewBlame(d.wanted, s)
	if err != nil {
		return "", err
	}
	return result.Text(d.screen), nil
}

// sampler reads an expression and the ranges after it, with options among them.
func (d *Desk) sampler(text string) (*sweep.Sampler, error) {
	s := &sweep.Sampler{
		Given: d.bindings, Variants: []variant.Variant{d.variant()},
		Points: sweep.UsualPoints, Seed: sweep.UsualSeed, MaxBits: accuracy.UsualMaxBits,
	}
	words := slices.DeleteFunc(strings.Fields(text), func(word string) bool {
		s.Log, s.Every = s.Log || word == "--log", s.Every || word == "--every"
		return word == "--log" || word == "--every"
	})
	words, ranges := sweep.Split(words)
	if err := s.Prepare(ranges); err != nil {
		return nil, err
	}
	step, err := accuracy.NewStep("", strings.Join(words, " "))
	if err != nil {
		return s, err
	}
	s.Program = accuracy.Program{step}
	return s, s.Check()
}

// kept says which variables of an expression keep the format of an earlier profile.
func (d *Desk) kept(text string) (notes []string) {
	step, err := accuracy.NewStep("", text)
	if err != nil {
		return nil
	}
	for _, name := range step.Reads() {
		x, then := d.bindings[name], d.boundUnder[name]
		if f, ok := x.Float(); ok {
			then = f.FloatFormat()
		}
		isFloat := x.Kind() == number.Binary || x.Kind() == number.Decimal && then.Radix == 10
		if now := d.ctx.Profile().Float(); isFloat && then != now && d.boundUnder[name] != now {
			notes = append(notes, name+" is still "+then.String())
		}
	}
	return notes
}

// keptLine is kept as a line of its own, or nothing.
func (d *Desk) keptLine(text string) string {
	notes := d.kept(text)
	if len(notes) == 0 {
		return ""
	}
	return d.screen.Paint(screen.Yellow, screen.Wrap("% "+strings.Join(notes, "; "), 0)) + "\n"
}
