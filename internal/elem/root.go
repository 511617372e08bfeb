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
	var y ball
	if c.guesses() {
		m, e := a.frexp()
		y = c.guess(math.Exp2((math.Log2(m) + float64(e%k)) / float64(k))).shift(e / k)
	} else {
		y = c.coarser().root(c.coarser().trim(a).center(), k).center()
	}
	// The root is y·(1 − d)^(−1/k), for d = 1 − y^k/a.
	d := c.quo(c.sub(a, c.power(y, uint64(k))), a)
	return c.mul(y, c.sum(inverseRootSeries(uint64(k)), d))
}

// ExactRoot returns the kth root of x ≥ 1, for k ≥ 1, if it is an integer. That
// costs a few products of the length of x.
func ExactRoot(x nat.Nat, k int64) (nat.Nat, bool) {
	var r nat.Nat
	switch length := x.BitLen(); {
	case k == 1 || length == 1:
		return x, true
	case k >= length:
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
