package amount

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/numtower/numtower/syntax"
)

// This file reads what stands around the digits: a sign and a currency.

func (p *parser) rest() string { return p.text[p.start:p.end] }

// drop removes that many bytes from each end, and the blanks inside them.
func (p *parser) drop(before, after int) {
	p.start, p.end = p.start+before, p.end-after
	if p.start < p.end && isVisibleASCII(p.text[p.start]) && isVisibleASCII(p.text[p.end-1]) {
		return
	}
	rest := strings.TrimLeftFunc(p.rest(), isBlank)
	p.start = p.end - len(rest)
	p.end = p.start + len(strings.TrimRightFunc(rest, isBlank))
}

func isVisibleASCII(c byte) bool { return ' ' < c && c < utf8.RuneSelf }

// isBlank also holds for the marks of direction, which nobody sees, and which Hebrew and
// Arabic formats put beside a sign or a currency.
func isBlank(r rune) bool {
	return unicode.IsSpace(r) || r == '\u200e' || r == '\u200f' || r == '\u061c'
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func (c *Convention) isMinus(r rune) bool {
	return r == '-' || r >= utf8.RuneSelf && unicode.Is(unicode.Dash, r) && r != c.Point && r != c.Group
}

// affixes leaves the digits, and reports whether the amount is negative.
func (p *parser) affixes() (neg bool, err error) {
	if p.drop(0, 0); p.start == p.end {
		return false, p.fail(0, syntax.Empty, "there is no amount")
	}
	outside := p.currency()
	first, before := utf8.DecodeRuneInString(p.rest())
	last, after := utf8.DecodeLastRuneInString(p.rest())
	switch {
	case first == '(' && last == ')':
		p.drop(before, after)
		neg = true
	case first == '+' || p.isMinus(first):
		p.drop(before, 0)
		neg = first != '+'
	case last == '+' || p.isMinus(last):
		p.drop(0, after)
		neg = last != '+'
	}
	if !outside {
		p.currency()
	}
	if p.isMinus(last) && strings.HasSuffix(strings.TrimRightFunc(p.rest(), p.isMinus), string(p.Point)) {
		return false, p.fail(p.end, syntax.IllegalNumber, "a dash after the decimal point may mark a whole amount or a negative one; write the places")
	}
	return neg, nil
}

// currency removes a name of the convention's currency from one end, if it is there.
func (p *parser) currency() (found bool) {
	rest := p.rest()
	for _, name := range [...]string{p.Currency, p.Code} {
		n := len(name)
		if n == 0 || n > len(rest) {
			continue
		}
		// The $ of A$ is another currency, and the dot of Rs.50 is no decimal point.
		next, _ := utf8.DecodeRuneInString(rest[n:])
		end, _ := utf8.DecodeLastRuneInString(name)
		if strings.EqualFold(rest[:n], name) && !namesCurrency(next) && (next != '.' || !unicode.IsLetter(end)) {
			p.drop(n, 0)
			return true
		}
		if previous, _ := utf8.DecodeLastRuneInString(rest[:len(rest)-n]); strings.EqualFold(rest[len(rest)-n:], name) && !namesCurrency(previous) {
			p.drop(0, n)
			return true
		}
	}
	return false
}

// strayCurrency explains a word that is left before or after the digits, or returns nil.
func (p *parser) strayCurrency() error {
	rest := p.rest()
	first, last := strings.IndexFunc(rest, isDigit), strings.LastIndexFunc(rest, isDigit)
	if first < 0 {
		return nil
	}
	at := strings.IndexFunc(rest[:first], namesCurrency)
	if at < 0 {
		if at = strings.IndexFunc(rest[last:], namesCurrency); at < 0 {
			return nil
		}
		at += last
	}
	word := rest[at : len(rest)-len(strings.TrimLeftFunc(rest[at:], namesCurrency))]
	at += p.start

	own := "this convention names none"
	if name := cmp.Or(p.Currency, p.Code); name != "" {
		own = fmt.Sprintf("this convention's is %q", name)
	}
	isSign := strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(unicode.Sc, r) })
	isCode := len(word) == 3 && strings.Trim(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == ""
	switch {
	case (isSign || isCode) && (word == p.Currency || word == p.Code):
		return p.fail(at, syntax.CurrencySign, "the currency may stand only once, at either end")
	case isSign || isCode:
		return p.fail(at, syntax.CurrencySign, fmt.Sprintf("%.20q looks like a currency, and %s", word, own))
	}
	r, _ := utf8.DecodeRuneInString(word)
	return p.fail(at, syntax.IllegalCharacter, fmt.Sprintf("%q has no place in an amount; if %.20q is a currency, %s", r, word, own))
}
