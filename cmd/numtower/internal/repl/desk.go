// Package repl keeps the state of an interactive calculation, and obeys its lines.
package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/editor"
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
	profile  string
	changed  bool // some flag has been set since
	ctx      *number.Context
	random   rand.Source // of stochastic rounding, or nil
	bindings eval.Bindings
	screen   screen.Screen
	budget   *flags.Budget // of the line in hand, or nil
}

// NewDesk returns a desk at the named profile, with the settings applied to it.
func NewDesk(profile string, settings []flags.Setting, random rand.Source) (*Desk, error) {
	ctx, err := variant.Context(profile, settings...)
	if err != nil {
		return nil, err
	}
	return &Desk{profile: profile, changed: len(settings) > 0, ctx: ctx.WithStochastic(random), random: random, bindings: eval.Bindings{}}, nil
}

// Context returns the arithmetic in force.
func (d *Desk) Context() *number.Context { return d.ctx }

// Bind gives variables their values.
func (d *Desk) Bind(bindings eval.Bindings) { maps.Copy(d.bindings, bindings) }

var errQuit = errors.New("quit")

func (d *Desk) prompt() string {
	if d.changed {
		return d.profile + "*> "
	}
	return d.profile + "> "
}

func historyFile() string {
	if file, ok := os.LookupEnv("NUMTOWER_HISTORY"); ok {
		return file
	}
	dir, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "numtower", "history")
}

// Converse reads lines from a person.
func (d *Desk) Converse(in io.Reader, out io.Writer) (err error) {
	fd, _ := screen.Terminal(in)
	lines, err := editor.Open(fd, in, out, historyFile(), d.complete)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, lines.Close()) }()
	fmt.Fprintln(lines, "numtower: type an expression, or :help. Tab completes, and Ctrl-D leaves.")
	for {
		d.screen = screen.Of(out)
		prompt := d.prompt()
		line, err := lines.ReadLine(d.screen.Paint(screen.Bold, prompt))
		var text string
		if err == nil {
			text, err = d.interruptibly(lines, line)
		} else if !errors.Is(err, editor.ErrTooLong) {
			fmt.Fprint(out, "\r\n") // past the editor, which would draw the prompt again
			if errors.Is(err, io.EOF) {
				return nil
			}
			return err
		}
		if errors.Is(err, errQuit) {
			return nil
		}
		if err != nil {
			text = d.complaint(prompt, line, err)
		}
		if _, err := io.WriteString(lines, text); err != nil {
			return err
		}
	}
}

// interruptibly obeys a line on a copy of the desk. Ctrl-C cancels the work, and does
// not wait for it: one call of math/big may have seconds to go.
func (d *Desk) interruptibly(lines *editor.Editor, line string) (string, error) {
	var text string
	var err error
	wanted, cancel := context.WithCancel(context.Background())
	defer cancel()
	work, done := *d, make(chan struct{})
	work.bindings, work.budget = maps.Clone(d.bindings), flags.NewBudget(wanted, 0)
	go func() {
		defer close(done)
		text, err = work.obey(line)
	}()
	if !lines.Await(done) {
		return "^C interrupted\n", nil
	}
	*d = work
	return text, err
}

// Follow reads lines from a file or a pipe, without prompts, and reports whether any
// of them failed.
func (d *Desk) Follow(in io.Reader, out, messages io.Writer) (failed bool, err error) {
	d.screen = screen.Of(out)
	err = input.EachLine(in, func(n int, line string) error {
		text, err := d.obey(line)
		if err != nil && !errors.Is(err, errQuit) {
			failed = true
			fmt.Fprintf(messages, "numtower: line %d, %v\n%s", n, err, report.Excerpt(err, screen.Of(messages).Width))
			return nil
		}
		if _, failure := io.WriteString(out, text); failure != nil {
			return failure
		}
		return err
	})
	if errors.Is(err, errQuit) {
		err = nil
	}
	return failed, err
}

// obey returns the answer to a line.
func (d *Desk) obey(line string) (string, error) {
	if rest, ok := strings.CutPrefix(strings.TrimSpace(line), ":"); ok {
		name, argument, _ := strings.Cut(rest, " ")
		return d.order(name, strings.TrimSpace(argument))
	}
	result, warning, err := input.Evaluate(d.ctx.WithBudget(d.budget), line, d.bindings)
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
	if len(a.Conditions) > 0 {
		a.Value += "  " + d.screen.Paint(screen.Faint, "% "+strings.Join(a.Conditions, ", "))
	}
	if warning != nil {
		a.Value += "\n" + d.screen.Paint(screen.Red, "% warning: "+warning.Error())
	}
	return a.Value + "\n", nil
}

// complaint points at an error: in the line as it was typed if that took one row, and
// else in an excerpt.
func (d *Desk) complaint(prompt, line string, err error) string {
	column, message, help := report.Locate(err)
	text := report.Excerpt(err, d.screen.Width)
	var step *accuracy.StepError
	if text != "" && errors.As(err, &step) && screen.Length(prompt+line) < d.screen.Width {
		before := line[:max(0, strings.LastIndex(line, step.Text))]
		text = strings.Repeat(" ", screen.Length(prompt+before)+column-1) + d.screen.Paint(screen.Red, "^") + "\n"
	}
	text += d.screen.Paint(screen.Red, screen.Wrap(message, 0)) + "\n"
	if help != "" {
		text += help + "\n"
	}
	return text
}
