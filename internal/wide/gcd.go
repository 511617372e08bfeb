package wide

import "math/bits"

// GCD returns the greatest common divisor of x and y, and 0 for two zeros.
func GCD(x, y uint64) uint64 {
	if x < y {
		x, y = y, x
	}
	if y <= 1 {
		return x*(1-y) + y
	}
	// Stein's algorithm gains a bit or two at each step, so a division evens the sizes.
	if x>>8 > y {
		if x %= y; x == 0 {
			return y
		}
	}
	twos := bits.TrailingZeros64(x | y)
	x >>= bits.TrailingZeros64(x) & 63
	y >>= bits.TrailingZeros64(y) & 63
	for x != y {
		// x-y has the trailing zeros of |x-y|, so they are counted while that is found.
		difference, borrow := bits.Sub64(x, y, 0)
		zeros := bits.TrailingZeros64(difference)
		y += difference & -borrow
		x = (difference ^ -borrow + borrow) >> (zeros & 63)
	}
	return x << (twos & 63)
}

// GCD returns the greatest common divisor of x and y, and 0 for two zeros.
func (x U128) GCD(y U128) U128 {
	if x.IsZero() || y.IsZero() {
		return x.Add(y)
	}
	twos := min(x.TrailingZeros(), y.TrailingZeros())
	x, y = x.Rsh(uint(x.TrailingZeros())), y.Rsh(uint(y.TrailingZeros()))
	for {
		if x.Less(y) {
			x, y = y, x
		}
		switch {
		case y.Hi == 0:
			return U128{Lo: GCD(bits.Rem64(x.Hi, x.Lo, y.Lo), y.Lo)}.Lsh(uint(twos))
		case x == y:
			return x.Lsh(uint(twos))
		}
		x = x.Sub(y)
		x = x.Rsh(uint(x.TrailingZeros()))
	}
}
