package reference

import (
	"math/big"
	"slices"

	"github.com/numtower/numtower/flags"
)

func (c Context) invalid() (Number, flags.Conditions) {
	return c.Special(QuietNaN, false), flags.Undefined
}

// propagate returns the first signalling NaN, or else the first NaN, made quiet
// and with the leading bits or trailing digits of its payload that fit.
func (c Context) propagate(operands ...Number) (Number, flags.Conditions) {
	i, raised := slices.IndexFunc(operands, func(x Number) bool { return x.Kind == SignalingNaN }), flags.Undefined
	if i < 0 {
		i, raised = slices.IndexFunc(operands, Number.IsNaN), 0
	}
	x, room := operands[i], int64(c.Precision)
	switch {
	case x.Radix != c.Radix:
		x = c.Special(QuietNaN, x.Neg)
	case c.Radix == 2:
		x, _ = c.In(flags.ToZero).multiple(x.exact(), 1-room)
	case c.Clamp:
		x.Coef = new(big.Int).Rem(x.Coef, Pow(10, room-1))
	default:
		x.Coef = new(big.Int).Rem(x.Coef, Pow(10, room))
	}
	x.Kind = QuietNaN
	return x, raised
}

// Convert rounds x, of either radix, to the format.
func (c Context) Convert(x Number) (Number, flags.Conditions) {
	switch {
	case x.IsNaN():
		return c.propagate(x)
	case x.Kind == Inf:
		return c.Special(Inf, x.Neg), 0
	case x.Radix == c.Radix:
		return c.finish(x)
	}
	num, den := shifted(x.Coef, big.NewInt(1), x.Radix, x.Exp)
	return c.round(exact{x.Neg, num, den, 0}, 0)
}

// Neg returns -x. A NaN keeps its sign.
func (c Context) Neg(x Number) (Number, flags.Conditions) {
	if x.IsNaN() {
		return c.propagate(x)
	}
	return c.Convert(x.Signed(!x.Neg))
}

// Abs returns |x|. A NaN keeps its sign.
func (c Context) Abs(x Number) (Number, flags.Conditions) {
	if x.IsNaN() {
		return c.propagate(x)
	}
	return c.Convert(x.Signed(false))
}

// Add returns x+y. It writes out every digit between the two.
func (c Context) Add(x, y Number) (Number, flags.Conditions) {
	switch {
	case x.IsNaN() || y.IsNaN():
		return c.propagate(x, y)
	case x.Kind == Inf && y.Kind == Inf && x.Neg != y.Neg:
		return c.invalid()
	case x.Kind == Inf:
		return x, 0
	case y.Kind == Inf:
		return y, 0
	}
	exp := min(x.Exp, y.Exp)
	sum := new(big.Int).Add(x.at(exp), y.at(exp))
	neg := sum.Sign() < 0 || x.Neg && y.Neg
	if sum.Sign() == 0 && x.Neg != y.Neg {
		neg = c.Mode == flags.ToNegative && !c.Stochastic
	}
	return c.finish(Number{Neg: neg, Coef: sum.Abs(sum), Radix: c.Radix, Exp: exp})
}

// Sub returns x-y.
func (c Context) Sub(x, y Number) (Number, flags.Conditions) {
	if y.IsNaN() {
		return c.propagate(x, y)
	}
	return c.Add(x, y.Signed(!y.Neg))
}

// Product returns x×y unrounded, for two numbers that are not 0 and ∞.
func Product(x, y Number) Number {
	z := Number{Kind: max(x.Kind, y.Kind), Neg: x.Neg != y.Neg, Coef: new(big.Int).Mul(x.Coef, y.Coef), Radix: x.Radix}
	if z.Kind == Finite {
		z.Exp = x.Exp + y.Exp
	}
	return z
}

func zeroTimesInf(x, y Number) bool {
	return x.IsZero() && y.Kind == Inf || x.Kind == Inf && y.IsZero()
}

// Mul returns x×y.
func (c Context) Mul(x, y Number) (Number, flags.Conditions) {
	switch {
	case x.IsNaN() || y.IsNaN():
		return c.propagate(x, y)
	case zeroTimesInf(x, y):
		return c.invalid()
	}
	return c.Convert(Product(x, y))
}

// FMA returns x×y+z.
func (c Context) FMA(x, y, z Number) (Number, flags.Conditions) {
	switch {
	case zeroTimesInf(x, y):
		return c.invalid()
	case x.IsNaN() || y.IsNaN() || z.IsNaN():
		return c.propagate(x, y, z)
	}
	return c.Add(Product(x, y), z)
}

// Quo returns x/y.
func (c Context) Quo(x, y Number) (Number, flags.Conditions) {
	neg := x.Neg != y.Neg
	switch {
	case x.IsNaN() || y.IsNaN():
		return c.propagate(x, y)
	case x.Kind == Inf && y.Kind == Inf, x.IsZero() && y.IsZero():
		return c.invalid()
	case x.Kind == Inf:
		return c.Special(Inf, neg), 0
	case y.Kind == Inf:
		return c.member(c.Special(Finite, neg), c.Etiny()), 0
	case y.IsZero():
		return c.Special(Inf, neg), flags.ZeroDivisor
	}
	return c.round(exact{neg, x.Coef, y.Coef, x.Exp - y.Exp}, x.Exp-y.Exp)
}

// Sqrt returns the square root of x.
func (c Context) Sqrt(x Number) (Number, flags.Conditions) {
	switch {
	case x.IsNaN():
		return c.propagate(x)
	case x.Neg && !x.IsZero():
		return c.invalid()
	case x.Kind == Inf:
		return x, 0
	}
	// An integer root of 34 digits too many rounds as the true one does, once a
	// half stands for whatever follows it.
	ideal := x.Exp >> 1
	exp := ideal - int64(c.Precision) - 34
	square := x.at(2 * exp)
	root := new(big.Int).Sqrt(square)
	twice := new(big.Int).Lsh(root, 1)
	if root.Mul(root, root).Cmp(square) != 0 {
		twice.Add(twice, big.NewInt(1))
	}
	return c.round(exact{x.Neg, twice, big.NewInt(2), exp}, ideal)
}

// whole returns x/y, rounded to an integer in the given mode.
func (c Context) whole(x, y Number, mode flags.Rounding) Number {
	n, _ := c.In(mode).multiple(exact{x.Neg != y.Neg, x.Coef, y.Coef, x.Exp - y.Exp}, 0)
	return n
}

// QuoInt returns x/y, truncated. A decimal keeps all its digits.
func (c Context) QuoInt(x, y Number) (Number, flags.Conditions) {
	switch {
	case x.Kind == Finite && y.Kind == Inf:
		return c.member(c.Special(Finite, x.Neg != y.Neg), 0), 0
	case x.Kind != Finite || y.Kind != Finite || y.IsZero():
		return c.Quo(x, y)
	}
	n := c.whole(x, y, flags.ToZero)
	c.Exact = c.Radix == 10 && !n.IsZero() && n.Magnitude() >= int64(c.Precision)
	return c.finish(n)
}

// Rem returns x-n×y, where n is x/y truncated.
func (c Context) Rem(x, y Number) (Number, flags.Conditions) {
	return c.remainder(x, y, flags.ToZero, x.Neg)
}

// RemNear returns x-n×y, where n is the integer nearest x/y.
func (c Context) RemNear(x, y Number) (Number, flags.Conditions) {
	return c.remainder(x, y, flags.ToNearest, x.Neg)
}

// Mod returns x-n×y, where n is x/y rounded down.
func (c Context) Mod(x, y Number) (Number, flags.Conditions) {
	switch {
	case x.Kind != Finite || y.Kind != Inf || x.Neg == y.Neg:
		return c.remainder(x, y, flags.ToNegative, y.Neg)
	case x.IsZero():
		return c.finish(x.Signed(y.Neg))
	}
	return y, 0
}

func (c Context) remainder(x, y Number, mode flags.Rounding, negZero bool) (Number, flags.Conditions) {
	switch {
	case x.IsNaN() || y.IsNaN():
		return c.propagate(x, y)
	case x.Kind == Inf || y.IsZero():
		return c.invalid()
	case y.Kind == Inf:
		return c.finish(x)
	}
	exp := min(x.Exp, y.Exp)
	r := new(big.Int).Sub(x.at(exp), Product(c.whole(x, y, mode), y).at(exp))
	return c.finish(Number{Neg: r.Sign() < 0 || r.Sign() == 0 && negZero, Coef: r.Abs(r), Radix: c.Radix, Exp: exp})
}
