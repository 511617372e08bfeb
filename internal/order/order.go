// Package order compares numbers of any two domains by their exact values, and
// has the two standard orders that follow from that.
package order

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// Exact compares the mathematical values of x and y. A NaN is unordered.
func Exact(x, y rep.Number) flags.Ordering {
	a, b := x.Value(), y.Value()
	switch {
	case fastpath.Off:
		return general(a, b)
	case a.IsInt64() && b.IsInt64():
		return Of(int64(a.Sig.Lo), int64(b.Sig.Lo))
	case a.IsInt64() && b.IsFloat64():
		return intFloat(int64(a.Sig.Lo), float(b))
	case a.IsFloat64() && b.IsInt64():
		return reversed(intFloat(int64(b.Sig.Lo), float(a)))
	case a.IsFloat64() && b.IsFloat64():
		return floats(float(a), float(b))
	case isAmount(a) && isNormal(b):
		return amountFloat(a.Sig.Lo, a.Head, b.Sig.Lo)
	case isNormal(a) && isAmount(b):
		return -amountFloat(b.Sig.Lo, b.Head, a.Sig.Lo)
	}
	return scaled(a, b)
}

func float(v rep.Value) float64 { return math.Float64frombits(v.Sig.Lo) }

func reversed(o flags.Ordering) flags.Ordering {
	if o == flags.Unordered {
		return o
	}
	return -o
}

func floats(x, y float64) flags.Ordering {
	if x != x || y != y {
		return flags.Unordered
	}
	return Of(x, y)
}

// Of compares two of Go's numbers, of which neither is a NaN, without a branch.
func Of[T int64 | float64](x, y T) flags.Ordering { return bit(x > y) - bit(x < y) }

func bit(b bool) flags.Ordering {
	if b {
		return 1
	}
	return 0
}

func intFloat(n int64, f float64) flags.Ordering {
	if !(math.Abs(f) < 1<<63) {
		if f == -1<<63 && n == math.MinInt64 {
			return flags.Equal
		}
		return floats(0, f)
	}
	// The whole part of f is exact in both types, and decides unless it is n.
	whole := int64(f)
	if n != whole {
		return Of(n, whole)
	}
	return Of(float64(whole), f)
}

// maxPlaces is the exponent of the greatest power of five that fits a word.
const maxPlaces = 27

// isAmount reports whether v is a nonzero decimal of one word with up to maxPlaces places.
func isAmount(v rep.Value) bool {
	return v.Head&(rep.Kinds|rep.Special) == rep.DecimalTag && v.Sig.Hi == 0 && v.Sig.Lo != 0 && uint64(-v.Head.Exp()) <= maxPlaces
}

func isNormal(v rep.Value) bool { return v.IsFloat64() && v.Sig.Lo>>52&0x7ff-1 < 0x7fe }

// amountFloat compares n×10^-k with the float m×2^e, which is n with m×5^k×2^(e+k).
func amountFloat(n uint64, head rep.Head, floatBits uint64) flags.Ordering {
	sign, k := 1-2*flags.Ordering(head&rep.Negative), -head.Exp()
	if uint64(head&rep.Negative) != floatBits>>63 {
		return sign
	}
	// With both factors at the top of their words, the product has 127 or 128 bits.
	five := &topFives[k]
	hi, lo := bits.Mul64(floatBits<<11|1<<63, five.top)
	short := ^hi >> 63
	hi, lo = hi<<short|lo>>63&short, lo<<short
	// That leaves n against (hi + lo/2^64) / 2^shift.
	shift := 1075 + 11 - 64 - int64(floatBits>>52&0x7ff) - k + five.shift + int64(short)
	if uint64(shift) >= 64 {
		return sign * flags.Ordering(shift>>63|1)
	}
	rest := hi<<1<<(63-shift) | lo
	return sign * flags.Ordering(wide.U128{Hi: n}.Cmp(wide.U128{Hi: hi >> shift, Lo: rest}))
}

// topFives holds the powers of five, shifted to the top of a word. Counting leading
// zeros each time would double the cost of amountFloat on some processors.
var topFives = func() (table [maxPlaces + 1]struct {
	top   uint64
	shift int64
}) {
	for k := range table {
		shift := bits.LeadingZeros64(wide.Pow5[k].Lo)
		table[k].top, table[k].shift = wide.Pow5[k].Lo<<shift, int64(shift)
	}
	return table
}()

// scaled moves each denominator to the other side and all the fives to one, which
// leaves m × 2^twos × 5^fives against n.
func scaled(a, b rep.Value) flags.Ordering {
	m, i, negX, inlineX := a.Number().Digits()
	n, j, negY, inlineY := b.Number().Digits()
	m, fitsX := timesDenominator(m, b)
	n, fitsY := timesDenominator(n, a)
	if !inlineX || !inlineY || !fitsX || !fitsY {
		return general(a, b)
	}
	sign, other := bit(!m.IsZero())*(1-2*bit(negX)), bit(!n.IsZero())*(1-2*bit(negY))
	if sign != other || sign == 0 {
		return Of(int64(sign), int64(other))
	}
	twos, fives := i-j, fivesOf(a)-fivesOf(b)
	if fives < 0 {
		m, n, twos, fives, sign = n, m, -twos, -fives, -sign
	}
	switch {
	case twos == fives && fives <= wide.Digits64: // decimals, integers and rationals
		aligned := m.MulWord(wide.Pow10[fives].Lo)
		if !aligned.Hi.IsZero() {
			return sign
		}
		return sign * flags.Ordering(aligned.Lo.Cmp(n))
	case fives == 0 && (m.Hi&n.Hi)>>63 != 0: // binary floats that are no float64s
		return sign * Of(twos, 0)
	}
	// The lengths are within a bit of the logarithms, and the product within 2 of log2(5^fives).
	const log2Of5 = 2493151308 // times 2^30
	if gap := twos + int64(m.Len()-n.Len()) + int64(uint64(fives)*log2Of5>>30); gap < -4 || gap > 4 {
		return sign * flags.Ordering(gap>>63|1)
	}
	if fives < int64(len(wide.Pow5)) {
		return sign * long(m.Mul(wide.Pow5[fives]), twos, n)
	}
	low, high, shift := nat.BracketPow5(uint32(fives)) // a difference of two 32-bit exponents
	if o := long(m.Mul(low), twos+shift, n); o == long(m.Mul(high), twos+shift, n) {
		return sign * o
	}
	return general(a, b)
}

// timesDenominator multiplies n by the denominator of v, if v is an inline rational, and
// reports whether that fits.
func timesDenominator(n wide.U128, v rep.Value) (wide.U128, bool) {
	if v.Head&rep.Kinds != rep.RationalTag {
		return n, true
	}
	z := n.MulWord(v.Sig.Hi + 1)
	return z.Lo, z.Hi.IsZero()
}

// fivesOf returns the power of five that goes with the digits of v.
func fivesOf(v rep.Value) int64 {
	if v.Head&rep.Kinds == rep.DecimalTag {
		return v.Head.Exp()
	}
	return 0
}

// long compares m×2^twos with n. Neither is zero.
func long(m wide.U256, twos int64, n wide.U128) flags.Ordering {
	i, j := m.Len(), n.Len()
	if gap := twos + int64(i-j); gap != 0 {
		return flags.Ordering(gap>>63 | 1)
	}
	m = m.Lsh(uint(256 - i))
	if o := m.Hi.Cmp(n.Lsh(uint(128 - j))); o != 0 {
		return flags.Ordering(o)
	}
	return bit(!m.Lo.IsZero())
}

// general keeps its large operands out of the frames of the fast paths.
//
//go:noinline
func general(a, b rep.Value) flags.Ordering {
	x, y := a.Number(), b.Number()
	switch {
	case x.Kind() == rep.KindInt && y.Kind() == rep.KindInt:
		return flags.Ordering(x.Int().Cmp(y.Int()))
	case x.Kind().IsExact() && y.Kind().IsExact():
		return flags.Ordering(x.Rat().Cmp(y.Rat()))
	case x.Kind() == rep.KindRational:
		return rationalFloat(x.Rat(), y.Unpack(nat.Binary))
	case y.Kind() == rep.KindRational:
		return reversed(rationalFloat(y.Rat(), x.Unpack(nat.Binary)))
	}
	radix := nat.Binary
	if x.Kind() == rep.KindDecimal || y.Kind() == rep.KindDecimal {
		radix = nat.Decimal
	}
	return soft.Cmp(x.Unpack(radix), y.Unpack(radix))
}

// rationalFloat compares the numerator of x with y times the denominator.
func rationalFloat(x rep.Rat, y soft.Num) flags.Ordering {
	var arena nat.Arena
	defer arena.Release()
	y.Sig = arena.Mul(y.Sig, x.Denom().Unpack(y.Radix).Sig)
	return soft.Cmp(x.Num().Unpack(y.Radix), y)
}
