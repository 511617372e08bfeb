package fixed192

import "math/bits"

// sqrt returns √x, for x > 0.
//
// With m in [1/4, 1), the seed r (Q2) is within a share 2^-8 of 1/√m. A Newton
// step turns a share d into 1.5·d² and truncates by less than 2^-59.5, so three
// leave less than 2^-58.3; lowering r by 32 ulps, a share between 2^-58 and
// 2^-57, then puts e = 1 - m·r² between 0 and 2^-55.5. Now √m = m·r/√(1-e), and
// m·r·(1 + e/2 + 3e²/8) misses that by a share of 5e³/16 < 2^-168, beside which
// the truncations are nothing: the relative error is below 2^-167.
func (x float) sqrt() float {
	odd := x.exp & 1
	m := x.m.rsh(uint(odd))
	r := uint64(rootSeeds[m.hi>>56-64]) << 48
	for range 3 {
		hi, lo := bits.Mul64(r, 3<<60-mulHigh(mulHigh(m.hi, r), r))
		r = hi<<3 | lo>>61
	}
	r -= 32
	root := m.mulWord(r)
	e := u192{hi: 1 << 60}.sub(root.mulWord(r)).lsh(4)
	rest := e.rsh(1).add(e.mul(e).mulWord(3 << 61))
	return normalize(root.add(root.mul(rest)), (x.exp+odd)/2+2, false)
}

// cbrt returns the cube root of x ≠ 0, within 2^11·σ.
//
// With m in [1/8, 1), the seed r (Q2) is within a share 2^-7.5 of 1/∛m. A Newton
// step turns a share d into hardly more than 2d², too low, and truncates by less
// than 2^-58. After three, lowering r by 64 ulps, a share between 2^-57 and 2^-56,
// puts e = 1 - m·r³ between 0 and 2^-51.1. Now ∛m = m·r²/∛(1-e)², and
// m·r²·(1 + 2e/3 + 5e²/9) misses that by a share below e³/2 < 2^-154.
func (x float) cbrt() float {
	const bias = 1 << 22 // so that the division rounds up for either sign
	exp := (x.exp+3*bias+2)/3 - bias
	m := x.m.rsh(uint(3*exp - x.exp))
	r := uint64(cubeRootSeeds[m.hi>>56-32]) << 48
	for range 3 {
		hi, lo := bits.Mul64(mulHigh(r, allOnes/3), 4<<58-mulHigh(mulHigh(mulHigh(m.hi, r), r), r))
		r = hi<<6 | lo>>58
	}
	r -= 64
	root := m.mulWord(r).mulWord(r)
	e := u192{hi: 1 << 58}.sub(root.mulWord(r)).lsh(6)
	rest := e.mul(u192{allOnes / 3 * 2, allOnes / 3 * 2, 0}.add(e.mulWord(5 << 64 / 9)))
	return normalize(root.add(root.mul(rest)), exp+4, x.neg)
}

// Sqrt approximates the square root, within σ.
func Sqrt(x Operand) Approx {
	v, ok := x.float()
	if !ok || v.neg {
		return Approx{}
	}
	return Approx{v.sqrt()}
}

// RSqrt approximates 1/√x, within σ.
func RSqrt(x Operand) Approx {
	root := Sqrt(x).v
	if root.isZero() {
		return Approx{}
	}
	return Approx{one().quo(root)}
}

// Cbrt approximates the cube root.
func Cbrt(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	return Approx{v.cbrt()}
}

// Hypot approximates √(x²+y²). The sum is within 4ε, and the root within σ.
func Hypot(x, y Operand) Approx {
	v, okX := x.float()
	w, okY := y.float()
	if !okX || !okY {
		return Approx{}
	}
	return Approx{v.mul(v).add(w.mul(w)).sqrt()}
}
