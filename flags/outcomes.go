package flags

import "strings"

// Conditions is a set of the things that can go wrong in one operation.
type Conditions uint16

// The first five are IEEE's, and a profile chooses whether each is an error.
// No policy can ignore the others, and the result beside them means nothing.
const (
	Inexact     Conditions = 1 << iota // the result was rounded
	Underflow                          // the result is tiny and inexact
	Overflow                           // the rounded result is past the greatest finite number
	ZeroDivisor                        // finite operands gave an exact infinity
	Undefined                          // IEEE's invalid operation
	IntOverflow                        // the result is outside the bounds of the integers
	SizeLimit                          // the result would be larger than Limits.MaxBits
	WorkLimit                          // the operation would cost more than Limits.MaxWork
)

var conditionNames = [...]string{
	"inexact", "underflow", "overflow", "zero_divisor", "undefined", "int_overflow", "number_size", "work",
}

// Has reports whether c holds at least one of the conditions in some.
func (c Conditions) Has(some Conditions) bool { return c&some != 0 }

// Names returns the names of the conditions in c, in the order of the constants.
// The slice is never nil.
func (c Conditions) Names() []string {
	names := []string{}
	for i, name := range conditionNames {
		if c.Has(1 << i) {
			names = append(names, name)
		}
	}
	return names
}

// String returns the set in braces, such as "{inexact,overflow}".
func (c Conditions) String() string { return "{" + strings.Join(c.Names(), ",") + "}" }

// Ordering is the outcome of an arithmetic comparison.
type Ordering int8

// Exactly one of these holds between any two numbers.
const (
	Less      Ordering = -1
	Equal     Ordering = 0
	Greater   Ordering = 1
	Unordered Ordering = 2 // at least one is a NaN
)

// String returns "less", "equal", "greater" or "unordered".
func (o Ordering) String() string {
	return nameOf([]string{"less", "equal", "greater", "unordered"}, uint8(o-Less))
}

// Class is one of the ten classes into which IEEE 754 sorts a format's values.
type Class uint8

// The classes, in the standard's order.
const (
	ClassSignalingNaN Class = iota
	ClassQuietNaN
	ClassNegativeInfinity
	ClassNegativeNormal
	ClassNegativeSubnormal
	ClassNegativeZero
	ClassPositiveZero
	ClassPositiveSubnormal
	ClassPositiveNormal
	ClassPositiveInfinity
)

var classNames = []string{"sNaN", "NaN", "-Infinity", "-Normal", "-Subnormal", "-Zero", "+Zero", "+Subnormal", "+Normal", "+Infinity"}

// String returns the class's name in General Decimal Arithmetic, such as "+Normal".
func (c Class) String() string { return nameOf(classNames, c) }
