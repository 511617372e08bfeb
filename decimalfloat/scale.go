package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// Round returns x with exactly that many places, rounded in the given mode or
// padded with zeros: 2.665 becomes 2.66 or 2.67, and 7 becomes 7.00. Negative
// places round to tens, hundreds and so on. The result may be longer than d's
// precision, and an infinity stays as it is.
func (d Domain) Round(x Decimal, places int, mode flags.Rounding) (Decimal, flags.Conditions) {
	return x.round(-int64(places), mode, d)
}

// round is one division, so all else shows: it takes x in the registers that it
// returns it in, and is spared the check of the stack.
//
//go:nosplit
func (x Decimal) round(exp int64, mode flags.Rounding, d Domain) (Decimal, flags.Conditions) {
	// From a negative exponent, k cannot carry the exponent past 32 bits.
	v := x.value()
	k := uint64(exp - v.Head.Exp())
	if uint64(v.Head&unusual)|v.Sig.Hi != 0 || k >= uint64(len(cuts)) || int64(v.Head) >= 0 {
		return x.roundLong(exp, mode, d)
	}
	pow := wide.Pow10[k].Lo
	threshold := pow
	if mode != flags.ToNearest {
		if mode >= flags.ToReround {
			return x.roundLong(exp, mode, d)
		}
		threshold = cuts[k][mode][v.Head&rep.Negative]
	}
	if k == 0 {
		return x, 0
	}
	q, r := v.Sig.Lo/pow, v.Sig.Lo%pow
	q += (threshold - (2*r + q&1)) >> 63
	return inline(wide.U128{Lo: q}, v.Head+rep.AtExp(int64(k))), flags.Conditions(-r>>63) * flags.Inexact
}

// cuts holds the round.Threshold of cutting k digits off one word, by mode and sign.
var cuts = func() (table [wide.Digits64][flags.ToReround][2]uint64) {
	for k := range table {
		for mode := range flags.ToReround {
			table[k][mode] = [2]uint64{round.Threshold(mode, 0, wide.Pow10[k].Lo), round.Threshold(mode, 1, wide.Pow10[k].Lo)}
		}
	}
	return table
}()

func (x Decimal) roundLong(exp int64, mode flags.Rounding, d Domain) (Decimal, flags.Conditions) {
	v := x.value()
	if v.Head&unusual == 0 && mode < flags.ToReround && exp == int64(int32(exp)) {
		head := rep.AtExp(exp) | v.Head&rep.Negative
		switch k := exp - v.Head.Exp(); {
		case -wide.Digits128 <= k && k <= 0:
			if padded := v.Sig.Mul(wide.Pow10[-k]); padded.Hi.IsZero() {
				return inline(padded.Lo, head), 0
			}
		case 0 < k && k <= wide.Digits128 && v.Sig.Less(wide.Pow10[wide.Digits128]):
			q, loss := wide.U256{Lo: v.Sig}.Split(int(k))
			return inline(q.Add64(round.Up(mode, loss, uint64(head), q.Lo)), head), loss.Conditions()
		}
	}
	c := d.calc()
	return c.pack(c.Rescale(x.num(), exp, mode))
}

// Quantize returns x with the scale of y, rounded in d's mode. That is undefined
// if the result does not fit d's format.
func (d Domain) Quantize(x, y Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Quantize(x.num(), y.num()))
}

// Reduce rounds x and removes its trailing zeros: 1.200 becomes 1.2, and 100 becomes 1E+2.
func (d Domain) Reduce(x Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Reduce(x.num()))
}
