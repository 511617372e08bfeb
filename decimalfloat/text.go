package decimalfloat

import (
	"fmt"
	"strconv"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/digits"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
	"github.com/numtower/numtower/syntax"
)

// unrounded reads without a format: only the default limits bound a payload.
var unrounded = soft.Env{Format: flags.Format{Radix: 10, Precision: 999_999_999}}

// Parse returns the exact value of a numeral, with its scale. It reads forms
// like 12, -1.50, .5, 1E3, Inf, Infinity, NaN and sNaN12, with letters in either
// case. Bad syntax gives a *syntax.Error. An exponent past 32 bits, or more
// digits than the default flags.Limits allow, gives an error that wraps
// strconv.ErrRange.
func Parse(s string) (Decimal, error) {
	if coefficient, head, ok := parsePlain(s); ok {
		return inline(wide.U128{Lo: coefficient}, head), nil
	}
	if x, ok := parseInline(s); ok {
		return x, nil
	}
	return parseGeneral(s)
}

func parseInline(s string) (Decimal, bool) {
	n, ok := digits.Scan(s)
	head := rep.AtExp(int64(n.Exp))
	if n.Neg {
		head |= rep.Negative
	}
	return inline(n.Sig, head), ok && !fastpath.Off
}

func parseGeneral(s string) (Decimal, error) {
	lit, err := unrounded.Scan(s)
	if err != nil {
		return Decimal{}, err
	}
	x, c := unrounded.Inf(lit.Neg), flags.Conditions(0)
	switch lit.Kind {
	case syntax.Inf:
	case syntax.NaN:
		var fits bool
		if x, fits = unrounded.ReadNaN(lit); !fits {
			c = flags.SizeLimit
		}
	default:
		x, c = unrounded.ReadExact(lit)
	}
	switch {
	case c.Has(flags.Overflow | flags.Underflow):
		return Decimal{}, fmt.Errorf("the exponent of %.40q does not fit 32 bits: %w", s, strconv.ErrRange)
	case c != 0:
		return Decimal{}, fmt.Errorf("%.40q… has too many digits: %w", s, strconv.ErrRange)
	}
	return Decimal(rep.PackDecimal(x)), nil
}

// MustParse is [Parse] for a literal in a program. It panics if s is not a numeral.
func MustParse(s string) Decimal {
	x, err := Parse(s)
	if err != nil {
		panic(fmt.Errorf("decimalfloat.MustParse(%.40q): %w", s, err))
	}
	return x
}

// Parse rounds a numeral of any length to d's format, in d's mode. It reads the
// forms that the function [Parse] does.
func (d Domain) Parse(s string) (Decimal, flags.Conditions, error) {
	coefficient, head, ok := parsePlain(s)
	x := inline(wide.U128{Lo: coefficient}, head)
	if !ok {
		if x, ok = parseInline(s); !ok {
			return d.parse(s)
		}
	}
	x, c := d.Convert(x)
	return x, c, nil
}

func (d Domain) parse(s string) (Decimal, flags.Conditions, error) {
	c := d.calc()
	x, raised, err := c.Parse(s)
	z, raised := c.pack(x, raised)
	return z, raised, err
}

// Text returns x.String(). It completes number.Domain.
func (d Domain) Text(x Decimal) string { return x.String() }

// String returns the scientific string of General Decimal Arithmetic, from which
// [Parse] gives x again: 1.10, 1E+2, 1.0E-7, -Infinity, NaN.
func (x Decimal) String() string {
	if text, ok := fixedpoint.TextOf(x.value(), false); ok {
		return text.String()
	}
	var room digits.Room
	if text := x.pointed(&room); text != nil {
		return string(text)
	}
	return x.laidOut(soft.Scientific)
}

// pointed returns the scientific string of x if x is inline and that has no exponent, and else nil.
func (x Decimal) pointed(room *digits.Room) []byte {
	if v := x.value(); v.Head&specialOrWide == 0 && !fastpath.Off {
		return room.Pointed(v.Sig, uint64(-v.Head.Exp()), x.Signbit())
	}
	return nil
}

// EngineeringString is like [Decimal.String], but any exponent that it writes is a
// multiple of three: 100, 12.3E+3, 100E-9.
func (x Decimal) EngineeringString() string {
	return x.laidOut(soft.Engineering)
}

func (x Decimal) laidOut(layout soft.Layout) string {
	var buf [96]byte
	return string(soft.AppendDecimal(buf[:0], x.num(), layout))
}
