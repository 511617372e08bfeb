package number

import (
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
	"github.com/numtower/numtower/syntax"
)

// The shortcuts of reading hand the usual numerals straight to a domain, for
// BenchmarkBinary64's parse. They decline any text that raises more than Inexact.

// parseUsual reads a short text of the shape -12 or -1.5…, on which Prolog and the
// domains agree.
func (c *Context) parseUsual(s string) (z Number, ok bool) {
	const longest = 64
	start := 0
	if s != "" && s[0] == '-' {
		start = 1
	}
	end := start
	for end < len(s) && s[end]-'0' <= 9 {
		end++
	}
	switch {
	case end == start || len(s) > longest || fastpath.Off:
		return z, false
	case end == len(s):
		n, raised, err := c.integers.Parse(s)
		return FromInt(n), raised == 0 && err == nil
	case end+1 == len(s) || s[end] != '.' || s[end+1]-'0' > 9:
		return z, false
	}
	nearest := &c.byMode[flags.ToNearest]
	if c.profile.Radix == 2 {
		f, raised, err := nearest.binaries.own.Parse(s)
		return FromFloat(f), raised&^flags.Inexact == 0 && err == nil
	}
	d, raised, err := nearest.decimals.Parse(s)
	return FromDecimal(d), raised&^flags.Inexact == 0 && err == nil && !c.profile.DecimalExact
}

// readUsual reads a float literal in decimal whose digits fit a word.
func (c *Context) readUsual(lit *syntax.Literal) (z Number, ok bool) {
	const far = 1 << 20
	if lit.Kind != syntax.Float || lit.Base != 10 || len(lit.Whole)+len(lit.Fraction) > wide.Digits64 ||
		lit.Exp < -far || lit.Exp > far || lit.Char || fastpath.Off {
		return z, false
	}
	var digits uint64
	for _, part := range [...]string{lit.Whole, lit.Fraction} {
		for _, d := range []byte(part) {
			if d-'0' > 9 {
				return z, false
			}
			digits = 10*digits + uint64(d-'0')
		}
	}
	head := rep.AtExp(lit.Exponent()) | rep.Head(bit(lit.Neg))*rep.Negative
	z = FromDecimal(decimalfloat.Decimal(rep.Value{Sig: wide.U128{Lo: digits}, Head: head}.Decimal()))
	if lit.Prefix == syntax.DecimalPrefix {
		return z, true
	}
	nearest := &c.byMode[flags.ToNearest]
	t := nearest.literalTarget(lit.Prefix)
	z, raised := nearest.convert(t, nearest.leadingBits(t, z))
	return z, raised&^flags.Inexact == 0 && (!t.isDecimal() || !c.profile.DecimalExact)
}

// leadingBits returns a binary float that rounds to t as the decimal x does, if two words
// can tell, and else x.
func (c *Context) leadingBits(t target, x Number) Number {
	const mostBits, far = 120, 1 << 20
	if x.Kind() != Decimal || t.isDecimal() || t.binary.env.Precision > mostBits || !c.binary64 {
		return x
	}
	if sig, exp, _, ok := rep.Number(x).Digits(); ok && !sig.IsZero() && -far < exp && exp < far {
		if sig, exp, ok = nat.LeadingBits(sig, exp, t.binary.env.Precision); ok {
			head := rep.FloatTag | everyBinary.Code | rep.AtExp(exp) | x.head()&rep.Negative
			return Number(rep.Value{Sig: sig, Head: head, Ext: everyBinary.Ext}.Number())
		}
	}
	return x
}
