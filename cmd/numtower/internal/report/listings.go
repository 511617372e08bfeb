package report

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A Profile is a row of the list of profiles.
type Profile struct {
	Name  string            `json:"name"`
	Float string            `json:"float"`
	Flags map[string]string `json:"flags"`

	format      flags.Format
	differences []string // from the default profile, but for the float
}

// Profiles lists the named profiles.
func Profiles() ([]Profile, error) {
	var entries []Profile
	for _, name := range flags.ProfileNames() {
		p, err := flags.Named(name)
		if err != nil {
			return nil, err
		}
		usual := flags.IEEE(p.Float())
		usual.Specials, usual.Traps, usual.Saturate = flags.NaNs, flags.Default().Traps, false
		e := Profile{Name: name, Float: p.Float().String(), Flags: map[string]string{}, format: p.Float()}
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

// ProfilesText returns their table, and how else they differ.
func ProfilesText(s screen.Screen, entries []Profile) string {
	var rows [][]screen.Cell
	var differences []string // each set of them once
	holders := map[string][]string{}
	for _, e := range entries {
		rows = append(rows, []screen.Cell{{Text: e.Name}, {Text: e.Float}, {Text: variant.PrecisionText(e.format)}, {Text: fmt.Sprint(e.format.Emin)}, {Text: fmt.Sprint(e.format.Emax)}})
		if d := strings.Join(e.differences, " "); d != "" {
			if holders[d] = append(holders[d], e.Name); len(holders[d]) == 1 {
				differences = append(differences, d)
			}
		}
	}
	text := s.Table([]screen.Column{{Title: "profile"}, {Title: "the float"}, {Title: "precision"}, {Title: "emin", Right: true}, {Title: "emax", Right: true}}, rows)
	text += "\nHow else they differ from default:\n"
	for _, d := range differences {
		text += "\n" + s.Paint(screen.Bold, screen.Wrap(strings.Join(holders[d], ", "), 0)) + "\n    " + screen.Wrap(d, 4) + "\n"
	}
	return text
}

// An Evaluable is a row of the list of evaluables.
type Evaluable struct {
	Name  string `json:"name"`
	Arity int    `json:"arity"`
	Doc   string `json:"doc"`
}

// Evaluables lists those that mention one of the words, or all if there is none.
func Evaluables(words []string) ([]Evaluable, error) {
	var entries []Evaluable
	for _, e := range (eval.Table{}).All() {
		mentions := func(word string) bool {
			return strings.Contains(strings.ToLower(e.Name()+" "+e.Doc()), strings.ToLower(word))
		}
		if len(words) == 0 || slices.ContainsFunc(words, mentions) {
			entries = append(entries, Evaluable{e.Name(), e.Arity(), e.Doc()})
		}
	}
	if len(entries) == 0 {
		return nil, fmt.Errorf("no evaluable mentions %s", strings.Join(words, " or "))
	}
	return entries, nil
}

// Call shows how e is written: X + Y if that parses, and else f(X, Y).
func (e Evaluable) Call() string {
	infix := "X " + e.Name + " Y"
	if _, err := syntax.ParseExpr(infix, syntax.Options{}); err == nil && e.Arity == 2 {
		return infix
	}
	if e.Arity == 0 {
		return e.Name
	}
	return e.Name + "(" + strings.Join([]string{"X", "Y", "Z"}[:e.Arity], ", ") + ")"
}

// EvaluablesText returns the list, with how each is written.
func EvaluablesText(s screen.Screen, entries []Evaluable) string {
	const indent = 26
	var b strings.Builder
	for _, e := range entries {
		fmt.Fprintf(&b, "%s %s\n", s.Paint(screen.Bold, fmt.Sprintf("%-*s", indent-1, e.Call())), screen.Wrap(e.Doc, indent))
	}
	return b.String()
}

// PrintFlags prints the flags that have a value, and returns the errors of any that
// are too large to compute.
func PrintFlags(w io.Writer, ctx *number.Context, asJSON, describe bool) error {
	var table strings.Builder
	var missing error
	values := map[string]string{}
	for _, f := range number.Flags() {
		value, err := ctx.Flag(f.Name)
		if err != nil {
			missing = errors.Join(missing, fmt.Errorf("%s: %w", f.Name, err))
			continue
		}
		values[f.Name] = ctx.TermText(value)
		fmt.Fprintf(&table, "%-22s %s\n", f.Name, values[f.Name])
		if describe {
			fmt.Fprintf(&table, "    %s\n", screen.Wrap(f.Doc, 4))
		}
		if describe && f.Values != "" {
			fmt.Fprintf(&table, "    %s\n", screen.Wrap("Values: "+f.Values, 4))
		}
	}
	if asJSON {
		return errors.Join(WriteJSON(w, values), missing)
	}
	_, err := io.WriteString(w, table.String())
	return errors.Join(err, missing)
}
