package fixed192

import "math/bits"

// A float is ±m·2^exp, where m is a fraction in [1/2, 1). Zero has m = 0 and an
// exponent far below any other. Nothing overflows, because operands are taken
// in only with exponents below 2^21 and no formula goes beyond their squares.
type float struct {
	m   u192
	exp int32
	neg bool
}

const zeroExp = -1 << 28

func zero() float { return float{exp: zeroExp} }
func one() float  { return float{m: u192{hi: 1 << 63}, exp: 1} }
func two() float  { return one().scale(1) }

// normalize returns ±m·2^exp for any fraction m.
func normalize(m u192, exp int32, neg bool) float {
	for m.hi == 0 {
		if m.mid|m.lo == 0 {
			return zero()
		}
		m, exp = u192{m.mid, m.lo, 0}, exp-64
	}
	n := bits.LeadingZeros64(m.hi)
	return float{m.lsh(uint(n)), exp - int32(n), neg}
}

func fromWord(n uint64) float { return normalize(u192{hi: n}, 64, false) }
func fromInt(n int32) float   { return fromWord(uint64(max(n, -n))).negateIf(n < 0) }

func (x float) isZero() bool { return x.m.hi == 0 }

// below reports whether |x| < 2^n.
func (x float) below(n int32) bool { return x.exp <= n }

// less reports whether |x| < |y|.
func (x float) less(y float) bool {
	return x.exp < y.exp || x.exp == y.exp && x.m.less(y.m)
}

// scale returns x·2^n.
func (x float) scale(n int32) float { return float{x.m, x.exp + n, x.neg} }

func (x float) negateIf(b bool) float { return float{x.m, x.exp, x.neg != b} }
func (x float) abs() float            { return float{x.m, x.exp, false} }

// fraction returns |x| < 1 in fixed point, short by less than an ulp.
func (x float) fraction() u192 { return x.m.rsh(uint(-x.exp)) }

// mul returns x·y. The product of the fractions is at least 1/4 and short by
// less than 6 ulps, so the relative error is below 2^-187.
func (x float) mul(y float) float {
	m := x.m.mul(y.m)
	n := ^m.hi >> 63
	return float{m.lsh(uint(n)), x.exp + y.exp - int32(n), x.neg != y.neg}
}

// add returns x+y. Each operand loses less than an ulp in lining up, which makes
// the error less than 2^-189 of the larger one.
func (x float) add(y float) float {
	if x.less(y) {
		x, y = y, x
	}
	mask := maskOf(x.neg != y.neg)
	m := x.m.rsh(1).flip(mask).add(y.m.rsh(uint(x.exp-y.exp) + 1)).flip(mask)
	return normalize(m, x.exp+1, x.neg)
}

func (x float) sub(y float) float { return x.add(y.negateIf(true)) }

// quo returns x/y, for y ≠ 0.
//
// The word r (Q2) is below 1/y.m, and e = 1 - r·y.m is at most 2^-61. Then
// 1/y.m = r/(1-e), and r·(1 + e + e²) misses that by a share e³ ≤ 2^-183. The
// truncations add less than 10 ulps of 2^-190 to a quotient above 1/2, which
// leaves the relative error below 2^-182.
func (x float) quo(y float) float {
	r, _ := bits.Div64(1<<62, 0, y.m.hi)
	r--
	e := u192{hi: 1 << 62}.sub(y.m.mulWord(r)).lsh(2)
	q := x.m.mulWord(r)
	return normalize(q.add(q.mul(e.add(e.mul(e)))), x.exp-y.exp+2, x.neg != y.neg)
}

// Powers of ten are tabulated in two levels, as 10^(128·i) times 10^j, -64 ≤ j < 64.
const maxTens = 128 * int64(len(tensCoarse)/2)

// mulPow10 returns x·10^n, for |n| ≤ maxTens. Two truncated table entries and
// two products make a relative error below 2^-185.
func (x float) mulPow10(n int32) float {
	n += 64
	if i := n >> 7; i != 0 {
		x = x.mul(tensCoarse[int(i)+len(tensCoarse)/2])
	}
	return x.mul(tensFine[n&127])
}
