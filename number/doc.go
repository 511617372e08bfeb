// Package number joins integers, rationals, binary floats and decimal floats into one tower.
//
// A [Number] holds a value of any of the four domains. A [Context], built from
// a flags.Profile, reads, writes and computes with Numbers: it promotes the
// operands, has one domain round the exact result once, and then applies the
// profile's policies to the conditions that were raised. What the profile traps
// becomes an [*Error], which carries its ISO Prolog term as data.
//
// Code that needs only one kind of number at a time can be written against
// [Domain] instead.
//
// # The float
//
// A profile has one binary format and one decimal format, and its flag float_radix says
// which of the two is "the float". That is the format which the Prolog text 1.5 is read
// in, and which a result has when no operand brings a format of its own, as in Sqrt(2)
// or Quo(1, 3). It is binary64 in the default profile and decimal128 in finance.
//
// Names such as float_radix and prefer_rationals are those of the profile's flags, which
// [Flags] lists. "Under iso" means that the flag iso is true.
//
// # Promotion
//
// The order is integer < rational < binary < decimal.
//
//   - Integers and rationals give exact results, and a whole rational is an integer. A
//     rational arises only from a literal such as 1r3, from [FromRational],
//     [Context.RDiv], [Context.ToRational] or [Context.Rationalize], or under the flag
//     prefer_rationals.
//   - An integer or a rational that meets a binary float is first rounded to that
//     float's format, as in ISO Prolog. This is the one case of two roundings, and
//     mixed_arithmetic=exact removes it.
//   - Two binary formats give the least format that holds both.
//   - Whatever meets a decimal enters with its exact value.
//   - So does an integer or a rational in a power, a root or an elementary function.
//
// # Rounding to whole numbers and to places
//
//	method                    2.5 gives  result            halves
//	Round(x, 2, mode)         2.50       a decimal         as the mode says
//	RoundTo(x, two)           2.50       a decimal         as the context's mode says
//	ToInteger(x)              3          an integer        away from zero
//	NearestInteger(x)         3          an integer        away from zero, but under iso up
//	FRound(x)                 3.0        of x's own kind   away from zero
//
// For money use [Context.Round]. The other four are the evaluables round_to, integer,
// round and fround. Floor, Ceiling and Truncate give integers too, and FFloor, FCeiling
// and FTruncate keep the kind. To round to the digits of a format there are
// [Context.ToFloat] and [Context.ToFloat32].
//
// # Text
//
//   - For people, [Number.String] and package fmt print the value alone: 19.99.
//   - For storage, [Number.MarshalText] and [Parse] keep the kind and need no
//     profile: 19.99 is a decimal, and binary64:19.99 a binary float.
//   - For Prolog, [Context.Text] and [Context.Parse] follow a profile: 19.99 is its
//     float, and 0d19.99 a decimal. [Context.Plain] leaves out such a prefix.
package number
