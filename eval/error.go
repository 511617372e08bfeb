package eval

import (
	"errors"
	"fmt"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// An Error is an error at a place in the text of an expression.
type Error struct {
	Pos syntax.Position
	// Err is a *number.Error, which has the ISO term, unless an evaluable that the
	// caller added returned something else.
	Err error
	// Help guesses what was meant, such as "did you mean Qty?", or is empty.
	Help string
}

// Error returns the position, the cause and any help.
func (e *Error) Error() string {
	switch {
	case e == nil:
		return "<nil>"
	case e.Help != "":
		return fmt.Sprintf("%v: %v; %s", e.Pos, e.Err, e.Help)
	}
	return fmt.Sprintf("%v: %v", e.Pos, e.Err)
}

// Unwrap returns e.Err.
func (e *Error) Unwrap() error {
	if e == nil {
		return nil
	}
	return e.Err
}

func (r *Rule) errorAt(offset int, err error) *Error {
	return &Error{Pos: syntax.Locate(r.text, offset), Err: err}
}

func isoError(message string, class number.Fault, args ...number.Term) *number.Error {
	return &number.Error{Term: number.Compound(string(class), args...), Message: message}
}

// unparsed gives an error of the parser its ISO term.
func unparsed(err error) error {
	var e *syntax.Error
	if !errors.As(err, &e) {
		return err
	}
	class := number.ErrSyntax
	if e.Cause == syntax.TooDeep || e.Cause == syntax.TooLong {
		class = number.ErrResource
	}
	cause := isoError(e.Message, class, number.Atom(string(e.Cause)))
	cause.Err = e
	return &Error{Pos: e.Pos, Err: cause}
}

func tooDeep() error {
	message := fmt.Sprintf("the term is cyclic, or nested more than %d deep", syntax.MaxDepth)
	return isoError(message, number.ErrResource, number.Atom(string(syntax.TooDeep)))
}

func unbound(variable string) error {
	return isoError(variable+" has no value", number.ErrInstantiation)
}

func notEvaluable(name string, arity int) error {
	message := "there is no such function"
	if arity == 0 {
		message = "there is no such constant"
	}
	return isoError(message, number.ErrType, number.Atom("evaluable"), number.Indicator(name, arity))
}

// notValue is notEvaluable for a part of a text. An operator of goals is no misspelt
// function, so for those the message names the real cause.
func notValue(e *syntax.Expr) error {
	var message string
	switch {
	case isLet(e):
		message = e.Args[0].Args[0].Name + ` has a value already, and "is" cannot change it`
	case is(e, "->", 2):
		message = "this choice has no value if its condition is false"
	case isGoal(e) || is(e, "=", 2) || is(e, `\=`, 2):
		message = "a number is needed here, not a condition"
	default:
		return notEvaluable(e.Name, len(e.Args))
	}
	return isoError(message, number.ErrType, number.Atom("evaluable"), number.Indicator(e.Name, len(e.Args)))
}

func notCondition(culprit number.Term) error {
	return isoError("a condition is needed here", number.ErrType, number.Atom("callable"), culprit)
}

// parseMode reads the name of a rounding mode. The culprit stands for a compound
// by its indicator.
func parseMode(name string, arity int) (flags.Rounding, error) {
	if arity > 0 {
		return 0, notMode(number.Indicator(name, arity))
	}
	mode, err := flags.ParseRounding(name)
	if err != nil {
		return 0, isoError("there is no such rounding mode", number.ErrDomain, number.Atom("rounding_mode"), number.Atom(name))
	}
	return mode, nil
}

func notMode(culprit number.Term) error {
	return isoError("the name of a rounding mode is needed here", number.ErrType, number.Atom("atom"), culprit)
}

// These are mistakes of the calling program, and have no ISO term.
var (
	errNoTerms   = errors.New("eval: the Evaluator has no Terms")
	errNoRule    = errors.New("eval: the Rule was not made by Compile")
	errCondition = errors.New("eval: the rule is a condition, so call Test or Run")
	errNumber    = errors.New("eval: the rule is a number, so call Eval or Run")
)
