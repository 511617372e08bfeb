// Package number joins integers, binary floats and decimal floats into one tower.
//
// A [Number] holds a value of any of the three domains. A [Context], built from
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
// The order is integer < binary < decimal.
//
//   - An integer that meets a binary float is first rounded to that float's format.
//   - Two binary formats give the least format that holds both.
//   - Whatever meets a decimal enters with its exact value.
//   - So does an integer in a power, a root or an elementary function.
//
// # Text
//
//   - For people, [Number.String] and package fmt print the value alone: 19.99.
//   - For storage, [Number.MarshalText] and [Parse] keep the kind and need no
//     profile: 19.99 is a decimal, and binary64:19.99 a binary float.
//   - For Prolog, [Context.Text] and [Context.Parse] follow a profile: 19.99 is its
//     float, and 0d19.99 a decimal. [Context.Plain] leaves out such a prefix.
package number
