package fixed192

// maxGrowth bounds the arguments of exp and exp2 to |x| < 2^maxGrowth, which
// covers the ranges of binary128 and decimal128. It is also the most by which
// they magnify the relative error of an argument.
const maxGrowth = 15

// exp2 returns 2^t within σ, or 0 if t is out of range.
//
// Split t into n + i/2^8 + j/2^16 + r, with 0 ≤ r < 2^-16. Tables give the powers
// for i and j, and the series that for r. Fixing the point of t costs less than
// 2^-175, and the tables and products less than ε.
func exp2(t float) float {
	if !t.below(maxGrowth) {
		return zero()
	}
	mask := maskOf(t.neg)
	fixed := t.m.rsh(uint(maxGrowth + 1 - t.exp)).flip(mask) // Q16, two's complement
	n := int32(int64(fixed.hi) >> (63 - maxGrowth))
	f := fixed.lsh(maxGrowth + 1)
	coarse, fine := exp2Coarse[f.hi>>56], exp2Fine[uint8(f.hi>>48)]
	f.hi &= 1<<48 - 1
	power := coarse.add(coarse.mul(fine))
	return normalize(power.mul(expSeries.sum(f.mul(ln2.m), false)), n+2, false)
}

// exp returns e^x, or 0 if x is out of range. If x is within δ, the result is
// within |x|·(δ + 2ε) + σ, which for δ = ε is less than 2σ.
func exp(x float) float { return exp2(x.mul(log2E)) }

// expm1 returns e^x - 1 within 2^16·σ for an x within 2ε, or 0 if x is out of
// range. Beyond the series, the subtraction magnifies the error of exp, which is
// hardly above σ for a small x, by e^x/|e^x - 1| < 1/|x| + 1.
func expm1(x float) float {
	if x.below(smallExp) {
		return x.mul(expm1Series.at(x))
	}
	e := exp(x)
	if e.isZero() {
		return e
	}
	return e.sub(one())
}

// E approximates e.
func E() Approx { return Approx{exp2(log2E)} }

// Exp approximates e^x.
func Exp(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	return Approx{exp(v)}
}

// Exp2 approximates 2^x. The error is below 2^15·ε + σ.
func Exp2(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	return Approx{exp2(v)}
}

// Exp10 approximates 10^x, with the error of Exp.
func Exp10(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	return Approx{exp2(v.mul(log2Ten))}
}

// Expm1 approximates e^x - 1.
func Expm1(x Operand) Approx { return x.powerLessOne(one()) }

// Exp2m1 approximates 2^x - 1.
func Exp2m1(x Operand) Approx { return x.powerLessOne(ln2) }

// Exp10m1 approximates 10^x - 1.
func Exp10m1(x Operand) Approx { return x.powerLessOne(ln10) }

// powerLessOne approximates b^x - 1 with the error of expm1, given log b.
func (x Operand) powerLessOne(logBase float) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	return Approx{expm1(v.mul(logBase))}
}

// Sinh approximates the hyperbolic sine, as (E + E/(E+1))/2 with E = e^|x| - 1.
// Nothing cancels, and neither term is more sensitive than E itself, so the
// error is that of expm1 and 3ε.
func Sinh(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	e := expm1(v.abs())
	if e.isZero() {
		return Approx{}
	}
	return Approx{e.add(e.quo(e.add(one()))).scale(-1).negateIf(v.neg)}
}

// Cosh approximates the hyperbolic cosine, as (E + 1/E)/2 with E = e^x. The
// error is that of exp and 2ε.
func Cosh(x Operand) Approx {
	e := Exp(x).v
	if e.isZero() {
		return Approx{}
	}
	return Approx{e.add(one().quo(e)).scale(-1)}
}

// Tanh approximates the hyperbolic tangent, as E/(E+2) with E = e^(2|x|) - 1.
// That is less sensitive than E, so the error is that of expm1 and 2ε.
func Tanh(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	e := expm1(v.abs().scale(1))
	return Approx{e.quo(e.add(two())).negateIf(v.neg)}
}
