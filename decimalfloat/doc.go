// Package decimalfloat is decimal floating-point arithmetic in any format, as
// IEEE 754 and General Decimal Arithmetic define it.
//
// A [Decimal] is an immutable coefficient and scale, so 1.10 + 2.20 is 3.30. It
// carries no format. A [Domain] supplies one, with a rounding mode: its methods
// accept operands of any length, round the exact result once, and return the
// conditions that this raised.
//
// For everyday money use package decimal, whose values are always finite. Here,
// [MustParse], [Decimal.Chain], [Decimal.Round], [Sum] and [Decimal.Allocate] need no
// Domain. Package amount reads and writes forms like 1.234,50.
//
// A coefficient of up to 38 digits is stored inline. Arithmetic on those does not
// allocate unless its result is longer, which costs one allocation.
//
// # The methods of a Domain
//
//   - Settings: WithRounding, WithStochastic, WithSaturation, WithFlush, WithExact, WithLimits, WithBudget.
//   - Arithmetic: Add, Sub, Mul, Quo, Sqrt, FMA, Neg, Abs, ScaleB, LogB.
//   - Whole quotients and what they leave: QuoInt and Rem, Div and Mod, RemNear.
//   - Slices, rounded once: Sum, Dot, SumSquares, SumAbs, ScaledProduct, ScaledProductOfSums,
//     ScaledProductOfDiffs.
//   - Rounding to a whole number: RoundToIntegral, RoundToIntegralValue.
//   - Scale: Round, Quantize, Quantum, Reduce, QuoRound, RoundToIncrement.
//   - Order: Compare, CompareSignaling, Class, NextUp, NextDown, NextToward. Minimum and
//     Maximum, with their Mag and Number forms, are those of IEEE 754-2019, and Min, Max,
//     MinMag and MaxMag those of 2008.
//   - Conversion: Convert, FromInt64, FromBigInt, FromRat, FromBigFloat, Rat, Parse, Text,
//     RoundedText. See also [FromBinary], [FromRational] and [RoundToInt].
//   - Special values: Inf, NaN, QuietNaN, SignalingNaN, Payload.
//   - Exponentials and logarithms: Exp, Exp2, Exp10, Log, Log2, Log10, their m1 and p1 forms, LogBase.
//   - Powers and roots: Pow, PowN, PowR, Compound, Cbrt, RootN, RSqrt, Hypot.
//   - Angles: Sin, Cos, Tan, Asin, Acos, Atan, Atan2, and their Pi forms, which count half turns.
//   - Hyperbolic functions: Sinh, Cosh, Tanh, Asinh, Acosh, Atanh.
//   - Special functions and constants: Erf, Erfc, Gamma, Lgamma, Pi, E.
package decimalfloat
