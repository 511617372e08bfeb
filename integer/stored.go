package integer

import (
	"fmt"
	"strconv"

	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/stored"
)

// The stored forms, which docs/stored-forms.md specifies. What is the same for every
// type is generated, in forms.go and jsonnumber.go.

var codec = stored.Codec[Int]{
	Name: "integer.Int", Kind: rep.KindInt,
	Unwrap: func(x rep.Number) Int { return Int(x.Int()) },
	Parse: func(text string, form stored.Form) (Int, error) {
		if form == stored.Text || len(text) < 20 && stored.IsBareDigits(text) {
			return Parse(text)
		}
		x, err := stored.ParseWhole(text)
		return Int(x), err
	},
}

func (x Int) wrapped() rep.Number { return rep.Int(x).Number() }

// Format implements fmt.Formatter, with width, precision and flags, for the verbs
// of a big.Int and for %e, %f, %g and %q.
func (x Int) Format(s fmt.State, verb rune) { codec.Print(s, verb, x.wrapped(), x.String) }

// AppendText appends x in decimal.
func (x Int) AppendText(dst []byte) ([]byte, error) {
	if n, ok := x.Int64(); ok {
		return strconv.AppendInt(dst, n, 10), nil
	}
	if err := stored.Check(x.wrapped()); err != nil {
		return dst, err
	}
	return rep.Int(x).AppendDigits(dst), nil
}

// Scan reads a whole number from a database, be it an integer, a float or text like 12.00.
// NULL is an error: where a column may hold it, scan into a sql.Null[Int].
func (x *Int) Scan(src any) error { return codec.Scan(x, src) }
