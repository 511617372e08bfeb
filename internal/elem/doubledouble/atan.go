package doubledouble

import "math"

// atanTable has an entry for each number of 6 bits from atanFirst to atanLast.
const (
	atanFirst = 0x1p-7
	atanLast  = 0x1p7
	atanShift = fracBits - 5
)

// Atan encloses the arctangent of x.
func Atan(x float64) Approx {
	abs := math.Abs(x)
	if !(atanFirst <= abs && abs < atanLast) {
		return atanOutside(x)
	}

	// atan|x| = atan(c) + atan(t), where c is |x| rounded to 6 bits and
	// t = (|x|-c)/(1+c·|x|) = n/(d+p). Here n has 46 bits and d has 25, and n, d
	// and p are exact. |t| is at most 2^-7, and at most 2^-6·c.
	index := (math.Float64bits(abs) + 1<<(atanShift-1)) >> atanShift
	c := math.Float64frombits(index << atanShift)
	base := &atanTable[index-math.Float64bits(atanFirst)>>atanShift]
	n := abs - c
	d, p := mad(c, c, 1), mul(c, n)
	inv := 1 / (d + p)
	t := mul(n, inv)

	// th has 27 bits, so th·d is exact. The next two roundings are each of about
	// th·p, and cost u·c·t² apiece after the division; the rest, less than 2^-82.
	// base.hi is a multiple of 2^-52, so hi is exact.
	th := snap(t, 0x1p-33)
	tl := mul(mad(-th, p, mad(-th, d, n)), inv)

	// t is in error by 3u, so the cubic part by 16u·|t|³/3 < 0.09u·c·t².
	z := mul(t, t)
	hi := base.hi + th
	lo := (base.lo + tl) + atanCubic(t, z)
	err := mad(mul(c, 2.125*0x1p-53), z, 0x1p-80)
	return Approx{hi, lo, err, 0}.times(math.Copysign(1, x))
}

// atanCubic returns atan(t) - t within 5.1u of itself, for |t| ≤ 2^-7 and z = t·t.
func atanCubic(t, z float64) float64 {
	p := mad(mul(z, z), mad(z, 1.0/9, -1.0/7), mad(z, 1.0/5, -1.0/3))
	return mul(mul(t, z), p)
}

// atanOutside is Atan beyond the ends of the table.
func atanOutside(x float64) Approx {
	switch abs := math.Abs(x); {
	case abs < tinyAngle:
		return beside(x, -1)
	case abs < atanFirst:
		lo := atanCubic(x, mul(x, x))
		return Approx{x, lo, mul(math.Abs(lo), 6*0x1p-53), 0}
	case abs <= math.MaxFloat64:
		// atan|x| = π/2 - atan(t+tl). The cubic part is below 2^-21/3, and suffers
		// 5.1u of its own, 3u from ignoring tl, and u from the last sum. Capping
		// |x| prevents underflow and costs 2^-100.
		if abs > 0x1p100 {
			abs = 0x1p100
		}
		t := 1 / abs
		tl := mul(math.FMA(-t, abs, 1), t)
		hi, lost := fastSum(halfPiHi, -t)
		lo := (lost + (halfPiLo - tl)) - atanCubic(t, mul(t, t))
		return Approx{hi, lo, 0x1p-72, 0}.times(math.Copysign(1, x))
	}
	return Approx{}
}
