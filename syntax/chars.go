package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// at returns s[i], or 0 past the end.
func at(s string, i int) byte {
	if i < len(s) {
		return s[i]
	}
	return 0
}

// lower folds an ASCII letter to lower case, and maps no other byte to a letter.
func lower(c byte) byte { return c | 0x20 }

func isDigit(c byte) bool { return c-'0' < 10 }

// isSymbol reports whether c is one of ISO's graphic characters, less the dollar,
// which in arithmetic is more likely a currency sign.
func isSymbol(c byte) bool { return strings.IndexByte(`+-*/\^<>=~:.?@#&`, c) >= 0 }

func isAlphanumeric(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// isBlank takes in no-break and zero-width spaces, which come with pasted text.
func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

// digitValue returns the value of c as a digit, or 36 if it is none in any base.
func digitValue(c byte) int {
	switch {
	case isDigit(c):
		return int(c - '0')
	case lower(c)-'a' < 26:
		return int(lower(c)-'a') + 10
	}
	return 36
}

// skipDigits returns the end of the run of digits at s[i:].
func skipDigits(s string, i, base int) int {
	for i < len(s) && digitValue(s[i]) < base {
		i++
	}
	return i
}

// skipLayout returns the end of the blanks and comments at s[i:].
func skipLayout(s string, i int) (int, error) {
	for i < len(s) {
		switch r, size := utf8.DecodeRuneInString(s[i:]); {
		case isBlank(r):
			i += size
		case r == '%':
			n := strings.IndexAny(s[i:], "\r\n")
			if n < 0 {
				return len(s), nil
			}
			i += n
		case r == '/' && at(s, i+1) == '*':
			n := strings.Index(s[i+2:], "*/")
			if n < 0 {
				return 0, newError(s, i, UnclosedComment, "this comment has no closing */")
			}
			i += len("/*") + n + len("*/")
		default:
			return i, nil
		}
	}
	return i, nil
}

// quotedChar reads one character as it is written between single quotes, and
// returns its length, or 0 if s starts with none.
func (l *lookahead) quotedChar(s string, opts Options) (rune, int) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case l.at(s, 0) == '\\':
		return l.escape(s, opts)
	case r == '\'' && l.at(s, 1) == '\'':
		return r, 2
	case r == '\'', unicode.IsControl(r), r == utf8.RuneError && size < 2:
		return 0, 0
	}
	return r, size
}

// escape reads the escape sequence that starts with the backslash at s[0].
func (l *lookahead) escape(s string, opts Options) (rune, int) {
	const names, values = "abfnrtv\\'\"`es", "\a\b\f\n\r\t\v\\'\"`\x1b "
	c := l.at(s, 1)
	if i := strings.IndexByte(names, c); i >= 0 && (!opts.ISO || c != 'e' && c != 's') {
		return rune(values[i]), 2
	}
	start, base := 2, 16
	switch {
	case c == 'u' && !opts.ISO && l.hexDigits(s[2:], 4):
		return codePoint(s[2:6], 16, 6)
	case c == 'U' && !opts.ISO && l.hexDigits(s[2:], 8):
		return codePoint(s[2:10], 16, 10)
	case c != 'x':
		start, base = 1, 8
	}
	end := l.skipDigits(s, start, base)
	if end == start || l.at(s, end) != '\\' {
		return 0, 0
	}
	return codePoint(s[start:end], base, end+1)
}

// codePoint returns the character that digits name with n, or zeros if there is none.
func codePoint(digits string, base, n int) (rune, int) {
	var r rune
	for _, c := range []byte(digits) {
		if r = r*rune(base) + rune(digitValue(c)); r > unicode.MaxRune {
			return 0, 0
		}
	}
	return r, n
}
