package doubledouble

import "math"

// Below tinyAngle, sin(x)/x, cos(x), tan(x)/x and cosh(x) are within
// x²/2 ≤ 2^-57 of 1.
const tinyAngle = 0x1p-28

// Sin encloses the sine of x.
func Sin(x float64) Approx {
	if math.Abs(x) < tinyAngle {
		return beside(x, -1)
	}
	return reduce(x).sin(0)
}

// Cos encloses the cosine of x.
func Cos(x float64) Approx {
	if math.Abs(x) < tinyAngle {
		return nearOne(x, -1)
	}
	return reduce(x).sin(quarterTurn)
}

// Tan encloses the tangent of x.
func Tan(x float64) Approx {
	if math.Abs(x) < tinyAngle {
		return beside(x, +1)
	}
	return reduce(x).tan()
}

// nearOne is for a function that is 1 if x is 0, and otherwise beside 1.
func nearOne(x, side float64) Approx {
	if x == 0 {
		return exact(1)
	}
	return beside(1, side)
}

// sin encloses the sine of t plus so many steps. It declines the zero angle.
//
// With S and C the sine and cosine of the whole steps, the result is
// S + C·r + r²·(S·even + C·r·odd). S is 0 or about twice |r| at least, so the
// result is at least a third of |S| + |r|.
func (t angle) sin(steps int) Approx {
	if t == (angle{}) {
		return Approx{}
	}
	s := &sinTable[(t.steps+steps)&(fullTurn-1)]
	c := &sinTable[(t.steps+steps+quarterTurn)&(fullTurn-1)]

	// Both factors have 26 bits, so hi+lost is exact. What remains of S + C·r is
	// below 2^-19.9·(|S|+|r|). Its six roundings, the error of the angle and the
	// terms r⁸/8! and r⁹/9! left out cost less than 2^-69.5·(|S|+|r|).
	r := t.a + t.b
	ah, al := split(t.a)
	hi, lost := fastSum(s.hi, mul(c.hi, ah))
	linear := s.lo + mad(c.hi, al+t.b, mul(c.lo, r))

	// Counting the sums that make lo, the even part suffers 9.6u of |S|·z/2, and
	// the odd part 12.4u of |r|·z/6: less than 5u·z·(|S|+|r|).
	z := mul(r, r)
	even := mad(z, mad(z, -1.0/720, 1.0/24), -0.5)
	odd := mad(z, mad(z, -1.0/5040, 1.0/120), -1.0/6)
	curve := mad(s.hi+s.lo, even, mul(mul(c.hi+c.lo, r), odd))
	lo := lost + mad(z, curve, linear)
	share := mad(z, 5*u, 0x1p-69)
	return Approx{hi, lo, mul(math.Abs(s.hi)+math.Abs(r), share), 0}
}

// tan encloses the tangent of t, which must not be a pole. At the zero angle every
// part is zero.
//
// With S and C as in sin, the result is (S + C·tan r)/(C - S·tan r).
func (t angle) tan() Approx {
	s := &sinTable[t.steps&(fullTurn-1)]
	c := &sinTable[(t.steps+quarterTurn)&(fullTurn-1)]

	// tan r = th + tl. Counting the sums that make nrest or drest, the cubic part suffers
	// 12.1u of |r|·z/3. The other roundings, the error of the angle and the terms
	// left out cost less than 2^-69.5·|r|, and 2^-76 of S or C.
	r := t.a + t.b
	z := mul(r, r)
	th, al := split(t.a)
	p := mad(mul(z, z), mad(z, 62.0/2835, 17.0/315), mad(z, 2.0/15, 1.0/3))
	tl := mad(mul(r, z), p, al+t.b)
	nh, nl := fastSum(s.hi, mul(c.hi, th))
	dh, dl := fastSum(c.hi, -mul(s.hi, th))
	nrest := mad(c.hi, tl, mad(c.lo, th+tl, s.lo+nl))
	drest := mad(-s.hi, tl, mad(-s.lo, th+tl, c.lo+dl))
	nh, nl = fastSum(nh, nrest)
	dh, dl = fastSum(dh, drest)
	share := mad(z, 4.25*u, 0x1p-69) // of |r|, in each of the two

	// One step of long division leaves an error below 2^-100·|hi|.
	inv := 1 / dh
	hi := mul(nh, inv)
	lo := mul(mad(-hi, dl, math.FMA(-hi, dh, nh)+nl), inv)
	size := math.Abs(hi)
	err := mad(mul(math.Abs(mul(r, inv)), 1+size), share, mul(size, 0x1p-73))
	return Approx{hi, lo, err, 0}
}
