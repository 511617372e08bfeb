package doubledouble

import (
	"math"

	"github.com/numtower/numtower/internal/roundoff"
)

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
	err := mad(mul(c, z), 2.125*u, 0x1p-80)
	return Approx{hi, lo, err, 0}.signed(x)
}

// atanCubic returns atan(t) - t within 5.1u of itself, for |t| ≤ 2^-7 and z = t·t.
func atanCubic(t, z float64) float64 {
	series := mad(mul(z, z), mad(z, 1.0/9, -1.0/7), mad(z, 1.0/5, -1.0/3))
	return mul(mul(t, z), series)
}

// atanOutside is Atan beyond the ends of the table.
func atanOutside(x float64) Approx {
	switch abs := math.Abs(x); {
	case abs < atanFirst:
		return atanSeries.at(x)
	case abs <= math.MaxFloat64:
		// atan|x| = π/2 - atan(t+tl). The cubic part is below 2^-21/3, and suffers
		// 5.1u of its own, 3u from ignoring tl, and u from the last sum. Capping
		// |x| prevents underflow and costs 2^-100.
		if abs > 0x1p100 {
			abs = 0x1p100
		}
		t := 1 / abs
		tl := mul(math.FMA(-t, abs, 1), t)
		hi, lost := fastSum(halfPi.hi, -t)
		lo := (lost + (halfPi.lo - tl)) - atanCubic(t, mul(t, t))
		err := 0x1p-72
		return Approx{hi, lo, err, 0}.signed(x)
	}
	return Approx{}
}

// Atan2 encloses the angle of the point (x, y). The scale is 0.
func Atan2(y, x float64) Approx {
	q := y / x
	if !within(q, -100, 100) || !within(x, -800, 800) {
		if x == 0 && y != 0 && isFinite(y) {
			return halfPi.approx().signed(y)
		}
		return Approx{}
	}
	// The limits keep the remainder exact. The derivative is 1/(1+q²).
	return direction(q, math.FMA(-q, x, y)/mad(q, y, x), x, y)
}

// direction encloses atan(q) + d, and half a turn more, toward the sign of y, if x
// is negative. It needs 2^-200 ≤ |q| and |d| ≤ 4u·|atan q|, and its bound has room
// for an error of 40u²·|atan q| in d. The scale is 0.
func direction(q, d, x, y float64) Approx {
	a := Approx{q, 0, mul(math.Abs(q), tinyLinear), 0}
	if math.Abs(q) >= tinyOdd {
		a = Atan(q)
	}
	quarters := mul(1-signOf(x), signOf(y))
	hi, lost := fastSum(mul(quarters, halfPi.hi), a.hi)
	return Approx{hi, a.lo, a.err, 0}.nudged(d+mad(quarters, halfPi.lo, lost), mul(math.Abs(hi), 0x1p-100))
}

// Asin encloses the arcsine of x.
func Asin(x float64) Approx {
	switch abs := math.Abs(x); {
	case abs < seriesLimit:
		return asinSeries.at(x)
	case abs < 1:
		// With S the exact root, atan(x/S) exceeds atan(q) by about (x - q·S)·S.
		s, rest := oneLessSquare(x).root()
		q := x / s
		a := Atan(q)
		return a.nudged(mad(math.FMA(-q, s, x), s, mul(mul(q, -0.5), rest)), mul(abs, 0x1p-100))
	case abs == 1:
		return halfPi.approx().signed(x)
	}
	return Approx{}
}

// Acos encloses the arccosine of x. The scale is 0.
func Acos(x float64) Approx {
	switch abs := math.Abs(x); {
	case abs < 0x1p-101:
		return halfPi.approx()
	case abs < 1:
		// With S the exact root, atan(S/x) exceeds atan(q) by about (S - q·x)·x.
		s, rest := oneLessSquare(x).root()
		q := s / x
		return direction(q, mul(math.FMA(-q, x, s)+rest/(s+s), x), x, 1)
	case x == -1:
		return pi.approx()
	}
	return Approx{}
}

// oneLessSquare returns 1 - x² within 2u² of itself, for 2^-200 < |x| < 1. From
// x² = 1/2 up, where the terms cancel, it is exact.
func oneLessSquare(x float64) pair {
	square, below := roundoff.Product(x, x)
	hi, lost := fastSum(1, -square)
	hi, lo := fastSum(hi, lost-below)
	return pair{hi, lo}
}
