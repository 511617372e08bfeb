package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endToken tokenKind = iota // the end of the text, or a full stop
	numberToken
	variableToken
	wordToken   // a name of letters and digits
	quotedToken // a name in quotes, which is never an operator
	symbolToken // a name of graphic characters, a comma or a semicolon
	openToken
	closeToken
)

type token struct {
	kind     tokenKind
	pos, end int
	name     string
	literal  *Literal
}

// A lexer holds the one token of lookahead that the parser needs.
type lexer struct {
	text string
	opts Options
	tok  token
	read int // where the token before it ends
}

// next replaces the token by the one that follows it.
func (l *lexer) next() error {
	pos, err := skipLayout(l.text, l.tok.end)
	if err != nil {
		return err
	}
	if err := l.refusePercent(); err != nil {
		return err
	}
	l.read, l.tok = l.tok.end, token{pos: pos, end: pos}
	rest := l.text[pos:]
	r, _ := utf8.DecodeRuneInString(rest)
	switch {
	case rest == "":
	case isDigit(rest[0]):
		lit, n := Scan(rest, l.opts)
		l.take(numberToken, n)
		l.tok.literal = &lit
		return l.unfinishedNumber()
	case r == '_' || unicode.IsUpper(r):
		l.take(variableToken, wordLength(rest))
	case unicode.IsLetter(r):
		l.take(wordToken, wordLength(rest))
	case r == '(':
		l.take(openToken, 1)
	case r == ')':
		l.take(closeToken, 1)
	case r == ',' || r == ';':
		l.take(symbolToken, 1)
	case r == '\'':
		return l.quoted()
	case isFullStop(rest):
		l.take(endToken, 1)
	case isSymbol(rest[0]):
		n := 1
		for isSymbol(at(rest, n)) {
			n++
		}
		l.take(symbolToken, n)
	default:
		return l.illegalCharacter(r)
	}
	return nil
}

// unfinishedNumber explains what was meant to be part of the number just read, and
// stands there in no expression.
func (l *lexer) unfinishedNumber() error {
	name, rest := strings.TrimPrefix(l.tok.name, "-"), l.text[l.tok.end:]
	var message string
	switch quote := at(rest, 0) == '\''; {
	case at(rest, 0) == '.' && skipDigits(rest, 1, 16) > 1 && strings.HasPrefix(name, "0x") && l.tok.literal.Kind == Integer:
		message = "a hexadecimal float needs an exponent, as in 0x1.8p0"
	case zeroDenominator(name, rest, l.opts):
		message = noZeroDenominator
	case !quote || len(name) > 2 || skipDigits(name, 0, 10) < len(name) || skipDigits(rest, 1, 10) == 4:
		return nil // perhaps digit grouping, which the parser explains
	case name == "0":
		message = `0' needs a character or an escape after it; write 0''' for a quote and 0'\\ for a backslash`
	case l.opts.ISO:
		message = "ISO has no Base'Digits; write 0b, 0o or 0x"
	default:
		message = "Base'Digits needs a base from 2 to 36, and digits below it"
	}
	return newError(l.text, l.tok.end, IllegalNumber, message)
}

// take makes the token the n bytes at its position.
func (l *lexer) take(kind tokenKind, n int) {
	l.tok.kind, l.tok.end = kind, l.tok.pos+n
	l.tok.name = l.text[l.tok.pos:l.tok.end]
}

func wordLength(s string) int { return len(s) - len(strings.TrimLeftFunc(s, isAlphanumeric)) }

func isFullStop(s string) bool {
	r, size := utf8.DecodeRuneInString(s[1:])
	return s[0] == '.' && (size == 0 || isBlank(r) || r == '%')
}

func (l *lexer) quoted() error {
	var name strings.Builder
	for i := l.tok.pos + 1; ; {
		r, n := new(lookahead).quotedChar(l.text[i:], l.opts)
		switch {
		case n > 0:
			name.WriteRune(r)
			i += n
		case strings.HasPrefix(l.text[i:], "\\\n"):
			i += 2
		case at(l.text, i) == '\'':
			l.tok.kind, l.tok.end, l.tok.name = quotedToken, i+1, name.String()
			return nil
		case at(l.text, i) == '\\':
			return newError(l.text, i, IllegalQuoted, "unknown escape sequence; write \\\\ for a backslash")
		default:
			return l.fail(IllegalQuoted, "this quote is not closed")
		}
	}
}

func (l *lexer) illegalCharacter(r rune) error {
	if err := foreignCharacter(l.text, l.tok.pos); err != nil {
		return err
	}
	written := string(r)
	if strings.HasPrefix(l.text[l.tok.pos:], "!=") {
		written = "!="
	}
	return l.fail(IllegalCharacter, fmt.Sprintf("unexpected %q%s", written, respelling(written)))
}

// respelling returns advice on a sign that is an operator in other notations.
func respelling(sign string) string {
	for _, pair := range [...][2]string{
		{"×", "*"}, {"·", "*"}, {"÷", "/"}, {"≤", "=<"}, {"<=", "=<"}, {"≥", ">="}, {"=>", ">="}, {"≠", `=\=`},
		{"!=", `=\=`}, {"<>", `=\=`}, {"&&", "a comma"}, {"&", `/\`}, {"[", "("}, {"{", "("},
	} {
		if pair[0] == sign {
			return "; write " + pair[1]
		}
	}
	return ""
}

// fail returns an error at the token.
func (l *lexer) fail(cause Cause, message string) error {
	return newError(l.text, l.tok.pos, cause, message)
}
