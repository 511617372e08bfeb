// Package stored has the forms in which numbers leave a program and come back:
// text, JSON, binary, BSON, SQL and the verbs of package fmt. Each is written once, on
// rep.Number, and the public types have thin methods that call it, most of them
// written by formgen.
//
// The forms are public for good; docs/stored-forms.md specifies them.
package stored

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
)

// A Form is a stored form that is made of text.
type Form uint8

// The forms that a [Codec] parses.
const (
	Text Form = iota
	JSON
	SQL
)

// AnyKind is the Kind of a [Codec] whose type holds every kind.
const AnyKind = rep.KindRational + 1

// A Codec reads the stored forms into one public type. Its methods set *dst only
// if they succeed, and keep nothing of their input.
type Codec[T any] struct {
	Name   string // of T, for errors
	Kind   rep.Kind
	Unwrap func(rep.Number) T // is given only numbers of that Kind, among which rationals count integers
	Parse  func(text string, form Form) (T, error)
}

var errNilReceiver = errors.New("the receiver is nil")

// set is the one place where a receiver changes.
func (c *Codec[T]) set(dst *T, what string, x T, err error) error {
	if dst == nil {
		err = errNilReceiver
	}
	if err != nil {
		return fmt.Errorf("cannot read %s into %s: %w", what, c.Name, err)
	}
	*dst = x
	return nil
}

// ReadText reads the text form, between any blanks.
func (c *Codec[T]) ReadText(dst *T, text []byte) error {
	x, err := c.parse(string(bytes.TrimSpace(text)), Text)
	return c.set(dst, "text", x, err)
}

// ReadTOML reads what a TOML parser made of a value. The numeral of a float is lost
// by then, and the float's shortest digits are the best guess at it.
func (c *Codec[T]) ReadTOML(dst *T, value any) error {
	var x T
	var err error
	switch value := value.(type) {
	case string:
		x, err = c.parse(strings.TrimSpace(value), JSON)
	case int64:
		x, err = c.parse(strconv.FormatInt(value, 10), JSON)
	case float64:
		text := convert.ShortestText(value, 64)
		if IsBareDigits(text) {
			text += ".0"
		}
		x, err = c.parse(text, JSON)
	default:
		err = notANumber(value)
	}
	return c.set(dst, "TOML", x, err)
}

func notANumber(value any) error { return fmt.Errorf("a %T is not a number", value) }

// parse is c.Parse with the start of the text in its errors.
func (c *Codec[T]) parse(text string, form Form) (T, error) {
	x, err := c.Parse(text, form)
	if err != nil {
		err = fmt.Errorf("%.40q: %w", text, err)
	}
	return x, err
}

// maxBits bounds a stored significand and a stored format's precision, so that a
// stranger's input cannot lead to a value that is slow even to print.
func maxBits() int64 { return flags.Limits{}.Bits() }

func tooLarge(what string) error {
	return fmt.Errorf("%s passes the limit of %d bits on stored numbers: %w", what, maxBits(), strconv.ErrRange)
}

// Check refuses to write a number that the readers would refuse for its size.
func Check(x rep.Number) error {
	switch {
	case x.Value().Ext == nil:
	case x.Kind() == rep.KindRational:
		return checkParts(x.Rat().BitLens())
	case x.Kind() == rep.KindFloat:
		return checkFormat(x.Float().Format())
	case x.Unpack(nat.Binary).Sig.BitLen() > maxBits():
		return tooLarge("the number")
	}
	return nil
}

func checkFormat(f flags.Format) error {
	switch {
	case f.Radix != 2:
		return fmt.Errorf("%v is not a binary format", f)
	case int64(f.Precision) > maxBits():
		return tooLarge("the precision of " + f.String())
	}
	return f.Validate()
}
