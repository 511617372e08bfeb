package doubledouble

import (
	"math"

	"github.com/numtower/numtower/internal/roundoff"
)

// A logEntry serves the significands m within 2^-9 of 1 + j/256.
type logEntry struct {
	inverse uint64 // 512·c, for the multiple c of 1/512 nearest to 1/(1 + j/256)
	pair           // -log(c), with hi a multiple of 2^-43, like ln2Hi
}

// Log encloses the natural logarithm of x. The scale is 0. At 1 every part is zero.
func Log(x float64) Approx {
	bits := math.Float64bits(x)
	e := int(bits>>fracBits) - bias
	if e < 1-bias || e > bias {
		if !(0 < x && x < 0x1p-1022) {
			return Approx{}
		}
		bits = math.Float64bits(mul(x, 0x1p64))
		e = exponent(bits) - 64
	}

	// log(2^e·m) = e·log(2) - log(c) + log(1+r), where r = m·c - 1 is a multiple
	// of 2^-61 of at most 3·2^-10, and so exact. Next to 1 the first two terms
	// vanish or cancel exactly; elsewhere the result is above (|e|+1)·2^-11.
	frac := bits & fracMask
	t := &logTable[(frac+1<<43)>>44]
	r := mul(float64(int64(significand(bits)*t.inverse-1<<61)), 0x1p-61)
	ef := float64(e)

	// r - r²/2 = (rh - rh²/2) + rl - cross. The terms of head are multiples of
	// 2^-43 and their sums are below 2^10, so it is exact.
	rh := snap(r, 0x1p-21)
	rl := r - rh
	head := mad(ef, ln2Hi, t.hi) + mul(rh, mad(rh, -0.5, 1))
	hi, lost := fastSum(head, rl)

	// The errors, counting the sums that make lo:
	//   tail   5.5 roundings of (|e|+1)·2^-44   < 2^-83·|hi|
	//   cross  5u of 1.5·2^-22·|r|              < 2^-72·|r|
	//   cubic  7.2u of |r|³/3, and r⁹/9 left out < 3.1u·|r|³
	z := mul(r, r)
	tail := mad(ef, ln2Lo, t.lo)
	cross := mul(mul(rl, 0.5), r+rh)
	p := mad(z, mad(z, mad(r, -1.0/8, 1.0/7), mad(r, -1.0/6, 1.0/5)), mad(r, -1.0/4, 1.0/3))
	lo := lost + mad(mul(r, z), p, tail-cross)
	err := mad(math.Abs(r), mad(z, 3.25*u, 0x1p-72), mul(math.Abs(hi), 0x1p-82))
	return Approx{hi, lo, err, 0}
}

// Log2 encloses the binary logarithm of x.
func Log2(x float64) Approx {
	if bits := math.Float64bits(x); bits&fracMask == 0 && 0 < x && isFinite(x) {
		return exact(float64(exponent(bits)))
	}
	return Log(x).times(log2E)
}

// Log10 encloses the decimal logarithm of x.
func Log10(x float64) Approx {
	a := Log(x).times(log10E)
	if nf, n := nearestInt(a.hi); math.Abs((a.hi-nf)+a.lo) < 0x1p-60 && uint(n) <= maxExactPow10 && x == math.Pow10(n) {
		return exact(nf)
	}
	return a
}

// Log1p encloses the natural logarithm of 1+x.
func Log1p(x float64) Approx {
	if math.Abs(x) < 0x1p-55 {
		return beside(x, -x)
	}
	return log1p(x)
}

// Log2p1 encloses the binary logarithm of 1+x.
func Log2p1(x float64) Approx {
	if sum, lost := roundoff.Sum(1, x); lost == 0 {
		return Log2(sum)
	}
	return log1pTimes(x, log2E)
}

// Log10p1 encloses the decimal logarithm of 1+x.
func Log10p1(x float64) Approx {
	if sum, lost := roundoff.Sum(1, x); lost == 0 {
		return Log10(sum)
	}
	return log1pTimes(x, log10E)
}

// log1pTimes encloses c·log(1+x).
func log1pTimes(x float64, c pair) Approx {
	if math.Abs(x) < tinyLinear {
		return linear(x, c)
	}
	return log1p(x).times(c)
}

// log1p encloses log(1+x), for |x| ≥ tinyLinear. The scale is 0.
func log1p(x float64) Approx {
	switch {
	case math.Abs(x) < 0x1p-30:
		// Three roundings, and x⁴/4 left out.
		lo := mul(mul(x, x), mad(x, 1.0/3, -0.5))
		err := mul(math.Abs(lo), 3.25*u)
		return Approx{x, lo, err, 0}
	case -1 < x && x <= math.MaxFloat64:
		sum, lost := roundoff.Sum(1, x)
		return logNear(sum, lost/sum)
	}
	return Approx{}
}

// logNear encloses log(x·(1+t)), for a positive, finite x and |t| ≤ 6u. Its bound
// has room for an error of 40u² in t, beside the t²/2 that it leaves out.
func logNear(x, t float64) Approx { return Log(x).nudged(t, 0x1p-100) }
