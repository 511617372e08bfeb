package main

import (
	"flag"

	"github.com/numtower/numtower/cmd/numtower/internal/repl"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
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
		profile, variables := addProfileOptions(options), addVariableOption(options)
		addSeedOption(options, &profile.random)
		return func(std streams, args []string) error {
			if len(args) > 0 {
				return usagef("unexpected argument %q; eval takes expressions", args[0])
			}
			desk, err := repl.NewDesk(profile.name, profile.settings, profile.random)
			if err != nil {
				return usageError{err}
			}
			bindings, err := bindVariables(desk.Context(), *variables, std.err)
			if err != nil {
				return err
			}
			desk.Bind(bindings)
			if isInteractive(std) {
				return desk.Converse(std.in, std.out)
			}
			failed, err := desk.Follow(std.in, std.out, std.err)
			if failed && err == nil {
				return errReported
			}
			return err
		}
	},
}

func isInteractive(std streams) bool {
	_, typed := screen.Terminal(std.in)
	_, shown := screen.Terminal(std.out)
	return typed && shown
}
