package soft

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Payload returns the payload that the NaN x has in the format, as an integer, and
// -1 for any other x.
func (e *Calc) Payload(x Num) (Num, flags.Conditions) {
	switch {
	case !x.isNaN():
		x = Int64(-1, e.Base())
	case !e.HasPayloads():
		x = e.Zero(false)
	default:
		if x = e.FitNaN(x); x.Radix == nat.Binary {
			x.Exp += int64(e.Precision) - 1
		}
		x.Neg, x.Class = false, Finite
	}
	if x.Radix == nat.Decimal { // which needs no format
		return x, 0
	}
	return e.Finish(x, round.Exact)
}

// NaN returns the NaN of that class whose payload is the integer n, and whether the
// format has one. If not it returns +0.
func (e *Calc) NaN(n Num, class Class) (Num, bool) {
	room := int64(e.Precision)
	switch {
	case !e.HasPayloads():
		if n.isZero() && class == QNaN && !e.NoNaNs {
			return Num{Class: QNaN, Radix: n.Radix}, true
		}
		return e.Zero(false), false
	case e.Radix == 2:
		room -= 2
	case e.Clamp:
		room--
	}
	// In binary, a signalling NaN without a payload would be an infinity.
	if n.isZero() && (class == QNaN || e.Radix == 10) {
		return Num{Class: class, Radix: n.Radix}, true
	}
	if n.Class != Finite || n.Neg || n.Sig.IsZero() || n.magnitude() >= room || e.rescale(&n, 0, flags.ToZero) != 0 {
		return e.Zero(false), false
	}
	if n.Class = class; n.Radix == nat.Binary {
		n.Exp = 1 - int64(e.Precision)
	}
	return n, true
}
