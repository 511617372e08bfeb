package elem

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/internal/nat"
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

// unit returns 2^e.
func unit(e int64) bound { return bound{1 << (boundBits - 1), e - (boundBits - 1)} }

// magnitude returns a bound on |x|·2^e.
func magnitude(x *big.Int, e int64) bound {
	if x.Sign() == 0 {
		return bound{}
	}
	m, s := leading(x, boundBits)
	return bound{m + 1, e + s}
}

// bitLen is big.Int.BitLen, which takes pains to run in constant time.
func bitLen(x *big.Int) int64 {
	words := x.Bits()
	if len(words) == 0 {
		return 0
	}
	return nat.BitLen(words)
}

// leading returns the first n ≤ 64 bits of x: m·2^s ≤ |x| < (m+1)·2^s.
func leading(x *big.Int, n int) (m uint64, s int64) {
	words := x.Bits()
	if len(words) == 0 {
		return 0, 0
	}
	i := len(words) - 1
	filled := bits.Len(uint(words[i]))
	m, s = uint64(words[i])<<((64-filled)&63), int64(i)*bits.UintSize+int64(filled-n)
	for ; i > 0 && filled < n; filled += bits.UintSize {
		i--
		m |= uint64(words[i]) << (64 - bits.UintSize) >> (filled & 63)
	}
	return m >> ((64 - n) & 63), s
}

// top returns an n for which a < 2^n.
func (a bound) top() int64 {
	if a.m == 0 {
		return noBits
	}
	return a.e + int64(bits.Len64(a.m))
}

func (a bound) add(b bound) bound {
	if a.m == 0 || b.m != 0 && a.e < b.e {
		a, b = b, a
	}
	if b.m == 0 {
		return a
	}
	if a.m += (b.m-1)>>uint64(a.e-b.e) + 1; a.m > 1<<boundBits {
		return bound{(a.m + 1) >> 1, a.e + 1}
	}
	return a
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
