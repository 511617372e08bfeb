package decimalfloat

import (
	"math/bits"

	"github.com/numtower/numtower/internal/digits"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
)

// parsePlain reads an optional minus and up to 16 characters that are digits
// around at most one point. It declines all else.
func parsePlain(s string) (coefficient uint64, head rep.Head, ok bool) {
	if fastpath.Off {
		return 0, 0, false
	}
	if len(s) > 0 && s[0] == '-' {
		s, head = s[1:], rep.Negative
	}
	if n := uint(len(s)); n-9 < 8 {
		// Right-aligned in two words, the last holds the point unless there are
		// more than 7 places. The digits before the point move up to cover it.
		first, last := (digits.Load(s)^digits.Zeros)<<(8*(16-n)&63), digits.Load(s[n-8:])^digits.Zeros
		at := uint(bits.TrailingZeros64(digits.NonDigits(last))) &^ 7
		if at < 64 && byte(last>>at) == '.'^'0' {
			before := uint64(0x100)<<at - 1
			first, last = first<<8, last&^before|(last<<8|first>>56)&before
			head |= rep.AtExp(int64(at/8) - 7)
		}
		if digits.NonDigits(first)|digits.NonDigits(last) == 0 {
			return digits.Gather(first)*1e8 + digits.Gather(last), head, true
		}
		head &= rep.Negative
	}
	if uint(len(s)-1) >= 16 {
		return 0, 0, false
	}
	point := -1
	for i := range len(s) {
		switch digit := s[i] - '0'; {
		case digit <= 9:
			coefficient = coefficient*10 + uint64(digit)
		case s[i] == '.' && point < 0 && len(s) > 1:
			point, head = i, head|rep.AtExp(int64(i+1-len(s)))
		default:
			return 0, 0, false
		}
	}
	return coefficient, head, true
}
