package digits

import (
	"math/bits"

	"github.com/numtower/numtower/internal/wide"
)

// A Numeral is ±Sig×10^Exp.
type Numeral struct {
	Sig wide.U128
	Exp int32
	Neg bool
	// Pointed says that the text has digits on both sides of a point, as Prolog's floats do.
	Pointed bool
}

// Scan reads the usual numeral: an optional minus, up to 38 digits after any leading
// zeros, at most one point, and an optional exponent of up to six digits. It declines all else.
func Scan(s string) (n Numeral, ok bool) {
	const longest = 1000 // keeps the exponent small
	if len(s) == 0 || len(s) > longest {
		return n, false
	}
	start := 0
	if s[0] == '-' {
		n.Neg, start = true, 1
	}
	sig, i := run(s, start, wide.U128{})
	whole, places := i-start, 0
	if i < len(s) && s[i] == '.' {
		point := i
		sig, i = run(s, point+1, sig)
		places = i - point - 1
	}
	if count := whole + places; count == 0 || count > wide.Digits128 && count-leadingZeros(s[start:i]) > wide.Digits128 {
		return n, false
	}
	exp := 0
	if i < len(s) {
		if exp, ok = exponent(s[i:]); !ok {
			return n, false
		}
	}
	return Numeral{sig, int32(exp - places), n.Neg, whole > 0 && places > 0}, true
}

// run appends the digits that start at s[i] to sig, and returns where they end.
func run(s string, i int, sig wide.U128) (wide.U128, int) {
	for len(s) >= 8 && i < len(s) {
		// Near the end the word is loaded from further back, and what is shifted in is no digit.
		at := min(i, len(s)-8)
		w := Load(s[at:])>>(8*(i-at)&63) ^ Zeros
		count := bits.TrailingZeros64(NonDigits(w)) >> 3
		sig = sig.Mul64(wide.Pow10[count].Lo).Add64(Gather(w << (32 - 4*count) << (32 - 4*count)))
		if i += count; count < 8 {
			return sig, i
		}
	}
	for ; i < len(s) && s[i]-'0' <= 9; i++ {
		sig.Lo = sig.Lo*10 + uint64(s[i]-'0')
	}
	return sig, i
}

func leadingZeros(s string) (count int) {
	for i := 0; i < len(s) && s[i] <= '0'; i++ {
		if s[i] == '0' {
			count++
		}
	}
	return count
}

// exponent reads all of s, such as E-12.
func exponent(s string) (exp int, ok bool) {
	if len(s) < 2 || s[0]|0x20 != 'e' {
		return 0, false
	}
	sign := s[1]
	if s = s[1:]; sign == '-' || sign == '+' {
		s = s[1:]
	}
	for i := range len(s) {
		if s[i]-'0' > 9 {
			return 0, false
		}
		exp = exp*10 + int(s[i]-'0')
	}
	if sign == '-' {
		exp = -exp
	}
	return exp, 1 <= len(s) && len(s) <= 6
}
