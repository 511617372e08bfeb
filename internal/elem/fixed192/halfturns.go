package fixed192

import "github.com/numtower/numtower/internal/wide"

// reduceHalfTurns is reduce for the angle π·|x|, with r within 2ε. At a multiple of a
// right angle, where every result is exact or a pole, r is zero.
func (x Operand) reduceHalfTurns() angle {
	v, ok := x.float()
	if !ok || !v.below(126) {
		return angle{}
	}
	r := v.abs().scale(1)
	if r.below(-1) {
		return angle{r.mul(halfPi), 0}
	}
	q := r.m.rsh(uint(128 - r.exp)) // Q128
	nearest := wide.U128{Hi: q.hi, Lo: q.mid}.Add64(q.lo >> 63)
	return angle{x.minus(v, 1, nearest).mul(halfPi), nearest.Lo}
}

// SinPi approximates sin πx, with the error of Sin.
func SinPi(x Operand) Approx { return x.reduceHalfTurns().sine(0).negateIf(x.Neg) }

// CosPi approximates cos πx, with the error of Cos.
func CosPi(x Operand) Approx { return x.reduceHalfTurns().sine(1) }

// TanPi approximates tan πx, with the error of Tan.
func TanPi(x Operand) Approx { return x.reduceHalfTurns().tangent().negateIf(x.Neg) }

// inHalfTurns divides an angle by π, which adds ε to its error.
func (a Approx) inHalfTurns() Approx { return Approx{a.v.mul(inversePi)} }

// AsinPi approximates the arc sine in half turns.
func AsinPi(x Operand) Approx { return Asin(x).inHalfTurns() }

// AcosPi approximates the arc cosine in half turns.
func AcosPi(x Operand) Approx { return Acos(x).inHalfTurns() }

// AtanPi approximates the arc tangent in half turns.
func AtanPi(x Operand) Approx { return Atan(x).inHalfTurns() }

// Atan2Pi approximates the angle of the point (x, y) in half turns.
func Atan2Pi(y, x Operand) Approx { return Atan2(y, x).inHalfTurns() }
