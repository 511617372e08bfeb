package doubledouble

import "math"

// Below tinyAngle, sin(x)/x, cos(x), tan(x)/x and atan(x)/x are within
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
	if math.Abs(x) < tinyAngle && x != 0 {
		return beside(1, -1)
	}
	return reduce(x).sin(quarterTurn)
}

// Tan encloses the tangent of x.
func Tan(x float64) Approx {
	if math.Abs(x) < tinyAngle {
		return beside(x, +1)
	}
	t := reduce(x)
	sin, cos := t.sin(0), t.sin(quarterTurn)
	if cos.hi == 0 {
		return Approx{}
	}
	sh, sl := fastSum(sin.hi, sin.lo)
	ch, cl := fastSum(cos.hi, cos.lo)

	// One step of long division leaves an error below 2^-100·|hi|. The relative
	// errors of sin and cos, each between 2^-70 and 2^-62, add up.
	inv := 1 / ch
	hi := mul(sh, inv)
	lo := mul(mad(-hi, cl, math.FMA(-hi, ch, sh)+sl), inv)
	err := mul(mad(math.Abs(hi), cos.err, sin.err), mul(math.Abs(inv), 1+0x1p-10))
	return Approx{hi, lo, err, 0}
}

// sin encloses the sine of t plus so many steps. It declines the zero angle.
//
// With S and C the sine and cosine of the whole steps, the result is
// S + C·r + r²·(S·even + C·r·odd). S is 0 or about twice |r| at least, so the
// result is at least a third of |S| + |r|.
func (t angle) sin(steps int) Approx {
	if t.a == 0 {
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
	err := mul(math.Abs(s.hi)+math.Abs(r), mad(z, 5*0x1p-53, 0x1p-69))
	return Approx{hi, lo, err, 0}
}
