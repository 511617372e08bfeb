package decimalfloat

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// The fast paths end here. They round only a result that is well inside the
// range, and hand any other to the general soft.Env.Finish. Each takes the sign
// of the result as the Negative bit of some Head. They also hand on ToReround,
// which needs more of the last digit than its parity.

// specialOrWide marks the operands that are not a finite number in two words.
const specialOrWide = rep.Special | rep.Wide

// finish128 is finish for two words. Where the digits that stay fit one, so does the work.
func (p *params) finish128(sig wide.U128, exp int64, sign rep.Head) (Decimal, flags.Conditions) {
	k := sig.Digits() - p.digits
	if uint(k-1) >= wide.Digits64-1 || uint(p.digits-1) >= wide.Digits64 || p.Exact || round.NeedsLastDigit(p.Mode) {
		return p.finish(wide.U256{Lo: sig}, exp, sign)
	}
	pow := wide.Pow10[k].Lo
	q := wide.Cut(sig.Lo, uint64(k))
	if sig.Hi|sig.Lo>>63 != 0 {
		q, _ = bits.Div64(sig.Hi, sig.Lo, pow)
	}
	loss := round.OfTwice(2*(sig.Lo-q*pow), pow)
	if z := q + round.Up(p.Mode, loss, uint64(sign), q); z != p.limit.Lo && p.inRange(exp+int64(k)) {
		return inline(wide.U128{Lo: z}, rep.AtExp(exp+int64(k))|sign&rep.Negative), loss.Conditions()
	}
	return p.finishEdge(wide.U128{Lo: q}, loss, exp+int64(k), sign)
}

// finish rounds an exact sum, product or conversion.
func (p *params) finish(sig wide.U256, exp int64, sign rep.Head) (Decimal, flags.Conditions) {
	var k int
	switch {
	case !sig.Hi.IsZero():
		k = sig.Digits() - p.digits
	case !sig.Lo.Less(p.limit):
		k = sig.Lo.Digits() - p.digits
	case p.inRange(exp):
		return inline(sig.Lo, rep.AtExp(exp)|sign&rep.Negative), 0
	}
	if k == 0 || k > wide.Digits128 || p.digits == 0 || p.Exact {
		return p.finishExact(sig, exp, sign)
	}
	if p.digits > wide.MaxSplit {
		q, r := sig.QuoRem(wide.Pow10[k])
		return p.finishDigits(q, wide.LossOf(r, wide.Pow10[k]), exp+int64(k), sign)
	}
	q, loss := sig.Split(k)
	return p.finishDigits(q, loss, exp+int64(k), sign)
}

func (p *params) finishExact(sig wide.U256, exp int64, sign rep.Head) (Decimal, flags.Conditions) {
	c, x := Domain{p}.calc(), unpacked(wide.U128{}, exp, sign)
	x.Sig = c.Arena().FromU256(sig)
	return c.pack(c.FinishExact(x))
}

// finishDigits rounds a coefficient that fits the precision, and fills it unless
// nothing was lost.
func (p *params) finishDigits(sig wide.U128, loss round.Loss, exp int64, sign rep.Head) (Decimal, flags.Conditions) {
	if z := sig.Add64(round.Up(p.Mode, loss, uint64(sign), sig.Lo)); z != p.limit && p.inRange(exp) && !round.NeedsLastDigit(p.Mode) {
		return inline(z, rep.AtExp(exp)|sign&rep.Negative), loss.Conditions()
	}
	return p.finishEdge(sig, loss, exp, sign)
}

func (p *params) finishEdge(sig wide.U128, loss round.Loss, exp int64, sign rep.Head) (Decimal, flags.Conditions) {
	c := Domain{p}.calc()
	return c.pack(c.Finish(unpacked(sig, exp, sign), loss))
}

func unpacked(sig wide.U128, exp int64, sign rep.Head) soft.Num {
	return soft.Num{Sig: nat.FromU128(sig), Exp: exp, Neg: sign&rep.Negative != 0, Radix: nat.Decimal}
}
