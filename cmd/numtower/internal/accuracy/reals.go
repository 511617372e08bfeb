package accuracy

import (
	"cmp"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A Real is a number that was never rounded: exact, or between two bounds. Or else it
// is the reason why there is none, which spreads to whatever is computed from it.
type Real struct {
	quantity
	err      error
	infinite int // the sign of an infinity, which can only be compared
}

// NoReal returns the Real that stands for a failure.
func NoReal(err error) Real { return Real{err: err} }

// Err returns why x has no value, or nil.
func (x Real) Err() error { return x.err }

// Reals is the arithmetic of the reference at one precision, for a language that
// brings its own control.
type Reals struct{ a *attempt }

// Settle is [Program.Reference] for a value that the caller computes.
func Settle(precision, maxBits int, compute func(Reals) Real) (Reference, error) {
	return settle(precision, maxBits, func(a *attempt) quantity {
		if a.err != nil {
			return whole(0)
		}
		x := compute(Reals{a})
		if x.err != nil {
			return a.fail(x.err)
		}
		return x.quantity
	})
}

// Cost returns about how many operations on a float one on these operands is worth.
func (r Reals) Cost(args ...Real) int64 {
	words := int64(r.a.down.Format().Precision / 64)
	for _, x := range args {
		if x.exact != nil {
			words = max(words, int64(size(x.exact)/32))
		}
	}
	return 8 + words + words*words/32
}

// result takes the attempt's error with it, so that other values are not spoilt.
func (r Reals) result(x quantity) Real {
	err := r.a.err
	r.a.err = nil
	return Real{quantity: x, err: err}
}

// Number returns the exact value of x.
func (r Reals) Number(x number.Number) Real {
	q := r.a.number(x)
	if q.exact != nil && r.a.err == nil { // keep the bounds, for a number that is used often
		bounds := r.a.interval(q)
		q.lo, q.hi = bounds.lo, bounds.hi
	}
	z := r.result(q)
	if x.IsInf() {
		z.infinite = x.Sign()
	}
	return z
}

// Call applies the real function that an evaluable approximates, or one of C's that
// has no evaluable: nearbyint, remainder or fdim.
func (r Reals) Call(name string, args ...Real) Real {
	var q [3]quantity
	for i, x := range args {
		if x.err != nil && name == "-" && len(args) == 1 {
			return Real{err: x.err, infinite: -x.infinite}
		} else if x.err != nil {
			return NoReal(x.err)
		}
		q[i] = x.quantity
	}
	switch a := r.a; name {
	case "nearbyint":
		return r.result(a.round(q[0], flags.ToNearest))
	case "remainder":
		return r.result(a.remainder(q[0], q[1], flags.ToNearest))
	case "fdim":
		return r.result(a.extreme(1, a.sub(q[0], q[1]), whole(0)))
	}
	return r.result(r.a.call(name, q[:len(args)]))
}

// Compare returns -1, 0 or 1 as x is below, at or above y. An error that is passed on
// to [Settle] makes it try more precision, if that could help.
func (r Reals) Compare(x, y Real) (int, error) {
	for _, z := range []Real{x, y} {
		if z.err != nil && z.infinite == 0 {
			return 0, z.err
		}
	}
	switch {
	case x.infinite != 0 || y.infinite != 0:
		return cmp.Compare(x.infinite, y.infinite), nil
	case x.exact != nil && y.exact != nil:
		return x.exact.Cmp(y.exact), nil
	}
	sign := r.a.sign(r.a.sub(x.quantity, y.quantity))
	return sign, r.result(quantity{}).err
}

// Whole returns n.
func Whole(n int64) Real { return Real{quantity: whole(n)} }
