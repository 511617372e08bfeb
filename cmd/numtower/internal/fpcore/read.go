// Package fpcore reads and runs FPCore, the exchange format of FPBench and Herbie.
//
// It brings only what FPCore has and Prolog's arithmetic lacks: its text, its variables,
// loops and rounding contexts. Every operation is an evaluable of package eval, and the
// reference is that of package accuracy.
package fpcore

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numtower/numtower/cmd/numtower/internal/input"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
)

// The limits on a file.
const (
	maxFile  = 4 << 20 // bytes of UTF-8
	maxDepth = 1000    // brackets within brackets
	maxAtom  = 10_000  // bytes of a name or a number
	maxNodes = 1 << 20 // operations, variables and numbers, once calls are written out
)

// A form is an atom, a string or a list.
type form struct {
	kind         formKind
	text         string
	items        []*form
	line, column int
}

type formKind uint8

const (
	atomForm formKind = iota
	stringForm
	listForm
)

func (f *form) is(atom string) bool { return f.kind == atomForm && f.text == atom }

// startsWith reports whether f is a list whose first item is that atom.
func (f *form) startsWith(atom string) bool { return len(f.items) > 0 && f.items[0].is(atom) }

func (f *form) errorf(format string, args ...any) error {
	return fmt.Errorf("line %d, column %d: %w", f.line, f.column, fmt.Errorf(format, args...))
}

// quoted returns f for a message.
func (f *form) quoted() string {
	if f.kind == listForm {
		return "a list"
	}
	return strconv.Quote(screen.Shorten(f.text, 40))
}

// Read returns the benchmarks in a file. An error is about the file as a whole: a
// benchmark that cannot be run has its own, in [Core.Err].
func Read(r io.Reader) ([]*Core, error) {
	var text strings.Builder
	err := input.EachLine(r, func(_ int, line string) error {
		if text.Len()+len(line) > maxFile {
			return fmt.Errorf("the file is longer than %d MiB", maxFile>>20)
		}
		text.WriteString(line + "\n")
		return nil
	})
	if err != nil {
		return nil, err
	}
	forms, err := parse(text.String())
	if err != nil {
		return nil, err
	}
	var cores []*Core
	shared := &file{functions: map[string]*definition{}}
	for _, f := range forms {
		if !f.startsWith("FPCore") {
			return nil, f.errorf("a benchmark starts with (FPCore, and a comment with a semicolon, but here is %s", f.quoted())
		}
		if cores = append(cores, shared.compile(f)); shared.nodes > maxNodes {
			return nil, f.errorf("%w", errTooLarge)
		}
	}
	if len(cores) == 0 {
		return nil, errors.New("the file has no benchmark")
	}
	return cores, nil
}

var errTooLarge = fmt.Errorf("the file has more than %d operations", maxNodes)

var closers = map[rune]string{'(': ")", '[': "]"}

// parse splits a text into forms. An open list keeps its closing bracket as its text.
func parse(text string) ([]*form, error) {
	open := []*form{{}}
	line, column := 1, 1
	for text != "" {
		r, n := utf8.DecodeRuneInString(text)
		here, list := form{line: line, column: column}, open[len(open)-1]
		var item *form
		switch {
		case isBlank(r):
		case r == ';':
			if n = strings.IndexByte(text, '\n'); n < 0 {
				n = len(text)
			}
		case r == '(' || r == '[':
			if len(open) > maxDepth {
				return nil, here.errorf("brackets are nested more than %d deep", maxDepth)
			}
			item = &form{kind: listForm, text: closers[r]}
			open = append(open, item)
		case r == ')' || r == ']':
			if len(open) == 1 {
				return nil, here.errorf("%c closes nothing", r)
			} else if list.text != string(r) {
				return nil, here.errorf("the bracket at line %d, column %d needs a %s, and not a %c", list.line, list.column, list.text, r)
			}
			open = open[:len(open)-1]
		case r == '"':
			item = &form{kind: stringForm}
			if item.text, n = scanString(text); n == 0 {
				return nil, here.errorf("this string has no end")
			}
		default:
			if n = strings.IndexFunc(text, endsAtom); n < 0 {
				n = len(text)
			}
			item = &form{text: text[:n]}
			if err := checkAtom(item.text); err != nil {
				return nil, here.errorf("%w", err)
			}
		}
		if item != nil {
			item.line, item.column, list.items = line, column, append(list.items, item)
		}
		for _, r := range text[:n] {
			if column++; r == '\n' {
				line, column = line+1, 1
			}
		}
		text = text[n:]
	}
	if len(open) > 1 {
		return nil, open[1].errorf("this bracket is never closed")
	}
	return open[0].items, nil
}

func isBlank(r rune) bool  { return unicode.IsSpace(r) || r == '\u200b' }
func endsAtom(r rune) bool { return isBlank(r) || strings.ContainsRune(`()[]";`, r) }

// checkAtom refuses what a word processor or a locale puts in place of FPCore's signs.
func checkAtom(text string) error {
	switch {
	case len(text) > maxAtom:
		return fmt.Errorf("a name or a number is longer than %d bytes", maxAtom)
	case strings.ContainsAny(text, "“”„"):
		return errors.New(`a string needs plain quotes: "`)
	case strings.ContainsAny(text, "−–"):
		return errors.New("a minus sign must be the plain one: -")
	case strings.ContainsFunc(text, unicode.IsControl):
		return errors.New("there is a control character; is this a text file?")
	}
	return nil
}

// scanString returns the string that starts text and its length there, or 0 if it has no end.
func scanString(text string) (string, int) {
	var b strings.Builder
	for i := 1; i < len(text); i++ {
		if text[i] == '"' {
			return b.String(), i + 1
		}
		if text[i] == '\\' && i+1 < len(text) {
			i++
		}
		b.WriteByte(text[i])
	}
	return "", 0
}
