package fixed192

// Pow approximates x^y, as exp(y·log|x|). The product is within 2σ + 2ε and below
// 2^15·log 2, so the result is within 2^16·σ.
func Pow(x, y Operand) Approx {
	v, okX := x.float()
	w, okY := y.float()
	if !okX || !okY || v.neg && !y.IsWhole() {
		return Approx{}
	}
	return Approx{exp(x.log(v).mul(w)).negateIf(v.neg && y.twos() == 0)}
}

// Cbrt approximates the cube root, as exp(log|x|/3), with the error of Pow.
func Cbrt(x Operand) Approx {
	v, ok := x.float()
	if !ok {
		return Approx{}
	}
	return Approx{exp(x.log(v).mul(third)).negateIf(v.neg)}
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
