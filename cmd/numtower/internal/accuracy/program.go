// Package accuracy says how wrong a computed value is.
//
// The reference that it measures against is what a [Program] would give if nothing
// were ever rounded, with each literal worth exactly what is written.
//
// Two precisions that agree prove nothing: (1e300 + 1) - 1e300 is 0 in 64, 128, 256
// and 512 bits. So the reference is an exact fraction while it can be, and otherwise
// an interval that is sure to hold the true value. The precision rises until that
// interval is narrow, and a plateau shows as an interval that is still wide.
package accuracy

import (
	"errors"
	"maps"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A Step is one expression of a program.
type Step struct {
	text     string
	variable string // takes the value, unless it is empty
	tree     *syntax.Expr
}

// NewStep reads an expression, whose value goes to the variable if one is named.
func NewStep(variable, text string) (Step, error) {
	tree, err := syntax.ParseExpr(text, syntax.Options{})
	if _, refused := syntax.CheckPercent(text, syntax.Options{}); refused != nil {
		err = refused
	}
	if err != nil {
		return Step{}, &StepError{text, err}
	}
	return Step{text, variable, tree}, nil
}

// IsLiteral reports whether s is only a number.
func (s Step) IsLiteral() bool { return s.tree.Kind == syntax.Number }

// A StepError is an error in one expression of a program.
type StepError struct {
	Text string
	Err  error
}

func (e *StepError) Error() string { return e.Err.Error() }
func (e *StepError) Unwrap() error { return e.Err }

var errCondition = errors.New("a variable holds a number, not a condition")

// A Program is a row of expressions that share variables. Its value is the last one's.
type Program []Step

// IsCondition reports whether the value of p is true or false, and not a number.
func (p Program) IsCondition() bool {
	e := p[len(p)-1].tree
	return isGoal(e) && !isAssignment(e)
}

// Run computes p in ctx, and gathers the conditions of all its steps. It leaves given
// as it is. Every error is a [*StepError].
func (p Program) Run(ctx *number.Context, given eval.Bindings) (result eval.Result, err error) {
	bindings := eval.Bindings{}
	maps.Copy(bindings, given)
	var raised flags.Conditions
	for _, step := range p {
		if result, err = eval.Evaluate(ctx, step.text, bindings); err != nil {
			return result, &StepError{step.text, err}
		}
		if step.variable != "" {
			if result.IsBool {
				return result, &StepError{step.text, errCondition}
			}
			bindings[step.variable] = result.Number
		}
		raised |= result.Conditions
	}
	result.Conditions = raised
	return result, nil
}

// IsMistake reports whether err is about the text, and not about the values that some
// profile makes of it.
func IsMistake(err error) bool {
	var fault *number.Error
	if !errors.As(err, &fault) {
		return err != nil
	}
	return errors.Is(err, number.ErrSyntax) || errors.Is(err, number.ErrInstantiation) || errors.Is(err, number.ErrDomain) ||
		errors.Is(err, number.Fault("type_error(evaluable)")) || errors.Is(err, number.Fault("type_error(callable)"))
}
