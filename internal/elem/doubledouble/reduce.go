package doubledouble

import (
	"math"
	"math/bits"
)

// Angles are counted in steps of π/256.
const (
	fullTurn    = 512
	quarterTurn = fullTurn / 4
)

// An angle is steps·π/256 + r, up to whole turns, where |r| < 2^-7.34 and a+b is
// within 2^-71·|r| of r, with |b| ≤ 2^-20·|a|. The zero angle means that nothing is known.
type angle struct {
	steps int
	a, b  float64
}

// reduce returns x as an angle, for x zero or at least tinyAngle in magnitude.
// Zero, infinities and NaNs give the zero angle.
func reduce(x float64) angle {
	if math.Abs(x) < 1<<20 {
		// Cody and Waite's reduction. |k| < 2^27, and step1 and step2 have 26 bits,
		// so the products are exact. So are the differences, which are below 2^-7
		// and, unless k is 0, multiples of 2^-60. Only b is in error, by 2u·|b|.
		kf, k := nearestInt(mul(x, 256/math.Pi))
		a := mad(kf, -step2, mad(kf, -step1, x))
		b := mul(kf, -step3)
		if math.Abs(b) <= mul(math.Abs(a), 0x1p-20) {
			return angle{k, a, b}
		}
	}
	return reduceWide(x)
}

// reduceWide is Payne and Hanek's reduction. It serves large arguments, and
// those from 2^-8 up that nearly are a whole number of steps.
func reduceWide(x float64) angle {
	xbits := math.Float64bits(x)
	if xbits&expMask == expMask {
		return angle{}
	}

	// |x| = m·2^e. The first e bits of 1/2π only give whole turns. The next 192,
	// times m, give the fraction of a turn, short by less than 2^(53-192).
	m := significand(xbits)
	at := uint(exponent(xbits) - fracBits + 64)
	w, shift := turnsPerRadian[at/64:][:4], at%64
	carry0, t0 := bits.Mul64(m, w[2]<<shift|w[3]>>(64-shift))
	carry1, t1 := bits.Mul64(m, w[1]<<shift|w[2]>>(64-shift))
	t1, carry := bits.Add64(t1, carry0, 0)
	t2 := m*(w[0]<<shift|w[1]>>(64-shift)) + carry1 + carry

	// The top 9 bits count steps. The next 128 are a signed fraction of a step,
	// whose magnitude f is in error by less than 1.25·2^-128.
	steps := int((t2 + 1<<54) >> 55)
	f1, f0 := t2<<9|t1>>55, t1<<9|t0>>55
	negative := uint64(int64(f1) >> 63)
	f1, f0 = f1^negative, f0^negative
	zeros := uint(bits.LeadingZeros64(f1))
	if zeros >= 56 {
		return angle{} // f < 2^-56, and the error might exceed 2^-71.6·f
	}

	// head has 26 bits, so a is exact. |b| < 2^-24·|a| suffers four roundings.
	f1, f0 = f1<<zeros|f0>>(64-zeros), f0<<zeros
	unit := math.Copysign(powerOfTwo(-26-int(zeros)), math.Float64frombits(xbits^negative&signMask))
	head := mul(float64(int64(f1>>38)), unit)
	rest := mul(float64(int64((f1<<26|f0>>38)>>1)), mul(unit, 0x1p-63))
	if x < 0 {
		steps = -steps
	}
	return angle{steps, mul(head, step1), mad(head, step2+step3, mul(rest, math.Pi/256))}
}
