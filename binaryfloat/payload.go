package binaryfloat

import (
	"github.com/numtower/numtower/internal/soft"
)

// Payload returns the payload that the NaN x has in d's format, as a whole number, and
// -1 if x is no NaN. A format whose range is too small for that number rounds it.
func (d Domain) Payload(x Float) Float {
	c := d.calc()
	payload, _ := c.pack(c.Payload(x.num()))
	return payload
}

// QuietNaN returns the quiet NaN of d's format that has the given payload. It returns 0 and
// false unless that is a natural number for which the format has room.
func (d Domain) QuietNaN(payload Float) (Float, bool) { return d.nan(payload, soft.QNaN) }

// SignalingNaN is like [Domain.QuietNaN]. A signalling NaN cannot have the payload 0.
func (d Domain) SignalingNaN(payload Float) (Float, bool) { return d.nan(payload, soft.SNaN) }

func (d Domain) nan(payload Float, class soft.Class) (Float, bool) {
	c := d.calc()
	x, ok := c.NaN(payload.num(), class)
	nan, _ := c.pack(x, 0)
	return nan, ok
}
