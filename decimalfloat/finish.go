package decimalfloat

import (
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

// unusual marks the operands that only the general path takes.
const unusual = rep.Special | rep.Wide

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
	q, loss := sig.Split(k)
	return p.finishDigits(q, loss, exp+int64(k), sign)
}

func (p *params) finishExact(sig wide.U256, exp int64, sign rep.Head) (Decimal, flags.Conditions) {
	x := unpacked(sig.Hi, exp, sign)
	x.Sig = x.Sig.Lsh(128).Add(nat.FromU128(sig.Lo))
	return Domain{p}.pack(p.FinishExact(x))
}

// finishDigits rounds a coefficient that fits the precision, and fills it unless
// nothing was lost.
func (p *params) finishDigits(sig wide.U128, loss round.Loss, exp int64, sign rep.Head) (Decimal, flags.Conditions) {
	if z := sig.Add64(round.Up(p.Mode, loss, uint64(sign), sig.Lo)); z != p.limit && p.inRange(exp) && p.Mode != flags.ToReround {
		return inline(z, rep.AtExp(exp)|sign&rep.Negative), loss.Conditions()
	}
	return p.finishEdge(sig, loss, exp, sign)
}

func (p *params) finishEdge(sig wide.U128, loss round.Loss, exp int64, sign rep.Head) (Decimal, flags.Conditions) {
	return Domain{p}.pack(p.Finish(unpacked(sig, exp, sign), loss))
}

func unpacked(sig wide.U128, exp int64, sign rep.Head) soft.Num {
	return soft.Num{Sig: nat.FromU128(sig), Exp: exp, Neg: sign&rep.Negative != 0, Radix: nat.Decimal}
}
