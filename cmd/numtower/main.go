// Numtower evaluates arithmetic under any of the library's profiles, and shows what
// a float format does to a value, an expression or a range of arguments.
//
// Run "numtower --help" for the commands, and "numtower eval --help" for examples.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
)

// A command is one verb of the program. Each has a file of its own.
type command struct {
	name     string
	summary  string // one line
	synopsis string // what follows the name in a call
	help     string // paragraphs, then examples

	// setup declares the command's options, and returns the function that runs it
	// on the other arguments once the options are set.
	setup func(options *flag.FlagSet) func(std streams, args []string) error
}

var commands = []command{
	evalCommand, replCommand, inspectCommand, acrossCommand, sweepCommand, blameCommand, fpcoreCommand,
	valuesCommand, profilesCommand, flagsCommand, evaluablesCommand,
}

// streams are the standard files: results go to out and messages to err.
type streams struct {
	in       io.Reader
	out, err io.Writer
}

// errReported ends a command with status 1 after it has said what went wrong.
var errReported = errors.New("failure already reported")

// A usageError is a wrong call, which ends a command with status 2.
type usageError struct{ error }

func (u usageError) Unwrap() error { return u.error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// heapTarget is where the collector starts to work harder. The longest line needs
// less, but with as much garbage again it would not fit 2 GiB of address space.
const heapTarget = 512 << 20

func init() {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(heapTarget)
	}
}

func main() {
	os.Exit(run(streams{os.Stdin, os.Stdout, os.Stderr}, os.Args[1:]))
}

// run runs the program and returns its exit status.
func run(std streams, args []string) int {
	if len(args) == 0 && isInteractive(std) {
		args = []string{replCommand.name}
	}
	if len(args) == 0 {
		fmt.Fprint(std.err, overview())
		return 2
	}
	name, args := args[0], args[1:]
	if name == "--version" || name == "-version" || name == "version" {
		fmt.Fprint(std.out, version())
		return 0
	}
	if name == "help" || isHelp(name) {
		if len(args) == 0 {
			fmt.Fprint(std.out, overview())
			return 0
		}
		name, args = args[0], []string{"--help"}
	}
	i := slices.IndexFunc(commands, func(c command) bool { return c.name == name })
	if i < 0 {
		fmt.Fprintf(std.err, "numtower: there is no command %q\n\n%s", name, overview())
		return 2
	}
	switch err := commands[i].run(std, args); {
	case err == nil:
		return 0
	case errors.As(err, new(usageError)):
		message := fmt.Sprintf("numtower %s: %v", name, withOwners(err))
		if screen.Of(std.err).Live {
			message = screen.Wrap(message, 0)
		}
		fmt.Fprintf(std.err, "%s\nRun \"numtower %s --help\" for usage.\n", message, name)
		return 2
	case !errors.Is(err, errReported):
		fmt.Fprintf(std.err, "numtower %s: %v\n%s", name, err, report.Excerpt(err, screen.Of(std.err).Width))
	}
	return 1
}

// withOwners adds to an error about an option which other commands have it.
func withOwners(err error) error {
	var unknown unknownOption
	if !errors.As(err, &unknown) {
		return err
	}
	var owners []string
	for _, c := range commands {
		options := flag.NewFlagSet(c.name, flag.ContinueOnError)
		if c.setup(options); options.Lookup(unknown.name) != nil {
			owners = append(owners, c.name)
		}
	}
	if len(owners) == 0 {
		return err
	}
	return fmt.Errorf("%w; it belongs to %s", err, strings.Join(owners, ", "))
}

func (c command) run(std streams, args []string) error {
	options := flag.NewFlagSet(c.name, flag.ContinueOnError)
	body := c.setup(options)
	args, err := parseOptions(options, args)
	if errors.Is(err, flag.ErrHelp) {
		_, err = fmt.Fprintf(std.out, "Usage: numtower %s %s\n\n%s\n\nOptions:\n%s", c.name, c.synopsis, c.help, describeOptions(options))
		return err
	}
	if err != nil {
		return err
	}
	return body(std, args)
}

func overview() string {
	var b strings.Builder
	b.WriteString("Numtower does arithmetic on integers, rationals, and floats of any format.\n\n")
	b.WriteString("Usage: numtower COMMAND [OPTION]... [ARGUMENT]...\n\nCommands:\n")
	for _, c := range commands {
		fmt.Fprintf(&b, "  %-11s %s\n", c.name, c.summary)
	}
	b.WriteString(`
Examples:
  numtower eval '0.1 + 0.2'
  numtower eval -p finance '19.99 * 3'
  numtower inspect -p binary16 0.1
  numtower across 'sqrt(1000001) - 1000'
  numtower sweep --log '(exp(X) - 1) / X' X=1e-18..1
  numtower blame 'sqrt(X+1) - sqrt(X)' X=1e15

Run "numtower COMMAND --help" for more, and "numtower --version" for the build.
`)
	return b.String()
}

// show writes a report as JSON or as text.
func show[T any](out io.Writer, asJSON bool, value T, text func(screen.Screen) string) error {
	if asJSON {
		return report.WriteJSON(out, value)
	}
	_, err := io.WriteString(out, text(screen.Of(out)))
	return err
}
