// Package doubledouble holds the first stages of the elementary functions for binary
// formats of at most 53 bits. They run on the hardware and never allocate.
//
// A stage takes float64 arguments and returns an [Approx], which is good to
// about 67 bits and carries a bound on its own error, or is exact. [Approx.Round]
// and [Approx.Finish] turn that into the correctly rounded result, or decline.
// They decline one random argument in several thousand at most, every special
// operand, results that are zero or infinite, and the rarer exact cases; later
// stages and the general engine answer those.
//
// The kernels are exp, Log, angle.sin, angle.tan, Atan, the odd series and the
// piecewise polynomials. The other stages are built from them with the arithmetic
// of combine.go, but for the roots, which correct a guess once.
//
// # Reading the bounds
//
// Each bound is derived beside the code that attains it. There u is 2^-53, the
// greatest relative error of one rounding, and "n bits" says that a number has
// at most n significant bits. The totals are rounded up by far more than the
// terms of second order in u and the rounding of the bound itself. The scripts
// in testdata have Gappa check the kernels' rounding errors; .ci/gappa runs them.
//
// Where it can, a kernel makes its leading product exact by keeping both factors
// short, instead of by [math.FMA], which costs a feature test and spilled
// registers on amd64 and is emulated, with the same result, on some other
// machines. The polynomials are Taylor's. Every product that is added to something
// goes through mul or mad, so that the compiler cannot fuse the two and all
// machines compute the same bits. The tables come from internal/elem/tablegen.
package doubledouble
