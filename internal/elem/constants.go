package elem

import (
	"math/big"
	"sync/atomic"
)

// keptBits are the precisions at which constants are kept. They cover a
// thousand digits, and the reduction of any binary64 argument.
var keptBits = [...]int64{384, 1216, 2304, 3584, maxKeptBits}

const maxKeptBits = 4608

// A kept is a constant, computed when it is first needed at each of keptBits.
type kept[T any] [len(keptBits)]atomic.Pointer[T]

// get returns the constant to c's precision or more.
func (k *kept[T]) get(c calc, compute func(calc) T) T {
	for i, prec := range keptBits {
		if c.prec > prec {
			continue
		}
		p := k[i].Load()
		if p == nil {
			value := compute(calc{prec + 32, &workspace{untabled: true}})
			p = &value
			k[i].Store(p)
		}
		return *p
	}
	return compute(c)
}

var keptPi, keptLog2, keptLog10 kept[ball]

func (c calc) pi() ball { return c.trim(keptPi.get(c, calc.chudnovsky)) }

func (c calc) log2() ball {
	return c.trim(keptLog2.get(c, func(c calc) ball { return c.log(two) }))
}

// logOfBase returns the logarithm of 2 or 10.
func (c calc) logOfBase(base int64) ball {
	if base == 2 {
		return c.log2()
	}
	return c.trim(keptLog10.get(c, func(c calc) ball { return c.log(c.whole(10)) }))
}

// chudnovsky returns π = 426880·√10005 / S, where
//
//	S = Σ (−1)^k (6k)! (13591409 + 545140134k) / ((3k)! k!³ 640320^3k).
func (c calc) chudnovsky() ball {
	// The terms alternate and shrink, so the first left out bounds the rest. As
	// (6k)!/((3k)! k!³) ≤ 1728^k and 640320³/1728 > 2^47, it is below 2^30·(n+1)/2^47n.
	n := c.prec/47 + 2
	_, q, t := c.chudnovskyTerms(0, n)
	s := c.quo(c.trim(ball{mid: t}), c.trim(ball{mid: q})).widen(atMost(uint64(n+1), 30-47*n))
	return c.quo(c.mul(c.whole(426880), c.sqrt(c.whole(10005))), s)
}

// chudnovskyTerms sums terms a to b−1 by binary splitting. With the factorials
// and powers taken relative to term a−1, the sum is t/q and those of term b−1 are p/q.
func (c calc) chudnovskyTerms(a, b int64) (p, q, t *big.Int) {
	if b-a == 1 || c.stopped() {
		p, q = product(), product()
		if a > 0 {
			p, q = product(5-6*a, 2*a-1, 6*a-1), product(a, a, a, 640320*640320*640320/24)
		}
		t = product(13591409 + 545140134*a)
		return p, q, t.Mul(t, p)
	}
	p, q, t = c.chudnovskyTerms(a, (a+b)/2)
	p2, q2, t2 := c.chudnovskyTerms((a+b)/2, b)
	t.Add(t.Mul(t, q2), t2.Mul(t2, p))
	return p.Mul(p, p2), q.Mul(q, q2), t
}

func product(factors ...int64) *big.Int {
	z := big.NewInt(1)
	for _, f := range factors {
		z.Mul(z, big.NewInt(f))
	}
	return z
}
