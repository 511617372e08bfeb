package eval

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// Bindings gives variables their values.
type Bindings map[string]number.Number

// Evaluate is [Table.Evaluate] with the standard evaluables.
func Evaluate(ctx *number.Context, text string, bindings Bindings) (Result, error) {
	return Table{}.Evaluate(ctx, text, bindings)
}

// Evaluate reads one expression and computes it. X is Expr has the value of Expr and,
// unless bindings is nil, sets X there, whatever it was before; so does each is/2 of
// a conjunction that holds. Every error is an [*Error], and leaves bindings as it was.
//
// As in Prolog, an unknown name is an error only if evaluation reaches it.
func (t Table) Evaluate(ctx *number.Context, text string, bindings Bindings) (Result, error) {
	r := &Rule{ctx: ctx, table: t, text: text, bindings: bindings}
	e := ctx.Begin(nil)
	defer e.End()
	if err := r.compile(e.Context(), ctx.Syntax()); err != nil {
		return Result{}, err
	}
	var raised flags.Conditions
	x, err := r.runWithin(e.Context().Recording(&raised), nil, bindings)
	if err != nil {
		return Result{}, err
	}
	return r.result(x, raised), nil
}
