package elem

import "math"

// The estimates of size decide what a function is charged, which must be the same on
// every machine. Package math's logarithm and exponential are not, so these two use
// only operations that IEEE 754 defines, with conversions that forbid fusing them.
// Both are good to about 50 bits.

// portableLog2 returns log2 f, for a finite f > 0.
func portableLog2(f float64) float64 {
	m, e := math.Frexp(f)
	if m < math.Sqrt2/2 {
		m, e = 2*m, e-1
	}
	// log m = 2 atanh s, and s² < 2^−5.
	s := (m - 1) / (m + 1)
	square, sum := float64(s*s), 0.0
	for _, c := range [...]float64{1. / 19, 1. / 17, 1. / 15, 1. / 13, 1. / 11, 1. / 9, 1. / 7, 1. / 5, 1. / 3, 1} {
		sum = float64(sum*square) + c
	}
	return float64(e) + float64(float64(s*sum)*(2/math.Ln2))
}

// portableExp2 returns 2^t, for a finite t.
func portableExp2(t float64) float64 {
	whole := math.Round(t)
	x, sum := float64((t-whole)*math.Ln2), 1.0
	for k := 13.0; k > 0; k-- {
		sum = 1 + float64(sum*x)/k
	}
	return ldexp(sum, int64(whole))
}
