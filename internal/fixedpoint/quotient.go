package fixedpoint

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// QuoWords returns x/y at the exponent exp, if the divisor is one word and the dividend
// two once they are aligned. It takes its operands in parts, which all fit in registers.
func QuoWords(x wide.U128, xHead rep.Head, y wide.U128, yHead rep.Head, exp int64, mode flags.Rounding) (q rep.Value, c flags.Conditions, ok bool) {
	if uint64((xHead|yHead)&unusual)|y.Hi != 0 || exp != int64(int32(exp)) || mode >= flags.ToReround || fastpath.Off {
		return q, 0, false
	}
	switch zeros := xHead.Exp() - yHead.Exp() - exp; {
	case uint64(zeros) <= wide.Digits64:
		scaled := x.MulWord(wide.Pow10[zeros].Lo)
		x, y.Hi = scaled.Lo, scaled.Hi.Lo
	case uint64(-zeros) <= wide.Digits64:
		y = wide.Mul64(y.Lo, wide.Pow10[-zeros].Lo)
	default:
		return q, 0, false
	}
	if y.Hi != 0 || y.Lo == 0 {
		return q, 0, false
	}
	if x.Hi >= y.Lo {
		q.Sig.Hi, x.Hi = x.Hi/y.Lo, x.Hi%y.Lo
	}
	var r uint64
	q.Sig.Lo, r = bits.Div64(x.Hi, x.Lo, y.Lo)
	loss, sign := wide.LossOf(wide.U128{Lo: r}, wide.U128{Lo: y.Lo}), (xHead^yHead)&rep.Negative
	// A quotient that goes up has a divisor above 1, and so has room.
	q.Sig, q.Head = q.Sig.Add64(round.Up(mode, loss, uint64(sign), q.Sig.Lo)), rep.AtExp(exp)|sign
	return q, loss.Conditions(), true
}

// Whole returns x without its fraction, and whether it has none, if x is below
// 2^63 units and has from 0 to 19 places.
func Whole(x rep.Value) (n int64, whole, ok bool) {
	places := uint64(-x.Head.Exp())
	if uint64(x.Head&unusual)|x.Sig.Hi|x.Sig.Lo>>63 != 0 || places > wide.Digits64 || fastpath.Off {
		return 0, false, false
	}
	unit, sign := wide.Pow10[places].Lo, -int64(x.Head&rep.Negative)
	return int64(x.Sig.Lo/unit) ^ sign - sign, x.Sig.Lo%unit == 0, true
}
