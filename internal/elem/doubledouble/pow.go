package doubledouble

import "math"

// Pow encloses x^y.
func Pow(x, y float64) Approx {
	sign := 1.0
	if x < 0 {
		if y != math.Trunc(y) {
			return Approx{}
		}
		if math.Abs(y) < 1<<53 && int64(y)&1 != 0 {
			sign = -1
		}
		x = -x
	}
	log := Log(x)
	if log.hi == 0 || y == 0 {
		return Approx{}
	}

	// z + tail is y·log(x) within d = |y|·log.err + 2^-104·|z|, and the first
	// term is at least 2^-83·|z|. An infinite or NaN y makes exp decline.
	h, l := fastSum(log.hi, log.lo)
	z := mul(y, h)
	a := exp(z, mad(y, l, math.FMA(y, h, -z)))
	if math.Abs(z) >= 0x1p-57 && a.hi != 0 {
		// d < 2^-57 changes the result by a factor within d·(1+d) of 1, and the
		// result is below (1 + 2^-19)·hi. For a tinier z, only its sign matters.
		a.err = mad(mul(a.hi, 1+0x1p-10), mul(math.Abs(y), log.err), a.err)
	}
	return a.times(sign)
}
