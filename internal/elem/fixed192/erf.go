package fixed192

// The error function is tabulated at the multiples c of 2^-erfGridBits, up to 11.
const erfGridBits = 5

type erfPoint struct {
	erfc, slope float // the slope of erf
	terms       int   // after which the series of erfFrom adds less than 2^-153
}

// erfFrom returns the point c nearest to |x|, and erf|x| - erf c within 1.3·2^-153
// but for the error of x. Beyond the table there is no point.
//
// With h = |x| - c, the difference is slope·∫exp(-2ct - t²)dt from 0 to h. That is
// slope·h·ΣB(n)/(n+1)!, where B(n+1) = u·B(n) + n·w·B(n-1) with u = -2ch and
// w = -2h², as for Hermite's polynomials. Clenshaw's rule sums it. As |u| < 0.35 and
// |w| ≤ 2^-11, what a step loses, under 2^-186, counts at most once, and the sum is
// above 0.84.
func erfFrom(x float) (c *erfPoint, rise float) {
	if !x.below(4) {
		return nil, rise
	}
	i := (x.m.hi>>uint(63-erfGridBits-x.exp) + 1) >> 1
	if i >= uint64(len(erfGrid)) {
		return nil, rise
	}
	c = &erfGrid[i]
	h := x.abs().sub(fromWord(i).scale(-erfGridBits))
	f := h.fraction()
	u, w := f.lsh(erfGridBits).mulWord(i<<(65-2*erfGridBits)), f.mul(f).lsh(1)
	nw, mask := w.lsh(6).mulWord(uint64(c.terms-1)<<58), maskOf(!h.neg)
	sum, last := inverseFactorials[c.terms], u192{} // Q1
	for n := c.terms - 1; n > 0; n-- {
		sum, last = inverseFactorials[n].sub(last.mul(nw)).add(sum.mul(u).flip(mask)), sum
		nw = nw.sub(w)
	}
	return c, c.slope.mul(h).mul(normalize(sum, 1, false))
}

// erfcFar returns erfc x within 2^11·σ for an x beyond the table, or 0 if it is out of range.
//
// It is exp(-x²)/(x·√π) times Σ(2k-1)!!·(-z)^k with z = 1/2x² < 1/242. That series
// errs by less than the first term left out, and its terms fall below 2^-155 before
// k = 80, while they still shrink. The exponential is within 2σ.
func erfcFar(x float) float {
	e := exp(x.mul(x).negateIf(true))
	if e.isZero() {
		return e
	}
	inverse := one().quo(x)
	twiceZ := inverse.mul(inverse).fraction()
	ratio := twiceZ.rsh(1)
	sum, mask := u192{hi: 1 << 63}, uint64(allOnes) // Q1
	for term := ratio.rsh(1); term.hi|term.mid|term.lo>>(191-155) != 0; term = term.mul(ratio) {
		sum, mask, ratio = sum.add(term.flip(mask)), ^mask, ratio.add(twiceZ)
	}
	return e.mul(inverse).mul(erfGrid[0].slope).mul(normalize(sum, 0, false))
}

// Erf approximates the error function, within 2^13·σ: the rise is at most the
// result, and 1 - erfc c is exact or loses five bits. Beyond the table the result is
// too near to 1.
func Erf(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	c, rise := erfFrom(v)
	if c == nil {
		return Approx{}
	}
	return Approx{one().sub(c.erfc).add(rise).negateIf(v.neg)}
}

// Erfc approximates 1 - erf x, within 2^13·σ: the rise is less than half of the
// result, and the error of x grows less than 2^8 times in the table.
func Erfc(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	switch c, rise := erfFrom(v); {
	case c != nil && v.neg:
		return Approx{two().sub(c.erfc).add(rise)}
	case c != nil:
		return Approx{c.erfc.sub(rise)}
	case v.neg:
		return Approx{}
	}
	return Approx{erfcFar(v)}
}
