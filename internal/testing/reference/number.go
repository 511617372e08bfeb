// Package reference is float arithmetic as the standards word it: compute the
// exact result as a fraction, then round it. It is slow and plain, and shares
// nothing with the library but the names in package flags. Its tests hold both
// float domains to it.
package reference

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
)

// Kind tells finite numbers from the others.
type Kind int

// The kinds, in the total order of their magnitudes.
const (
	Finite Kind = iota
	Inf
	SignalingNaN
	QuietNaN
)

// A Number is ±Coef×Radix^Exp, an infinity, or a NaN. Coef is never nil or
// negative. A NaN's payload is held in the same way: an integer in decimal, and
// in binary the fraction after the quiet bit.
type Number struct {
	Kind  Kind
	Neg   bool
	Coef  *big.Int
	Radix int
	Exp   int64
}

// IsNaN reports whether x is a NaN of either kind.
func (x Number) IsNaN() bool { return x.Kind >= SignalingNaN }

// IsZero reports whether x is a zero of either sign.
func (x Number) IsZero() bool { return x.Kind == Finite && x.Coef.Sign() == 0 }

// Signed returns x with the given sign.
func (x Number) Signed(neg bool) Number {
	x.Neg = neg
	return x
}

// String shows every field of x.
func (x Number) String() string {
	return fmt.Sprintf("%s%s%v×%d^%d", map[bool]string{true: "-"}[x.Neg], [...]string{"", "Inf ", "sNaN ", "NaN "}[x.Kind], x.Coef, x.Radix, x.Exp)
}

// Rat returns the value of a finite x.
func (x Number) Rat() *big.Rat {
	return new(big.Rat).SetFrac(shifted(x.at(x.Exp), big.NewInt(1), x.Radix, x.Exp))
}

// Magnitude returns the exponent of the first digit of a finite, nonzero x.
func (x Number) Magnitude() int64 { return x.Exp + magnitude(x.Coef, big.NewInt(1), x.Radix) }

// at returns the signed integer x/Radix^exp, for exp ≤ x.Exp.
func (x Number) at(exp int64) *big.Int {
	n := new(big.Int)
	if x.Coef.Sign() != 0 {
		n.Mul(x.Coef, Pow(x.Radix, x.Exp-exp))
	}
	if x.Neg {
		n.Neg(n)
	}
	return n
}

// reduced returns the finite x without trailing zeros. A zero gets the exponent 0.
func (x Number) reduced() Number {
	if x.IsZero() {
		x.Exp = 0
		return x
	}
	text := x.Coef.Text(x.Radix)
	var zeros int64
	for i := len(text) - 1; text[i] == '0'; i-- {
		zeros++
	}
	x.Coef, x.Exp = new(big.Int).Quo(x.Coef, Pow(x.Radix, zeros)), x.Exp+zeros
	return x
}

// Pow returns radix^k, for k ≥ 0.
func Pow(radix int, k int64) *big.Int {
	if radix == 2 {
		return new(big.Int).Lsh(big.NewInt(1), uint(k))
	}
	if k <= 15 { // a float64 holds these exactly
		return big.NewInt(int64(math.Pow10(int(k))))
	}
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(k), nil)
}

// shifted multiplies the fraction num/den by radix^k.
func shifted(num, den *big.Int, radix int, k int64) (*big.Int, *big.Int) {
	if k == 0 {
		return num, den
	}
	if k < 0 {
		return num, new(big.Int).Mul(den, Pow(radix, -k))
	}
	return new(big.Int).Mul(num, Pow(radix, k)), den
}

// magnitude returns the greatest e for which radix^e ≤ num/den.
func magnitude(num, den *big.Int, radix int) int64 {
	e := int64(num.BitLen() - den.BitLen()) // never too low
	if radix == 10 {
		e = e*301029996/1e9 + 1
	}
	for {
		if n, d := shifted(num, den, radix, -e); n.Cmp(d) >= 0 {
			return e
		}
		e--
	}
}

// cmpAbs compares the magnitudes of two numbers of one radix.
func cmpAbs(x, y Number) int {
	switch {
	case x.Kind == Inf || y.Kind == Inf:
		return cmp.Compare(x.Kind, y.Kind)
	case x.Coef.Sign() == 0 || y.Coef.Sign() == 0:
		return x.Coef.Cmp(y.Coef)
	case x.Magnitude() != y.Magnitude():
		return cmp.Compare(x.Magnitude(), y.Magnitude())
	}
	exp := min(x.Exp, y.Exp)
	return x.at(exp).CmpAbs(y.at(exp))
}

// CmpTotal compares two values of one radix by IEEE's totalOrder.
func CmpTotal(x, y Number) int {
	switch {
	case x.Neg && y.Neg:
		return CmpTotal(y.Signed(false), x.Signed(false))
	case x.Neg:
		return -1
	case y.Neg:
		return 1
	case x.Kind != y.Kind:
		return cmp.Compare(x.Kind, y.Kind)
	case x.Kind == Finite && x.Radix == 10:
		return cmp.Or(cmpAbs(x, y), cmp.Compare(x.Exp, y.Exp))
	}
	return cmpAbs(x, y)
}
