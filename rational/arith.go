package rational

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// Sums and products cancel before they multiply, so that each greatest common
// divisor is of short numbers (Knuth, The Art of Computer Programming, 4.5.1).

// Add returns x + y.
func (d Domain) Add(x, y Rat) (Rat, flags.Conditions) { return d.sum(x, y, 0) }

// Sub returns x - y.
func (d Domain) Sub(x, y Rat) (Rat, flags.Conditions) { return d.sum(x, y, rep.Negative) }

// sum returns a/p + b/q, with flip applied to the sign of the second.
func (d Domain) sum(x, y Rat, flip rep.Head) (Rat, flags.Conditions) {
	a, p, sign, okX := x.inline()
	b, q, signY, okY := y.inline()
	if !okX || !okY || fastpath.Off {
		return d.longSum(x, y, flip)
	}
	g := wide.GCD(p, q)
	if g != 1 {
		p, q = p/g, q/g
	}
	left, right := wide.Mul64(a, q), wide.Mul64(b, p)
	differ := uint64(sign ^ signY ^ flip)
	lo, carry := bits.Add64(left.Lo, right.Lo^-differ, differ)
	hi, carry := bits.Add64(left.Hi, right.Hi^-differ, carry)
	if carry > differ {
		return d.longSum(x, y, flip)
	}
	wrapped := differ - carry // right is the greater
	num := wide.U128{Lo: lo ^ -wrapped, Hi: hi ^ -wrapped}.Add64(wrapped)
	if g != 1 {
		// Only a divisor of g can be left to cancel.
		if h := wide.GCD(bits.Rem64(num.Hi, num.Lo, g), g); h != 1 {
			num, _ = num.QuoRem(wide.U128{Lo: h})
			g /= h
		}
	}
	return d.words(num, wide.Mul64(p, q*g), sign^rep.Head(wrapped))
}

// words finishes a result in lowest terms.
func (d Domain) words(num, den wide.U128, sign rep.Head) (Rat, flags.Conditions) {
	switch {
	case num.IsZero():
		return Rat{}, 0
	case num.Hi|den.Hi == 0:
		return Rat(rep.InlineRat(num.Lo, den.Lo, sign)), 0
	}
	return d.Convert(Rat(rep.NewRat(rep.InlineInt(num, sign != 0), rep.InlineInt(den, false))))
}

func (d Domain) longSum(x, y Rat, flip rep.Head) (Rat, flags.Conditions) {
	c := d.calc()
	a, p := x.parts()
	b, q := y.parts()
	if flip != 0 {
		b = b.Neg()
	}
	g := c.gcd(p, q)
	p = c.quo(p, g)
	num := c.add(c.mul(a, c.quo(q, g)), c.mul(b, p))
	g = c.gcd(num, g)
	return c.finish(c.quo(num, g), c.mul(p, c.quo(q, g)))
}

// Mul returns x × y.
func (d Domain) Mul(x, y Rat) (Rat, flags.Conditions) {
	a, p, signX, okX := x.inline()
	b, q, signY, okY := y.inline()
	if okX && okY && !fastpath.Off {
		return d.product(a, p, b, q, signX^signY)
	}
	return d.longProduct(x.Num(), x.Denom(), y.Num(), y.Denom())
}

// Quo returns x / y. It raises ZeroDivisor if y is 0, whatever x is.
func (d Domain) Quo(x, y Rat) (Rat, flags.Conditions) {
	a, p, signX, okX := x.inline()
	b, q, signY, okY := y.inline()
	switch {
	case y.IsZero():
		return Rat{}, flags.ZeroDivisor
	case okX && okY && !fastpath.Off:
		return d.product(a, p, q, b, signX^signY)
	}
	return d.longProduct(x.Num(), x.Denom(), y.Denom(), y.Num())
}

// product returns a/p × b/q.
func (d Domain) product(a, p, b, q uint64, sign rep.Head) (Rat, flags.Conditions) {
	g, h := wide.GCDs(a, q, b, p)
	return d.words(wide.Mul64(a/g, b/h), wide.Mul64(p/h, q/g), sign)
}

func (d Domain) longProduct(a, p, b, q integer.Int) (Rat, flags.Conditions) {
	if a.IsZero() || b.IsZero() {
		return Rat{}, 0
	}
	c := d.calc()
	a, q = c.cancel(a, q)
	b, p = c.cancel(b, p)
	if max(size(a)+size(b), size(p)+size(q))-1 > c.maxBits {
		c.refuse(flags.SizeLimit)
	}
	return c.finish(c.mul(a, b), c.mul(p, q))
}

// Inv returns 1 / x. It raises ZeroDivisor if x is 0.
func (d Domain) Inv(x Rat) (Rat, flags.Conditions) {
	if x.IsZero() {
		return Rat{}, flags.ZeroDivisor
	}
	if num, den, sign, ok := x.inline(); ok {
		return Rat(rep.InlineRat(den, num, sign)), 0
	}
	c := d.calc()
	return c.finish(x.Denom(), x.Num())
}

// Neg returns -x.
func (d Domain) Neg(x Rat) (Rat, flags.Conditions) { return d.Convert(x.Neg()) }

// Abs returns |x|.
func (d Domain) Abs(x Rat) (Rat, flags.Conditions) { return d.Convert(x.Abs()) }

// Min returns the lesser of x and y.
func (d Domain) Min(x, y Rat) (Rat, flags.Conditions) {
	if y.Cmp(x) < 0 {
		x = y
	}
	return d.Convert(x)
}

// Max returns the greater of x and y.
func (d Domain) Max(x, y Rat) (Rat, flags.Conditions) {
	if y.Cmp(x) > 0 {
		x = y
	}
	return d.Convert(x)
}
