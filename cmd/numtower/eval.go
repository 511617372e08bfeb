package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"strconv"

	"github.com/numtower/numtower/cmd/numtower/internal/input"
	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

var evalCommand = command{
	name:     "eval",
	summary:  "evaluate expressions",
	synopsis: "[OPTION]... [EXPR]...",
	help: `Evaluate each EXPR, or else each line of standard input, and print its value.
Expressions are Prolog's. X is Expr binds X for those that follow, comparisons
give true or false, and (Cond -> A ; B) chooses a value. % starts a comment,
but directly after a number or a closing bracket it is an error.

A failing expression is reported and the rest still run. The exit status is 1 if
any failed, and 2 for a wrong call.

Examples:
  numtower eval '0.1 + 0.2'                       # 0.30000000000000004
  numtower eval -p finance '19.99 * 3'            # 59.97
  numtower eval -p binary16 '2048.0 + 1'          # 2048.0
  numtower eval -f float_rounding=to_positive 1/3 # 0.33333333333333337
  numtower eval -v N=2^64 'N + 1 > float(N)'      # true
  numtower eval --plain 'round_to(0d2.675, 2)'    # 2.68
  numtower eval -p finance --explain 'round_to(19.99 * 12 * 0.95, 2)'
  numtower eval -p float8_e4m3fn --stochastic 1 '16.0 + 0.5' '16.0 + 0.5'
  numtower eval --json < expressions.txt`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		profile, variables := addProfileOptions(options), addVariableOption(options)
		addSeedOption(options, &profile.random)
		asJSON := options.Bool("json", false, "print one JSON object for each expression, errors included")
		plain := options.Bool("plain", false, "leave out the prefixes 0d, 0f and 0x, and a decimal's exponent")
		explained := options.Bool("explain", false, "show each step, the branches taken and every rounding, as a tree or under the JSON key trace")
		return func(std streams, args []string) error {
			ctx, err := profile.context()
			if err != nil {
				return err
			}
			bindings, err := bindVariables(ctx, *variables, std.err)
			if err != nil {
				return err
			}
			c := calculator{
				ctx: ctx, bindings: bindings, asJSON: *asJSON, plain: *plain, explained: *explained,
				out: bufio.NewWriter(std.out), err: std.err,
			}
			return c.run(std.in, args)
		}
	},
}

func addVariableOption(options *flag.FlagSet) *pairs {
	variables := new(pairs)
	options.Var(variables, "v", "bind a variable, as in `NAME=EXPR`; may be repeated")
	return variables
}

// bindVariables evaluates the -v options in order.
func bindVariables(ctx *number.Context, variables pairs, warnings io.Writer) (eval.Bindings, error) {
	bindings := eval.Bindings{}
	for _, v := range variables {
		if err := input.CheckVariable(v.Name); err != nil {
			return nil, usagef("-v: %w", err)
		}
		result, warning, err := input.Evaluate(ctx, v.Value, bindings)
		if warning != nil {
			fmt.Fprintf(warnings, "numtower: warning: -v %s, %v\n", v.Name, warning)
		}
		if err != nil {
			return nil, usagef("-v %s=%s: %w", v.Name, v.Value, err)
		}
		if result.IsBool {
			return nil, usagef("-v %s=%s: a variable holds a number, not a condition", v.Name, v.Value)
		}
		bindings[v.Name] = result.Number
	}
	return bindings, nil
}

// A calculator evaluates expressions one after another and prints the answers.
type calculator struct {
	ctx           *number.Context
	bindings      eval.Bindings
	asJSON, plain bool
	explained     bool
	out           *bufio.Writer
	err           io.Writer
	failed        bool
}

func (c *calculator) run(in io.Reader, args []string) (err error) {
	if len(args) == 0 {
		err = input.EachLine(flushingReader{in, c.out}, func(number int, line string) error { return c.answer("line", number, line) })
	}
	for i := 0; i < len(args) && err == nil; i++ {
		err = c.answer("expression", i+1, args[i])
	}
	if flushed := c.out.Flush(); err == nil {
		err = flushed
	}
	if err == nil && c.failed {
		return errReported
	}
	return err
}

// A flushingReader sends the answers so far before it waits for more questions.
type flushingReader struct {
	in  io.Reader
	out *bufio.Writer
}

func (r flushingReader) Read(p []byte) (int, error) {
	_ = r.out.Flush() // the writer keeps its error for the next write
	return r.in.Read(p)
}

// answer prints the value of text or why it has none. Its own error is one of writing.
func (c *calculator) answer(source string, n int, text string) error {
	result, trace, warning, err := c.evaluate(text)
	if warning != nil {
		_ = c.out.Flush() // keeps the two streams in order; the writer keeps its error
		fmt.Fprintf(c.err, "numtower: warning: %s %d, %v\n", source, n, warning)
	}
	if trace != nil && !c.asJSON {
		if _, failure := c.out.WriteString(trace.String()); err == nil {
			return failure
		}
	}
	var fault *number.Error
	switch {
	case errors.Is(err, syntax.Empty):
		return nil
	case errors.As(err, &fault):
		return c.report(c.ctx.TermText(fault.Term), fmt.Sprintf("%s %d, %v", source, n, err), trace)
	case err != nil:
		return err
	}
	value, kind := strconv.FormatBool(result.Bool), "boolean"
	if !result.IsBool {
		value, kind = c.text(result.Number), result.Number.Kind().String()
	}
	if !c.asJSON {
		_, err = fmt.Fprintln(c.out, value)
		return err
	}
	return report.WriteJSON(c.out, struct {
		Value      string      `json:"value"`
		Kind       string      `json:"kind"`
		Conditions []string    `json:"conditions"`
		Trace      *eval.Trace `json:"trace,omitempty"`
	}{value, kind, result.Conditions.Names(), trace})
}

func (c *calculator) evaluate(text string) (result eval.Result, trace *eval.Trace, warning, err error) {
	if !c.explained {
		result, warning, err = input.Evaluate(c.ctx, text, c.bindings)
	} else if trace, warning, err = input.Explain(c.ctx, text, c.bindings); err == nil {
		result = trace.Result
	}
	return result, trace, warning, err
}

func (c *calculator) text(x number.Number) string {
	if c.plain {
		return c.ctx.Plain(x)
	}
	return c.ctx.Text(x)
}

func (c *calculator) report(term, message string, trace *eval.Trace) error {
	c.failed = true
	if c.asJSON {
		return report.WriteJSON(c.out, struct {
			Error   string      `json:"error"`
			Message string      `json:"message"`
			Trace   *eval.Trace `json:"trace,omitempty"`
		}{term, message, trace})
	}
	err := c.out.Flush() // keeps the two streams in order on a terminal
	fmt.Fprintf(c.err, "numtower: %s\n", message)
	return err
}
