package number

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
)

// An Error is an error of ISO Prolog. A host builds its own term from Term, and a
// Go program tests for a [Fault] with errors.Is. Any package may make one:
//
//	&number.Error{Term: number.Atom("instantiation_error"), Message: "X has no value"}
type Error struct {
	Term    Term   // the formal part, such as evaluation_error(zero_divisor)
	Message string // the cause, for people
	Err     error  // what lies behind it, such as a *syntax.Error, or nil

	writer *Context // writes the numbers in Term
}

// Error returns the message and the term: "division by zero: evaluation_error(zero_divisor)".
func (e *Error) Error() string {
	if e == nil {
		return "no error"
	}
	term := writeTerm(e.Term, e.writer.appendBrief)
	if e.Message == "" {
		return term
	}
	return e.Message + ": " + term
}

// appendBrief is AppendText, but leaves out a number that would fill a screen.
func (c *Context) appendBrief(dst []byte, x Number) []byte {
	if rep.Number(x).BitLen() > 256 {
		return append(dst, "..."...)
	}
	return c.AppendText(dst, x)
}

// Unwrap returns e.Err.
func (e *Error) Unwrap() error {
	if e == nil {
		return nil
	}
	return e.Err
}

// Is reports whether target is a [Fault] that e falls under.
func (e *Error) Is(target error) bool {
	fault, ok := target.(Fault)
	if !ok || e == nil {
		return false
	}
	t := e.Term
	return string(fault) == t.Name || len(t.Args) > 0 && string(fault) == t.Name+"("+t.Args[0].Name+")"
}

// A Fault is a kind of [Error], for errors.Is: the name of its term, and perhaps
// the first argument.
type Fault string

// The classes of error.
const (
	ErrInstantiation  Fault = "instantiation_error"
	ErrType           Fault = "type_error"
	ErrDomain         Fault = "domain_error"
	ErrPermission     Fault = "permission_error"
	ErrRepresentation Fault = "representation_error"
	ErrEvaluation     Fault = "evaluation_error"
	ErrResource       Fault = "resource_error"
	ErrSyntax         Fault = "syntax_error"
)

// The errors of the conditions.
const (
	ErrUndefined   Fault = "evaluation_error(undefined)"
	ErrZeroDivisor Fault = "evaluation_error(zero_divisor)"
	ErrOverflow    Fault = "evaluation_error(float_overflow)"
	ErrUnderflow   Fault = "evaluation_error(underflow)"
	ErrInexact     Fault = "evaluation_error(inexact)"
	ErrIntOverflow Fault = "evaluation_error(int_overflow)"
	ErrSizeLimit   Fault = "resource_error(number_size)"
	ErrWorkLimit   Fault = "resource_error(work)"
)

// ErrCancelled is the error of work that was stopped because the context.Context of its
// budget was done. It wraps the error of that context.
const ErrCancelled Fault = "resource_error(cancelled)"

// Error returns f as text.
func (f Fault) Error() string { return string(f) }

// conditionErrors is in the order in which conditions are reported.
var conditionErrors = [...]struct {
	condition     flags.Conditions
	class         Fault
	name, message string
}{
	{flags.SizeLimit, ErrResource, "number_size", "the number would be larger than max_number_bits allows"},
	{flags.WorkLimit, ErrResource, "work", "the operation would cost more than max_work allows"},
	{flags.IntOverflow, ErrEvaluation, "int_overflow", "the result is outside min_integer and max_integer"},
	{flags.Undefined, ErrEvaluation, "undefined", "the result is undefined"},
	{flags.ZeroDivisor, ErrEvaluation, "zero_divisor", "division by zero"},
	{flags.Overflow, ErrEvaluation, "float_overflow", "the number is too large for its format"},
	{flags.Underflow, ErrEvaluation, "underflow", "the result is too small for its format"},
	{flags.Inexact, ErrEvaluation, "inexact", "the number would have to be rounded"},
}

// conditionError returns the error of the foremost condition, or nil if there is none.
func conditionError(raised flags.Conditions) error {
	for _, e := range &conditionErrors {
		if raised.Has(e.condition) {
			return &Error{Term: Compound(string(e.class), Atom(e.name)), Message: e.message}
		}
	}
	return nil
}

func (c *Context) newError(message string, class Fault, args ...Term) *Error {
	return &Error{Term: Compound(string(class), args...), Message: message, writer: c}
}

// typeError reports that culprit is not of the type "integer", "rational" or "float".
func (c *Context) typeError(want string, culprit Number) error {
	have := "float"
	if culprit.Kind().isExact() {
		have = culprit.Kind().String()
	}
	return c.newError(withArticle(want)+" is needed here, not "+withArticle(have), ErrType, Atom(want), culprit.Term())
}

func withArticle(typeName string) string {
	if typeName == "integer" {
		return "an integer"
	}
	return "a " + typeName
}
