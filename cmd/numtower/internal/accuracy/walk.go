package accuracy

import (
	"fmt"
	"maps"
	"math/big"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A walker evaluates trees as package eval does, but on quantities.
type walker struct {
	*attempt
	given   eval.Bindings
	earlier map[string]quantity // the variables of earlier steps
	bound   map[string]quantity // those of this step, which is/2 cannot bind again

	fixed map[*syntax.Expr]number.Number // parts whose values are taken as given
	watch func(*syntax.Expr, quantity)   // sees the value of each part, unless it is nil
}

func newWalker(a *attempt, given eval.Bindings) *walker {
	return &walker{attempt: a, given: given, earlier: map[string]quantity{}}
}

// comparisons says whether each holds when the left side is less, equal and greater.
var comparisons = map[string][3]bool{
	"<": {true, false, false}, "=:=": {false, true, false}, ">": {false, false, true},
	">=": {false, true, true}, `=\=`: {true, false, true}, "=<": {true, true, false},
}

func is(e *syntax.Expr, name string, arity int) bool {
	return e.Kind == syntax.Compound && e.Name == name && len(e.Args) == arity
}

func isChoice(e *syntax.Expr) bool     { return is(e, ";", 2) && is(e.Args[0], "->", 2) }
func isAssignment(e *syntax.Expr) bool { return is(e, "is", 2) && e.Args[0].Kind == syntax.Variable }

func isGoal(e *syntax.Expr) bool {
	for isChoice(e) || is(e, ",", 2) {
		if isChoice(e) {
			e = e.Args[0]
		}
		e = e.Args[1]
	}
	switch e.Name {
	case ";", "->", "is", "==", `\==`, "@<", "@=<", "@>", "@>=", `\+`, "true", "false":
		return true
	}
	_, ok := comparisons[e.Name]
	return ok
}

// run returns the value of p, which for a condition is 1 or 0.
func (w *walker) run(p Program) (x quantity) {
	for _, step := range p {
		w.bound = map[string]quantity{}
		switch e := step.tree; {
		case isAssignment(e):
			x = w.value(e.Args[1])
			w.bound[e.Args[0].Name] = x
		case !isGoal(e):
			x = w.value(e)
		case w.try(e):
			x = whole(1)
		default:
			x = whole(0)
		}
		if w.err != nil {
			break
		}
		maps.Copy(w.earlier, w.bound)
		w.earlier[step.variable] = x
	}
	return x
}

func (w *walker) value(e *syntax.Expr) quantity {
	if x, ok := w.fixed[e]; ok {
		return w.number(x)
	}
	x := w.compute(e)
	if w.watch != nil && w.err == nil {
		w.watch(e, x)
	}
	return x
}

func (w *walker) compute(e *syntax.Expr) quantity {
	switch {
	case is(e, ",", 2): // bindings that lead up to a number
		outer := maps.Clone(w.bound)
		defer func() { w.bound = outer }()
		for ; is(e, ",", 2); e = e.Args[1] {
			if !w.holds(e.Args[0]) {
				return w.fail(errUndefined)
			}
		}
		return w.value(e)
	case e.Kind == syntax.Number:
		return w.literal(e.Literal)
	case e.Kind == syntax.Variable:
		return w.variable(e.Name)
	case isChoice(e):
		outer := maps.Clone(w.bound)
		defer func() { w.bound = outer }()
		if w.try(e.Args[0].Args[0]) {
			return w.value(e.Args[0].Args[1])
		}
		return w.value(e.Args[1])
	case is(e, "mp", 2), is(e, "roundtoward", 2):
		return w.value(e.Args[0])
	case is(e, "round_to", 3):
		mode, err := flags.ParseRounding(e.Args[2].Name)
		if err != nil {
			return w.fail(err)
		}
		return w.roundTo(w.value(e.Args[0]), w.value(e.Args[1]), mode)
	}
	args := make([]quantity, len(e.Args))
	for i, arg := range e.Args {
		args[i] = w.value(arg)
	}
	return w.call(e.Name, args)
}

func (w *walker) variable(name string) quantity {
	if x, ok := w.bound[name]; ok {
		return x
	}
	if x, ok := w.earlier[name]; ok {
		return x
	}
	if x, ok := w.given[name]; ok {
		w.earlier[name] = w.number(x)
		return w.earlier[name]
	}
	return w.fail(fmt.Errorf("%s has no value", name))
}

// literal returns what is written, whatever format its prefix names.
func (w *walker) literal(lit *syntax.Literal) quantity {
	switch lit.Kind {
	case syntax.Inf, syntax.NaN:
		return w.fail(errUndefined)
	case syntax.Integer, syntax.Rational:
		x, err := standard.FromLiteral(*lit)
		if err != nil {
			return w.fail(errRange)
		}
		return w.number(x)
	}
	layout := "%se%d"
	if lit.Base == 16 {
		layout = "0x%sp%d"
	}
	if lit.Neg {
		layout = "-" + layout
	}
	text := fmt.Sprintf(layout, lit.Digits(), lit.Exponent())
	if int64(len(text))+max(lit.Exponent(), -lit.Exponent()) < int64(w.room) {
		if r, ok := new(big.Rat).SetString(text); ok {
			return w.fraction(r)
		}
	}
	return w.numeral(text)
}

// try is holds, but leaves no bindings behind a goal that fails.
func (w *walker) try(e *syntax.Expr) bool {
	outer := maps.Clone(w.bound)
	ok := w.holds(e)
	if !ok {
		w.bound = outer
	}
	return ok
}

func (w *walker) holds(e *syntax.Expr) bool {
	switch accepts, compares := comparisons[e.Name]; {
	case compares && len(e.Args) == 2:
		return accepts[1+w.sign(w.sub(w.value(e.Args[0]), w.value(e.Args[1])))]
	case is(e, ",", 2), is(e, "->", 2):
		return w.holds(e.Args[0]) && w.holds(e.Args[1])
	case isChoice(e):
		if w.try(e.Args[0].Args[0]) {
			return w.holds(e.Args[0].Args[1])
		}
		return w.holds(e.Args[1])
	case is(e, ";", 2):
		return w.try(e.Args[0]) || w.holds(e.Args[1])
	case is(e, `\+`, 1):
		return !w.try(e.Args[0])
	case is(e, "true", 0), is(e, "false", 0):
		return e.Name == "true"
	case isAssignment(e):
		if _, taken := w.bound[e.Args[0].Name]; !taken || e.Args[0].Name == "_" {
			x := w.value(e.Args[1])
			w.bound[e.Args[0].Name] = x
			return true
		}
	}
	// Identity and standard order tell 1 from 1.0, which are one real number.
	w.fail(formatBound(e.Name, len(e.Args)))
	return false
}
