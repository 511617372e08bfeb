package numcel

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common"
	"cel.dev/cel-go/common/ast"
	"cel.dev/cel-go/common/decls"
	"cel.dev/cel-go/common/operators"
	"cel.dev/cel-go/common/types"

	"github.com/numtower/numtower/adapters/internal/arith"
)

// literals is the validator.
type literals struct{ *library }

func (literals) Name() string { return "numtower.literals" }

func (l literals) Validate(env *cel.Env, _ cel.ValidatorConfig, rule *ast.AST, issues *cel.Issues) {
	if issues.Err() != nil {
		return
	}
	var doubles, loosened, calls []ast.NavigableExpr
	for _, e := range ast.MatchDescendants(ast.NavigateAST(rule), ast.AllMatcher()) {
		switch {
		case isDouble(e) && !l.staysDouble(env, e):
			doubles = append(doubles, e)
		case e.AsCall().FunctionName() == loose:
			loosened = append(loosened, e)
		case e.Kind() == ast.CallKind:
			calls = append(calls, e)
		case e.Kind() == ast.MapKind:
			checkKeys(rule, e, issues)
		}
	}
	if issues.Err() != nil { // sourceLines works only while there is no other issue
		return
	}
	texts := make([]string, len(doubles))
	source := sourceLines{issues: issues, lines: map[int][]rune{}}
	for i, e := range doubles {
		texts[i] = source.numeralAt(rule.SourceInfo().GetStartLocation(e.ID()))
	}
	for i, e := range doubles {
		if f, err := strconv.ParseFloat(texts[i], 64); err != nil || types.Double(f) != e.AsLiteral() {
			issues.ReportErrorAtID(e.ID(), `the text of this literal is out of reach; write it like decimal("%v")`, e.AsLiteral())
		}
	}
	l.checkConstants(calls, issues)
	if issues.Err() != nil || len(doubles)+len(loosened) == 0 {
		return
	}

	factory, id := ast.NewExprFactory(), ast.MaxID(rule)
	for i, e := range doubles {
		text := types.String(texts[i])
		if parent, ok := e.Parent(); ok && parent.AsCall().FunctionName() == toDecimal {
			e.SetKindCase(factory.NewLiteral(0, text))
		} else {
			id++
			e.SetKindCase(factory.NewCall(0, toDecimal, factory.NewLiteral(id, text)))
		}
	}
	for _, e := range loosened {
		tighten(rule, e)
	}
	checkAgain(env, rule, issues)
}

// staysDouble reports whether a literal is passed, alone or in a list, to a function
// that takes a double there and no decimal.
func (l literals) staysDouble(env *cel.Env, literal ast.NavigableExpr) bool {
	parent, ok := literal.Parent()
	for ok && parent.Kind() == ast.ListKind {
		literal = parent
		parent, ok = literal.Parent()
	}
	if !ok || parent.Kind() != ast.CallKind || l.calls[parent.AsCall().FunctionName()] != nil {
		return false
	}
	call := parent.AsCall()
	args := call.Args()
	if call.IsMemberFunction() {
		args = append([]ast.Expr{call.Target()}, args...)
	}
	i := slices.IndexFunc(args, func(e ast.Expr) bool { return e.ID() == literal.ID() })
	takes := func(t *types.Type) bool {
		return slices.ContainsFunc(env.Functions()[call.FunctionName()].OverloadDecls(), func(o *decls.OverloadDecl) bool {
			return len(o.ArgTypes()) == len(args) && mentions(t, o.ArgTypes()[i])
		})
	}
	return takes(types.DoubleType) && !takes(Type)
}

// checkConstants reports a numeral or a rounding mode that would fail when the rule runs.
func (l literals) checkConstants(calls []ast.NavigableExpr, issues *cel.Issues) {
	for _, e := range calls {
		name, args := e.AsCall().FunctionName(), e.AsCall().Args()
		if len(args) == 0 {
			continue
		}
		text, ok := args[len(args)-1].AsLiteral().(types.String)
		var err error
		switch {
		case ok && name == toDecimal:
			_, err = arith.Parse(l.ctx, string(text))
		case ok && name == "round" && len(args) == 3 && l.calls[name].theirs == nil:
			_, err = arith.Mode(string(text))
		}
		if err != nil {
			issues.ReportErrorAtID(e.ID(), "%v", err)
		}
	}
}

// checkKeys refuses a decimal as a key, which CEL's maps would never find again.
func checkKeys(rule *ast.AST, e ast.Expr, issues *cel.Issues) {
	for _, entry := range e.AsMap().Entries() {
		if key := entry.AsMapEntry().Key(); isDouble(key) || rule.GetType(key.ID()).IsExactType(Type) {
			issues.ReportErrorAtID(key.ID(), `a decimal cannot be a key of a map; use a string, such as "0.19" or string(round(rate, 2))`)
		}
	}
}

// tighten shows the checker the left operand of an equality again, unless that
// would make it refuse to compare a decimal with another kind of number.
func tighten(rule *ast.AST, e ast.NavigableExpr) {
	operand := e.AsCall().Args()[0]
	parent, _ := e.Parent()
	left, right := rule.GetType(operand.ID()), rule.GetType(parent.AsCall().Args()[1].ID())
	if parent.AsCall().FunctionName() == operators.In && len(right.Parameters()) > 0 {
		right = right.Parameters()[0]
	}
	if mixesNumbers(left, right) {
		e.SetKindCase(ast.NewExprFactory().NewCall(0, "dyn", operand))
	} else {
		e.SetKindCase(operand)
	}
}

// mixesNumbers reports whether a and b are alike but for numbers of different types,
// one of which is a decimal, or a double that may be about to become one.
func mixesNumbers(a, b *types.Type) bool {
	if of := a.Parameters(); len(of) > 0 && a.TypeName() == b.TypeName() && len(of) == len(b.Parameters()) {
		return mixesNumbers(of[len(of)-1], b.Parameters()[len(of)-1])
	}
	isNumber := func(t *types.Type) bool { return slices.ContainsFunc(numberTypes, t.IsExactType) }
	hasDouble := a.Kind() == types.DoubleKind || b.Kind() == types.DoubleKind
	return isNumber(a) && isNumber(b) && (hasDouble || mentions(Type, a) != mentions(Type, b))
}

// checkAgain gives a rule that was changed its new types, or reports why it has none.
func checkAgain(env *cel.Env, rule *ast.AST, issues *cel.Issues) {
	stored, err := ast.ToProto(ast.NewAST(rule.Expr(), rule.SourceInfo()))
	var changed *cel.Ast
	if err == nil {
		changed, err = cel.CheckedExprToAstWithSource(stored, common.NewTextSource(""))
	}
	if err != nil {
		issues.ReportErrorAtID(rule.Expr().ID(), "%v", err)
		return
	}
	checked, found := env.Check(changed)
	if found.Err() != nil {
		for _, e := range found.Errors() {
			issues.ReportErrorAtID(e.ExprID, "%s", e.Message)
		}
		return
	}
	rule.Expr().SetKindCase(checked.NativeRep().Expr())
	clear(rule.TypeMap())
	clear(rule.ReferenceMap())
	maps.Copy(rule.TypeMap(), checked.NativeRep().TypeMap())
	maps.Copy(rule.ReferenceMap(), checked.NativeRep().ReferenceMap())
}

// sourceLines reads a rule's source in the one way that is open to a validator: an
// issue quotes its line. Every numeral found so is checked against its double.
type sourceLines struct {
	issues *cel.Issues
	lines  map[int][]rune
}

var numeral = regexp.MustCompile(`^(-?)\s*((?:[0-9]*\.)?[0-9]+(?:[eE][+-]?[0-9]+)?)`)

// numeralAt returns the numeral that starts at a place, or "".
func (s sourceLines) numeralAt(at common.Location) string {
	line, ok := s.lines[at.Line()]
	if !ok {
		probe := common.NewErrors(nil)
		probe.ReportError(common.NewLocation(at.Line(), 0), "")
		if quoted := strings.Split(s.issues.Append(cel.NewIssues(probe)).String(), "\n | "); len(quoted) == 3 {
			line = []rune(quoted[1])
		}
		s.lines[at.Line()] = line
	}
	if at.Column() < 0 || at.Column() >= len(line) {
		return ""
	}
	match := numeral.FindStringSubmatch(string(line[at.Column():]))
	if match == nil {
		return ""
	}
	return match[1] + match[2]
}
