package eval

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A fault is a part of a rule that cannot be evaluated.
type fault struct {
	expr  *syntax.Expr
	cause func(*syntax.Expr) error // a text can have a million faults, and one is reported
}

// explain returns the fault's error with advice, which costs too much to prepare
// for faults that are never reached.
func (f fault) explain(r *Rule) error {
	e := r.errorAt(f.expr.Offset, f.cause(f.expr))
	e.Help = r.help(f.expr, e.Err)
	return e
}

// help guesses what the writer of e meant.
func (r *Rule) help(e *syntax.Expr, err error) string {
	var names, arities []string
	if len(e.Args) == 0 {
		names = append(slices.Sorted(maps.Keys(r.bindings)), r.variables...)
	}
	if errors.Is(err, number.ErrDomain) {
		var modes []string
		for _, mode := range flags.Roundings() {
			modes = append(modes, mode.String())
		}
		return didYouMean(e.Name, modes)
	}
	for _, row := range r.table.contents().rows {
		if row.name == e.Name {
			arities = append(arities, strconv.Itoa(row.arity))
		} else if (row.arity == 0) == (len(e.Args) == 0) {
			names = append(names, row.name)
		}
	}
	switch {
	case e.Kind == syntax.Number || r.table.find(e.Name, len(e.Args)) != nil:
		return ""
	case is(e, "=", 2):
		return "write =:= to compare numbers, or is to name a value"
	case is(e, `\=`, 2):
		return `write =\= to compare numbers`
	case isLet(e):
		return "give the new value another name"
	case is(e, "->", 2):
		return "a choice between numbers needs an else, as in (If -> Then ; Else)"
	case isGoal(e):
		return "write (Condition -> 1 ; 0)"
	case len(arities) == 1 && arities[0] == "1":
		return e.Name + " takes 1 argument"
	case len(arities) > 0:
		slices.Sort(arities)
		return fmt.Sprintf("%s takes %s arguments", e.Name, strings.Join(arities, " or "))
	}
	return didYouMean(e.Name, names)
}

func didYouMean(word string, names []string) (help string) {
	if name, ok := Suggest(word, names); ok {
		return "did you mean " + name + "?"
	}
	return ""
}

// Suggest returns the rounding mode among names that others call word, as half_up is
// to_nearest_tta. Else it returns the first of the other names that is most like word,
// if one is within a slip for every three letters of the longer. Case does not count.
// It is how [Error.Help] guesses, for a host that has names of its own to correct.
func Suggest(word string, names []string) (nearest string, ok bool) {
	const longest = 64
	if len(word) > longest {
		return "", false
	}
	if mode := modeCalled(word); mode != "" && mode != word && slices.Contains(names, mode) {
		return mode, true
	}
	least := longest
	for _, name := range names {
		if d := slips(strings.ToLower(word), strings.ToLower(name)); d < least && 3*d <= max(len(word), len(name)) && name != word {
			nearest, ok, least = name, true, d
		}
	}
	return nearest, ok
}

// slips counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
func slips(a, b string) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range len(b) {
			row[j+1] = 1 + min(row[j], old[j+1], old[j])
			if a[i] == b[j] {
				row[j+1] = old[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
