// Prolog is a small ISO Prolog whose numbers all come from numtower.
//
// Usage:
//
//	prolog [-p PROFILE] [-f FLAG=VALUE]... [-g GOAL]... [FILE]...
//
// It consults the files and runs the goals in order. The exit status is 0; 1 if a goal fails or throws
// or a file has an error; 2 for a wrong call. Without -g it is a toplevel, in which a semicolon asks
// for the next solution.
//
// Only numbers.go, which docs/embedding.md walks through, and the extras in numeric.go know what a
// number is.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"strings"

	tty "golang.org/x/term"

	"github.com/numtower/numtower/flags"
)

func main() {
	debug.SetGCPercent(400) // the machine bounds the heap itself
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

type command struct {
	profile      flags.Profile
	flags        map[atom]term // those that the interpreter keeps itself
	files, goals []term
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	c, err := parseCommand(args, stderr)
	var m *machine
	if err == nil {
		m, err = newMachine(c.profile, stdin, stdout, stderr)
	}
	switch {
	case errors.Is(err, flag.ErrHelp):
		return 0
	case err != nil:
		fmt.Fprintln(stderr, "prolog:", err)
		return 2
	}
	maps.Copy(m.flags, c.flags)
	if file, ok := stdin.(*os.File); ok && c.goals == nil && tty.IsTerminal(int(file.Fd())) {
		m.attachTerminal(file)
	}

	status := 1
	switch ok, thrown := m.once(apply("$main", m.list(c.files), m.list(c.goals))); {
	case ok:
		status = 0
	case thrown != nil && thrown.halt:
		status = thrown.status
	case thrown != nil: // it came while another was being reported
		_ = protect(func() { fmt.Fprintln(stderr, "error:", m.show(thrown.ball)) })
	}
	for _, s := range m.streams {
		if err := m.close(s); err != nil {
			fmt.Fprintln(stderr, "prolog:", err)
			status = max(status, 1)
		}
	}
	return status
}

// attachTerminal makes Ctrl-C end the query and not the program.
func (m *machine) attachTerminal(file *os.File) {
	m.terminal = file
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt)
	go func() {
		for range signals {
			m.interrupted.Store(true)
		}
	}()
}

func parseCommand(args []string, stderr io.Writer) (c command, err error) {
	var settings []flags.Setting
	c.flags = map[atom]term{}
	options := flag.NewFlagSet("prolog", flag.ContinueOnError)
	options.SetOutput(io.Discard)
	name := options.String("p", "default", "the `PROFILE`: "+strings.Join(flags.ProfileNames(), ", "))
	options.Func("f", "set a `FLAG=VALUE`", func(s string) error {
		name, value, ok := strings.Cut(s, "=")
		switch allowed := flagValues[atom(name)]; {
		case !ok:
			return errors.New("want FLAG=VALUE")
		case allowed == nil:
			settings = append(settings, flags.Setting{Name: name, Value: value})
		case slices.Contains(allowed, atom(value)):
			c.flags[atom(name)] = atom(value)
		default:
			return fmt.Errorf("%s is one of %v", name, allowed)
		}
		return nil
	})
	options.Func("g", "run a `GOAL` instead of the toplevel", func(s string) error {
		c.goals = append(c.goals, atom(s))
		return nil
	})
	// Options may follow files.
	for err = options.Parse(args); err == nil && options.NArg() > 0; err = options.Parse(options.Args()[1:]) {
		c.files = append(c.files, atom(options.Arg(0)))
	}
	if err != nil {
		fmt.Fprintln(stderr, "usage: prolog [-p PROFILE] [-f FLAG=VALUE]... [-g GOAL]... [FILE]...")
		options.SetOutput(stderr)
		options.PrintDefaults()
		return c, err
	}
	if c.profile, err = flags.Named(*name); err != nil {
		return c, err
	}
	c.profile, err = c.profile.With(settings...)
	return c, err
}
