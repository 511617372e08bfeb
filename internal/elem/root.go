package elem

import (
	"math"
	"math/big"

	"github.com/numtower/numtower/internal/nat"
)

// root returns the kth root of a > 0.
func (c calc) root(a ball, k int64) ball {
	switch {
	case k == 1:
		return a
	case k == 2:
		return c.sqrt(a)
	case !a.sharp():
		return c.giveUp()
	}
	var y ball // about the inverse of the root
	if c.guesses() {
		m, e := a.frexp()
		y = c.guess(math.Exp(-(math.Log(m) + float64(e%k)*math.Ln2) / float64(k))).shift(-e / k)
	} else {
		rough := c.withPrec(c.prec/3 + 16) // a root is so cheap that a better estimate pays
		y = rough.quo(one, rough.root(rough.trim(a).center(), k)).center()
	}
	// With t = a·y^(k−1), the root is t·(ty)^(1/k − 1).
	t := c.mul(a, c.power(y, uint64(k-1)))
	return c.mul(t, c.sum(rootSeries(uint64(k)), c.sub(one, c.mul(t, y))))
}

// ExactRoot returns the kth root of x ≥ 1, for k ≥ 1, if it is an integer. That
// costs a few products of the length of x.
func ExactRoot(x nat.Nat, k int64) (nat.Nat, bool) {
	var r nat.Nat
	switch length := x.BitLen(); {
	case k == 1 || length == 1:
		return x, true
	case k >= length, k%3 == 0 && !mayBeCube(x):
		return r, false
	case k == 2:
		r, rest := x.Sqrt()
		return r, rest.IsZero()
	case length <= 128:
		// The root is below 2^43, and package math is good to 46 bits of it.
		r = nat.New(uint64(math.Round(math.Exp2(roughLog2(x) / float64(k)))))
	default:
		c := borrowCalc(length/k+guardBits, length/k+guardBits)
		defer c.release()
		b := c.root(c.trim(c.natural(x)), k)
		nearest := c.at(c.add(b, one.shift(-1)), 0).center()
		if c.sub(b, nearest).sharp() {
			return r, false
		}
		r = nat.FromBig(new(big.Int).Set(nearest.mid))
	}
	return r, r.Pow(k).Cmp(x) == 0
}

// mayBeCube turns most numbers away for one short division. Modulo 7 and 9 a cube is 0
// or a square root of 1, and modulo 13 it is 0 or a fourth root.
func mayBeCube(x nat.Nat) bool {
	r, _ := x.Rem(nat.New(7 * 9 * 13)).Uint64()
	return r*r%7 <= 1 && r*r%9 <= 1 && r*r*r*r%13 <= 1
}
