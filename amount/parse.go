package amount

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/internal/digits"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/syntax"
)

// Parse returns the exact value of an amount, with as many places as it has. Blanks
// and marks of direction may surround it. It may have one sign, before or after it, or
// stand in parentheses; any dash is a minus. c's currency may stand on either side,
// inside or outside the sign. Its whole digits are either not grouped, or all grouped
// as c has it.
//
// Anything else, another currency and an exponent included, gives a *syntax.Error
// with the position of the character at fault. So does 12,- because it is 12 on a
// price tag and -12 in a ledger.
func (c Convention) Parse(s string) (decimalfloat.Decimal, error) {
	if err := c.check(); err != nil {
		return decimalfloat.Decimal{}, err
	}
	p := parser{Convention: c, text: s, end: len(s)}
	neg, err := p.affixes()
	if err != nil {
		return decimalfloat.Decimal{}, err
	}
	var room [48]byte
	numeral, err := p.digits(room[:0])
	if err != nil {
		return decimalfloat.Decimal{}, cmp.Or(p.strayCurrency(), err)
	}
	x, err := parseNumeral(numeral)
	if neg && !x.IsZero() {
		x = x.Neg()
	}
	return x, err
}

// parseNumeral spares the usual numeral a copy on the heap, which the errors of decimalfloat.Parse need.
func parseNumeral(numeral []byte) (decimalfloat.Decimal, error) {
	if n, ok := digits.Scan(string(numeral)); ok && !fastpath.Off {
		return decimalfloat.Decimal(rep.Value{Sig: n.Sig, Head: rep.AtExp(int64(n.Exp))}.Decimal()), nil
	}
	return decimalfloat.Parse(string(numeral))
}

// A parser has text[start:end] left to read.
type parser struct {
	Convention
	text       string
	start, end int
}

func (p *parser) fail(at int, cause syntax.Cause, message string) error {
	return &syntax.Error{Pos: syntax.Locate(p.text, at), Cause: cause, Message: message}
}

// digits appends what is left as a plain numeral.
func (p *parser) digits(numeral []byte) ([]byte, error) {
	// run counts the digits since the last separator, which is at mark.
	run, mark, pointed := 0, -1, false
	for i, r := range p.text[p.start:p.end] {
		at := p.start + i
		switch {
		case isDigit(r):
			numeral, run = append(numeral, byte(r)), run+1
			continue
		case r != p.Point && !p.isGroup(r):
			return nil, p.foreign(at)
		case pointed:
			return nil, p.misplaced(at, fmt.Sprintf("it follows the decimal point %q", p.Point))
		case r == p.Point:
			if err := p.endGroup(mark, run, lastGroup); err != nil {
				return nil, err
			}
			numeral, pointed = append(numeral, '.'), true
		case mark >= 0:
			if err := p.endGroup(mark, run, p.innerGroup()); err != nil {
				return nil, err
			}
		case run == 0 || run > p.innerGroup():
			return nil, p.misplaced(at, fmt.Sprintf("the first group has %d digits, not 1 to %d", run, p.innerGroup()))
		case numeral[0] == '0': // 0,125 is surely a fraction under another convention
			return nil, p.misplaced(at, "the first group starts with 0")
		}
		run, mark = 0, at
	}
	switch {
	case len(numeral) == 0 || pointed && len(numeral) == 1:
		return nil, p.fail(p.start, syntax.IllegalNumber, "the amount has no digits")
	case pointed:
		return numeral, nil
	}
	return numeral, p.endGroup(mark, run, lastGroup)
}

// endGroup checks the length of the group after the separator at mark, if there is one.
func (p *parser) endGroup(mark, length, want int) error {
	if mark < 0 || length == want {
		return nil
	}
	return p.misplaced(mark, fmt.Sprintf("it groups digits here, and the group after it has %d, not %d", length, want))
}

func (p *parser) misplaced(at int, why string) error {
	r, _ := utf8.DecodeRuneInString(p.text[at:])
	return p.fail(at, syntax.DigitGrouping, fmt.Sprintf("%q is misplaced: %s", r, why))
}

// foreign explains a character that has no place in an amount.
func (p *parser) foreign(at int) error {
	switch r, size := utf8.DecodeRuneInString(p.text[at:]); {
	case r == utf8.RuneError && size == 1:
		return p.fail(at, syntax.IllegalEncoding, fmt.Sprintf("byte 0x%02X is not UTF-8", p.text[at]))
	case unicode.Is(unicode.Sc, r):
		return p.fail(at, syntax.CurrencySign, fmt.Sprintf("%q is a currency sign, and is misplaced", r))
	case p.isMinus(r) || strings.ContainsRune("+()", r):
		return p.fail(at, syntax.IllegalNumber, fmt.Sprintf("%q is misplaced: an amount has one sign, at either end, or a pair of parentheses", r))
	case r == '.' || r == ',' || isApostrophe(r) || isSpace(r):
		groups := "digits are not grouped"
		if p.Group != 0 {
			groups = fmt.Sprintf("%q groups digits", p.Group)
		}
		return p.misplaced(at, fmt.Sprintf("here the decimal point is %q and %s", p.Point, groups))
	default:
		return p.fail(at, syntax.IllegalCharacter, fmt.Sprintf("%q has no place in an amount", r))
	}
}
