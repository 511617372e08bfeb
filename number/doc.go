// Package number joins integers, binary floats and decimal floats into one tower.
//
// A [Number] holds a value of any of the three domains. A [Context], built from
// a flags.Profile, reads, writes and computes with Numbers: it promotes the
// operands, has one domain round the exact result once, and then applies the
// profile's policies to the conditions that were raised. What the profile traps
// becomes an [*Error], which carries its ISO Prolog term as data.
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
// Code that needs only one kind of number at a time can be written against
// [Domain] instead.
package number
