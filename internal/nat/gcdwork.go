package nat

// GCDWork estimates the cost of the greatest common divisor of numbers of x and y
// bits. One division evens the sizes, and Lehmer's algorithm is quadratic from there,
// with steps on single words that cost about 4 for each bit.
func GCDWork(x, y int64) int64 {
	long, short := max(x, y), min(x, y, 1<<34)
	return QuoWork(long, short) + short/16*(short/64) + 4*short
}
