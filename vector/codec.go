package vector

import (
	"fmt"

	"github.com/numtower/numtower/flags"
)

// A codec turns the values of a format into their codes and back.
type codec struct {
	flags.Format
	err      error // why the format has no codes
	width    uint
	fraction uint   // the width of that field
	sign     uint64 // that bit
	greatest uint64 // the code of the greatest finite number

	// The bits of each code's value, for a width of up to 8.
	singles *[256]uint32
	doubles *[256]uint64
}

func newCodec(f flags.Format) *codec {
	l, err := f.Layout()
	if err == nil && f.ExplicitBit {
		err = fmt.Errorf("%v has an explicit leading bit, which package vector does not encode", f)
	}
	if err != nil {
		return &codec{err: err}
	}
	c := &codec{Format: f, width: uint(l.Width()), fraction: uint(l.Significand), sign: 1 << (l.Width() - 1)}
	c.greatest = c.encodeFinite(greatestOf(f))
	if c.width <= 8 {
		c.singles, c.doubles = new([256]uint32), new([256]uint64)
		for code := range c.sign << 1 {
			c.singles[code], c.doubles[code] = uint32(c.decode(code, &single)), c.decode(code, &double)
		}
	}
	return c
}

// size returns how many bytes n codes take. It is an int64, so that no n overflows it in 32 bits.
func (c *codec) size(n int) int64 { return int64(n)/8*int64(c.width) + (int64(n)%8*int64(c.width)+7)/8 }

// encodeFinite returns the code of a finite value of the format.
func (c *codec) encodeFinite(z float64) uint64 {
	code := -signOf(z) & c.sign
	if z == 0 {
		return code
	}
	// A normal number's leading bit carries into the exponent field.
	sig, exp := unpack(z)
	above := max(exp-c.Emin, 0)
	return code + uint64(above)<<(c.fraction&63) + sig>>(uint(64-c.Precision+above-exp+c.Emin)&63)
}

// encodeSpecial returns the code of the bits of an infinity or a NaN of the format.
func (c *codec) encodeSpecial(x uint64, e *element) uint64 {
	sign := -sticky(x&e.sign) & c.sign
	switch {
	case x&^e.sign == e.inf || c.HasPayloads():
		return sign | (c.greatest + 1) | x&^(e.sign|e.inf)>>(e.fraction-c.fraction)
	case c.NoNegativeZero:
		return c.sign
	}
	return sign | (c.sign - 1)
}

// decode returns the bits of the value of a code.
func (c *codec) decode(code uint64, e *element) uint64 {
	sign, n := -sticky(code&c.sign)&e.sign, code&^c.sign
	switch {
	case code == c.sign && c.NoNegativeZero:
		return e.inf | e.quiet()
	case n <= c.greatest:
		above := max(n>>(c.fraction&63), 1) - 1
		return sign | e.bits(scale(n-above<<(c.fraction&63), c.Emin-c.Precision+1+int(above)))
	case c.HasPayloads():
		return sign | e.inf | (n-c.greatest-1)<<(e.fraction-c.fraction)
	case n == c.greatest+1 && !c.NoInfinities:
		return sign | e.inf
	}
	return sign | e.inf | e.quiet()
}
