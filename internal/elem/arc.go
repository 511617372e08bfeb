package elem

// An angleUnit is what an inverse circular function counts in.
type angleUnit bool

const radians, halfTurns angleUnit = false, true

func (g engine) Asin(x Operand) outcome       { return g.asin(x, radians) }
func (g engine) AsinPi(x Operand) outcome     { return g.asin(x, halfTurns) }
func (g engine) Acos(x Operand) outcome       { return g.acos(x, radians) }
func (g engine) AcosPi(x Operand) outcome     { return g.acos(x, halfTurns) }
func (g engine) Atan(x Operand) outcome       { return g.atan2(x, g.int(1), radians) }
func (g engine) AtanPi(x Operand) outcome     { return g.atan2(x, g.int(1), halfTurns) }
func (g engine) Atan2(y, x Operand) outcome   { return g.atan2(y, x, radians) }
func (g engine) Atan2Pi(y, x Operand) outcome { return g.atan2(y, x, halfTurns) }

// In half turns the only rational angles are eighths of a turn, and the thirds and
// sixths of ±½, whose digits never end (Niven).

func (g engine) asin(x Operand, unit angleUnit) outcome {
	switch toOne := x.cmpOne(); {
	case toOne > 0:
		return g.undefined()
	case toOne == 0:
		return g.eighths(2, x.Neg, unit)
	case x.isZero():
		return g.zero(x.Neg)
	case unit == radians:
		if o := g.adjacent(x, outward, 2*x.top()); o.found {
			return o
		}
	}
	return g.refineAngle(x.Neg, unit, func(c calc) ball { return c.angle(c.enclose(x.abs()), c.otherLeg(x)) })
}

func (g engine) acos(x Operand, unit angleUnit) outcome {
	switch toOne := x.cmpOne(); {
	case toOne > 0:
		return g.undefined()
	case toOne == 0 || x.isZero():
		return g.eighths(2-2*int64(x.Sign()), false, unit)
	case unit == halfTurns:
		if o := g.adjacent(g.quarters(2), side(x.Neg), x.top()); o.found {
			return o
		}
	}
	return g.refineAngle(false, unit, func(c calc) ball { return c.angle(c.otherLeg(x), c.enclose(x)) })
}

// otherLeg returns √(1 − x²).
func (c calc) otherLeg(x Operand) ball {
	return c.sqrt(c.neg(c.mul(c.offset(x, 1), c.offset(x, -1))))
}

func (g engine) atan2(y, x Operand, unit angleUnit) outcome {
	if y.isNaN() || x.isNaN() {
		return g.nan(y, x)
	}
	if n, ok := octant(y, x); ok {
		if x.Neg {
			n = 4 - n
		}
		return g.eighths(n, y.Neg, unit)
	}
	var o outcome
	switch {
	case unit == radians:
		o = g.adjacentToSlope(y, x)
	case y.top() > x.top():
		o = g.adjacent(g.quarters(2).signed(y.Neg), side(x.Neg), ratioTop(x, y))
	case x.Neg:
		o = g.adjacent(g.int(1).signed(y.Neg), inward, ratioTop(y, x))
	}
	if o.found {
		return o
	}
	return g.refineAngle(y.Neg, unit, func(c calc) ball { return c.angle(c.enclose(y.abs()), c.enclose(x)) })
}

// octant returns the angle of (|x|, |y|) in eighths of a turn, if the point is on
// an axis or the diagonal, or at infinity.
func octant(y, x Operand) (n int64, ok bool) {
	switch {
	case y.isZero() || x.isInf() && !y.isInf():
		return 0, true
	case x.isZero() || y.isInf() && !x.isInf():
		return 2, true
	}
	return 1, y.sameSize(x)
}

// eighths returns ±n eighths of a turn.
func (g engine) eighths(n int64, neg bool, unit angleUnit) outcome {
	if n == 0 || unit == halfTurns {
		return g.exactly(g.quarters(n).signed(neg))
	}
	return g.refine(cost{pi: true}, func(c calc) ball { return c.negIf(neg, c.mul(c.pi(), c.whole(n)).shift(-2)) })
}

// refineAngle rounds ± an angle, whose formula gives radians.
func (g engine) refineAngle(neg bool, unit angleUnit, angle func(calc) ball) outcome {
	return g.refine(cost{kernels: 1, pi: true}, func(c calc) ball {
		a := angle(c)
		if unit == halfTurns {
			a = c.quo(a, c.pi())
		}
		return c.negIf(neg, a)
	})
}

// angle returns the angle of the point (x, y), for y ≥ 0.
func (c calc) angle(y, x ball) ball {
	if slope(y, x) > 1 {
		return c.sub(c.pi().shift(-1), c.negIf(x.negative(), c.atan(c.abs(x), y)))
	}
	a := c.atan(y, c.abs(x))
	if x.negative() {
		return c.sub(c.pi(), a)
	}
	return a
}
