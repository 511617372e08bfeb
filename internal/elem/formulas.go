package elem

import (
	"github.com/numtower/numtower/internal/soft"
)

// The formulas are chosen so that nothing cancels. That only saves retries: any
// true identity would give a ball that holds the result.

// of returns the ball of a finite operand.
func (c calc) of(x soft.Num) ball {
	if x.IsZero() {
		return zero
	}
	return c.scale(c.trim(ball{mid: x.Sig.Big()}), int(x.Radix), x.Exp).negIf(x.Neg)
}

// offset returns x + n for n = ±1, accurate however close x is to −n.
func (c calc) offset(x soft.Num, n int64) ball {
	b := c.of(x)
	if top := b.midTop(); x.Neg == (n < 0) || top < 0 || top > 1 {
		return c.add(b, whole(n))
	}
	// |x| is about 1, so 1 takes no more digits than x has.
	unit := x.Radix.Pow(-x.Exp)
	if x.Sig.Cmp(unit) >= 0 {
		x.Sig = x.Sig.Sub(unit)
	} else {
		x.Sig, x.Neg = unit.Sub(x.Sig), !x.Neg
	}
	return c.of(x)
}

// log returns the logarithm of x > 0.
func (c calc) log(x soft.Num) ball {
	return c.logOf(c.offset(x, -1), func() ball { return c.of(x) })
}

// logOf returns log(1 + d). For a negative d it needs 1 + d too.
func (c calc) logOf(d ball, sum func() ball) ball {
	if d.negative() {
		return c.log1p(c.quo(d.neg(), sum())).neg()
	}
	return c.log1p(d)
}

// angle returns the angle of the point (x, y), for y ≥ 0.
func (c calc) angle(y, x ball) ball {
	if y.midTop() > x.midTop() {
		return c.sub(c.pi().shift(-1), c.atan(c.quo(x.abs(), y)).negIf(x.negative()))
	}
	a := c.atan(c.quo(y, x.abs()))
	if x.negative() {
		return c.sub(c.pi(), a)
	}
	return a
}

// unary returns f(x). reduction is the length of the integer part of an angle x.
func (c calc) unary(f Func, x soft.Num, reduction int64) ball {
	switch f {
	case Exp:
		return c.exp(c.of(x))
	case Log:
		return c.log(x)
	case Log1p:
		return c.logOf(c.of(x), func() ball { return c.offset(x, 1) })
	case Sin, Cos, Tan:
		wide := c.withPrec(c.prec + reduction)
		r, k := wide.quadrant(wide.of(x))
		return c.circular(f, c.trim(r), k)
	case Asin:
		return c.angle(c.of(x).abs(), c.otherLeg(x)).negIf(x.Neg)
	case Acos:
		return c.angle(c.otherLeg(x), c.of(x))
	case Expm1:
		u := c.expm1(c.of(x).abs())
		if x.Neg {
			return c.quo(u, c.add(u, one)).neg()
		}
		return u
	}
	return c.hyperbolic(f, x.Signed(false)).negIf(x.Neg && f != Cosh)
}

// otherLeg returns √(1 − x²).
func (c calc) otherLeg(x soft.Num) ball {
	return c.sqrt(c.mul(c.offset(x, 1), c.offset(x, -1)).neg())
}

// circular returns the sine, cosine or tangent of r + k·π/2.
func (c calc) circular(f Func, r ball, k uint) ball {
	sin, cos := c.sincos(r)
	for range k {
		sin, cos = cos, sin.neg()
	}
	switch f {
	case Sin:
		return sin
	case Cos:
		return cos
	}
	return c.quo(sin, cos)
}

// hyperbolic returns a hyperbolic function, or its inverse, of x > 0.
func (c calc) hyperbolic(f Func, operand soft.Num) ball {
	x := c.of(operand)
	switch f {
	case Sinh:
		u := c.expm1(x)
		return c.add(u, c.quo(u, c.add(u, one))).shift(-1)
	case Cosh:
		u := c.exp(x)
		return c.add(u, c.quo(one, u)).shift(-1)
	case Tanh:
		u := c.expm1(x.shift(1))
		return c.quo(u, c.add(u, two))
	case Asinh: // x + √(1 + x²) − 1 = x + x²/(1 + √(1 + x²))
		square := c.square(x)
		return c.log1p(c.add(x, c.quo(square, c.add(one, c.sqrt(c.add(one, square))))))
	case Acosh: // x + √(x² − 1) − 1 = d + √(d·(d + 2)), for d = x − 1
		d := c.offset(operand, -1)
		return c.log1p(c.add(d, c.sqrt(c.mul(d, c.add(d, two)))))
	default: // Atanh: (1 + x)/(1 − x) − 1 = 2x/(1 − x)
		return c.log1p(c.quo(x.shift(1), c.offset(operand, -1).neg())).shift(-1)
	}
}
