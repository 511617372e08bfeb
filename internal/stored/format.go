package stored

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/syntax"
)

// maxColumns bounds a width, a precision, and the zeros that an exponent adds.
const maxColumns = 1 << 21

// Print implements fmt.Formatter for x, whose String method is given. What it
// cannot print it reports in the output, as package fmt does.
func (c *Codec[T]) Print(s fmt.State, verb rune, x rep.Number, plain func() string) {
	if s == nil {
		return
	}
	p := printer{x: numerator(x), sharp: s.Flag('#') && verb != 'v', precision: -1}
	if precision, ok := s.Precision(); ok {
		p.precision = max(int64(precision), -1)
	}
	if x.Kind() == rep.KindFloat {
		p.format = x.Float().Format()
	}
	width, _ := s.Width()

	var text []byte
	switch {
	case p.precision > maxColumns || width > maxColumns:
	case x.Kind() == rep.KindInt && strings.ContainsRune("bdoOxX", verb):
		x.Int().Big().Format(s, verb)
		return
	case verb == 'q':
		fmt.Fprintf(s, fmt.FormatString(s, verb), plain())
		return
	case !strings.ContainsRune("vseEfFgG", verb) && (x.Kind() != rep.KindFloat || verb != 'x' && verb != 'X'):
		fmt.Fprintf(s, "%%!%c(%s=%s)", verb, c.Name, plain())
		return
	case p.precision < 0 && (verb == 'v' || verb == 's'):
		text = []byte(strings.TrimPrefix(plain(), "-"))
	case x.Kind() == rep.KindRational && !p.setFraction(x.Rat(), verb):
	case p.x.Class == soft.Inf:
		text = []byte("Infinity")
	case p.x.IsNaN():
		text = []byte("NaN")
	default:
		text = p.unsigned(verb)
	}
	if text == nil {
		fmt.Fprintf(s, "%%!%c(%s=%s: too long to print)", verb, c.Name, plain())
		return
	}
	_, _ = s.Write(pad(s, verb, p.x, text)) // a Formatter cannot report an error
}

// pad returns the text of |x| with its sign, at the width that s asks for.
func pad(s fmt.State, verb rune, x soft.Num, text []byte) []byte {
	var sign []byte
	switch {
	case x.Neg:
		sign = []byte{'-'}
	case s.Flag('+') && verb != 'v': // %+v asks for field names
		sign = []byte{'+'}
	case s.Flag(' '):
		sign = []byte{' '}
	}
	width, _ := s.Width()
	gap := max(max(width, 0)-len(sign)-len(text), 0)
	switch {
	case s.Flag('-'):
		return append(append(sign, text...), strings.Repeat(" ", gap)...)
	case s.Flag('0') && x.Class == soft.Finite:
		return append(append(sign, strings.Repeat("0", gap)...), text...)
	}
	return append(append(bytes.Repeat([]byte{' '}, gap), sign...), text...)
}

// A printer lays out the magnitude of a finite number, rounded from its exact
// value with ties to even. Its methods return nil for a text that is too long.
type printer struct {
	x         soft.Num
	format    flags.Format // of a binary float
	precision int64        // -1 if the verb has none
	sharp     bool
}

func (p printer) unsigned(verb rune) []byte {
	var text []byte
	switch verb {
	case 'f', 'F':
		return p.verbF()
	case 'e', 'E':
		text = p.verbE()
	case 'x', 'X':
		text = p.verbX()
	default:
		text = p.verbG()
	}
	if text != nil && verb < 'a' {
		return bytes.ToUpper(text)
	}
	return text
}

// places returns the precision of %e and %f. Without one a binary float has 6,
// as in package fmt, and any other number has its own.
func (p printer) places(own int64) int64 {
	switch {
	case p.precision >= 0:
		return p.precision
	case p.x.Radix == nat.Binary:
		return 6
	}
	return max(own, 0)
}

func (p printer) verbF() []byte {
	x, places := p.x, p.places(-p.x.Exp)
	if places > maxColumns || x.Exp > maxColumns && x.Radix == nat.Decimal && !x.IsZero() {
		return nil
	}
	if x.Radix == nat.Binary || x.Exp < -places {
		// A binary float ends at the same place in decimal, and zeros fill the rest.
		env := soft.Env{Format: flags.Decimal128()}
		if x, _ = env.Rescale(x, max(-places, min(x.Exp, 0)), flags.ToNearest); x.Class != soft.Finite {
			return nil
		}
	}
	return p.positional(x.Sig, x.Exp, places)
}

func (p printer) verbE() []byte {
	places := p.places(p.x.Len() - 1)
	if x, ok := p.significant(places + 1); ok {
		return p.exponential(x, places)
	}
	return nil
}

// verbG follows strconv: an exponent is shown below -4 and from the precision on.
func (p printer) verbG() []byte {
	x, ok, limit := p.x, true, max(p.precision, 1)
	switch {
	case p.precision >= 0:
		x, ok = p.significant(limit)
		x = x.Reduced()
	case x.Radix == nat.Binary:
		x, ok = soft.Shortest(x, p.format)
		limit = 6
	default:
		limit = max(x.Len(), 1) // all its digits, and no more
	}
	if !ok {
		return nil
	}
	digits := max(x.Len(), 1)
	first := x.Exp + digits - 1
	if p.sharp {
		digits = max(digits, limit)
	}
	if first < -4 || first >= limit {
		return p.exponential(x, digits-1)
	}
	return p.positional(x.Sig, x.Exp, max(digits-1-first, 0))
}

// significant returns p.x as a decimal of at most that many digits.
func (p printer) significant(digits int64) (soft.Num, bool) {
	x, shift := p.x, int64(0)
	env := convert.Unbounded(10, digits)
	if x.Radix == nat.Decimal {
		x.Exp, shift = 0, x.Exp // keeps it inside the format's range
	} else {
		env.Limits.MaxWork = env.Limits.Work() / 16 // a far exponent costs many times the estimate
	}
	x, _ = env.Convert(x)
	if x.Exp += shift; x.IsZero() && p.precision >= 0 {
		x.Exp = 0
	}
	return x, x.Class == soft.Finite
}

func (p printer) verbX() []byte {
	x, first := p.x, p.x.Magnitude()
	if x.IsZero() {
		first = 0
	}
	x.Exp -= first
	if p.precision >= 0 {
		if x, _ = convert.Unbounded(2, 1+4*p.precision).Convert(x); x.Class != soft.Finite {
			return nil
		}
	}
	text, carry, _ := bytes.Cut(syntax.AppendHex(nil, false, x.Sig.Append(nil, 16), x.Exp), []byte{'p'})
	first += int64(carry[0] - '0')
	whole, fraction, _ := bytes.Cut(text, []byte{'.'})
	if fraction = bytes.TrimRight(fraction, "0"); len(fraction) > 0 || p.precision > 0 || p.sharp {
		whole = appendZeros(append(append(whole, '.'), fraction...), p.precision-int64(len(fraction)))
	}
	return appendExponent(whole, 'p', first)
}

// positional lays out sig×10^exp, which has at most that many places.
func (p printer) positional(sig nat.Nat, exp, places int64) []byte {
	text := syntax.AppendPositional(nil, false, sig.Append(nil, 10), exp)
	if exp >= 0 && (places > 0 || p.sharp) {
		text = append(text, '.')
	}
	return appendZeros(text, places+min(exp, 0))
}

func (p printer) exponential(x soft.Num, places int64) []byte {
	after := max(x.Len(), 1) - 1
	return appendExponent(p.positional(x.Sig, -after, places), 'e', x.Exp+after)
}

func appendZeros(dst []byte, n int64) []byte {
	return append(dst, strings.Repeat("0", int(max(n, 0)))...)
}

// appendExponent writes a sign and at least two digits, as package fmt does.
func appendExponent(dst []byte, mark byte, exp int64) []byte {
	sign := byte('+')
	if exp < 0 {
		sign, exp = '-', -exp
	}
	if dst = append(dst, mark, sign); exp < 10 {
		dst = append(dst, '0')
	}
	return strconv.AppendInt(dst, exp, 10)
}
