// Package compare compares numbers of any two domains: arithmetically, in the
// three ways that ISO Prolog's section 8.7.2 could allow; in the standard order
// of terms; and for identity, with hashes and a key for maps.
//
// [number.Context.Compare] is whichever of the three ways a profile selects, and
// [number.Number.Identical] is Prolog's ==, the only tie in either standard order.
package compare

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/order"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/number"
)

// Exact compares the mathematical values of x and y. It never fails, it is
// transitive, and a huge exponent costs nothing. A NaN is unordered.
func Exact(x, y number.Number) flags.Ordering { return order.Exact(rep.Number(x), rep.Number(y)) }

// Inexact compares as ISO Prolog does. If the domains differ, the lower operand
// is rounded to the format of the higher, under the mode and policies of ctx.
// It is not transitive. Integers and rationals compare exactly with each other.
func Inexact(ctx *number.Context, x, y number.Number) (flags.Ordering, error) {
	return ctx.CompareAs(flags.CompareInexact, x, y)
}

// OrError is like [Inexact], but a conversion that would round is the error
// number.ErrInexact. So whenever it answers, it agrees with [Exact].
func OrError(ctx *number.Context, x, y number.Number) (flags.Ordering, error) {
	return ctx.CompareAs(flags.CompareOrError, x, y)
}

// ByType returns -1, 0 or 1 as x comes before, is identical to or comes after y
// in ISO's standard order: decimals, then binary floats by precision and range,
// then integers and rationals together. Within a format it is IEEE's total order, so
// -0.0 comes before 0.0, and the decimal 1.00 before 1.0. It suits slices.SortFunc.
func ByType(x, y number.Number) int { return order.ByType(rep.Number(x), rep.Number(y)) }

// ByValue is the standard order that goes by exact value, and by [ByType] among
// equal values. A NaN lies beyond the infinity of its sign.
func ByValue(x, y number.Number) int { return order.ByValue(rep.Number(x), rep.Number(y)) }

// Standard returns the order that the flag term_order of ctx selects: [ByValue] or [ByType].
func Standard(ctx *number.Context) func(x, y number.Number) int {
	if ctx.Profile().Order == flags.ByType {
		return ByType
	}
	return ByValue
}
