package eval

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/stack"
)

// Every step quotes all the steps below it, so long texts are shortened to these many bytes.
const (
	treeText = 72
	jsonText = 200
)

// String returns the trace as a tree with one step on each line, above its parts:
//
//	round_to(Net * 0.95, 2) = 227.89  % rounded to_nearest by +0.0040
//	  Net * 0.95 = 227.8860
//	    Net = 239.88
//
// It leaves out a literal that is just what it says, and the middle of a long text.
func (t *Trace) String() string {
	var b strings.Builder
	t.write(&b, 0)
	return b.String()
}

func (t *Trace) write(b *strings.Builder, depth int) {
	if t == nil {
		return
	}
	stack.Descend()
	line, value, remark := shortened(t.Text, treeText), t.value(), t.remark()
	switch {
	case t.Err != nil:
		line += " fails"
	case t.Result.IsBool:
		line += " is " + value
	case strings.TrimPrefix(t.Text, "0d") != value:
		line += " = " + value
	case t.Branch == "" && remark == "" && depth > 0:
		return
	}
	if t.Branch != "" {
		line = string(t.Branch) + " " + line
	}
	if remark != "" {
		line += "  % " + remark
	}
	fmt.Fprintf(b, "%*s%s\n", 2*depth, "", line)
	for _, s := range t.Steps {
		s.write(b, depth+1)
	}
}

func (t *Trace) value() string {
	if t.Result.IsBool {
		return strconv.FormatBool(t.Result.Bool)
	}
	return t.ctx.Plain(t.Result.Number)
}

// remark says what happened at this step, apart from its value.
func (t *Trace) remark() string {
	r := t.Rounding
	switch {
	case t.Err != nil:
		return t.failure()
	case r == nil:
		return strings.Join(t.raised.Names(), ", ")
	}
	by := r.By.String()
	if r.Approximate || digits(r.By) > 2*shownDigits {
		by = "about " + signed(brief(r.By).String())
	} else {
		by = signed(by)
	}
	rounded := fmt.Sprintf("rounded %s by %s", r.how(), by)
	return strings.Join(append([]string{rounded}, (t.raised&^flags.Inexact).Names()...), ", ")
}

func (r *Rounding) how() string {
	if r.Stochastic {
		return "stochastically"
	}
	return r.Mode.String()
}

func signed(numeral string) string {
	if numeral = strings.TrimSuffix(numeral, "E+0"); numeral[0] != '-' {
		return "+" + numeral
	}
	return numeral
}

// failure returns the message of an error that arose at this very step.
func (t *Trace) failure() string {
	if n := len(t.Steps); t.Err == nil || n > 0 && t.Steps[n-1] != nil && t.Steps[n-1].Err != nil {
		return ""
	}
	if placed := new(Error); errors.As(t.Err, &placed) && placed != nil {
		return fmt.Sprint(placed.Err)
	}
	return t.Err.Error()
}

// shortened returns text on one line, and without its middle if it has more than most bytes.
func shortened(text string, most int) string {
	oneLine := func(s string) string { return strings.Join(strings.Fields(strings.ToValidUTF8(s, "")), " ") }
	if len(text) <= 4*most { // it may be mostly indentation
		text = oneLine(text)
	}
	if len(text) <= most {
		return text
	}
	return oneLine(text[:most/2]) + " ... " + oneLine(text[len(text)-most/2+len(" ... "):])
}

type jsonStep struct {
	Text       string        `json:"text"`
	Offset     int           `json:"offset"`
	End        int           `json:"end"`
	Line       int           `json:"line"`
	Column     int           `json:"column"`
	Branch     Branch        `json:"branch,omitempty"`
	Value      string        `json:"value,omitempty"`
	Kind       string        `json:"kind,omitempty"`
	Conditions []string      `json:"conditions,omitempty"`
	Rounding   *jsonRounding `json:"rounding,omitempty"`
	Error      string        `json:"error,omitempty"`
	Steps      []jsonStep    `json:"steps,omitempty"`
}

type jsonRounding struct {
	Mode        string `json:"mode"`
	By          string `json:"by"`
	Approximate bool   `json:"approximate,omitempty"`
}

// MarshalJSON writes each step as an object with text, offset, end, line and column,
// and where they apply branch, value, kind, conditions, rounding (mode, by and
// approximate), error and steps. Numbers are strings, in plain text. A text of more
// than 200 bytes is shortened; offset and end still give all of it.
func (t *Trace) MarshalJSON() ([]byte, error) {
	if t == nil {
		return []byte("null"), nil
	}
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false) // the caller's encoder decides
	err := encoder.Encode(t.toJSON())
	return bytes.TrimSpace(b.Bytes()), err
}

func (t *Trace) toJSON() jsonStep {
	stack.Descend()
	s := jsonStep{
		Text: t.Text, Offset: t.Pos.Offset, End: t.Pos.Offset + len(t.Text), Line: t.Pos.Line, Column: t.Pos.Column,
		Branch: t.Branch, Conditions: t.Result.Conditions.Names(), Error: t.failure(),
	}
	if len(t.Text) > jsonText {
		s.Text = shortened(t.Text, jsonText)
	}
	switch {
	case t.Err != nil:
	case t.Result.IsBool:
		s.Value, s.Kind = t.value(), "boolean"
	default:
		s.Value, s.Kind = t.value(), t.Result.Number.Kind().String()
	}
	if r := t.Rounding; r != nil {
		s.Rounding = &jsonRounding{r.how(), strings.TrimPrefix(signed(r.By.String()), "+"), r.Approximate}
	}
	for _, below := range t.Steps {
		if below != nil {
			s.Steps = append(s.Steps, below.toJSON())
		}
	}
	return s
}
