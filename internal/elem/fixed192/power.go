package fixed192

// expOfLog returns e^t, for a t within 4σ, or 0 if t is 0 or out of range. As t is
// below 2^15·log 2, the result is within 2^17·σ.
func expOfLog(t float) float {
	if t.isZero() {
		return t
	}
	return exp(t)
}

// Pow approximates x^y, as exp(y·log|x|). The product is within 2σ + 2ε, so the
// result is within 2^16·σ.
func Pow(x, y Operand) Approx {
	v, okX := x.float()
	w, okY := y.float()
	if !okX || !okY || v.neg && !y.IsWhole() {
		return Approx{}
	}
	return Approx{expOfLog(x.log(v).mul(w)).negateIf(v.neg && y.twos() == 0)}
}

// PowN is Pow for a whole n.
func PowN(x, n Operand) Approx {
	if !n.IsWhole() {
		return Approx{}
	}
	return Pow(x, n)
}

// PowR is Pow for a positive x.
func PowR(x, y Operand) Approx {
	if x.Neg {
		return Approx{}
	}
	return Pow(x, y)
}

// Compound approximates (1+x)^n, as exp(n·log1p x).
func Compound(x, n Operand) Approx {
	w, ok := n.float()
	if !ok || !n.IsWhole() {
		return Approx{}
	}
	return Approx{expOfLog(Log1p(x).v.mul(w))}
}

// RootN approximates x^(1/n), as exp(log|x|/n), with the error of Pow.
func RootN(x, n Operand) Approx {
	v, okX := x.float()
	w, okN := n.float()
	if !okX || !okN || !n.IsWhole() || v.neg && n.twos() != 0 {
		return Approx{}
	}
	return Approx{expOfLog(x.log(v).quo(w)).negateIf(v.neg)}
}
