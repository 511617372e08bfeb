// Package floors_test holds the import graph to the floors of the design.
package floors_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "github.com/numtower/numtower/"

// A package imports only from floors below its own. Internal packages may also
// import one another, and stand above flags and syntax if they need them. The
// one that syntax needs, stack, lies below them all.
var floors = map[string]float64{
	"flags": 1, "syntax": 1, "internal": 1.5, "integer": 2, "binaryfloat": 2, "decimalfloat": 2,
	"amount": 3, "number": 3, "compare": 4, "eval": 5, "cmd": 6, "examples": 6, "bench": 6,
}

const users = 6

func TestImportsGoDown(t *testing.T) {
	root, checked := os.DirFS("../.."), 0
	require.NoError(t, fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(root, name)
		require.NoError(t, err)
		file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.ImportsOnly)
		require.NoError(t, err)
		for _, spec := range file.Imports {
			checked++
			assert.True(t, allowed(path.Dir(name), strings.Trim(spec.Path.Value, `"`)), "%s imports %s", name, spec.Path.Value)
		}
		return nil
	}))
	assert.Positive(t, checked)
}

func allowed(dir, imported string) bool {
	from, _, nested := strings.Cut(dir, "/")
	floor, placed := floors[from]
	inside, ours := strings.CutPrefix(imported, module)
	to, _, _ := strings.Cut(inside, "/")
	switch {
	case !placed || imported == "C":
		return false
	case !ours:
		// A public subpackage exists so that only those who ask link its dependency.
		return !strings.Contains(to, ".") || imported == "github.com/cockroachdb/apd/v3" || floor == users || nested && from != "internal"
	case to == from || inside == "internal/stack" && floor < users:
		return true
	case to == "internal" && floor == users:
		return false
	}
	return floors[to] < floor
}

func TestTheRulesRefuse(t *testing.T) {
	for dir, imported := range map[string]string{
		"integer": module + "binaryfloat", "number": module + "compare", "internal/soft": module + "integer",
		"cmd/numtower": module + "internal/rep", "eval": "github.com/stretchr/testify/assert", "unplaced": "fmt",
	} {
		assert.False(t, allowed(dir, imported), "%s imports %s", dir, imported)
	}
}
