// Package report works out what the commands show, and renders it as text or JSON.
package report

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// An Answer is what one profile gives.
type Answer struct {
	Value      string   `json:"value,omitempty"`
	Kind       string   `json:"kind,omitempty"`
	Conditions []string `json:"conditions"`
	Failure
}

// AnswerOf returns a result, or the error in its place, as JSON has it.
func AnswerOf(ctx *number.Context, result eval.Result, err error) Answer {
	switch {
	case err != nil:
		return Answer{Conditions: []string{}, Failure: FailureOf(ctx, err)}
	case result.IsBool:
		return Answer{Value: strconv.FormatBool(result.Bool), Kind: "boolean", Conditions: result.Conditions.Names()}
	}
	return Answer{Value: ctx.Text(result.Number), Kind: result.Number.Kind().String(), Conditions: result.Conditions.Names()}
}

// Failure is an error as JSON has it.
type Failure struct {
	Error   string `json:"error,omitempty"`
	Message string `json:"message,omitempty"`
}

// FailureOf returns the term and the message of err.
func FailureOf(ctx *number.Context, err error) Failure {
	var fault *number.Error
	if errors.As(err, &fault) {
		return Failure{ctx.TermText(fault.Term), err.Error()}
	}
	return Failure{"error", err.Error()}
}

// Locate splits an error into its column, which is 0 if it has none, and the rest.
func Locate(err error) (column int, message, help string) {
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

// Excerpt returns the part of the faulty expression around an error, over a caret.
func Excerpt(err error, width int) string {
	var step *accuracy.StepError
	column, _, _ := Locate(err)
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

// A Figure is a measurement in JSON or CSV: six digits, or null if it is not finite.
type Figure float64

func (f Figure) String() string { return strconv.FormatFloat(float64(f), 'g', 6, 64) }

// MarshalJSON writes null for what JSON has no number for.
func (f Figure) MarshalJSON() ([]byte, error) {
	if math.IsInf(float64(f), 0) || math.IsNaN(float64(f)) {
		return []byte("null"), nil
	}
	return []byte(f.String()), nil
}

// WriteJSON writes v on one line, and leaves < and > readable.
func WriteJSON[T any](w io.Writer, v T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(v)
}
