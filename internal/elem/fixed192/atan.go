package fixed192

import "math/bits"

// atan2 returns the angle of the point (x, y), which is not the origin. If they
// are within δ together, the result is within δ + 2σ, for the angle is no more
// sensitive than y/x.
//
// In the first octant, with g the grid point nearest y/x, the angle is atan g
// plus atan z, where z = (y - g·x)/(x + g·y) and |z| is hardly above 2^-8. Only
// if g > 0 does the numerator cancel; it then errs by 2ε of y, and the term for
// z is at most the result, or hardly more. The other octants subtract from π/2
// or π at most half of it, which magnifies nothing.
func atan2(y, x float) float {
	lower, left := y.neg, x.neg
	x, y = x.abs(), y.abs()
	steep := x.less(y)
	if steep {
		x, y = y, x
	}
	ratio, _ := bits.Div64(y.m.hi>>1>>uint(x.exp-y.exp), 0, x.m.hi)
	i := nearestGrid(ratio)
	g := fromWord(i).scale(-gridBits)
	z := y.sub(g.mul(x)).quo(x.add(g.mul(y)))
	a := atanGrid[i].add(z.mul(atanSeries.atMinusSquare(z)))
	if steep {
		a = halfPi.sub(a)
	}
	if left {
		a = halfPi.scale(1).sub(a)
	}
	return a.negateIf(lower)
}

// Atan approximates the arc tangent.
func Atan(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	return Approx{atan2(v, one())}
}

// Atan2 approximates the angle of the point (x, y).
func Atan2(y, x Operand) Approx {
	v, okX := x.float()
	w, okY := y.float()
	if !okX || !okY {
		return Approx{}
	}
	return Approx{atan2(w, v)}
}

// legs returns x and √(1-x²) for 0 < |x| ≤ 1. The root comes from the product
// (1-|x|)·(1+|x|), in which nothing cancels after minusOne, so it is within σ.
func (x Operand) legs() (v, root float, ok bool) {
	if v, ok = x.float(); !ok {
		return v, root, false
	}
	d := x.minusOne(v)
	if !d.neg {
		return v, zero(), d.isZero()
	}
	return v, d.abs().mul(v.abs().add(one())).sqrt(), true
}

// Asin approximates the arc sine, within 4σ.
func Asin(x Operand) Approx {
	v, root, ok := x.legs()
	if !ok {
		return Approx{}
	}
	return Approx{atan2(v, root)}
}

// Acos approximates the arc cosine, within 4σ.
func Acos(x Operand) Approx {
	v, root, ok := x.legs()
	if !ok {
		return Approx{}
	}
	return Approx{atan2(root, v)}
}
