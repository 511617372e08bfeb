package fixed192

import (
	"math/bits"

	"github.com/numtower/numtower/internal/nat"
)

// Sines, cosines and arc tangents are tabulated at the multiples of 2^-gridBits.
const gridBits = 7

// nearestGrid returns the grid point nearest to a Q1 word, by number and by value.
func nearestGrid(q1 uint64) (int, float) {
	i := int32(q1>>(62-gridBits)+1) >> 1
	return int(i), fromInt(i).scale(-gridBits)
}

// turnWords is the length of a fraction of a turn in the reduction of an angle:
// 128 bits that the significand uses up, 128 that may cancel, and 192 to keep.
const turnWords = 7

// minTurnExp is the least exponent, in each radix, of an operand from 1/2 on.
const (
	minTurnExp2  = -128
	minTurnExp10 = -38
)

// turnsPerUnit returns the fractional part of Radix^Exp/2π, high word first.
func (x Operand) turnsPerUnit() (w [turnWords]uint64, ok bool) {
	if x.Radix == nat.Decimal {
		i := x.Exp - minTurnExp10
		if i >= int64(len(decimalTurns)) {
			return w, false
		}
		return decimalTurns[i], true
	}
	i, n := (x.Exp-minTurnExp2)/64, uint(x.Exp)%64
	if i+turnWords >= int64(len(binaryTurns)) {
		return w, false
	}
	from := binaryTurns[i : i+turnWords+1]
	for k := range w {
		w[k] = from[k]<<n | from[k+1]>>1>>(63-n)
	}
	return w, true
}

// reduce returns r and quadrant such that |x| = r + quadrant·π/2, modulo 2π, with
// |r| ≤ π/4 and r within ε. This is Payne and Hanek's method.
//
// The significand is exact and turnsPerUnit short by less than 2^-448, so their
// product is off by less than 2^-318 of a quadrant. That is a share below 2^-190
// of any r that is accepted; its truncation and the product with π/2 add 2^-186.
func (x Operand) reduce() (r float, quadrant uint64, ok bool) {
	v, ok := x.float()
	if !ok || v.below(-1) {
		return v.abs(), 0, ok
	}
	w, ok := x.turnsPerUnit()
	if !ok {
		return r, 0, false
	}
	var p [turnWords]uint64
	for shift, factor := range [2]uint64{x.Sig.Lo, x.Sig.Hi} {
		var carry uint64
		for k := turnWords - 1; k >= shift; k-- {
			hi, lo := bits.Mul64(w[k], factor)
			lo, c := bits.Add64(lo, p[k-shift], 0)
			hi, _ = bits.Add64(hi, 0, c)
			p[k-shift], c = bits.Add64(lo, carry, 0)
			carry, _ = bits.Add64(hi, 0, c)
		}
	}
	quadrant = (p[0] + 1<<61) >> 62
	neg := p[0]>>61&1 != 0
	mask := maskOf(neg)
	p[0] = (p[0]^mask)&(1<<61-1) ^ mask
	k := 0
	if p[0] == mask {
		if k++; p[1] == mask {
			return r, 0, false
		}
	}
	n := uint(bits.LeadingZeros64(p[k] ^ mask))
	m := u192{p[k], p[k+1], p[k+2]}.flip(mask).lsh(n)
	m.lo |= (p[k+3] ^ mask) >> 1 >> (63 - n)
	return float{m, 2 - int32(64*k) - int32(n), neg}.mul(halfPi), quadrant, true
}

// An angle is a grid point g plus an offset d, with |d| ≤ 2^-8.
type angle struct {
	grid     int
	sin, cos float // of d
	neg      bool  // The angle is -(g+d).
}

// split takes an r within ε, with |r| ≤ π/4. The offset is within ε of r in
// absolute terms, and its sine and cosine add a relative σ + ε.
func split(r float) angle {
	i, g := nearestGrid(r.fraction().hi >> 1)
	d := r.abs().sub(g)
	return angle{i, d.mul(sinSeries.atMinusSquare(d)), cosSeries.atMinusSquare(d), r.neg}
}

// sine returns the sine of a + quadrant·π/2 by the addition formulas. Their
// terms together are at most three times the result, as with g = 2^-7 and
// d = -2^-8, so the error is below 4σ.
func (a *angle) sine(quadrant uint64) float {
	g := &sinCosGrid[a.grid]
	var v float
	if quadrant&1 == 0 {
		v = g.sin.mul(a.cos).add(g.cos.mul(a.sin)).negateIf(a.neg)
	} else {
		v = g.cos.mul(a.cos).sub(g.sin.mul(a.sin))
	}
	return v.negateIf(quadrant&2 != 0)
}

// Pi approximates π.
func Pi() Approx { return Approx{halfPi.scale(1)} }

// Sin approximates the sine.
func Sin(x Operand) Approx {
	r, quadrant, ok := x.reduce()
	if !ok {
		return Approx{}
	}
	a := split(r)
	return Approx{a.sine(quadrant).negateIf(x.Neg)}
}

// Cos approximates the cosine.
func Cos(x Operand) Approx {
	r, quadrant, ok := x.reduce()
	if !ok {
		return Approx{}
	}
	a := split(r)
	return Approx{a.sine(quadrant + 1)}
}

// Tan approximates the tangent, within 8σ + ε.
func Tan(x Operand) Approx {
	r, quadrant, ok := x.reduce()
	if !ok {
		return Approx{}
	}
	a := split(r)
	return Approx{a.sine(quadrant).quo(a.sine(quadrant + 1)).negateIf(x.Neg)}
}
