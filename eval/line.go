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
	c, err := t.compile(ctx, text, ctx.Syntax(), nil, bindings)
	if err != nil {
		return Result{}, err
	}
	var raised flags.Conditions
	frame := make([]number.Number, c.locals+c.temporaries)
	x, err := c.runIn(ctx.Recording(&raised), frame, nil)
	if err != nil {
		return Result{}, err
	}
	if bindings != nil && (!c.isCondition || holds(x)) {
		for _, name := range c.trail {
			bindings[name] = frame[c.slots[name]/spaces]
		}
	}
	return c.Rule.result(x, raised), nil
}
