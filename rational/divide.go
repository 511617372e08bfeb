package rational

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// QuoInt returns x / y rounded toward zero, which is Prolog's //. It raises
// ZeroDivisor if y is 0, as [Domain.Rem], [Domain.Div] and [Domain.Mod] do.
func (d Domain) QuoInt(x, y Rat) (integer.Int, flags.Conditions) {
	return d.wholeQuotient(x, y, flags.ToZero)
}

// Div returns x / y rounded toward negative infinity.
func (d Domain) Div(x, y Rat) (integer.Int, flags.Conditions) {
	return d.wholeQuotient(x, y, flags.ToNegative)
}

func (d Domain) wholeQuotient(x, y Rat, mode flags.Rounding) (integer.Int, flags.Conditions) {
	if y.IsZero() {
		return integer.Int{}, flags.ZeroDivisor
	}
	a, p, signX, okX := x.inline()
	b, q, signY, okY := y.inline()
	if okX && okY && !fastpath.Off {
		n, r := wide.Mul64(a, q).QuoRem(wide.Mul64(b, p))
		if mode == flags.ToNegative && !r.IsZero() {
			n = n.Add64(uint64(signX ^ signY))
		}
		if n.Hi == 0 {
			return integer.Int(rep.InlineInt(n, signX != signY)), 0
		}
	}
	c := d.calc()
	n, _ := c.rounded(c.mul(x.Num(), y.Denom()), c.mul(y.Num(), x.Denom()), mode)
	return c.finishInt(n)
}

// Rem returns the remainder of [Domain.QuoInt], which has the sign of x.
func (d Domain) Rem(x, y Rat) (Rat, flags.Conditions) { return d.remainder(x, y, false) }

// Mod returns the remainder of [Domain.Div], which has the sign of y.
func (d Domain) Mod(x, y Rat) (Rat, flags.Conditions) { return d.remainder(x, y, true) }

func (d Domain) remainder(x, y Rat, floored bool) (Rat, flags.Conditions) {
	if y.IsZero() {
		return Rat{}, flags.ZeroDivisor
	}
	a, p, sign, okX := x.inline()
	b, q, signY, okY := y.inline()
	if !okX || !okY || fastpath.Off {
		return d.longRemainder(x, y, floored)
	}
	g := wide.GCD(p, q)
	divisor := wide.Mul64(b, p/g)
	_, r := wide.Mul64(a, q/g).QuoRem(divisor)
	if floored && sign != signY && !r.IsZero() {
		r, sign = divisor.Sub(r), signY
	}
	// r is a×(q/g) less a multiple of p/g, so only q can have a divisor in common with it.
	h := wide.GCD(bits.Rem64(r.Hi, r.Lo, q), q)
	r, _ = r.QuoRem(wide.U128{Lo: h})
	return d.words(r, wide.Mul64(p/g, q/h), sign)
}

func (d Domain) longRemainder(x, y Rat, floored bool) (Rat, flags.Conditions) {
	c := d.calc()
	p, q := x.Denom(), y.Denom()
	pOnly, qOnly := c.cancel(p, q)
	divisor := c.mul(y.Num(), pOnly)
	_, r := c.quoRem(c.mul(x.Num(), qOnly), divisor)
	if floored && r.Sign() == -y.Sign() {
		r = c.add(r, divisor)
	}
	r, q = c.cancel(r, q)
	return c.finish(r, c.mul(pOnly, q))
}
