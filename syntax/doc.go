// Package syntax deals with numbers and expressions as text, and does no arithmetic.
//
// [Scan] finds the Prolog number token at the start of a text, [ParseNumber]
// reads a whole text by the rules of number_codes/2, and [ParseNumeral] reads
// the usual numerals of IEEE 754 and General Decimal Arithmetic. Each gives a
// [Literal], which points into the text and is made without allocating. A
// [Scanner] is Scan for a stream of characters.
//
// The Append functions go the other way: they lay out digits that a domain has
// already chosen.
//
// [ParseExpr] reads an arithmetic expression with ISO Prolog's operator
// priorities and gives a tree of [Expr].
package syntax

// Options selects a dialect. The zero value is the generous one.
type Options struct {
	// ISO refuses the forms that SWI-Prolog adds to the standard, such as 1e10,
	// 1_000_000, 16'FF, 1r3 and 0'\e.
	ISO bool
	// RefusePercent refuses a % comment that follows a number, a variable or a closing
	// bracket on its line, as in Price * 5% + 1, where it would silently hide the rest.
	RefusePercent bool
	// NoPrefixes turns off the floats that name their domain: 0d1.10, 0f1.5, 0x1.8p0 and
	// 0x1.0Inf. Then 0d1 is 0 before the name d1, as the standard has it, and 0xff is
	// still an integer.
	NoPrefixes bool
}
