package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/elem/doubledouble"
)

// apply is the way of every elementary function. Operands that f lacks are zero.
func (d Domain) apply(f elem.Func, x, y Float) (Float, flags.Conditions) {
	p := d.params()
	if z, loss, ok := elem.FirstStage(&p.Env, f, x.operand(), y.operand()); ok {
		return p.finishKernel(z, loss)
	}
	return d.pack(elem.General(&p.Env, f, x.num(), y.num()))
}

// Pi returns π, rounded.
func (d Domain) Pi() (Float, flags.Conditions) { return d.apply(elem.Pi, Float{}, Float{}) }

// E returns the base of natural logarithms, rounded.
func (d Domain) E() (Float, flags.Conditions) { return d.apply(elem.E, Float{}, Float{}) }

// Exp returns e to the power x.
func (d Domain) Exp(x Float) (Float, flags.Conditions) {
	return d.staged(elem.Exp, doubledouble.Exp, x)
}

// Exp2 returns 2 to the power x.
func (d Domain) Exp2(x Float) (Float, flags.Conditions) { return d.apply(elem.Exp2, x, Float{}) }

// Expm1 returns e to the power x, less 1.
func (d Domain) Expm1(x Float) (Float, flags.Conditions) { return d.apply(elem.Expm1, x, Float{}) }

// Log returns the natural logarithm of x. That of a zero is -Inf, with ZeroDivisor.
func (d Domain) Log(x Float) (Float, flags.Conditions) {
	return d.staged(elem.Log, doubledouble.Log, x)
}

// Log2 returns the binary logarithm of x.
func (d Domain) Log2(x Float) (Float, flags.Conditions) { return d.apply(elem.Log2, x, Float{}) }

// Log10 returns the decimal logarithm of x.
func (d Domain) Log10(x Float) (Float, flags.Conditions) { return d.apply(elem.Log10, x, Float{}) }

// Log1p returns the natural logarithm of 1+x.
func (d Domain) Log1p(x Float) (Float, flags.Conditions) { return d.apply(elem.Log1p, x, Float{}) }

// Cbrt returns the cube root of x.
func (d Domain) Cbrt(x Float) (Float, flags.Conditions) { return d.apply(elem.Cbrt, x, Float{}) }

// Sin returns the sine of x radians.
func (d Domain) Sin(x Float) (Float, flags.Conditions) {
	return d.staged(elem.Sin, doubledouble.Sin, x)
}

// Cos returns the cosine of x radians.
func (d Domain) Cos(x Float) (Float, flags.Conditions) {
	return d.staged(elem.Cos, doubledouble.Cos, x)
}

// Tan returns the tangent of x radians.
func (d Domain) Tan(x Float) (Float, flags.Conditions) {
	return d.staged(elem.Tan, doubledouble.Tan, x)
}

// Asin returns the arc sine of x, from -π/2 to π/2.
func (d Domain) Asin(x Float) (Float, flags.Conditions) { return d.apply(elem.Asin, x, Float{}) }

// Acos returns the arc cosine of x, from 0 to π.
func (d Domain) Acos(x Float) (Float, flags.Conditions) { return d.apply(elem.Acos, x, Float{}) }

// Atan returns the arc tangent of x, from -π/2 to π/2.
func (d Domain) Atan(x Float) (Float, flags.Conditions) {
	return d.staged(elem.Atan, doubledouble.Atan, x)
}

// Sinh returns the hyperbolic sine of x.
func (d Domain) Sinh(x Float) (Float, flags.Conditions) { return d.apply(elem.Sinh, x, Float{}) }

// Cosh returns the hyperbolic cosine of x.
func (d Domain) Cosh(x Float) (Float, flags.Conditions) { return d.apply(elem.Cosh, x, Float{}) }

// Tanh returns the hyperbolic tangent of x.
func (d Domain) Tanh(x Float) (Float, flags.Conditions) { return d.apply(elem.Tanh, x, Float{}) }

// Asinh returns the inverse hyperbolic sine of x.
func (d Domain) Asinh(x Float) (Float, flags.Conditions) { return d.apply(elem.Asinh, x, Float{}) }

// Acosh returns the inverse hyperbolic cosine of x.
func (d Domain) Acosh(x Float) (Float, flags.Conditions) { return d.apply(elem.Acosh, x, Float{}) }

// Atanh returns the inverse hyperbolic tangent of x.
func (d Domain) Atanh(x Float) (Float, flags.Conditions) { return d.apply(elem.Atanh, x, Float{}) }

// Pow returns x to the power y, as IEEE's pow does. It is 1 if x is 1 or y is 0,
// even when the other is a quiet NaN. A negative x needs an integer y.
func (d Domain) Pow(x, y Float) (Float, flags.Conditions) { return d.stagedPow(x, y) }

// LogBase returns the logarithm of x to the given base. It is undefined unless
// both are positive and the base is not 1.
func (d Domain) LogBase(base, x Float) (Float, flags.Conditions) {
	return d.apply(elem.LogBase, base, x)
}

// Hypot returns √(x²+y²). An infinity gives +Inf, even beside a quiet NaN.
func (d Domain) Hypot(x, y Float) (Float, flags.Conditions) { return d.apply(elem.Hypot, x, y) }

// Atan2 returns the angle of the point (x, y), from -π to π.
func (d Domain) Atan2(y, x Float) (Float, flags.Conditions) { return d.apply(elem.Atan2, y, x) }
