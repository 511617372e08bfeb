package accuracy

import (
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/rational"
)

// gamma encloses Γ or the logarithm of its magnitude. Between poles both are convex
// in magnitude, so over x neither dips below its ends by more than it moved over
// an interval as wide just before.
func (a *attempt) gamma(f func(domain, float) (float, flags.Conditions), x quantity) quantity {
	if x = a.interval(x); a.err != nil || x.isPoint() {
		return a.monotonic(f, x)
	}
	before := a.around(a.down.Sub(x.lo, a.width(x))).lo
	if pole, _ := a.down.RoundToIntegral(before, flags.ToPositive); pole.Sign() <= 0 && pole.Cmp(x.hi) <= 0 {
		return a.fail(errUndecided)
	}
	dip := a.width(a.interval(a.monotonic(f, quantity{lo: before, hi: x.lo})))
	return a.add(a.monotonic(f, x), quantity{lo: dip.Neg(), hi: dip})
}

// width returns a bound on the width of x, which has bounds.
func (a *attempt) width(x quantity) float { return a.around(a.down.Sub(x.hi, x.lo)).hi }

// powerOfPositive is pow for a base that may not be negative.
func (a *attempt) powerOfPositive(x, y quantity) quantity {
	if a.sign(x) < 0 {
		return a.fail(errUndefined)
	}
	return a.pow(x, y)
}

func (a *attempt) rootN(x, degree quantity) quantity {
	n, ok := a.integer(degree).Int64()
	if !ok {
		return a.fail(errRange)
	}
	if n < 0 {
		a.sign(x) // fails if x may hold the pole
	}
	return a.monotonic(func(d domain, u float) (float, flags.Conditions) { return d.RootN(u, n) }, x)
}

// realPow is pow, but a negative base has its real root if the exponent is a fraction
// whose denominator is odd.
func (a *attempt) realPow(x, y quantity) quantity {
	if y.exact == nil || y.exact.IsInt() || y.exact.Denom().Bit(0) == 0 || a.interval(x).lo.Sign() >= 0 {
		return a.pow(x, y)
	}
	z := a.pow(a.abs(x), y)
	if y.exact.Num().Bit(0) == 1 && a.sign(x) < 0 {
		return a.neg(z)
	}
	return z
}

// exactRoot returns the root of x that the denominator of y names, if both are
// fractions and so is the root.
func exactRoot(x, y *big.Rat) *big.Rat {
	if x == nil || y == nil || !y.Denom().IsInt64() || y.Denom().Int64() > int64(size(x)) {
		return nil
	}
	root, raised := rational.Domain{}.RootN(rational.FromBigRat(x), integer.FromBigInt(y.Denom()))
	if raised != 0 {
		return nil
	}
	return root.BigRat()
}
