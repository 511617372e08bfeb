package numcel

import (
	"strings"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/decls"
	"cel.dev/cel-go/common/functions"
	"cel.dev/cel-go/common/types"
)

// A function is a definition as one environment has it.
type function struct {
	definition
	// theirs is what the environment had under the same name, or nil. It gets the
	// calls that turn out to have no decimal in them.
	theirs *functions.Overload
}

// overloadPrefix starts the identifiers of our overloads.
const overloadPrefix = "numtower_"

var numberTypes = []*types.Type{Type, types.IntType, types.UintType, types.DoubleType}

// sortings are our overloads for ext.Lists, which sorts whatever has a Compare method.
var sortings = map[string][]*types.Type{
	"sort":                  {types.NewListType(Type)},
	"@sortByAssociatedKeys": {types.NewListType(types.NewTypeParamType("T")), types.NewListType(Type)},
}

// declarations tells the checker of our overloads. They have no bindings, since
// [library.plan] takes the calls.
func (l *library) declarations() []cel.EnvOption {
	existing := l.before.Functions()
	l.calls = map[string]*function{}
	options := []cel.EnvOption{cel.Function(loose,
		cel.Overload(overloadPrefix+"loose", []*types.Type{types.DynType}, types.DynType, cel.UnaryBinding(identity)))}
	for name, d := range definitions {
		shared := existing[name] != nil
		if d.extension && !shared {
			continue
		}
		l.calls[name] = &function{d, bindingOf(existing[name])}
		var overloads []cel.FunctionOpt
		for _, signature := range strings.Fields(d.signatures) {
			letters, isMethod := strings.CutPrefix(signature, ".")
			for _, parameters := range combinations(letters) {
				if !shared || mentions(Type, parameters...) {
					overloads = append(overloads, overload(name, isMethod, parameters, d.result))
				}
			}
		}
		if len(overloads) > 0 {
			options = append(options, cel.Function(name, overloads...))
		}
	}
	for name, parameters := range sortings {
		if existing[name].HasSingletonBinding() {
			options = append(options, cel.Function(name, overload(name, true, parameters, parameters[0])))
		}
	}
	return options
}

// bindingOf returns the binding that chooses among the overloads of f as a program runs.
func bindingOf(f *decls.FunctionDecl) *functions.Overload {
	bindings, _ := f.Bindings() // the environment reports an error itself
	for _, b := range bindings {
		if b.Operator == f.Name() {
			return b
		}
	}
	return nil
}

func overloadID(name string, isMethod bool, parameters []*types.Type) string {
	id := overloadPrefix + name
	for _, t := range parameters {
		id += "_" + t.String()
	}
	if isMethod {
		id += "_method"
	}
	return id
}

func overload(name string, isMethod bool, parameters []*types.Type, result *types.Type) cel.FunctionOpt {
	id := overloadID(name, isMethod, parameters)
	if isMethod {
		return cel.MemberOverload(id, parameters, result)
	}
	return cel.Overload(id, parameters, result)
}

// combinations returns all the lists of types that a signature's letters stand for.
func combinations(letters string) [][]*types.Type {
	if letters == "" {
		return [][]*types.Type{nil}
	}
	choices := map[byte][]*types.Type{'n': numberTypes, 'i': {types.IntType}, 's': {types.StringType}}[letters[0]]
	if letters[0] == 'l' {
		for _, t := range numberTypes {
			choices = append(choices, types.NewListType(t))
		}
	}
	var all [][]*types.Type
	for _, t := range choices {
		for _, rest := range combinations(letters[1:]) {
			all = append(all, append([]*types.Type{t}, rest...))
		}
	}
	return all
}

// mentions reports whether want is among ts or their parameters.
func mentions(want *types.Type, ts ...*types.Type) bool {
	for _, t := range ts {
		if t.IsExactType(want) || mentions(want, t.Parameters()...) {
			return true
		}
	}
	return false
}
