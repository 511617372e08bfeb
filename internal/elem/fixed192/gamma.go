package fixed192

// Stirling's series is used from 2^stirlingBits on.
const stirlingBits = 5

// stirling returns log Γ(y) within 2^-177, for a y ≥ 32 within 2ε.
//
// That is (y - ½)·(log y - 1) + (log 2π - 1)/2 and an alternating series in 1/y, of
// which less than 2^-173 is left out; the result is above 78. The logarithm errs by
// less than 2^-181 in absolute terms, as logFar shows, and the error of y grows by
// less than a half.
func stirling(y float) float {
	t := one().scale(stirlingBits - 1).quo(y).fraction()
	square := t.mul(t)
	var sum u192
	for k := len(stirlingSeries) - 1; k >= 0; k-- {
		sum = stirlingSeries[k].sub(sum.mul(square))
	}
	rest := normalize(stirlingConstant.add(sum.mul(t)), 0, false)
	return y.sub(one().scale(-1)).mul(logFar(y).sub(one())).add(rest)
}

// shift returns a y = x+n ≥ 32, and Γ(y)/Γ(x) = x·(x+1)···(y-1), for x > 0.
//
// The factors are taken in pairs, (x+j)·(y-1-j) = x·(y-1) + j·(n-1-j), in Q11. Each
// pair adds less than 2^-184 to the error and the error of x grows at most six times,
// so for an x within ε the product is within 2^-178.
func shift(x float) (y, product float) {
	if !x.below(stirlingBits) {
		return x, one()
	}
	n := (1<<stirlingBits + 1 - x.m.hi>>uint(64-x.exp)) &^ 1
	product = x.mul(x.add(fromWord(n - 1)))
	first := product.scale(-11).fraction()
	for j := uint64(1); j < n/2; j++ {
		pair := first
		pair.hi += j * (n - 1 - j) << (64 - 11)
		product = product.mul(normalize(pair, 11, false))
	}
	return x.add(fromWord(n)), product
}

// gamma returns Γ(x) as factor·e^log, or a factor of 0. The logarithm is within
// 2^-177. So is the factor for a positive x; for a negative one it is within 5σ, by
// the reflection Γ(x) = π/(|x|·sin πx·Γ(|x|)).
func (x Operand) gamma() (factor, log float) {
	v, ok := x.float()
	if !ok {
		return zero(), log
	}
	y, product := shift(v.abs())
	if !v.neg {
		return one().quo(product), stirling(y)
	}
	a := x.reduceHalfTurns()
	sine := a.sine(0).v
	if sine.isZero() {
		if a.quadrant&1 == 0 {
			return zero(), log
		}
		sine = one().negateIf(a.quadrant&2 != 0)
	}
	return product.quo(v.mul(sine).mul(inversePi)), stirling(y).negateIf(true)
}

// Gamma approximates Γ(x). The logarithm is below 2^15·log 2, so the error is below 16σ.
func Gamma(x Operand) Approx {
	factor, log := x.gamma()
	if factor.isZero() {
		return Approx{}
	}
	return Approx{factor.mul(exp(log))}
}

// Lgamma approximates log|Γ(x)| within 2^17·σ, and declines next to its zeros.
//
// The two logarithms cancel only if both are below 2^7, for no sine here is below
// 2^-127. The absolute error is then below 2^-169, or 2^-162 for a negative x.
func Lgamma(x Operand) Approx {
	factor, log := x.gamma()
	if factor.isZero() {
		return Approx{}
	}
	sum := log.add(logFar(factor.abs()))
	if sum.below(-21) || x.Neg && sum.below(-14) {
		return Approx{}
	}
	return Approx{sum}
}
