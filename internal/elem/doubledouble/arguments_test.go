package doubledouble

import (
	"math"
	"math/rand/v2"
	"os"
	"testing"
)

// A source draws arguments, the same ones on every machine.
type source struct{ *rand.Rand }

func newSource() source { return source{rand.New(rand.NewPCG(64, 53))} }

func (s source) uniform(lo, hi float64) float64 { return mad(hi-lo, float64(s.Float64()), lo) }

func (s source) signed(x float64) float64 { return mul(x, float64(1-2*s.IntN(2))) }

// binades returns a number from 2^lo up to 2^hi, with each exponent as likely.
func (s source) binades(lo, hi int) float64 {
	return float64(math.Ldexp(math.Float64frombits(bias<<fracBits|s.Uint64()&fracMask), lo+s.IntN(hi-lo)))
}

// near returns a number within a few ulps of x, or within many.
func (s source) near(x float64) float64 {
	reach := uint64(1) << s.IntN(40)
	return math.Float64frombits(math.Float64bits(x) + s.Uint64N(2*reach+1) - reach)
}

// halfSteps returns a multiple of step/2 from 1 to n steps: a point of a table,
// or the edge between two, where the reduced argument is largest.
func (s source) halfSteps(step float64, n int) float64 {
	return mul(float64(1+s.IntN(2*n)), step/2)
}

func (s source) oneOf(xs ...float64) float64 { return xs[s.IntN(len(xs))] }

func (s source) angle() (x, _ float64) {
	return s.signed(s.oneOf(s.uniform(0, 7), s.binades(-32, 24), s.binades(20, 1024), s.near(0x1p20),
		s.near(s.halfSteps(math.Pi/256, 4)), s.near(s.halfSteps(math.Pi/256, 1<<27)), s.near(s.halfSteps(math.Pi, 1<<s.IntN(22))))), 0
}

func (s source) positive() float64 {
	return s.oneOf(s.uniform(0.5, 2), s.binades(-1074, 1024), s.binades(-8, 8), 1+s.signed(s.binades(-52, -5)),
		s.near(mul(1+s.halfSteps(1.0/256, 256), s.oneOf(0.5, 1, 0x1p1000))))
}

// small returns a number about the limits of the series and the tangents.
func (s source) small() float64 {
	limit := s.oneOf(seriesLimit, seriesLimit, tinyAngle, 0x1p-30, tinyOdd, 0x1p-55, tinyLinear)
	return s.oneOf(s.binades(-90, -4), s.binades(-10, -4), s.near(limit), mul(limit, s.binades(-3, 5)))
}

// short returns a number of a few bits, such as exact cases have.
func (s source) short() float64 { return float64(math.Ldexp(float64(1+s.IntN(40)), -s.IntN(3))) }

// exponent returns an argument of an exponential whose result grows by e in unit.
func (s source) exponent(unit float64) float64 {
	return s.oneOf(s.short(), mul(unit, s.oneOf(s.uniform(0, 745), s.uniform(0, 42), s.binades(-7, 3), s.small(),
		s.near(s.halfSteps(math.Ln2/256, 1<<s.IntN(19))))))
}

// slope returns an argument of the arctangent.
func (s source) slope() float64 {
	return s.signed(s.oneOf(s.binades(-8, 8), s.binades(-32, 110), s.small(), s.short(), s.near(s.oneOf(atanFirst, atanLast)),
		s.near(math.Ldexp(1+s.halfSteps(1.0/32, 32), s.IntN(14)-7))))
}

// fraction returns a number from -1 to 1.
func (s source) fraction() (x, _ float64) {
	return s.signed(s.oneOf(s.uniform(0, 1), s.uniform(0, 1), s.small(), 1-s.binades(-54, -1), s.oneOf(0.5, 1, s.binades(-104, -98)))), 0
}

// excess returns an x for a function of 1+x.
func (s source) excess() (x, _ float64) {
	return s.oneOf(s.positive()-1, s.signed(s.small()), s.binades(-8, 120), -s.uniform(0, 1), s.short(), math.Pow10(s.IntN(16))-1), 0
}

func (s source) point() (y, x float64) {
	x = s.signed(s.oneOf(s.binades(-3, 3), s.short(), s.binades(-1000, 900)))
	return mul(x, s.slope()), x
}

func (s source) turns() (x, _ float64) {
	return s.signed(s.oneOf(s.uniform(0, 2), s.small(), s.binades(15, 60), s.short(), s.halfSteps(1.0/256, 512),
		s.near(s.halfSteps(1.0/256, 4)), s.near(s.halfSteps(1.0/256, 512)), s.near(s.short()))), 0
}

// gridded returns a number up to 2^e, and often an edge or a point of a piece.
func (s source) gridded(e int) float64 {
	return s.oneOf(s.binades(-3, e), s.small(), s.short(), s.near(s.halfSteps(1.0/32, 32)), s.near(math.Ldexp(1+s.halfSteps(1.0/32, 32), s.IntN(e))))
}

func (s source) gamma() (x, _ float64) {
	return s.signed(s.oneOf(s.gridded(4), s.gridded(5), s.uniform(14, 20), s.uniform(16, 190), s.near(s.short()), s.near(s.oneOf(1, 2, 2.4570247382208006)))), 0
}

// power returns an x, and a y that keeps the power in range.
func (s source) power() (x, y float64) {
	if s.IntN(6) == 0 {
		return s.signed(s.short()), s.signed(math.Ceil(s.short()))
	}
	x = s.positive()
	y = s.signed(s.oneOf(s.uniform(0, 745), s.binades(-60, 9))) / Log(x).hi
	if s.IntN(4) == 0 {
		return -x, math.Ceil(y) + 2
	}
	return x, y
}

// count returns a whole number near y, which is an int64.
func count(y float64) float64 { return max(-0x1p54, min(math.Ceil(y), 0x1p54)) }

// rounds scales a number of trials to the kind of run.
func rounds(n int) int {
	switch {
	case os.Getenv("NUMTOWER_LONG") == "1":
		return 20 * n
	case testing.Short():
		return n / 20
	}
	return n
}
