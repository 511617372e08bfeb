// Package casefile reads the files of expressions and right answers in
// testdata/cases, for the tests of whatever evaluates expressions.
//
// A line "@ OPTIONS" sets the command's options for the lines below it, and "#"
// starts a comment. Every other line is one of these:
//
//	EXPR => VALUE                      canonical text, or true or false
//	EXPR => VALUE {inexact,overflow}   and exactly these conditions
//	EXPR => error TERM                 the ISO term; a final * matches any rest
//	flag NAME => VALUE                 the value of a flag
package casefile

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A Group is the cases that share their options.
type Group struct {
	Name    string   // file and line, for naming a subtest
	Options []string // such as -p iso -f bounded=true
	Cases   []Case
}

// A Case is a question with its right answer.
type Case struct {
	Where string // file and line
	Expr  string // empty if the case is about a flag
	Flag  string
	Want  string // all that follows the arrow
}

// An Answer is what an evaluator gave. It decodes from the command's JSON.
type Answer struct {
	Value      string
	Error      string   // the ISO term
	Conditions []string // nil if the evaluator does not report them
}

// Read returns the groups of every .cases file in dir.
func Read(dir string) ([]Group, error) {
	paths, _ := filepath.Glob(filepath.Join(dir, "*.cases"))
	if len(paths) == 0 {
		return nil, fmt.Errorf("no case files in %s", dir)
	}
	var all []Group
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		groups, err := parse(filepath.Base(path), string(text))
		if err != nil {
			return nil, err
		}
		all = append(all, groups...)
	}
	return all, nil
}

func parse(file, text string) ([]Group, error) {
	groups := []Group{{Name: file}}
	for i, line := range strings.Split(text, "\n") {
		line = strings.TrimSpace(line)
		where := fmt.Sprintf("%s:%d", file, i+1)
		switch arrow := strings.LastIndex(line, " => "); {
		case line == "" || line[0] == '#':
		case line == "@" || strings.HasPrefix(line, "@ "):
			groups = append(groups, Group{Name: where, Options: strings.Fields(line[1:])})
		case arrow < 0:
			return nil, fmt.Errorf("%s: the line has no =>", where)
		default:
			c := Case{Where: where, Expr: strings.TrimSpace(line[:arrow]), Want: strings.TrimSpace(line[arrow+len(" => "):])}
			if name, ok := strings.CutPrefix(c.Expr, "flag "); ok {
				c.Expr, c.Flag = "", name
			}
			last := &groups[len(groups)-1]
			last.Cases = append(last.Cases, c)
		}
	}
	return slices.DeleteFunc(groups, func(g Group) bool { return len(g.Cases) == 0 }), nil
}

// Check returns an error that describes the difference if got is not the right answer.
func (c Case) Check(got Answer) error {
	if c.holds(got) {
		return nil
	}
	return fmt.Errorf("%s: %s%s: want %s, got %+v", c.Where, c.Expr, c.Flag, c.Want, got)
}

func (c Case) holds(got Answer) bool {
	if term, ok := strings.CutPrefix(c.Want, "error "); ok {
		start, open := strings.CutSuffix(term, "*")
		return got.Error == term || open && got.Error != "" && strings.HasPrefix(got.Error, start)
	}
	value, conditions, listed := strings.Cut(c.Want, " {")
	if listed && got.Conditions != nil {
		want := strings.FieldsFunc(conditions, func(r rune) bool { return r == ',' || r == '}' })
		if slices.Sort(want); !slices.Equal(want, slices.Sorted(slices.Values(got.Conditions))) {
			return false
		}
	}
	return got.Error == "" && got.Value == value
}
