package sweep

import (
	"flag"
	"fmt"
	"go/format"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
)

var update = flag.Bool("update", false, "write the files of calls")

// A family is a package's type of value, and the other types whose methods are swept with it.
type family struct {
	variable      string
	value, domain reflect.Type
	more          []reflect.Type
}

func familyOf[T, D any](variable string, more ...reflect.Type) family {
	return family{variable, reflect.TypeFor[T](), reflect.TypeFor[D](), more}
}

var families = []family{
	familyOf[integer.Int, integer.Domain]("integer"),
	familyOf[rational.Rat, rational.Domain]("rational"),
	familyOf[binaryfloat.Float, binaryfloat.Domain]("binary"),
	familyOf[decimalfloat.Decimal, decimalfloat.Domain]("decimal", reflect.TypeFor[decimalfloat.Chain]()),
	familyOf[decimal.Decimal, struct{}]("amount"),
	familyOf[number.Number, *number.Context]("number"),
}

// excused holds the methods that are not swept, with the reason.
var excused = map[string]string{
	`\.(With(Flag|Budget|Stochastic|Limits|Tininess|Exact|Saturation|Flush|Digits|Bounds)|Recording|Begin|Spend|Set|With)$`: "makes or charges a domain or a context, once for many operations",
	`\.Domain\.WithRounding$`:                        "makes a domain, once for many operations",
	`\.(Flag|Flags|Profile|Syntax|TermText)$`:        "reads or writes a setting",
	`\.(Unmarshal\w+|GobDecode|Scan|DecodeSpanner)$`: "reads a stored form, through the Parse that is swept",
	`\.(Float|Decimal|Int|Rat|Number)\.Format$`:      "is called by package fmt, which allocates",
}

func isExcused(name string) bool {
	for pattern := range excused {
		if regexp.MustCompile(pattern).MatchString(name) {
			return true
		}
	}
	return false
}

// arguments holds the operand of each type that is not the family's own.
var arguments = map[string]string{
	"int": "2", "int32": "2", "int64": "2", "uint": "60", "uint8": "5", "uint32": "20", "uint64": "2", "bool": "true", "float64": "19.99",
	"string": "o.text", "[]uint8": "o.buffer", "*big.Int": "bigInt", "*big.Rat": "bigRat", "*big.Float": "bigFloat",
	"flags.Rounding": "flags.ToNearestTiesAway", "flags.Format": "flags.Decimal128()", "decimalfloat.Encoding": "decimalfloat.BID",
	"syntax.Literal": "literal", "flags.Comparison": "flags.CompareExact", "integer.Int": "small[0]",
	"decimalfloat.Chain": "o.x[1].Chain()", "[]int": "[]int{1, 2, 3}", "[]int64": "[]int64{1, 2, 3}",
}

// source returns the statement that calls a method.
func (f family) source(t *testing.T, owner reflect.Type, m reflect.Method) string {
	var args, results []string
	next := 0
	for i := range m.Type.NumIn() {
		in, own := m.Type.In(i), fmt.Sprintf("o.x[%d]", next)
		arg, known := arguments[in.String()]
		switch {
		case i == 0 && owner == f.domain:
			arg = "o.domain"
		case i == 0 && in.Name() == "Chain":
			arg, next = "o.x[0].Chain()", 1
		case i == 0, in == f.value:
			arg, next = own, next+1
		case in == reflect.SliceOf(f.value):
			arg = "o.x[:]"
		default:
			assert.True(t, known, "%v.%s takes a %v, for which there is no operand", owner, m.Name, in)
		}
		if m.Type.IsVariadic() && i == m.Type.NumIn()-1 {
			arg += "..."
		}
		args = append(args, arg)
	}
	for i := range m.Type.NumOut() {
		result, known := map[string]string{f.value.String(): "o.z", "error": "o.err", "flags.Conditions": "o.raised"}[m.Type.Out(i).String()]
		if !known {
			result = "_"
		}
		results = append(results, result)
	}
	return fmt.Sprintf("%s = %s.%s(%s)", strings.Join(results, ", "), args[0], m.Name, strings.Join(args[1:], ", "))
}

// methods calls visit for each method of the family, with its name as in number.Context.Add.
func (f family) methods(visit func(name string, owner reflect.Type, m reflect.Method)) {
	for _, owner := range append([]reflect.Type{f.value, f.domain}, f.more...) {
		for i := range owner.NumMethod() {
			visit(strings.TrimPrefix(owner.String(), "*")+"."+owner.Method(i).Name, owner, owner.Method(i))
		}
	}
}

func TestGeneratedCallsAreCurrent(t *testing.T) {
	for _, f := range families {
		var calls, imports strings.Builder
		types := fmt.Sprintf("[%v, %v]", f.value, f.domain)
		fmt.Fprintf(&calls, "type %sOperands = operands%s\n\nvar %[1]sCalls = []call%[2]s{\n", f.variable, types)
		f.methods(func(name string, owner reflect.Type, m reflect.Method) {
			if !isExcused(name) {
				fmt.Fprintf(&calls, "{%q, func(o *%sOperands) { %s }},\n", name, f.variable, f.source(t, owner, m))
			}
		})
		for _, pkg := range strings.Fields("binaryfloat decimal decimalfloat flags integer number rational") {
			if regexp.MustCompile(`[ (\[*]` + pkg + `\.`).MatchString(calls.String()) {
				fmt.Fprintf(&imports, "%q\n", "github.com/numtower/numtower/"+pkg)
			}
		}
		want, err := format.Source(fmt.Appendf(nil, "// Code generated by TestGeneratedCallsAreCurrent. DO NOT EDIT.\n\npackage sweep\n\nimport (\n%s)\n\n%s}\n", &imports, &calls))
		require.NoError(t, err)
		file := f.variable + "_calls_test.go"
		if *update && !t.Failed() {
			require.NoError(t, os.WriteFile(file, want, 0o644))
		}
		got, _ := os.ReadFile(file)
		assert.True(t, string(got) == string(want), "%s is out of date: run this test with -update", file)
	}
}

func TestEveryMethodIsSweptOrExcused(t *testing.T) {
	api, err := os.ReadFile("../../../api.txt")
	require.NoError(t, err)
	swept := map[string]bool{}
	for _, c := range everyCase() {
		swept[c.method] = true
	}
	methods := regexp.MustCompile(`(?m)^(\w+): func \(\*?(Int|Rat|Float|Decimal|Number|Chain|Domain|Context)\)\.(\w+)`).FindAllStringSubmatch(string(api), -1)
	require.NotEmpty(t, methods)
	for _, m := range methods {
		name := strings.Join(m[1:], ".")
		assert.True(t, swept[name] || isExcused(name), "%s succeeds on no operands of the sweep", name)
	}
}
