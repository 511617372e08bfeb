package accuracy

import (
	"errors"
	"math/big"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

type (
	float  = binaryfloat.Float
	domain = binaryfloat.Domain
)

// A quantity is a real number: exact if that is not nil, and else one from lo to hi.
// An exact one that came from a float keeps that as its bounds.
type quantity struct {
	exact  *big.Rat
	lo, hi float
}

func whole(n int64) quantity { return quantity{exact: big.NewRat(n, 1)} }

var (
	// errUndecided ends an attempt that more precision might carry through.
	errUndecided = errors.New("undecided")

	errUndefined = errors.New("the expression has no finite real value")
	errRange     = errors.New("a value is too large, or too costly to compute")
)

// An attempt is arithmetic on quantities at one precision. After its first error
// every result is meaningless, but harmless.
type attempt struct {
	down domain // rounds toward -∞, so an inexact result and the next float enclose the true one
	room int    // the bits that a fraction may have before it becomes an interval
	err  error
}

const widestExponent = 999_999_999

// Unbounded returns the format of that precision with the widest range.
func Unbounded(radix, precision int) flags.Format {
	return flags.Format{Radix: radix, Precision: precision, Emin: -widestExponent, Emax: widestExponent}
}

func newAttempt(bits int) *attempt {
	down, err := binaryfloat.NewDomain(Unbounded(2, bits), flags.ToNegative)
	if err != nil || int64(bits) > (flags.Limits{}).Bits() {
		return &attempt{err: errRange}
	}
	return &attempt{down: down, room: 4096 + 4*bits}
}

func (a *attempt) fail(err error) quantity {
	if a.err == nil {
		a.err = err
	}
	return whole(0)
}

func size(r *big.Rat) int { return r.Num().BitLen() + r.Denom().BitLen() }

// fraction keeps r exact if there is room for it.
func (a *attempt) fraction(r *big.Rat) quantity {
	if size(r) > a.room {
		return a.interval(quantity{exact: r})
	}
	return quantity{exact: r}
}

// fault returns why a result with these conditions bounds nothing, or nil.
func fault(z float, raised flags.Conditions) error {
	switch {
	case raised.Has(flags.Overflow | flags.SizeLimit | flags.WorkLimit):
		return errRange
	case !z.IsFinite():
		return errUndefined
	}
	return nil
}

// around returns the interval of a result that was rounded down.
func (a *attempt) around(z float, raised flags.Conditions) quantity {
	hi := z
	if raised.Has(flags.Inexact) {
		hi, _ = a.down.NextUp(z)
	}
	if err := fault(hi, raised); err != nil {
		a.fail(err)
		return quantity{}
	}
	return quantity{lo: z, hi: hi}
}

// interval returns x with bounds.
func (a *attempt) interval(x quantity) quantity {
	if x.exact == nil || !x.lo.IsZero() {
		return x
	}
	return a.around(a.down.FromRat(x.exact))
}

// rat returns x as a fraction, or nil if there is no room for it.
func (a *attempt) rat(x float) *big.Rat {
	if !x.IsZero() && max(exponent(x), -exponent(x)) > int64(a.room) {
		return nil
	}
	r, _ := a.down.Rat(x)
	return r
}

// exponent returns ⌊log2 |x|⌋ for a finite x that is not zero.
func exponent(x float) int64 {
	e, _ := domain{}.LogB(x)
	f, _ := e.Float64()
	return int64(f)
}

// sharpen makes an interval of no width exact again.
func (a *attempt) sharpen(x quantity) quantity {
	if x.exact == nil && x.isPoint() {
		x.exact = a.rat(x.lo)
	}
	return x
}

// number returns the exact value of x.
func (a *attempt) number(x number.Number) quantity {
	if !x.IsFinite() {
		return a.fail(errUndefined)
	}
	if f, ok := x.Float(); ok {
		return a.sharpen(quantity{lo: f, hi: f})
	}
	if d, ok := x.Decimal(); ok && int(max(d.Exponent(), -d.Exponent())) > a.room/3 {
		return a.numeral(d.String())
	}
	r, err := standard.Rat(x)
	if err != nil {
		return a.fail(errRange)
	}
	return a.fraction(r)
}

func (a *attempt) numeral(text string) quantity {
	z, raised, err := a.down.Parse(text)
	if err != nil {
		return a.fail(err)
	}
	return a.sharpen(a.around(z, raised))
}

// standard is the default profile.
var standard *number.Context

// These three are for a quantity that has bounds.

func (x quantity) isPoint() bool   { return x.lo.Cmp(x.hi) == 0 }
func (x quantity) straddles() bool { return x.lo.Sign() != x.hi.Sign() }

func (x quantity) ends() []float {
	if x.isPoint() {
		return []float{x.lo}
	}
	return []float{x.lo, x.hi}
}

// sign returns -1, 0 or 1, and fails if it cannot be sure which.
func (a *attempt) sign(x quantity) int {
	if x.exact != nil {
		return x.exact.Sign()
	}
	if x.straddles() {
		a.fail(errUndecided)
	}
	return x.lo.Sign()
}

// corners encloses a function that is monotonic in each argument over the
// intervals, and so has its extremes at their ends.
func (a *attempt) corners(f func(domain, float, float) (float, flags.Conditions), x, y quantity) quantity {
	if x, y = a.interval(x), a.interval(y); a.err != nil {
		return whole(0)
	}
	var hull quantity
	var failure error
	found := false
	for _, u := range x.ends() {
		for _, v := range y.ends() {
			z, raised := f(a.down, u, v)
			if err := fault(z, raised); err != nil {
				failure = err
				continue
			}
			corner := a.around(z, raised)
			if !found || corner.lo.Cmp(hull.lo) < 0 {
				hull.lo = corner.lo
			}
			if !found || corner.hi.Cmp(hull.hi) > 0 {
				hull.hi = corner.hi
			}
			found = true
		}
	}
	switch {
	case failure == nil:
		return a.sharpen(hull)
	case found || x.straddles() || y.straddles(): // part of the box may lie in the domain
		return a.fail(errUndecided)
	}
	return a.fail(failure)
}

// monotonic encloses a function that only rises, or only falls, over x.
func (a *attempt) monotonic(f func(domain, float) (float, flags.Conditions), x quantity) quantity {
	return a.corners(func(d domain, u, _ float) (float, flags.Conditions) { return f(d, u) }, x, quantity{})
}
