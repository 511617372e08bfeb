// Package amount reads and writes amounts as people do: 1,234.50, 1.234,50,
// 1 234,50, 1'234.50, 12,34,567.00, (12.50), 12.50- and -2.500,00 €.
//
// The same text can mean two amounts, as 1.234 does, so the caller states a
// [Convention] and the package never guesses one.
package amount

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
)

// A Convention is a way to write amounts. The zero Convention writes -1234.50.
type Convention struct {
	// Point stands before the fraction. Zero means '.'.
	Point rune
	// Group stands between groups of digits. Zero means that there are no groups.
	// In reading, a space stands for every kind of space, and ' and ’ for each other.
	Group rune
	// Indian makes every group but the last two digits long: 12,34,567.
	Indian bool
	// Negative is how a negative amount is written. Every style is read.
	Negative Negative
	// Currency is the sign or code that is written with each amount: €, EUR, R$, kr.
	// It is read on either side, in either case, and may be missing. Any other is an error.
	Currency string
	// Code is a second name of the currency, such as EUR beside €, that is only read.
	Code string
	// Placement is where Currency is written.
	Placement Placement
}

// Placement is a place for the currency.
type Placement uint8

// The places.
const (
	Before       Placement = iota // -$12.50
	BeforeSpaced                  // CHF -12.50
	After                         // -12,50€
	AfterSpaced                   // -12,50 €
)

// Negative is a way to mark a negative amount.
type Negative uint8

// The styles.
const (
	LeadingMinus  Negative = iota // -12.50
	UnicodeMinus                  // −12.50, with U+2212
	TrailingMinus                 // 12.50-
	Parentheses                   // (12.50)
)

var negativeMarks = [...]struct{ before, after string }{
	LeadingMinus: {"-", ""}, UnicodeMinus: {"−", ""}, TrailingMinus: {"", "-"}, Parentheses: {"(", ")"},
}

// checked returns c with its default point, or says why it cannot be used.
func (c Convention) checked() (Convention, error) {
	if c.Point == 0 {
		c.Point = '.'
	}
	switch {
	case !isMark(c.Point):
		return c, fmt.Errorf("amount: %q cannot be a decimal point", c.Point)
	case c.Group != 0 && !isMark(c.Group) && !unicode.Is(unicode.Zs, c.Group):
		return c, fmt.Errorf("amount: %q cannot separate groups of digits", c.Group)
	case c.isGroup(c.Point):
		return c, fmt.Errorf("amount: %q cannot be both the decimal point and the group separator", c.Point)
	case int(c.Negative) >= len(negativeMarks):
		return c, fmt.Errorf("amount: %d is no style of negative amounts", c.Negative)
	case c.Placement > AfterSpaced:
		return c, fmt.Errorf("amount: %d is no place for a currency", c.Placement)
	}
	for _, name := range [...]string{c.Currency, c.Code} {
		if name != "" && !isCurrency(name) {
			return c, fmt.Errorf("amount: %.40q cannot be the name of a currency", name)
		}
	}
	return c, nil
}

// isCurrency reports whether name can be told from the amount beside it.
func isCurrency(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return namesCurrency(first) && name == strings.TrimSpace(name) && !strings.ContainsFunc(name, func(r rune) bool {
		return !namesCurrency(r) && !unicode.IsMark(r) && !strings.ContainsRune("./ ", r)
	})
}

func namesCurrency(r rune) bool { return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) }

func isMark(r rune) bool { return unicode.IsPunct(r) && !strings.ContainsRune("-()", r) }

func isApostrophe(r rune) bool { return r == '\'' || r == '’' }

func (c Convention) isGroup(r rune) bool {
	return c.Group != 0 && (r == c.Group ||
		isApostrophe(r) && isApostrophe(c.Group) ||
		unicode.Is(unicode.Zs, r) && unicode.Is(unicode.Zs, c.Group))
}

// lastGroup is the length of the group before the point.
const lastGroup = 3

// innerGroup returns the length of the groups before the last.
func (c Convention) innerGroup() int {
	if c.Indian {
		return 2
	}
	return lastGroup
}

// Text returns x with all its places, so round it first. It fails if x is not
// finite, or would have over a million digits. A zero has no sign.
func (c Convention) Text(x decimalfloat.Decimal) (string, error) {
	text, err := c.Append(nil, x)
	return string(text), err
}

// Append appends what [Convention.Text] returns.
func (c Convention) Append(dst []byte, x decimalfloat.Decimal) ([]byte, error) {
	c, err := c.checked()
	if err != nil {
		return dst, err
	}
	if !x.IsFinite() {
		return dst, fmt.Errorf("amount: %v is not an amount", x)
	}
	length := max(int64(x.Precision())-min(x.Scale(), 0), x.Scale())
	if nat.Decimal.Bits(length) > (flags.Limits{}).Bits() {
		return dst, fmt.Errorf("amount: a text of %d digits is too long to write", length)
	}
	before, after := c.affixes(x.Sign() < 0)
	dst = append(dst, before...)
	whole, fraction, pointed := bytes.Cut(fmt.Appendf(nil, "%f", x.Abs()), []byte{'.'})
	for i, digit := range whole {
		if ahead := len(whole) - i - lastGroup; c.Group != 0 && i > 0 && ahead >= 0 && ahead%c.innerGroup() == 0 {
			dst = append(dst, string(c.Group)...)
		}
		dst = append(dst, digit)
	}
	if pointed {
		dst = append(append(dst, string(c.Point)...), fraction...)
	}
	return append(dst, after...), nil
}

// affixes returns what stands around the digits.
func (c Convention) affixes(negative bool) (before, after string) {
	if negative {
		before, after = negativeMarks[c.Negative].before, negativeMarks[c.Negative].after
	}
	currency := c.Currency
	switch {
	case currency == "":
		return before, after
	case c.Placement == BeforeSpaced:
		currency += " "
	case c.Placement == AfterSpaced:
		currency = " " + currency
	}
	// Parentheses take the currency in, and a minus stays with the digits unless it can touch the currency.
	switch enclosed := c.Negative == Parentheses; {
	case c.Placement == Before, c.Placement == BeforeSpaced && enclosed:
		return before + currency, after
	case c.Placement == BeforeSpaced:
		return currency + before, after
	case enclosed:
		return before, currency + after
	}
	return before, after + currency
}
