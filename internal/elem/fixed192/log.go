package fixed192

// A logStep multiplies a fraction by 1+rho, to bring it closer to 1 from below.
type logStep struct {
	rho uint64 // a fraction
	log u192   // log(1+rho), a fraction
}

// reduceForLog returns the fractions z < 2^-16/(1 - 2^-8) and steps such that
// log m = log(1-z) - steps, to 2^-189, for a fraction m ≥ 1/2.
func reduceForLog(m u192) (z, steps u192) {
	coarse := &logCoarse[uint8(m.hi>>55)]
	m = m.add(m.mulWord(coarse.rho))
	fine := &logFine[uint8(^m.hi>>48)]
	return m.add(m.mulWord(fine.rho)).flip(allOnes), coarse.log.add(fine.log)
}

// logFar returns log x, for x > 0 and |x-1| ≥ 2^smallExp. If x is within δ, the
// result is within 1.01·2^15·δ + σ.
//
// The error of the series, scaled by z, is below 2^-181.4. The reduction and the
// sums add less than 2^-186, or 2^-186 of the result if that is above 1. As
// |log x| > 0.99·2^-15, these absolute errors weigh less than σ/2.
func logFar(x float) float {
	z, steps := reduceForLog(x.m)
	sum := steps.add(logSeries.sum(z, false).mul(z.lsh(1)))
	return fromInt(x.exp).mul(ln2).sub(normalize(sum, 0, false))
}

// log1p returns log(1+d), for d ≥ -1/2. If d is within δ, the result is within
// 1.5δ + 2σ: the function magnifies by less than 1.5, and forming 1+d costs ε,
// which logFar turns into σ/4.
func log1p(d float) float {
	if d.below(smallExp) {
		return d.mul(logSeries.at(d.negateIf(true)))
	}
	return logFar(d.add(one()))
}

// log returns log|x| within 2σ, given v = x.float(). It is 0 for |x| = 1.
func (x Operand) log(v float) float {
	// The leading 15 bits are all ones just below 1, and 1 and zeros from 1 on.
	if v.exp == 0 && v.m.hi>>49 == 1<<15-1 || v.exp == 1 && v.m.hi>>48 == 1<<15 {
		return log1p(x.minusOne(v))
	}
	return logFar(v)
}

// Log approximates the natural logarithm.
func Log(x Operand) Approx {
	v, ok := x.float()
	if !ok || v.neg {
		return Approx{}
	}
	return Approx{x.log(v)}
}

// Log2 approximates the binary logarithm, within 2σ + 2ε.
func Log2(x Operand) Approx { return Approx{Log(x).v.mul(log2E)} }

// Log10 approximates the decimal logarithm, within 2σ + 2ε.
func Log10(x Operand) Approx { return Approx{Log(x).v.mul(log10E)} }

// LogBase approximates the logarithm of x to a base, within 4σ + ε.
func LogBase(base, x Operand) Approx {
	unit := Log(base).v
	if unit.isZero() {
		return Approx{}
	}
	return Approx{Log(x).v.quo(unit)}
}

// Log1p approximates log(1+x), within 3σ. From -1/2 down, 1+x comes from minusOne.
func Log1p(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	if !v.neg || v.below(-1) {
		return Approx{log1p(v)}
	}
	d := x.minusOne(v)
	if !d.neg {
		return Approx{}
	}
	return Approx{logFar(d.abs())}
}

// Log2p1 approximates the binary logarithm of 1+x, within 3σ.
func Log2p1(x Operand) Approx { return Approx{Log1p(x).v.mul(log2E)} }

// Log10p1 approximates the decimal logarithm of 1+x, within 3σ.
func Log10p1(x Operand) Approx { return Approx{Log1p(x).v.mul(log10E)} }

// Asinh approximates the inverse hyperbolic sine, as log1p(|x| + x²/(1 + √(1+x²))).
// Nothing cancels, so the argument is within σ and the result within 4σ.
func Asinh(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	square := v.mul(v)
	d := v.abs().add(square.quo(square.add(one()).sqrt().add(one())))
	return Approx{log1p(d).negateIf(v.neg)}
}

// Acosh approximates the inverse hyperbolic cosine, as log1p(d + √(d·(d+2))) with
// d = x-1. Nothing cancels after d, so the result is within 4σ.
func Acosh(x Operand) Approx {
	v, ok := x.float()
	if !ok || v.neg {
		return Approx{}
	}
	d := x.minusOne(v)
	if d.neg || d.isZero() {
		return Approx{}
	}
	return Approx{log1p(d.add(d.mul(d.add(two())).sqrt()))}
}

// Atanh approximates the inverse hyperbolic tangent, as log1p(2|x|/(1-|x|))/2.
// The argument is within 5ε, and the result within 3σ.
func Atanh(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	d := x.minusOne(v)
	if !d.neg {
		return Approx{}
	}
	return Approx{log1p(v.quo(d).abs().scale(1)).scale(-1).negateIf(v.neg)}
}
