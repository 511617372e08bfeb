package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// programOptions say what across and sweep compute, and how hard they try for a reference.
type programOptions struct {
	variables       *pairs
	repeat, maxBits *int
}

const (
	usualMaxBits = 1 << 13
	maxMaxBits   = 1 << 20
	maxRepeat    = 100_000
)

func addProgramOptions(options *flag.FlagSet) programOptions {
	return programOptions{
		variables: addVariableOption(options),
		repeat:    options.Int("repeat", 1, "run the expressions `N` times over, as a recurrence"),
		maxBits:   options.Int("max-bits", usualMaxBits, fmt.Sprintf("give up on the reference at a precision of `N` bits (%d)", usualMaxBits)),
	}
}

// program returns the -v options followed by the expressions.
func (o programOptions) program(expressions []string, warnings io.Writer) (accuracy.Program, error) {
	switch {
	case len(expressions) == 0:
		return nil, usagef("an expression is needed")
	case *o.repeat < 1 || *o.repeat > maxRepeat:
		return nil, usagef("--repeat must be from 1 to %d", maxRepeat)
	case *o.maxBits < 1 || *o.maxBits > maxMaxBits:
		return nil, usagef("--max-bits must be from 1 to %d", maxMaxBits)
	}
	newStep := func(name, text string) (accuracy.Step, error) {
		if warning, _ := syntax.CheckPercent(text, syntax.Options{}); warning != nil {
			fmt.Fprintf(warnings, "numtower: warning: %q, %v\n", text, warning)
		}
		return accuracy.NewStep(name, text)
	}
	var start, body accuracy.Program
	for _, v := range *o.variables {
		if err := checkVariable(v.Name); err != nil {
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

// isMistake reports whether err is about the text, and not about the values that some
// profile makes of it.
func isMistake(err error) bool {
	var fault *number.Error
	if !errors.As(err, &fault) {
		return err != nil
	}
	return errors.Is(err, number.ErrSyntax) || errors.Is(err, number.ErrInstantiation) || errors.Is(err, number.ErrDomain) ||
		errors.Is(err, number.Fault("type_error(evaluable)")) || errors.Is(err, number.Fault("type_error(callable)"))
}

// failure is an error as JSON has it.
type failure struct {
	Error   string `json:"error,omitempty"`
	Message string `json:"message,omitempty"`
}

func failureOf(ctx *number.Context, err error) failure {
	var fault *number.Error
	if errors.As(err, &fault) {
		return failure{ctx.TermText(fault.Term), err.Error()}
	}
	return failure{"error", err.Error()}
}

// locate splits an error into its column, which is 0 if it has none, and the rest.
func locate(err error) (column int, message, help string) {
	var evaluating *eval.Error
	var reading *syntax.Error
	switch {
	case errors.As(err, &evaluating):
		return evaluating.Pos.Column, evaluating.Err.Error(), evaluating.Help
	case errors.As(err, &reading):
		return reading.Pos.Column, reading.Message, ""
	}
	return 0, err.Error(), ""
}

// excerpt returns the part of the faulty expression around an error, over a caret.
func excerpt(err error, width int) string {
	var step *accuracy.StepError
	column, _, _ := locate(err)
	if !errors.As(err, &step) || column == 0 || strings.ContainsAny(step.Text, "\r\n") {
		return ""
	}
	line := []rune(strings.ReplaceAll(step.Text, "\t", " "))
	start := max(0, min(column-width/2, len(line)+3-width))
	return fmt.Sprintf("  %s\n  %*s\n", string(line[start:min(len(line), start+width-2)]), column-start, "^")
}

// ulpsText shows an error with its sign.
func ulpsText(s accuracy.Score) string {
	text := magnitudeText(math.Abs(s.ULPs))
	switch {
	case s.Exact:
		return "0"
	case math.IsInf(s.ULPs, 0) || math.Abs(s.ULPs) < leastShown:
		return text
	case s.ULPs < 0:
		return "-" + text
	}
	return "+" + text
}

const leastShown = 0.001

func magnitudeText(ulps float64) string {
	switch {
	case math.IsInf(ulps, 0):
		return "inf"
	case ulps < leastShown:
		return "<0.001"
	case ulps < 10:
		return strconv.FormatFloat(ulps, 'f', 3, 64)
	case ulps < 1000:
		return strconv.FormatFloat(ulps, 'f', 1, 64)
	case ulps < 1e6:
		return strconv.FormatFloat(ulps, 'f', 0, 64)
	}
	return strconv.FormatFloat(ulps, 'e', 1, 64)
}

// A figure is a measurement in JSON or CSV: six digits, or null if it is not finite.
type figure float64

func (f figure) String() string { return strconv.FormatFloat(float64(f), 'g', 6, 64) }

func (f figure) MarshalJSON() ([]byte, error) {
	if math.IsInf(float64(f), 0) || math.IsNaN(float64(f)) {
		return []byte("null"), nil
	}
	return []byte(f.String()), nil
}
