package numexpr_test

import (
	"fmt"
	"testing"

	"github.com/expr-lang/expr"
	"github.com/stretchr/testify/assert"
)

// The patcher sees types from before its work, and its functions those from after. So
// these operands include some whose type it changes, or first makes known.
var operands = []string{
	`1`, `1.5`, `"a"`, `nil`, `true`, `Price`, `Fee`, `Absent`, `Weight`, `Wait`, `Prices`, `Names`, `Any`, `Any.d`, `Places`,
	`[]`, `[1.5]`, `{a: 1.5}`, `(Price * 2)`, `(Price < 2)`, `(Any.i % 2)`, `(Wait * 1.5)`, `sort(Prices)`, `Missing`,
}

func TestNoFormPanicsOnAnyOperands(t *testing.T) {
	forms := []string{`%s[%s]`, `%s?.[%s]`, `%s[%s:]`, `-%s ?: +%s`, `Count(%s, %s)`, `Twice(%s) == Fixed(%s)`}
	for _, op := range []string{"+", "*", "/", "%%", "**", "<", "==", "in", "not in", "??", ".."} {
		forms = append(forms, "%s "+op+" %s")
	}
	var sources []string
	for _, name := range []string{
		"min", "mean", "sum", "sort", "sortBy", "groupBy", "round", "uniq", "fromJSON", "toJSON", "abs", "int", "string", "decimal", "allocate",
	} {
		forms = append(forms, name+"(%s, %s)")
		sources = append(sources, name+"()", name+"(Prices, 1, 2, 3)")
		for _, a := range operands {
			sources = append(sources, name+"("+a+")", name+"(Price, 2, "+a+")", name+"(Prices, #, "+a+")")
		}
	}
	for _, form := range forms {
		for _, a := range operands {
			for _, b := range operands {
				sources = append(sources, fmt.Sprintf(form, a, b))
			}
		}
	}
	for _, source := range sources {
		for _, options := range [][]expr.Option{{expr.Env(env{})}, nil} {
			assert.NotPanics(t, func() {
				if _, err := run(nil, source, options...); err != nil {
					assert.NotContains(t, err.Error(), "adapters/expr", source)
				}
			}, source)
		}
	}
}
