package elem

import (
	"math/big"
	"math/bits"
)

// A series is a sum Σ t(k)·z^k with t(0) = 1, given by the ratio
// t(k)/t(k−1) = p/q of its coefficients.
type series func(k uint64) (p, q uint64)

// expSeries is e^z, and expm1Series is (e^z − 1)/z.
func expSeries(k uint64) (p, q uint64)   { return 1, k }
func expm1Series(k uint64) (p, q uint64) { return 1, k + 1 }

// At z = −x² these are sin(x)/x, cos x and 2(1 − cos x)/x².
func sineSeries(k uint64) (p, q uint64)    { return 1, 2 * k * (2*k + 1) }
func cosineSeries(k uint64) (p, q uint64)  { return 1, (2*k - 1) * 2 * k }
func versineSeries(k uint64) (p, q uint64) { return 1, (2*k + 1) * (2*k + 2) }

// atanSeries is atan(x)/x at z = −x², and atanh(x)/x at z = x².
func atanSeries(k uint64) (p, q uint64) { return 2*k - 1, 2*k + 1 }

// inverseRootSeries is (1 − z)^(−1/n).
func inverseRootSeries(n uint64) series {
	return func(k uint64) (p, q uint64) { return n*(k-1) + 1, n * k }
}

// blockLength returns ⌈√n⌉. In Smith's rectangular splitting, n terms take that
// many powers of z and as many long products; all else is by single words.
func blockLength(n uint64) uint64 {
	m := uint64(1)
	for m*m < n {
		m++
	}
	return m
}

// sum returns the value of s at z, which should be small. No ratio of s may exceed 1.
// It works in fixed point.
func (c calc) sum(s series, z ball) ball {
	z = c.at(z, -c.prec)
	gain := -z.top() // each power of z is this many bits smaller
	if gain < 1 || c.lost {
		return c.giveUp()
	}
	// Take terms until the next is below one unit, 2^−prec.
	n := uint64(0)
	for small := int64(0); small < c.prec; {
		n++
		p, q := s(n)
		small += gain + int64(bits.Len64(q/p)-1)
	}
	m := blockLength(n)

	total := c.cell()
	mark := c.used
	product, word, rest := c.cell(), c.cell(), c.cell()
	mulFixed := func(dst, x, y *big.Int) *big.Int { return dst.Rsh(product.Mul(x, y), uint(c.prec)) }
	powers := append(make([]*big.Int, 0, 16), c.cell().Lsh(one.mid, uint(c.prec)), z.mid)
	for i := uint64(2); i <= m; i++ {
		powers = append(powers, mulFixed(c.cell(), powers[i/2], powers[i-i/2]))
	}
	total.Set(powers[(n-1)%m])
	den := uint64(1)
	for k := n - 1; k > 0; k-- {
		if k%m == 0 {
			mulFixed(total, total, powers[m])
		}
		p, q := s(k)
		if over, _ := bits.Mul64(den, q); over != 0 {
			total.QuoRem(total, word.SetUint64(den), rest)
			den = 1
		}
		if den *= q; p != 1 {
			total.Mul(total, word.SetUint64(p))
		}
		total.Add(total, product.Mul(powers[(k-1)%m], word.SetUint64(den)))
	}
	total.QuoRem(total, word.SetUint64(den), rest)
	c.used = mark

	// In units, with |z| < ½: a power is off by at most 3 (by induction, as
	// 3/4 + 3/4 + 1 < 3, and z itself by 0). The total stays below 2, so a step adds at most
	// 2·3 + 1 by its product, 1 by its division and 3 by its sum, and magnifies
	// nothing. The terms left out add 2, and the slope in z is at most Σ k/2^(k−1) = 4.
	return ball{total, -c.prec, atMost(11*n+2, -c.prec).add(z.shift(2).rad)}
}

// partialSum returns the first n terms of s at any z, give or take tail times the next.
func (c calc) partialSum(s series, z ball, n uint64, tail bound) ball {
	m := blockLength(n)
	powers := append(make([]ball, 0, 32), one, z)
	for i := uint64(2); i <= m; i++ {
		powers = append(powers, c.mul(powers[i/2], powers[i-i/2]))
	}
	total := c.mul(zero.widen(tail), powers[n%m])
	for k, mark := n, c.used; k > 0 && !c.lost; k-- {
		if k%m == 0 {
			total = c.mul(total, powers[m])
		}
		p, q := s(k)
		if p != 1 {
			total = c.mul(total, c.whole(int64(p)))
		}
		if q != 1 {
			total = c.quo(total, c.whole(int64(q)))
		}
		total = c.rewind(mark, c.add(total, powers[(k-1)%m]))
	}
	return total
}
