package decimalfloat

import (
	"unsafe"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// Equal reports whether x and y have the same value, so 1.0 equals 1.00. As with
// ==, the zeros are equal and a NaN equals nothing.
func (x Decimal) Equal(y Decimal) bool { return x.Cmp(y) == 0 && !x.IsNaN() }

// Scale returns the number of places of x: 2 for 19.99, and -3 for 1E+3.
func (x Decimal) Scale() int64 { return -int64(x.Exponent()) }

// Round returns x with exactly that many places, as [Domain.Round] does. Where
// that refuses, for an unknown mode or over a million digits, the result is a NaN.
func (x Decimal) Round(places int, mode flags.Rounding) Decimal {
	z, _ := Domain{}.Round(x, places, mode)
	return z
}

// RoundToIncrement returns the multiple of increment that x rounds to in the given
// mode, with the scale of increment: to the nearest 0.05, 1.024 is 1.00 and 1.03
// is 1.05. Under ToNearest a tie goes to the even multiple. As in [Domain.Round],
// the result may be longer than d's precision. An increment that is not finite and
// positive is undefined.
func (d Domain) RoundToIncrement(x, increment Decimal, mode flags.Rounding) (Decimal, flags.Conditions) {
	a, b := x.value(), increment.value()
	if n, raised, ok := fixedpoint.QuoWords(a.Sig, a.Head, b.Sig, b.Head, 0, mode); ok && n.Sig.Hi|b.Sig.Hi == 0 && !increment.Signbit() {
		return inline(wide.Mul64(n.Sig.Lo, b.Sig.Lo), b.Head|n.Head), raised
	}
	env, step := d.env(), increment.num()
	switch {
	case x.IsNaN() || increment.IsNaN():
		return d.pack(env.Propagate(x.num(), step))
	case increment.IsInf() || increment.Sign() <= 0 || soft.CheckMode(mode) != nil:
		return d.pack(env.Invalid())
	case x.IsInf():
		return x, 0
	}
	z, raised := env.WholeQuotient(x.num(), step, mode)
	if z.Class != soft.Finite {
		return d.pack(z, raised)
	}
	if z.Sig.BitLen()+step.Sig.BitLen()-1 > env.MaxBits() {
		return d.pack(env.Refuse(flags.SizeLimit))
	}
	z.Sig, z.Exp = z.Sig.Mul(step.Sig), step.Exp
	return d.pack(z, raised)
}

// QuoRound returns x/y with exactly that many places, rounded once in the given
// mode. [Domain.Quo] and then [Domain.Round] would round twice, and keep no more
// digits than d's precision.
func (d Domain) QuoRound(x, y Decimal, places int, mode flags.Rounding) (Decimal, flags.Conditions) {
	a, b, exp := x.value(), y.value(), -int64(places)
	if q, raised, ok := fixedpoint.QuoWords(a.Sig, a.Head, b.Sig, b.Head, exp, mode); ok {
		return inline(q.Sig, q.Head), raised
	}
	env, unit := soft.Calc{Env: d.env()}, y.num()
	defer env.Release()
	switch {
	case soft.CheckMode(mode) != nil:
		return d.pack(env.Invalid())
	case exp != int64(int32(exp)):
		return d.pack(env.Refuse(flags.SizeLimit))
	case y.IsFinite():
		unit.Exp += exp
	}
	z, raised := env.WholeQuotient(x.num(), unit, mode)
	if z.Class == soft.Finite {
		z.Exp = exp
	}
	return d.pack(z, raised)
}

// unbounded never rounds a sum, over the widest range that a format can have.
var unbounded = Domain{newParams(soft.Env{
	Format: flags.Format{Radix: 10, Precision: wide.Digits128, Emin: -999_999_999, Emax: 999_999_999}, Exact: true,
})}

// Sum returns the exact sum of the terms, with the greatest of their scales, or 0
// if there are none. It fails, with an [*Error], on a NaN, on opposite infinities,
// and where the sum passes the default limits.
func Sum(terms ...Decimal) (Decimal, error) {
	if len(terms) == 0 {
		return Decimal{}, nil
	}
	// A Decimal is a struct of one Value.
	values := unsafe.Slice((*rep.Value)(unsafe.Pointer(unsafe.SliceData(terms))), len(terms))
	sum, raised := fixedpoint.Sum(addUnbounded, values[0], values[1:])
	if raised = failure(sum.Head, raised); raised != 0 {
		return unbounded.NaN(), &Error{"Sum", raised}
	}
	return Decimal(sum.Decimal()), nil
}

func addUnbounded(x, y rep.Value) (rep.Value, flags.Conditions) {
	z, raised := unbounded.Add(Decimal(x.Decimal()), Decimal(y.Decimal()))
	return z.value(), raised
}
