package decimalfloat

import (
	"fmt"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/digits"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/stored"
)

// The stored forms, which docs/stored-forms.md specifies. What is the same for every
// type is generated, in forms.go and jsonnumber.go.

var codec = stored.Codec[Decimal]{
	Name: "decimalfloat.Decimal", Kind: rep.KindDecimal,
	Unwrap: func(x rep.Number) Decimal { return Decimal(x.Decimal()) },
	Parse:  func(text string, _ stored.Form) (Decimal, error) { return Parse(text) },
}

func (x Decimal) wrapped() rep.Number { return rep.Decimal(x).Number() }

// Format implements fmt.Formatter, with width, precision and flags. %e, %f and %g
// round ties to even, and without a precision print every digit, so %f is the way
// to avoid an exponent. %v, %s and %q print [Decimal.String].
func (x Decimal) Format(s fmt.State, verb rune) {
	if text, ok := x.printedPlainly(s, verb); ok {
		_, _ = s.Write(text.Append(make([]byte, 0, text.Len()))) // a Formatter cannot report an error
		return
	}
	codec.Print(s, verb, x.wrapped(), x.String)
}

// printedPlainly returns a usual amount as %v, %f and %.2f print it.
func (x Decimal) printedPlainly(s fmt.State, verb rune) (text fixedpoint.Text, ok bool) {
	if s == nil || verb != 'f' && verb != 'v' || s.Flag('+') || s.Flag(' ') || s.Flag('#') || x.head()&specialOrWide != 0 {
		return text, false
	}
	places, precise := s.Precision()
	if _, padded := s.Width(); padded || precise && (verb != 'f' || uint(places) > 6 || x.Exponent() > 0) {
		return text, false
	}
	if precise {
		x = x.Round(places, flags.ToNearest)
	}
	return fixedpoint.TextOf(x.value(), false)
}

// AppendText appends [Decimal.String], which keeps the scale.
func (x Decimal) AppendText(dst []byte) ([]byte, error) {
	if text, ok := fixedpoint.TextOf(x.value(), false); ok {
		return text.Append(dst), nil
	}
	var room digits.Room
	if text := x.pointed(&room); text != nil {
		return append(dst, text...), nil
	}
	if err := stored.Check(x.wrapped()); err != nil {
		return dst, err
	}
	return soft.AppendDecimal(dst, x.num(), soft.Scientific), nil
}

// Scan reads a number from a database, with its scale. A float gives the decimal
// that it prints as.
// NULL is an error: where a column may hold it, scan into a sql.Null[Decimal].
func (x *Decimal) Scan(src any) error { return codec.Scan(x, src) }
