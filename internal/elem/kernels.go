package elem

import (
	"math"
	"math/big"
)

// Every function is a formula in the kernels here. Each brings its argument near 0
// and sums a series. Up to maxKeptBits it gets there by an anchor from the tables,
// and beyond that by halving, or by an estimate of its own result.

// farBits says where exponentials stop mattering: e^(2^farBits) overflows every
// format and its inverse rounds as any tinier number would.
const farBits = 36

// exp returns e^x. An |x| beyond 2^farBits is taken as 2^farBits.
func (c calc) exp(x ball) ball {
	top := x.top()
	if top > farBits+4 {
		if !x.sharp() {
			return c.giveUp()
		}
		x, top = c.negIf(x.negative(), one.shift(farBits)), farBits+1 // a sharp ball exceeds 2^(top−4)
	}
	wide := c.withPrec(c.prec + max(0, top))
	if wide.hasTables() {
		twos := x.float() * math.Log2E
		k := math.Floor(twos)
		v, log := wide.logAnchor(math.Exp2(twos-k), int64(k))
		return c.mul(v, c.sum(expSeries, wide.sub(x, log)))
	}
	y := c.add(one, wide.expm1ByHalving(c.abs(x)))
	if x.negative() {
		return c.quo(one, y)
	}
	return y
}

// expm1 returns e^x − 1, accurate however small x is.
func (c calc) expm1(x ball) ball {
	top := x.top()
	if top < -anchorBits {
		return c.expm1ByHalving(x)
	}
	c.prec -= min(0, top)
	return c.sub(c.exp(x), one)
}

func (c calc) expm1ByHalving(x ball) ball {
	n := c.halvings(x)
	x = x.shift(-n)
	u := c.mul(x, c.sum(expm1Series, x))
	for mark := c.used; n > 0 && !c.stopped(); n-- {
		u = c.rewind(mark, c.add(c.square(u), u.shift(1))) // e^2x − 1 = u² + 2u
	}
	return u
}

// halvings returns how often to halve x before summing a series in it. Near
// ∛prec bits of reduction, undoing it costs about what the series does.
func (c calc) halvings(x ball) int64 { return max(0, x.top()+cubeRoot(c.prec)+2) }

// cubeRoot returns ⌈∛n⌉.
func cubeRoot(n int64) int64 {
	r := int64(1)
	for r*r*r < n {
		r++
	}
	return r
}

// The inverse functions take an estimate of the result, and correct it by a series
// in the residual. A poor estimate costs time but never accuracy, so the first comes
// from package math, and each gives one for refinement times the precision.
const (
	refinement = 8
	guessBits  = 50
)

// guesses reports whether package math gives a good enough estimate.
func (c calc) guesses() bool { return c.prec <= refinement*guessBits }

// coarser returns the calc of an estimate.
func (c calc) coarser() calc { return c.withPrec(c.prec/refinement + farBits) }

// needsNoEstimate reports whether 0 will do as one for a result below 2^top.
func (c calc) needsNoEstimate(top int64) bool {
	return top < -c.prec/refinement-1 || c.hasTables() && top < -anchorBits
}

// log returns the logarithm of x > 0. Its error does not shrink as x nears 1.
func (c calc) log(x ball) ball {
	if !x.sharp() || x.negative() {
		return c.giveUp()
	}
	var v, y ball // y = log v
	switch m, e := x.frexp(); {
	case c.hasTables():
		v, y = c.logAnchor(2*m, e-1)
	case c.guesses():
		y = c.guess(math.Log(2*m) + float64(e-1)*math.Ln2)
		v = c.exp(y)
	default:
		y = c.coarser().log(c.coarser().trim(x).center()).center()
		v = c.exp(y)
	}
	return c.add(y, c.logOfRatio(c.sub(x, v), c.add(x, v)))
}

// logOfRatio returns log(a/b) = 2 atanh((a − b)/(a + b)), for a near b.
func (c calc) logOfRatio(difference, sum ball) ball {
	z := c.quo(difference, sum)
	return c.mul(z, c.sum(atanSeries, c.square(z))).shift(1)
}

// log1p returns log(1 + x), accurate however small x is.
func (c calc) log1p(x ball) ball {
	top := x.top()
	if c.needsNoEstimate(top) {
		return c.logOfRatio(x, c.add(two, x))
	}
	c.prec -= min(0, top)
	return c.log(c.add(one, x))
}

// slope returns roughly |y/x|.
func slope(y, x ball) float64 {
	my, ey := y.frexp()
	mx, ex := x.frexp()
	return ldexp(my/mx, ey-ex)
}

// atan returns the arc tangent of y/x, for y from 0 to about x.
func (c calc) atan(y, x ball) ball {
	if !x.sharp() {
		return c.giveUp()
	}
	a, b, angle := one, zero, zero // the angle of the point (a, b)
	switch {
	case c.needsNoEstimate(y.midTop() - x.midTop()):
	case c.hasTables():
		re, im, sum := c.angleAnchor(slope(y, x))
		a, b, angle = c.whole(int64(re)), c.whole(int64(im)), sum
	default:
		if c.guesses() {
			angle = c.guess(math.Atan(slope(y, x)))
		} else {
			angle = c.coarser().atan(c.coarser().trim(y).center(), c.coarser().trim(x).center()).center()
		}
		b, a = c.sincosByHalving(angle)
	}
	t := c.quo(c.sub(c.mul(y, a), c.mul(x, b)), c.add(c.mul(x, a), c.mul(y, b))) // tan(atan(y/x) − angle)
	return c.add(angle, c.mul(t, c.sum(atanSeries, c.neg(c.square(t)))))
}

// A ratio is one of the circular functions.
type ratio uint8

const (
	sine ratio = iota
	cosine
	tangent
)

// circular returns f(x + k·π/2), for |x| < 1.5.
func (c calc) circular(f ratio, x ball, k uint) ball {
	neg := x.negative()
	if neg { // f(−x + kπ/2) = ±f(x − kπ/2)
		x, k = c.neg(x), -k
	}
	// The point at the angle x is (a + bi)(cos + i sin)/length.
	var sin, cos ball
	a, b, length := one, zero, one
	if c.hasTables() {
		var angle ball
		a, b, length, angle = c.rationalPoint(x.float())
		x = c.sub(x, angle)
		z := c.neg(c.square(x))
		sin, cos = c.mul(x, c.sum(sineSeries, z)), c.sum(cosineSeries, z)
	} else {
		sin, cos = c.sincosByHalving(x)
	}
	height := func(k uint) ball { // of that point, turned k quarters further
		if k&1 == 0 {
			return c.negIf(k&2 != 0, c.add(c.mul(a, sin), c.mul(b, cos)))
		}
		return c.negIf(k&2 != 0, c.sub(c.mul(a, cos), c.mul(b, sin)))
	}
	switch f {
	case cosine:
		return c.quo(height(k+1), length)
	case tangent:
		length = height(k + 1)
	}
	return c.negIf(neg, c.quo(height(k), length))
}

// sincosByHalving returns the sine and cosine of x, for 0 < x < π.
func (c calc) sincosByHalving(x ball) (sin, cos ball) {
	if !x.sharp() {
		return c.giveUp(), one
	}
	n := max(0, c.halvings(x)-cubeRoot(c.prec)/3) // the series is in x², so needs less
	z := c.square(x.shift(-n))
	v := c.mul(z, c.sum(versineSeries, c.neg(z))).shift(-1) // 1 − cos
	for mark := c.used; n > 0 && !c.stopped(); n-- {
		v = c.rewind(mark, c.sub(v.shift(1), c.square(v)).shift(1)) // 1 − cos 2x = 2 sin² x = 2(2v − v²)
	}
	return c.sqrt(c.sub(v.shift(1), c.square(v))), c.sub(one, v)
}

// quadrant returns r = x − k·π/2, of magnitude below 1, and k mod 4. The precision
// must cover the integer part of x.
func (c calc) quadrant(x ball) (r ball, k uint) {
	if x.midTop() <= 0 {
		return x, 0
	}
	halfPi := c.pi().shift(-1)
	var q *big.Int
	if x.midTop() < guessBits-8 {
		q = c.whole(int64(math.Round(x.float() * (2 / math.Pi)))).mid
	} else {
		rough := c.withPrec(x.midTop() + 16)
		q = c.at(rough.add(rough.quo(x, halfPi), one.shift(-1)), 0).mid
	}
	r = c.sub(x, c.mul(ball{mid: q}, halfPi))
	if r.top() > 0 {
		return c.giveUp(), 0
	}
	if k = uint(q.Bits()[0]); q.Sign() < 0 { // |x| ≥ 1, so q is not 0
		k = -k
	}
	return r, k
}
