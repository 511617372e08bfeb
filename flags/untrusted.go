package flags

// Untrusted returns p with the limits for text from strangers. Under them any rule of
// 1 KB ends within some 20 ms, and a 30-year loan at 34 digits is far within reach.
// They are max_number_bits=32768, which is 9,864 digits, and 4,000,000 for both
// max_work and max_total_work.
func (p Profile) Untrusted() Profile {
	const bits, work = 1 << 15, 4_000_000
	p.Limits, p.MaxTotalWork = Limits{MaxBits: bits, MaxWork: work}, work
	return p
}
