// Package amount reads and writes amounts as people do: 1,234.50, 1.234,50,
// 1 234,50, 1'234.50, 12,34,567.00, (12.50), 12.50- and -2.500,00 €.
//
// The same text can mean two amounts, as 1.234 does, so the caller states a
// [Convention] and the package never guesses one.
package amount

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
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

// check gives c its default point, or says why it cannot be used.
func (c *Convention) check() error {
	if c.Point == 0 {
		c.Point = '.'
	}
	switch {
	case !isMark(c.Point):
		return fmt.Errorf("amount: %q cannot be a decimal point", c.Point)
	case c.Group != 0 && !isMark(c.Group) && !isSpace(c.Group):
		return fmt.Errorf("amount: %q cannot separate groups of digits", c.Group)
	case c.isGroup(c.Point):
		return fmt.Errorf("amount: %q cannot be both the decimal point and the group separator", c.Point)
	case int(c.Negative) >= len(negativeMarks):
		return fmt.Errorf("amount: %d is no style of negative amounts", c.Negative)
	case c.Placement > AfterSpaced:
		return fmt.Errorf("amount: %d is no place for a currency", c.Placement)
	}
	for _, name := range [...]string{c.Currency, c.Code} {
		if name != "" && !isCurrency(name) {
			return fmt.Errorf("amount: %.40q cannot be the name of a currency", name)
		}
	}
	return nil
}

// isCurrency reports whether name can be told from the amount beside it.
func isCurrency(name string) bool {
	for i, r := range name {
		if !namesCurrency(r) && (i == 0 || !unicode.IsMark(r) && !strings.ContainsRune("./ ", r)) {
			return false
		}
	}
	return !strings.HasSuffix(name, " ")
}

func namesCurrency(r rune) bool {
	return r == '$' || unicode.IsLetter(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Sc, r)
}

func isSpace(r rune) bool { return r == ' ' || r >= utf8.RuneSelf && unicode.Is(unicode.Zs, r) }

func isMark(r rune) bool { return unicode.IsPunct(r) && r != '-' && r != '(' && r != ')' }

func isApostrophe(r rune) bool { return r == '\'' || r == '’' }

func (c *Convention) isGroup(r rune) bool {
	return c.Group != 0 && (r == c.Group ||
		isApostrophe(r) && isApostrophe(c.Group) ||
		isSpace(r) && isSpace(c.Group))
}

// lastGroup is the length of the group before the point.
const lastGroup = 3

// innerGroup returns the length of the groups before the last.
func (c *Convention) innerGroup() int {
	if c.Indian {
		return 2
	}
	return lastGroup
}

// Text returns x with all its places, so round it first. It fails if x is not
// finite, or would have over a million digits. A zero has no sign.
func (c Convention) Text(x decimalfloat.Decimal) (string, error) {
	var room [64]byte
	text, err := c.Append(room[:0], x)
	return string(text), err
}

// Append appends what [Convention.Text] returns.
func (c Convention) Append(dst []byte, x decimalfloat.Decimal) ([]byte, error) {
	if err := c.check(); err != nil {
		return dst, err
	}
	if !x.IsFinite() {
		return dst, fmt.Errorf("amount: %v is not an amount", x)
	}
	length := max(int64(x.Precision())-min(x.Scale(), 0), x.Scale())
	if nat.Decimal.Bits(length) > (flags.Limits{}).Bits() {
		return dst, fmt.Errorf("amount: a text of %d digits is too long to write", length)
	}
	var room [48]byte
	numeral := soft.AppendDecimal(room[:0], rep.Decimal(x.Abs()).Unpack(), soft.Positional)
	whole := numeral
	if x.Scale() > 0 {
		whole = numeral[:len(numeral)-1-int(x.Scale())]
	}
	before, after := c.affixes(x.Sign() < 0)
	dst = c.appendGroups(before.append(dst), whole)
	if len(whole) < len(numeral) {
		dst = append(utf8.AppendRune(dst, c.Point), numeral[len(whole)+1:]...)
	}
	return after.append(dst), nil
}

func (c *Convention) appendGroups(dst, whole []byte) []byte {
	if c.Group == 0 || len(whole) <= lastGroup {
		return append(dst, whole...)
	}
	for n := (len(whole)-lastGroup-1)%c.innerGroup() + 1; len(whole) > lastGroup; n = c.innerGroup() {
		dst, whole = utf8.AppendRune(append(dst, whole[:n]...), c.Group), whole[n:]
	}
	return append(dst, whole...)
}

// An affix is a sign, a currency and a space, in the order of writing. Each may be empty.
type affix struct{ first, second, third string }

func (a affix) append(dst []byte) []byte {
	for _, part := range [...]string{a.first, a.second, a.third} {
		if part != "" {
			dst = append(dst, part...)
		}
	}
	return dst
}

// affixes returns what stands around the digits.
func (c *Convention) affixes(negative bool) (before, after affix) {
	var opening, closing, space string
	if negative {
		opening, closing = negativeMarks[c.Negative].before, negativeMarks[c.Negative].after
	}
	if c.Currency != "" && (c.Placement == BeforeSpaced || c.Placement == AfterSpaced) {
		space = " "
	}
	// Parentheses take the currency in, and a minus stays with the digits unless it can touch the currency.
	switch enclosed := c.Negative == Parentheses; {
	case c.Placement == Before, c.Placement == BeforeSpaced && enclosed:
		return affix{opening, c.Currency, space}, affix{first: closing}
	case c.Placement == BeforeSpaced:
		return affix{c.Currency, space, opening}, affix{first: closing}
	case enclosed:
		return affix{first: opening}, affix{space, c.Currency, closing}
	}
	return affix{first: opening}, affix{closing, space, c.Currency}
}
