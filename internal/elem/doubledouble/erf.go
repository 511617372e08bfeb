package doubledouble

import (
	"math"

	"github.com/numtower/numtower/internal/roundoff"
)

// From erfLimit up, erfc(x) < 2^-55.
const erfLimit = 6

// Erf encloses the error function of x.
func Erf(x float64) Approx {
	switch abs := math.Abs(x); {
	case abs < tinyOdd:
		return linear(x, erfTable[0].head[1])
	case abs < 1:
		return piecewise(erfTable[:], abs).signed(x)
	case abs < erfLimit:
		return erfTail(abs).from(1).signed(x)
	case abs <= math.MaxFloat64:
		return beside(signOf(x), -1)
	}
	return Approx{}
}

// Erfc encloses 1 - erf(x).
func Erfc(x float64) Approx {
	switch abs := math.Abs(x); {
	case abs < 0x1p-56:
		return nearOne(x, -x)
	case abs < 1:
		return piecewise(erfTable[:], abs).signed(x).from(1)
	case 0 < x && x < 27.25: // as far as exp goes
		return erfTail(x)
	case abs < erfLimit:
		return erfTail(abs).from(2)
	case x < 0 && isFinite(x):
		return beside(2, -1)
	}
	return Approx{}
}

// erfTail encloses erfc(x), for 1 ≤ x < 27.25.
func erfTail(x float64) Approx {
	return exp(roundoff.Product(-x, x)).product(piecewise(erfTable[:], x))
}

// from encloses whole - a, for |a| < whole.
func (a Approx) from(whole float64) Approx {
	a = a.unscaled()
	hi, lost := fastSum(whole, -a.hi)
	return Approx{hi, -a.lo, a.err, 0}.nudged(lost, 0)
}
