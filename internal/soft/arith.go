package soft

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Add returns x+y.
func (e *Calc) Add(x, y Num) (Num, flags.Conditions) {
	c := e.AddTo(&x, &y)
	return x, c
}

// Sub returns x-y.
func (e *Calc) Sub(x, y Num) (Num, flags.Conditions) {
	y.negate()
	c := e.AddTo(&x, &y)
	return x, c
}

// AddTo is [Calc.Add] in place. Like the others of its kind, it spoils its other operands.
func (e *Calc) AddTo(x, y *Num) (c flags.Conditions) {
	switch {
	case x.Class == Finite && y.Class == Finite:
		if c = e.sum(x, y, e.Exact, e.Mode); c == 0 {
			c = e.finishExact(x)
		}
	case x.isNaN() || y.isNaN():
		*x, c = e.Propagate(*x, *y)
	case x.Class == Finite:
		*x = *y
	case y.Class == Inf && x.Neg != y.Neg:
		*x, c = e.Invalid()
	}
	return c
}

// sum sets the finite x to x+y, and spoils y. Unless it must be exact, it may give
// a shorter number that rounds alike. The mode gives the sign of a zero.
func (e *Calc) sum(x, y *Num, exact bool, mode flags.Rounding) flags.Conditions {
	z := x
	if x.Exp < y.Exp {
		x, y = y, x
	}
	// Only x must be scaled, by as many digits as lie between the exponents.
	if !exact && !x.Sig.IsZero() && (x.Exp-y.Exp > 64 || y.Sig.IsZero()) {
		least, _ := x.span()
		// The sum's neighbours and their midpoints are multiples of Radix^unit,
		// and so is x. Every y below that unit therefore rounds alike.
		switch unit := min(x.Exp, least-e.Digits()-1); {
		case y.Sig.IsZero() && x.Radix == nat.Binary:
			y.Exp = x.Exp
		case y.Sig.IsZero():
			y.Exp = max(y.Exp, unit)
		case y.Exp < unit:
			if _, most := y.span(); most < unit {
				y.Sig, y.Exp = nat.New(1), unit-1
			}
		}
	}
	if x.Exp-y.Exp > alwaysAffordable/8 || x.Sig.IsLong() || y.Sig.IsLong() {
		if c := e.affordScale(x, x.Exp-y.Exp) | e.affordScale(y, 0); c != 0 {
			return e.refuse(z, c)
		}
	}
	a, b, neg := e.arena.Scale(x.Radix, x.Sig, x.Exp-y.Exp), y.Sig, x.Neg
	if x.Neg == y.Neg {
		a = e.arena.Add(a, b)
	} else {
		switch a.Cmp(b) {
		case -1:
			a, b, neg = b, a, y.Neg
		case 0:
			neg = round.CancelsToMinus(mode)
		}
		a = e.arena.Sub(a, b)
	}
	z.Sig, z.Exp, z.Neg = a, y.Exp, neg
	return 0
}

// Negated returns -x for a number, and a NaN as it is.
func (x Num) Negated() Num {
	x.negate()
	return x
}

func (x *Num) negate() { x.Neg = x.Neg == x.isNaN() }

// Mul returns x×y.
func (e *Calc) Mul(x, y Num) (Num, flags.Conditions) {
	c := e.MulBy(&x, &y)
	return x, c
}

// MulBy is [Calc.Mul] in place.
func (e *Calc) MulBy(x, y *Num) (c flags.Conditions) {
	if x.isNaN() || y.isNaN() {
		*x, c = e.Propagate(*x, *y)
	} else if c = e.multiply(x, y); x.Class == Finite {
		c = e.finishExact(x)
	}
	return c
}

// multiply sets the number x to its unrounded product with another, or to a NaN for the reason returned.
func (e *Calc) multiply(x, y *Num) flags.Conditions {
	if x.Class == Inf || y.Class == Inf {
		if x.isZero() || y.isZero() {
			return e.refuse(x, flags.Undefined)
		}
		*x = e.Inf(x.Neg != y.Neg)
		return 0
	}
	if x.Sig.IsLong() || y.Sig.IsLong() {
		if m, n := x.Sig.BitLen(), y.Sig.BitLen(); m+n > alwaysAffordable {
			if c := e.Spend(m+n, nat.MulWork(m, n)); c != 0 {
				return e.refuse(x, c)
			}
		}
	}
	x.Sig, x.Exp, x.Neg = e.arena.Mul(x.Sig, y.Sig), x.Exp+y.Exp, x.Neg != y.Neg
	return 0
}

// FMA returns x×y+z.
func (e *Calc) FMA(x, y, z Num) (Num, flags.Conditions) {
	c := e.MulAdd(&x, &y, &z)
	return x, c
}

// MulAdd is [Calc.FMA] in place.
func (e *Calc) MulAdd(x, y, z *Num) (c flags.Conditions) {
	if x.isNaN() || y.isNaN() {
		*x, c = e.Propagate(*x, *y, *z)
	} else if c = e.multiply(x, y); c == 0 {
		c = e.AddTo(x, z)
	}
	return c
}

// specialQuo returns x/y, where one is not finite or y is zero.
func (e *Env) specialQuo(x, y *Num) (Num, flags.Conditions) {
	switch neg := x.Neg != y.Neg; {
	case x.isNaN() || y.isNaN():
		return e.Propagate(*x, *y)
	case x.Class == Inf && y.Class == Inf, x.isZero() && y.isZero():
		return e.Invalid()
	case x.Class == Inf:
		return e.Inf(neg), 0
	case y.Class == Inf:
		return Num{Exp: e.Etiny(), Neg: neg, Radix: x.Radix}, 0
	default:
		return e.Inf(neg), flags.ZeroDivisor
	}
}

// trialDigits is the length from which it pays to look for a short exact
// quotient or root first. That also serves precisions past the size limit.
const trialDigits = 2000

// Quo returns x/y.
func (e *Calc) Quo(x, y Num) (Num, flags.Conditions) {
	if x.Class != Finite || y.Class != Finite || y.Sig.IsZero() {
		return e.specialQuo(&x, &y)
	}
	// Scaling x by k digits gives a quotient of Digits digits or one more. A
	// quotient that ends needs no more scaling than y has factors of 2 or 5.
	k := e.Digits() + y.Radix.Len(y.Sig) - x.Radix.Len(x.Sig)
	switch enough := y.Sig.BitLen(); {
	case x.Sig.IsZero():
		k = 0
	case k > enough+trialDigits:
		z := x
		if loss, c := e.divide(&z, &y, enough); loss == round.Exact {
			if c == 0 {
				c = e.finish(&z, loss)
			}
			return z, c
		}
	case k == e.Digits() && x.Sig.Cmp(y.Sig) >= 0:
		k-- // the one more digit is certain, and cutting it off would be another division
	}
	loss, c := e.divide(&x, &y, k)
	if c == 0 {
		c = e.finish(&x, loss)
	}
	return x, c
}

// divide sets x to x/y, to k more digits than the quotient of the significands has.
func (e *Calc) divide(x, y *Num, k int64) (round.Loss, flags.Conditions) {
	loss, c := e.scaledQuo(x, y, k)
	if c == 0 && loss == round.Exact {
		e.trim(x, k)
	}
	return loss, c
}

// scaledQuo is divide without the trimming of an exact result.
func (e *Calc) scaledQuo(x, y *Num, k int64) (loss round.Loss, c flags.Conditions) {
	r, up, down := x.Radix, max(k, 0), max(-k, 0)
	if m, n := x.Sig.BitLen(), y.Sig.BitLen(); max(m+r.Bits(up), n) > alwaysAffordable {
		work := r.ScaleWork(m, up) + r.ScaleWork(n, down) + nat.QuoWork(m+r.Bits(up), n+r.Bits(down))
		if c = e.Spend(m+r.Bits(up), work); c != 0 {
			return round.Exact, e.refuse(x, c)
		}
	}
	x.Sig, loss = e.arena.Quo(e.arena.Scale(r, x.Sig, up), e.arena.Scale(r, y.Sig, down))
	x.Exp, x.Neg = x.Exp-y.Exp-k, x.Neg != y.Neg
	return loss, 0
}

// Sqrt returns the square root of x.
func (e *Calc) Sqrt(x Num) (Num, flags.Conditions) {
	switch {
	case x.isNaN():
		return e.Propagate(x)
	case x.Neg && !x.isZero():
		return e.Invalid()
	case x.Class == Inf:
		return x, 0
	}
	e.lower(&x, x.Exp&^1)
	k := max(0, e.Digits()-(x.Radix.Len(x.Sig)+1)/2)
	if k > trialDigits || x.Sig.IsZero() {
		z := x
		if loss, c := e.root(&z, 0); loss == round.Exact {
			if c == 0 {
				c = e.finish(&z, loss)
			}
			return z, c
		}
	}
	loss, c := e.root(&x, k)
	if c == 0 {
		c = e.finish(&x, loss)
	}
	return x, c
}

// root sets x, whose exponent is even, to its square root with k more digits.
func (e *Calc) root(x *Num, k int64) (round.Loss, flags.Conditions) {
	if c := e.Afford(x.Sig.BitLen() + x.Radix.Bits(2*k)); c != 0 {
		return round.Exact, e.refuse(x, c)
	}
	s, rem := e.arena.Sqrt(e.arena.Scale(x.Radix, x.Sig, 2*k))
	x.Sig, x.Exp = s, x.Exp/2-k
	if rem.IsZero() {
		e.trim(x, k)
		return round.Exact, 0
	}
	return round.OfBits(rem.Cmp(s) > 0, true), 0 // (s+½)² = s² + s + ¼
}

// ScaleB returns x×Radix^n.
func (e *Calc) ScaleB(x Num, n int64) (Num, flags.Conditions) {
	const beyondAnyRange = 1 << 40
	if x.Class == Finite {
		x.Exp += min(max(n, -beyondAnyRange), beyondAnyRange)
	}
	c := e.Fit(&x)
	return x, c
}

// LogB returns the exponent of the first digit of x.
func (e *Calc) LogB(x Num) (Num, flags.Conditions) {
	switch {
	case x.isNaN():
		return e.Propagate(x)
	case x.Class == Inf:
		return e.Inf(false), 0
	case x.isZero():
		return e.Inf(true), flags.ZeroDivisor
	}
	return e.Finish(Int64(x.magnitude(), x.Radix), round.Exact)
}

// Neg returns -x, rounded.
func (e *Calc) Neg(x Num) (Num, flags.Conditions) {
	x.negate()
	c := e.Fit(&x)
	return x, c
}

// Abs returns |x|, rounded.
func (e *Calc) Abs(x Num) (Num, flags.Conditions) {
	x.Neg = x.Neg && x.isNaN()
	c := e.Fit(&x)
	return x, c
}
