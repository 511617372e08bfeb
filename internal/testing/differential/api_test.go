package differential

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	ourPath   = "github.com/numtower/numtower/decimal"
	theirPath = "github.com/shopspring/decimal"
)

// additions are the names that shopspring lacks.
var additions = strings.Fields(`
	ErrDivisionByZero ErrNotFinite NewFromDecimalFloat TryNewFromFloat TryNewFromFloat32 TryNewFromFloatWithExponent
	Decimal.Allocate Decimal.DecimalFloat Decimal.QuoRound Decimal.RoundTo Decimal.RoundToIncrement
	Decimal.TryDiv Decimal.TryMod Decimal.TryMul Decimal.TryQuoRem Decimal.TryShift
	Decimal.MarshalBSON Decimal.UnmarshalBSON Decimal.UnmarshalTOML
	NullDecimal.MarshalBSON NullDecimal.UnmarshalBSON NullDecimal.UnmarshalTOML`)

// api returns what each exported name of a package is: a signature, a first value or fields.
func api(t *testing.T, path string) map[string]string {
	dir, err := exec.Command("go", "list", "-f", "{{.Dir}}", path).Output()
	require.NoError(t, err)
	files, err := filepath.Glob(filepath.Join(strings.TrimSpace(string(dir)), "*.go"))
	require.NoError(t, err)
	names := map[string]string{}
	for _, name := range files {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
		require.NoError(t, err)
		ast.FileExports(file)
		ast.Inspect(file, func(node ast.Node) bool {
			switch n := node.(type) {
			case *ast.FuncDecl:
				name := n.Name.Name
				if n.Recv != nil {
					name = strings.Trim(typesOf(n.Recv), "(*, )") + "." + name
				}
				if ast.IsExported(name) {
					names[name] = "func" + typesOf(n.Recv) + typesOf(n.Type.Params) + typesOf(n.Type.Results)
				}
				return false
			case *ast.ValueSpec:
				for i, name := range n.Names {
					names[name.Name] = "= " + types.ExprString(n.Values[i])
				}
			case *ast.TypeSpec:
				names[n.Name.Name] = types.ExprString(n.Type)
			}
			return true
		})
	}
	return names
}

func typesOf(list *ast.FieldList) string {
	if list == nil {
		return "()"
	}
	var all string
	for _, field := range list.List {
		all += strings.Repeat(types.ExprString(field.Type)+", ", max(len(field.Names), 1))
	}
	return "(" + strings.ReplaceAll(all, "interface{}", "any") + ")"
}

func TestTheAPIsAreEqual(t *testing.T) {
	ours, theirs := api(t, ourPath), api(t, theirPath)
	for _, name := range additions {
		assert.Contains(t, ours, name)
		delete(ours, name)
	}
	assert.Equal(t, theirs, ours)

	called := map[string]bool{}
	for _, op := range operations() {
		called[op.name] = true
	}
	for name, what := range theirs {
		assert.Equal(t, strings.HasPrefix(what, "func"), called[name], "%s is called by the differential test", name)
	}
}
