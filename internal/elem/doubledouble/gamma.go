package doubledouble

import "math"

// From stirlingFirst up, Stirling's series takes over from lgammaTable.
const stirlingFirst = 16

// Gamma encloses Γ(x).
func Gamma(x float64) Approx {
	if isSmallInt(x, 23) && x > 0 { // 22! is the last factorial of at most 53 bits
		factorial := 1.0
		for k := 2.0; k < x; k++ {
			factorial *= k
		}
		return exact(factorial)
	}
	log, sign := logGamma(x)
	h, l := fastSum(log.hi, log.lo)
	if math.Abs(h) < tinyExp {
		return Approx{}
	}
	return exp(h, l).blurred(log.err).signed(sign)
}

// Lgamma encloses log|Γ(x)|.
func Lgamma(x float64) Approx {
	log, _ := logGamma(x)
	return log
}

// logGamma encloses log|Γ(x)| with the scale 0, and returns a number that has the sign of Γ(x).
func logGamma(x float64) (log Approx, sign float64) {
	switch abs := math.Abs(x); {
	case x == 0 || !(abs < 0x1p200):
		return Approx{}, 0
	case abs < tinyLinear: // where x·Γ(x) is within |x| of 1
		return Log(abs).signed(-1).nudged(0, tinyLinear), x
	case x > 0:
		return logGammaPositive(x), 1
	}

	// Γ(x) = π/(-x·sin(πx)·Γ(-x)). The sine of a whole x is declined.
	s := halfTurns(x).sin(0).times(pair{-x, 0})
	if s.hi == 0 {
		return Approx{}, 0
	}
	h, l := fastSum(s.hi, s.lo)
	log = logNear(math.Abs(h), l/h)
	log.err = mad(s.err/math.Abs(h), slack, log.err)
	return log.plus(logGammaPositive(-x)).signed(-1).plus(lnPi.approx()), h
}

// logGammaPositive is logGamma for tinyLinear ≤ x < 2^200. At 1 and 2 it returns
// the zero Approx, which encloses the result.
func logGammaPositive(x float64) Approx {
	switch {
	case x < 1: // where the table has log Γ(1+x)
		return piecewise(lgammaTable[:], x).plus(Log(x).signed(-1))
	case x < stirlingFirst:
		return piecewise(lgammaTable[:], x)
	}

	// (x - 1/2)·(log x - 1) + stirlingConstant + 1/12x + tail. Taking 1 from log.hi is exact.
	log := Log(x)
	log.hi--
	h, l := fastSum(x, -0.5)

	// 1/12x = qh + ql within 2^-90, and qh adds exactly to the constant.
	inv := 1 / x
	qh := snap(mul(inv, 1.0/12), 0x1p-40)
	ql := mul(math.FMA(mul(qh, -12), x, 1), mul(inv, 1.0/12))

	// With the sum that makes lo, tail suffers 10.1u. The terms left out are less
	// than the first of them, which is below 0.3u of it.
	z := mul(inv, inv)
	zz := mul(z, z)
	far := mad(zz, mad(z, 43867.0/244188, -3617.0/122400), mad(z, 1.0/156, -691.0/360360))
	p := mad(zz, mad(z, far, 1.0/1188), mad(z, -1.0/1680, 1.0/1260))
	series := mad(z, p, -1.0/360)
	tail := mul(mul(inv, z), series)
	lo := (stirlingConstant.lo + ql) + tail
	err := mad(tail, -10.5*u, 0x1p-89)
	return log.times(pair{h, l}).plus(Approx{stirlingConstant.hi + qh, lo, err, 0})
}
