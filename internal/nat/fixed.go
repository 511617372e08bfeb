package nat

import (
	"math/big"
	"math/bits"
)

// A Fixed is a number in fixed point that changes in place: two's complement, in
// limbs of 64 bits on every machine, of which the last is the integer part. The
// operands of one call have the same length, and the caller sees to it that
// results fit. It is for series, whose steps are too short for calls of math/big.
type Fixed []big.Word

// FixedWords returns the length of a Fixed whose fraction has that many limbs.
func FixedWords(limbs int) int { return (limbs + 1) * per64 }

// Coarser returns z without its last limbs. It shares z's words.
func (z Fixed) Coarser(limbs int) Fixed { return z[limbs*per64:] }

func (z Fixed) negative() bool { return int(z[len(z)-1]) < 0 }

func (z Fixed) negate() {
	var w, borrow uint
	for i := range z {
		w, borrow = bits.Sub(0, uint(z[i]), borrow)
		z[i] = big.Word(w)
	}
}

// AddWhole adds n to z.
func (z Fixed) AddWhole(n uint64) {
	last := len(z)/per64 - 1
	putUint64(z, last, uint64At(z, last)+n)
}

// AddMul adds x×y to z, or subtracts it.
func (z Fixed) AddMul(x Fixed, y uint64, subtract bool) {
	for i := range per64 {
		if w := big.Word(y >> (i * 32)); subtract {
			subMulRow(z[i:], x[:len(x)-i], w)
		} else {
			addMulRow(z[i:], x[:len(x)-i], w)
		}
	}
}

// Scale multiplies z by y.
func (z Fixed) Scale(y uint64) {
	if y == uint64(big.Word(y)) {
		mulRow(z, z, big.Word(y), 0)
		return
	}
	z.AddMul(append(Fixed(nil), z...), y-1, false)
}

// Quo divides z by y, toward zero.
func (z Fixed) Quo(y uint64) {
	if z.negative() {
		z.negate()
		defer z.negate()
	}
	var q, rest uint64
	for i := len(z)/per64 - 1; i >= 0; i-- {
		q, rest = bits.Div64(rest, uint64At(z, i), y)
		putUint64(z, i, q)
	}
}

// SetMul sets z to x×y, rounded down, for factors that are not negative. z may be
// either. It spoils scratch, whose words it keeps for the next call.
func (z Fixed) SetMul(x, y Fixed, scratch *big.Int) {
	u, uLow := x.significant()
	v, vLow := y.significant()
	product := scratch.Bits()
	switch n := len(u) + len(v); {
	case len(u) == 0 || len(v) == 0:
		product = nil
	case len(u)*len(v) <= rowProducts && cap(product) >= n:
		product = product[:n]
		mulRows(product, u, v)
	default:
		var a, b big.Int
		product = scratch.Mul(a.SetBits(u), b.SetBits(v)).Bits()
	}
	clear(z)
	if at := uLow + vLow - (len(z) - per64); at >= 0 {
		copy(z[min(at, len(z)):], product)
	} else if -at < len(product) {
		copy(z, product[-at:])
	}
}

// significant returns z without the zero words at either end, and how many were at the low one.
func (z Fixed) significant() (words []big.Word, low int) {
	high := len(z)
	for high > 0 && z[high-1] == 0 {
		high--
	}
	for low < high && z[low] == 0 {
		low++
	}
	return z[low:high], low
}
