package decimalfloat

import (
	"github.com/numtower/numtower/internal/soft"
)

// Payload returns the payload that the NaN x has in d's format, as a whole number, and
// -1 if x is no NaN.
func (d Domain) Payload(x Decimal) Decimal {
	c := d.calc()
	payload, _ := c.pack(c.Payload(x.num()))
	return payload
}

// QuietNaN returns the quiet NaN of d's format that has the given payload. It returns 0 and
// false unless that is a natural number for which the format has room.
func (d Domain) QuietNaN(payload Decimal) (Decimal, bool) { return d.nan(payload, soft.QNaN) }

// SignalingNaN is like [Domain.QuietNaN].
func (d Domain) SignalingNaN(payload Decimal) (Decimal, bool) { return d.nan(payload, soft.SNaN) }

func (d Domain) nan(payload Decimal, class soft.Class) (Decimal, bool) {
	c := d.calc()
	x, ok := c.NaN(payload.num(), class)
	nan, _ := c.pack(x, 0)
	return nan, ok
}
