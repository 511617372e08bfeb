// Package fixed192 is the first stage of every elementary and special function, in
// both radices, for formats of up to 113 bits or 34 digits. It computes on 192-bit
// significands with integer arithmetic alone, and never allocates.
//
// A function takes exact operands and returns an [Approx], whose relative error is
// below 2^-144. [Approx.Truncate] cuts that to the precision wanted, if the digits
// and the loss are certain. Otherwise it declines, and the general engine answers:
//
//   - an operand that is zero or outside the function's domain;
//   - a result that is exact or a tie, or so near to either that the error could
//     hide it: one in 2^29 by chance at the widest, and sin x for a tiny x;
//   - a logarithm of the gamma function that is below 2^-21, or below 2^-14 for a
//     negative operand;
//   - an operand or a result far outside the ranges of binary128 and decimal128,
//     and the sine, cosine and tangent of a decimal with an exponent above 63.
//
// # Reading the bounds
//
// Each bound is derived beside the code that attains it. "Within" speaks of the
// relative error, in two units:
//
//   - ε = 2^-182 bounds a conversion, a product, a quotient, and a sum in which
//     no more than a few bits cancel;
//   - σ = 2^-165 bounds a short power series and a square root.
//
// The worst function is within 2^17·σ = 2^-148, which leaves room for all terms of
// the second order and for the change of radix.
package fixed192
