package elem

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// beside rounds a result that differs from a ≠ 0, but by less than |a|·2^gap, if
// that is so little that only its side matters. outward says that it is the
// greater in magnitude. Refining would take as many bits as the gap, up to billions.
func (g engine) beside(a soft.Num, outward bool, gap int64) outcome {
	p := int64(g.Precision)
	if gap > -p {
		return outcome{}
	}
	// With n digits, a's last is worth more than |a|/radix^n, and lies beyond a tie's.
	length := a.Len()
	n := max(length, p+1) + 1
	if gap > -a.Radix.Bits(n) {
		return outcome{}
	}
	if c := g.Afford(a.Radix.Bits(n)); c != 0 {
		return found(g.Refuse(c))
	}
	a.Sig, a.Exp = a.Radix.Scale(a.Sig, n-length), a.Exp-(n-length)
	if !outward {
		a.Sig = a.Sig.Dec()
	}
	return found(g.Finish(a, round.BelowHalf))
}

// besideLimit finds f(x) where x, whose rough value is size, is very near 0 or
// very far from it. The gaps come from the second term of f's series, doubled to
// cover the rest. They hold for |x| < ¼, and beside accepts no gap above −3.
func (g engine) besideLimit(f Func, x soft.Num, size ball) outcome {
	t := size.top()
	if t > 0 && (f == Tanh || f == Expm1 && x.Neg) {
		// 1 + expm1(−x) = e^−x and 1 − tanh x < 2e^−2x, where e > 2^1.44.
		m, e := size.frexp()
		bits := int64(1.4 * math.Ldexp(m, int(min(e, farBits))))
		if f == Tanh {
			bits = 2*bits - 1
		}
		return g.beside(g.int(1).Signed(x.Neg), false, -bits)
	}
	if x.IsZero() {
		return outcome{}
	}
	switch f {
	case Exp:
		return g.beside(g.int(1), !x.Neg, t+1)
	case Cos, Cosh:
		return g.beside(g.int(1), f == Cosh, 2*t)
	case Expm1, Log1p:
		return g.beside(x, x.Neg == (f == Log1p), t)
	case Sin, Tanh, Asinh:
		return g.beside(x, false, 2*t)
	case Tan, Asin, Sinh, Atanh:
		return g.beside(x, true, 2*t)
	}
	return outcome{}
}

// besideSlope finds an angle so small that it is just short of the slope y/x,
// by less than its cube. A slope that is not a short number needs no such help.
func (g engine) besideSlope(y, x soft.Num) outcome {
	gap := 2 * ratioTop(y, x)
	if x.Neg || gap > -int64(g.Precision) {
		return outcome{}
	}
	unbounded := soft.Env{Format: flags.Format{Radix: g.Radix, Precision: g.Precision + 1, Emin: math.MinInt32, Emax: math.MaxInt32}, Limits: g.Limits}
	exp := y.Exp - x.Exp
	y.Exp, x.Exp = 0, 0
	slope, c := unbounded.Quo(y, x)
	if c != 0 {
		return outcome{}
	}
	slope.Exp += exp
	return g.beside(slope, false, gap)
}

// besideOne finds ±|x|^y, with the sign of x, where t = y·log|x| is tiny. Then
// e^t is within 2|t| of 1.
func (g engine) besideOne(x, y soft.Num) outcome {
	d := roughly().offset(x.Signed(false), -1)
	logTop := int64(farBits)
	if d.top() < 0 {
		logTop = d.top() + 1 // |log(1+d)| < 2|d|
	}
	return g.beside(g.int(1).Signed(x.Neg), d.negative() == y.Neg, rough(y).top()+logTop+1)
}

// roughly returns a calc for estimates. It is never lost in reading an operand.
func roughly() calc { return newCalc(64) }

func rough(x soft.Num) ball { return roughly().of(x) }

// ratioTop returns an n for which |x/y| < 2^n.
func ratioTop(x, y soft.Num) int64 { return rough(x).top() - rough(y).midTop() + 2 }
