package elem

func (g engine) Sinh(x Operand) outcome {
	return g.odd(x, outward, func(c calc, x Operand) ball {
		u := c.expm1(c.enclose(x))
		return c.add(u, c.quo(u, c.add(u, one))).shift(-1)
	})
}

func (g engine) Cosh(x Operand) outcome {
	if o := g.specialExp(x.abs()); o.found {
		return o
	}
	if o := g.adjacent(g.int(1), outward, 2*x.top()); o.found {
		return o
	}
	return g.refine(cost{kernels: 1}, func(c calc) ball {
		u := c.exp(c.enclose(x.abs()))
		return c.add(u, c.quo(one, u)).shift(-1)
	})
}

func (g engine) Tanh(x Operand) outcome {
	switch {
	case x.isInf():
		return g.unit(x.Neg)
	case !x.isZero() && x.top() > 0: // 1 − tanh x < 2e^−2x
		if o := g.adjacent(g.int(1).signed(x.Neg), inward, decay(x.log2()+1)+1); o.found {
			return o
		}
	}
	return g.odd(x, inward, func(c calc, x Operand) ball {
		u := c.expm1(c.enclose(x).shift(1))
		return c.quo(u, c.add(u, two))
	})
}

func (g engine) Asinh(x Operand) outcome {
	return g.odd(x, inward, func(c calc, x Operand) ball {
		// x + √(1 + x²) − 1 = x + x²/(1 + √(1 + x²))
		b := c.enclose(x)
		square := c.square(b)
		return c.log1p(c.add(b, c.quo(square, c.add(one, c.sqrt(c.add(one, square))))))
	})
}

func (g engine) Acosh(x Operand) outcome {
	if x.Neg || x.cmpOne() < 0 {
		return g.undefined()
	}
	if o := g.specialLog(x); o.found {
		return o
	}
	return g.refine(cost{kernels: 1}, func(c calc) ball {
		// x + √(x² − 1) − 1 = d + √(d·(d + 2)), for d = x − 1
		d := c.offset(x, -1)
		return c.log1p(c.add(d, c.sqrt(c.mul(d, c.add(d, two)))))
	})
}

func (g engine) Atanh(x Operand) outcome {
	switch toOne := x.cmpOne(); {
	case toOne > 0:
		return g.undefined()
	case toOne == 0:
		return g.pole(x.Neg)
	}
	return g.odd(x, outward, func(c calc, x Operand) ball {
		// (1 + x)/(1 − x) − 1 = 2x/(1 − x)
		return c.log1p(c.quo(c.enclose(x).shift(1), c.neg(c.offset(x, -1)))).shift(-1)
	})
}

// odd returns an odd function that keeps zeros and infinities, and leaves x to the
// given side by less than x³. Its formula is for x > 0.
func (g engine) odd(x Operand, s side, formula func(calc, Operand) ball) outcome {
	switch {
	case x.isZero():
		return g.zero(x.Neg)
	case x.isInf():
		return g.infinity(x.Neg)
	}
	if o := g.adjacent(x, s, 2*x.top()); o.found {
		return o
	}
	return g.refine(cost{kernels: 1}, func(c calc) ball { return c.negIf(x.Neg, formula(c, x.abs())) })
}
