package doubledouble

import (
	"math"

	"github.com/numtower/numtower/internal/roundoff"
)

// An expEntry holds 2^(j/256) as head·e^rest.
type expEntry struct {
	head float64 // 26 bits
	rest float64 // at most 2^-26
}

// maxExactPow10 is the greatest power of ten that is a float64.
const maxExactPow10 = 22

// Exp encloses e^x.
func Exp(x float64) Approx {
	if x == 0 {
		return exact(1)
	}
	return exp(x, 0)
}

// Exp2 encloses 2^x.
func Exp2(x float64) Approx {
	if isSmallInt(x, 1<<20) {
		return Approx{hi: 1, scale: int(x)}
	}
	return exp(ln2.times(x))
}

// Exp10 encloses 10^x.
func Exp10(x float64) Approx {
	if isSmallInt(x, maxExactPow10) && x >= 0 {
		return exact(math.Pow10(int(x)))
	}
	return exp(ln10.times(x))
}

// Expm1 encloses e^x - 1.
func Expm1(x float64) Approx {
	if math.Abs(x) < 0x1p-55 {
		return beside(x, x)
	}
	return expm1(x, 0)
}

// Exp2m1 encloses 2^x - 1.
func Exp2m1(x float64) Approx {
	switch {
	case isSmallInt(x, MaxPrecision):
		return exact(powerOfTwo(int(x)) - 1)
	case math.Abs(x) < tinyLinear:
		return linear(x, ln2)
	}
	return expm1(ln2.times(x))
}

// Exp10m1 encloses 10^x - 1.
func Exp10m1(x float64) Approx {
	switch {
	case isSmallInt(x, 15) && x >= 0:
		return exact(math.Pow10(int(x)) - 1)
	case math.Abs(x) < tinyLinear:
		return linear(x, ln10)
	}
	return expm1(ln10.times(x))
}

// Below tinyExp, e^x is beside 1.
const tinyExp = 0x1p-57

// exp encloses e^(x+tail), for |tail| ≤ 2^-50·|x|. Its bound has room for an
// error of 2^-90 in the argument. Below tinyExp it gives what beside does, and a
// zero x stands for a number of that sign which has underflowed.
func exp(x, tail float64) Approx {
	if abs := math.Abs(x); !(abs < 746) {
		return Approx{} // out of range, or NaN
	} else if abs < tinyExp {
		return beside(1, x)
	}

	// With k = 256·scale + j, the result is 2^scale·head·e^(a+b), where
	// |k| < 2^18.1 and |a+b| < 2^-9.52. expStepHi has 34 bits, so a is exact.
	// |b| < 2^-24.3, and its constants and roundings cost less than 2^-75.
	kf, k := nearestInt(mul(x, 256/math.Ln2))
	t := &expTable[k&255]
	a := mad(kf, -expStepHi, x)
	b := mad(kf, -expStepLo, t.rest+tail)

	// q is e^r - 1 - r, below 2^-20. The rounding of r costs 2^-63·|r| < 2^-72.5,
	// the evaluation 4.1u·q < 2^-70.9, and the terms left out 2^-78.9.
	r := a + b
	z := mul(r, r)
	q := mul(z, mad(z, mad(z, 1.0/720, mad(r, 1.0/120, 1.0/24)), mad(r, 1.0/6, 0.5)))

	// 1+ah has 27 bits, so hi is exact. The roundings of lo cost 2^-78 + 2·2^-72.9.
	// All together that is less than 2^-69.9·head.
	ah := snap(a, 0x1p-26)
	hi := mul(t.head, 1+ah)
	lo := mul(t.head, ((a-ah)+b)+q)
	err := mul(t.head, 0x1.2p-70)
	return Approx{hi, lo, err, k >> 8}
}

// expm1 encloses e^(x+tail) - 1, for |x| ≥ 2^-90 and |tail| ≤ 2u·|x|. Its bound
// has room for an error of 8u²·|x| in the argument.
func expm1(x, tail float64) Approx {
	switch {
	case math.Abs(x) < seriesLimit:
		// The cubic part suffers 6.1u, and the terms left out are below 0.01u of it.
		square, below := roundoff.Product(x, x)
		hi, lost := fastSum(x, mul(square, 0.5))
		p := mad(square, mad(square, mad(x, 1.0/362880, 1.0/40320), mad(x, 1.0/5040, 1.0/720)), mad(x, 1.0/120, 1.0/24))
		cubic := mul(mul(x, square), mad(x, p, 1.0/6))
		// Of tail·e^x, tail·x³/6 is left out: 2u·|x| of the cubic part.
		lo := (lost + mad(below, 0.5, mad(tail, hi, tail))) + cubic
		err := mad(math.Abs(cubic), 6.25*u, mul(math.Abs(x), 0x1p-100))
		return Approx{hi, lo, err, 0}
	case x < -39 && isFinite(x):
		return beside(-1, -1)
	}
	a := exp(x, tail)
	if a.hi == 0 {
		return a
	}
	// Capping the scale costs 2^-100, for which exp's bound has room.
	hi, lost := roundoff.Sum(a.hi, -powerOfTwo(-min(a.scale, 100)))
	return Approx{hi, a.lo, a.err, a.scale}.nudged(lost, 0)
}
