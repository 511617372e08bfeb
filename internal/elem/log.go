package elem

func (g engine) Log(x Operand) outcome {
	if o := g.specialLog(x); o.found {
		return o
	}
	return g.refine(cost{kernels: 1}, func(c calc) ball { return c.logOperand(x) })
}

func (g engine) Log2(x Operand) outcome  { return g.logToBase(2, x) }
func (g engine) Log10(x Operand) outcome { return g.logToBase(10, x) }

func (g engine) logToBase(base int64, x Operand) outcome {
	if o := g.specialLog(x); o.found {
		return o
	}
	if o := g.exactLog(g.int(base), x); o.found {
		return o
	}
	return g.refine(cost{kernels: 2}, func(c calc) ball { return c.quo(c.logOperand(x), c.logOfBase(base)) })
}

func (g engine) specialLog(x Operand) outcome {
	switch {
	case x.isZero():
		return g.pole(true)
	case x.Neg:
		return g.undefined()
	case x.isInf():
		return g.infinity(false)
	case x.cmpOne() == 0:
		return g.zero(false)
	}
	return outcome{}
}

// LogBase is undefined unless both operands are positive and the base is not 1. An
// infinite operand gives the limit of log x / log base.
func (g engine) LogBase(base, x Operand) outcome {
	if base.isNaN() || x.isNaN() {
		return g.nan(base, x)
	}
	switch baseToOne, toOne := base.cmpOne(), x.cmpOne(); {
	case base.Sign() <= 0 || x.Sign() <= 0 || baseToOne == 0, base.isInf() && x.isInf():
		return g.undefined()
	case toOne == 0 || base.isInf():
		return g.zero(toOne < 0)
	case x.isInf():
		return g.infinity(baseToOne < 0)
	}
	if o := g.exactLog(base, x); o.found {
		return o
	}
	return g.refine(cost{kernels: 2}, func(c calc) ball { return c.quo(c.logOperand(x), c.logOperand(base)) })
}

func (g engine) Log1p(x Operand) outcome {
	if o := g.specialLog1p(x); o.found {
		return o
	}
	if o := g.adjacent(x, side(x.Neg), x.top()); o.found {
		return o
	}
	return g.refine(cost{kernels: 1}, func(c calc) ball { return c.log1pOperand(x) })
}

func (g engine) Log2p1(x Operand) outcome  { return g.logToBaseP1(2, x) }
func (g engine) Log10p1(x Operand) outcome { return g.logToBaseP1(10, x) }

// logToBaseP1 returns the logarithm of 1 + x, which is rational just if that is a
// power of the base. Then x is written with more bits than its exponent says.
func (g engine) logToBaseP1(base int64, x Operand) outcome {
	if o := g.specialLog1p(x); o.found {
		return o
	}
	if c := g.affordFactoring(&x, &x); c != 0 {
		return g.refuse(c)
	}
	top := x.top()
	if top >= 0 && top <= x.length()+1 {
		if o := g.exactLog(g.int(base), x.plus(1)); o.found {
			return o
		}
	}
	// If x = base^n, the result exceeds n by less than 2/x.
	if top > int64(g.Precision) {
		if n, ok := rationalLog(g.int(base), x); ok {
			if o := g.adjacent(g.int(n.num), outward, 3-top); o.found {
				return o
			}
		}
	}
	return g.refine(cost{kernels: 2}, func(c calc) ball { return c.quo(c.log1pOperand(x), c.logOfBase(base)) })
}

func (g engine) specialLog1p(x Operand) outcome {
	switch {
	case x.isZero():
		return g.zero(x.Neg)
	case x.Neg && x.cmpOne() > 0:
		return g.undefined()
	case x.Neg && x.cmpOne() == 0:
		return g.pole(true)
	case x.isInf():
		return g.infinity(false)
	}
	return outcome{}
}

// logOperand returns the logarithm of x > 0, accurate however close x is to 1.
func (c calc) logOperand(x Operand) ball {
	b := c.enclose(x)
	if f := b.float(); f < 1-1.0/(1<<cancelledBits) || f > 1+1.0/(1<<cancelledBits) {
		return c.log(b)
	}
	return c.log1p(c.offset(x, -1))
}

// log1pOperand returns log(1 + x), accurate however close x is to 0 or −1.
func (c calc) log1pOperand(x Operand) ball {
	if x.top() < 0 {
		return c.log1p(c.enclose(x))
	}
	return c.log(c.offset(x, 1))
}
