package main

import (
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/syntax"
)

var profilesCommand = command{
	name:     "profiles",
	summary:  "list the named profiles",
	synopsis: "[OPTION]...",
	help: `List the profiles that -p can name: the float of each, and the other flags in
which it differs from default. "numtower flags -p NAME" shows all the flags of
one.

Examples:
  numtower profiles
  numtower profiles --json`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		asJSON := options.Bool("json", false, "print one JSON array, with every flag that can be set")
		return func(std streams, args []string) error {
			if len(args) > 0 {
				return usagef("unexpected argument %q", args[0])
			}
			entries, err := listProfiles()
			if err != nil {
				return err
			}
			if *asJSON {
				return writeJSON(std.out, entries)
			}
			_, err = io.WriteString(std.out, profilesText(screenOf(std.out), entries))
			return err
		}
	},
}

type profileEntry struct {
	Name  string            `json:"name"`
	Float string            `json:"float"`
	Flags map[string]string `json:"flags"`

	format      flags.Format
	differences []string // from the default profile, but for the float
}

func listProfiles() ([]profileEntry, error) {
	var entries []profileEntry
	for _, name := range flags.ProfileNames() {
		p, err := flags.Named(name)
		if err != nil {
			return nil, err
		}
		usual := flags.IEEE(p.Float())
		usual.Specials, usual.Traps, usual.Saturate = flags.NaNs, flags.Default().Traps, false
		e := profileEntry{Name: name, Float: p.Float().String(), Flags: map[string]string{}, format: p.Float()}
		for _, f := range flags.All() {
			e.Flags[f.Name], _ = p.Get(f.Name)
			if value, _ := usual.Get(f.Name); value != e.Flags[f.Name] {
				e.differences = append(e.differences, f.Name+"="+e.Flags[f.Name])
			}
		}
		entries = append(entries, e)
	}
	return entries, nil
}

func profilesText(s screen, entries []profileEntry) string {
	var rows [][]cell
	var differences []string // each set of them once
	holders := map[string][]string{}
	for _, e := range entries {
		rows = append(rows, []cell{{text: e.Name}, {text: e.Float}, {text: precisionText(e.format)}, {text: fmt.Sprint(e.format.Emin)}, {text: fmt.Sprint(e.format.Emax)}})
		if d := strings.Join(e.differences, " "); d != "" {
			if holders[d] = append(holders[d], e.Name); len(holders[d]) == 1 {
				differences = append(differences, d)
			}
		}
	}
	text := s.table([]column{{title: "profile"}, {title: "the float"}, {title: "precision"}, {title: "emin", right: true}, {title: "emax", right: true}}, rows)
	text += "\nHow else they differ from default:\n"
	for _, d := range differences {
		text += "\n" + s.paint(bold, wrap(strings.Join(holders[d], ", "), 0)) + "\n    " + wrap(d, 4) + "\n"
	}
	return text
}

var evaluablesCommand = command{
	name:     "evaluables",
	summary:  "list the functions, operators and constants",
	synopsis: "[OPTION]... [WORD]...",
	help: `List what an expression can use. With words, list only the evaluables that have
one of them in their name or description.

Examples:
  numtower evaluables
  numtower evaluables log exp
  numtower evaluables --json`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		asJSON := options.Bool("json", false, "print one JSON array")
		return func(std streams, args []string) error {
			entries, err := listEvaluables(args)
			if err != nil {
				return err
			}
			if *asJSON {
				return writeJSON(std.out, entries)
			}
			_, err = io.WriteString(std.out, evaluablesText(screenOf(std.out), entries))
			return err
		}
	},
}

type evaluableEntry struct {
	Name  string `json:"name"`
	Arity int    `json:"arity"`
	Doc   string `json:"doc"`
}

func listEvaluables(words []string) ([]evaluableEntry, error) {
	var entries []evaluableEntry
	for _, e := range (eval.Table{}).All() {
		mentions := func(word string) bool {
			return strings.Contains(strings.ToLower(e.Name()+" "+e.Doc()), strings.ToLower(word))
		}
		if len(words) == 0 || slices.ContainsFunc(words, mentions) {
			entries = append(entries, evaluableEntry{e.Name(), e.Arity(), e.Doc()})
		}
	}
	if len(entries) == 0 {
		return nil, fmt.Errorf("no evaluable mentions %s", strings.Join(words, " or "))
	}
	return entries, nil
}

// call shows how e is written: X + Y if that parses, and else f(X, Y).
func (e evaluableEntry) call() string {
	infix := "X " + e.Name + " Y"
	if _, err := syntax.ParseExpr(infix, syntax.Options{}); err == nil && e.Arity == 2 {
		return infix
	}
	if e.Arity == 0 {
		return e.Name
	}
	return e.Name + "(" + strings.Join([]string{"X", "Y", "Z"}[:e.Arity], ", ") + ")"
}

func evaluablesText(s screen, entries []evaluableEntry) string {
	const indent = 26
	var b strings.Builder
	for _, e := range entries {
		fmt.Fprintf(&b, "%s %s\n", s.paint(bold, fmt.Sprintf("%-*s", indent-1, e.call())), wrap(e.Doc, indent))
	}
	return b.String()
}
