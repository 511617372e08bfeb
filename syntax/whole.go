package syntax

import "strings"

// This file reads texts that hold one number and nothing else.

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
	var lit scan
	switch end = i + lit.scanUnsigned(text[i:], opts); {
	case end == len(text):
		lit.Neg = sign == "-"
		return lit.Literal, nil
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
	if exp, next := new(lookahead).scanExponent(text, end, mark); next > end {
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
