package wide

import "math/bits"

// Stein's algorithm runs until the lesser number is below tabled. One division and
// a look in smallGCDs then do the work of its last six steps or so.
const tabled = 128

// smallGCDs holds the greatest common divisor of 2i+1 and r at [i][r], for r ≤ 2i.
var smallGCDs = func() (table [tabled / 2][tabled]uint8) {
	for divisor := 1; divisor < tabled; divisor += 2 {
		for odd := divisor; odd < tabled; odd += 2 * divisor {
			for r := 0; r < odd; r += divisor {
				table[odd/2][r] = uint8(divisor)
			}
		}
	}
	return table
}()

// lowZeros holds the trailing zeros of the numbers of 10 bits. Where the compiler may
// not use TZCNT it counts with BSF, which AMD's processors run from microcode.
var lowZeros = func() (table [1024]uint8) {
	for i := range table {
		table[i] = uint8(bits.TrailingZeros(uint(i)))
	}
	return table
}()

// zeros is bits.TrailingZeros64.
func zeros(x uint64) uint8 {
	n := lowZeros[x%uint64(len(lowZeros))]
	if n > 10 {
		n = uint8(bits.TrailingZeros64(x))
	}
	return n
}

// odd returns x without its factors of two, and 0 for 0.
func odd(x uint64) uint64 { return x >> (zeros(x) & 63) }

// steinStep keeps the greatest common divisor of x and y, which are odd or 0. It
// returns the odd part of their difference, and the lesser. Once that is 0 it stays so.
func steinStep(x, y uint64) (uint64, uint64) {
	x, borrow := bits.Sub64(x, y, 0)
	return (x ^ -borrow + borrow) >> (zeros(x) & 63), y + x&-borrow
}

// steinEnd returns the greatest common divisor of x and y < tabled, which are odd or 0.
func steinEnd(x, y uint64) uint64 {
	if y == 0 {
		return x
	}
	return uint64(smallGCDs[y/2%(tabled/2)][x%y%tabled])
}

// GCD returns the greatest common divisor of x and y, and 0 for two zeros.
func GCD(x, y uint64) uint64 {
	twos := zeros(x | y)
	x, y = odd(x), odd(y)
	for y >= tabled {
		x, y = steinStep(x, y)
	}
	return steinEnd(x, y) << (twos & 63)
}

// GCDs returns GCD(x, y) and GCD(u, v) in little more than the time of one: each step
// waits for the one before it, and the processor fills that wait with the other's.
func GCDs(x, y, u, v uint64) (uint64, uint64) {
	twosXY, twosUV := zeros(x|y), zeros(u|v)
	x, y, u, v = odd(x), odd(y), odd(u), odd(v)
	for y|v >= tabled {
		x, y = steinStep(x, y)
		u, v = steinStep(u, v)
	}
	return steinEnd(x, y) << (twosXY & 63), steinEnd(u, v) << (twosUV & 63)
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
