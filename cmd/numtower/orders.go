package main

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// An order is a command of the repl, which starts with a colon.
type order struct {
	name, argument, doc string
	run                 func(d *desk, argument string) (string, error)
}

func orders() []order {
	return []order{
		{"profile", "[NAME]", "switch to a profile, or list them", (*desk).switchProfile},
		{"set", "FLAG=VALUE...", "change flags of the profile", (*desk).set},
		{"flags", "[WORD]", "show the flags, or those with WORD in their name", (*desk).showFlags},
		{"vars", "", "show the variables", (*desk).showVariables},
		{"inspect", "EXPR", "take a value apart", (*desk).inspect},
		{"across", "EXPR", "compare all profiles on an expression", (*desk).across},
		{"evaluables", "[WORD]", "list the functions, operators and constants", (*desk).showEvaluables},
		{"help", "", "show this", (*desk).help},
		{"quit", "", "leave, as Ctrl-D does", func(*desk, string) (string, error) { return "", errQuit }},
	}
}

// order runs the command that has the name, or is the only one to start with it.
func (d *desk) order(name, argument string) (string, error) {
	var names []string
	var matches []order
	for _, o := range orders() {
		if names = append(names, ":"+o.name); strings.HasPrefix(o.name, name) {
			matches = append(matches, o)
		}
	}
	if len(matches) != 1 {
		return "", withNearest(fmt.Errorf("there is no command :%s (:help lists them)", name), ":"+name, names)
	}
	if o := matches[0]; argument == "" && o.argument != "" && o.argument[0] != '[' {
		return "", fmt.Errorf("write :%s %s", o.name, o.argument)
	}
	return matches[0].run(d, argument)
}

func (d *desk) help(string) (string, error) {
	var b strings.Builder
	b.WriteString("Type an expression such as 0.1 + 0.2, or bind a variable: X is sqrt(2).\n\n")
	for _, o := range orders() {
		fmt.Fprintf(&b, "  %-20s %s\n", ":"+o.name+" "+o.argument, o.doc)
	}
	b.WriteString("\nA variable keeps its value, and its format, when the profile changes.\n")
	return b.String(), nil
}

func (d *desk) switchProfile(name string) (string, error) {
	if name == "" {
		entries, err := listProfiles()
		return profilesText(d.screen, entries), err
	}
	ctx, err := (&profileOptions{name: name}).context()
	if err == nil {
		d.profile, d.changed, d.ctx = name, false, ctx.WithStochastic(d.seed.source)
	}
	return "", err
}

func (d *desk) set(argument string) (string, error) {
	words := strings.Fields(strings.ReplaceAll(argument, "=", " "))
	if len(words)%2 != 0 || len(words) == 0 {
		return "", errors.New("write :set FLAG=VALUE")
	}
	var settings pairs
	for pair := range slices.Chunk(words, 2) {
		settings = append(settings, flags.Setting{Name: pair[0], Value: pair[1]})
	}
	profile, err := d.ctx.Profile().With(settings...)
	if err != nil {
		return "", advised(err)
	}
	ctx, err := number.NewContext(profile)
	if err == nil {
		d.changed, d.ctx = true, ctx.WithStochastic(d.seed.source)
	}
	return "", err
}

func (d *desk) showFlags(word string) (string, error) {
	var all strings.Builder
	err := printFlags(&all, d.ctx, false, false)
	lines := slices.DeleteFunc(strings.SplitAfter(all.String(), "\n"), func(line string) bool {
		name, _, _ := strings.Cut(line, " ")
		return !strings.Contains(name, word)
	})
	if len(lines) == 0 {
		return "", withNearest(fmt.Errorf("no flag has %s in its name", word), word, flagNames(number.Flags()))
	}
	if err != nil && word == "" {
		lines = append(lines, err.Error()+"\n")
	}
	return strings.Join(lines, ""), nil
}

func (d *desk) showVariables(string) (string, error) {
	var b strings.Builder
	for _, name := range slices.Sorted(maps.Keys(d.bindings)) {
		x := d.bindings[name]
		kind := x.Kind().String()
		if f, ok := x.Float(); ok {
			kind = f.FloatFormat().String()
		}
		fmt.Fprintf(&b, "%s = %s  %s\n", name, d.ctx.Plain(x), d.screen.paint(faint, "% "+kind))
	}
	if b.Len() == 0 {
		return "There are none yet; X is 1/3 binds one.\n", nil
	}
	return b.String(), nil
}

func (d *desk) inspect(text string) (string, error) {
	report, err := inspect(d.ctx.WithBudget(d.budget), text, d.bindings)
	if err != nil {
		return "", err
	}
	return report.text(d.screen), nil
}

func (d *desk) across(text string) (string, error) {
	variants, err := new(variantOptions).variants(flags.ProfileNames()...)
	if err != nil {
		return "", err
	}
	if d.changed {
		variants = append(variants, newVariant(d.profile+"*", d.ctx))
	}
	for i, v := range variants {
		variants[i].ctx = v.ctx.WithBudget(d.budget)
	}
	step, err := accuracy.NewStep("", text)
	if err != nil {
		return "", err
	}
	report, err := across(accuracy.Program{step}, d.bindings, variants, usualMaxBits)
	if err != nil {
		return "", err
	}
	return report.text(d.screen, false), nil
}

func (d *desk) showEvaluables(words string) (string, error) {
	entries, err := listEvaluables(strings.Fields(words))
	return evaluablesText(d.screen, entries), err
}

// complete returns the names that could end a line, and where they would start.
func (d *desk) complete(line string) (start int, words []string) {
	start = len(strings.TrimRightFunc(line, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }))
	words = slices.DeleteFunc(d.vocabulary(strings.TrimLeft(line[:start], " ")), func(word string) bool {
		return !strings.HasPrefix(word, line[start:])
	})
	slices.Sort(words)
	return start, slices.Compact(words)
}

// vocabulary returns the words that can follow a text.
func (d *desk) vocabulary(before string) (words []string) {
	name, _, _ := strings.Cut(before, " ")
	isOrder := func(full string) bool { return len(name) > 1 && strings.HasPrefix(full, name) }
	switch {
	case before == ":":
		for _, o := range orders() {
			words = append(words, o.name+" ")
		}
	case isOrder(":profile"):
		words = flags.ProfileNames()
	case isOrder(":flags"):
		words = flagNames(number.Flags())
	case isOrder(":set") && strings.HasSuffix(before, "="):
		words = flagValues(before[strings.LastIndexByte(before, ' ')+1 : len(before)-1])
	case isOrder(":set"):
		for _, name := range flagNames(flags.All()) {
			words = append(words, name+"=")
		}
	default:
		words = slices.Collect(maps.Keys(d.bindings))
		if strings.Contains(before, "round") {
			words = append(words, roundingNames()...)
		}
		for _, e := range (eval.Table{}).All() {
			entry := evaluableEntry{Name: e.Name(), Arity: e.Arity()}
			switch word := e.Name(); {
			case !unicode.IsLetter(rune(word[0])):
			case strings.HasPrefix(entry.call(), word+"(") && !isOrder(":evaluables"):
				words = append(words, word+"(")
			default:
				words = append(words, word)
			}
		}
	}
	return words
}
