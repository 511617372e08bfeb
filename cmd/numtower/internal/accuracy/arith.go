package accuracy

import (
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
)

// field does one of the four operations, exactly if it can.
func (a *attempt) field(exact func(z, x, y *big.Rat) *big.Rat, rounded func(domain, float, float) (float, flags.Conditions), x, y quantity) quantity {
	if x.exact != nil && y.exact != nil {
		return a.fraction(exact(new(big.Rat), x.exact, y.exact))
	}
	return a.corners(rounded, x, y)
}

func (a *attempt) add(x, y quantity) quantity { return a.field((*big.Rat).Add, domain.Add, x, y) }
func (a *attempt) sub(x, y quantity) quantity { return a.field((*big.Rat).Sub, domain.Sub, x, y) }
func (a *attempt) mul(x, y quantity) quantity { return a.field((*big.Rat).Mul, domain.Mul, x, y) }
func (a *attempt) neg(x quantity) quantity    { return a.sub(whole(0), x) }

func (a *attempt) quo(x, y quantity) quantity {
	if a.sign(y) == 0 {
		return a.fail(errUndefined)
	}
	return a.field((*big.Rat).Quo, domain.Quo, x, y)
}

func (a *attempt) abs(x quantity) quantity {
	switch {
	case x.exact == nil && x.straddles():
		hi := x.hi
		if x.lo.Abs().Cmp(hi) > 0 {
			hi = x.lo.Abs()
		}
		return quantity{hi: hi}
	case a.sign(x) < 0:
		return a.neg(x)
	}
	return x
}

// extreme returns the greater operand if side is 1, and the lesser if it is -1.
func (a *attempt) extreme(side int, x, y quantity) quantity {
	switch gap := a.sub(x, y); {
	case gap.exact == nil && gap.straddles() && side > 0:
		return a.corners(domain.Max, x, y)
	case gap.exact == nil && gap.straddles():
		return a.corners(domain.Min, x, y)
	case a.sign(gap) == side:
		return x
	}
	return y
}

func (a *attempt) sqrt(x quantity) quantity {
	if r := x.exact; r != nil && r.Sign() > 0 {
		root := new(big.Rat).SetFrac(new(big.Int).Sqrt(r.Num()), new(big.Int).Sqrt(r.Denom()))
		if new(big.Rat).Mul(root, root).Cmp(r) == 0 {
			return quantity{exact: root}
		}
	}
	return a.monotonic(domain.Sqrt, x)
}

func (a *attempt) pow(x, y quantity) quantity {
	if y.exact == nil || !y.exact.IsInt() {
		switch base := a.interval(x); {
		case base.hi.Sign() < 0 && y.exact != nil:
			return a.fail(errUndefined)
		case base.lo.Sign() < 0: // x might not be negative, or y might be whole
			return a.fail(errUndecided)
		}
		if root := exactRoot(x.exact, y.exact); root != nil {
			return a.pow(quantity{exact: root}, quantity{exact: new(big.Rat).SetInt(y.exact.Num())})
		}
		return a.corners(domain.Pow, x, y)
	}
	n := y.exact.Num()
	if n.Sign() < 0 && a.sign(x) == 0 {
		return a.fail(errUndefined)
	}
	if r, count := x.exact, new(big.Int).Abs(n); r != nil && count.Cmp(big.NewInt(int64(2*a.room/size(r)))) <= 0 {
		z := new(big.Rat).SetFrac(new(big.Int).Exp(r.Num(), count, nil), new(big.Int).Exp(r.Denom(), count, nil))
		if n.Sign() < 0 {
			z.Inv(z)
		}
		return a.fraction(z)
	}
	if n.Bit(0) == 0 {
		x = a.abs(x)
	} else if !a.interval(y).isPoint() { // its bounds are even
		return a.fail(errUndecided)
	}
	return a.corners(domain.Pow, x, y)
}

// wave encloses the sine or cosine, which moves at most 2^steepness times as fast as its argument.
func (a *attempt) wave(f func(domain, float) (float, flags.Conditions), steepness int64, x quantity) quantity {
	x = a.interval(x)
	width := a.around(a.down.ScaleB(a.width(x), steepness)).hi
	return a.add(a.monotonic(f, quantity{lo: x.lo, hi: x.lo}), quantity{lo: width.Neg(), hi: width})
}

func (a *attempt) tan(x quantity) quantity {
	a.sign(a.wave(domain.Cos, 0, x)) // fails if x may hold a pole
	return a.monotonic(domain.Tan, x)
}

func (a *attempt) atan2(f func(domain, float, float) (float, flags.Conditions), y, x quantity) quantity {
	// The angle jumps where y changes sign, unless x is positive.
	if a.interval(x).lo.Sign() <= 0 && a.sign(y) == 0 && a.sign(x) == 0 {
		return a.fail(errUndefined)
	}
	return a.corners(f, y, x)
}

func (a *attempt) logBase(base, x quantity) quantity {
	if a.sign(base) <= 0 || a.sign(x) <= 0 || a.sign(a.sub(base, whole(1))) == 0 {
		return a.fail(errUndefined)
	}
	return a.corners(domain.LogBase, base, x)
}

// round returns x rounded to an integer.
func (a *attempt) round(x quantity, mode flags.Rounding) quantity {
	if x.exact != nil {
		return a.roundFraction(x.exact, mode)
	}
	if mode == flags.ToReround { // which is not monotonic, but is constant between integers
		a.sign(a.sub(x, a.round(x, flags.ToNearest)))
		below := a.round(x, flags.ToNegative)
		if below.exact == nil {
			return a.fail(errUndecided)
		}
		return a.roundFraction(new(big.Rat).Add(below.exact, big.NewRat(1, 2)), mode)
	}
	return a.monotonic(func(d domain, u float) (float, flags.Conditions) {
		z, raised := d.RoundToIntegral(u, mode)
		return z, raised &^ flags.Inexact
	}, x)
}

// roundFraction has the library round a stand-in for r: the multiple of 1/4 that lies
// on the same side of every integer and every half.
func (a *attempt) roundFraction(r *big.Rat, mode flags.Rounding) quantity {
	quarters, rest := new(big.Int).DivMod(new(big.Int).Lsh(r.Num(), 2), r.Denom(), new(big.Int))
	if rest.Sign() != 0 {
		quarters.SetBit(quarters, 0, 1)
	}
	x, err := standard.Parse("0d" + new(big.Int).Mul(new(big.Int).Abs(quarters), big.NewInt(25)).String() + "E-2")
	if err == nil {
		x, err = standard.CopySign(x, number.FromInt64(int64(r.Sign())))
	}
	if err == nil {
		x, err = standard.WithRounding(mode).RoundTo(x, number.Number{})
	}
	if err != nil {
		return a.fail(errRange)
	}
	return a.number(x)
}

func (a *attempt) roundTo(x, places quantity, mode flags.Rounding) quantity {
	a.integer(places)
	scale := a.pow(whole(10), places)
	return a.quo(a.round(a.mul(x, scale), mode), scale)
}

// remainder returns what is left of x after a quotient that is rounded in that mode.
func (a *attempt) remainder(x, y quantity, mode flags.Rounding) quantity {
	return a.sub(x, a.mul(y, a.round(a.quo(x, y), mode)))
}

// integer returns x, which must be whole.
func (a *attempt) integer(x quantity) number.Number {
	switch {
	case x.exact == nil:
		a.fail(errUndecided)
	case !x.exact.IsInt():
		a.fail(errUndefined)
	default:
		return number.FromInt(integer.FromBigInt(x.exact.Num()))
	}
	return number.Number{}
}
