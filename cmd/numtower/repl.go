package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/editor"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

var replCommand = command{
	name:     "repl",
	summary:  "calculate interactively (a bare numtower on a terminal does this)",
	synopsis: "[OPTION]...",
	help: `Read expressions and print their values, with the conditions that they raised.
X is Expr binds X until it is bound again. :help lists the commands.

Tab completes names, and the arrow keys edit and recall lines. Ctrl-C drops the
line or stops its work, and Ctrl-D leaves. The history is kept in the
file that NUMTOWER_HISTORY names, or else in numtower/history in your cache
directory.

Examples:
  numtower repl
  numtower repl -p finance -v Rate=0.0425
  numtower repl -f float_precision=11`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		profile, variables, seed := addProfileOptions(options), addVariableOption(options), addSeedOption(options)
		return func(std streams, args []string) error {
			if len(args) > 0 {
				return usagef("unexpected argument %q; eval takes expressions", args[0])
			}
			ctx, err := profile.context()
			if err != nil {
				return err
			}
			ctx = ctx.WithStochastic(seed.source)
			bindings, err := bindVariables(ctx, *variables, std.err)
			if err != nil {
				return err
			}
			d := &desk{profile: profile.name, changed: len(profile.settings) > 0, ctx: ctx, seed: *seed, bindings: bindings}
			if isInteractive(std) {
				err = d.converse(std)
			} else {
				err = d.follow(std)
			}
			if errors.Is(err, errQuit) {
				return nil
			}
			return err
		}
	},
}

func isInteractive(std streams) bool {
	_, typed := terminal(std.in)
	_, shown := terminal(std.out)
	return typed && shown
}

// A desk is what lasts from one line to the next.
type desk struct {
	profile  string
	changed  bool // some flag has been set since
	ctx      *number.Context
	seed     seed
	bindings eval.Bindings
	screen   screen
	budget   *flags.Budget // of the line in hand, or nil
}

var errQuit = errors.New("quit")

func (d *desk) prompt() string {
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

// converse reads lines from a person.
func (d *desk) converse(std streams) (err error) {
	fd, _ := terminal(std.in)
	lines, err := editor.Open(fd, std.in, std.out, historyFile(), d.complete)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, lines.Close()) }()
	fmt.Fprintln(lines, "numtower: type an expression, or :help. Tab completes, and Ctrl-D leaves.")
	for {
		d.screen = screenOf(std.out)
		prompt := d.prompt()
		line, err := lines.ReadLine(d.screen.paint(bold, prompt))
		var text string
		if err == nil {
			text, err = d.interruptibly(lines, line)
		} else if !errors.Is(err, editor.ErrTooLong) {
			fmt.Fprint(std.out, "\r\n") // past the editor, which would draw the prompt again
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
func (d *desk) interruptibly(lines *editor.Editor, line string) (string, error) {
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

// follow reads lines from a file or a pipe, without prompts.
func (d *desk) follow(std streams) error {
	d.screen = screenOf(std.out)
	failed := false
	err := eachLine(std.in, func(n int, line string) error {
		text, err := d.obey(line)
		if err != nil && !errors.Is(err, errQuit) {
			failed = true
			fmt.Fprintf(std.err, "numtower: line %d, %v\n%s", n, err, excerpt(err, screenOf(std.err).width))
			return nil
		}
		if _, failure := io.WriteString(std.out, text); failure != nil {
			return failure
		}
		return err
	})
	if failed && (err == nil || errors.Is(err, errQuit)) {
		return errReported
	}
	return err
}

// obey returns the answer to a line.
func (d *desk) obey(line string) (string, error) {
	if rest, ok := strings.CutPrefix(strings.TrimSpace(line), ":"); ok {
		name, argument, _ := strings.Cut(rest, " ")
		return d.order(name, strings.TrimSpace(argument))
	}
	result, warning, err := evaluate(d.ctx.WithBudget(d.budget), line, d.bindings)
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
	a := answerOf(d.ctx, result, nil)
	if len(a.Conditions) > 0 {
		a.Value += "  " + d.screen.paint(faint, "% "+strings.Join(a.Conditions, ", "))
	}
	if warning != nil {
		a.Value += "\n" + d.screen.paint(red, "% warning: "+warning.Error())
	}
	return a.Value + "\n", nil
}

// complaint points at an error: in the line as it was typed if that took one row, and
// else in an excerpt.
func (d *desk) complaint(prompt, line string, err error) string {
	column, message, help := locate(err)
	text := excerpt(err, d.screen.width)
	var step *accuracy.StepError
	if text != "" && errors.As(err, &step) && length(prompt+line) < d.screen.width {
		before := line[:max(0, strings.LastIndex(line, step.Text))]
		text = strings.Repeat(" ", length(prompt+before)+column-1) + d.screen.paint(red, "^") + "\n"
	}
	text += d.screen.paint(red, wrap(message, 0)) + "\n"
	if help != "" {
		text += help + "\n"
	}
	return text
}
