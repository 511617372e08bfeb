package decimalfloat

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// shortGap bounds the difference in scale that coefficients of one word are
// aligned across. They then stay below 2^118, which leaves room for a sign.
const shortGap = 16

// aligners holds the factors that bring two coefficients to the lesser of their
// exponents, for each difference from -shortGap up. A table does it without a branch.
var aligners = func() (table [2 * shortGap]struct{ x, y uint64 }) {
	for i := range table {
		table[i].x, table[i].y = wide.Pow10[max(i-shortGap, 0)].Lo, wide.Pow10[max(shortGap-i, 0)].Lo
	}
	return table
}()

// Add returns x+y.
func (d Domain) Add(x, y Decimal) (Decimal, flags.Conditions) {
	a, b := x.value(), y.value()
	i := uint64(a.Head.Exp() - b.Head.Exp() + shortGap)
	if uint64((a.Head|b.Head)&specialOrWide)|a.Sig.Hi|b.Sig.Hi != 0 || i >= 2*shortGap {
		return d.addLong(x, y)
	}
	p, exp, sign := d.params(), min(a.Head.Exp(), b.Head.Exp()), a.Head
	sum, n := wide.Mul64(a.Sig.Lo, aligners[i].x), wide.Mul64(b.Sig.Lo, aligners[i].y)
	if (a.Head^b.Head)&rep.Negative == 0 {
		sum = sum.Add(n)
	} else if sum = sum.Sub(n); int64(sum.Hi) < 0 {
		sum, sign = wide.U128{}.Sub(sum), ^sign
	} else if sum.IsZero() {
		sign = p.cancelledSign()
	}
	if sum.Less(p.limit) && p.inRange(exp) {
		return inline(sum, rep.AtExp(exp)|sign&rep.Negative), 0
	}
	if p.general {
		return d.generalAdd(x, y)
	}
	return p.finish128(sum, exp, sign)
}

// cancelledSign returns the sign of x-x.
func (p *params) cancelledSign() rep.Head {
	if round.CancelsToMinus(p.Mode) {
		return rep.Negative
	}
	return 0
}

func (d Domain) addLong(x, y Decimal) (Decimal, flags.Conditions) {
	a, b := x.value(), y.value()
	if a.Head.Exp() < b.Head.Exp() {
		a, b = b, a
	}
	gap := uint64(a.Head.Exp() - b.Head.Exp())
	if (a.Head|b.Head)&specialOrWide != 0 || gap > wide.Digits128 || d.params().general {
		return d.generalAdd(x, y)
	}
	p, sign := d.params(), a.Head
	var sum wide.U256
	if gap <= wide.Digits64 {
		sum = a.Sig.MulWord(wide.Pow10[gap].Lo)
	} else {
		sum = a.Sig.Mul(wide.Pow10[gap])
	}
	switch {
	case (a.Head^b.Head)&rep.Negative == 0:
		sum = sum.Add128(b.Sig)
	case !sum.Hi.IsZero() || b.Sig.Less(sum.Lo):
		sum = sum.Sub128(b.Sig)
	default:
		if sum.Lo, sign = b.Sig.Sub(sum.Lo), b.Head; sum.Lo.IsZero() {
			sign = p.cancelledSign()
		}
	}
	return p.finish(sum, b.Head.Exp(), sign)
}

// Sub returns x-y.
func (d Domain) Sub(x, y Decimal) (Decimal, flags.Conditions) {
	if !y.IsNaN() {
		y = y.Neg()
	}
	return d.Add(x, y)
}

// Mul returns x×y.
func (d Domain) Mul(x, y Decimal) (Decimal, flags.Conditions) {
	a, b := x.value(), y.value()
	if uint64((a.Head|b.Head)&specialOrWide)|a.Sig.Hi|b.Sig.Hi != 0 {
		return d.mulLong(x, y)
	}
	p, product := d.params(), wide.Mul64(a.Sig.Lo, b.Sig.Lo)
	exp, sign := a.Head.Exp()+b.Head.Exp(), a.Head^b.Head
	if product.Less(p.limit) && p.inRange(exp) {
		return inline(product, rep.AtExp(exp)|sign&rep.Negative), 0
	}
	if p.general {
		return d.generalMul(x, y)
	}
	return p.finish128(product, exp, sign)
}

func (d Domain) mulLong(x, y Decimal) (Decimal, flags.Conditions) {
	a, b := x.value(), y.value()
	if (a.Head|b.Head)&specialOrWide != 0 || d.params().general {
		return d.generalMul(x, y)
	}
	return d.params().finish(a.Sig.Mul(b.Sig), a.Head.Exp()+b.Head.Exp(), a.Head^b.Head)
}

// FMA returns x×y+z, rounded once. 0×∞ is undefined even if z is a quiet NaN.
func (d Domain) FMA(x, y, z Decimal) (Decimal, flags.Conditions) {
	a, b, c := x.value(), y.value(), z.value()
	if (a.Head|b.Head|c.Head)&specialOrWide != 0 || d.params().general {
		return d.generalFMA(x, y, z)
	}
	product, exp, sign := a.Sig.Mul(b.Sig), a.Head.Exp()+b.Head.Exp(), a.Head^b.Head
	if product.Hi.IsZero() && exp == int64(int32(exp)) {
		return d.Add(inline(product.Lo, rep.AtExp(exp)|sign&rep.Negative), z)
	}
	// Both terms must leave the top bit free, for a carry or a sign.
	gap := uint64(c.Head.Exp() - exp)
	if gap > wide.Digits128 || (product.Hi.Hi|c.Sig.Hi)>>63 != 0 || product.Hi.IsZero() {
		return d.generalFMA(x, y, z)
	}
	if term := c.Sig.Mul(wide.Pow10[gap]); (sign^c.Head)&rep.Negative == 0 {
		product = product.Add(term)
	} else if product = product.Sub(term); int64(product.Hi.Hi) < 0 {
		product, sign = wide.U256{}.Sub(product), ^sign
	} else if product == (wide.U256{}) {
		sign = d.params().cancelledSign()
	}
	return d.params().finish(product, exp, sign)
}

// Quo returns x/y.
func (d Domain) Quo(x, y Decimal) (Decimal, flags.Conditions) {
	a, b, p := x.value(), y.value(), d.params()
	if uint64((a.Head|b.Head)&specialOrWide)|a.Sig.Hi|b.Sig.Hi != 0 || max(a.Sig.Lo-1, b.Sig.Lo-1) >= 1e19-1 || uint(p.digits-1) >= wide.Digits64 {
		return d.quoLong(x, y)
	}
	// Padded to one length, the coefficients have a ratio between 1/10 and 10.
	m, n := wide.Digits(a.Sig.Lo), wide.Digits(b.Sig.Lo)
	num, den := a.Sig.Lo*wide.Pow10[wide.Digits64-m].Lo, b.Sig.Lo*wide.Pow10[wide.Digits64-n].Lo
	_, below := bits.Sub64(num, den, 0)
	k := p.digits - 1 + int(below)
	scaled := wide.Mul64(num, wide.Pow10[k].Lo)
	q, r := bits.Div64(scaled.Hi, scaled.Lo, den)
	exp, sign := a.Head.Exp()-b.Head.Exp()-int64(k+n-m), a.Head^b.Head
	// Unless it is exact or a tie, it is enough to know in which half the rest lies.
	_, above := bits.Sub64(den-r, r, 0)
	z := q + round.Up(p.Mode, round.BelowHalf|round.Loss(above<<1), uint64(sign), q)
	if r == 0 || r == den-r || z == p.limit.Lo || !p.inRange(exp) || round.NeedsLastDigit(p.Mode) {
		return p.finishPadded(wide.U128{Lo: q}, wide.LossOf(wide.U128{Lo: r}, wide.U128{Lo: den}), k+n-m, exp, sign)
	}
	return inline(wide.U128{Lo: z}, rep.AtExp(exp)|sign&rep.Negative), flags.Inexact
}

func (d Domain) quoLong(x, y Decimal) (Decimal, flags.Conditions) {
	a, b, p := x.value(), y.value(), d.params()
	m, n := a.Sig.Digits(), b.Sig.Digits()
	if (a.Head|b.Head)&specialOrWide != 0 || min(m, n, p.digits) == 0 || max(m, n) > wide.Digits128 {
		return d.generalQuo(x, y)
	}
	longer := (n - m) &^ ((n - m) >> 8) // max would branch, as it picks an address
	num, den := a.Sig.MulLow(wide.Pow10[longer]), b.Sig.MulLow(wide.Pow10[longer+m-n])
	k := p.digits - 1 + int(num.Below(den))
	q, r := num.Mul(wide.Pow10[k]).QuoRem(den)
	return p.finishPadded(q, wide.LossOf(r, den), k+n-m, a.Head.Exp()-b.Head.Exp()-int64(k+n-m), a.Head^b.Head)
}

// finishPadded rounds a quotient or a root. If it is exact, it loses what zeros it can of those that were added.
func (p *params) finishPadded(q wide.U128, loss round.Loss, added int, exp int64, sign rep.Head) (Decimal, flags.Conditions) {
	if loss == round.Exact {
		q, added = q.Trim(added)
		exp += int64(added)
	}
	return p.finishDigits(q, loss, exp, sign)
}

// Sqrt returns the square root of x.
func (d Domain) Sqrt(x Decimal) (Decimal, flags.Conditions) {
	a, p := x.value(), d.params()
	n, exp := a.Sig.Digits(), a.Head.Exp()
	if a.Head&(specialOrWide|rep.Negative) != 0 || n == 0 || n > p.digits || p.digits > wide.MaxSplit {
		return d.generalSqrt(x)
	}
	// Padded to twice the precision, or one less for an even exponent.
	k := 2*p.digits - n
	k -= int(exp-int64(k)) & 1
	var root wide.U128
	var loss round.Loss
	if first := min(k, p.digits-n); p.digits < wide.Digits64 {
		root.Lo, loss = wide.Mul64(a.Sig.Lo*wide.Pow10[first].Lo, wide.Pow10[k-first].Lo).WordSqrt()
	} else {
		root, loss = a.Sig.MulLow(wide.Pow10[first]).Mul(wide.Pow10[k-first]).Sqrt()
	}
	return p.finishPadded(root, loss, k/2, exp>>1-int64(k/2), 0)
}
