package main

import (
	"flag"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
)

var profilesCommand = command{
	name:     "profiles",
	summary:  "list the named profiles",
	synopsis: "[OPTION]...",
	help: `List the profiles that -p can name: the float of each, and the other flags in
which it differs from default. "numtower flags -p NAME" shows all the flags of
one.

Examples:
  numtower profiles
  numtower profiles --json`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		asJSON := options.Bool("json", false, "print one JSON array, with every flag that can be set")
		return func(std streams, args []string) error {
			if len(args) > 0 {
				return usagef("unexpected argument %q", args[0])
			}
			entries, err := report.Profiles()
			if err != nil {
				return err
			}
			return show(std.out, *asJSON, entries, func(s screen.Screen) string { return report.ProfilesText(s, entries) })
		}
	},
}

var evaluablesCommand = command{
	name:     "evaluables",
	summary:  "list the functions, operators and constants",
	synopsis: "[OPTION]... [WORD]...",
	help: `List what an expression can use. With words, list only the evaluables that have
one of them in their name or description.

Examples:
  numtower evaluables
  numtower evaluables log exp
  numtower evaluables --json`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		asJSON := options.Bool("json", false, "print one JSON array")
		return func(std streams, args []string) error {
			entries, err := report.Evaluables(args)
			if err != nil {
				return err
			}
			return show(std.out, *asJSON, entries, func(s screen.Screen) string { return report.EvaluablesText(s, entries) })
		}
	},
}
