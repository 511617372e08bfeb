package soft

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Add returns x+y.
func (e *Env) Add(x, y Num) (Num, flags.Conditions) {
	switch {
	case x.IsNaN() || y.IsNaN():
		return e.Propagate(x, y)
	case x.Class == Inf && y.Class == Inf && x.Neg != y.Neg:
		return e.Invalid()
	case x.Class == Inf:
		return x, 0
	case y.Class == Inf:
		return y, 0
	}

	if x.IsZero() || !y.IsZero() && x.Magnitude() < y.Magnitude() {
		x, y = y, x
	}
	if !x.IsZero() && !e.Exact {
		// The sum's neighbours and their midpoints are multiples of Radix^unit,
		// and so is x. Every y below that unit therefore rounds alike.
		unit := min(x.Exp, x.Magnitude()-int64(e.Precision)-1)
		switch {
		case y.IsZero() && x.Radix == nat.Binary:
			y.Exp = x.Exp
		case y.IsZero():
			y.Exp = max(y.Exp, unit)
		case y.Magnitude() < unit:
			y.Sig, y.Exp = nat.New(1), unit-1
		}
	}
	exp := min(x.Exp, y.Exp)
	if !x.IsZero() {
		if c := e.affordDigits(x.Magnitude() - exp); c != 0 {
			return e.Refuse(c)
		}
	}
	x, y = x.lowered(exp), y.lowered(exp)

	switch order := x.Sig.Cmp(y.Sig); {
	case x.Neg == y.Neg:
		x.Sig = x.Sig.Add(y.Sig)
	case order > 0:
		x.Sig = x.Sig.Sub(y.Sig)
	case order < 0:
		x.Sig, x.Neg = y.Sig.Sub(x.Sig), y.Neg
	default:
		x.Sig, x.Neg = nat.Nat{}, e.Mode == flags.ToNegative
	}
	return e.FinishExact(x)
}

// Sub returns x-y.
func (e *Env) Sub(x, y Num) (Num, flags.Conditions) { return e.Add(x, y.Negated()) }

// Negated returns -x for a number, and a NaN as it is.
func (x Num) Negated() Num { return x.Signed(x.Neg == x.IsNaN()) }

// Mul returns x×y.
func (e *Env) Mul(x, y Num) (Num, flags.Conditions) {
	if x.IsNaN() || y.IsNaN() {
		return e.Propagate(x, y)
	}
	z, c := e.product(x, y)
	if z.Class != Finite {
		return z, c
	}
	return e.FinishExact(z)
}

// product returns the unrounded product of two numbers, or a NaN and the reason.
func (e *Env) product(x, y Num) (Num, flags.Conditions) {
	neg := x.Neg != y.Neg
	if x.Class == Inf || y.Class == Inf {
		if x.IsZero() || y.IsZero() {
			return e.Invalid()
		}
		return e.Inf(neg), 0
	}
	if c := e.Afford(x.Sig.BitLen() + y.Sig.BitLen()); c != 0 {
		return e.Refuse(c)
	}
	return Num{Sig: x.Sig.Mul(y.Sig), Exp: x.Exp + y.Exp, Neg: neg, Radix: x.Radix}, 0
}

// FMA returns x×y+z.
func (e *Env) FMA(x, y, z Num) (Num, flags.Conditions) {
	if x.IsNaN() || y.IsNaN() {
		return e.Propagate(x, y, z)
	}
	xy, c := e.product(x, y)
	if c != 0 {
		return xy, c
	}
	return e.Add(xy, z)
}

// specialQuo returns x/y, and true, unless both are finite and y is not zero.
func (e *Env) specialQuo(x, y Num) (z Num, c flags.Conditions, special bool) {
	neg := x.Neg != y.Neg
	switch {
	case x.IsNaN() || y.IsNaN():
		z, c = e.Propagate(x, y)
	case x.Class == Inf && y.Class == Inf, x.IsZero() && y.IsZero():
		z, c = e.Invalid()
	case x.Class == Inf:
		z = e.Inf(neg)
	case y.Class == Inf:
		z = Num{Exp: e.Etiny(), Neg: neg, Radix: x.Radix}
	case y.IsZero():
		z, c = e.Inf(neg), flags.ZeroDivisor
	default:
		return z, 0, false
	}
	return z, c, true
}

// trialDigits is the length from which it pays to look for a short exact
// quotient or root first. That also serves precisions past the size limit.
const trialDigits = 2000

// Quo returns x/y.
func (e *Env) Quo(x, y Num) (Num, flags.Conditions) {
	if z, c, special := e.specialQuo(x, y); special {
		return z, c
	}
	if x.IsZero() {
		return e.Finish(x.quotient(y, 0))
	}
	// Scaling x by k digits gives a quotient of Precision digits or one more. A
	// quotient that ends needs no more scaling than y has factors of 2 or 5.
	length := x.Len()
	k := int64(e.Precision) + y.Len() - length
	if k == int64(e.Precision) && x.Sig.Cmp(y.Sig) >= 0 {
		k-- // the one more digit is certain, and cutting it off would be another division
	}
	if enough := y.Sig.BitLen(); k > enough+trialDigits {
		if c := e.affordDigits(length + enough); c != 0 {
			return e.Refuse(c)
		}
		if z, loss := x.quotient(y, enough); loss == round.Exact {
			return e.Finish(z, loss)
		}
	}
	if c := e.affordDigits(length + max(k, 0)); c != 0 {
		return e.Refuse(c)
	}
	return e.Finish(x.quotient(y, k))
}

// quotient returns x/y to k more digits than the quotient of the significands has.
func (x Num) quotient(y Num, k int64) (Num, round.Loss) {
	q, loss := x.Radix.Quo(x.Sig, y.Sig, k)
	z := Num{Sig: q, Exp: x.Exp - y.Exp - k, Neg: x.Neg != y.Neg, Radix: x.Radix}
	if loss == round.Exact {
		z = z.Trim(k)
	}
	return z, loss
}

// Sqrt returns the square root of x.
func (e *Env) Sqrt(x Num) (Num, flags.Conditions) {
	switch {
	case x.IsNaN():
		return e.Propagate(x)
	case x.Sign() < 0:
		return e.Invalid()
	case x.Class == Inf:
		return x, 0
	}
	x = x.lowered(x.Exp &^ 1)
	length := x.Len()
	k := max(0, int64(e.Precision)-(length+1)/2)
	if k > trialDigits || x.IsZero() {
		if c := e.affordDigits(length); c != 0 {
			return e.Refuse(c)
		}
		if root, loss := x.root(0); loss == round.Exact {
			return e.Finish(root, loss)
		}
	}
	if c := e.affordDigits(length + 2*k); c != 0 {
		return e.Refuse(c)
	}
	return e.Finish(x.root(k))
}

// root returns the square root of x, whose exponent is even, to k more digits.
func (x Num) root(k int64) (Num, round.Loss) {
	s, rem := x.Radix.Scale(x.Sig, 2*k).Sqrt()
	x.Sig, x.Exp = s, x.Exp/2-k
	switch {
	case rem.IsZero():
		return x.Trim(k), round.Exact
	case rem.Cmp(s) > 0: // (s+½)² = s² + s + ¼
		return x, round.AboveHalf
	}
	return x, round.BelowHalf
}

// ScaleB returns x×Radix^n.
func (e *Env) ScaleB(x Num, n int64) (Num, flags.Conditions) {
	const beyondAnyRange = 1 << 40
	if x.Class == Finite {
		x.Exp += min(max(n, -beyondAnyRange), beyondAnyRange)
	}
	return e.Convert(x)
}

// LogB returns the exponent of the first digit of x.
func (e *Env) LogB(x Num) (Num, flags.Conditions) {
	switch {
	case x.IsNaN():
		return e.Propagate(x)
	case x.Class == Inf:
		return e.Inf(false), 0
	case x.IsZero():
		return e.Inf(true), flags.ZeroDivisor
	}
	return e.Finish(Int64(x.Magnitude(), x.Radix), round.Exact)
}

// Neg returns -x, rounded.
func (e *Env) Neg(x Num) (Num, flags.Conditions) { return e.Convert(x.Negated()) }

// Abs returns |x|, rounded.
func (e *Env) Abs(x Num) (Num, flags.Conditions) { return e.Convert(x.Signed(x.Neg && x.IsNaN())) }
