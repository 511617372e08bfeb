package binaryfloat

import (
	"fmt"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/digits"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/stored"
)

// Parse reads the text form: the nearest binary64 to a numeral, or the nearest value
// of the format that stands before it, as in binary128:0.1. It reads the numerals
// that [Domain.Parse] does. One that the format has no room for gives an error
// that wraps strconv.ErrRange.
func Parse(s string) (Float, error) { return codec.Parse(s, stored.Text) }

// MustParse is [Parse] for a literal in a program. It panics if s is not a numeral.
func MustParse(s string) Float {
	x, err := Parse(s)
	if err != nil {
		panic(fmt.Errorf("binaryfloat.MustParse(%.40q): %w", s, err))
	}
	return x
}

// Parse rounds a numeral of any length to d's format, in d's mode. It reads
// forms like 12, -1.5, .5, 1E3, 0x1.8p0, Inf, Infinity, NaN and sNaN12, with
// letters in either case. Bad syntax gives a *syntax.Error.
func (d Domain) Parse(s string) (Float, flags.Conditions, error) {
	if n, ok := digits.Scan(s); ok && d.params().onWords != 0 && !n.Sig.IsZero() {
		p, z := d.params(), words{}
		if z.sig, z.exp, ok = nat.LeadingBits(n.Sig, int64(n.Exp), p.digits); ok {
			if n.Neg {
				z.sign = rep.Negative
			}
			x, raised := p.finish128(z)
			return x, raised, nil
		}
	}
	return d.parse(s)
}

func (d Domain) parse(s string) (Float, flags.Conditions, error) {
	c := d.calc()
	x, raised, err := c.Parse(s)
	z, raised := c.pack(x, raised)
	return z, raised, err
}

// Text returns x.String(). It completes number.Domain.
func (d Domain) Text(x Float) string { return x.String() }

// String returns the fewest digits that read back as x in its own format, and
// of those the nearest: 0.1, 1.0e+16, -Infinity, NaN. Past 2^20 bits of
// precision it returns hexadecimal.
func (x Float) String() string {
	var buf [96]byte
	return string(soft.AppendBinary(buf[:0], x.num(), x.FloatFormat()))
}

// ExactString is like [Float.String] but with all the digits of x's value: in
// float8_e4m3fn the shortest text of 448 is 450.0. It returns hexadecimal if the
// digits would pass the default limits.
func (x Float) ExactString() string {
	var buf [48]byte
	return string(soft.AppendExact(buf[:0], x.num(), x.FloatFormat(), flags.Limits{}))
}
