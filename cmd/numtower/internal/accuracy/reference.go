package accuracy

import (
	"errors"
	"fmt"
	"math"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
)

// UsualMaxBits is the precision at which a reference is given up, unless the user says otherwise.
const UsualMaxBits = 1 << 13

// guardBits is how much narrower than an ulp a settled interval is.
const guardBits = 32

// A Reference is the true value of a program.
type Reference struct {
	// Bits is the precision at which it settled.
	Bits int

	value, bounds quantity
	attempt       *attempt
}

// An UnsettledError says that the highest precision allowed was not enough. No
// precision is, for a zero or a tie that only algebra can prove: sin(pi).
type UnsettledError struct {
	Bits int
	// Lo and Hi bound the value. They are empty if evaluation stopped at a comparison,
	// a divisor or the edge of a function's domain that was too close to call.
	Lo, Hi string
}

func (e *UnsettledError) Error() string {
	if e.Lo == "" {
		return fmt.Sprintf("at %d bits a comparison, a divisor or the edge of a domain is still too close to call", e.Bits)
	}
	return fmt.Sprintf("at %d bits it is only known to lie between %s and %s", e.Bits, e.Lo, e.Hi)
}

// Bits returns the precision of f in bits, rounded up.
func Bits(f flags.Format) int {
	if f.Radix == 2 {
		return f.Precision
	}
	return int(min((int64(f.Precision)*3322+999)/1000, math.MaxInt32/4))
}

// Reference returns the true value of p, well enough to judge results of the given
// precision in bits. The given variables are worth exactly what they hold.
//
// The working precision doubles until it is maxBits, or twice what is needed if that
// is more; then the error is an [*UnsettledError]. Any other error says why p has no
// true value.
func (p Program) Reference(given eval.Bindings, precision, maxBits int) (Reference, error) {
	return settle(precision, maxBits, func(a *attempt) quantity { return newWalker(a, given).run(p) })
}

func settle(precision, maxBits int, compute func(*attempt) quantity) (Reference, error) {
	need := precision + guardBits
	maxBits = max(maxBits, 2*need)
	const spare = 28 // with which binary64 starts at 113 bits, where functions are still fast
	for bits := need + spare; ; bits = min(2*bits, maxBits) {
		a := newAttempt(bits)
		x := compute(a)
		bounds := a.interval(x)
		switch {
		case a.err == nil && a.isNarrow(bounds, need):
			return Reference{bits, x, bounds, a}, nil
		case a.err != nil && !errors.Is(a.err, errUndecided):
			return Reference{}, a.err
		case bits < maxBits:
		case a.err != nil:
			return Reference{}, &UnsettledError{Bits: bits}
		default:
			return Reference{}, &UnsettledError{bits, decimal(bounds.lo, 3, flags.ToNegative), decimal(bounds.hi, 3, flags.ToPositive)}
		}
	}
}

// isNarrow reports whether the width of x is below 2^-bits of its magnitude.
func (a *attempt) isNarrow(x quantity, bits int) bool {
	if x.isPoint() {
		return true
	}
	width, _ := a.down.Sub(x.hi, x.lo)
	return !x.straddles() && exponent(width) < exponent(x.lo)-int64(bits)
}

// IsExact reports whether the value is known exactly, and not just closely.
func (r Reference) IsExact() bool { return r.value.exact != nil || r.bounds.isPoint() }

// Holds returns the value of a program that is a condition.
func (r Reference) Holds() bool { return !r.bounds.lo.IsZero() }

// Text returns the value rounded to that many digits, and whether they are all of it.
func (r Reference) Text(digits int) (text string, complete bool) {
	x, raised := r.rounded(context(10, digits, flags.ToNearest), r.bounds.lo)
	return layout(x), r.IsExact() && !raised.Has(flags.Inexact)
}

// Rounded returns the value as the float of ctx, which must have far fewer digits than
// the reference was asked for.
func (r Reference) Rounded(ctx *number.Context) (number.Number, error) {
	if r.value.exact != nil {
		return ctx.ToFloat(number.FromRational(rational.FromBigRat(r.value.exact)))
	}
	return ctx.ToFloat(number.FromFloat(r.bounds.lo))
}

// rounded converts the value to the float of ctx, from a bound unless it is a fraction.
func (r Reference) rounded(ctx *number.Context, bound float) (x number.Number, raised flags.Conditions) {
	ctx, x = ctx.Recording(&raised), number.FromFloat(bound)
	if r.value.exact != nil {
		x, _ = ctx.FromRat(r.value.exact)
	}
	x, _ = ctx.ToFloat(x)
	return x, raised
}
