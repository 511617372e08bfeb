package fixed192

import (
	"math/bits"

	"github.com/numtower/numtower/internal/nat"
)

// Sines, cosines and arc tangents are tabulated at the multiples of 2^-gridBits.
const gridBits = 7

// nearestGrid returns the number of the grid point nearest to a Q1 word.
func nearestGrid(q1 uint64) uint64 { return (q1>>(62-gridBits) + 1) >> 1 }

// turnWords is the length of a fraction of a turn in the reduction of an angle:
// 128 bits that the significand uses up, 128 that may cancel, and 192 to keep.
const turnWords = 7

// minTurnExp is the least exponent, in each radix, of an operand from 1/2 on.
const (
	minTurnExp2  = -128
	minTurnExp10 = -38
)

// turnsPerUnit returns the fractional part of Radix^Exp/2π, high word first. The
// unit of a fraction is one over its denominator.
func (x Operand) turnsPerUnit() (w [turnWords]uint64, ok bool) {
	if x.Radix == noRadix {
		var rest uint64
		for k, word := range &decimalTurns[-minTurnExp10] {
			w[k], rest = bits.Div64(rest, word, x.Sig.Hi)
		}
		return w, true
	}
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

// An angle is r + quadrant·π/2, modulo 2π, with r within 2ε and |r| at most hardly
// above π/4. An r of zero declines.
type angle struct {
	r        float
	quadrant uint64
}

// reduce returns the angle |x|, by Payne and Hanek's method.
//
// The significand is exact and turnsPerUnit short by less than 2^-448, so their
// product is off by less than 2^-318 of a quadrant. That is a share below 2^-190
// of any r that is accepted; its truncation and the product with π/2 add 2^-186.
func (x Operand) reduce() angle {
	v, ok := x.float()
	if !ok {
		return angle{}
	}
	if v.less(halfPi.scale(-1)) {
		return angle{v.abs(), 0}
	}
	w, ok := x.turnsPerUnit()
	if !ok {
		return angle{}
	}
	if x.Radix == noRadix {
		x.Sig.Hi = 0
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
	quadrant := (p[0] + 1<<61) >> 62
	neg := p[0]>>61&1 != 0
	mask := maskOf(neg)
	p[0] = (p[0]^mask)&(1<<61-1) ^ mask
	k := 0
	if p[0] == mask {
		if k++; p[1] == mask {
			return angle{}
		}
	}
	n := uint(bits.LeadingZeros64(p[k] ^ mask))
	m := u192{p[k], p[k+1], p[k+2]}.flip(mask).lsh(n)
	m.lo |= (p[k+3] ^ mask) >> 1 >> (63 - n)
	return angle{float{m, 2 - int32(64*k) - int32(n), neg}.mul(halfPi), quadrant}
}

// An offset is the distance d of |r| from the nearest grid point g, so |d| ≤ 2^-8.
type offset struct {
	grid      uint64
	below     uint64 // all ones if d < 0
	d         u192   // |d|, a fraction
	sinc, cos u192   // (sin d)/d and cos d, in Q1
}

// set takes the r of an angle. The offset is within 2ε of r in absolute terms, and
// the series add a relative σ.
func (o *offset) set(r float) {
	f := r.fraction()
	o.grid = nearestGrid(f.hi >> 1)
	f.hi -= o.grid << (64 - gridBits)
	o.below = uint64(int64(f.hi) >> 63)
	o.d = f.flip(o.below)
	square := o.d.mul(o.d)
	o.sinc, o.cos = sinSeries.sum(square, true), cosSeries.sum(square, true)
}

// sine returns the sine of r + quadrant·π/2 by the addition formulas. Their terms
// together are at most three times the result, as with g = 2^-7 and d = -2^-8, and
// the fixed point costs 2^-186 in a result above 2^-8.1, so the error is below 4σ.
// A smaller result is the series times r.
func (o *offset) sine(r float, quadrant uint64) float {
	g, neg := &sinCosGrid[o.grid], quadrant&2 != 0
	first, second, mask := &g.cos, &g.sin, ^o.below
	if quadrant&1 == 0 {
		if o.grid == 0 {
			return r.mul(normalize(o.sinc, 1, neg))
		}
		first, second, mask, neg = second, first, o.below, neg != r.neg
	}
	return normalize(first.mul(o.cos).add(second.mul(o.d).mul(o.sinc).flip(mask)), 2, neg)
}

// sine approximates the sine of a and so many more right angles, within 4σ.
func (a angle) sine(more uint64) Approx {
	if a.r.isZero() {
		return Approx{}
	}
	var o offset
	o.set(a.r)
	return Approx{o.sine(a.r, a.quadrant+more)}
}

// tangent approximates the tangent of a, within 8σ + ε.
func (a angle) tangent() Approx {
	if a.r.isZero() {
		return Approx{}
	}
	var o offset
	o.set(a.r)
	return Approx{o.sine(a.r, a.quadrant).quo(o.sine(a.r, a.quadrant+1))}
}

// Pi approximates π.
func Pi() Approx { return Approx{halfPi.scale(1)} }

// Sin approximates the sine.
func Sin(x Operand) Approx { return x.reduce().sine(0).negateIf(x.Neg) }

// Cos approximates the cosine.
func Cos(x Operand) Approx { return x.reduce().sine(1) }

// Tan approximates the tangent.
func Tan(x Operand) Approx { return x.reduce().tangent().negateIf(x.Neg) }
