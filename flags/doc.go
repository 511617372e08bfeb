// Package flags describes arithmetic without doing any: float formats, rounding
// modes, the conditions that an operation can raise, and the profiles that tie
// them together.
//
// A [Profile] has one binary format and one decimal format. Its radix makes one of
// them "the float": what 1.5 reads as, and what sqrt(2) gives.
//
// A Profile is plain data. Start from a named one such as [Default] or
// [Finance], change its fields or set flags by their Prolog names with
// [Profile.With], and hand it to number.NewContext.
package flags
