package elem

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/soft"
)

// special finds f(x) for a NaN, outside the domain, at a pole, and wherever 0, 1
// or an infinity gives an exact result.
func (g engine) special(f Func, x soft.Num) outcome {
	if x.IsNaN() {
		return found(g.Propagate(x))
	}
	toOne := soft.CmpAbs(x, g.int(1))
	var outside, pole, root bool
	switch f {
	case Log, Log2, Log10:
		outside, pole, root = x.Sign() < 0, x.IsZero(), toOne == 0
	case Log1p:
		outside, pole = x.Neg && toOne > 0, x.Neg && toOne == 0
	case Sin, Cos, Tan:
		outside = x.Class == soft.Inf
	case Asin:
		outside = toOne > 0
	case Acos:
		outside, root = toOne > 0, toOne == 0 && !x.Neg
	case Acosh:
		outside, root = x.Neg || toOne < 0, toOne == 0
	case Atanh:
		outside, pole = toOne > 0, toOne == 0
	}

	switch {
	case outside:
		return found(g.Invalid())
	case pole:
		return found(g.Inf(f != Atanh || x.Neg), flags.ZeroDivisor)
	case root:
		return found(g.zero(false))
	case x.IsZero() && (f == Exp || f == Cos || f == Cosh):
		return found(g.unit(false))
	case x.IsZero() && f != Acos:
		return found(g.zero(x.Neg))
	case x.Class == soft.Finite:
		return outcome{}
	case f == Exp && x.Neg:
		return found(g.zero(false))
	case f == Expm1 && x.Neg, f == Tanh:
		return found(g.unit(x.Neg))
	}
	return found(g.Inf(x.Neg && f != Cosh), 0)
}

// specialAtan2 finds the angles of points on an axis or at infinity.
func (g engine) specialAtan2(y, x soft.Num) outcome {
	var n int64 // eighths of a turn, if x is positive
	switch {
	case y.IsNaN() || x.IsNaN():
		return found(g.Propagate(y, x))
	case y.Class == soft.Inf && x.Class == soft.Inf:
		n = 1
	case y.IsZero() || x.Class == soft.Inf:
		n = 0
	case y.Class == soft.Inf || x.IsZero():
		n = 2
	default:
		return outcome{}
	}
	if x.Neg {
		n = 4 - n
	}
	switch {
	case n == 0:
		return found(g.zero(y.Neg))
	case y.Neg:
		n = -n
	}
	return found(g.eighths(n))
}

// specialLogBase is undefined unless both operands are positive and the base is
// not 1. An infinite operand gives the limit of log x / log base.
func (g engine) specialLogBase(base, x soft.Num) outcome {
	if base.IsNaN() || x.IsNaN() {
		return found(g.Propagate(base, x))
	}
	baseToOne, toOne := soft.CmpAbs(base, g.int(1)), soft.CmpAbs(x, g.int(1))
	switch {
	case base.Sign() <= 0 || x.Sign() <= 0 || baseToOne == 0, base.Class == soft.Inf && x.Class == soft.Inf:
		return found(g.Invalid())
	case toOne == 0 || base.Class == soft.Inf:
		return found(g.zero(toOne < 0))
	case x.Class == soft.Inf:
		return found(g.Inf(baseToOne < 0), 0)
	}
	return outcome{}
}

// specialPow follows IEEE's pow. y has no trailing zeros.
func (g engine) specialPow(x, y soft.Num) outcome {
	isOne := soft.Cmp(x, g.int(1)) == flags.Equal
	switch {
	case x.Class == soft.SNaN || y.Class == soft.SNaN:
		return found(g.Propagate(x, y))
	case y.IsZero(): // a natural power, which Exact keeps from rounding
		return found(g.FinishExact(g.int(1)))
	case isOne && y.IsNaN():
		return found(g.unit(false))
	case x.IsNaN() || y.IsNaN():
		return found(g.Propagate(x, y))
	}
	toOne, neg := soft.CmpAbs(x, g.int(1)), x.Neg && isOdd(y)
	switch {
	case y.Class == soft.Finite && x.Class == soft.Finite && !x.IsZero():
		if x.Neg && y.Exp < 0 {
			return found(g.Invalid())
		}
		return outcome{}
	case toOne == 0:
		return found(g.unit(false))
	case (toOne > 0) == y.Neg:
		return found(g.zero(neg))
	case x.IsZero() && y.Class == soft.Finite:
		return found(g.Inf(neg), flags.ZeroDivisor)
	}
	return found(g.Inf(neg), 0)
}

// isOdd reports whether y, which has no trailing zeros, is an odd integer.
func isOdd(y soft.Num) bool { return y.Class == soft.Finite && y.Exp == 0 && y.Sig.IsOdd() }
