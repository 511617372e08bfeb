package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
)

// apply is the way of every elementary function. Operands that f lacks are zero.
func (d Domain) apply(f elem.Func, x, y Decimal) (Decimal, flags.Conditions) {
	p := d.params()
	if z, loss, ok := elem.FirstStage(&p.Env, f, x.operand(), y.operand()); ok {
		return p.finishKernel(z, loss)
	}
	return d.pack(elem.General(&p.Env, f, x.num(), y.num()))
}

// Pi returns π, rounded.
func (d Domain) Pi() (Decimal, flags.Conditions) { return d.apply(elem.Pi, Decimal{}, Decimal{}) }

// E returns the base of natural logarithms, rounded.
func (d Domain) E() (Decimal, flags.Conditions) { return d.apply(elem.E, Decimal{}, Decimal{}) }

// Exp returns e to the power x.
func (d Domain) Exp(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Exp, x, Decimal{}) }

// Exp2 returns 2 to the power x.
func (d Domain) Exp2(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Exp2, x, Decimal{}) }

// Expm1 returns e to the power x, less 1.
func (d Domain) Expm1(x Decimal) (Decimal, flags.Conditions) {
	return d.apply(elem.Expm1, x, Decimal{})
}

// Log returns the natural logarithm of x. That of a zero is -Inf, with ZeroDivisor.
func (d Domain) Log(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Log, x, Decimal{}) }

// Log2 returns the binary logarithm of x.
func (d Domain) Log2(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Log2, x, Decimal{}) }

// Log10 returns the decimal logarithm of x.
func (d Domain) Log10(x Decimal) (Decimal, flags.Conditions) {
	return d.apply(elem.Log10, x, Decimal{})
}

// Log1p returns the natural logarithm of 1+x.
func (d Domain) Log1p(x Decimal) (Decimal, flags.Conditions) {
	return d.apply(elem.Log1p, x, Decimal{})
}

// Cbrt returns the cube root of x.
func (d Domain) Cbrt(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Cbrt, x, Decimal{}) }

// Sin returns the sine of x radians.
func (d Domain) Sin(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Sin, x, Decimal{}) }

// Cos returns the cosine of x radians.
func (d Domain) Cos(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Cos, x, Decimal{}) }

// Tan returns the tangent of x radians.
func (d Domain) Tan(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Tan, x, Decimal{}) }

// Asin returns the arc sine of x, from -π/2 to π/2.
func (d Domain) Asin(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Asin, x, Decimal{}) }

// Acos returns the arc cosine of x, from 0 to π.
func (d Domain) Acos(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Acos, x, Decimal{}) }

// Atan returns the arc tangent of x, from -π/2 to π/2.
func (d Domain) Atan(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Atan, x, Decimal{}) }

// Sinh returns the hyperbolic sine of x.
func (d Domain) Sinh(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Sinh, x, Decimal{}) }

// Cosh returns the hyperbolic cosine of x.
func (d Domain) Cosh(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Cosh, x, Decimal{}) }

// Tanh returns the hyperbolic tangent of x.
func (d Domain) Tanh(x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Tanh, x, Decimal{}) }

// Asinh returns the inverse hyperbolic sine of x.
func (d Domain) Asinh(x Decimal) (Decimal, flags.Conditions) {
	return d.apply(elem.Asinh, x, Decimal{})
}

// Acosh returns the inverse hyperbolic cosine of x.
func (d Domain) Acosh(x Decimal) (Decimal, flags.Conditions) {
	return d.apply(elem.Acosh, x, Decimal{})
}

// Atanh returns the inverse hyperbolic tangent of x.
func (d Domain) Atanh(x Decimal) (Decimal, flags.Conditions) {
	return d.apply(elem.Atanh, x, Decimal{})
}

// Pow returns x to the power y, as IEEE's pow does. It is 1 if x is 1 or y is 0,
// even when the other is a quiet NaN. A negative x needs an integer y.
//
// If y is an integer, an exact result has the scale that repeated multiplication
// gives: 1.10 to the power 2 is 1.2100. Under [Domain.WithExact], a power to a
// natural number is never rounded.
func (d Domain) Pow(x, y Decimal) (Decimal, flags.Conditions) {
	// Inside the range, no product is padded to another scale.
	n, exp, p := y.value(), x.head().Exp(), d.params()
	small := n.Head == 0 && n.Sig.Hi == 0 && 2 <= n.Sig.Lo && n.Sig.Lo <= elem.MaxProductPower
	if small && x.head()&unusual == 0 && !x.IsZero() && p.inRange(exp) && p.inRange(exp*int64(n.Sig.Lo)) {
		if z, c, ok := elem.ProductPower(x, n.Sig.Lo, d.Mul); ok {
			return z, c
		}
	}
	return d.apply(elem.Pow, x, y)
}

// LogBase returns the logarithm of x to the given base. It is undefined unless
// both are positive and the base is not 1.
func (d Domain) LogBase(base, x Decimal) (Decimal, flags.Conditions) {
	return d.apply(elem.LogBase, base, x)
}

// Hypot returns √(x²+y²). An infinity gives +Inf, even beside a quiet NaN.
func (d Domain) Hypot(x, y Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Hypot, x, y) }

// Atan2 returns the angle of the point (x, y), from -π to π.
func (d Domain) Atan2(y, x Decimal) (Decimal, flags.Conditions) { return d.apply(elem.Atan2, y, x) }
