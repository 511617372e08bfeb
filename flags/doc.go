// Package flags describes arithmetic without doing any: float formats, rounding
// modes, the conditions that an operation can raise, and the profiles that tie
// them together.
//
// A [Profile] is plain data. Start from a named one such as [Default] or
// [Finance], change its fields or set flags by their Prolog names with
// [Profile.With], and hand it to number.NewContext.
package flags
