package fixedpoint

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// QuoWords returns x/y at the exponent exp, if the operands are inline and at most 38 zeros
// align them. It takes them in parts, which all fit in registers.
func QuoWords(x wide.U128, xHead rep.Head, y wide.U128, yHead rep.Head, exp int64, mode flags.Rounding) (q rep.Value, c flags.Conditions, ok bool) {
	if (xHead|yHead)&specialOrWide != 0 || exp != int64(int32(exp)) || mode >= flags.ToReround || fastpath.Off {
		return q, 0, false
	}
	zeros, sign := xHead.Exp()-yHead.Exp()-exp, (xHead^yHead)&rep.Negative
	if x.Hi|y.Hi != 0 || y.Lo == 0 || uint64(zeros) > wide.Digits64 {
		return quoLong(x, y, zeros, rep.AtExp(exp)|sign, mode)
	}
	if x = wide.Mul64(x.Lo, wide.Pow10[zeros].Lo); x.Hi >= y.Lo {
		q.Sig.Hi, x.Hi = x.Hi/y.Lo, x.Hi%y.Lo
	}
	var r uint64
	q.Sig.Lo, r = bits.Div64(x.Hi, x.Lo, y.Lo)
	loss := wide.LossOf(wide.U128{Lo: r}, wide.U128{Lo: y.Lo})
	q.Sig, q.Head = q.Sig.Add64(round.Up(mode, loss, uint64(sign), q.Sig.Lo)), rep.AtExp(exp)|sign
	return q, loss.Conditions(), true
}

// quoLong returns x×10^zeros/y under the given head, if the divisor is below 2^127 and the quotient inline.
func quoLong(x, y wide.U128, zeros int64, head rep.Head, mode flags.Rounding) (q rep.Value, c flags.Conditions, ok bool) {
	if max(zeros, -zeros) > wide.Digits128 {
		return q, 0, false
	}
	dividend, divisor := wide.U256{Lo: x}, wide.U256{Lo: y}
	if zeros > 0 {
		dividend = x.Mul(wide.Pow10[zeros])
	} else {
		divisor = y.Mul(wide.Pow10[-zeros])
	}
	if y = divisor.Lo; divisor.Len() > 127 || !dividend.Hi.Less(y) {
		return q, 0, false
	}
	sig, r := dividend.QuoRem(y)
	loss := wide.LossOf(r, y)
	sig, carry := sig.AddCarry(wide.U128{Lo: round.Up(mode, loss, uint64(head), sig.Lo)})
	return rep.Value{Sig: sig, Head: head}, loss.Conditions(), carry == 0
}

// Whole returns x without its fraction, if x is below 2^63 units and has from 0 to 18 places.
func Whole(x rep.Value) (n int64, ok bool) {
	places := uint64(-x.Head.Exp())
	if uint64(x.Head&specialOrWide)|x.Sig.Hi|x.Sig.Lo>>63 != 0 || places >= wide.Digits64 || fastpath.Off {
		return 0, false
	}
	return int64(wide.Cut(x.Sig.Lo, places)) * (1 - 2*int64(x.Head&rep.Negative)), true
}
