package rational

import (
	"fmt"

	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/stored"
)

// The stored forms, which docs/stored-forms.md specifies. What is the same for every
// type is generated, in forms.go and jsonnumber.go.

var codec = stored.Codec[Rat]{
	Name: "rational.Rat", Kind: rep.KindRational,
	Unwrap: func(x rep.Number) Rat { return Rat(x.Rat()) },
	Parse: func(text string, _ stored.Form) (Rat, error) {
		if err := stored.CheckExponent(text); err != nil {
			return Rat{}, err
		}
		x, err := Parse(text)
		if err != nil {
			return Rat{}, err
		}
		return x, stored.Check(x.wrapped())
	},
}

func (x Rat) wrapped() rep.Number { return rep.Rat(x).Number() }

// Format implements fmt.Formatter, with width, precision and flags. %e, %f and %g round
// the exact value with ties to even. Without a precision they print every digit, or
// take 6 if the digits never end. %v, %s and %q print [Rat.String].
func (x Rat) Format(s fmt.State, verb rune) { codec.Print(s, verb, x.wrapped(), x.String) }

// AppendText appends [Rat.String].
func (x Rat) AppendText(dst []byte) ([]byte, error) {
	if err := stored.Check(x.wrapped()); err != nil {
		return dst, err
	}
	return rep.Rat(x).Append(dst, '/'), nil
}

// Scan reads a number or a fraction from a database. A float gives the decimal that
// it prints as.
// NULL is an error: where a column may hold it, scan into a sql.Null[Rat].
func (x *Rat) Scan(src any) error { return codec.Scan(x, src) }
