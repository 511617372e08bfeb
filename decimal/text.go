package decimal

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"sync"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/soft"
)

// textRoom holds 38 digits with a sign, a point and quotes.
type textRoom [48]byte

// appendFixed appends d with all its places and no exponent.
func (d Decimal) appendFixed(dst []byte) []byte {
	if text, ok := fixedpoint.TextOf(d.value(), false); ok {
		return text.Append(dst)
	}
	if d.IsZero() && d.head.Exp() > 0 {
		return append(dst, '0')
	}
	return soft.AppendDecimal(dst, d.num(), soft.Positional)
}

// appendPlain is appendFixed under [TrimTrailingZeros].
func (d Decimal) appendPlain(dst []byte) []byte {
	dst = d.appendFixed(dst)
	if !TrimTrailingZeros || d.head.Exp() >= 0 {
		return dst
	}
	n := len(dst) - 1
	for dst[n] == '0' {
		n--
	}
	if dst[n] == '.' {
		return dst[:n]
	}
	return dst[:n+1]
}

func (d Decimal) appendScientific(dst []byte) []byte {
	if d.IsZero() {
		return append(dst, '0')
	}
	places := int64(d.NumDigits() - 1)
	dst = append(d.withExp(-places).appendFixed(dst), 'E')
	return strconv.AppendInt(dst, d.head.Exp()+places, 10)
}

func (d Decimal) appendString(dst []byte) []byte {
	if d.head.Exp() > 0 && UseScientificNotation {
		return d.appendScientific(dst)
	}
	return d.appendPlain(dst)
}

// String returns d without an exponent and without zeros at the end of its
// fraction, unless [UseScientificNotation] or [TrimTrailingZeros] says otherwise.
func (d Decimal) String() string {
	if text, ok := fixedpoint.TextOf(d.value(), TrimTrailingZeros); ok {
		return text.String()
	}
	var room textRoom
	return string(d.appendString(room[:0]))
}

// ScientificNotationString returns all the digits of d with one before the point, and
// an exponent: 1.990E1 for 19.90. A zero is 0.
func (d Decimal) ScientificNotationString() string {
	var room textRoom
	return string(d.appendScientific(room[:0]))
}

func (d Decimal) fixed() string {
	if text, ok := fixedpoint.TextOf(d.value(), false); ok {
		return text.String()
	}
	var room textRoom
	return string(d.appendFixed(room[:0]))
}

// StringFixed returns [Decimal.Round] of d with all its places, whatever the settings.
func (d Decimal) StringFixed(places int32) string { return d.Round(places).fixed() }

// StringFixedBank is [Decimal.StringFixed] for [Decimal.RoundBank].
func (d Decimal) StringFixedBank(places int32) string { return d.RoundBank(places).fixed() }

// StringFixedCash is [Decimal.StringFixed] for [Decimal.RoundCash].
func (d Decimal) StringFixedCash(interval uint8) string { return d.RoundCash(interval).fixed() }

// StringScaled returns [Decimal.String] of d, cut or padded to the exponent exp.
//
// Deprecated: Use [Decimal.StringFixed], which rounds.
func (d Decimal) StringScaled(exp int32) string { return d.at(int64(exp), flags.ToZero).String() }

// rooms spares Format an allocation: what it hands to a fmt.State escapes.
var rooms = sync.Pool{New: func() any { return new(textRoom) }}

// Format implements fmt.Formatter. %v, %s, %q and %x treat [Decimal.String] as a
// string. %f takes a width, flags and a precision, to which it rounds as
// [Decimal.Round] does. %#v prints Go source.
func (d Decimal) Format(f fmt.State, verb rune) {
	room := rooms.Get().(*textRoom)
	defer rooms.Put(room)
	width, padded := f.Width()
	places, precise := f.Precision()
	switch verb {
	case 'f', 'F':
		if precise {
			writeNumber(f, width, d.Round(int32(places)).appendFixed(room[:1]))
		} else {
			writeNumber(f, width, d.appendPlain(room[:1]))
		}
	case 'v', 's', 'q', 'x', 'X':
		switch {
		case verb == 'v' && f.Flag('#'):
			fmt.Fprintf(f, fmt.FormatString(f, 's'), d.source())
		case (verb == 'v' || verb == 's') && !padded && !precise:
			_, _ = f.Write(d.appendString(room[:0]))
		default:
			fmt.Fprintf(f, fmt.FormatString(f, verb), d.String())
		}
	default:
		fmt.Fprintf(f, "%%!%c(decimal.Decimal=%s)", verb, d.String())
	}
}

// writeNumber writes the numeral in text[1:] with the sign and padding that f asks for.
func writeNumber(f fmt.State, width int, text []byte) {
	signLen := 1
	switch {
	case text[1] == '-':
		text = text[1:]
	case f.Flag('+'):
		text[0] = '+'
	case f.Flag(' '):
		text[0] = ' '
	default:
		text, signLen = text[1:], 0
	}
	switch lack := width - len(text); {
	case lack <= 0:
	case f.Flag('-'):
		text = append(text, bytes.Repeat([]byte{' '}, lack)...)
	case f.Flag('0'):
		text = slices.Insert(text, signLen, bytes.Repeat([]byte{'0'}, lack)...)
	default:
		text = slices.Insert(text, 0, bytes.Repeat([]byte{' '}, lack)...)
	}
	_, _ = f.Write(text)
}

// source returns an expression for d.
func (d Decimal) source() string {
	switch coefficient := d.Coefficient(); {
	case d == Decimal{}:
		return "decimal.Decimal{}"
	case coefficient.IsInt64():
		return fmt.Sprintf("decimal.New(%d, %d)", coefficient, d.Exponent())
	default:
		return fmt.Sprintf(`decimal.RequireFromString("%d").Shift(%d)`, coefficient, d.Exponent())
	}
}
