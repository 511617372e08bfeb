// Package repl keeps the state of an interactive calculation, and obeys its lines.
package repl

import (
	"context"
	"errors"
	"maps"
	"math/rand/v2"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/input"
	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A Desk is what lasts from one line to the next.
type Desk struct {
	profile    string
	changed    bool // some flag has been set since
	ctx        *number.Context
	random     rand.Source // of stochastic rounding, or nil
	bindings   eval.Bindings
	screen     screen.Screen
	boundUnder map[string]flags.Format // the float when each variable got its value
	wanted     context.Context         // is done when the line in hand is interrupted
	budget     *flags.Budget           // of the line in hand, or nil
}

// NewDesk returns a desk at the named profile, with the settings applied to it.
func NewDesk(profile string, settings []flags.Setting, random rand.Source) (*Desk, error) {
	ctx, err := variant.Context(profile, settings...)
	if err != nil {
		return nil, err
	}
	return &Desk{
		profile: profile, changed: len(settings) > 0, ctx: ctx.WithStochastic(random), random: random,
		bindings: eval.Bindings{}, boundUnder: map[string]flags.Format{}, wanted: context.Background(),
	}, nil
}

// Context returns the arithmetic in force.
func (d *Desk) Context() *number.Context { return d.ctx }

// Bind gives variables their values.
func (d *Desk) Bind(bindings eval.Bindings) {
	for name, x := range bindings {
		if old, ok := d.bindings[name]; !ok || !old.Identical(x) {
			d.bindings[name], d.boundUnder[name] = x, d.ctx.Profile().Float()
		}
	}
}

var errQuit = errors.New("quit")

// name returns what is true of the arithmetic in force. A star stands for other flags.
func (d *Desk) name() string {
	name := variant.TrueName(d.profile, d.ctx.Profile().Float())
	if d.changed {
		name += "*"
	}
	return name
}

// obey returns the answer to a line.
func (d *Desk) obey(line string) (string, error) {
	if rest, ok := strings.CutPrefix(strings.TrimSpace(line), ":"); ok {
		name, argument, _ := strings.Cut(rest, " ")
		return d.order(name, strings.TrimSpace(argument))
	}
	bindings := maps.Clone(d.bindings)
	result, warning, err := input.Evaluate(d.ctx.WithBudget(d.budget), line, bindings)
	if errors.Is(err, syntax.Empty) {
		return "", nil
	}
	if err != nil {
		switch word := strings.Trim(line, " ."); word {
		case "halt", "exit", "quit":
			return "", errQuit
		case "help":
			return d.help(word)
		}
		return "", &accuracy.StepError{Text: line, Err: err}
	}
	a := report.AnswerOf(d.ctx, result, nil)
	if notes := d.notes(line, result); len(notes) > 0 {
		a.Value += "  " + d.screen.Paint(screen.Faint, "% "+strings.Join(notes, "; "))
	}
	d.Bind(bindings)
	if warning != nil {
		a.Value += "\n" + d.screen.Paint(screen.Red, "% warning: "+warning.Error())
	}
	return a.Value + "\n", nil
}

// notes returns the conditions of a result, and whatever else its text would hide.
func (d *Desk) notes(line string, result eval.Result) (notes []string) {
	if result.Conditions != 0 {
		notes = append(notes, strings.Join(result.Conditions.Names(), ", "))
	}
	x, float := result.Number, d.ctx.Profile().Float()
	isNarrow := accuracy.Bits(float) < flags.Binary64().Precision // in the usual formats, long integers surprise nobody
	switch shown := accuracy.Shown(d.ctx, x); {
	case result.IsBool:
	case shown != accuracy.Figure(d.ctx, x) || strings.Contains(d.ctx.Text(x), "0x"):
		notes = append(notes, "that is "+shown)
	case x.Kind() == number.Integer && isNarrow && !accuracy.Holds(float, x):
		notes = append(notes, "an integer, which bypasses "+float.String())
	}
	return append(notes, d.kept(line)...)
}
