package syntax

import "strings"

// Scan reads the longest number token at the start of text and returns it with
// its length in bytes, which is 0 if there is none. A minus sign directly before
// the number belongs to it. Whatever cannot continue the token is left to the
// caller, so 1.e, 1.0e+, 1.0inf, 0', 0x and 1r0 all end early. For text that
// arrives piece by piece, or to be told of a malformed token, use a [Scanner].
func Scan(text string, opts Options) (lit Literal, n int) {
	var l scan
	n = l.scanSigned(text, opts)
	return l.Literal, n
}

// A scan is a token being read. It looks at the text only through its lookahead.
type scan struct {
	Literal
	lookahead
}

func (l *scan) scanSigned(text string, opts Options) int {
	sign := 0
	if l.at(text, 0) == '-' {
		sign = 1
	}
	if !isDigit(l.at(text, sign)) {
		return 0
	}
	n := l.scanUnsigned(text[sign:], opts)
	l.Neg = sign == 1
	return sign + n
}

// scanUnsigned scans s, which starts with a digit. Like the scanners below it, it
// returns a length; one of those that returns 0 has left l as it was.
func (l *scan) scanUnsigned(s string, opts Options) int {
	if s[0] == '0' && len(s) > 1 {
		if n := l.scanPrefixed(s[1], s[2:], opts); n > 0 {
			return 2 + n
		}
	}
	switch n := l.scanDecimal(s, opts); {
	case l.Kind != Integer || opts.ISO:
		return n
	case l.at(s, n) == 'r':
		return n + l.scanDenominator(s[n:])
	case n > 2 || l.at(s, n) != '\'':
		return n
	}
	base := 0
	for _, c := range []byte(l.Whole) {
		base = base*10 + int(c-'0')
	}
	width := len(l.Whole)
	if 2 <= base && base <= 36 {
		if n := l.scanInteger(s[width+1:], base, opts); n > 0 {
			return width + 1 + n
		}
	}
	return width
}

// scanDenominator scans the r3 of 1r3.
func (l *scan) scanDenominator(s string) int {
	end := 1 + l.skipGroups(s[1:], 10, Options{})
	if strings.Trim(s[1:end], "0_") == "" {
		return 0
	}
	l.Kind, l.Denominator = Rational, s[1:end]
	return end
}

const noZeroDenominator = "the denominator of a rational cannot be zero"

// zeroDenominator reports whether a token ended before rest only because rest is like r0.
func zeroDenominator(token, rest string, opts Options) bool {
	return !opts.ISO && strings.HasPrefix(rest, "r0") && strings.Trim(token, "0123456789_") == ""
}

// scanPrefixed scans the s that follows a zero and the given mark.
func (l *scan) scanPrefixed(mark byte, s string, opts Options) int {
	switch mark {
	case '\'':
		code, n := l.quotedChar(s, opts)
		if n > 0 {
			l.Literal = Literal{Base: 10, Char: true, Code: code}
		}
		return n
	case 'b':
		return l.scanInteger(s, 2, opts)
	case 'o':
		return l.scanInteger(s, 8, opts)
	case 'x':
		if opts.NoPrefixes {
			return l.scanInteger(s, 16, opts)
		}
		if n := l.scanDecimal(s, opts); l.Kind == Inf || l.Kind == NaN {
			l.Prefix = BinaryPrefix
			return n
		}
		l.Literal = Literal{}
		if n := l.scanHexFloat(s); n > 0 {
			return n
		}
		return l.scanInteger(s, 16, opts)
	case 'd', 'f':
		if opts.NoPrefixes {
			return 0
		}
		// These are no ISO tokens to begin with, and 0d1E+2 is canonical text.
		n := l.scanDecimal(s, Options{})
		if n > 0 {
			l.Kind = max(l.Kind, Float)
			l.Prefix = DecimalPrefix
			if mark == 'f' {
				l.Prefix = Binary32Prefix
			}
		}
		return n
	}
	return 0
}

func (l *scan) scanInteger(s string, base int, opts Options) int {
	n := l.skipGroups(s, base, opts)
	if n > 0 {
		l.Literal = Literal{Base: base, Whole: s[:n]}
	}
	return n
}

// scanDecimal scans digits with an optional fraction and exponent, or Inf or NaN.
func (l *scan) scanDecimal(s string, opts Options) int {
	n := l.scanInteger(s, 10, opts)
	if n == 0 {
		return 0
	}
	if l.at(s, n) == '.' && isDigit(l.at(s, n+1)) {
		end := l.skipDigits(s, n+1, 10)
		l.Kind, l.Fraction, n = Float, s[n+1:end], end
		switch {
		case l.hasPrefix(s[n:], "Inf"):
			l.Kind = Inf
			return n + len("Inf")
		case l.hasPrefix(s[n:], "NaN") && l.Whole == "1":
			n += len("NaN")
			end = l.skipDigits(s, n, 10)
			l.Kind, l.Payload = NaN, s[n:end]
			l.Signaling = l.Fraction[0] < '5' && strings.Trim(l.Fraction, "0") != ""
			return end
		}
	}
	if l.Kind == Float || !opts.ISO {
		if exp, end := l.scanExponent(s, n, 'e'); end > n {
			l.Kind, l.Exp, n = Float, exp, end
		}
	}
	return n
}

// scanHexFloat scans what follows the 0x of 0x1.8p0. The exponent is required.
func (l *scan) scanHexFloat(s string) int {
	point := l.skipDigits(s, 0, 16)
	n, fraction := point, ""
	if l.at(s, n) == '.' && digitValue(l.at(s, n+1)) < 16 {
		n = l.skipDigits(s, n+1, 16)
		fraction = s[point+1 : n]
	}
	exp, end := l.scanExponent(s, n, 'p')
	if point == 0 || end == n {
		return 0
	}
	l.Literal = Literal{Kind: Float, Prefix: BinaryPrefix, Base: 16, Whole: s[:point], Fraction: fraction, Exp: exp}
	return end
}

// scanExponent scans the letter mark in either case, a sign and digits at s[i:],
// and returns where they end, which is i if they are not there.
func (l *lookahead) scanExponent(s string, i int, mark byte) (exp int64, end int) {
	if lower(l.at(s, i)) != mark {
		return 0, i
	}
	end = i + 1
	sign := l.at(s, end)
	if sign == '+' || sign == '-' {
		end++
	}
	if !isDigit(l.at(s, end)) {
		return 0, i
	}
	for last := l.skipDigits(s, end, 10); end < last; end++ {
		exp = min(exp*10+int64(s[end]-'0'), MaxExponent)
	}
	if sign == '-' {
		exp = -exp
	}
	return exp, end
}
