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
// # Text
//
//   - For people, [Number.String] and package fmt print the value alone: 19.99.
//   - For storage, [Number.MarshalText] and [Parse] keep the kind and need no
//     profile: 19.99 is a decimal, and binary64:19.99 a binary float.
//   - For Prolog, [Context.Text] and [Context.Parse] follow a profile: 19.99 is its
//     float, and 0d19.99 a decimal. [Context.Plain] leaves out such a prefix.
package number
