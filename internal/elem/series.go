package elem

import (
	"math/bits"
	"slices"

	"github.com/numtower/numtower/internal/nat"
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

// rootSeries is (1 − z)^(1/n − 1).
func rootSeries(n uint64) series {
	return func(k uint64) (p, q uint64) { return n*k - 1, n * k }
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
// It works in fixed point, in units of 2^−prec or less.
func (c calc) sum(s series, z ball) ball {
	limbs := int((c.prec + 63) / 64)
	places := 64 * int64(limbs)
	if c.lost || z.top() > 0 {
		return c.giveUp()
	}
	z = c.at(z, -places)
	gain := min(-z.top(), places) // each power of z is this many bits smaller
	if gain < 1 {
		return c.giveUp()
	}
	// Take terms until the next is below 2^−prec.
	n := 0
	for small := int64(0); small < c.prec; {
		n++
		p, q := s(uint64(n))
		small += gain + int64(max(0, bits.Len64(q)-bits.Len64(p-1)-1)) // q/p ≥ 2^(len q − 1 − len(p−1))
	}
	m := int(blockLength(uint64(n))+1) &^ 1 // even, so that z^m is not negative

	// Row 0 is the total, and row i is |z|^i.
	result, scratch, size := c.cell(), c.cell(), nat.FixedWords(limbs)
	words := slices.Grow(result.Bits()[:0], (m+1)*size)[:(m+1)*size]
	clear(words[:2*size])
	row := func(i int) nat.Fixed { return words[i*size : (i+1)*size] }
	copy(row(1), z.mid.Bits())
	for i := 2; i <= min(m, n-1); i++ {
		row(i).SetMul(row(i/2), row(i-i/2), scratch)
	}

	// By Horner's rule, the terms from k on are total/den. A division waits until den is full.
	den, alternates := uint64(1), z.negative()
	for first := (n - 1) / m * m; first >= 0 && !c.stopped(); first -= m {
		skipped := int(int64(first) * gain / 64) // the limbs that z^first takes below the unit, never all
		total := row(0).Coarser(skipped)
		if first+m < n {
			total.SetMul(total, row(m).Coarser(skipped), scratch)
		}
		for k := min(first+m, n) - 1; k >= first; k-- {
			if k < n-1 {
				p, q := s(uint64(k + 1))
				if bits.Len64(den)+bits.Len64(q) > 62 {
					total.Quo(den)
					den = 1
				}
				if den *= q; p != 1 {
					total.Scale(p)
				}
			}
			if k == first {
				total.AddWhole(den)
			} else {
				total.AddMul(row(k-first).Coarser(skipped), den, alternates && k%2 == 1)
			}
		}
	}
	row(0).Quo(den)

	// In a block's own units, with |z| < ½: a power is short by at most 2 (by
	// induction, as 2/4 + 2/4 + 1 = 2, and z itself by 0). So a term adds 2 by its sum
	// and 1 by its division. The total stays below 2, so a block adds 2·2 + 1 by its
	// product. Nothing is magnified, and z^first makes a block's unit one of the whole.
	rounding := atMost(uint64(3*n+5*((n-1)/m)), -places)
	// The terms left out are less than twice the first, and the slope in z is at most Σ k/2^(k−1) = 4.
	return ball{result.SetBits(words[:size]), -places, rounding.add(atMost(2, -c.prec)).add(z.shift(2).rad)}
}

// partialSum returns the first n terms of s at any z, give or take tail times the next.
func (c calc) partialSum(s series, z ball, n uint64, tail bound) ball {
	m := blockLength(n)
	powers := append(make([]ball, 0, 32), one, z)
	for i := uint64(2); i <= m; i++ {
		powers = append(powers, c.mul(powers[i/2], powers[i-i/2]))
	}
	total := c.mul(zero.widen(tail), powers[n%m])
	for k, mark := n, c.used; k > 0 && !c.stopped(); k-- {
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
