package main

import (
	"flag"
	"fmt"
	"io"
	"slices"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/input"
	"github.com/numtower/numtower/syntax"
)

// programOptions say what across, sweep and blame compute, and how hard they try for a reference.
type programOptions struct {
	variables       *pairs
	repeat, maxBits *int
}

const (
	maxMaxBits = 1 << 20
	maxRepeat  = 100_000
)

func addProgramOptions(options *flag.FlagSet) programOptions {
	return programOptions{
		variables: addVariableOption(options),
		repeat:    options.Int("repeat", 1, "run the expressions `N` times over, as a recurrence"),
		maxBits:   addMaxBitsOption(options),
	}
}

func addMaxBitsOption(options *flag.FlagSet) *int {
	return options.Int("max-bits", accuracy.UsualMaxBits, fmt.Sprintf("give up on the reference at a precision of `N` bits (%d)", accuracy.UsualMaxBits))
}

func checkMaxBits(bits int) error {
	if bits < 1 || bits > maxMaxBits {
		return usagef("--max-bits must be from 1 to %d", maxMaxBits)
	}
	return nil
}

// program returns the -v options followed by the expressions.
func (o programOptions) program(expressions []string, warnings io.Writer) (accuracy.Program, error) {
	switch {
	case len(expressions) == 0:
		return nil, usagef("an expression is needed")
	case *o.repeat < 1 || *o.repeat > maxRepeat:
		return nil, usagef("--repeat must be from 1 to %d", maxRepeat)
	}
	if err := checkMaxBits(*o.maxBits); err != nil {
		return nil, err
	}
	newStep := func(name, text string) (accuracy.Step, error) {
		if warning, _ := syntax.CheckPercent(text, syntax.Options{}); warning != nil {
			fmt.Fprintf(warnings, "numtower: warning: %q, %v\n", text, warning)
		}
		return accuracy.NewStep(name, text)
	}
	var start, body accuracy.Program
	for _, v := range *o.variables {
		if err := input.CheckVariable(v.Name); err != nil {
			return nil, usagef("-v: %w", err)
		}
		step, err := newStep(v.Name, v.Value)
		if err != nil {
			return nil, err
		}
		start = append(start, step)
	}
	for _, text := range expressions {
		step, err := newStep("", text)
		if err != nil {
			return nil, err
		}
		body = append(body, step)
	}
	return append(start, slices.Repeat(body, *o.repeat)...), nil
}
