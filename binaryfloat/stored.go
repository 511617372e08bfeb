package binaryfloat

import (
	"fmt"

	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/stored"
)

// The stored forms, which docs/stored-forms.md specifies. What is the same for every
// type is generated, in forms.go and jsonnumber.go.

var codec = stored.Codec[Float]{
	Name: "binaryfloat.Float", Kind: rep.KindFloat,
	Unwrap: func(x rep.Number) Float { return Float(x.Float()) },
	Parse: func(text string, form stored.Form) (Float, error) {
		x, err := stored.ParseFloat(text, form)
		return Float(x), err
	},
}

func (x Float) wrapped() rep.Number { return rep.Float(x).Number() }

// Format implements fmt.Formatter, with width, precision and flags. %e, %f, %g and
// %x round the exact value as they do a float64's; %v, %s and %q print [Float.String].
func (x Float) Format(s fmt.State, verb rune) { codec.Print(s, verb, x.wrapped(), x.String) }

// AppendText appends the shortest digits of x, after the name of its format
// unless that is binary64: 0.1, binary128:0.1.
func (x Float) AppendText(dst []byte) ([]byte, error) {
	return stored.AppendFloat(dst, rep.Float(x), false)
}

// Scan reads a number from a database. Text and integers give the nearest binary64,
// or a binary128 or binary256 where that keeps an exact value which binary64 would lose.
// NULL is an error: where a column may hold it, scan into a sql.Null[Float].
func (x *Float) Scan(src any) error { return codec.Scan(x, src) }
