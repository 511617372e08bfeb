package syntax

import "strings"

// A lookahead notes whether a scan has tried to see past the end of its text. If it
// has not, no further text can change what it found.
type lookahead struct {
	starved bool
	// If the text ends in a run of digits, more of this base would only lengthen it,
	// and if it is grouped, so would an underscore before one.
	base    int
	grouped bool
}

func (l *lookahead) at(s string, i int) byte {
	if i < len(s) {
		return s[i]
	}
	l.starved = true
	return 0
}

func (l *lookahead) hasPrefix(s, word string) bool {
	if len(s) < len(word) && strings.HasPrefix(word, s) {
		l.starved = true
	}
	return strings.HasPrefix(s, word)
}

// hexDigits reports whether s starts with n of them.
func (l *lookahead) hexDigits(s string, n int) bool {
	for i := range n {
		if digitValue(l.at(s, i)) >= 16 {
			return false
		}
	}
	return true
}

func (l *lookahead) skipDigits(s string, i, base int) int {
	end := skipDigits(s, i, base)
	if end == len(s) {
		if l.starved = true; end > i {
			l.base = max(l.base, base)
		}
	}
	return end
}

// skipGroups returns the length of the digits that s starts with, and of any underscores between them.
func (l *lookahead) skipGroups(s string, base int, opts Options) int {
	n := l.skipDigits(s, 0, base)
	if n == 0 || opts.ISO {
		return n
	}
	for l.at(s, n) == '_' && digitValue(l.at(s, n+1)) < base {
		n = l.skipDigits(s, n+1, base)
	}
	l.grouped = l.grouped || n == len(s)
	return n
}
