package fixedpoint

import (
	"math"
	"strconv"

	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
)

// tens holds the powers of ten that are exact in a float64.
var tens = [...]float64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// fives tests for a factor 5^k with one product (Granlund and Montgomery): n×inverse
// mod 2^64 is at most limit just if 5^k divides n.
var fives = func() (table [len(tens)]struct{ inverse, limit uint64 }) {
	table[0].inverse, table[0].limit = 1, math.MaxUint64
	for k := 1; k < len(table); k++ {
		table[k].inverse, table[k].limit = table[k-1].inverse*(math.MaxUint64/5*4+1), table[k-1].limit/5
	}
	return table
}()

// Float64 returns the float64 nearest to the decimal x, and whether that is x.
func Float64(x rep.Value) (f float64, exact bool) {
	places := uint64(-x.Head.Exp())
	if uint64(x.Head&specialOrWide)|x.Sig.Hi|x.Sig.Lo>>53 != 0 || places >= uint64(len(tens)) || fastpath.Off {
		return float64Long(x)
	}
	// Both operands are exact, so the hardware rounds once (Clinger).
	f = float64(int64(x.Sig.Lo)) / tens[places]
	if x.Head&rep.Negative != 0 {
		f = -f
	}
	return f, x.Sig.Lo*fives[places].inverse <= fives[places].limit
}

func float64Long(x rep.Value) (f float64, exact bool) {
	// Within these exponents, 39 digits are a normal number.
	if exp := x.Head.Exp(); x.Head&specialOrWide == 0 && !x.Sig.IsZero() && max(exp, -exp) <= 250 && !fastpath.Off {
		if sig, twos, ok := nat.LeadingBits(x.Sig, exp, 53); ok {
			top := sig.Hi>>1 | min(sig.Hi&1|sig.Lo, 1) // 63 bits, the last of them sticky
			scale := math.Float64frombits(uint64(twos+65+1023)<<52 | uint64(x.Head&rep.Negative)<<63)
			return float64(int64(top)) * scale, top%(1<<10) == 0
		}
	}
	return convert.Float64(x.Decimal().Unpack())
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
