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
func (e *Env) Rescale(x Num, exp int64, mode flags.Rounding) (Num, flags.Conditions) {
	switch {
	case !round.Valid(mode):
		return e.Invalid()
	case x.Class != Finite:
		return e.Convert(x)
	case exp < math.MinInt32 || exp > math.MaxInt32:
		return e.Refuse(flags.SizeLimit)
	case x.Radix == e.Base() && x.Exp >= exp:
		return e.pad(x, exp)
	}
	rest := round.Exact
	if x.Radix != e.Base() {
		var c flags.Conditions
		if x, rest, c = e.rebase(x, exp); c != 0 {
			return x, c
		}
	}
	x, loss := x.cut(exp, rest, mode)
	return e.sized(x, loss.Conditions())
}

// RoundToIntegral rounds x to an integer in the given mode, and raises Inexact
// if that changes it. A decimal keeps all its whole digits.
func (e *Env) RoundToIntegral(x Num, mode flags.Rounding) (Num, flags.Conditions) {
	if x.Class != Finite || x.Radix == nat.Decimal || !round.Valid(mode) {
		return e.Rescale(x, max(x.Exp, 0), mode)
	}
	// An operand from a wider format must not be rounded twice: where the format
	// has only integers, its own rounding is the one.
	var c flags.Conditions
	if e.quantum(x.Magnitude()) <= 0 {
		if x, c = e.Rescale(x, max(x.Exp, 0), mode); x.Class != Finite {
			return x, c
		}
	}
	in := *e
	in.Mode = mode
	x, more := in.Finish(x, round.Exact)
	return x, c | more
}

// Quantize returns the decimal x with the exponent of y. That is undefined if
// the format cannot hold the result.
func (e *Env) Quantize(x, y Num) (Num, flags.Conditions) {
	switch {
	case x.IsNaN() || y.IsNaN():
		return e.Propagate(x, y)
	case x.Class == Inf && y.Class == Inf:
		return x, 0
	case x.Class == Inf || y.Class == Inf, y.Exp > int64(e.Emax):
		return e.Invalid()
	case !e.Exact && (y.Exp < e.Etiny() || !x.IsZero() && x.Magnitude()-y.Exp >= int64(e.Precision)):
		return e.Invalid()
	}
	x, c := e.Rescale(x, y.Exp, e.Mode)
	if x.Class != Finite {
		return x, c
	}
	x, more := e.FinishExact(x)
	if more.Has(flags.Inexact) || !x.IsZero() && x.Exp > y.Exp {
		return e.Invalid()
	}
	return x, c | more
}

// Reduce rounds the decimal x and removes its trailing zeros.
func (e *Env) Reduce(x Num) (Num, flags.Conditions) {
	x, c := e.Convert(x)
	if x.Class != Finite || x.IsZero() {
		return x.Reduced(), c
	}
	return x.Trim(e.greatestExp() - x.Exp), c
}

// Next returns the neighbour of x in the format: the one above, or below if down.
func (e *Env) Next(x Num, down bool) (Num, flags.Conditions) {
	switch {
	case x.IsNaN():
		return e.Propagate(x)
	case x.Class == Inf && x.Neg == down:
		return x, 0
	case x.Class == Inf:
		return e.Largest(x.Neg)
	}
	directed := *e
	if directed.Mode, directed.Exact = flags.ToPositive, false; down {
		directed.Mode = flags.ToNegative
	}
	nudge := Num{Sig: nat.New(1), Exp: min(x.Exp, e.Etiny()) - 1, Neg: down, Radix: x.Radix}
	x, c := directed.Add(x, nudge)
	return x, c & (flags.SizeLimit | flags.WorkLimit)
}

// NextToward returns the neighbour of x in the direction of y, which may be of
// either radix. It raises Overflow or Underflow when that is not a normal number.
func (e *Env) NextToward(x, y Num) (Num, flags.Conditions) {
	if x.IsNaN() || y.IsNaN() {
		return e.Propagate(x, y)
	}
	order := Cmp(x, y)
	if order == flags.Equal {
		if x.Radix == nat.Decimal {
			return x.Signed(y.Neg), 0
		}
		return e.Convert(x.Signed(y.Neg))
	}
	x, c := e.Next(x, order == flags.Greater)
	switch {
	case x.Class == Inf:
		c |= flags.Overflow | flags.Inexact
	case x.Class == Finite && (x.IsZero() || x.Magnitude() < int64(e.Emin)):
		c |= flags.Underflow | flags.Inexact
	}
	return x, c
}
