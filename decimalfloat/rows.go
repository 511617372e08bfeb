package decimalfloat

import (
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
)

// This file is the fast path of coefficients beyond two words, such as those of SQL's
// NUMERIC(76). It builds the exact result on the stack and rounds it there, which halves
// the cost of the general path (BenchmarkDigits76). Each operation reports whether it could.

// rowDigits bounds precisions and gaps, and rowBits operands, so that any exact result
// is within nat.RowPow10.
const (
	rowDigits = 154
	rowBits   = 512
)

// rows returns the coefficients of x and y, if this path takes them.
func rows(x, y Decimal, room *[2]nat.Pair) (a, b []big.Word, ok bool) {
	a, b = rep.Decimal(x).Words(&room[0]), rep.Decimal(y).Words(&room[1])
	return a, b, min(len(a), len(b)) > 0 && max(len(a), len(b)) <= rowBits/bits.UintSize
}

// finishRow rounds ±z×10^exp, plus rest. Unless that is exact, z fills the precision.
func (p *params) finishRow(z *nat.Row, rest round.Loss, exp int64, sign rep.Head) (_ Decimal, _ flags.Conditions, ok bool) {
	if len(z.Words()) == 0 {
		return Decimal{}, 0, false
	}
	length, pow10 := nat.Digits(z.Words()), nat.RowPow10()
	k := length - int64(p.Precision)
	if exp < int64(p.Emin) || exp+length > int64(p.Emax) || p.Clamp && exp > p.Etop() {
		return Decimal{}, 0, false
	}
	var kept nat.Row
	if k > 0 && (!p.Exact || rest != round.Exact) {
		rest = kept.SetQuo(z.Words(), 0, pow10[k]).Then(rest)
		z, exp = &kept, exp+k
	}
	if round.Up(p.Mode, rest, uint64(sign), uint64(z.Words()[0])) == 1 {
		if z.Add(pow10[0]); nat.CmpWords(z.Words(), pow10[p.Precision]) == 0 {
			return Decimal{}, 0, false
		}
	}
	return Decimal(rep.PackDecimalWords(z.Words(), rep.AtExp(exp)|sign&rep.Negative)), rest.Conditions(), true
}

func (p *params) addRows(x, y Decimal) (_ Decimal, _ flags.Conditions, ok bool) {
	if x.Exponent() < y.Exponent() {
		x, y = y, x
	}
	var room [2]nat.Pair
	a, b, ok := rows(x, y, &room)
	gap, sign := x.head().Exp()-y.head().Exp(), x.head()
	if !ok || gap > rowDigits {
		return Decimal{}, 0, false
	}
	var z nat.Row
	if z.SetMul(a, nat.RowPow10()[gap]); x.Signbit() == y.Signbit() {
		z.Add(b)
	} else if z.Sub(b) {
		sign = ^sign
	}
	return p.finishRow(&z, round.Exact, y.head().Exp(), sign)
}

func (p *params) mulRows(x, y Decimal) (_ Decimal, _ flags.Conditions, ok bool) {
	var room [2]nat.Pair
	a, b, ok := rows(x, y, &room)
	if !ok {
		return Decimal{}, 0, false
	}
	var z nat.Row
	z.SetMul(a, b)
	return p.finishRow(&z, round.Exact, x.head().Exp()+y.head().Exp(), x.head()^y.head())
}

// quoRows leaves an exact quotient, which has zeros to lose, to the general path.
func (p *params) quoRows(x, y Decimal) (_ Decimal, _ flags.Conditions, ok bool) {
	var room [2]nat.Pair
	a, b, ok := rows(x, y, &room)
	if !ok || p.Precision > rowDigits {
		return Decimal{}, 0, false
	}
	k := int64(p.Precision) + nat.Digits(b) - nat.Digits(a)
	if k < 1 {
		return Decimal{}, 0, false
	}
	if k == int64(p.Precision) && nat.CmpWords(a, b) >= 0 {
		k-- // the quotient would have a digit too many
	}
	var scaled, z nat.Row
	scaled.SetMul(a, nat.RowPow10()[k])
	loss := z.SetQuo(scaled.Words(), 0, b)
	if loss == round.Exact {
		return Decimal{}, 0, false
	}
	return p.finishRow(&z, loss, x.head().Exp()-y.head().Exp()-k, x.head()^y.head())
}
