package elem

import (
	"math/big"
	"math/bits"
)

// A series is a sum Σ t(k)·z^k with t(0) = 1, given by the ratio
// t(k)/t(k−1) = p/q of its coefficients, which must not exceed 1.
type series func(k uint64) (p, q uint64)

// expSeries is (e^z − 1)/z.
func expSeries(k uint64) (p, q uint64) { return 1, k + 1 }

// versineSeries is 2(1 − cos x)/x² at z = −x².
func versineSeries(k uint64) (p, q uint64) { return 1, (2*k + 1) * (2*k + 2) }

// atanSeries is atan(x)/x at z = −x², and atanh(x)/x at z = x².
func atanSeries(k uint64) (p, q uint64) { return 2*k - 1, 2*k + 1 }

// sum returns the value of s at z, which should be small. It works in fixed
// point, by Smith's rectangular splitting: n terms take 2√n long products.
func (c calc) sum(s series, z ball) ball {
	z = z.at(-c.prec)
	gain := -z.top() // each power of z is this many bits smaller
	if gain < 1 {
		return c.giveUp()
	}
	// Take terms until the next is below one unit, 2^−prec.
	n := uint64(0)
	for small := int64(0); small < c.prec; {
		n++
		p, q := s(n)
		small += gain + int64(bits.Len64(q/p)-1)
	}
	m := uint64(1)
	for m*m < n {
		m++
	}

	var product, word, rest big.Int
	mulFixed := func(dst, x, y *big.Int) { dst.Rsh(product.Mul(x, y), uint(c.prec)) }
	powers := make([]big.Int, m+1)
	powers[0].Lsh(one.mid, uint(c.prec))
	powers[1].Set(z.mid)
	for i := uint64(2); i <= m; i++ {
		mulFixed(&powers[i], &powers[i/2], &powers[i-i/2])
	}
	total := new(big.Int).Set(&powers[(n-1)%m])
	for k := n - 1; k > 0; k-- {
		if k%m == 0 {
			mulFixed(total, total, &powers[m])
		}
		p, q := s(k)
		if p != 1 {
			total.Mul(total, word.SetUint64(p))
		}
		total.QuoRem(total, word.SetUint64(q), &rest)
		total.Add(total, &powers[(k-1)%m])
	}

	// In units, with |z| < ½: a power is off by at most 3 (by induction, as
	// 3/4 + 3/4 + 1 < 3, and z itself by 0). The total stays below 2, so a step adds at most
	// 2·3 + 1 by its product, 1 by its division and 3 by its sum, and magnifies
	// nothing. The terms left out add 2, and the slope in z is at most Σ k/2^(k−1) = 4.
	return ball{total, -c.prec, atMost(11*n+2, -c.prec).add(z.shift(2).rad)}
}

// halvings returns how often to halve x before summing a series in it. Near
// ∛prec bits of reduction, undoing it costs about what the series does.
func (c calc) halvings(x ball) int64 {
	return max(0, x.top()+cubeRoot(c.prec)+2)
}

// cubeRoot returns ⌈∛n⌉.
func cubeRoot(n int64) int64 {
	r := int64(1)
	for r*r*r < n {
		r++
	}
	return r
}
