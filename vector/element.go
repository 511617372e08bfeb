package vector

import (
	"math"
	"math/bits"
	"unsafe"

	"github.com/numtower/numtower/flags"
)

// An element describes the bits of a float32 or a float64.
type element struct {
	format    flags.Format
	size      int  // in bytes
	fraction  uint // the width of that field
	sign, inf uint64
}

var (
	single = element{flags.Binary32(), 4, 23, 1 << 31, 0xff << 23}
	double = element{flags.Binary64(), 8, 52, 1 << 63, 0x7ff << 52}
)

// isSingle is a constant in each instance of a generic function.
func isSingle[T Float]() bool { return unsafe.Sizeof(T(0)) == 4 }

func elementOf[T Float]() *element {
	if isSingle[T]() {
		return &single
	}
	return &double
}

func toBits[T Float](x T) uint64 {
	if unsafe.Sizeof(x) == 4 {
		return uint64(math.Float32bits(float32(x)))
	}
	return math.Float64bits(float64(x))
}

func fromBits[T Float](b uint64) T {
	if unsafe.Sizeof(T(0)) == 4 {
		return T(math.Float32frombits(uint32(b)))
	}
	return T(math.Float64frombits(b))
}

// quiet returns the bit that makes a NaN quiet.
func (e *element) quiet() uint64 { return 1 << (e.fraction - 1) }

// bits returns the bits of z, which is a value of e or a NaN without a payload.
func (e *element) bits(z float64) uint64 {
	b := math.Float64bits(z)
	switch {
	case e.size == 8:
		return b
	case math.IsNaN(z): // some processors would drop its sign
		return b>>63<<31 | e.inf | e.quiet()
	}
	return uint64(math.Float32bits(float32(z)))
}

// unpack returns the significand of a finite, nonzero z with its first bit at the
// top of the word, and the exponent of that bit.
func unpack(z float64) (sig uint64, exp int) {
	b := math.Float64bits(z)
	if biased := int(b << 1 >> 53); biased != 0 {
		return b<<11 | 1<<63, biased - 1023
	}
	zeros := bits.LeadingZeros64(b << 11)
	return b << 11 << zeros, -1022 - zeros
}

// scale returns n×2^exp, which must be a float64 or overflow. exp is from -1074 to 1023.
func scale(n uint64, exp int) float64 {
	if exp < -1022 {
		return float64(int64(n)) * pow2(exp+52) * 0x1p-52
	}
	return float64(int64(n)) * pow2(exp)
}

func pow2(exp int) float64 { return math.Float64frombits(uint64(exp+1023) << 52) }

func signOf(z float64) uint64 { return math.Float64bits(z) >> 63 }

func signed(magnitude float64, neg uint64) float64 {
	return math.Float64frombits(math.Float64bits(magnitude) | neg<<63)
}

func isNaN[T Float](x T) bool { return x != x } //nolint:gocritic // math.IsNaN would convert a float32

func isFinite(z float64) bool { return math.Abs(z) <= math.MaxFloat64 }

// sticky returns 1 unless lost is 0.
func sticky(lost uint64) uint64 { return (lost | -lost) >> 63 }
