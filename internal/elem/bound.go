package elem

import (
	"math"
	"math/big"
	"math/bits"
)

// A bound is an upper bound m·2^e on a magnitude. Either m is 0 or
// 2^30 ≤ m ≤ 2^31, so that a product of two fits a word. Every operation rounds up.
type bound struct {
	m uint64
	e int64
}

const (
	boundBits = 31
	noBits    = math.MinInt64 / 4 // the top of zero: below any other, and safe to add to
)

// atMost returns a bound on m·2^e.
func atMost(m uint64, e int64) bound {
	switch s := bits.Len64(m) - boundBits; {
	case m == 0:
		return bound{}
	case s > 0:
		return bound{m>>s + 1, e + int64(s)}
	default:
		return bound{m << -s, e + int64(s)}
	}
}

// magnitude returns a bound on |x|·2^e.
func magnitude(x *big.Int, e int64) bound {
	if x.Sign() == 0 {
		return bound{}
	}
	m, s := leading(x, boundBits)
	return bound{m + 1, e + s}
}

// leading returns the first n ≤ 64 bits of x ≠ 0: m·2^s ≤ |x| < (m+1)·2^s.
func leading(x *big.Int, n int) (m uint64, s int64) {
	low := x.BitLen() - n
	words := x.Bits()
	for i := max(low, 0) / bits.UintSize; i < len(words); i++ {
		if at := i*bits.UintSize - low; at < 0 {
			m |= uint64(words[i]) >> -at
		} else {
			m |= uint64(words[i]) << at
		}
	}
	return m, int64(low)
}

// top returns an n for which a < 2^n.
func (a bound) top() int64 {
	if a.m == 0 {
		return noBits
	}
	return a.e + int64(bits.Len64(a.m))
}

func (a bound) add(b bound) bound {
	if a.top() < b.top() {
		a, b = b, a
	}
	if b.m == 0 {
		return a
	}
	// a has the higher top, so a.e ≥ b.e − 1.
	return atMost(a.m<<1+b.m<<2>>uint64(a.e-b.e+1)+1, a.e-1)
}

func (a bound) mul(b bound) bound { return atMost(a.m*b.m, a.e+b.e) }

// over returns a bound on a / (|x|·2^e), for x ≠ 0.
func (a bound) over(x *big.Int, e int64) bound {
	if a.m == 0 {
		return a
	}
	m, s := leading(x, boundBits)
	return atMost(a.m<<32/m+1, a.e-32-e-s)
}
