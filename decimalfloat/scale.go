package decimalfloat

import (
	"math"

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
	v, exp := x.value(), -int64(places)
	k := exp - v.Head.Exp()
	if uint64(v.Head&unusual)|v.Sig.Hi != 0 || uint64(k-1) >= wide.Digits64 || mode >= flags.ToReround || exp > math.MaxInt32 {
		return d.roundLong(x, exp, mode)
	}
	q, loss := wide.Split64(v.Sig.Lo, int(k))
	q += round.Up(mode, loss, uint64(v.Head), q)
	return inline(wide.U128{Lo: q}, v.Head+rep.AtExp(k)), loss.Conditions()
}

func (d Domain) roundLong(x Decimal, exp int64, mode flags.Rounding) (Decimal, flags.Conditions) {
	v := x.value()
	if v.Head&unusual == 0 && round.Valid(mode) && exp == int64(int32(exp)) {
		head := rep.AtExp(exp) | v.Head&rep.Negative
		switch k := exp - v.Head.Exp(); {
		case -wide.Digits128 <= k && k <= 0:
			if padded := v.Sig.Mul(wide.Pow10[-k]); padded.Hi.IsZero() {
				return inline(padded.Lo, head), 0
			}
		case 0 < k && k <= wide.Digits128 && v.Sig.Less(wide.Pow10[wide.Digits128]):
			q, loss := wide.U256{Lo: v.Sig}.Split(int(k))
			return inline(rounded(q, loss, head, mode), head), loss.Conditions()
		}
	}
	return d.pack(d.env().Rescale(x.num(), exp, mode))
}

// Quantize returns x with the scale of y, rounded in d's mode. That is undefined
// if the result does not fit d's format.
func (d Domain) Quantize(x, y Decimal) (Decimal, flags.Conditions) {
	return d.pack(d.env().Quantize(x.num(), y.num()))
}

// Reduce rounds x and removes its trailing zeros: 1.200 becomes 1.2, and 100 becomes 1E+2.
func (d Domain) Reduce(x Decimal) (Decimal, flags.Conditions) {
	return d.pack(d.env().Reduce(x.num()))
}
