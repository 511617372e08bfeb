package rational

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
)

// convergents are the last two of a continued fraction: num/den, and the one before it.
type convergents struct{ num, den, numBefore, denBefore integer.Int }

// start returns the convergents before the first term, and refuses at once an
// expansion that would pass the limit on work. It ends by a denominator of the given
// bits, and each term adds about 1.7 of them, in some ten passes over numbers of that length.
func (c *calc) start(bits, length int64) convergents {
	if length > freeBits && bits*(length/16) > c.workLeft {
		c.refuse(flags.WorkLimit)
	}
	return convergents{num: one, denBefore: one}
}

// extend returns v after one more term.
func (c *calc) extend(v convergents, term integer.Int) convergents {
	return convergents{c.add(c.mul(term, v.num), v.numBefore), c.add(c.mul(term, v.den), v.denBefore), v.num, v.den}
}

// Approximate returns the fraction nearest to x whose denominator is at most
// maxDenom, and raises Inexact unless that is x. Of two as near it takes the lesser
// denominator, and then the one nearer to zero. A maxDenom below 1 is Undefined.
func (d Domain) Approximate(x Rat, maxDenom integer.Int) (Rat, flags.Conditions) {
	a, b := x.Num().Abs(), x.Denom()
	switch {
	case maxDenom.Sign() <= 0:
		return Rat{}, flags.Undefined
	case b.Cmp(maxDenom) <= 0:
		return d.Convert(x)
	}
	c := d.calc()
	v := c.start(size(maxDenom), size(b))
	for c.raised == 0 {
		term, rest := c.quoRem(a, b)
		next := c.extend(v, term)
		if next.den.Cmp(maxDenom) > 0 {
			break
		}
		v, a, b = next, b, rest
	}
	// x lies between the last convergent and the greatest part of the next term that
	// fits. Times the denominator of x, they miss it by b/v.den and (a-part×b)/other.den.
	part := c.quo(c.sub(maxDenom, v.denBefore), v.den)
	if other := c.extend(v, part); c.mul(c.sub(a, c.mul(part, b)), v.den).Cmp(c.mul(b, other.den)) < 0 {
		v = other
	}
	z, raised := c.finish(withSign(v.num, x.Num()), v.den)
	if raised != 0 {
		return z, raised
	}
	return z, flags.Inexact
}

// Simplest returns the fraction of least denominator from x to y, both included and
// in either order. Of several integers it takes the one nearest to zero.
func (d Domain) Simplest(x, y Rat) (Rat, flags.Conditions) {
	if x.Sign()*y.Sign() <= 0 {
		return Rat{}, 0
	}
	low, high := x.Abs(), y.Abs()
	if low.Cmp(high) > 0 {
		low, high = high, low
	}
	a, p := low.parts()
	b, q := high.parts()
	c := d.calc()
	// How soon the ends part is not known, so the steps are charged as they come.
	v := c.start(0, 0)
	for c.raised == 0 {
		term, restLow := c.quoRem(a, p)
		restHigh := c.sub(b, c.mul(term, q))
		if restLow.IsZero() || restHigh.Cmp(q) >= 0 {
			v = c.extend(v, c.add(term, integer.FromInt64(int64(restLow.Sign()))))
			break
		}
		v, a, p, b, q = c.extend(v, term), q, restHigh, p, restLow
	}
	return c.finish(withSign(v.num, x.Num()), v.den)
}
