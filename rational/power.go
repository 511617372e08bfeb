package rational

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/fastpath"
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

// Root returns the real nth root of x if that is rational, and else 0 and Inexact.
// It raises Undefined unless n is positive, and if x is negative and n is even.
func (d Domain) Root(x Rat, n integer.Int) (Rat, flags.Conditions) {
	if odd, _ := unlimited.And(n, one); n.Sign() <= 0 || x.Sign() < 0 && odd.IsZero() {
		return Rat{}, flags.Undefined
	}
	c := d.calc()
	c.maxBits = math.MaxInt64 // the powers that are tried are about as long as x
	den := c.root(x.Denom(), n)
	z, raised := c.finish(withSign(c.root(x.Num().Abs(), n), x.Num()), den)
	if raised != 0 {
		return z, raised
	}
	return d.Convert(z)
}

// root returns the nth root of the natural number x, and refuses one that is not whole.
func (c *calc) root(x, n integer.Int) integer.Int {
	k, small := n.Int64()
	if size(x) <= 1 || k == 1 {
		return x
	}
	if small && k < size(x) {
		if r := c.nearRoot(x, k); c.pow(r, n).Equal(x) {
			return r
		}
	}
	c.refuse(flags.Inexact)
	return x
}

// nearRoot returns an integer less than 1 from the kth root of x.
func (c *calc) nearRoot(x integer.Int, k int64) integer.Int {
	length := size(x) / k
	if length <= 36 {
		// The estimate is good to 45 bits.
		shift := max(size(x)-64, 0)
		lead, _ := shifted(x, -shift).Float64()
		estimate := math.Exp2((float64(shift%k) + math.Log2(lead)) / float64(k))
		return integer.FromInt64(int64(math.Round(math.Ldexp(estimate, int(shift/k)))))
	}
	// From an error below 2^(low+1), Newton's step leaves one from 0 to k×2^(2×low+2-length) < 1/4.
	low := (length - int64(bits.Len64(uint64(k))) - 4) / 2
	high, less := c.nearRoot(shifted(x, -low*k), k), integer.FromInt64(k-1)
	step := c.quo(shifted(x, -low*(k-1)), c.pow(high, less))
	return c.quo(c.add(c.mul(shifted(high, low), less), step), integer.FromInt64(k))
}

// shifted returns ⌊x × 2^left⌋.
func shifted(x integer.Int, left int64) integer.Int {
	z, _ := unlimited.Lsh(x, integer.FromInt64(left))
	return z
}
