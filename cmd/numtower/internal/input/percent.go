package input

import (
	"errors"
	"fmt"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// Evaluate is eval.Evaluate for what a person typed, who may not know that % starts
// a comment. The warning says where one may have hidden part of the expression.
func Evaluate(ctx *number.Context, text string, bindings eval.Bindings) (result eval.Result, warning, err error) {
	if warning, err = checkPercent(ctx, text); err == nil {
		result, err = eval.Evaluate(ctx, text, bindings)
	}
	return result, warning, err
}

// Explain is evaluate with a trace, which an error of arithmetic has too.
func Explain(ctx *number.Context, text string, bindings eval.Bindings) (trace *eval.Trace, warning, err error) {
	if warning, err = checkPercent(ctx, text); err == nil {
		trace, err = eval.Explain(ctx, text, bindings)
	}
	return trace, warning, err
}

func checkPercent(ctx *number.Context, text string) (warning, err error) {
	warning, err = syntax.CheckPercent(text, ctx.Syntax())
	var refused *syntax.Error
	if errors.As(err, &refused) {
		term := number.Compound(string(number.ErrSyntax), number.Atom(string(refused.Cause)))
		return nil, &eval.Error{Pos: refused.Pos, Err: &number.Error{Term: term, Message: refused.Message, Err: refused}}
	}
	return warning, nil
}

// CheckVariable returns an error unless name is that of a variable.
func CheckVariable(name string) error {
	if e, err := syntax.ParseExpr(name, syntax.Options{}); err != nil || e.Kind != syntax.Variable || e.Name != name {
		return fmt.Errorf("%q is no name for a variable, which is one word that starts with a capital or _", name)
	}
	return nil
}
