package fixedpoint

import (
	"math"
	"strconv"

	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
)

// tens holds the powers of ten that are exact in a float64.
var tens = [...]float64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// Float64 returns the float64 nearest to x and whether that is x, if the
// coefficient and the power of ten are both exact in a float64. One operation of
// the hardware then rounds once (Clinger), and a fused product finds its error.
func Float64(x rep.Value) (f float64, exact, ok bool) {
	if uint64(x.Head&unusual)|x.Sig.Hi|x.Sig.Lo>>53 != 0 || fastpath.Off {
		return 0, false, false
	}
	n, exp := float64(int64(x.Sig.Lo)), x.Head.Exp()
	switch {
	case uint64(-exp) < uint64(len(tens)):
		f = n / tens[-exp]
		exact = math.FMA(f, tens[-exp], -n) == 0
	case uint64(exp) < uint64(len(tens)):
		f = float64(n * tens[exp])
		exact = math.FMA(n, tens[exp], -f) == 0
	default:
		return 0, false, false
	}
	return math.Float64frombits(math.Float64bits(f) | uint64(x.Head&rep.Negative)<<63), exact, true
}

// Shortest returns the decimal with the fewest digits that reads back as f, a
// finite float of 32 or 64 bits. Its coefficient ends in no zero, unless it is 0.
func Shortest(f float64, bitSize int) (x rep.Value) {
	size, sign := math.Abs(f), rep.Head(math.Float64bits(f)>>63)
	// As size < 2^twos and 1234/4096 > log10(2), size×10^places is at most 10^15. No
	// two numerals of 15 digits read as one float64, so one that reads back is the answer.
	twos := int64(math.Float64bits(size)>>52) - 1022
	if places := 14 - max(twos, 0)*1234>>12; places >= 0 && bitSize == 64 && size != 0 && !fastpath.Off {
		if n := int64(float64(size*tens[places]) + 0.5); float64(n)/tens[places] == size {
			var zeros int64
			x.Sig.Lo, zeros = trim(uint64(n))
			x.Head = rep.AtExp(zeros-places) | sign
			return x
		}
	}
	var room [32]byte
	text, exp, i := strconv.AppendFloat(room[:0], size, 'e', -1, bitSize), int64(1), 0
	for ; text[i] != 'e'; i++ {
		if text[i] != '.' {
			x.Sig.Lo, exp = x.Sig.Lo*10+uint64(text[i]-'0'), exp-1
		}
	}
	written, _ := strconv.Atoi(string(text[i+1:]))
	x.Head = rep.AtExp(exp+int64(written)) | sign
	return x
}

// trim removes up to 15 zeros from the end of n, and returns how many.
func trim(n uint64) (rest uint64, zeros int64) {
	if n%1e8 == 0 {
		n, zeros = n/1e8, 8
	}
	if q := n / 1e4; q*1e4 == n {
		n, zeros = q, zeros+4
	}
	if q := n / 100; q*100 == n {
		n, zeros = q, zeros+2
	}
	if q := n / 10; q*10 == n {
		n, zeros = q, zeros+1
	}
	return n, zeros
}
