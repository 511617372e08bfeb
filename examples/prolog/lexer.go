package main

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	tokenEnd tokenKind = iota // a full stop
	tokenEOF
	tokenName
	tokenQuoted
	tokenVariable
	tokenNumber
	tokenString
	tokenPunctuation
)

type token struct {
	text   string
	line   int
	kind   tokenKind
	spaced bool // layout comes before it
}

func (t token) is(punctuation string) bool {
	return t.kind == tokenPunctuation && t.text == punctuation
}
func (t token) isName() bool { return t.kind == tokenName || t.kind == tokenQuoted }

func (t token) startsTerm() bool {
	return t.kind > tokenEOF && t.kind != tokenPunctuation || t.is("(") || t.is("[") || t.is("{")
}

func isDigit(r rune) bool        { return '0' <= r && r <= '9' }
func startsVariable(r rune) bool { return r == '_' || unicode.IsUpper(r) }
func startsName(r rune) bool     { return unicode.IsLetter(r) && !startsVariable(r) }
func isAlphanumeric(r rune) bool { return r == '_' || unicode.In(r, unicode.L, unicode.Nd, unicode.M) }
func isSymbol(r rune) bool {
	return strings.ContainsRune(`+-*/\^<>=~:.?@#&$`, r) || r > unicode.MaxASCII && r != utf8.RuneError && unicode.IsSymbol(r)
}

// The letters that may follow a backslash, and what they then mean.
const (
	escapeLetters = "abfnrtv\\'\"`"
	escapeValues  = "\a\b\f\n\r\t\v\\'\"`"
)

// A lexer cuts a stream into tokens. It notes its first error and goes on to the full stop, so that
// the next term is read from its start.
type lexer struct {
	*machine
	in    *stream
	fault *exception
}

func (l *lexer) fail(cause string) {
	if l.fault == nil {
		l.fault = syntaxError(cause).at(l.in.position(l.in.line))
	}
}

// tokens reads the tokens of one term, with the full stop or the end of file.
func (l *lexer) tokens() []token {
	for tokens := []token(nil); ; {
		t := token{spaced: l.skipLayout(), line: l.in.line}
		t.kind, t.text = l.scan()
		if tokens = add(l.machine, tokens, t); t.kind > tokenEOF {
			continue
		}
		if l.fault != nil {
			panic(l.fault)
		}
		return tokens
	}
}

func (l *lexer) skipLayout() (skipped bool) {
	for ; ; skipped = true {
		switch text := l.in.pending(); {
		case strings.HasPrefix(text, "%"):
			l.in.skipLine()
		case strings.HasPrefix(text, "/*"):
			for l.in.take(2); !strings.HasPrefix(l.in.pending(), "*/"); l.in.take(1) {
				if l.in.pending() == "" {
					l.fail("a comment is not closed")
					return true
				}
			}
			l.in.take(2)
		case l.in.takeWhile(unicode.IsSpace) == "":
			return skipped
		}
	}
}

func (l *lexer) scan() (tokenKind, string) {
	text := l.in.pending()
	switch r, size := utf8.DecodeRuneInString(text); {
	case text == "":
		return tokenEOF, "end of file"
	case isDigit(r):
		return tokenNumber, l.in.take(l.scanNumber(text))
	case startsVariable(r):
		return tokenVariable, l.in.takeWhile(isAlphanumeric)
	case startsName(r):
		return tokenName, l.in.takeWhile(isAlphanumeric)
	case r == '\'':
		return tokenQuoted, l.quoted()
	case r == '"':
		return tokenString, l.quoted()
	case r == '!' || r == ';':
		return tokenName, l.in.take(1)
	case strings.ContainsRune("()[]{},|", r):
		return tokenPunctuation, l.in.take(1)
	case r == '.' && endsTerm(text[1:]):
		return tokenEnd, l.in.take(1)
	case isSymbol(r):
		return tokenName, l.in.takeWhile(isSymbol)
	case r == 0:
		l.fail("a NUL character: UTF-16 text needs a byte order mark or an encoding")
		return tokenName, l.in.take(1)
	default:
		l.checkEncoding(text[:size])
		l.fail(fmt.Sprintf("unexpected character %#U", r))
		return tokenName, l.in.take(size)
	}
}

func endsTerm(after string) bool {
	r, _ := utf8.DecodeRuneInString(after)
	return after == "" || r == '%' || unicode.IsSpace(r)
}

func (l *lexer) checkEncoding(text string) {
	if !utf8.ValidString(text) {
		l.fail(fmt.Sprintf("the text is not %s: name its encoding, as in :- encoding(iso_latin_1).", l.in.encoding))
	}
}

func (l *lexer) quoted() string {
	quote := l.in.take(1)
	var text strings.Builder
	for {
		text.WriteString(l.in.takeWhile(func(r rune) bool { return r != rune(quote[0]) && r != '\\' && r != '\n' }))
		switch rest := l.in.pending(); {
		case strings.HasPrefix(rest, quote+quote):
			text.WriteString(l.in.take(2)[:1])
		case strings.HasPrefix(rest, quote):
			l.in.take(1)
			l.checkEncoding(text.String())
			return text.String()
		case strings.HasPrefix(rest, `\`):
			l.in.take(1)
			text.WriteString(l.escape())
		default:
			l.fail("a quote is not closed on its line")
			return ""
		}
	}
}

// escape reads what follows a backslash.
func (l *lexer) escape() string {
	text, base, digits := l.in.pending(), 8, "01234567"
	switch {
	case text == "":
		return ""
	case text == "\n" || text == "\r\n":
		l.in.take(len(text))
		return ""
	case strings.Contains(escapeLetters, text[:1]):
		return string(escapeValues[strings.Index(escapeLetters, l.in.take(1))])
	case text[0] == 'x':
		l.in.take(1)
		base, digits = 16, "0123456789abcdefABCDEF"
	}
	code, err := strconv.ParseInt(l.in.takeWhile(func(r rune) bool { return strings.ContainsRune(digits, r) }), base, 32)
	closed := strings.HasPrefix(l.in.pending(), `\`)
	if closed {
		l.in.take(1)
	}
	if err != nil || !closed || !utf8.ValidRune(rune(code)) {
		l.fail("undefined escape sequence")
	}
	return string(rune(code))
}
