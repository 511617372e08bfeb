package syntax

import "strings"

// Scan reads the longest number token at the start of text and returns it with
// its length in bytes, which is 0 if there is none. A minus sign directly before
// the number belongs to it. Whatever cannot continue the token is left to the
// caller, so 1.e, 1.0e+, 1.0inf, 0', 0x and 1r0 all end early.
func Scan(text string, opts Options) (lit Literal, n int) {
	sign := 0
	if at(text, 0) == '-' {
		sign = 1
	}
	if !isDigit(at(text, sign)) {
		return Literal{}, 0
	}
	n = lit.scanUnsigned(text[sign:], opts)
	lit.Neg = sign == 1
	return lit, sign + n
}

// scanUnsigned scans s, which starts with a digit. Like the scanners below it, it
// returns a length; one of those that returns 0 has left l as it was.
func (l *Literal) scanUnsigned(s string, opts Options) int {
	if s[0] == '0' && len(s) > 2 {
		if n := l.scanPrefixed(s[1], s[2:], opts); n > 0 {
			return 2 + n
		}
	}
	switch n := l.scanDecimal(s, opts); {
	case l.Kind != Integer || opts.ISO:
		return n
	case at(s, n) == 'r':
		return n + l.scanDenominator(s[n:])
	case n > 2 || at(s, n) != '\'':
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
func (l *Literal) scanDenominator(s string) int {
	var below Literal
	n := below.scanInteger(s[1:], 10, Options{})
	if strings.Trim(below.Whole, "0_") == "" {
		return 0
	}
	l.Kind, l.Denominator = Rational, below.Whole
	return 1 + n
}

const noZeroDenominator = "the denominator of a rational cannot be zero"

// zeroDenominator reports whether a token ended before rest only because rest is like r0.
func zeroDenominator(token, rest string, opts Options) bool {
	return !opts.ISO && strings.HasPrefix(rest, "r0") && strings.Trim(token, "0123456789_") == ""
}

// scanPrefixed scans the s that follows a zero and the given mark.
func (l *Literal) scanPrefixed(mark byte, s string, opts Options) int {
	switch mark {
	case '\'':
		code, n := quotedChar(s, opts)
		if n > 0 {
			*l = Literal{Base: 10, Char: true, Code: code}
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
		var special Literal
		if n := special.scanDecimal(s, opts); special.Kind == Inf || special.Kind == NaN {
			*l = special
			l.Prefix = BinaryPrefix
			return n
		}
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

func (l *Literal) scanInteger(s string, base int, opts Options) int {
	n := skipDigits(s, 0, base)
	for n > 0 && !opts.ISO && at(s, n) == '_' && digitValue(at(s, n+1)) < base {
		n = skipDigits(s, n+1, base)
	}
	if n > 0 {
		*l = Literal{Base: base, Whole: s[:n]}
	}
	return n
}

// scanDecimal scans digits with an optional fraction and exponent, or Inf or NaN.
func (l *Literal) scanDecimal(s string, opts Options) int {
	n := l.scanInteger(s, 10, opts)
	if n == 0 {
		return 0
	}
	if at(s, n) == '.' && isDigit(at(s, n+1)) {
		end := skipDigits(s, n+1, 10)
		l.Kind, l.Fraction, n = Float, s[n+1:end], end
		switch {
		case strings.HasPrefix(s[n:], "Inf"):
			l.Kind = Inf
			return n + len("Inf")
		case strings.HasPrefix(s[n:], "NaN") && l.Whole == "1":
			n += len("NaN")
			end = skipDigits(s, n, 10)
			l.Kind, l.Payload = NaN, s[n:end]
			l.Signaling = l.Fraction[0] < '5' && strings.Trim(l.Fraction, "0") != ""
			return end
		}
	}
	if l.Kind == Float || !opts.ISO {
		if exp, end := scanExponent(s, n, 'e'); end > n {
			l.Kind, l.Exp, n = Float, exp, end
		}
	}
	return n
}

// scanHexFloat scans what follows the 0x of 0x1.8p0. The exponent is required.
func (l *Literal) scanHexFloat(s string) int {
	point := skipDigits(s, 0, 16)
	n, fraction := point, ""
	if at(s, n) == '.' && digitValue(at(s, n+1)) < 16 {
		n = skipDigits(s, n+1, 16)
		fraction = s[point+1 : n]
	}
	exp, end := scanExponent(s, n, 'p')
	if point == 0 || end == n {
		return 0
	}
	*l = Literal{Kind: Float, Prefix: BinaryPrefix, Base: 16, Whole: s[:point], Fraction: fraction, Exp: exp}
	return end
}

// scanExponent scans the letter mark in either case, a sign and digits at s[i:],
// and returns where they end, which is i if they are not there.
func scanExponent(s string, i int, mark byte) (exp int64, end int) {
	if lower(at(s, i)) != mark {
		return 0, i
	}
	end = i + 1
	sign := at(s, end)
	if sign == '+' || sign == '-' {
		end++
	}
	if !isDigit(at(s, end)) {
		return 0, i
	}
	for ; isDigit(at(s, end)); end++ {
		exp = min(exp*10+int64(s[end]-'0'), MaxExponent)
	}
	if sign == '-' {
		exp = -exp
	}
	return exp, end
}

// ParseNumber reads text as number_codes/2 does: blanks and comments, an optional
// sign, which may be in quotes, one number token, and nothing after it. The error is an [*Error].
func ParseNumber(text string, opts Options) (Literal, error) {
	i, err := skipLayout(text, 0)
	if err != nil {
		return Literal{}, err
	}
	sign, end := signAt(text, i, opts)
	if sign == "-" || sign == "+" && !opts.ISO {
		if i, err = skipLayout(text, end); err != nil {
			return Literal{}, err
		}
	}
	if !isDigit(at(text, i)) {
		return Literal{}, illegalNumber(text, i)
	}
	var lit Literal
	switch end = i + lit.scanUnsigned(text[i:], opts); {
	case end == len(text):
		lit.Neg = sign == "-"
		return lit, nil
	case zeroDenominator(text[i:end], text[end:], opts):
		return Literal{}, newError(text, end, IllegalNumber, noZeroDenominator)
	}
	return Literal{}, illegalNumber(text, end)
}

// signAt returns the name at text[i:] that may be a sign, and where it ends. To ISO a
// sign is a name like any other, so it may be in quotes.
func signAt(text string, i int, opts Options) (name string, end int) {
	switch c := at(text, i); {
	case c == '\'':
		if l := (lexer{text: text, opts: opts, tok: token{pos: i}}); l.quoted() == nil {
			return l.tok.name, l.tok.end
		}
	case isSymbol(c) && !isSymbol(at(text, i+1)):
		return text[i : i+1], i + 1
	}
	return "", i
}

// ParseNumeral reads the whole of text as a numeral of IEEE 754 or General Decimal
// Arithmetic: an optional sign, and then a form like 12, 1.5, .5, 5., 1E3, 0x1.8p0,
// Inf, Infinity, NaN or sNaN12, with letters in either case. Bare decimal digits
// are an Integer. The error is an [*Error].
func ParseNumeral(text string) (Literal, error) {
	lit, i := Literal{Base: 10}, 0
	if c := at(text, 0); c == '-' || c == '+' {
		lit.Neg, i = c == '-', 1
	}
	mark := byte('e')
	switch c := at(text, i); {
	case c == '0' && lower(at(text, i+1)) == 'x':
		lit.Kind, lit.Prefix, lit.Base, mark = Float, BinaryPrefix, 16, 'p'
		i += 2
	case c != '.' && !isDigit(c):
		return parseNamed(lit, text, i)
	}
	end := skipDigits(text, i, lit.Base)
	lit.Whole = text[i:end]
	if at(text, end) == '.' {
		point := end
		end = skipDigits(text, point+1, lit.Base)
		lit.Kind, lit.Fraction = Float, text[point+1:end]
	}
	if lit.Whole == "" && lit.Fraction == "" {
		return Literal{}, illegalNumber(text, i)
	}
	if exp, next := scanExponent(text, end, mark); next > end {
		lit.Kind, lit.Exp, end = Float, exp, next
	}
	if end < len(text) {
		return Literal{}, illegalNumber(text, end)
	}
	return lit, nil
}

// parseNamed reads the name of an infinity or a NaN at text[i:].
func parseNamed(lit Literal, text string, i int) (Literal, error) {
	end := i
	for 'a' <= lower(at(text, end)) && lower(at(text, end)) <= 'z' {
		end++
	}
	switch name := text[i:end]; {
	case strings.EqualFold(name, "inf"), strings.EqualFold(name, "infinity"):
		lit.Kind = Inf
	case strings.EqualFold(name, "nan"), strings.EqualFold(name, "snan"):
		last := skipDigits(text, end, 10)
		lit.Kind, lit.Signaling, lit.Payload = NaN, len(name) == len("snan"), text[end:last]
		end = last
	default:
		end = i
	}
	if end == i || end < len(text) {
		return Literal{}, illegalNumber(text, end)
	}
	return lit, nil
}
