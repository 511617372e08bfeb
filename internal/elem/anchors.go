package elem

import (
	"math"

	"github.com/numtower/numtower/internal/wide"
)

// An anchor is a number of one word, within 2^−anchorBits of an argument, whose
// logarithm or angle is known. It is a product of factors 1 + j/2^8, 1 + j/2^16 and
// 1 + j/2^24, real or with j imaginary, and the tables hold theirs. A poor choice
// of the j would cost time but never accuracy, so floats make it.
const (
	levelBits  = 8
	levels     = 3
	anchorBits = levels * levelBits
	// productBits is the sum of the places of the factors.
	productBits = levelBits * levels * (levels + 1) / 2
)

// A table holds a function at j/2^(8·level), for j from 1 to 2^8.
type table [levels][1 << levelBits]kept[ball]

var logTable, angleTable table

func (c calc) hasTables() bool { return c.prec <= maxKeptBits && !c.untabled }

// step returns the j of one level for an argument t ≥ 0, and j over its scale.
func step(t float64, scale uint64) (j uint64, value float64) {
	j = uint64(int64(min(max(t*float64(int64(scale)), 0), 1<<levelBits)))
	return j, float64(int64(j)) / float64(int64(scale))
}

// addEntry returns sum + f(j/2^(8·(level+1))), by way of f's table.
func (c calc) addEntry(sum ball, t *table, f func(calc, ball) ball, level int, j uint64) ball {
	if j == 0 {
		return sum
	}
	return c.add(sum, t[level][j-1].get(c, func(c calc) ball {
		return f(c, c.whole(int64(j)).shift(-levelBits*int64(level+1)))
	}))
}

// logAnchor returns a number near m·2^e, for 1 ≤ m ≤ 2, and its logarithm.
func (c calc) logAnchor(m float64, e int64) (v, log ball) {
	if log = zero; e != 0 {
		log = c.mul(c.log2(), c.whole(e))
	}
	product := uint64(1)
	for level := range levels {
		scale := uint64(1) << (levelBits * (level + 1))
		j, value := step(m-1, scale)
		m, product = m/(1+value), product*(scale+j)
		log = c.addEntry(log, &logTable, calc.log1p, level, j)
	}
	return c.whole(int64(product)).shift(e - productBits), log
}

// angleAnchor returns a point (a, b) whose slope is near t, for 0 ≤ t ≤ 1, and its angle.
func (c calc) angleAnchor(t float64) (a, b uint64, angle ball) {
	a, angle = 1, zero
	for level := range levels {
		scale := uint64(1) << (levelBits * (level + 1))
		j, value := step(t, scale)
		t, a, b = (t-value)/(1+t*value), a*scale-b*j, a*j+b*scale
		angle = c.addEntry(angle, &angleTable, func(c calc, x ball) ball { return c.atan(x, one) }, level, j)
	}
	return a, b, angle
}

// rationalPoint returns a point (a, b) whose length is an integer too, at an angle
// near x, for 0 ≤ x < 1.5. It is the square of an anchor at half the angle.
func (c calc) rationalPoint(x float64) (a, b, length, angle ball) {
	re, im, half := c.angleAnchor(math.Tan(min(x, 1.5) / 2))
	re2, im2 := wide.Mul64(re, re), wide.Mul64(im, im)
	return c.short(re2.Sub(im2)), c.short(wide.Mul64(re, 2*im)), c.short(re2.Add(im2)), half.shift(1)
}
