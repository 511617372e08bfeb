// Package decimal is the everyday decimal: exact sums and products of any length,
// quotients to a number of places, and values that are always finite and never -0.
//
// It is source compatible with github.com/shopspring/decimal 1.6, and gives the same
// values, exponents and stored bytes; docs/money.md lists the differences. Up to 38
// digits, arithmetic does not allocate.
//
// Like that package, it has settings in variables, and it panics on a division by
// zero, on a float that is not finite, and on an exponent past 32 bits. Each such
// call has a twin that returns an error, such as [Decimal.TryDiv].
//
// [Decimal.DecimalFloat] and [NewFromDecimalFloat] lead to and from the rest of
// numtower: rules, exact comparison with other numbers, and package amount.
package decimal
