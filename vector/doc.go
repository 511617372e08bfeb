// Package vector works on whole slices of float32 or float64 in a narrower binary
// format: it rounds them, packs them into codes or MX blocks, and sums them.
//
// A [Domain] holds the format and the way of rounding. Its results and conditions
// are those that package binaryfloat gives for one element at a time, and are the
// same on every machine. Only the random bits of stochastic rounding, and the NaNs of
// sums, are its own. On amd64 the work is done with AVX2 where the processor has it,
// unless the build tag purego is set.
//
// Sums and dot products take their elements as they are, and round in the domain that
// they are called on. To imitate an 8-bit dot product, round both slices with
// [Domain.Round] of the 8-bit domain, then call [Domain.DotFused] or
// [Domain.DotStepwise] of the accumulator's.
//
// A method with a dst writes from its start, and returns it cut to the length of
// the result. Only if its capacity is too small, as that of nil is, does the method
// allocate another.
package vector
