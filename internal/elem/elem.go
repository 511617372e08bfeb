// Package elem is the general engine of the elementary functions: one
// implementation for both radices, every precision and every mode.
//
// Each function goes through the same steps, and ends in [soft.Env.Finish]:
//
//  1. Special values, by section 9.2 of IEEE 754 (special.go).
//  2. Rational results (exact.go). What is left is neither a number of the
//     format nor a tie, so some finite precision decides its rounding.
//  3. Results that differ from a known number by far less than its last digit,
//     as sin x does from a tiny x. Only the side matters (beside.go).
//  4. A formula in ball arithmetic (formulas.go), which bounds its own error. It
//     is tried ever wider until both ends of the ball round alike (refine.go).
package elem

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem/fixed192"
	"github.com/numtower/numtower/internal/soft"
)

// Func names a function.
type Func uint8

// A definition is what methodgen makes of an entry.
type definition struct {
	name  string
	arity int
	// The stage in fixed192, if there is one, by the number of operands.
	fixed0 func() fixed192.Approx
	fixed1 func(x fixed192.Operand) fixed192.Approx
	fixed2 func(x, y fixed192.Operand) fixed192.Approx
}

// String returns the function's name in lower case.
func (f Func) String() string { return definitions[f].name }

// Arity returns the number of operands that f takes.
func (f Func) Arity() int { return definitions[f].arity }

// General returns f of its operands, rounded once. They have the radix of e, and
// any length and exponent; those that f does not take are ignored.
func General(e *soft.Env, f Func, x, y soft.Num) (soft.Num, flags.Conditions) {
	g := engine{e}
	switch f {
	case Pi:
		return g.eighths(4)
	case E:
		return g.unary(Exp, g.int(1))
	case Exp2:
		return g.pow(g.int(2), x, false)
	case Atan:
		return g.atan2(x, g.int(1))
	case Pow:
		return g.pow(x, y, true)
	case LogBase:
		return g.logBase(x, y)
	case Hypot:
		return g.hypot(x, y)
	case Atan2:
		return g.atan2(x, y)
	}
	return g.unary(f, x)
}

// An engine evaluates functions in one format and mode.
type engine struct{ *soft.Env }

// An outcome is a result, if a step has found one.
type outcome struct {
	z     soft.Num
	c     flags.Conditions
	found bool
}

func found(z soft.Num, c flags.Conditions) outcome { return outcome{z, c, true} }

func (g engine) int(n int64) soft.Num { return soft.Int64(n, g.Base()) }

// unit returns the result 1 or −1.
func (g engine) unit(neg bool) (soft.Num, flags.Conditions) {
	return g.FinishPlain(g.int(1).Signed(neg))
}

// zero returns the result 0 or −0.
func (g engine) zero(neg bool) (soft.Num, flags.Conditions) { return g.FinishPlain(g.Zero(neg)) }

func (g engine) unary(f Func, x soft.Num) (soft.Num, flags.Conditions) {
	if o := g.special(f, x); o.found {
		return o.z, o.c
	}
	switch f {
	case Log2:
		return g.logBase(g.int(2), x)
	case Log10:
		return g.logBase(g.int(10), x)
	case Cbrt:
		return g.cbrt(x)
	}
	// At a rational x that is not special, the rest are transcendental (Lindemann).
	size := rough(x)
	if o := g.besideLimit(f, x, size); o.found {
		return o.z, o.c
	}
	need := cost{kernels: 1, pi: f == Asin || f == Acos}
	if f == Sin || f == Cos || f == Tan {
		need.pi, need.reduction = true, max(0, size.top())
	}
	return g.refine(need, func(c calc) ball { return c.unary(f, x, need.reduction) })
}

// eighths returns n eighths of a turn, nπ/4.
func (g engine) eighths(n int64) (soft.Num, flags.Conditions) {
	return g.refine(cost{pi: true}, func(c calc) ball { return c.mul(c.pi(), whole(n)).shift(-2) })
}

func (g engine) atan2(y, x soft.Num) (soft.Num, flags.Conditions) {
	if o := g.specialAtan2(y, x); o.found {
		return o.z, o.c
	}
	if o := g.besideSlope(y, x); o.found {
		return o.z, o.c
	}
	return g.refine(cost{kernels: 1, pi: true}, func(c calc) ball {
		return c.angle(c.of(y).abs(), c.of(x)).negIf(y.Neg)
	})
}

func (g engine) logBase(base, x soft.Num) (soft.Num, flags.Conditions) {
	if o := g.specialLogBase(base, x); o.found {
		return o.z, o.c
	}
	if o := g.exactLog(base, x); o.found {
		return o.z, o.c
	}
	return g.refine(cost{kernels: 2}, func(c calc) ball { return c.quo(c.log(x), c.log(base)) })
}

func (g engine) cbrt(x soft.Num) (soft.Num, flags.Conditions) {
	if o := g.exactCbrt(x); o.found {
		return o.z, o.c
	}
	return g.refine(cost{}, func(c calc) ball { return c.root(c.of(x).abs(), 3).negIf(x.Neg) })
}

// pow returns x^y. If scaled, an integer y gives a decimal the scale that
// repeated multiplication would.
func (g engine) pow(x, y soft.Num, scaled bool) (soft.Num, flags.Conditions) {
	if c := g.affordFactoring(x, y); c != 0 {
		return g.Refuse(c)
	}
	y = y.Reduced()
	if o := g.specialPow(x, y); o.found {
		return o.z, o.c
	}
	x.Neg = x.Neg && isOdd(y) // from here on, the sign of the result
	if o := g.exactPow(x, y, scaled); o.found {
		return o.z, o.c
	}
	if o := g.besideOne(x, y); o.found {
		return o.z, o.c
	}
	// Below this n, multiplying beats a logarithm and no exponent overflows.
	if n, ok := count(y); ok && n < 1<<24 {
		return g.refine(cost{}, func(c calc) ball {
			z := c.power(c.of(x), uint64(n))
			if y.Neg {
				z = c.quo(one, z)
			}
			return z.abs().negIf(x.Neg)
		})
	}
	return g.refine(cost{kernels: 2}, func(c calc) ball {
		return c.exp(c.mul(c.of(y), c.log(x.Signed(false)))).negIf(x.Neg)
	})
}

// hypot needs no approximation: it is the square root of an exact sum.
func (g engine) hypot(x, y soft.Num) (soft.Num, flags.Conditions) {
	switch {
	case x.Class != soft.SNaN && y.Class != soft.SNaN && (x.Class == soft.Inf || y.Class == soft.Inf):
		return g.Inf(false), 0
	case x.IsNaN() || y.IsNaN():
		return g.Propagate(x, y)
	}
	if x.Neg, y.Neg = false, false; soft.CmpAbs(x, y) < 0 {
		x, y = y, x
	}
	if y.IsZero() {
		return g.FinishPlain(x)
	}
	// √(x² + y²) exceeds x by less than x·(y/x)².
	if o := g.beside(x, true, 2*ratioTop(y, x)); o.found {
		return o.z, o.c
	}
	radix, exp := g.Base(), min(x.Exp, y.Exp)
	if c := g.Afford(2 * (x.Sig.BitLen() + radix.Bits(x.Exp-exp))); c != 0 {
		return g.Refuse(c)
	}
	a, b := radix.Scale(x.Sig, x.Exp-exp), radix.Scale(y.Sig, y.Exp-exp)
	z, c := g.Sqrt(soft.Num{Sig: a.Mul(a).Add(b.Mul(b)), Exp: 2 * exp, Radix: radix})
	if c == 0 {
		return g.FinishPlain(z)
	}
	return z, c
}
