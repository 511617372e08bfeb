package rational

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
)

// Pow returns x to the power n; 0^0 is 1. It raises ZeroDivisor if x is 0 and n is negative.
func (d Domain) Pow(x Rat, n integer.Int) (Rat, flags.Conditions) {
	if x.IsZero() && n.Sign() < 0 {
		return Rat{}, flags.ZeroDivisor
	}
	if z, ok := x.wordPow(n); ok {
		return z, 0
	}
	num, den := x.parts()
	if n.Sign() < 0 {
		num, den, n = den, num, n.Neg()
	}
	c := d.calc()
	if size(num) < size(den) { // the longer part is the first to be refused
		den = c.pow(den, n)
		return c.finish(c.pow(num, n), den)
	}
	return c.finish(c.pow(num, n), c.pow(den, n))
}

// wordPow returns x^n, and whether the sizes alone show that it is inline.
func (x Rat) wordPow(n integer.Int) (Rat, bool) {
	a, b, sign, inline := x.inline()
	k, small := n.Int64()
	if k < 0 {
		a, b, k = b, a, -k
	}
	if !inline || !small || uint64(k) > 64 || int(k)*bits.Len64(a|b) > 64 || fastpath.Off {
		return Rat{}, false
	}
	num, den := uint64(1), uint64(1)
	for sign &= rep.Head(k); k > 0; k, a, b = k>>1, a*a, b*b {
		if k&1 == 1 {
			num, den = num*a, den*b
		}
	}
	return Rat(rep.InlineRat(num, den, sign)), true
}

// RootN returns the real nth root of x if that is rational, and else 0 and Inexact.
// It raises Undefined if n is 0, or if n is even and x is negative. A negative n gives
// the root of 1/x, and so raises ZeroDivisor if x is 0.
func (d Domain) RootN(x Rat, n integer.Int) (Rat, flags.Conditions) {
	if odd, _ := unlimited.And(n, one); n.IsZero() || x.Sign() < 0 && odd.IsZero() {
		return Rat{}, flags.Undefined
	}
	num, den := x.parts()
	if n.Sign() < 0 {
		if x.IsZero() {
			return Rat{}, flags.ZeroDivisor
		}
		num, den, n = den, num, n.Neg()
	}
	c := d.calc()
	den = c.root(den, n)
	return c.finish(c.root(num, n), den)
}

// root returns the nth root of |x| with the sign of x, and refuses one that is not whole.
func (c *calc) root(x, n integer.Int) integer.Int {
	k, small := n.Int64()
	if size(x) <= 1 || k == 1 {
		return x
	}
	if small && c.afford(x, x, func(m, _ int64) int64 { return 2 * nat.MulWork(m, m) }) {
		z := rep.Int(x).Unpack(nat.Binary)
		if root, exact := elem.ExactRoot(z.Sig, k); exact {
			z.Sig = root
			return integer.Int(rep.PackInt(z))
		}
	}
	c.refuse(flags.Inexact)
	return x
}
