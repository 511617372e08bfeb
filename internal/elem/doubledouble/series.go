package doubledouble

import "math"

const (
	// Below seriesLimit, a Taylor series is more accurate than a formula in
	// exponentials or logarithms, whose terms cancel.
	seriesLimit = 0x1p-6
	// Below tinyOdd, the odd functions here differ from their tangents at 0 by less
	// than 2^-80 relatively, and the tangent of x half turns by less than 2^-78.
	tinyOdd = 0x1p-40
)

// An oddSeries holds the coefficients of x³ to x¹¹ of a function that starts with
// x. They do not grow, and those that follow are smaller still.
type oddSeries [5]float64

var (
	asinSeries  = oddSeries{1.0 / 6, 3.0 / 40, 5.0 / 112, 35.0 / 1152, 63.0 / 2816}
	asinhSeries = oddSeries{-1.0 / 6, 3.0 / 40, -5.0 / 112, 35.0 / 1152, -63.0 / 2816}
	atanSeries  = oddSeries{-1.0 / 3, 1.0 / 5, -1.0 / 7, 1.0 / 9, -1.0 / 11}
	atanhSeries = oddSeries{1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11}
	sinhSeries  = oddSeries{1.0 / 6, 1.0 / 120, 1.0 / 5040, 1.0 / 362880, 1.0 / 39916800}
	tanhSeries  = oddSeries{-1.0 / 3, 2.0 / 15, -17.0 / 315, 62.0 / 2835, -1382.0 / 155925}
)

// at encloses the function's value, for |x| < seriesLimit. Below tinyOdd it gives
// what beside does.
func (c *oddSeries) at(x float64) Approx {
	if math.Abs(x) < tinyOdd {
		return beside(x, c[0])
	}
	// lo suffers 5.01u, and the terms left out are below 0.01u of it.
	z := mul(x, x)
	p := mad(z, mad(mul(z, z), mad(z, c[4], c[3]), mad(z, c[2], c[1])), c[0])
	lo := mul(mul(x, z), p)
	err := mul(math.Abs(lo), 5.25*u)
	return Approx{x, lo, err, 0}
}
