package doubledouble

import "math"

// An expEntry holds 2^(j/256) as head·e^rest.
type expEntry struct {
	head float64 // 26 bits
	rest float64 // at most 2^-26
}

// Exp encloses e^x.
func Exp(x float64) Approx {
	if x == 0 {
		return Approx{}
	}
	return exp(x, 0)
}

// exp encloses e^(x+tail), for |tail| ≤ 2^-50·|x|. A zero x stands for a number
// of that sign which has underflowed.
func exp(x, tail float64) Approx {
	if abs := math.Abs(x); !(abs < 746) {
		return Approx{} // out of range, or NaN
	} else if abs < 0x1p-57 {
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
	return Approx{hi, lo, mul(t.head, 0x1.2p-70), k >> 8}
}
