package soft

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Rescale returns x, of either radix, as a number of e's radix with the
// exponent exp, rounded in the given mode. The result may have any length: only
// the limits of e apply. An infinity stays as it is.
func (e *Calc) Rescale(x Num, exp int64, mode flags.Rounding) (Num, flags.Conditions) {
	c := e.rescale(&x, exp, mode)
	return x, c
}

// RescaleOwn is [Calc.Rescale] as e rounds, which may be stochastically.
func (e *Calc) RescaleOwn(x Num, exp int64) (Num, flags.Conditions) {
	if e.Random == nil || x.Class != Finite || x.Radix == e.Base() && x.Exp >= exp {
		return e.Rescale(x, exp, e.Mode)
	}
	// Rounding to odd keeps the guard digits, and whether any follow.
	c := e.rescale(&x, exp-e.Guard()-1, flags.ToReround)
	if x.Class == Finite {
		c = e.cut(&x, exp, round.Exact, stochastic)
	}
	return x, c
}

func (e *Calc) rescale(x *Num, exp int64, mode flags.Rounding) (c flags.Conditions) {
	rest := round.Exact
	switch {
	case !round.Valid(mode):
		return e.refuse(x, flags.Undefined)
	case x.Class != Finite:
		return e.Fit(x)
	case exp < math.MinInt32 || exp > math.MaxInt32:
		return e.refuse(x, flags.SizeLimit)
	case x.Radix != e.Base():
		if rest, c = e.rebase(x, exp); c != 0 {
			return c
		}
	case x.Exp >= exp:
		return e.pad(x, exp)
	}
	c = e.cut(x, exp, rest, mode)
	if refused := e.sized(x); refused != 0 {
		return refused
	}
	return c
}

// RoundToIntegral rounds x to an integer in the given mode, and raises Inexact
// if that changes it. A decimal keeps all its whole digits.
func (e *Calc) RoundToIntegral(x Num, mode flags.Rounding) (Num, flags.Conditions) {
	c := e.MakeIntegral(&x, mode)
	return x, c
}

// MakeIntegral is [Calc.RoundToIntegral] in place.
func (e *Calc) MakeIntegral(x *Num, mode flags.Rounding) (c flags.Conditions) {
	// An operand from a wider binary format must not be rounded twice: where the
	// format has only integers, its own rounding is the one.
	if x.Class != Finite || x.Radix == nat.Decimal || !round.Valid(mode) || e.quantum(x.magnitude()) <= 0 {
		c = e.rescale(x, max(x.Exp, 0), mode)
	}
	if x.Class == Finite && x.Radix == nat.Binary {
		c |= e.finishIn(mode, x, round.Exact)
	}
	return c
}

// Quantize returns the decimal x with the exponent of y. That is undefined if
// the format cannot hold the result.
func (e *Calc) Quantize(x, y Num) (Num, flags.Conditions) {
	switch {
	case x.isNaN() || y.isNaN():
		return e.Propagate(x, y)
	case x.Class == Inf && y.Class == Inf:
		return x, 0
	case x.Class == Inf || y.Class == Inf, y.Exp > int64(e.Emax):
		return e.Invalid()
	case !e.Exact && (y.Exp < e.Etiny() || !x.isZero() && x.magnitude()-y.Exp >= int64(e.Precision)):
		return e.Invalid()
	}
	x, c := e.RescaleOwn(x, y.Exp)
	if x.Class != Finite {
		return x, c
	}
	var more flags.Conditions
	if e.Exact {
		more = e.unrounded(&x)
	} else {
		more = e.finishAsIEEE(e.Mode, &x)
	}
	if x.isNaN() {
		return x, more
	}
	if more.Has(flags.Inexact) || !x.isZero() && x.Exp > y.Exp {
		return e.Invalid()
	}
	return x, c | more
}

// Quantum returns one unit of the last place of the finite decimal x, which is never flushed.
func (e *Calc) Quantum(x Num) (Num, flags.Conditions) {
	x.Sig, x.Neg = nat.New(1), false
	if e.Exact {
		return e.FinishExact(x)
	}
	c := e.finishAsIEEE(e.mode(), &x)
	return x, c
}

// Reduce rounds the decimal x and removes its trailing zeros.
func (e *Calc) Reduce(x Num) (Num, flags.Conditions) {
	c := e.Fit(&x)
	if x.isZero() {
		x.Exp = 0
	} else if x.Class == Finite {
		e.trim(&x, e.greatestExp()-x.Exp)
	}
	return x, c
}

// Next returns the neighbour of x in the format: the one above, or below if down.
// In a format of only finite values, a step past an end stays there, quietly.
func (e *Calc) Next(x Num, down bool) (Num, flags.Conditions) {
	x, c := e.next(x, down)
	if x.Class == Inf && e.NoInfinities && e.NoNaNs {
		return e.Largest(x.Neg)
	}
	return x, c
}

func (e *Calc) next(x Num, down bool) (Num, flags.Conditions) {
	switch {
	case x.isNaN():
		return e.Propagate(x)
	case x.Class == Inf && x.Neg == down:
		return x, 0
	case x.Class == Inf:
		return e.Largest(x.Neg)
	}
	mode := flags.ToPositive
	if down {
		mode = flags.ToNegative
	}
	nudge := Num{Sig: nat.New(1), Exp: min(x.Exp, e.Etiny()) - 1, Neg: down, Radix: x.Radix}
	c := e.sum(&x, &nudge, false, mode)
	if c == 0 {
		c = e.finishAsIEEE(mode, &x)
	}
	return x, c & (flags.SizeLimit | flags.WorkLimit)
}

// NextToward returns the neighbour of x in the direction of y, which may be of
// either radix. It raises Overflow or Underflow when that is not a normal number.
func (e *Calc) NextToward(x, y Num) (Num, flags.Conditions) {
	if x.isNaN() || y.isNaN() {
		return e.Propagate(x, y)
	}
	order := Cmp(x, y)
	if order == flags.Equal {
		if x.Radix == nat.Decimal {
			return x.Signed(y.Neg), 0
		}
		return e.Convert(x.Signed(y.Neg))
	}
	x, c := e.next(x, order == flags.Greater)
	switch {
	case x.Class == Inf:
		c |= flags.Overflow | flags.Inexact
	case x.Class == Finite && (x.isZero() || x.magnitude() < int64(e.Emin)):
		c |= flags.Underflow | flags.Inexact
	}
	return x, c
}
