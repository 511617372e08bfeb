package soft

import (
	"math"
	"sync"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
)

// The exact result of an operation on fractions is a numerator over a denominator d.
// That numerator may be too long to write out, as in 1/3 + 1e999999999, so it is first
// rounded to odd (05up in decimal), and only then divided. Every boundary of the
// quotient's rounding, times d, has at most Precision + 1 + len(d) digits, and a number
// rounded to odd at more digits than that stays on its side of all of them.

// A Fraction is Num/Den. A Den of zero stands for none, and only then may Num be
// special, or binary in a decimal [Env]. With a Den, a result is rounded even under
// [Env.Exact].
type Fraction struct {
	Num Num
	Den nat.Nat
}

// An Operator names an operation of a [Calc] on two numbers. A function value would
// force the Calc onto the heap.
type Operator uint8

// The operators.
const (
	Add Operator = iota
	Sub
	Mul
	Quo
	Rem
	Mod
	RemNear
	fma // of three
)

func (e *Calc) operate(op Operator, x, y, z *Num) (Num, flags.Conditions) {
	switch op {
	case Add:
		return e.Add(*x, *y)
	case Sub:
		return e.Sub(*x, *y)
	case Mul:
		return e.Mul(*x, *y)
	case Quo:
		return e.Quo(*x, *y)
	case Rem:
		return e.Rem(*x, *y)
	case Mod:
		return e.Mod(*x, *y)
	case RemNear:
		return e.RemNear(*x, *y)
	}
	return e.FMA(*x, *y, *z)
}

// OnFractions returns op of the exact values of x and y, rounded once.
func (e *Calc) OnFractions(op Operator, x, y Fraction) (Num, flags.Conditions) {
	if c := e.enter(&x, &y); c != 0 {
		return e.Refuse(c)
	}
	if op != Mul {
		e.expand(&x.Num, y.Den)
		e.expand(&y.Num, x.Den)
	}
	if op == Quo {
		return e.Quo(x.Num, y.Num)
	}
	return e.overDenominator(op, &x, &y, &Fraction{})
}

// FuseFractions is [Calc.FMA] for fractions.
func (e *Calc) FuseFractions(x, y, z Fraction) (Num, flags.Conditions) {
	if c := e.enter(&x, &y, &z); c != 0 {
		return e.Refuse(c)
	}
	e.expand(&x.Num, z.Den)
	e.expand(&z.Num, x.Den)
	e.expand(&z.Num, y.Den)
	return e.overDenominator(fma, &x, &y, &z)
}

// WholeQuotientOfFractions is [Calc.WholeQuotient] for fractions.
func (e *Calc) WholeQuotientOfFractions(x, y Fraction, mode flags.Rounding) (Num, flags.Conditions) {
	if c := e.enter(&x, &y); c != 0 {
		return e.Refuse(c)
	}
	e.expand(&x.Num, y.Den)
	e.expand(&y.Num, x.Den)
	return e.WholeQuotient(x.Num, y.Num, mode)
}

// StandIn returns a number of e's radix that has the first digit of x, and rounds to the
// format as x does in every mode. Without a Den that is x. It raises only a limit.
func (e *Calc) StandIn(x Fraction) (Num, flags.Conditions) {
	switch c := e.enter(&x); {
	case c != 0:
		return e.Refuse(c)
	case x.Den.IsZero():
		return x.Num, 0
	}
	wide := e.widened(0)
	defer spareEnvs.Put(wide)
	in := Calc{wide, e.arena}
	z, c := in.Quo(x.Num, Num{Sig: x.Den, Radix: e.Base()})
	e.arena = in.arena
	return z, c & (flags.SizeLimit | flags.WorkLimit)
}

// enter brings the operands to e's radix, and pays for expanding them to one denominator.
func (e *Calc) enter(operands ...*Fraction) flags.Conditions {
	var numerator, denominators int64
	for _, x := range operands {
		if x.Num.Radix != e.Base() {
			var c flags.Conditions
			if x.Num, c = e.ExactDecimal(x.Num); c != 0 {
				return c
			}
		}
		numerator, denominators = max(numerator, x.Num.Sig.BitLen()), denominators+x.Den.BitLen()
	}
	if denominators == 0 || numerator+denominators <= alwaysAffordable {
		return 0
	}
	return e.Spend(numerator+denominators, int64(len(operands))*nat.MulWork(max(numerator, denominators), denominators))
}

// expand multiplies x by the Den of a Fraction.
func (e *Calc) expand(x *Num, den nat.Nat) {
	if x.Class == Finite && !den.IsZero() {
		x.Sig = e.arena.Mul(x.Sig, den)
	}
}

// overDenominator rounds op of the numerators over the product of the denominators.
func (e *Calc) overDenominator(op Operator, x, y, z *Fraction) (Num, flags.Conditions) {
	if x.Den.IsZero() && y.Den.IsZero() && z.Den.IsZero() {
		return e.operate(op, &x.Num, &y.Num, &z.Num)
	}
	d := Num{Sig: nat.New(1), Radix: e.Base()}
	e.expand(&d, x.Den)
	e.expand(&d, y.Den)
	e.expand(&d, z.Den)

	wide := e.widened(d.Len())
	defer spareEnvs.Put(wide)
	in := Calc{wide, e.arena}
	n, c := in.operate(op, &x.Num, &y.Num, &z.Num)
	if n.IsZero() { // its sign depends on the mode
		wide.Mode = e.Mode
		n, c = in.operate(op, &x.Num, &y.Num, &z.Num)
	}
	e.arena = in.arena
	q, more := e.Quo(n, d)
	return q, c&(flags.Undefined|flags.SizeLimit|flags.WorkLimit) | more
}

// widened returns the Env that rounds to odd with room for so many more digits than e,
// over a range that reaches past every format's by the length of any denominator.
func (e *Env) widened(digits int64) *Env {
	// Two digits would do for the eight modes. Stochastic rounding looks 32 bits further.
	guard := int64(34)
	if e.Radix == 10 {
		guard = 12
	}
	precision := min(int64(e.Precision)+digits+guard, math.MaxInt32)
	wide := spareEnvs.Get().(*Env)
	*wide = Env{
		Format: flags.Format{Radix: e.Radix, Precision: int(precision), Emin: -math.MaxInt32, Emax: math.MaxInt32},
		Mode:   flags.ToReround,
		Limits: flags.Limits{MaxBits: 2*e.MaxBits() + alwaysAffordable, MaxWork: e.Limits.MaxWork},
		Meter:  e.Meter,
	}
	return wide
}

// spareEnvs lends the Envs of single steps, as that of a Calc cannot stay on the stack.
var spareEnvs = sync.Pool{New: func() any { return new(Env) }}
