// Package doubledouble holds the first stages of the elementary functions for binary
// formats of at most 53 bits. They run on the hardware and never allocate.
//
// A stage takes float64 arguments and returns an [Approx], which is good to
// about 67 bits and carries a bound on its own error. [Approx.Round] turns that
// into the correctly rounded result, or declines. It declines about one random
// argument in several thousand, and every special or exact case; the general
// engine answers those.
//
// # Reading the bounds
//
// Each bound is derived beside the code that attains it. There u is 2^-53, the
// greatest relative error of one rounding, and "n bits" says that a number has
// at most n significant bits. The totals are rounded up by far more than the
// terms of second order in u and the rounding of the bound itself.
//
// The leading product of each stage is made exact by keeping both factors
// short, instead of by [math.FMA], which costs a feature test and spilled
// registers on amd64 and is emulated on some other machines. The polynomials
// are Taylor's. Every product that is added to something goes through mul or
// mad, so that the compiler cannot fuse the two and all machines compute the
// same bits. The tables come from internal/elem/tablegen.
package doubledouble
