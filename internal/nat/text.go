package nat

import (
	"math/bits"
	"strconv"
)

// Parse returns the number that digits spells in a base from 2 to 36. The
// digits must be valid. Halving the text keeps the cost near that of one
// product of the result's size.
func Parse(digits string, base int) Nat {
	chunk := 63 / bits.Len(uint(base-1))
	if base == 10 {
		chunk = 19
	}
	// powers[i] is base^(chunk×2^i).
	var room [4]Nat
	powers := room[:0]
	for n := chunk; n < len(digits); n *= 2 {
		if len(powers) == 0 {
			powers = append(powers, New(uint64(base)).Pow(int64(chunk)))
		} else {
			last := powers[len(powers)-1]
			powers = append(powers, last.Mul(last))
		}
	}
	return parse(digits, base, chunk, powers)
}

func parse(digits string, base, chunk int, powers []Nat) Nat {
	if len(digits) <= chunk {
		var n uint64
		for _, c := range []byte(digits) {
			digit := c - '0'
			if c > '9' {
				digit = (c | 0x20) - 'a' + 10
			}
			n = n*uint64(base) + uint64(digit)
		}
		return New(n)
	}
	i := bits.Len(uint((len(digits)-1)/chunk)) - 1
	cut := len(digits) - chunk<<i
	high, low := parse(digits[:cut], base, chunk, powers), parse(digits[cut:], base, chunk, powers)
	if base&(base-1) == 0 {
		return high.Lsh(powers[i].BitLen() - 1).Add(low)
	}
	return high.Mul(powers[i]).Add(low)
}

// Append appends the digits of x in base 10 or 16 to dst.
func (x Nat) Append(dst []byte, base int) []byte {
	if small, ok := x.Uint64(); ok {
		return strconv.AppendUint(dst, small, base)
	}
	if x.big != nil || base != 10 {
		return x.Big().Append(dst, base)
	}
	// A leading 1 pads the last 18 digits with zeros, and is then overwritten.
	const unit = 1e18
	q, r := x.QuoRem(New(unit))
	dst = q.Append(dst, base)
	end := len(dst) - 1
	last := dst[end]
	dst = strconv.AppendUint(dst[:end], unit+r.w[0], base)
	dst[end] = last
	return dst
}

// String returns x in decimal.
func (x Nat) String() string { return string(x.Append(nil, 10)) }
