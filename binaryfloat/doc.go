// Package binaryfloat is binary floating-point arithmetic in any format, from 2
// bits of precision to millions, as IEEE 754 defines it.
//
// A [Float] is an immutable value that knows its format. A [Domain] holds a
// format and a rounding mode. Its methods accept operands of any binary format,
// round the exact result once, and return the conditions that this raised. The
// answers are the same on every machine, NaNs included.
//
// binary64 and binary32 run on the hardware, and up to 128 bits of precision
// arithmetic does not allocate.
package binaryfloat
