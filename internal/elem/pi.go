package elem

import (
	"math/big"
	"sync"
)

// keptPiBits covers a thousand digits, and the reduction of any binary64 argument.
const keptPiBits = 4096

// keptPi is a constant, computed when it is first needed.
var keptPi = sync.OnceValue(func() ball { return newCalc(keptPiBits).chudnovsky() })

func (c calc) pi() ball {
	if c.prec < keptPiBits {
		return c.trim(keptPi())
	}
	return c.chudnovsky()
}

// chudnovsky returns π = 426880·√10005 / S, where
//
//	S = Σ (−1)^k (6k)! (13591409 + 545140134k) / ((3k)! k!³ 640320^3k).
func (c calc) chudnovsky() ball {
	// The terms alternate and shrink, so the first left out bounds the rest. As
	// (6k)!/((3k)! k!³) ≤ 1728^k and 640320³/1728 > 2^47, it is below 2^30·(n+1)/2^47n.
	n := c.prec/47 + 2
	_, q, t := chudnovskyTerms(0, n)
	s := c.quo(c.trim(ball{mid: t}), c.trim(ball{mid: q})).widen(atMost(uint64(n+1), 30-47*n))
	return c.quo(c.mul(whole(426880), c.sqrt(whole(10005))), s)
}

// chudnovskyTerms sums terms a to b−1 by binary splitting. With the factorials
// and powers taken relative to term a−1, the sum is t/q and those of term b−1 are p/q.
func chudnovskyTerms(a, b int64) (p, q, t *big.Int) {
	if b-a == 1 {
		p, q = product(), product()
		if a > 0 {
			p, q = product(5-6*a, 2*a-1, 6*a-1), product(a, a, a, 640320*640320*640320/24)
		}
		t = product(13591409 + 545140134*a)
		return p, q, t.Mul(t, p)
	}
	p, q, t = chudnovskyTerms(a, (a+b)/2)
	p2, q2, t2 := chudnovskyTerms((a+b)/2, b)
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
