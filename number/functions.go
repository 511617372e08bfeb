package number

import (
	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/internal/elem/doubledouble"
)

// The elementary functions give a float of their operands' format, and the float
// for integers, which enter with their exact values.

// Pi returns π as the float.
func (c *Context) Pi() (Number, error) {
	return c.constant(binaryfloat.Domain.Pi, decimalfloat.Domain.Pi)
}

// E returns the base of natural logarithms as the float.
func (c *Context) E() (Number, error) { return c.constant(binaryfloat.Domain.E, decimalfloat.Domain.E) }

// Exp returns e to the power x.
func (c *Context) Exp(x Number) (Number, error) {
	return c.staged(x, doubledouble.Exp, binaryfloat.Domain.Exp, decimalfloat.Domain.Exp)
}

// Exp2 returns 2 to the power x.
func (c *Context) Exp2(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Exp2, decimalfloat.Domain.Exp2)
}

// Expm1 returns e to the power x, less 1.
func (c *Context) Expm1(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Expm1, decimalfloat.Domain.Expm1)
}

// Log returns the natural logarithm of x. A zero x is a zero divisor.
func (c *Context) Log(x Number) (Number, error) {
	return c.staged(x, doubledouble.Log, binaryfloat.Domain.Log, decimalfloat.Domain.Log)
}

// Log2 returns the binary logarithm of x.
func (c *Context) Log2(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Log2, decimalfloat.Domain.Log2)
}

// Log10 returns the decimal logarithm of x.
func (c *Context) Log10(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Log10, decimalfloat.Domain.Log10)
}

// Log1p returns the natural logarithm of 1+x.
func (c *Context) Log1p(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Log1p, decimalfloat.Domain.Log1p)
}

// Cbrt returns the cube root of x.
func (c *Context) Cbrt(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Cbrt, decimalfloat.Domain.Cbrt)
}

// Sin returns the sine of x radians.
func (c *Context) Sin(x Number) (Number, error) {
	return c.staged(x, doubledouble.Sin, binaryfloat.Domain.Sin, decimalfloat.Domain.Sin)
}

// Cos returns the cosine of x radians.
func (c *Context) Cos(x Number) (Number, error) {
	return c.staged(x, doubledouble.Cos, binaryfloat.Domain.Cos, decimalfloat.Domain.Cos)
}

// Tan returns the tangent of x radians.
func (c *Context) Tan(x Number) (Number, error) {
	return c.staged(x, doubledouble.Tan, binaryfloat.Domain.Tan, decimalfloat.Domain.Tan)
}

// Asin returns the arc sine of x, from -π/2 to π/2.
func (c *Context) Asin(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Asin, decimalfloat.Domain.Asin)
}

// Acos returns the arc cosine of x, from 0 to π.
func (c *Context) Acos(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Acos, decimalfloat.Domain.Acos)
}

// Atan returns the arc tangent of x, from -π/2 to π/2.
func (c *Context) Atan(x Number) (Number, error) {
	return c.staged(x, doubledouble.Atan, binaryfloat.Domain.Atan, decimalfloat.Domain.Atan)
}

// Sinh returns the hyperbolic sine of x.
func (c *Context) Sinh(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Sinh, decimalfloat.Domain.Sinh)
}

// Cosh returns the hyperbolic cosine of x.
func (c *Context) Cosh(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Cosh, decimalfloat.Domain.Cosh)
}

// Tanh returns the hyperbolic tangent of x.
func (c *Context) Tanh(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Tanh, decimalfloat.Domain.Tanh)
}

// Asinh returns the inverse hyperbolic sine of x.
func (c *Context) Asinh(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Asinh, decimalfloat.Domain.Asinh)
}

// Acosh returns the inverse hyperbolic cosine of x.
func (c *Context) Acosh(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Acosh, decimalfloat.Domain.Acosh)
}

// Atanh returns the inverse hyperbolic tangent of x.
func (c *Context) Atanh(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Atanh, decimalfloat.Domain.Atanh)
}

// LogBase returns the logarithm of x to the given base. It is undefined unless both
// are positive and the base is not 1. Under iso the base must be an integer.
func (c *Context) LogBase(base, x Number) (Number, error) {
	if c = c.ready(); c.profile.ISO && base.Kind() != Integer {
		return Number{}, c.needIntegers(base)
	}
	return c.function2(base, x, binaryfloat.Domain.LogBase, decimalfloat.Domain.LogBase)
}

// Hypot returns √(x²+y²).
func (c *Context) Hypot(x, y Number) (Number, error) {
	return c.function2(x, y, binaryfloat.Domain.Hypot, decimalfloat.Domain.Hypot)
}

// Atan2 returns the angle of the point (x, y), from -π to π. Under iso it is
// undefined if both are zero.
func (c *Context) Atan2(y, x Number) (Number, error) {
	if c = c.ready(); c.profile.ISO && y.IsZero() && x.IsZero() {
		t := c.promote(y, x)
		nan, raised := c.env(t).Invalid()
		return c.result(t.pack(nan), raised)
	}
	return c.function2(y, x, binaryfloat.Domain.Atan2, decimalfloat.Domain.Atan2)
}
