package elem

import (
	"math"
	"math/big"

	"github.com/numtower/numtower/internal/nat"
)

// root returns the integer part of the kth root of x ≥ 1, for a small k.
func root(x *big.Int, k int) *big.Int {
	if k == 2 {
		s, _ := nat.FromBig(x).Sqrt()
		return s.Big()
	}
	// Find an r that is no less than the answer, and at most a few units more.
	var r *big.Int
	if n := x.BitLen() / k; n <= 40 {
		// Package math is good to far more than the 42 bits that this needs.
		m, e := ball{mid: x}.frexp()
		r = big.NewInt(int64(math.Pow(math.Ldexp(m, int(e)), 1/float64(k))) + 1)
	} else {
		// Newton's step never falls short, and squares the error of the root's upper half.
		s := uint(n/2 - 2)
		half := root(new(big.Int).Rsh(x, s*uint(k)), k)
		r = new(big.Int).Rsh(x, s*uint(k-1))
		r.Quo(r, raise(half, k-1))
		r.Add(r, half.Lsh(half.Mul(half, big.NewInt(int64(k-1))), s))
		r.Quo(r, big.NewInt(int64(k)))
	}
	for raise(r, k).Cmp(x) > 0 {
		r.Sub(r, one.mid)
	}
	return r
}

// raise returns x^k, which the caller must not change.
func raise(x *big.Int, k int) *big.Int { return nat.FromBig(x).Pow(int64(k)).Big() }
