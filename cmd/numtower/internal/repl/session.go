package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/editor"
	"github.com/numtower/numtower/cmd/numtower/internal/input"
	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/flags"
)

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
		prompt := d.name() + "> "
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
	work.boundUnder, work.wanted = maps.Clone(d.boundUnder), wanted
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
