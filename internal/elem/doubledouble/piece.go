package doubledouble

import (
	"math"

	"github.com/numtower/numtower/internal/roundoff"
)

// A piece is the Taylor polynomial of a function at one point of a grid. The grid
// has the multiples of 1/32 from 0 to 1, and then the numbers of 6 bits from 1 up.
// So 1 comes twice, and a table may change there from one function to another.
type piece struct {
	head [3]pair    // the coefficients of 1, t and t²; the last two are below 3
	tail [9]float64 // those of t³ to t¹¹
	// cubic·|t|³ bounds the terms left out, and 4(n-1) roundings of each term tⁿ
	// of the tail. The generator adds them up.
	cubic float64
}

// locate returns the index of the point that serves x ≥ 0, and x less that point.
func locate(x float64) (index int, t float64) {
	if x < 1 {
		jf, j := nearestInt(mul(x, 32))
		return j, mad(jf, -1.0/32, x)
	}
	const shift = fracBits - 5
	point := (math.Float64bits(x) + 1<<(shift-1)) >> shift
	return int(point-bias<<5) + 33, x - math.Float64frombits(point<<shift)
}

// piecewise encloses the function of a table at x, which is 0 or at least
// tinyLinear. The scale is 0.
func piecewise(table []piece, x float64) Approx {
	index, t := locate(x)
	p := &table[index]
	c, z := &p.tail, mul(t, t)
	near := mad(z, mad(t, c[4], c[3]), mad(t, c[2], c[1]))
	far := mad(z, mad(t, c[8], c[7]), mad(t, c[6], c[5]))
	hi, lo := p.head[2].hi, mad(t, mad(t, mad(mul(z, z), far, near), c[0]), p.head[2].lo)

	// Two steps of Horner's rule on pairs, which cost the head 10u² of its terms.
	for i := 1; i >= 0; i-- {
		product, below := roundoff.Product(t, hi)
		sum, lost := roundoff.Sum(p.head[i].hi, product)
		hi, lo = sum, mad(t, lo, lost+(below+p.head[i].lo))
	}
	return Approx{hi, lo, mad(math.Abs(t), mad(z, p.cubic, 0x1p-100), mul(math.Abs(p.head[0].hi), 0x1p-102)), 0}
}
