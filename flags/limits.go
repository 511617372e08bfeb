package flags

const (
	defaultMaxBits = 1 << 22
	defaultMaxWork = 4_000_000_000

	// An int64 is never refused, and sizes stay clear of a 32-bit int.
	leastMaxBits    = 64
	greatestMaxBits = 1 << 30
)

// Limits bounds what one operation may use. Both are checked before the work
// begins. A field that is zero or less stands for its default.
type Limits struct {
	// MaxBits is the size of the largest integer or significand that an
	// operation will build: 2^22 bits by default, and from 64 to 2^30. A
	// significand may always have 128 bits.
	MaxBits int64
	// MaxWork is the most that an operation may cost, as estimated from the
	// sizes of its operands. The unit is one multiplication of 64-bit words,
	// about a nanosecond, and the default is 4×10^9.
	MaxWork int64
}

// Bits returns the limit on size that is in force.
func (l Limits) Bits() int64 {
	if l.MaxBits <= 0 {
		return defaultMaxBits
	}
	return min(max(l.MaxBits, leastMaxBits), greatestMaxBits)
}

// Work returns the limit on cost that is in force.
func (l Limits) Work() int64 {
	if l.MaxWork <= 0 {
		return defaultMaxWork
	}
	return l.MaxWork
}
