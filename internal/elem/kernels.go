package elem

import (
	"math"
	"math/big"
)

// The four kernels here, expm1, log1p, sincos and atan, keep their relative
// accuracy however small the argument. Every function is a formula in them.

// farBits says where exponentials stop mattering: e^(2^farBits) overflows every
// format and its inverse rounds as any tinier number would.
const farBits = 36

// expm1 returns e^x − 1 for x ≥ 0. An x beyond 2^farBits is taken as 2^farBits.
func (c calc) expm1(x ball) ball {
	if x.top() > farBits+4 {
		if !x.sharp() {
			return c.giveUp()
		}
		x = one.shift(farBits) // a sharp ball exceeds 2^(top−4)
	}
	n := c.halvings(x)
	c.prec += max(0, x.top())
	x = x.shift(-n)
	u := c.mul(x, c.sum(expSeries, x))
	for range n {
		u = c.add(c.square(u), u.shift(1)) // e^2x − 1 = u² + 2u
	}
	return u
}

// exp returns e^x.
func (c calc) exp(x ball) ball {
	y := c.add(one, c.expm1(x.abs()))
	if x.negative() {
		return c.quo(one, y)
	}
	return y
}

// The inverse functions take an estimate y of the result, and correct it by a
// series in the residual. A poor estimate costs time but never accuracy, so the
// first comes from package math, and each gives one for refinement times the precision.
const (
	refinement = 8
	guessBits  = 50
)

// nearZero reports whether x is so small that 0 is a good enough estimate.
func (c calc) nearZero(x ball) bool { return x.midTop() < -c.prec/refinement-1 }

// estimate returns an exact ball near f(x). rough is f on x = m·2^e.
func (c calc) estimate(x ball, f func(calc, ball) ball, rough func(m float64, e int64) float64) ball {
	if c.prec <= refinement*guessBits {
		return guess(rough(x.frexp()))
	}
	c.prec = c.prec/refinement + farBits
	return f(c, c.trim(x).center()).center()
}

// log1p returns log(1 + x) for x ≥ 0.
func (c calc) log1p(x ball) ball {
	y, u := zero, zero
	if !c.nearZero(x) {
		y = c.estimate(x, calc.log1p, roughLog1p)
		u = c.expm1(y)
	}
	// log((1+x)/(1+u)) = 2 atanh((x − u)/(2 + x + u)), and log(1+u) = y.
	z := c.quo(c.sub(x, u), c.add(two, c.add(x, u)))
	return c.add(y, c.mul(z, c.sum(atanSeries, c.square(z))).shift(1))
}

func roughLog1p(m float64, e int64) float64 {
	if e > 64 {
		return math.Log(m) + float64(e)*math.Ln2
	}
	return math.Log1p(math.Ldexp(m, int(e)))
}

// atan returns the arc tangent of x, for 0 ≤ x ≤ 2.
func (c calc) atan(x ball) ball {
	y := zero
	if !c.nearZero(x) {
		y = c.estimate(x, calc.atan, func(m float64, e int64) float64 { return math.Atan(math.Ldexp(m, int(e))) })
		sin, cos := c.sincos(y)
		x = c.quo(c.sub(c.mul(x, cos), sin), c.add(cos, c.mul(x, sin))) // tan(atan x − y)
	}
	return c.add(y, c.mul(x, c.sum(atanSeries, c.square(x).neg())))
}

// sincos returns the sine and cosine of x, for 0 < |x| < π.
func (c calc) sincos(x ball) (sin, cos ball) {
	if !x.sharp() {
		return c.giveUp(), one
	}
	n := max(0, c.halvings(x)-cubeRoot(c.prec)/3) // the series is in x², so needs less
	z := c.square(x.shift(-n))
	v := c.mul(z, c.sum(versineSeries, z.neg())).shift(-1) // 1 − cos
	for range n {
		v = c.sub(v.shift(1), c.square(v)).shift(1) // 1 − cos 2x = 2 sin² x = 2(2v − v²)
	}
	return c.sqrt(c.sub(v.shift(1), c.square(v))).negIf(x.negative()), c.sub(one, v)
}

// quadrant returns r = x − k·π/2, of magnitude about π/4 at most, and k mod 4.
// The precision must cover the integer part of x.
func (c calc) quadrant(x ball) (r ball, k uint) {
	if x.midTop() < 0 {
		return x, 0
	}
	halfPi := c.pi().shift(-1)
	q := c.withPrec(x.midTop()+16).quo(x, halfPi).at(-1).mid
	q = new(big.Int).Add(q, one.mid)
	q.Rsh(q, 1)
	r = c.sub(x, c.mul(ball{mid: q}, halfPi))
	if r.top() > 1 {
		return c.giveUp(), 0
	}
	return r, q.Bit(1)<<1 | q.Bit(0)
}
