// Package binaryfloat is binary floating-point arithmetic in any format, from 2
// bits of precision to millions, as IEEE 754 defines it.
//
// A [Float] is an immutable value that knows its format. A [Domain] holds a
// format and a rounding mode. Its methods accept operands of any binary format,
// round the exact result once, and return the conditions that this raised. The
// answers are the same on every machine, NaNs included.
//
// A Float prints as the fewest digits that read back in its format. In a narrow format
// those can mislead, as 450.0 for 448 does; [Float.ExactString] has them all. Package
// vector rounds and sums whole slices of float32 or float64.
//
// binary64 and binary32 run on the hardware. Up to 128 bits of precision a value is
// stored inline, and arithmetic does not allocate. A wider result costs one allocation.
//
// # The methods of a Domain
//
//   - Settings: WithRounding, WithStochastic, WithSaturation, WithFlush, WithTininess, WithLimits, WithBudget.
//   - Arithmetic: Add, Sub, Mul, Quo, Sqrt, FMA, Neg, Abs, ScaleB, LogB.
//   - With the rounding error as a second result: AugmentedAdd, AugmentedSub, AugmentedMul.
//   - Whole quotients and what they leave: QuoInt and Rem, Div and Mod, RemNear.
//   - Slices, rounded once: Sum, Dot, SumSquares, SumAbs, ScaledProduct, ScaledProductOfSums,
//     ScaledProductOfDiffs.
//   - Rounding to a whole number: RoundToIntegral, RoundToIntegralValue.
//   - Order: Compare, CompareSignaling, Class, NextUp, NextDown, NextToward. Minimum and
//     Maximum, with their Mag and Number forms, are those of IEEE 754-2019, and Min, Max,
//     MinMag and MaxMag those of 2008.
//   - Conversion: Convert, FromInt64, FromBigInt, FromRat, FromBigFloat, Rat, Parse, Text,
//     RoundedText. See also [FromDecimal], [FromRational] and [RoundToInt].
//   - Special values: Inf, NaN, QuietNaN, SignalingNaN, Payload.
//   - Exponentials and logarithms: Exp, Exp2, Exp10, Log, Log2, Log10, their m1 and p1 forms, LogBase.
//   - Powers and roots: Pow, PowN, PowR, Compound, Cbrt, RootN, RSqrt, Hypot.
//   - Angles: Sin, Cos, Tan, Asin, Acos, Atan, Atan2, and their Pi forms, which count half turns.
//   - Hyperbolic functions: Sinh, Cosh, Tanh, Asinh, Acosh, Atanh.
//   - Special functions and constants: Erf, Erfc, Gamma, Lgamma, Pi, E.
package binaryfloat
