package repl

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// An order is a command of the repl, which starts with a colon.
type order struct {
	name, argument, doc string
	run                 func(d *Desk, argument string) (string, error)
}

func orders() []order {
	return []order{
		{"profile", "[NAME]", "switch to a profile, or list them", (*Desk).switchProfile},
		{"set", "FLAG=VALUE...", "change flags of the profile", (*Desk).set},
		{"flags", "[WORD]", "show the flags, or those with WORD in their name", (*Desk).showFlags},
		{"vars", "", "show the variables", (*Desk).showVariables},
		{"inspect", "EXPR", "take a value apart, or with --bits a bit pattern", (*Desk).inspect},
		{"across", "EXPR", "compare the usual profiles on an expression", (*Desk).across},
		{"sweep", "EXPR X=A..B...", "plot the error over ranges; takes --log and --every", (*Desk).sweep},
		{"blame", "EXPR [X=A..B]...", "show where the error comes from", (*Desk).blame},
		{"values", "", "list the values of a narrow format", (*Desk).values},
		{"evaluables", "[WORD]", "list the functions, operators and constants", (*Desk).showEvaluables},
		{"explain", "EXPR", "show each step and every rounding", (*Desk).explain},
		{"help", "", "show this", (*Desk).help},
		{"quit", "", "leave, as Ctrl-D does", func(*Desk, string) (string, error) { return "", errQuit }},
	}
}

// order runs the command that has the name, or else the first that starts with it.
func (d *Desk) order(name, argument string) (string, error) {
	var names []string
	var matches []order
	for _, o := range orders() {
		if names = append(names, ":"+o.name); strings.HasPrefix(o.name, name) {
			matches = append(matches, o)
		}
	}
	if len(matches) == 0 || name == "" {
		return "", variant.WithNearest(fmt.Errorf("there is no command :%s (:help lists them)", name), ":"+name, names)
	}
	if o := matches[0]; argument == "" && o.argument != "" && o.argument[0] != '[' {
		return "", fmt.Errorf("write :%s %s", o.name, o.argument)
	}
	return matches[0].run(d, argument)
}

func (d *Desk) help(string) (string, error) {
	var b strings.Builder
	b.WriteString("Type an expression such as 0.1 + 0.2, or bind a variable: X is sqrt(2).\n\n")
	for _, o := range orders() {
		fmt.Fprintf(&b, "  %-24s %s\n", ":"+o.name+" "+o.argument, o.doc)
	}
	b.WriteString("\nA variable keeps its value, and its format, when the profile changes.\n")
	return b.String(), nil
}

func (d *Desk) switchProfile(name string) (string, error) {
	if name == "" {
		entries, err := report.Profiles()
		return report.ProfilesText(d.screen, entries), err
	}
	ctx, err := variant.Context(name)
	if err == nil {
		d.profile, d.changed, d.ctx = name, false, ctx.WithStochastic(d.random)
	}
	return "", err
}

func (d *Desk) set(argument string) (string, error) {
	words := strings.Fields(strings.ReplaceAll(argument, "=", " "))
	if len(words)%2 != 0 || len(words) == 0 {
		return "", errors.New("write :set FLAG=VALUE")
	}
	var settings []flags.Setting
	for pair := range slices.Chunk(words, 2) {
		settings = append(settings, flags.Setting{Name: pair[0], Value: pair[1]})
	}
	profile, err := d.ctx.Profile().With(settings...)
	if err != nil {
		return "", variant.Advised(err)
	}
	ctx, err := number.NewContext(profile)
	if err == nil {
		d.changed, d.ctx = true, ctx.WithStochastic(d.random)
	}
	return "", err
}

func (d *Desk) showFlags(word string) (string, error) {
	var all strings.Builder
	err := report.PrintFlags(&all, d.ctx, false, false)
	lines := slices.DeleteFunc(strings.SplitAfter(all.String(), "\n"), func(line string) bool {
		name, _, _ := strings.Cut(line, " ")
		return !strings.Contains(name, word)
	})
	if len(lines) == 0 {
		return "", variant.WithNearest(fmt.Errorf("no flag has %s in its name", word), word, variant.FlagNames(number.Flags()))
	}
	if err != nil && word == "" {
		lines = append(lines, err.Error()+"\n")
	}
	return strings.Join(lines, ""), nil
}

func (d *Desk) showVariables(string) (string, error) {
	var b strings.Builder
	for _, name := range slices.Sorted(maps.Keys(d.bindings)) {
		x := d.bindings[name]
		kind := x.Kind().String()
		if f, ok := x.Float(); ok {
			kind = f.FloatFormat().String()
		}
		fmt.Fprintf(&b, "%s = %s  %s\n", name, accuracy.Shown(d.ctx, x), d.screen.Paint(screen.Faint, "% "+kind))
	}
	if b.Len() == 0 {
		return "There are none yet; X is 1/3 binds one.\n", nil
	}
	return b.String(), nil
}

func (d *Desk) showEvaluables(words string) (string, error) {
	entries, err := report.Evaluables(strings.Fields(words))
	return report.EvaluablesText(d.screen, entries), err
}
