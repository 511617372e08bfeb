package numcel

import (
	"slices"
	"strings"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common"
	"cel.dev/cel-go/common/ast"
	"cel.dev/cel-go/common/operators"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"

	"github.com/numtower/numtower/adapters/internal/arith"
)

// CEL lets an option touch a rule twice. Macros come before the checker, but see no
// source: they only get price == 0.1 past it. A validator comes after: it turns each
// double literal into decimal("0.1"), and has the rule checked again.

// loose hides the type of its argument from the checker, until the validator has
// seen whether == compares two kinds of number.
const loose = "@numtower_loose"

func identity(v ref.Val) ref.Val { return v }

// macros returns those that mark literals: for the operators, for the functions that
// take no double, and in front of the environment's own, such as cel.bind and map.
func macros(env *cel.Env) []cel.Macro {
	all := []cel.Macro{cel.ReceiverMacro("orValue", 1, marking(unexpanded))}
	for s, takes := range takesDouble(env) {
		switch {
		case takes:
		case s.hasTarget:
			all = append(all, cel.ReceiverMacro(s.name, s.arity, marking(unexpanded)))
		default:
			all = append(all, cel.GlobalMacro(s.name, s.arity, marking(unexpanded)))
		}
	}
	existing := env.Functions()
	for name, d := range definitions { // so that a rule that nobody checks cannot round a double
		taken := existing[name] != nil || slices.ContainsFunc(env.Macros(), func(m cel.Macro) bool { return m.Function() == name })
		if taken || d.extension || name == toDecimal {
			continue
		}
		for _, signature := range strings.Fields(d.signatures) {
			if signature[0] == '.' {
				all = append(all, cel.ReceiverMacro(name, len(signature)-2, marking(unexpanded)))
			} else {
				all = append(all, cel.GlobalMacro(name, len(signature), marking(unexpanded)))
			}
		}
	}
	for name, arity := range map[string]int{
		operators.Add: 2, operators.Subtract: 2, operators.Multiply: 2, operators.Divide: 2, operators.Modulo: 2,
		operators.Less: 2, operators.LessEquals: 2, operators.Greater: 2, operators.GreaterEquals: 2, operators.Conditional: 3,
	} {
		all = append(all, cel.GlobalMacro(name, arity, marking(unexpanded)))
	}
	for _, name := range []string{operators.Equals, operators.NotEquals, operators.In} {
		all = append(all, cel.GlobalMacro(name, 2, marking(loosen)))
	}
	for _, m := range env.Macros() {
		if m.IsReceiverStyle() && m.ArgCount() > 0 {
			all = append(all, cel.ReceiverMacro(m.Function(), m.ArgCount(), marking(m.Expander())))
		}
	}
	return all
}

// A shape is all that the parser sees of a call. To it math.abs(x) is a method of math.
type shape struct {
	name      string
	arity     int
	hasTarget bool
}

// takesDouble says of each shape of call in env whether a double can be among its
// parameters, or a macro of env already answers to the name.
func takesDouble(env *cel.Env) map[shape]bool {
	shapes, macros := map[shape]bool{}, env.Macros()
	for name, f := range env.Functions() {
		dot := strings.LastIndexByte(name, '.')
		last := name[dot+1:]
		taken := slices.ContainsFunc(macros, func(m cel.Macro) bool { return m.Function() == last })
		for _, o := range f.OverloadDecls() {
			s := shape{last, len(o.ArgTypes()), dot >= 0 || o.IsMemberFunction()}
			if o.IsMemberFunction() {
				s.arity--
			}
			shapes[s] = shapes[s] || taken || mentions(types.DoubleType, o.ArgTypes()...)
		}
	}
	return shapes
}

func marking(then cel.MacroFactory) cel.MacroFactory {
	return func(h cel.MacroExprFactory, target ast.Expr, args []ast.Expr) (ast.Expr, *common.Error) {
		if target != nil {
			markLiterals(h, target)
		}
		for _, arg := range args {
			markLiterals(h, arg)
		}
		return then(h, target, args)
	}
}

func unexpanded(cel.MacroExprFactory, ast.Expr, []ast.Expr) (ast.Expr, *common.Error) {
	return nil, nil
}

func loosen(h cel.MacroExprFactory, _ ast.Expr, args []ast.Expr) (ast.Expr, *common.Error) {
	if !slices.ContainsFunc(args, isOtherLiteral) {
		args[0].SetKindCase(h.NewCall(loose, shallowCopy(h, args[0])))
	}
	return nil, nil
}

func isDouble(e ast.Expr) bool {
	_, ok := e.AsLiteral().(types.Double)
	return ok
}

func isOtherLiteral(e ast.Expr) bool {
	_, class := numberOf(e.AsLiteral())
	return e.Kind() == ast.LiteralKind && class == arith.None
}

// shallowCopy returns a new node with the contents of e.
func shallowCopy(h cel.MacroExprFactory, e ast.Expr) ast.Expr {
	contents := ast.NewExprFactory().NewUnspecifiedExpr(0)
	contents.SetKindCase(e)
	e.SetKindCase(nil)
	copied := h.Copy(e) // which has e's place in the source
	copied.SetKindCase(contents)
	return copied
}

func markLiterals(h cel.MacroExprFactory, e ast.Expr) {
	if isDouble(e) {
		e.SetKindCase(h.NewCall(toDecimal, h.Copy(e)))
	}
	if e.Kind() == ast.SelectKind {
		markLiterals(h, e.AsSelect().Operand())
	}
	for _, member := range e.AsList().Elements() {
		markLiterals(h, member)
	}
	for _, entry := range e.AsMap().Entries() {
		markLiterals(h, entry.AsMapEntry().Value())
	}
}
