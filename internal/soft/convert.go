package soft

import (
	"math"
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Convert rounds x, of either radix, to the format. A decimal keeps its scale
// where it can, and one made from a binary number gets the scale nearest to 0.
func (e *Calc) Convert(x Num) (Num, flags.Conditions) {
	c := e.Fit(&x)
	return x, c
}

// Fit is [Calc.Convert] in place.
func (e *Calc) Fit(x *Num) (c flags.Conditions) {
	switch {
	case x.isNaN():
		*x, c = e.Propagate(*x)
		return c
	case x.Class == Inf:
		*x = e.Inf(x.Neg)
		return 0
	case x.Radix == e.Base():
		return e.finishExact(x)
	case x.Sig.IsZero():
		*x = e.Zero(x.Neg)
		return e.finishExact(x)
	}

	p := e.Digits()
	if x.Radix == nat.Binary {
		if e.reduce(x); e.Exact || x.Sig.BitLen()+abs(x.Exp) <= p {
			if c = e.exactDecimal(x); c != 0 {
				return c
			}
			return e.finishExact(x)
		}
	}
	// The first digit of the result is at least this high, and at most 3 higher.
	magnitude := x.log2() - 2
	if e.Radix == 10 {
		magnitude = int64(math.Floor(float64(magnitude)*(math.Ln2/math.Ln10))) - 1
	}
	if magnitude > int64(e.Emax) {
		return e.overflow(x)
	}
	if magnitude < e.Etiny()-e.Guard()-8 {
		x.Sig, x.Exp, x.Radix = nat.New(1), magnitude, e.Base()
		return e.finish(x, round.Exact)
	}
	// A decimal that binary can hold is a multiple of 2^Exp. Finding it there
	// serves precisions past the size limit.
	if exp := min(x.Exp, 0); x.Radix == nat.Decimal && exp > magnitude-p+trialDigits {
		z := *x
		if rest, c := e.rebase(&z, exp); c == 0 && rest == round.Exact {
			*x = z
			return e.finish(x, rest)
		}
	}
	rest, c := e.rebase(x, magnitude-p)
	switch {
	case c != 0:
		return c
	case rest == round.Exact:
		return e.finishPlain(x)
	}
	return e.finish(x, rest)
}

// rebase truncates the finite x to a number of e's radix with the exponent exp.
func (e *Calc) rebase(x *Num, exp int64) (rest round.Loss, c flags.Conditions) {
	switch length := x.log2() - log2Pow(e.Base(), exp); {
	case x.Sig.IsZero():
	case length < -4:
		x.Sig, rest = nat.Nat{}, round.BelowHalf
	default:
		if bits := x.Sig.BitLen() + 2*length; bits > alwaysAffordable {
			fives := abs(exp)
			if x.Radix == nat.Decimal {
				fives = abs(x.Exp)
			}
			if c = e.Spend(bits, nat.QuoWork(bits, bits/2)+nat.Pow5Work(fives, length)); c != 0 {
				return round.Exact, e.refuse(x, c)
			}
		}
		x.Sig, rest = x.over(&e.arena, e.Base(), exp)
	}
	x.Exp, x.Radix = exp, e.Base()
	return rest, 0
}

// ExactDecimal returns x, of either radix, as a decimal of the same value, if
// that is within the limits. A signalling NaN stays one.
func (e *Calc) ExactDecimal(x Num) (Num, flags.Conditions) {
	switch {
	case x.Radix == nat.Decimal:
		return x, 0
	case x.Class != Finite:
		return Num{Neg: x.Neg, Class: x.Class, Radix: nat.Decimal}, 0
	}
	e.reduce(&x)
	c := e.exactDecimal(&x)
	return x, c
}

// exactDecimal is [Calc.ExactDecimal] for a finite binary x without trailing zeros.
func (e *Calc) exactDecimal(x *Num) flags.Conditions {
	// m×2^-k is m×5^k×10^-k, and 5^k has a little over 2.32k bits.
	bits := x.Sig.BitLen() + max(x.Exp, -x.Exp*232/100) - 1
	if bits > e.MaxBits() {
		return e.refuse(x, flags.SizeLimit)
	}
	if c := e.Afford(bits); c != 0 {
		return e.refuse(x, c)
	}
	if x.Radix = nat.Decimal; x.Exp < 0 {
		x.Sig = e.arena.Mul(x.Sig, e.arena.Pow5(-x.Exp))
	} else {
		x.Sig, x.Exp = e.arena.Lsh(x.Sig, x.Exp), 0
	}
	return e.sized(x)
}

// FromRat rounds r to the format. A nil r is undefined.
func (e *Calc) FromRat(r *big.Rat) (Num, flags.Conditions) {
	if r == nil {
		return e.Invalid()
	}
	// A result that lasts may share the words of its operands, but never those of an arena.
	num := Num{Sig: e.arena.Copy(r.Num()), Neg: r.Sign() < 0, Radix: e.Base()}
	den := Int64(1, e.Base())
	if !r.IsInt() {
		den.Sig = nat.FromBig(r.Denom())
	}
	return e.Ratio(num, den)
}

// Ratio is [Calc.Quo] for integers, y > 0. It is exact if e is and the quotient ends.
func (e *Calc) Ratio(x, y Num) (Num, flags.Conditions) {
	if e.Exact {
		// A denominator of twos and fives divides a power of ten of this length.
		z := x
		switch loss, c := e.divide(&z, &y, y.Sig.BitLen()); {
		case c != 0:
			return z, c
		case loss == round.Exact:
			c = e.unrounded(&z)
			return z, c
		}
	}
	return e.Quo(x, y)
}

// Rat returns the exact value of x. It is nil, with Undefined or a limit, if x
// is not finite or its numerator or denominator would be too long.
func (e *Env) Rat(x Num) (*big.Rat, flags.Conditions) {
	if x.Class != Finite {
		return nil, flags.Undefined
	}
	if x.IsZero() {
		return new(big.Rat), 0
	}
	if x = x.Trim(-x.Exp); x.Exp >= 0 {
		n, c := e.Pad(x, 0)
		if c != 0 {
			return nil, c
		}
		return new(big.Rat).SetInt(n.BigInt()), 0
	}
	if _, c := e.Pad(Num{Sig: nat.New(1), Exp: -x.Exp, Radix: x.Radix}, 0); c != 0 {
		return nil, c
	}
	// Cancelling by hand spares SetFrac's quadratic search for a common divisor.
	// As x ends in no zero, only twos or only fives can cancel.
	twos, fives := -x.Exp, int64(0)
	if x.Radix == nat.Decimal {
		halved := min(x.Sig.TrailingZeros(), twos)
		x.Sig, fives = x.Sig.Rsh(halved), twos
		if twos -= halved; halved == 0 {
			// Each five in an odd number makes a trailing zero with an added two.
			padded, cancelled := nat.Decimal.Trim(x.Sig.Lsh(fives), fives)
			x.Sig, fives = padded.Rsh(fives-cancelled), fives-cancelled
		}
	}
	r := new(big.Rat).SetInt(x.BigInt())
	r.Denom().Set(nat.Pow5(fives).Lsh(twos).Big()) // Denom is a reference into r
	return r, 0
}

// BigInt returns ±x.Sig as a new big.Int.
func (x Num) BigInt() *big.Int {
	z := new(big.Int)
	if word, ok := x.Sig.Uint64(); ok {
		z.SetUint64(word)
	} else {
		z.Set(x.Sig.Big())
	}
	if x.Neg {
		z.Neg(z)
	}
	return z
}
