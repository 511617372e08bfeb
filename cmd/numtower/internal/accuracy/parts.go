package accuracy

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// computed is what a profile made of each part of an expression that it evaluated.
type computed map[*syntax.Expr]eval.Result

// trace runs p, and gives visit the parts of each step until it returns false.
func (p Program) trace(ctx *number.Context, given eval.Bindings, visit func(Step, computed) bool) error {
	type span struct{ start, end int }
	bindings := eval.Bindings{}
	maps.Copy(bindings, given)
	for _, step := range p {
		trace, err := eval.Explain(ctx, step.text, bindings)
		if err != nil {
			return &StepError{step.text, err}
		}
		results := map[span]eval.Result{}
		for todo := []*eval.Trace{trace}; len(todo) > 0; todo = append(todo[1:], todo[0].Steps...) {
			t := todo[0]
			results[span{t.Pos.Offset, t.Pos.Offset + len(t.Text)}] = t.Result
		}
		parts := computed{}
		eachPart(step.tree, func(e *syntax.Expr) {
			if result, ok := results[span{e.Start, e.End}]; ok {
				parts[e] = result
			}
		})
		if !visit(step, parts) {
			break
		}
		if step.variable != "" {
			if trace.Result.IsBool {
				return &StepError{step.text, errCondition}
			}
			bindings[step.variable] = trace.Result.Number
		}
	}
	return nil
}

// eachPart visits operands before their operation.
func eachPart(e *syntax.Expr, visit func(*syntax.Expr)) {
	for _, arg := range e.Args {
		eachPart(arg, visit)
	}
	visit(e)
}

// source returns a part of s as it was written, on one line.
func (s Step) source(e *syntax.Expr) string {
	const longest = 400
	text := s.text[e.Start:e.End]
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest/2]+"…"+text[len(text)-longest/2:], "")
	}
	return strings.Join(strings.Fields(text), " ")
}

// number returns the value of a part that was evaluated and is no condition.
func (c computed) number(e *syntax.Expr) (number.Number, bool) {
	result, ok := c[e]
	return result.Number, ok && !result.IsBool
}

// passesOn reports whether e only hands on a value that was made elsewhere.
func passesOn(e *syntax.Expr) bool {
	return e.Kind == syntax.Variable || isChoice(e) || isAssignment(e) || is(e, ",", 2) || is(e, "mp", 2) || is(e, "roundtoward", 2)
}

// Remarks are what a result's value and conditions do not tell of how it came about.
type Remarks struct {
	// Rounded is the first literal that was rounded as it was read, if any was.
	Rounded string
	// Outside is the first part that was not computed in the profile's float, where that
	// makes a difference or is the result. Domain is the kind or the format that it had.
	Outside, Domain string
}

// Remarks looks through the first steps of p. What cannot be traced has no remarks.
func (p Program) Remarks(ctx *number.Context, given eval.Bindings) (r Remarks) {
	const mostSteps = 100
	profile, steps := ctx.Profile(), 0
	if ctx.IsStochastic() {
		ctx = ctx.WithStochastic(rand.NewPCG(0, 0)) // leaves the user's stream alone
	}
	_ = p.trace(ctx, given, func(step Step, parts computed) bool {
		steps++
		eachPart(step.tree, func(e *syntax.Expr) {
			x, ok := parts.number(e)
			isResult := e == step.tree && steps == len(p)
			switch {
			case !ok:
			case e.Kind == syntax.Number && r.Rounded == "" && wasRounded(e, x, profile):
				r.Rounded = step.source(e)
			case r.Outside == "" && (isResult || len(e.Args) > 0 && !passesOn(e)):
				if domain := domainOutside(ctx, x, isResult); domain != "" {
					r.Outside, r.Domain = step.source(e), domain
				}
			}
		})
		return steps < mostSteps
	})
	return r
}

func wasRounded(literal *syntax.Expr, x number.Number, p flags.Profile) bool {
	if literal.Literal.Kind != syntax.Float {
		return false
	}
	written, err := Program{{tree: literal}}.Reference(nil, Bits(FormatOf(x, p)), 0)
	return err == nil && !written.Score(x, p).Exact
}

// domainOutside names the domain of x, unless that is the float of ctx. An integer or
// a rational that the float could hold as well is named only if always is set.
func domainOutside(ctx *number.Context, x number.Number, always bool) string {
	float := ctx.Profile().Float()
	if f, ok := x.Float(); ok && f.FloatFormat() != float {
		return f.FloatFormat().String()
	}
	switch x.Kind() {
	case number.Binary:
		return ""
	case number.Decimal:
		if float.Radix == 10 {
			return ""
		}
	default:
		if !always && Holds(float, x) {
			return ""
		}
	}
	return x.Kind().String() + "s"
}

// Holds reports whether x is a value of the format.
func Holds(f flags.Format, x number.Number) bool {
	ctx, err := number.NewContext(flags.IEEE(f))
	if err != nil {
		return false
	}
	rounded, err := ctx.ToFloat(x)
	return err == nil && compare.Exact(rounded, x) == flags.Equal
}

// Reads returns the variables whose values s uses, sorted.
func (s Step) Reads() (names []string) {
	for todo := []*syntax.Expr{s.tree}; len(todo) > 0; todo = todo[1:] {
		switch e := todo[0]; {
		case e.Kind == syntax.Variable:
			names = append(names, e.Name)
		case isAssignment(e):
			todo = append(todo, e.Args[1])
		default:
			todo = append(todo, e.Args...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}
