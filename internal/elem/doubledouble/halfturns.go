package doubledouble

import "math"

// The circular functions of angles that are measured in half turns.

// SinPi encloses sin(πx).
func SinPi(x float64) Approx {
	if math.Abs(x) < tinyOdd {
		return linear(x, pi)
	}
	return sinPi(x, 0)
}

// CosPi encloses cos(πx).
func CosPi(x float64) Approx {
	if math.Abs(x) < tinyAngle/4 {
		return nearOne(x, -1)
	}
	return sinPi(x, quarterTurn)
}

// sinPi encloses the sine of x half turns plus so many steps. It declines a zero result.
func sinPi(x float64, steps int) Approx {
	t := halfTurns(x)
	if at := t.steps + steps; t.a == 0 && at%quarterTurn == 0 && isFinite(x) {
		return exact(sinTable[at&(fullTurn-1)].hi)
	}
	return t.sin(steps)
}

// TanPi encloses tan(πx).
func TanPi(x float64) Approx {
	if math.Abs(x) < tinyOdd {
		return linear(x, pi)
	}
	t := halfTurns(x)
	if t.a == 0 && t.steps%(quarterTurn/2) == 0 {
		// Of the multiples of an eighth of a turn, the even ones are zeros and poles.
		return exact([4]float64{1: 1, 3: -1}[t.steps/(quarterTurn/2)&3])
	}
	return t.tan()
}

// halfTurns returns πx as an angle, for |x| ≥ tinyLinear. The steps come off exactly.
// An infinity or a NaN gives the zero angle, as some whole turns do.
func halfTurns(x float64) angle {
	if !(math.Abs(x) < 1<<22) {
		if !isFinite(x) {
			return angle{}
		}
		x = mad(math.Trunc(mul(x, 0.5)), -2, x)
	}
	kf, k := nearestInt(mul(x, fullTurn/2))
	a, b := pi.times(mad(kf, -2.0/fullTurn, x))
	return angle{k, a, b}
}

// AsinPi encloses asin(x)/π.
func AsinPi(x float64) Approx {
	switch abs := math.Abs(x); {
	case abs < tinyOdd:
		return linear(x, inversePi)
	case abs == 1:
		return exact(x / 2)
	}
	return Asin(x).times(inversePi)
}

// AcosPi encloses acos(x)/π.
func AcosPi(x float64) Approx {
	switch {
	case x == 0 || x == -1:
		return exact((1 - x) / 2)
	case math.Abs(x) < 0x1p-56:
		return beside(0.5, -x)
	}
	return Acos(x).times(inversePi)
}

// AtanPi encloses atan(x)/π.
func AtanPi(x float64) Approx {
	switch abs := math.Abs(x); {
	case abs < tinyOdd:
		return linear(x, inversePi)
	case abs == 1:
		return exact(x / 4)
	case abs > 0x1p56 && isFinite(x):
		return beside(signOf(x)/2, -1)
	}
	return Atan(x).times(inversePi)
}

// Atan2Pi encloses the angle of the point (x, y), over π.
func Atan2Pi(y, x float64) Approx {
	switch {
	case y == 0 || !isFinite(y):
		return Approx{}
	case x == 0:
		return exact(signOf(y) / 2)
	case math.Abs(x) == math.Abs(y):
		return exact(mul(signOf(y), 2-signOf(x)) / 4)
	}
	return Atan2(y, x).times(inversePi)
}
