package rational

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
	"github.com/numtower/numtower/syntax"
)

// Parse is [Domain.Parse] within the default limits.
func Parse(s string) (Rat, error) {
	x, raised, err := Domain{}.Parse(s)
	if raised != 0 {
		err = fmt.Errorf("rational: the number has too many digits; a Domain with higher limits can read it: %w", strconv.ErrRange)
	}
	return x, err
}

// MustParse is [Parse] for constants. It panics if s is no rational.
func MustParse(s string) Rat {
	x, err := Parse(s)
	if err != nil {
		panic(fmt.Errorf("rational.MustParse: %w", err))
	}
	return x
}

// String returns x as in -1/3, or as an integer if it is one.
func (x Rat) String() string {
	var room [48]byte
	return string(rep.Rat(x).Append(room[:0], '/'))
}

// Text is [Rat.String].
func (Domain) Text(x Rat) string { return x.String() }

// Parse reads a fraction such as -2/6 or Prolog's -2r6, or a finite numeral such as
// 5, 0.25 or 1e-3, exactly. Any other text, and a denominator of zero, gives a [*syntax.Error].
func (d Domain) Parse(s string) (Rat, flags.Conditions, error) {
	if x, ok := parseWords(s); ok {
		return x, 0, nil
	}
	lit, err := scan(s)
	if err != nil {
		return Rat{}, 0, err
	}
	x, raised := d.FromLiteral(lit)
	return x, raised, nil
}

// parseWords reads the usual texts, whose parts have at most 19 digits: 5, -1/3, 0.25.
func parseWords(s string) (Rat, bool) {
	s, neg := strings.CutPrefix(s, "-")
	var sign rep.Head
	if neg {
		sign = rep.Negative
	}
	num, bar := readWord(0, s)
	switch {
	case bar == 0 || bar > wide.Digits64 || fastpath.Off:
	case bar == len(s):
		return overPowerOfTen(num, 0, sign), true
	case s[bar] == '.' && len(s) <= wide.Digits64+1:
		if num, places := readWord(num, s[bar+1:]); bar+1+places == len(s) {
			return overPowerOfTen(num, places, sign), true
		}
	case s[bar] == '/':
		if den, n := readWord(0, s[bar+1:]); bar+1+n == len(s) && n <= wide.Digits64 && den != 0 {
			g := wide.GCD(num, den)
			return Rat(rep.InlineRat(num/g, den/g, sign&rep.Head(min(num, 1)))), true
		}
	}
	return Rat{}, false
}

// readWord appends the leading digits of s to n, modulo 2^64, and counts them.
func readWord(n uint64, s string) (_ uint64, count int) {
	for ; count < len(s) && s[count]-'0' <= 9; count++ {
		n = 10*n + uint64(s[count]-'0')
	}
	return n, count
}

func scan(s string) (syntax.Literal, error) {
	fail := func(offset int, message string) (syntax.Literal, error) {
		return syntax.Literal{}, &syntax.Error{Pos: syntax.Locate(s, offset), Cause: syntax.IllegalNumber, Message: message}
	}
	start := 0
	if s != "" && (s[0] == '-' || s[0] == '+') {
		start++
	}
	bar := skipDigits(s, start)
	switch {
	case bar > start && bar == len(s):
		return syntax.Literal{Neg: s[0] == '-', Base: 10, Whole: s[start:]}, nil
	case bar > start && (s[bar] == '/' || s[bar] == 'r'):
		if end := skipDigits(s, bar+1); end == bar+1 || end < len(s) {
			return fail(end, "a denominator has nothing but decimal digits")
		}
		if strings.TrimLeft(s[bar+1:], "0") == "" {
			return fail(bar+1, "the denominator is zero")
		}
		return syntax.Literal{Kind: syntax.Rational, Neg: s[0] == '-', Base: 10, Whole: s[start:bar], Denominator: s[bar+1:]}, nil
	case strings.Contains(s, "/"):
		return fail(bar, "a numerator has nothing but a sign and decimal digits")
	}
	lit, err := syntax.ParseNumeral(s)
	if err == nil && (lit.Kind == syntax.Inf || lit.Kind == syntax.NaN) {
		return fail(0, "a rational is finite")
	}
	return lit, err
}

func skipDigits(s string, i int) int {
	_, count := readWord(0, s[i:])
	return i + count
}

// FromLiteral returns the exact value of a token's digits, whatever its prefix. An
// infinity or a NaN raises Undefined, and a denominator of zero ZeroDivisor. A part
// that is far past the limit on size is refused even if it would cancel.
func (d Domain) FromLiteral(lit syntax.Literal) (Rat, flags.Conditions) {
	c := d.calc()
	switch lit.Kind {
	case syntax.Integer:
		return c.finish(c.read(lit), one)
	case syntax.Rational:
		above, below := lit.Parts()
		num, den := c.read(above), c.read(below)
		if den.IsZero() {
			c.refuse(flags.ZeroDivisor)
		}
		return c.finish(c.cancel(num, den))
	case syntax.Float:
		num := c.read(syntax.Literal{Neg: lit.Neg, Base: lit.Base, Whole: lit.Digits()})
		if num.IsZero() {
			return c.finish(num, one)
		}
		radix, exp := ten, integer.FromInt64(lit.Exponent())
		if lit.Base == 16 {
			radix = integer.FromInt64(2)
		}
		if exp.Sign() >= 0 {
			return c.finish(c.mul(num, c.pow(radix, exp)), one)
		}
		return c.finish(c.cancel(num, c.pow(radix, exp.Neg())))
	case syntax.Inf, syntax.NaN:
	}
	return Rat{}, flags.Undefined
}

// read returns the value of an integer token.
func (c *calc) read(lit syntax.Literal) (n integer.Int) {
	if c.raised != 0 {
		return n
	}
	n, raised := c.limited(4 * int64(len(lit.Whole))).FromLiteral(lit)
	c.refuse(raised)
	c.spent(n, nat.MulWork(size(n), size(n)))
	return n
}
