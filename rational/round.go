package rational

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
	"github.com/numtower/numtower/syntax"
)

var ten = integer.FromInt64(10)

// RoundToInt rounds x to an integer, and raises Inexact if that changes it. A mode that
// does not exist is Undefined. ToReround rounds as for a decimal: 05up.
func (d Domain) RoundToInt(x Rat, mode flags.Rounding) (integer.Int, flags.Conditions) {
	if n, sign, inexact, ok := x.wordToPlaces(0, mode); ok {
		return integer.Int(rep.InlineInt(wide.U128{Lo: n}, sign != 0)), inexact
	}
	c := d.calc()
	n, inexact := c.rounded(x.Num(), x.Denom(), mode)
	n, raised := c.finishInt(n)
	if raised != 0 {
		return n, raised
	}
	return n, inexact
}

// wordToPlaces returns the magnitude of x×10^places rounded to an integer, and whether
// all of that can be done in words.
func (x Rat) wordToPlaces(places int, mode flags.Rounding) (n uint64, sign rep.Head, inexact flags.Conditions, ok bool) {
	num, den, sign, ok := x.inline()
	if !ok || uint(places) > wide.Digits64 || !round.Valid(mode) || fastpath.Off {
		return 0, 0, 0, false
	}
	q, r := wide.Mul64(num, wide.Pow10[places].Lo).QuoRem(wide.U128{Lo: den})
	loss := wide.LossOf(r, wide.U128{Lo: den})
	q = q.Add64(round.Up(mode, loss, uint64(sign), round.DecimalOdd(mode, q.Lo)))
	return q.Lo, sign, loss.Conditions(), q.Hi == 0
}

// rounded returns num/den as an integer, and Inexact if it is none.
func (c *calc) rounded(num, den integer.Int, mode flags.Rounding) (integer.Int, flags.Conditions) {
	if !round.Valid(mode) {
		c.refuse(flags.Undefined)
	}
	q, r := c.quoRem(num, den)
	if r.IsZero() || mode == flags.ToZero {
		return q, flags.Conditions(r.Sign()&1) * flags.Inexact
	}
	sign, loss := num.Sign()*den.Sign(), round.Of(false, r.Abs().Cmp(c.sub(den.Abs(), r.Abs())))
	_, digit := c.quoRem(q, ten)
	last, _ := digit.Abs().Uint64()
	if round.Up(mode, loss, uint64(sign>>1), round.DecimalOdd(mode, last)) != 0 {
		q = c.add(q, integer.FromInt64(int64(sign)))
	}
	return q, flags.Inexact
}

// withSign returns |x| with the sign of y.
func withSign(x, y integer.Int) integer.Int {
	if x.Sign() == -y.Sign() {
		return x.Neg()
	}
	return x
}

// toPlaces returns x×10^places rounded to an integer, and 10^|places|.
func (c *calc) toPlaces(x Rat, places int, mode flags.Rounding) (n, unit integer.Int, inexact flags.Conditions) {
	num, den := x.parts()
	unit = c.pow(ten, integer.FromInt64(int64(places)).Abs())
	if places < 0 {
		den = c.mul(den, unit)
	} else {
		num = c.mul(num, unit)
	}
	n, inexact = c.rounded(num, den, mode)
	return n, unit, inexact
}

// Round rounds x to that many decimal places, and raises Inexact if that changes
// it. Negative places round to tens, hundreds and so on. Places whose power of
// ten is far past the limit on size are refused, and a mode that does not exist is Undefined.
func (d Domain) Round(x Rat, places int, mode flags.Rounding) (Rat, flags.Conditions) {
	if n, sign, inexact, ok := x.wordToPlaces(places, mode); ok {
		return overPowerOfTen(n, places, sign), inexact
	}
	c := d.calc()
	n, unit, inexact := c.toPlaces(x, places, mode)
	if places < 0 {
		n, unit = c.mul(n, unit), one
	}
	z, raised := c.finish(c.cancel(n, unit))
	if raised != 0 {
		return z, raised
	}
	return z, inexact
}

// overPowerOfTen returns ±n/10^places, for a power that fits a word.
func overPowerOfTen(n uint64, places int, sign rep.Head) Rat {
	if n == 0 {
		return Rat{}
	}
	den := wide.Pow10[places].Lo
	for ; places > 0 && n%5 == 0; places-- {
		n, den = n/5, den/5
	}
	twos := bits.TrailingZeros64(n | den)
	return Rat(rep.InlineRat(n>>twos, den>>twos, sign))
}

// FixedText returns the result of [Domain.Round] as a decimal numeral with just that
// many places, such as 0.50. It is empty beside any condition but Inexact.
func (d Domain) FixedText(x Rat, places int, mode flags.Rounding) (string, flags.Conditions) {
	word, sign, inexact, ok := x.wordToPlaces(places, mode)
	n := integer.Int(rep.InlineInt(wide.U128{Lo: word}, sign != 0))
	if !ok {
		c := d.calc()
		n, _, inexact = c.toPlaces(x, places, mode)
		if _, raised := c.finishInt(n); raised != 0 {
			return "", raised
		}
	}
	var digits, text [64]byte
	magnitude := rep.Int(n.Abs()).AppendDigits(digits[:0])
	return string(syntax.AppendPositional(text[:0], n.Sign() < 0, magnitude, -int64(places))), inexact
}
