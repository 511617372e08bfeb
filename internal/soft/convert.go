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
func (e *Env) Convert(x Num) (Num, flags.Conditions) {
	switch {
	case x.IsNaN():
		return e.Propagate(x)
	case x.Class == Inf:
		return e.Inf(x.Neg), 0
	case x.Radix == e.Base():
		return e.FinishExact(x)
	case x.IsZero():
		return e.FinishExact(e.Zero(x.Neg))
	}

	p := int64(e.Precision)
	if x = x.trimBinary(); x.Radix == nat.Binary && (e.Exact || x.Sig.BitLen()+max(x.Exp, -x.Exp) <= p) {
		x, c := e.ExactDecimal(x)
		if c != 0 {
			return x, c
		}
		return e.FinishExact(x)
	}
	// The first digit of the result is at least this high, and at most 3 higher.
	magnitude := x.log2() - 2
	if e.Radix == 10 {
		magnitude = int64(math.Floor(float64(magnitude)*(math.Ln2/math.Ln10))) - 1
	}
	if magnitude > int64(e.Emax) {
		return e.Overflow(x.Neg)
	}
	if magnitude < e.Etiny()-8 {
		return e.Finish(Num{Sig: nat.New(1), Exp: magnitude, Neg: x.Neg, Radix: e.Base()}, round.Exact)
	}
	// A decimal that binary can hold is a multiple of 2^Exp. Finding it there
	// serves precisions past the size limit.
	if exp := min(x.Exp, 0); x.Radix == nat.Decimal && exp > magnitude-p+trialDigits {
		if z, rest, c := e.rebase(x, exp); c == 0 && rest == round.Exact {
			return e.Finish(z, rest)
		}
	}
	x, rest, c := e.rebase(x, magnitude-p)
	switch {
	case c != 0:
		return x, c
	case rest == round.Exact:
		return e.FinishPlain(x)
	}
	return e.Finish(x, rest)
}

// trimBinary gives a binary number its one shortest form.
func (x Num) trimBinary() Num {
	if x.Radix == nat.Binary {
		return x.Reduced()
	}
	return x
}

// rebase truncates the finite x to a number of e's radix with the exponent exp.
func (e *Env) rebase(x Num, exp int64) (z Num, rest round.Loss, c flags.Conditions) {
	z = Num{Exp: exp, Neg: x.Neg, Radix: e.Base()}
	if x.IsZero() {
		return z, round.Exact, 0
	}
	length := x.log2() - log2Pow(z.Radix, exp)
	if length < -4 {
		return z, round.BelowHalf, 0
	}
	fives := abs(exp)
	if x.Radix == nat.Decimal {
		fives = abs(x.Exp)
	}
	if c = e.Afford(x.Sig.BitLen() + 2*length); c == 0 && length > alwaysAffordable && nat.Pow5Work(fives, length) > e.Limits.Work() {
		c = flags.WorkLimit
	}
	if c != 0 {
		z, c = e.Refuse(c)
		return z, round.Exact, c
	}
	z.Sig, rest = x.over(z.Radix, exp)
	return z, rest, 0
}

// ExactDecimal returns x, of either radix, as a decimal of the same value, if
// that is within the limits. A signalling NaN stays one.
func (e *Env) ExactDecimal(x Num) (Num, flags.Conditions) {
	switch {
	case x.Radix == nat.Decimal:
		return x, 0
	case x.Class != Finite:
		return Num{Neg: x.Neg, Class: x.Class, Radix: nat.Decimal}, 0
	}
	// m×2^-k is m×5^k×10^-k, and 5^k has a little over 2.32k bits.
	x = x.Reduced()
	bits := x.Sig.BitLen() + max(x.Exp, -x.Exp*232/100) - 1
	if bits > e.MaxBits() {
		return e.Refuse(flags.SizeLimit)
	}
	if c := e.Afford(bits); c != 0 {
		return e.Refuse(c)
	}
	exp := min(x.Exp, 0)
	x.Sig, _ = x.over(nat.Decimal, exp)
	x.Exp, x.Radix = exp, nat.Decimal
	return e.sized(x, 0)
}

// FromRat rounds r to the format. A nil r is undefined.
func (e *Env) FromRat(r *big.Rat) (Num, flags.Conditions) {
	if r == nil {
		return e.Invalid()
	}
	// Results may share the words of their operands.
	num := BigInt(new(big.Int).Set(r.Num()), e.Base())
	den := BigInt(r.Denom(), e.Base())
	if e.Exact {
		// A denominator of twos and fives divides a power of ten of this length.
		places := den.Sig.BitLen()
		if c := e.affordDigits(num.Len() + places); c != 0 {
			return e.Refuse(c)
		}
		if z, loss := num.quotient(den, places); loss == round.Exact {
			return e.unrounded(z)
		}
	}
	return e.Quo(num, den)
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
		n, c := e.pad(x, 0)
		if c != 0 {
			return nil, c
		}
		return new(big.Rat).SetInt(n.BigInt()), 0
	}
	if _, c := e.pad(Num{Sig: nat.New(1), Exp: -x.Exp, Radix: x.Radix}, 0); c != 0 {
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
	z := new(big.Int).Set(x.Sig.Big())
	if x.Neg {
		z.Neg(z)
	}
	return z
}
