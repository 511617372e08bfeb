package number

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/stored"
	"github.com/numtower/numtower/rational"
)

// The stored forms, which docs/stored-forms.md specifies. What is the same for every
// type is generated, in forms.go and jsonnumber.go.

var codec = stored.Codec[Number]{
	Name: "number.Number", Kind: stored.AnyKind,
	Unwrap: func(x rep.Number) Number { return Number(x) },
	Parse:  parseStored,
}

// Parse reads the text form, which needs no profile and never rounds an integer or
// a decimal. Bare digits are an integer, any other plain numeral is a decimal, and
// a binary float names its format: 3, 1/3, 19.99, binary64:0.1. For Prolog's numbers see
// [Context.Parse].
func Parse(s string) (Number, error) {
	x, err := parseStored(s, stored.Text)
	if err != nil {
		return Number{}, err
	}
	return x, nil
}

// MustParse is [Parse] for a literal in a program. It panics if s is not a number.
func MustParse(s string) Number {
	x, err := Parse(s)
	if err != nil {
		panic(fmt.Errorf("number.MustParse(%.40q): %w", s, err))
	}
	return x
}

func parseStored(text string, form stored.Form) (Number, error) {
	switch {
	case stored.IsBareDigits(text):
		x, err := integer.Parse(text)
		return FromInt(x), err
	case strings.Contains(text, "/"):
		r, err := rational.Parse(text)
		x := rep.Rat(r).Number()
		return Number(x), cmp.Or(err, stored.Check(x))
	case strings.Contains(text, ":"):
		x, err := stored.ParseFloat(text, form)
		return Number(x.Number()), err
	}
	x, err := decimalfloat.Parse(text)
	return FromDecimal(x), err
}

func (x Number) wrapped() rep.Number { return rep.Number(x) }

// Format implements fmt.Formatter as the type of x's kind does. %v, %s and %q
// print [Number.String].
func (x Number) Format(s fmt.State, verb rune) { codec.Print(s, verb, x.wrapped(), x.String) }

// AppendText appends a text that shows x's kind: 5 is an integer, 1/3 a rational, 5E+0 and 5.00
// are decimals, and binary64:5.0 is a binary float.
func (x Number) AppendText(dst []byte) ([]byte, error) {
	if n, ok := x.Int(); ok {
		return n.AppendText(dst)
	}
	if x.wrapped().Kind() == rep.KindRational {
		return rational.Rat(x.wrapped().Rat()).AppendText(dst)
	}
	d, ok := x.Decimal()
	if !ok {
		return stored.AppendFloat(dst, rep.Number(x).Float(), true)
	}
	dst, err := d.AppendText(dst)
	if err == nil && d.IsFinite() && d.Exponent() == 0 {
		dst = append(dst, "E+0"...)
	}
	return dst, err
}

// Scan reads a number from a database. Integers and bare digits give an integer,
// floats a binary float, and other numerals a decimal.
// NULL is an error: where a column may hold it, scan into a sql.Null[Number].
func (x *Number) Scan(src any) error { return codec.Scan(x, src) }
