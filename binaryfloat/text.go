package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/soft"
)

// Parse rounds a numeral of any length to d's format, in d's mode. It reads
// forms like 12, -1.5, .5, 1E3, 0x1.8p0, Inf, Infinity, NaN and sNaN12, with
// letters in either case. Bad syntax gives a *syntax.Error.
func (d Domain) Parse(s string) (Float, flags.Conditions, error) {
	x, c, err := d.env().Parse(s)
	z, c := d.pack(x, c)
	return z, c, err
}

// Text returns x.String(). It completes number.Domain.
func (d Domain) Text(x Float) string { return x.String() }

// String returns the fewest digits that read back as x in its own format, and
// of those the nearest: 0.1, 1.0e+16, -Infinity, NaN. Past 2^20 bits of
// precision it returns hexadecimal.
func (x Float) String() string {
	var buf [48]byte
	return string(soft.AppendBinary(buf[:0], x.num(), x.FloatFormat()))
}
