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
	rounded := (math.Float64bits(x) + 1<<(atanShift-1)) &^ (1<<atanShift - 1)
	index := rounded<<1>>(atanShift+1) - math.Float64bits(atanFirst)>>atanShift
	if index >= uint64(len(atanTable)) {
		return atanOutside(x)
	}

	// atan x = atan(c) + atan(t), where c is x rounded to 6 bits and
	// t = (x-c)/(1+c·x) = n/(d+p). Here n has 46 bits and d has 25, and n, d
	// and p are exact. |t| is at most 2^-7, and at most 2^-6·|c|.
	c, base, sign := math.Float64frombits(rounded), &atanTable[index], signOf(x)
	n := x - c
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
	hi := mad(base.hi, sign, th)
	lo := mad(base.lo, sign, tl) + atanCubic(t, z)
	err := mad(mul(mul(c, sign), z), 2.125*u, 0x1p-80)
	return Approx{hi, lo, err, 0}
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
	d := math.FMA(-q, x, y) / mad(q, y, x)
	a := Approx{q, 0, mul(math.Abs(q), tinyLinear), 0}
	if math.Abs(q) >= tinyOdd {
		a = Atan(q)
	}
	return a.turned(mul(1-signOf(x), signOf(y)), d)
}

// turned encloses a + d and so many quarters of a turn: 0, or ±2 if |a| ≤ π/2. It needs
// the scale 0 and |d| ≤ 4u·|a|, and its bound has room for an error of 40u²·|a| in d.
func (a Approx) turned(quarters, d float64) Approx {
	hi, lost := fastSum(mul(quarters, halfPi.hi), a.hi)
	lo := a.lo + (mad(quarters, halfPi.lo, d) + lost)
	return Approx{hi, lo, mad(math.Abs(lo), slack*u, mad(math.Abs(hi), 0x1p-100, a.err)), 0}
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
		d := mad(math.FMA(-q, s, x), s, mul(mul(q, -0.5), rest))
		return Atan(q).nudged(d, mul(abs, 0x1p-100))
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
		d := mul(math.FMA(-q, x, s)+rest/(s+s), x)
		return Atan(q).turned(1-signOf(x), d)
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
