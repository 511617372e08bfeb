package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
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

// round is two products, so all else shows: it takes x in the registers that it
// returns it in, and is spared the check of the stack.
//
//go:nosplit
func (x Decimal) round(exp int64, mode flags.Rounding, d Domain) (Decimal, flags.Conditions) {
	// From a negative exponent, k cannot carry the exponent past 32 bits.
	v := x.value()
	k := uint64(exp - v.Head.Exp())
	if uint64(v.Head&specialOrWide)|v.Sig.Hi|v.Sig.Lo>>63 != 0 || k >= uint64(len(thresholds)) || int64(v.Head) >= 0 || fastpath.Off {
		return x.roundLong(exp, mode, d)
	}
	pow := wide.Pow10[k].Lo
	threshold := pow
	if mode != flags.ToNearest {
		if mode >= flags.ToReround {
			return x.roundLong(exp, mode, d)
		}
		threshold = thresholds[k][mode][v.Head&rep.Negative]
	}
	if k == 0 {
		return x, 0
	}
	q := wide.Cut(v.Sig.Lo, k)
	r := v.Sig.Lo - q*pow
	q += (threshold - (2*r + q&1)) >> 63
	return inline(wide.U128{Lo: q}, v.Head+rep.AtExp(int64(k))), flags.Conditions(-r>>63) * flags.Inexact
}

// thresholds holds the round.Threshold of cutting k digits off one word, by mode and sign.
var thresholds = func() (table [wide.Digits64][flags.ToReround][2]uint64) {
	for k := range table {
		for mode := range flags.ToReround {
			table[k][mode] = [2]uint64{round.Threshold(mode, 0, wide.Pow10[k].Lo), round.Threshold(mode, 1, wide.Pow10[k].Lo)}
		}
	}
	return table
}()

func (x Decimal) roundLong(exp int64, mode flags.Rounding, d Domain) (Decimal, flags.Conditions) {
	v := x.value()
	if v.Head&specialOrWide == 0 && mode < flags.ToReround && exp == int64(int32(exp)) && !fastpath.Off {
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
	return d.rescale(x, exp, mode)
}

func (d Domain) rescale(x Decimal, exp int64, mode flags.Rounding) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.Rescale(x.num(), exp, mode))
}

// Quantize returns x with the scale of y, rounded in d's mode. That is undefined
// if the result does not fit d's format.
func (d Domain) Quantize(x, y Decimal) (Decimal, flags.Conditions) {
	p, exp := d.params(), y.head().Exp()
	if (x.head()|y.head())&specialOrWide == 0 && p.inRange(exp) && x.head().Exp()-exp <= wide.Digits128 {
		if z, c := x.round(exp, p.Mode, d); z.head()&specialOrWide == 0 && z.value().Sig.Less(p.limit) {
			return z, c
		}
	}
	c := d.calc()
	return c.pack(c.Quantize(x.num(), y.num()))
}

// Reduce rounds x and removes its trailing zeros: 1.200 becomes 1.2, and 100 becomes 1E+2.
func (d Domain) Reduce(x Decimal) (Decimal, flags.Conditions) {
	if v, p := x.value(), d.params(); v.Head&specialOrWide == 0 && v.Sig.Less(p.limit) && !v.Sig.IsZero() && p.inRange(v.Head.Exp()) {
		if sig, zeros := v.Sig.Trim(wide.Digits128); p.inRange(v.Head.Exp() + int64(zeros)) {
			return inline(sig, v.Head+rep.AtExp(int64(zeros))), 0
		}
	}
	c := d.calc()
	return c.pack(c.Reduce(x.num()))
}

// Quantum returns one unit of the last place of x: 0.01 for 19.99. That of an infinity
// is the positive one.
func (d Domain) Quantum(x Decimal) (Decimal, flags.Conditions) {
	if !x.IsFinite() {
		return d.Abs(x)
	}
	if d.params().inRange(x.head().Exp()) {
		return New(1, x.Exponent()), 0
	}
	c := d.calc()
	return c.pack(c.Quantum(x.num()))
}
