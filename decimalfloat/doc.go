// Package decimalfloat is decimal floating-point arithmetic in any format, as
// IEEE 754 and General Decimal Arithmetic define it.
//
// A [Decimal] is an immutable coefficient and scale, so 1.10 + 2.20 is 3.30. It
// carries no format. A [Domain] supplies one, with a rounding mode: its methods
// accept operands of any length, round the exact result once, and return the
// conditions that this raised.
//
// For money, start with package decimal. Here, [Decimal.Chain], [Decimal.Round], [Sum] and
// [Decimal.Allocate] need no Domain. Package amount reads and writes forms
// like 1.234,50.
//
// A coefficient of up to 38 digits is stored inline, and arithmetic on those
// does not allocate.
package decimalfloat
